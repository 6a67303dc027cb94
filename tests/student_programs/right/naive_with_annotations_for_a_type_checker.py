# test: naive
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Sequence


def search(text: Sequence[str], pattern: Sequence[str]) -> list[int] | None:
    starts: Sequence[int] = range(len(text) - len(pattern) + 1)
    return [i for i in starts if all(text[i + j] == pattern[j] for j in range(len(pattern)))]
