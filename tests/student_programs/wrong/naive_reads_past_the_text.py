# test: naive
# verdict: crash
def find_all(haystack, needle):
    n, m = len(haystack), len(needle)
    positions = []
    for i in range(n):
        j = 0
        while j < m and haystack[i + j] == needle[j]:
            j += 1
        if j == m:
            positions.append(i)
    return positions
