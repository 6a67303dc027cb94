"""Loads a student's file without its driver code, so that its functions can be called."""
import __future__
import ast
import os
import sys

from strtutor_watched import watched_ord

DEFINITIONS = (ast.FunctionDef, ast.ClassDef)
IMPORTS = (ast.Import, ast.ImportFrom)
# Each version of Python evaluates annotations at another time, and knows other ones. We need none of them.
UNEVALUATED_ANNOTATIONS = getattr(getattr(__future__, "annotations", None), "compiler_flag", 0)


def names_in(node, context=ast.expr_context):
    return {it.id for it in ast.walk(node) if isinstance(it, ast.Name) and isinstance(it.ctx, context)}


def _has(node, kinds):
    return any(isinstance(it, kinds) for it in ast.walk(node))


def _free_names(definition):
    """The names that a definition takes from the top level."""
    if isinstance(definition, ast.ClassDef):
        return set().union(*map(_free_names, definition.body + definition.bases + definition.decorator_list))
    if not isinstance(definition, ast.FunctionDef):
        return names_in(definition, ast.Load)
    own = names_in(definition, ast.Store) | {it.arg for it in ast.walk(definition) if isinstance(it, ast.arg)}
    shared = {name for it in ast.walk(definition) if isinstance(it, ast.Global) for name in it.names}
    return names_in(definition) - own | shared | names_in(definition.args)


def _set_names(statement):
    """The names that a statement gives a value, or whose value it may change."""
    names = names_in(statement, ast.Store)
    for node in ast.walk(statement):
        if isinstance(node, (ast.Subscript, ast.Attribute)) and isinstance(node.ctx, ast.Store):
            names |= names_in(node.value)
        if isinstance(node, ast.Expr) and isinstance(getattr(node.value, "func", None), ast.Attribute):
            names |= names_in(node.value.func) - {"sys"}
    return names


def _top_level(statements):
    for statement in statements:
        if isinstance(statement, ast.If) and "__name__" in names_in(statement.test):
            yield from statement.body
        else:
            yield statement


def _needed(statements):
    """The definitions, and the statements that make the values which they use."""
    kept = {it for it in statements if isinstance(it, DEFINITIONS + IMPORTS)}
    kept |= {it for it in statements if isinstance(it, ast.Try) and _has(it, IMPORTS)}
    kept |= {it for it in statements if isinstance(it, ast.Assign) and isinstance(it.value, ast.Lambda)}
    defined = {it.name for it in statements if isinstance(it, DEFINITIONS)}
    while True:
        wanted = set().union(*map(_free_names, kept))
        more = {it for it in statements if it not in kept and _set_names(it) & wanted}
        more = {it for it in more if "input" not in names_in(it) and not _drives(it, defined)}
        if not more:
            return [it for it in statements if it in kept]
        kept |= more


def _drives(statement, defined):
    return not isinstance(statement, (ast.Assign, ast.AnnAssign)) and names_in(statement) & (defined | {"print"})


class StudentFile:
    def __init__(self, path, source):
        self.path = os.path.abspath(path)
        sys.path.insert(0, os.path.dirname(self.path))
        self.tree = ast.parse(source, self.path)
        self.statements = _needed(list(_top_level(self.tree.body)))
        self.refusing_lines = {it.lineno for it in ast.walk(self.tree) if isinstance(it, (ast.Raise, ast.Assert))}
        self.module = sys.modules["homework"] = type(sys)("homework")
        self.failures = {}
        self.values = []
        vars(self.module).update(__file__=self.path, ord=watched_ord)
        # Online judges import these, so pasted code does not.
        exec("from typing import List, Dict, Optional, Set, Tuple", vars(self.module))
        for statement in self.statements:
            try:
                exec(self._compiled(statement), vars(self.module))
                if not isinstance(statement, IMPORTS + (ast.Try,)):
                    self.values.append({True: self._compiled(statement), False: self._compiled(statement, 1)})
            except Exception as error:
                # It matters only if a call needs one of these names.
                aliases = statement.names if isinstance(statement, IMPORTS) else []
                names = _set_names(statement) | {(it.asname or it.name).split(".")[0] for it in aliases}
                self.failures.update({name: error for name in names})
                if isinstance(statement, DEFINITIONS):
                    raise

    def _compiled(self, statement, optimize=0):
        module = ast.parse("")
        module.body = [statement]
        is_future = lambda it: isinstance(it, ast.ImportFrom) and it.module == "__future__" and it is not statement
        module.body[:0] = filter(is_future, self.tree.body)
        return compile(module, self.path, "exec", UNEVALUATED_ANNOTATIONS, optimize=optimize)

    def reset(self, with_asserts):
        """A list at the top level, or a default value, must not carry one case's matches into the next.

        An assert may check the result with a second search, whose reading must not count as the first one's.
        """
        for compiled in self.values:
            exec(compiled[with_asserts], vars(self.module))

    def find(self, name):
        value = self.module
        for part in name.split("."):
            value = getattr(value, part)
        return value
