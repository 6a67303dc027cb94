"""Reads the helper's modules from standard input, so that no file has to be written."""
import sys

# A student's json.py or types.py must not stand in for Python's own.
sys.path = [folder for folder in sys.path if folder]
import json
import types

for name, source in json.loads(sys.stdin.buffer.readline().decode()):
    sys.modules[name] = types.ModuleType(name)
    exec(compile(source, name, "exec"), vars(sys.modules[name]))
sys.modules["strtutor_serving"].serve()
