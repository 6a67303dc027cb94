# test: naive
def locate(S, T):
    tried = 0
    for start in range(len(S) - len(T) + 1):
        tried += 1
        if all(a == b for a, b in zip(S[start:], T)):
            return "It is at position %d, after %d attempts" % (start + 1, tried)
    return "It is not there, after %d attempts" % tried
