"""Stops a call that takes too long."""
import _thread
import signal
from time import process_time, sleep  # By name, since the student's code gets a `time.sleep` that does nothing.


class OutOfTime(BaseException):
    pass


def _ring(*_):
    raise OutOfTime()


class Watchdog:
    """Windows has no timer signal. So a thread looks at the time, and interrupts the call as Ctrl-C would."""

    deadline = None
    is_started = False

    def set(self, seconds):
        self.deadline = process_time() + seconds if seconds else None
        if not self.is_started:
            self.is_started = True
            signal.signal(signal.SIGINT, self._interrupted)
            _thread.start_new_thread(self._watch, ())

    def _is_late(self):
        deadline = self.deadline
        return deadline is not None and process_time() > deadline

    def _watch(self):
        while True:
            sleep(0.05)
            if self._is_late():
                _thread.interrupt_main()

    def _interrupted(self, *_):
        # The call may have ended in the meantime.
        if self._is_late():
            self.deadline = None
            _ring()


_watchdog = Watchdog()


def set_alarm(seconds):
    """It counts processor time, so that a busy computer causes no false alarm."""
    if hasattr(signal, "setitimer"):
        signal.signal(signal.SIGPROF, _ring)
        signal.setitimer(signal.ITIMER_PROF, seconds)
    else:
        _watchdog.set(seconds)
