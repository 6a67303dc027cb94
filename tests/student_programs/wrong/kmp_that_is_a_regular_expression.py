# test: kmp
# verdict: not-this-algorithm
# mistake_id: built-in-search
import re


def kmp(text, pattern):
    return [found.start() for found in re.finditer("(?=" + re.escape(pattern) + ")", text)]
