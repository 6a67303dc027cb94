# test: kmp
# verdict: crash
def fill_lps(pat, M, lps):
    length, i = 0, 1
    while i < M:
        if pat[i] == pat[length]:
            length += 1
            lps[i] = length
            i += 1
        elif length != 0:
            length = lps[length - 1]
        else:
            i += 1


def KMPSearch(pat, txt):
    M, N = len(pat), len(txt)
    lps = [0] * M
    fill_lps(pat, M, lps)
    print("The table is", lps)
    i = j = 0
    while i < N:
        if pat[j] == txt[i]:
            i += 1
            j += 1
        if j == M:
            print("Found at index", i - j)
            j = lps[j - 1]
        elif pat[j] != txt[i]:
            if j != 0:
                j = lps[j - 1]
            else:
                i += 1


txt = input("Text: ")
pat = input("Pattern: ")
KMPSearch(pat, txt)
