# test: sunday
def quick_search(text, pattern):
    m, at, found = len(pattern), 0, []
    while at + m <= len(text):
        if all(text[at + j] == pattern[j] for j in range(m)):
            found.append(at)
        j = m - 1
        while j >= 0 and at + m < len(text) and pattern[j] != text[at + m]:
            j -= 1
        at += m - j
    return found
