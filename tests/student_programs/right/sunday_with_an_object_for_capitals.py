# test: sunday
import string


class Jumps:
    def __init__(self, p):
        self.by_letter = {letter: len(p) - p.rfind(letter) for letter in string.ascii_uppercase}

    def after(self, letter):
        return self.by_letter[letter]


def quick_search(p, p_jumps, t):
    found, at = [], 0
    while at + len(p) <= len(t):
        if t.startswith(p, at):
            found.append(at)
        at += p_jumps.after(t[at + len(p)]) if at + len(p) < len(t) else 1
    return found
