# test: naive
# traced: false
def occurs(a, b):
    return a.find(b) != -1
