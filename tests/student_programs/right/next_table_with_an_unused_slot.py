# test: kmp
# traced: false
def next_from_one(T):
    table = [0] * (len(T) + 1)
    for j in range(2, len(T) + 1):
        before = T[:j - 1]
        table[j] = 1 + max(k for k in range(j - 1) if before.endswith(before[:k]))
    return table
