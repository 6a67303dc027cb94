# test: kmp
class Solution:
    def contains(self, s: str, word: str) -> bool:
        fail = [-1]
        for symbol in word:
            k = fail[-1]
            while k >= 0 and word[k] != symbol:
                k = fail[k]
            fail.append(k + 1)
        k = 0
        for symbol in s:
            while k >= 0 and word[k] != symbol:
                k = fail[k]
            k += 1
            if k == len(word):
                return True
        return False
