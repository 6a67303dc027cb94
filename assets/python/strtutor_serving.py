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
    message = traceback.format_exception_only(type(error), error)[-1].strip()
    line = getattr(error, "lineno", None)
    return "line {}: {}".format(line, message) if line else message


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
        file = StudentFile(**waiting.get())
        reply({"defines": [list(file.definitions()), file.arithmetic()]})
    except BaseException as error:
        return reply({"failed": _load_failure(error)})
    while True:
        request = waiting.get()
        for patterns, text in request["cases"]:
            made = record(file, request["call"], patterns, text, request["detail"], request["seconds"])
            reply(made)
            if "crashed" in made["ending"] or "timed-out" in made["ending"]:
                break
