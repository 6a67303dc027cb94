# test: rabin-karp
d = 256


def rabin_karp(pattern, text, q):
    m, n = len(pattern), len(text)
    if m > n:
        return
    h = pow(d, m - 1, q)
    p = t = 0
    for i in range(m):
        p = (d * p + ord(pattern[i])) % q
        t = (d * t + ord(text[i])) % q
    for s in range(n - m + 1):
        if p == t:
            print("Match at" if text[s:s + m] == pattern else "Spurious hit at", s)
        if s < n - m:
            t = (d * (t - ord(text[s]) * h) + ord(text[s + m])) % q
