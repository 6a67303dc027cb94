# test: boyer-moore
def good_suffix_shift(pattern, j):
    """The weak rule, straight from its definition."""
    m = len(pattern)
    for shift in range(1, m):
        if all(k < shift or pattern[k - shift] == pattern[k] for k in range(j + 1, m)):
            return shift
    return m


def boyer_moore(text, pattern):
    m, s, matches = len(pattern), 0, []
    while s + m <= len(text):
        j = m - 1
        while j >= 0 and text[s + j] == pattern[j]:
            j -= 1
        if j < 0:
            matches.append(s)
            s += good_suffix_shift(pattern, j)
        else:
            s += max(good_suffix_shift(pattern, j), j - pattern.rfind(text[s + j]))
    return matches
