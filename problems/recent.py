"""The variants that a process used last, with all that it has worked out of them."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from problems.posing import Posing
from problems.problem import Problem
from problems.variant import Variant


class RecentVariants:
    """A problem in symbols has few variants, which are slow to solve, so the others do not push them out."""

    def __init__(self) -> None:
        self.hold(in_symbols=56, in_numbers=16)

    def hold(self, in_symbols: int, in_numbers: int) -> None:
        """Start afresh. Once marked, a variant takes about 0.4 MB, and a process should stay under 200."""
        self._in_symbols, self._in_numbers = (lru_cache(size)(_variant) for size in (in_symbols, in_numbers))

    def get(self, problem: Problem, parameters: Mapping[str, Any], posing: Posing) -> Variant:
        held = self._in_symbols if problem.symbols else self._in_numbers
        return held(problem, json.dumps(parameters), posing)


def _variant(problem: Problem, parameters: str, posing: Posing) -> Variant:
    return problem.variant_with(json.loads(parameters)).posed(posing)


recent = RecentVariants()
