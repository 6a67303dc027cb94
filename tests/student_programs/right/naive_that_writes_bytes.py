# test: naive
import sys
from sys import stdout


def search(text, pattern):
    sys.stdout.reconfigure(line_buffering=True)
    for i in range(len(text) - len(pattern) + 1):
        if all(text[i + j] == pattern[j] for j in range(len(pattern))):
            sys.stdout.buffer.write(str(i).encode())
            stdout.write("\n")
