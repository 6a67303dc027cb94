# test: suffix-array
def build(txt, n):
    return sorted(range(n), key=lambda start: txt[start:])


def search(pat, txt, sa, n):
    low, high = 0, n
    while low < high:
        middle = (low + high) // 2
        start = txt[sa[middle]:sa[middle] + len(pat)]
        if start == pat:
            return sa[middle]
        low, high = (middle + 1, high) if start < pat else (low, middle)
    return None
