# test: naive
# verdict: not-this-algorithm
# mistake_id: built-in-search
def occurs(a, b):
    return a.find(b) != -1
