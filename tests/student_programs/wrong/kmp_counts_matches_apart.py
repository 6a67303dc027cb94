# test: kmp
# verdict: wrong-result
# says: add --no-overlap
def failure(p):
    f, k = [0] * len(p), 0
    for i in range(1, len(p)):
        while k and p[i] != p[k]:
            k = f[k - 1]
        if p[i] == p[k]:
            k += 1
        f[i] = k
    return f


def count(text, pattern):
    """Counts matches that do not overlap, as str.count does."""
    f, j, total = failure(pattern), 0, 0
    for c in text:
        while j and c != pattern[j]:
            j = f[j - 1]
        if c == pattern[j]:
            j += 1
        if j == len(pattern):
            total, j = total + 1, 0
    return total
