# test: suffix-array
# traced: false
def suffix_array(text):
    return sorted(range(len(text)), key=lambda i: text[i:])
