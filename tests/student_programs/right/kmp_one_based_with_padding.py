# test: kmp
def kmp_matcher(T, P):
    n, m = len(T), len(P)
    T, P = " " + T, " " + P
    pi = [0] * (m + 1)
    k = 0
    for q in range(2, m + 1):
        while k > 0 and P[k + 1] != P[q]:
            k = pi[k]
        if P[k + 1] == P[q]:
            k += 1
        pi[q] = k
    q = 0
    for i in range(1, n + 1):
        while q > 0 and P[q + 1] != T[i]:
            q = pi[q]
        if P[q + 1] == T[i]:
            q += 1
        if q == m:
            return i - m + 1
    return 0
