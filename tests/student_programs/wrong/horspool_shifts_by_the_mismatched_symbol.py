# test: horspool
# verdict: wrong-result
# mistake: a shift by the mismatched symbol in place of the last one
def shift_table(pattern):
    m = len(pattern)
    return {pattern[j]: m - 1 - j for j in range(m - 1)}


def horspool(pattern, text):
    m, n = len(pattern), len(text)
    table = shift_table(pattern)
    i = m - 1
    while i < n:
        k = 0
        while k < m and pattern[m - 1 - k] == text[i - k]:
            k += 1
        if k == m:
            return i - m + 1
        i += table.get(text[i - k], m)
    return -1
