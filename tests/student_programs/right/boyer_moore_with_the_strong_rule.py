# test: boyer-moore
def good_suffix(pattern):
    m = len(pattern)
    shift, border = [0] * (m + 1), [0] * (m + 1)
    i, j = m, m + 1
    border[i] = j
    while i > 0:
        while j <= m and pattern[i - 1] != pattern[j - 1]:
            if shift[j] == 0:
                shift[j] = j - i
            j = border[j]
        i -= 1
        j -= 1
        border[i] = j
    j = border[0]
    for i in range(m + 1):
        if shift[i] == 0:
            shift[i] = j
        if i == j:
            j = border[j]
    return shift


def search(text, pattern):
    m, s, found = len(pattern), 0, []
    shift, last = good_suffix(pattern), {symbol: j for j, symbol in enumerate(pattern)}
    while s + m <= len(text):
        j = m - 1
        while j >= 0 and text[s + j] == pattern[j]:
            j -= 1
        if j < 0:
            found.append(s)
            s += shift[0]
        else:
            s += max(shift[j + 1], j - last.get(text[s + j], -1))
    return found
