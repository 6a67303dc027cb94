# test: kmp
def naive_search(haystack, needle):
    n, m = len(haystack), len(needle)
    positions = []
    for i in range(n - m + 1):
        j = 0
        while j < m and haystack[i + j] == needle[j]:
            j += 1
        if j == m:
            positions.append(i)
    return positions


def prefix_function(pattern):
    pi = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k > 0 and pattern[k] != pattern[q]:
            k = pi[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        pi[q] = k
    return pi


def scan(text, pattern, pi):
    m = len(pattern)
    matches = []
    j = 0
    for i in range(len(text)):
        while j > 0 and text[i] != pattern[j]:
            j = pi[j - 1]
        if text[i] == pattern[j]:
            j += 1
        if j == m:
            matches.append(i - m + 1)
            j = pi[m - 1]
    return matches


if __name__ == "__main__":
    assert scan("abab", "ab", prefix_function("ab")) == naive_search("abab", "ab")
    while True:
        pass
