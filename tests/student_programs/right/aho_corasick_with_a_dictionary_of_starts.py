# test: aho-corasick
from collections import deque


class Automaton:
    def __init__(self):
        self.children, self.fail, self.output = [{}], [0], [[]]

    def add_word(self, word):
        node = 0
        for symbol in word:
            if symbol not in self.children[node]:
                self.children[node][symbol] = len(self.children)
                self.children.append({})
                self.fail.append(0)
                self.output.append([])
            node = self.children[node][symbol]
        self.output[node].append(word)

    def step(self, node, symbol):
        while node and symbol not in self.children[node]:
            node = self.fail[node]
        return self.children[node].get(symbol, 0)

    def build_links(self):
        waiting = deque(self.children[0].values())
        while waiting:
            node = waiting.popleft()
            for symbol, child in self.children[node].items():
                self.fail[child] = self.step(self.fail[node], symbol)
                self.output[child] += self.output[self.fail[child]]
                waiting.append(child)

    def search(self, text):
        node, found = 0, []
        for i, symbol in enumerate(text):
            node = self.step(node, symbol)
            found += [(i, word) for word in self.output[node]]
        return found


def aho_corasick(text, keywords):
    automaton, starts = Automaton(), {}
    for word in keywords:
        automaton.add_word(word)
    automaton.build_links()
    for end, word in automaton.search(text):
        starts.setdefault(word, []).append(end - len(word) + 1)
    return starts
