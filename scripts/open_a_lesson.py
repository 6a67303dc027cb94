"""Opens the first lesson in a pseudo-terminal, turns a page and quits. The arguments start the program."""

import fcntl
import os
import pty
import signal
import struct
import subprocess
import sys
import termios

PATIENCE_IN_SECONDS = 60

keyboard, terminal = pty.openpty()
fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
program = subprocess.Popen(
    [*sys.argv[1:], "lesson", "basics/first-search"],
    stdin=terminal,
    stdout=terminal,
    env={**os.environ, "TERM": "xterm"},
)
signal.alarm(PATIENCE_IN_SECONDS)
shown = b""
while b"quit" not in shown:
    shown += os.read(keyboard, 65536)
os.write(keyboard, b"\rq")
if program.wait() != 0:
    sys.exit("the lesson did not end well")

log = os.path.join(os.environ["STRTUTOR_HOME"], "progress.jsonl")
with open(log, encoding="utf-8") as lines:
    print("The lesson saved:", lines.readlines()[-1].strip())
os.remove(log)
