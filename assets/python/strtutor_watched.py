"""Strings that behave as usual, and note how they are used.

Each symbol knows its origin: (TEXT, index), (PATTERN, index) or None.
"""
import sys

TEXT, PATTERN = "text", "pattern"
MOST_EVENTS = 20000

events = []
_last_lookup = None


def note(event):
    if len(events) < MOST_EVENTS:
        events.append(event)


def _start(value, side):
    """The index at which the value starts, if all of it is one piece of that side."""
    origins = getattr(value, "origins", None)
    if not origins or origins[0] is None or origins[0][0] != side:
        return None
    first = origins[0][1]
    return first if origins[-1] == (side, first + len(origins) - 1) else None


def _note_use(value):
    start = _start(value, TEXT)
    if start is not None:
        note({"use": {"text": start, "length": len(value.origins)}})


def _note_lookup(value, frame):
    global _last_lookup
    _last_lookup = (id(value), id(frame), frame.f_lasti)
    _note_use(value)


def _note_comparison(one, other, equal, frame):
    # A dictionary compares a key in the same instruction that hashed it. That is not the student's comparison.
    if _last_lookup in [(id(value), id(frame), frame.f_lasti) for value in (one, other)]:
        return
    for text, pattern in ((one, other), (other, one)):
        at, index = _start(text, TEXT), _start(pattern, PATTERN)
        if at is not None and index is not None:
            length = min(len(text.origins), len(pattern.origins))
            return note({"compare": {"text": at, "pattern": index, "length": length, "equal": equal}})
    if isinstance(other, str) and not isinstance(other, Watched):
        note("hidden")


class Compares:
    """What watched strings and watched code points share. `plain` is the type that they stand for."""

    def _equals(self, other, frame):
        equal = self.plain.__eq__(self, other)
        if equal is not NotImplemented:
            _note_comparison(self, other, equal, frame)
        return equal

    def __eq__(self, other):
        return self._equals(other, sys._getframe(1))

    def __ne__(self, other):
        equal = self._equals(other, sys._getframe(1))
        return equal if equal is NotImplemented else not equal

    def __hash__(self):
        _note_lookup(self, sys._getframe(1))
        return self.plain.__hash__(self)


class CodePoint(Compares, int):
    plain = int


class Watched(Compares, str):
    plain = str

    def __getitem__(self, key):
        piece = str.__getitem__(self, key)
        return _with_origins(piece, self.origins[key] if isinstance(key, slice) else [self.origins[key]])

    def __iter__(self):
        return (self[index] for index in range(len(self)))

    def __add__(self, other):
        return _joined(self, other) if isinstance(other, str) else NotImplemented

    def __radd__(self, other):
        return _joined(other, self) if isinstance(other, str) else NotImplemented

    def __str__(self):
        return self

    def __contains__(self, part):
        if len(self) > 1 and _start(self, TEXT) is not None:
            note({"built-in": "in"})
        return str.__contains__(self, part)

    def startswith(self, prefix, start=None, end=None):
        equal = str.startswith(self, prefix, start, end)
        _note_comparison(self[start:end], prefix, equal, sys._getframe(1))
        return equal


def _noting(name, event):
    def method(self, *arguments, **named):
        if _start(self, TEXT) is not None:
            note(event)
        return getattr(str, name)(self, *arguments, **named)

    return method


def _keeping_origins(name):
    def method(self, *arguments):
        result = getattr(str, name)(self, *arguments)
        start = 0 if len(result) == len(self) else str.find(self, result)
        return _with_origins(result, self.origins[start : start + len(result)]) if start >= 0 else result

    return method


def _splitting(name):
    """Input is split into words or lines. To split it at anything else is a search."""

    def method(self, *arguments, **named):
        if arguments and isinstance(arguments[0], Watched):
            note({"built-in": name})
        pieces, end = [], 0
        for piece in getattr(str, name)(self, *arguments, **named):
            start = str.find(self, piece, end)
            end = start + len(piece)
            pieces.append(self[start:end])
        return pieces

    return method


for _name in ("find", "rfind", "index", "rindex", "count", "partition", "replace"):
    setattr(Watched, _name, _noting(_name, {"built-in": _name}))
for _name in ("endswith", "encode"):
    setattr(Watched, _name, _noting(_name, "hidden"))
for _name in ("split", "splitlines"):
    setattr(Watched, _name, _splitting(_name))
for _name in ("lower", "upper", "casefold", "strip", "lstrip", "rstrip"):
    setattr(Watched, _name, _keeping_origins(_name))


def _with_origins(string, origins):
    watched = Watched(string)
    watched.origins = origins
    return watched


def _joined(left, right):
    origins = [getattr(part, "origins", [None] * len(part)) for part in (left, right)]
    return _with_origins("".join((left, right)), origins[0] + origins[1])


def watch(string, side):
    return _with_origins(string, [(side, index) for index in range(len(string))])


def watched_ord(symbol):
    if not isinstance(symbol, Watched):
        return ord(symbol)
    _note_use(symbol)
    code = CodePoint(ord(symbol))
    code.origins = symbol.origins
    return code
