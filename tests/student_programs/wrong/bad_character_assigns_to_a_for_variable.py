# test: bm-bad-char
# verdict: not-this-algorithm
class BoyerMoore:
    def __init__(self, text, pattern):
        self.text, self.pattern = text, pattern

    def rightmost(self, symbol):
        for j in reversed(range(len(self.pattern))):
            if symbol == self.pattern[j]:
                return j
        return -1

    def mismatch(self, start):
        for j in reversed(range(len(self.pattern))):
            if self.pattern[j] != self.text[start + j]:
                return j
        return -1

    def positions(self):
        found = []
        for i in range(len(self.text) - len(self.pattern) + 1):
            j = self.mismatch(i)
            if j == -1:
                found.append(i)
            else:
                i += max(1, j - self.rightmost(self.text[i + j]))
        return found
