"""Runs a student's file from top to bottom, with a case typed in, or in place of two of its fixed strings."""
import ast
import io
import os
import sys

from strtutor_loading import UNEVALUATED_ANNOTATIONS, names_in

MOST_STRINGS = 6


class Keyboard:
    """Stands for `sys.stdin`. It hands out the case's own strings, so that they can still be watched."""

    def __init__(self, items, separator):
        pieces = [it if isinstance(it, str) else str(it) for it in items]
        self.lines = [it + "\n" for it in (pieces if separator == "\n" else [self._joined(pieces, separator)])]
        self.buffer = io.BytesIO("".join(self.lines).encode())

    @staticmethod
    def _joined(pieces, separator=""):
        whole = pieces[0] if pieces else ""
        for piece in pieces[1:]:
            whole = whole + separator + piece
        return whole

    def readline(self):
        return self.lines.pop(0) if self.lines else ""

    def readlines(self):
        lines, self.lines = self.lines, []
        return lines

    def read(self):
        return self._joined(self.readlines())

    def __iter__(self):
        return iter(self.readline, "")

    def input(self, prompt=""):
        print(prompt)
        if not self.lines:
            # The user has typed all there is, so a menu has been through once.
            sys.exit()
        return self.readline()[:-1]


class FixedStrings(ast.NodeTransformer):
    """Turns each string that goes into a variable, or to one of the file's functions, into `_fixed(index, string)`."""

    def __init__(self, tree):
        self.defined = {it.name for it in ast.walk(tree) if isinstance(it, (ast.FunctionDef, ast.ClassDef))}
        self.found = []

    def _marked(self, node):
        if isinstance(node, ast.Tuple):
            node.elts = [self._marked(it) for it in node.elts]
        value = getattr(node, "value", None) if isinstance(node, ast.Constant) else None
        if not isinstance(value, str) or not value or len(self.found) == MOST_STRINGS:
            return node
        self.found.append({"length": len(value), "line": node.lineno})
        call = ast.Call(ast.Name("_fixed", ast.Load()), [ast.Constant(len(self.found) - 1), node], [])
        return ast.fix_missing_locations(ast.copy_location(call, node))

    def visit_Assign(self, node):
        node.value = self._marked(self.visit(node.value))
        return node

    def visit_Call(self, node):
        self.generic_visit(node)
        if getattr(node.func, "id", getattr(node.func, "attr", None)) in self.defined:
            node.args = [self._marked(it) for it in node.args]
        return node


class Script:
    def __init__(self, path, source, folder):
        tree = ast.parse(source, path)
        attributes = {it.attr for it in ast.walk(tree) if isinstance(it, ast.Attribute)}
        self.reads_input = bool({"input", "stdin", "fileinput"} & (names_in(tree) | attributes))
        fixed = FixedStrings(tree)
        self.code = compile(tree if self.reads_input else fixed.visit(tree), path, "exec", UNEVALUATED_ANNOTATIONS)
        self.path, self.folder, self.strings, self.ord = path, folder, fixed.found, ord

    def run(self, feeding, value_of):
        """`feeding` has the form of `Feeding` in entry.rs. `value_of` gives what an argument stands for."""
        typed = feeding.get("typed", {"items": [], "separator": "\n"})
        keyboard = Keyboard([value_of(it) for it in typed["items"]], typed["separator"])
        replaced = {index: value_of(name) for name, index in feeding.get("fixed", {}).items()}
        order = {"text-first": ["text", "pattern"], "pattern-first": ["pattern", "text"]}.get(feeding.get("command-line"), [])
        names = {"__name__": "__main__", "__file__": self.path, "input": keyboard.input, "ord": self.ord, "_fixed": replaced.get}
        sys.stdin, sys.argv = keyboard, [self.path] + [value_of(it) for it in order]
        # What it writes must not land beside the student's file.
        usual_folder = os.getcwd()
        os.chdir(self.folder)
        try:
            exec(self.code, names)
        except SystemExit:
            pass
        finally:
            sys.stdin = sys.__stdin__
            os.chdir(usual_folder)
