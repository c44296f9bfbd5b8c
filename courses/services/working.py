"""Worked solutions for pages. One can take seconds to write and draw, so each process keeps the latest."""

import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache

from courses.services.errors import Refused
from problems import limits
from problems.figures import Conventions
from problems.posing import Posing
from problems.problem import Problem
from problems.variant import Variant
from solutions import Unfit, WorkedSolution, explain, fitting_methods
from solutions.rendering.html import step_html

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Numbers:
    """A variant, equal to any other that has its problem, parameters and posing."""

    problem: Problem
    parameters: str
    posing: Posing
    variant: Variant = field(compare=False)

    @classmethod
    def of(cls, variant: Variant) -> "_Numbers":
        return cls(variant.problem, json.dumps(variant.parameters, sort_keys=True), variant.posing, variant)


class Working:
    """A solution whose steps are set when they are first shown."""

    def __init__(self, solution: WorkedSolution) -> None:
        self.solution = solution
        self._set: dict[int, str] = {}

    def html(self, count: int | None = None) -> list[str]:
        """Of the first `count` steps, or of all. Raises Refused if one cannot be set."""
        indices = range(len(self.solution.steps))[:count]
        with _calmly(), limits.time_limit(limits.EXPLAINING, "setting the worked solution"):
            self._set |= {i: step_html(self.solution, i) for i in indices if i not in self._set}
        return [self._set[index] for index in indices]

    def step_of(self, key: str) -> int:
        """The number, from 1, of the step that finds a part's answer."""
        return self.solution.answers[key].step + 1

    def given_away_by(self, step: int) -> list[str]:
        """The keys of the parts whose answers can be read in the steps up to this number."""
        return [key for key, index in self.solution.first_seen.items() if index < step]


def working_for(variant: Variant, method: str, conventions: Conventions) -> Working:
    """By the usual method if none is named. Raises Refused, with the reason, if there is no such solution."""
    with _calmly():
        return _working(_Numbers.of(variant), method, conventions)


def methods_for(variant: Variant) -> tuple[str, ...]:
    with _calmly():
        return _methods(_Numbers.of(variant))


@lru_cache(maxsize=128)
def _working(numbers: _Numbers, method: str, conventions: Conventions) -> Working:
    return Working(explain(numbers.variant, method or None, conventions))


@lru_cache(maxsize=128)
def _methods(numbers: _Numbers) -> tuple[str, ...]:
    return tuple(fitting_methods(numbers.variant))


@contextmanager
def _calmly() -> Iterator[None]:
    try:
        yield
    except Unfit as reason:
        raise Refused(str(reason)) from None
    except limits.TooSlowError:
        raise Refused("This problem is too large for a worked solution.") from None
    except Exception as error:  # the page has its answers to show, whatever became of the working
        logger.exception("Could not write a worked solution")
        raise Refused("The worked solution could not be written, through a fault on our side.") from error
