# test: rabin-karp
# says: (text, pattern, 10, 11)
def rabin_karp(text, pattern, b, m):
    k = len(pattern)
    if k > len(text):
        return []
    want = have = 0
    for i in range(k):
        want = (want * b + ord(pattern[i])) % m
        have = (have * b + ord(text[i])) % m
    top, found = pow(b, k - 1, m), []
    for s in range(len(text) - k + 1):
        if want == have and text[s:s + k] == pattern:
            found.append(s)
        if s + k < len(text):
            have = ((have - ord(text[s]) * top) * b + ord(text[s + k])) % m
    return found


print(rabin_karp("3141592653", "26", 10, 11))
