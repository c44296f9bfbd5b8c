"""The problem solved again under each misconception."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise
from analysis.scalars import VariantsDiffer
from analysis.structure import Load
from grader.diagnosis import loads
from grader.diagnosis.loads import Misreading, misread_loads
from grader.diagnosis.mistakes import Cause
from grader.diagnosis.structures import misread_structures
from problems.errors import ProblemError
from problems.quantities import Quantity, Where, Zeros
from problems.variant import Variant


@dataclass(frozen=True)
class Prediction:
    """`value` gives what the mistake makes of a quantity, or None if it cannot say."""

    cause: Cause
    value: Callable[[Quantity], Any]
    of_loads: bool = False  # so that the true structure's equations of equilibrium hold for it
    where: loads.Where = "anywhere"


def load_predictions(variant: Variant) -> list[Prediction]:
    def work() -> list[Prediction]:
        misreadings = misread_loads(variant)
        batch = _Batch(variant, misreadings)
        return [
            Prediction(m.cause, partial(batch.value, index), True, m.where)
            for index, m in enumerate(misreadings)
        ]

    return variant.remembered("load predictions", work)


def structure_predictions(variant: Variant) -> list[Prediction]:
    """Each needs a solve of its own, which is made only when it is asked for a value."""
    return variant.remembered(
        "structure predictions",
        lambda: [
            Prediction(cause, cache(partial(_value, variant.with_structure(structure))))
            for cause, structure in misread_structures(variant)
        ],
    )


class _Batch:
    """All the misreadings as the variants of one batch, in which each load has a factor for each of them."""

    def __init__(self, variant: Variant, misreadings: Sequence[Misreading]) -> None:
        self._variant, self._misreadings = variant, misreadings
        self._columns: dict[Quantity, Any] = {}
        self._singles: dict[int, Variant] = {}

    def value(self, index: int, quantity: Quantity) -> Any:
        if not quantity.under_own_loads:
            return None
        batched = quantity.curve if isinstance(quantity, Where | Zeros) else quantity
        if batched not in self._columns:
            try:
                self._columns[batched] = _value(self._together, batched)
            except VariantsDiffer:
                self._columns[batched] = None
        column = self._columns[batched]
        if column is None:
            return _value(self._single(index), quantity)
        if isinstance(column, Piecewise):
            function = column.of_variant(index)
            return quantity.of(function) if isinstance(quantity, Where | Zeros) else function
        return column[index] if np.ndim(column) else column

    @cached_property
    def _together(self) -> Variant:
        factors: dict[Load, Any] = {}
        for index, misreading in enumerate(self._misreadings):
            for load, factor in misreading.loads:
                factors.setdefault(load, np.zeros(len(self._misreadings)))[index] += factor
        return self._loaded(list(factors.items()))

    def _single(self, index: int) -> Variant:
        if index not in self._singles:
            self._singles[index] = self._loaded(self._misreadings[index].loads)
        return self._singles[index]

    def _loaded(self, terms: Sequence[tuple[Load, Any]]) -> Variant:
        scaled = tuple(load.times(factor) for load, factor in terms)
        return self._variant.with_structure(replace(self._variant.structure, loads=scaled))


def _value(variant: Variant, quantity: Quantity) -> Any:
    try:
        return quantity.value(variant) if quantity.form(variant).measured else None
    except (ProblemError, StructureError):
        return None
