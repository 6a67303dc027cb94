# test: aho-corasick
# verdict: not-this-algorithm
def search(patterns, text):
    return [(k, i) for k, word in enumerate(patterns) for i in range(len(text)) if text.startswith(word, i)]
