# test: naive
text = "abxabcabcaby"
pattern = "abcaby"


def search():
    for s in range(len(text) - len(pattern) + 1):
        j = 0
        while j < len(pattern) and text[s + j] == pattern[j]:
            j += 1
        if j == len(pattern):
            return s
    return -1


print(search())
