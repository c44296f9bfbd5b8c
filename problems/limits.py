"""How long a problem file may keep us at work.

Time is the thread's own processor time, so a busy machine refuses nothing that an idle one accepts.
"""

import contextlib
import ctypes
import inspect
import logging
import sys
import threading
import weakref
from collections.abc import Iterator
from types import FrameType

from problems.clocks import thread_clock
from problems.errors import ProblemError

# In seconds.
READING = 10
SOLVING = 20  # one variant: its draw, its answers and its figures
CHECKING = 30  # for each 200 variants; running over is only a warning
EXPLAINING = 20

_TICK = 0.05
_ADVICE = "Simplify the problem: use fewer members, symbols or parts, or conditions that more draws meet."
# Stopped halfway, these would leave a module half imported, a lock held or a clean-up undone.
_UNINTERRUPTED = ("<frozen importlib", threading.__file__, logging.__file__, weakref.__file__, __file__)


class TooSlowError(ProblemError):
    """Work on a problem ran over its limit."""


class _Stop(BaseException):
    """Not an Exception, so that nothing on the way out takes it for a result and keeps it."""


@contextlib.contextmanager
def time_limit(seconds: float, doing: str, file: str = "") -> Iterator[None]:
    """Raise ProblemError if the block takes over `seconds`. `doing` is such as "checking the problem".

    Limits may nest. The block is stopped between two steps of Python, wherever it is, so it should only
    compute: store its results afterwards.
    """
    watch = _Watch(seconds)
    try:
        try:
            watch.start()
            yield
        finally:
            watch.done.set()
    except watch.stop:
        cause = f"{doing[:1].upper()}{doing[1:]} takes more than {seconds:g} s, which is the limit."
        raise TooSlowError(f"{cause} {_ADVICE}", file=file) from None


class _Watch(threading.Thread):
    """Raises its own `stop` in the thread that made it, once that has used up its time."""

    def __init__(self, seconds: float) -> None:
        super().__init__(name="time limit", daemon=True)
        self.done = threading.Event()
        self.stop: type[_Stop] = type("Stop", (_Stop,), {})
        self._watched = threading.get_ident()
        self._owner = next(frame for frame in _outward(sys._getframe(1)) if not _only_enters(frame))
        self._clock = thread_clock()
        self._deadline = self._clock() + seconds

    def run(self) -> None:
        with contextlib.suppress(OSError):  # the thread has ended, and its clock with it
            while not self.done.wait(max(self._deadline - self._clock(), _TICK)):
                if self._clock() >= self._deadline and self._may_stop() and not self.done.is_set():
                    self._deadline += 10 * _TICK  # and then again, in case something swallows it
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(
                        ctypes.c_ulong(self._watched), ctypes.py_object(self.stop)
                    )

    def _may_stop(self) -> bool:
        inner = None
        for frame in _outward(sys._current_frames().get(self._watched)):
            if frame is self._owner:
                return inner is None or inner.f_code.co_name not in ("__enter__", "__exit__")
            if frame.f_code.co_filename.startswith(_UNINTERRUPTED) or frame.f_code.co_name == "__del__":
                return False
            inner = frame
        return False


def _outward(frame: FrameType | None) -> Iterator[FrameType]:
    while frame:
        yield frame
        frame = frame.f_back


def _only_enters(frame: FrameType) -> bool:
    """Whether the frame is a context manager's, and so is off the stack while the block runs."""
    code = frame.f_code
    return bool(code.co_flags & inspect.CO_GENERATOR) or code.co_filename == contextlib.__file__
