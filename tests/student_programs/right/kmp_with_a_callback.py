# test: kmp
def failure(p):
    f, k = [0] * len(p), 0
    for i in range(1, len(p)):
        while k and p[i] != p[k]:
            k = f[k - 1]
        if p[i] == p[k]:
            k += 1
        f[i] = k
    return f


def kmp(text, pattern, report):
    f, j = failure(pattern), 0
    for i, c in enumerate(text):
        while j and c != pattern[j]:
            j = f[j - 1]
        if c == pattern[j]:
            j += 1
        if j == len(pattern):
            report(i - j + 1)
            j = f[j - 1]


kmp("banana", "ana", print)
