# test: kmp
# verdict: not-this-algorithm
def kmp(text, pattern):
    return [i for i in range(len(text)) if text[i:i + len(pattern)] == pattern]
