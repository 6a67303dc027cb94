"""Describes a student's file, in the form of `ProgramOutline` in outline.rs."""
import ast
import inspect
import operator

from strtutor_loading import names_in

OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Pow: operator.pow, ast.LShift: operator.lshift}


def _constant(node):
    """The value of a literal, or of a sum such as 10**9 + 7. None for anything else."""
    try:
        if not isinstance(node, ast.BinOp):
            return ast.literal_eval(node)
        left, right = _constant(node.left), _constant(node.right)
        if isinstance(node.op, (ast.Pow, ast.LShift)) and right > 64:
            return None
        return OPERATORS[type(node.op)](left, right)
    except (ValueError, TypeError, KeyError, ArithmeticError):
        return None


def _required(function):
    parameters = inspect.signature(function).parameters.values()
    return [it.name for it in parameters if it.default is it.empty and it.kind <= it.POSITIONAL_OR_KEYWORD]


def _called_name(node):
    return getattr(node.func, "id", None) or getattr(node.func, "attr", None) if isinstance(node, ast.Call) else None


class Outline:
    def __init__(self, file, script):
        self.file, self.script = file, script
        self.nodes = list(ast.walk(file.tree))
        self.functions = [it for it in self.nodes if isinstance(it, ast.FunctionDef)]

    def _is_helper(self, name):
        # A function without parameters, such as main, only drives the others.
        others = (it for it in self.functions if it.name != name)
        callers = [it for it in others if any(argument.arg != "self" for argument in it.args.args)]
        return any(_called_name(node) == name for caller in callers for node in ast.walk(caller))

    def _given(self, argument):
        """A variable counts with the first value that it gets."""
        assignments = (it for it in self.nodes if isinstance(it, ast.Assign) and isinstance(argument, ast.Name))
        values = (it.value for it in assignments if getattr(it.targets[0], "id", None) == argument.id)
        value = _constant(next(values, argument))
        if isinstance(value, str):
            return {"string": {"length": len(value)}}
        return {"number": value} if type(value) is int and abs(value) < 1 << 63 else None

    def _parameters(self, name, names):
        """`name` is what a call has, which for a constructor is the class."""
        definitions = [it for it in self.functions if it.name == name]
        inside = [node for it in definitions for node in ast.walk(it)]
        called = {it.func.id for it in inside if isinstance(it, ast.Call) and isinstance(it.func, ast.Name)}
        own_call = next((it for it in self.nodes if _called_name(it) == name and it not in inside), None)
        given = dict(zip(names, own_call.args), **{it.arg: it.value for it in own_call.keywords if it.arg}) if own_call else {}
        kind = lambda it: {"kind": "function" if it in called else "unknown"}
        return [{"name": it, "of_type": kind(it), "given": self._given(given[it]) if it in given else None} for it in names]

    def _described(self, name, parameters, class_name=None, class_parameters=None):
        described = {"name": name, "parameters": self._parameters(name, parameters), "is_helper": self._is_helper(name)}
        if class_parameters is not None:
            described["class_parameters"] = self._parameters(class_name, class_parameters)
        return dict(described, **{"class": class_name})

    def _methods(self, class_name, owner):
        for name, member in vars(owner).items():
            if isinstance(member, (staticmethod, classmethod)):
                yield self._described(name, _required(getattr(owner, name)), class_name)
            elif inspect.isfunction(member) and not name.startswith("__"):
                yield self._described(name, _required(member)[1:], class_name, _required(owner.__init__)[1:])

    def _definitions(self):
        for name, value in list(vars(self.file.module).items()):
            if getattr(value, "__module__", None) != "homework":
                continue
            if inspect.isclass(value):
                yield from self._methods(name, value)
            elif inspect.isfunction(inspect.unwrap(value)):
                yield self._described(name, _required(value))

    def _arithmetic(self):
        operations = [it for it in self.nodes if isinstance(it, (ast.BinOp, ast.AugAssign))]
        is_format = lambda it: isinstance(_constant(getattr(it, "left", it)), str)
        reduces = any(isinstance(it.op, (ast.Mod, ast.BitAnd)) and not is_format(it) for it in operations)
        numbers = {it for it in map(_constant, self.nodes) if type(it) is int and 0 < it < 1 << 63}
        return {"numbers": sorted(numbers, reverse=True), "reduces": reduces}

    def _asks(self):
        statements = sorted((it for it in self.nodes if isinstance(it, ast.Assign)), key=lambda it: it.lineno)
        for statement in statements:
            reads = [it for it in ast.walk(statement.value) if _called_name(it) in ("input", "readline")]
            names = sorted(names_in(statement.targets[0]))
            for read in reads:
                prompt = "".join(str(_constant(it)) for it in read.args)
                hint = (names[0] if len(names) == 1 else "") + " " + prompt
                yield {"is_number": _called_name(statement.value) == "int", "hint": hint}

    def _main(self):
        passive = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)
        active = [it for it in self.file.tree.body if not isinstance(it, passive)]
        if not any(isinstance(node, ast.Call) for it in active for node in ast.walk(it)):
            return None
        return {
            "reads_input": self.script.reads_input,
            "asks": list(self._asks()),
            "reads_arguments": any(getattr(it, "attr", None) in ("argv", "parse_args") for it in self.nodes),
            "opens_files": any(_called_name(it) == "open" for it in self.nodes),
            "strings": self.script.strings,
        }

    def _sizes(self):
        """Of lists such as [0] * 100."""
        products = (it for it in self.nodes if isinstance(it, ast.BinOp) and isinstance(it.left, ast.List))
        return sorted({size for size in (_constant(it.right) for it in products) if type(size) is int and 0 < size < 1 << 31})

    def described(self):
        functions = list(self._definitions())
        return {"functions": functions, "main": self._main(), "arithmetic": self._arithmetic(), "sizes": self._sizes()}

    def line_of_python_2(self):
        """A name that only Python 2 has. `raw_input` does no harm in code that only drives a function."""
        takes_strings = any(it.args.args for it in self.functions)
        old = {"xrange"} if takes_strings else {"xrange", "raw_input"}
        old -= names_in(self.file.tree, ast.Store) | set(vars(self.file.module))
        return min((it.lineno for it in self.nodes if isinstance(it, ast.Name) and it.id in old), default=None)
