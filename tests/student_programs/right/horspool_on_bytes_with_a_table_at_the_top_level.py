# test: horspool
# traced: false
SHIFT = {}


def prepare(needle: bytes):
    for j, byte in enumerate(needle[:-1]):
        SHIFT[byte] = len(needle) - 1 - j


def horspool(haystack: bytes, needle: bytes) -> List[int]:
    found, end = [], len(needle)
    while end <= len(haystack):
        if haystack.endswith(needle, 0, end):
            found.append(end - len(needle))
        end += SHIFT.get(haystack[end - 1], len(needle))
    return found


prepare(b"an")
print(horspool(b"banana", b"an"))
