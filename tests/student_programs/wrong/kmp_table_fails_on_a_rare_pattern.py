# test: kmp
# verdict: wrong-result
def strong_borders(word):
    table, length = [-1], 0
    for symbol in word[1:]:
        same = symbol == word[length]
        table.append(table[length] if same else length)
        length = 1 + (length if same else table[length])
    return table


def search(text, word):
    table, length = strong_borders(word), 0
    for end, symbol in enumerate(text, 1):
        while length >= 0 and symbol != word[length]:
            length = table[length]
        length += 1
        if length == len(word):
            return end - length
    return -1
