# test: kmp
import sys

text, word = sys.stdin.readline().split()
border, k = [0] * len(word), 0
for i in range(1, len(word)):
    while k and word[i] != word[k]:
        k = border[k - 1]
    k = border[i] = k + (word[i] == word[k])
k, found = 0, []
for i, symbol in enumerate(text):
    while k and (k == len(word) or symbol != word[k]):
        k = border[k - 1]
    k += symbol == word[k]
    if k == len(word):
        found.append(i - k + 1)
print(len(found), "matches:", found)
