# test: horspool
import collections

found = []


def match(text, pattern):
    if len(pattern) > len(text):
        raise ValueError("the pattern is too long")
    m, comparisons = len(pattern), 0
    shift = collections.defaultdict(lambda: m)
    for j, symbol in enumerate(pattern[:-1]):
        shift[symbol] = m - 1 - j
    s = 0
    while s + m <= len(text):
        for j in range(m):
            comparisons += 1
            if text[s + j] != pattern[j]:
                break
        else:
            found.append(s)
        s += shift[text[s + m - 1]]
    return comparisons, found
