"""A web process's threads, of which only a few work at a time. The others may stand aside and wait.

Many at work would only take turns, and slow each other. The thread that finished last is used first, so the
rest start, and connect to the database, only when some are waiting.
"""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from threading import Lock
from typing import Any


class Threads(Executor):
    def __init__(self, working: int, waiting: int) -> None:
        self._all = [ThreadPoolExecutor(1, "request") for _ in range(working + waiting)]
        self._idle = list(self._all)
        self._jobs = deque[tuple[Future[Any], Callable[[], Any]]]()
        self._may_work, self._may_wait = working, waiting  # how many more
        self._lock = Lock()

    def submit(self, job: Callable[..., Any], /, *arguments: Any, **named: Any) -> Future[Any]:
        result = Future[Any]()
        with self._lock:
            self._jobs.append((result, partial(job, *arguments, **named)))
            self._hand_out()
        return result

    @contextmanager
    def standing_aside(self) -> Iterator[bool]:
        """From a job: let another work meanwhile. False if too many are waiting, and it should carry on."""
        with self._lock:
            places = min(self._may_wait, 1)
            self._may_wait -= places
            self._may_work += places
            self._hand_out()
        try:
            yield bool(places)
        finally:
            with self._lock:
                self._may_wait += places
                self._may_work -= places

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Jobs that have not begun are dropped."""
        with self._lock:
            self._may_work = -len(self._all)
        for thread in self._all:
            thread.shutdown(wait)

    def _hand_out(self) -> None:
        while self._jobs and self._may_work > 0:
            self._may_work -= 1
            thread = self._idle.pop()
            thread.submit(self._run, thread, *self._jobs.popleft())

    def _run(self, thread: ThreadPoolExecutor, result: Future[Any], job: Callable[[], Any]) -> None:
        try:
            result.set_result(job())
        except BaseException as error:
            result.set_exception(error)
        finally:
            with self._lock:
                self._may_work += 1
                self._idle.append(thread)
                self._hand_out()
