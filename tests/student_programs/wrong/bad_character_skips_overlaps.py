# test: bm-bad-char
# verdict: wrong-result
# mistake: overlapping matches are skipped
NO_OF_CHARS = 256


def last_occurrences(pattern):
    last = [-1] * NO_OF_CHARS
    for j, symbol in enumerate(pattern):
        last[ord(symbol)] = j
    return last


def search(text, pattern):
    m, n = len(pattern), len(text)
    last = last_occurrences(pattern)
    found = []
    s = 0
    while s <= n - m:
        j = m - 1
        while j >= 0 and pattern[j] == text[s + j]:
            j -= 1
        if j < 0:
            found.append(s)
            s += m
        else:
            s += max(1, j - last[ord(text[s + j])])
    return found
