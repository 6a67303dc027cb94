# test: horspool
# verdict: wrong-result
def shift_table(pattern):
    m = len(pattern)
    return {pattern[j]: m - 1 - j for j in reversed(range(m - 1))}
