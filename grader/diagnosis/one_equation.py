"""A mistake in a load, made in one part's own equation, with earlier answers as the student gave them."""

from collections.abc import Iterator
from typing import Any

from analysis.caching import cached_property
from analysis.freebodies import Relation
from grader.diagnosis.solving import Prediction
from grader.following.known import Known, forces_of
from problems.parts import Form, Part
from problems.quantities import Function, Reaction


class OneEquation:
    def __init__(self, known: Known, part: Part) -> None:
        self._known, self._part = known, part

    def keys(self, prediction: Prediction) -> Iterator[Any]:
        """The mistaken solution is in equilibrium too, so the student's values are departures from it."""
        known, quantity = self._known, self._part.quantity
        predicted = prediction.value(quantity)
        if self._part.form is Form.FUNCTION and isinstance(quantity, Function):
            names = [name for name, each in known.quantities.items() if isinstance(each, Reaction)]
            departures = {name: self._departure(prediction, name) for name in names}
            yield from (function for function, _ in known.from_each_side(quantity, predicted, departures))
        for relation in self._relations:
            yield predicted + relation.shift(
                {name: self._departure(prediction, name) for name in relation.weights}
            )

    def _departure(self, prediction: Prediction, name: str) -> float:
        predicted = prediction.value(self._known.quantities[name])
        return 0 if predicted is None else self._had[name] - predicted

    @cached_property
    def _had(self) -> dict[str, float]:
        known = self._known
        return {
            n: known.values[n] if n in known.values else q.value(known.variant)
            for n, q in known.quantities.items()
        }

    @cached_property
    def _relations(self) -> list[Relation]:
        targets = forces_of(self._known.variant, self._part.quantity)
        return [relation for target in targets for relation in self._known.relations(target)]
