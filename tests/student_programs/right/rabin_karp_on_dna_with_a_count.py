# test: rabin-karp
VALUE = {"A": 0, "C": 1, "G": 2, "T": 3}


def count_motif(genome, motif):
    m = len(motif)
    wanted = sum(VALUE[base] * 4 ** (m - 1 - j) for j, base in enumerate(motif))
    window = total = 0
    for i, base in enumerate(genome):
        if i >= m:
            window -= VALUE[genome[i - m]] * 4 ** (m - 1)
        window = window * 4 + VALUE[base]
        total += i >= m - 1 and window == wanted
    return total
