# test: horspool
# traced: false
def shift_table(pattern):
    m = len(pattern)
    return {pattern[j]: m - 1 - j for j in range(m - 1)}
