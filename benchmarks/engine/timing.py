"""Timing in turns, so that a machine that slows down or speeds up does so for all."""

import gc
from collections.abc import Callable, Mapping
from statistics import median

_TURN = 0.1  # seconds, within which quick work is repeated


def in_turns(
    works: Mapping[str, Callable[[], object]], rounds: int, clock: Callable[[], float]
) -> dict[str, float]:
    """The seconds that each work takes: the median over the rounds, after one more to warm up."""
    times: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(1 + rounds):
        for name, work in works.items():
            times[name].append(_turn(work, clock))
    return {name: median(seconds[1:]) for name, seconds in times.items()}


def _turn(work: Callable[[], object], clock: Callable[[], float]) -> float:
    gc.collect()  # so that none pays for another's garbage
    start, repeats = clock(), 0
    while (elapsed := clock() - start) < _TURN:
        work()
        repeats += 1
    return elapsed / repeats
