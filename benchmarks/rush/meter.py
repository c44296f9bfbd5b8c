"""Each process's peak memory, and the processor time that each kind of process uses."""

import threading
from collections import Counter
from contextlib import suppress
from typing import Self

import psutil

from benchmarks.machine import pace
from benchmarks.stack.site import Site

GENERATOR = "load generator"


class Meter(threading.Thread):
    """It samples every two seconds. Resident size counts shared pages in full, in each process."""

    def __init__(self, site: Site) -> None:
        super().__init__(daemon=True)
        self._site, self._done, self._sampling = site, threading.Event(), threading.Lock()
        self._used: dict[tuple[str, int], float] = {}
        self.peaks: dict[str, float] = {}  # MB of the largest process of each kind
        self.paces: list[float] = []

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self.join()

    def run(self) -> None:
        while not self._done.wait(2):
            self.seconds()
            self.paces.append(pace())

    def seconds(self) -> Counter[str]:
        """Of processor time so far."""
        with self._sampling:
            self._sample(GENERATOR, psutil.Process())
            names = {pid: service.name for service in self._site.services if (pid := service.pid)}
            for process in psutil.process_iter():  # once, as each call of `children` would read them all
                with suppress(psutil.Error):
                    if name := names.get(process.pid) or names.get(process.ppid()):
                        self._sample(name, process)
            totals = Counter[str]()
            for (name, _), used in self._used.items():
                totals[name] += used
            return totals

    def _sample(self, name: str, process: psutil.Process) -> None:
        with suppress(psutil.Error):
            self._used[name, process.pid] = sum(process.cpu_times()[:2])
            self.peaks[name] = max(self.peaks.get(name, 0), process.memory_info().rss / 1e6)
