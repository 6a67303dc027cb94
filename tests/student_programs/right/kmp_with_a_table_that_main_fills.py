# test: kmp
border = [0] * 100


def prepare(pattern):
    k = 0
    for i in range(1, len(pattern)):
        while k and pattern[i] != pattern[k]:
            k = border[k - 1]
        k = border[i] = k + (pattern[i] == pattern[k])


def search(text, pattern):
    k = 0
    for i, symbol in enumerate(text):
        while k and symbol != pattern[k]:
            k = border[k - 1]
        k += symbol == pattern[k]
        if k == len(pattern):
            return i - k + 1
    return -1
