# test: kmp
# traced: false
def get_next(p):
    nxt = [-1] * len(p)
    j, k = 0, -1
    while j < len(p) - 1:
        if k == -1 or p[j] == p[k]:
            j, k = j + 1, k + 1
            nxt[j] = k
        else:
            k = nxt[k]
    return nxt
