# test: kmp
# traced: false
def prefix_function(pattern, out):
    k = 0
    for q in range(1, len(pattern)):
        while k > 0 and pattern[k] != pattern[q]:
            k = out[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        out[q] = k
