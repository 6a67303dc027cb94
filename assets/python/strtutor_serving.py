"""Answers the tutor's requests, each a line of JSON."""
import json
import os
import queue
import sys
import threading
import time
import traceback

from strtutor_calling import record
from strtutor_loading import StudentFile
from strtutor_outline import Outline
from strtutor_script import Script


def _private_streams():
    """The student's code gets the null device, so that it cannot disturb the requests or the replies."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    null = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(null, stream)
    return requests, replies


def _read(requests, waiting):
    for line in requests:
        waiting.put(json.loads(line.decode()))
    # The tutor has ended, and so must a call that is still running.
    os._exit(0)


def _load_failure(error):
    if isinstance(error, SyntaxError) and "Missing parentheses in call to" in str(error):
        return {"python2": error.lineno}
    message = traceback.format_exception_only(type(error), error)[-1].strip()
    line = getattr(error, "lineno", None)
    return {"failed": "line {}: {}".format(line, message) if line else message}


def serve():
    requests, replies = _private_streams()
    waiting = queue.Queue()
    threading.Thread(target=_read, args=(requests, waiting), daemon=True).start()

    def reply(content):
        replies.write(json.dumps(content).encode() + b"\n")
        replies.flush()

    # A pause for someone who watches would only use up the time.
    time.sleep = lambda seconds: None
    sys.setrecursionlimit(5000)
    reply("ready")
    try:
        request = waiting.get()
        file = StudentFile(request["path"], request["source"])
        script = Script(file.path, request["source"], request["folder"])
        outline = Outline(file, script)
        old_line = outline.line_of_python_2()
        reply({"python2": old_line} if old_line else {"outline": outline.described()})
    except BaseException as error:
        return reply(_load_failure(error))
    while True:
        reply(record(file, script, **waiting.get()))
