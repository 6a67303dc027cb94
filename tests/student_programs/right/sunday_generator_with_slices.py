# test: sunday
def sunday(text, pattern):
    m = len(pattern)
    jump = {symbol: m - j for j, symbol in enumerate(pattern)}
    at = 0
    while at + m <= len(text):
        if text[at:at + m] == pattern:
            yield at
        if at + m == len(text):
            break
        at += jump.get(text[at + m], m + 1)
