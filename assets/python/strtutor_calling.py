"""Calls a student's function on one case, and records what happens."""
import collections.abc
import io
import itertools
import re
import reprlib
import sys
import traceback

import strtutor_watched as watched
from strtutor_timing import OutOfTime, set_alarm

MOST_PRINTED = 1 << 20
MOST_ITEMS = 100000
MOST_LINES = 3000
SEARCHES = ("find", "rfind", "index", "count", "split", "search", "match", "finditer", "findall")


class Printed(io.RawIOBase):
    """What one call prints. It lies under a real text stream, so that `sys.stdout.buffer` and the like all work."""

    def __init__(self):
        self.kept, self.is_cut = bytearray(), False

    def writable(self):
        return True

    def write(self, data):
        if len(self.kept) + len(data) > MOST_PRINTED:
            self.is_cut = True
        else:
            self.kept += data
        return len(data)

    def close(self):
        """A wrapper that the student has made closes what it wraps, when it is dropped."""


# One stream serves all calls, since `from sys import stdout` keeps the one that was there at loading.
printed = Printed()
stdout = sys.stdout = io.TextIOWrapper(printed, "utf-8", "backslashreplace", newline="\n", write_through=True)


def _clean(text):
    return text.encode("utf-8", "replace").decode()


def encoded(value, depth=0):
    """In the form of `ProgramValue` in record.rs."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None:
        return "nothing"
    if isinstance(value, bool):
        return {"truth": value}
    if isinstance(value, int) and abs(value) < 1 << 63:
        return {"number": value + 0}
    if isinstance(value, str):
        return {"text": _clean("".join(str.__iter__(value))[:MOST_ITEMS])}
    if isinstance(value, dict) and depth < 3:
        return {"map": [[encoded(part, depth + 1) for part in pair] for pair in list(value.items())[:MOST_ITEMS]]}
    if isinstance(value, collections.abc.Iterable) and depth < 3:
        items = [encoded(item, depth + 1) for item in itertools.islice(value, MOST_ITEMS)]
        return {"tuple" if isinstance(value, tuple) else "list": items}
    return {"other": _clean(reprlib.repr(value))}


class Caller:
    def __init__(self, file, patterns, text):
        self.file = file
        self.plain = {"pattern": patterns[0], "patterns": patterns, "text": text}
        self.plain.update({"pattern-length": len(patterns[0]), "text-length": len(text)})
        self.to_fill = None

    def _argument(self, argument):
        if argument == "list-to-fill":
            self.to_fill = [0] * self.plain["pattern-length"]
            return self.to_fill
        if argument in ("empty-list", "collector"):
            found = self.to_fill = []
            return found if argument == "empty-list" else lambda *told: found.append(told[0] if len(told) == 1 else told)
        if isinstance(argument, str):
            return self.plain[argument]
        ((kind, content),) = argument.items()
        return self.result(content) if kind == "built" else content

    def _invoke(self, function, invocation):
        arguments = map(self._argument, invocation["arguments"])
        annotations = getattr(function, "__annotations__", {})
        if any(kind in (bytes, "bytes") for name, kind in annotations.items() if name != "return"):
            arguments = (str.encode(it) if isinstance(it, str) else it for it in arguments)
        return function(*arguments)

    def _fill(self, owner, add, finish):
        if add:
            for pattern in self.plain["patterns"]:
                getattr(owner, add)(pattern)
        if finish:
            getattr(owner, finish)()

    def result(self, call):
        if call["preparation"]:
            self.result(call["preparation"])
        name = call["function"]["name"]
        if call["object"]:
            owner = self._invoke(self.file.find(call["object"]["name"]), call["object"])
            if call["filling"]:
                self._fill(owner, **call["filling"])
            function = getattr(owner, name)
        else:
            function = self.file.find(name)
        result = self._invoke(function, call["function"])
        return self.to_fill if result is None else result

    def run(self, entry, script):
        ((kind, content),) = entry.items()
        return self.result(content) if kind == "function" else script.run(content, self._argument)


def _variables(frame):
    shown = reprlib.Repr()
    shown.maxlist = shown.maxdict = 12
    named = list(frame.f_locals.items())
    if hasattr(frame.f_locals.get("self"), "__dict__"):
        named += [("self." + name, value) for name, value in vars(frame.f_locals["self"]).items()]
    kinds = (int, float, str, list, tuple, dict, set, type(None))
    # Writing a value down may use it, and that is not the student's doing.
    noted = len(watched.events)
    named = [(name, dict(it) if isinstance(it, dict) else it) for name, it in named]
    variables = [[name, _clean(shown.repr(it))] for name, it in named if isinstance(it, kinds) and name[0] not in "._"]
    del watched.events[noted:]
    return variables


class Tracer:
    """Counts the student's lines, and may note each."""

    def __init__(self, path, notes_lines):
        self.path, self.notes_lines, self.steps = path, notes_lines, 0

    def on_line(self, frame, event, _):
        if frame.f_code.co_filename != self.path:
            return None
        if event == "line":
            self.steps += 1
            if self.notes_lines and self.steps > MOST_LINES:
                raise OutOfTime()
            if self.notes_lines:
                watched.note({"line": {"number": frame.f_lineno, "variables": _variables(frame)}})
        return self.on_line


def _on_call(_, event, function):
    """Bytes and regular expressions are not watched, but the calls of their methods can be seen."""
    owner = getattr(function, "__self__", None) if event == "c_call" else None
    if isinstance(owner, (bytes, type(re.compile("")))) and function.__name__ in SEARCHES:
        watched.note({"built-in": function.__name__ if isinstance(owner, bytes) else "re"})


def _broken_off(error, file):
    frames = traceback.extract_tb(error.__traceback__)
    line = next((frame.lineno for frame in reversed(frames) if frame.filename == file.path), None)
    if isinstance(error, OutOfTime):
        return {"timed-out": {"line": line}}
    if isinstance(error, NameError):
        error = next((cause for name, cause in file.failures.items() if repr(name) in str(error)), error)
    message = _clean(traceback.format_exception_only(type(error), error)[-1].strip()[:300])
    is_own = frames[-1].filename == file.path and line in file.refusing_lines
    return {"refused" if is_own or isinstance(error, SystemExit) else "crashed": {"message": message, "line": line}}


def record(file, script, entry, patterns, text, detail, seconds):
    """In the form of `Recording` in record.rs."""
    if detail != "results":
        patterns = [watched.watch(pattern, watched.PATTERN) for pattern in patterns]
        text = watched.watch(text, watched.TEXT)
    sys.stdout, printed.kept, printed.is_cut = stdout, bytearray(), False
    tracer = Tracer(file.path, notes_lines=detail == "lines")
    del watched.events[:]
    try:
        try:
            set_alarm(seconds)
            if "function" in entry:
                file.reset(with_asserts=detail in ("results", "lines"))
            vars(file.module)["ord"] = script.ord = ord if detail == "results" else watched.watched_ord
            if detail in ("lines", "steps"):
                sys.settrace(tracer.on_line)
                sys.setprofile(_on_call)
            ending = {"returned": encoded(Caller(file, patterns, text).run(entry, script))}
            sys.stdout.flush()
        finally:
            sys.settrace(None)
            sys.setprofile(None)
            set_alarm(0)
    except BaseException as error:
        ending = _broken_off(error, file)
    said = _clean(printed.kept.decode(errors="replace"))
    return {"ending": ending, "printed": said, "events": watched.events, "is_cut": printed.is_cut, "steps": tracer.steps}
