# test: shift-or
def bitap(text, pattern):
    masks, state, ends = {}, 0, []
    for j, symbol in enumerate(pattern):
        masks[symbol] = masks.get(symbol, 0) | 1 << j
    for i, symbol in enumerate(text):
        state = (state << 1 | 1) & masks.get(symbol, 0)
        if state >> len(pattern) - 1:
            ends.append((i - len(pattern) + 1, i))
    return ends
