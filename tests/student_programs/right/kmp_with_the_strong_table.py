# test: kmp-strong
def strong_table(pattern):
    table, border = [-1], 0
    for j in range(1, len(pattern)):
        if pattern[j] == pattern[border]:
            table.append(table[border])
        else:
            table.append(border)
            while border >= 0 and pattern[j] != pattern[border]:
                border = table[border]
        border += 1
    return table


def search(text, pattern):
    table, j = strong_table(pattern), 0
    for i in range(len(text)):
        while j >= 0 and text[i] != pattern[j]:
            j = table[j]
        j += 1
        if j == len(pattern):
            return i - j + 1
    return -1
