"""From seeds to variants. A seed is tried again and again until its parameters meet every condition."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, TypeVar

import numpy as np

from analysis.arithmetic import FLOATS, Arithmetic
from analysis.scalars import Array, in_groups
from problems.conditions import can_be_tested, holds
from problems.errors import ProblemError, located
from problems.schema.base import Written
from problems.schema.scope import UnknownName
from problems.seeds import randoms
from problems.variant import Variant

if TYPE_CHECKING:
    from problems.problem import Problem

T = TypeVar("T")

MAX_TRIES = 1000
_MATRIX_ENTRIES = 4_000_000  # in one batch, which bounds its memory


class Rejected(Exception):
    def __init__(self, condition: Written) -> None:
        self.condition = condition


def choose(
    problem: "Problem",
    lots: Callable[[str], Array] | None = None,
    stored: Mapping[str, Any] | None = None,
    conditions: Sequence[Written] = (),
    arithmetic: Arithmetic = FLOATS,
    symbols: Mapping[str, float] | None = None,
) -> Variant:
    """The variant with the `stored` values, or drawn by `lots`, or else the example.

    Each condition is tested as soon as it can be, so that it can guard the parameters and structure below.
    Draws are made in floats, where a symbol is its example unless `symbols` gives it a value.
    """
    values: dict[str, Any] = {}
    waiting = list(conditions)
    variant = Variant(problem, {}, arithmetic)
    for name, parameter in problem.parameters.items():
        with located(parameter.line, problem.name), _in_order(problem, name):
            if parameter.symbol and symbols:
                values[name] = np.float64(symbols[name])
            elif parameter.symbol:
                values[name] = parameter.as_symbol(name, problem.symbols.index(name), variant.scope)
            elif stored is not None and parameter.drawn:
                values[name] = parameter.restore(stored, name, variant.scope)
            else:
                drawn = lots(name) if lots and parameter.drawn else None
                values[name] = parameter.draw(drawn, variant.scope)
        variant = Variant(problem, dict(values), arithmetic)
        ready = [condition for condition in waiting if can_be_tested(condition, variant)]
        waiting = [condition for condition in waiting if condition not in ready]
        _test(ready, variant)
    _test(waiting, variant)
    return variant


@contextmanager
def _in_order(problem: "Problem", name: str) -> Iterator[None]:
    try:
        yield
    except UnknownName as error:
        if error.name == name:
            raise ProblemError(f"{name} cannot be worked out from itself.", error.line) from None
        if error.name in problem.parameters:
            cause = f"{name} uses {error.name}, which comes after it. Move {error.name} above {name}."
            raise ProblemError(cause, error.line) from None
        raise


def _test(conditions: Sequence[Written], variant: Variant) -> None:
    for condition in conditions:
        if not holds(condition, variant):
            raise Rejected(condition)


@dataclass(frozen=True)
class Batch(Generic[T]):
    """Variants that were treated alike, with what came of them."""

    seeds: Array
    outcome: T | ProblemError


class Lottery:
    """Runs `work` on the variants of many seeds, a batch at a time. `rejections` counts by condition."""

    def __init__(self, problem: "Problem") -> None:
        self._problem = problem
        self.rejections: Counter[Written] = Counter()
        self._any_met = False

    @property
    def batch_size(self) -> int:
        unknowns = 8 * len(self._problem.file.structure.nodes)
        return max(1, min(1000, _MATRIX_ENTRIES // unknowns**2))

    def run(self, seeds: Sequence[int], work: Callable[[Variant], T]) -> Iterator[Batch[T]]:
        """The batches come in no particular order."""
        for start in range(0, len(seeds), self.batch_size):
            yield from self._run(np.array(seeds[start : start + self.batch_size], dtype=np.uint64), work)

    def _run(self, seeds: Array, work: Callable[[Variant], T]) -> Iterator[Batch[T]]:
        for attempt in range(MAX_TRIES):
            rejected = []
            for group, outcome in in_groups(partial(self._try, attempt, work), seeds):
                if isinstance(outcome, Rejected):
                    self.rejections[outcome.condition] += len(group)
                    rejected.append(group)
                else:
                    self._any_met = True
                    yield Batch(group, outcome)
            if not rejected:
                return
            seeds = np.concatenate(rejected)
            if not self._any_met and self.rejections.total() >= 2 * MAX_TRIES:
                break  # no seed will do better
        condition = self.rejections.most_common(1)[0][0]
        cause = f"No variant met the conditions in {MAX_TRIES:,} tries; most broke {condition.text}."
        yield Batch(
            seeds, ProblemError(f"{cause} Widen the ranges or ease it.", condition.line, self._problem.name)
        )

    def _try(self, attempt: int, work: Callable[[Variant], T], seeds: Array) -> T | ProblemError | Rejected:
        def lots(name: str) -> Array:
            drawn = randoms(seeds, attempt, name)
            return drawn if len(seeds) > 1 else drawn[0]

        try:
            return work(choose(self._problem, lots, conditions=self._problem.file.require))
        except (ProblemError, Rejected) as stopped:
            return stopped
