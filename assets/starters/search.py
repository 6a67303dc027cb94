# {name}. Save this as search.py, write search(), and test it:
#   strtutor test {id} search.py
import sys


def same(text, i, pattern, j):
    """Compare symbols with this, so that the tutor sees each comparison."""
    print("cmp", i, j, file=sys.stderr)
    return text[i] == pattern[j]


def search(pattern, text):
    """Gives the position of every match, counted from 0. Matches may overlap."""
    matches = []
    # Write your search here. For a match: matches.append(position)
    return matches


if __name__ == "__main__":
    pattern = input()
    text = input()
    for position in search(pattern, text):
        print(position)
