# test: kmp-dfa
class KMP:
    def __init__(self, pat):
        self.m = len(pat)
        self.dfa = [[0] * self.m for _ in range(256)]
        self.dfa[ord(pat[0])][0] = 1
        x = 0
        for j in range(1, self.m):
            for c in range(256):
                self.dfa[c][j] = self.dfa[c][x]
            self.dfa[ord(pat[j])][j] = j + 1
            x = self.dfa[ord(pat[j])][x]

    def search(self, txt):
        i = j = 0
        while i < len(txt) and j < self.m:
            j = self.dfa[ord(txt[i])][j]
            i += 1
        return i - self.m if j == self.m else len(txt)
