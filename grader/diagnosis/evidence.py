"""Which of a student's wrong answers each mistake would explain."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations, zip_longest
from typing import Any

from analysis.caching import cached_property
from grader.answers import answer_type
from grader.diagnosis.mistakes import MISTAKES, Cause
from grader.diagnosis.one_equation import OneEquation
from grader.diagnosis.slips import slips
from grader.diagnosis.solving import Prediction
from grader.following.known import Known
from grader.results import Judgement, Verdict
from grader.script import Script
from grader.tolerance import Tolerance
from problems.parts import Form, Part
from problems.quantities import Function, Ordinate
from problems.units import Kind

_ROUNDED = 0.03  # an answer within this share of its key was rounded too much
_CARRIED = 0.002  # what rounding on the way adds to that of the last figure
_PICTURES = (Form.FREE_BODY, Form.SHAPE)  # whose own markers say what is wrong
# So few values fit these that the usual tolerance will do.
_PLAIN_TO_SEE = ("sign", "wrong-side", "midspan-maximum", "corner-moment")


@dataclass(frozen=True)
class Evidence:
    """`causes` has the parts that it explains. `against` has those that would have been otherwise."""

    causes: Mapping[str, Cause]
    close: frozenset[str]  # explained to the student's last figure, and not only within the tolerance
    against: frozenset[str] = frozenset()
    whole: bool = False  # from solving the whole problem again
    indirect: frozenset[str] = frozenset()  # explained only by a mistake in one of the many equations for it


def is_nearly_right(script: Script, part: Part) -> bool:
    loose = replace(part, tolerance=max(_ROUNDED, part.tolerance or 0))
    return script.fits(loose, script.variant.answer(part))


class Examiner:
    def __init__(self, script: Script, judgements: Mapping[str, Judgement]) -> None:
        self._script, self._variant = script, script.variant
        self._accepted = {key for key, found in judgements.items() if found.verdict is Verdict.CORRECT}
        self._followed = {key for key, found in judgements.items() if found.verdict is Verdict.FOLLOW_THROUGH}
        self._missed = [
            part for part in script.parts if part.key not in self._accepted and part.form not in _PICTURES
        ]
        self._equations: dict[str, OneEquation] = {}

    def of_slips(self) -> Iterator[Evidence]:
        """One for each kind of slip, with all the parts that show it."""
        found: dict[str, dict[str, Cause]] = {}
        for part in self._missed:
            for cause in self._slips(part):
                found.setdefault(cause.slug, {}).setdefault(part.key, cause)
        yield from (Evidence(causes, frozenset(causes)) for causes in found.values())
        for one, other in combinations(self._missed, 2):
            if one.kind is other.kind and one.form is other.form and self._exchanged(one, other):
                pairs = ((one, other), (other, one))
                causes = {a.key: Cause("swapped", (f"part:{b.key}",)) for a, b in pairs}
                yield Evidence(causes, frozenset(causes))

    def of(self, prediction: Prediction) -> Evidence:
        explained: list[str] = []
        close: set[str] = set()
        indirect: set[str] = set()
        against: set[str] = set()
        for part in sorted(self._script.parts, key=lambda part: part.form is not Form.NUMBER):
            if part.form is not Form.NUMBER and part not in self._missed:
                continue
            if part.form in (Form.PLACE, Form.PLACES) and against and not explained:
                continue  # places are dear to find
            if prediction.value(part.quantity) is None:
                continue
            keys = self._fitting(part, list(self._keys(prediction, part)))
            if keys and part.key not in self._accepted:
                explained.append(part.key)
                if part.form is Form.FUNCTION or any(self._close(part, key) for key in keys):
                    close.add(part.key)
                if part.form is Form.NUMBER and not self._fits_outright(prediction, part):
                    indirect.add(part.key)
            elif not keys and part.key not in self._followed and prediction.where == "anywhere":
                against.add(part.key)
        causes = dict.fromkeys(explained, prediction.cause)
        return Evidence(causes, frozenset(close), frozenset(against), True, frozenset(indirect))

    def _fits_outright(self, prediction: Prediction, part: Part) -> bool:
        return prediction.where == "anywhere" and self._fits(part, prediction.value(part.quantity))

    def _slips(self, part: Part) -> Iterator[Cause]:
        for cause, key in slips(self._variant, part, self._script.trial.symbols):
            value = self._script.values[part.key]
            if cause.slug == "unit-scale":  # the floor of the tolerance would let any tiny answer fit
                fits = math.isclose(value, key, rel_tol=0.01) if part.form is Form.NUMBER else None
                fits = self._fits(part, key) and not self._script.is_zero(part) if fits is None else fits
            else:
                fits = self._fits(part, key) and (cause.slug in _PLAIN_TO_SEE or self._close(part, key))
            if fits:
                yield cause
        if part.key not in self._followed and is_nearly_right(self._script, part):
            yield Cause("rounding")
        yield from map(Cause, answer_type(part).slips(self._script.values[part.key], self._variant, part))

    def _exchanged(self, one: Part, other: Part) -> bool:
        answer = self._variant.answer
        return one.form is Form.NUMBER and self._fits(one, answer(other)) and self._fits(other, answer(one))

    def _keys(self, prediction: Prediction, part: Part) -> Iterator[Any]:
        bending = part.kind is Kind.MOMENT and isinstance(part.quantity, Function | Ordinate)
        if prediction.where == "anywhere":
            yield prediction.value(part.quantity)
        elif prediction.where == "moment" and not bending:
            return
        likely = prediction.where != "anywhere" or MISTAKES[prediction.cause.slug].common
        if part.key not in self._accepted | self._followed and prediction.of_loads and likely:
            if part.key not in self._equations:
                known = Known(self._variant, self._script.parts, part, self._script.values, self._accepted)
                self._equations[part.key] = OneEquation(known, part)
            yield from self._equations[part.key].keys(prediction)

    def _fitting(self, part: Part, keys: list[Any]) -> list[Any]:
        """An expression may be worked from the left on one stretch, and from the right on another."""
        if part.form is not Form.FUNCTION or part.given_as == "diagram":
            return [key for key in keys if self._fits(part, key)]
        hits = [self._script.against(part, key).hits for key in (self._variant.answer(part), *keys)]
        return keys if all(map(any, zip_longest(*hits, fillvalue=False))) or (True,) in hits else []

    def _fits(self, part: Part, key: Any) -> bool:
        if part.form is Form.NUMBER and part.tolerance is None:
            return self._tolerances[part.key].accepts(self._script.values[part.key], key)
        return self._script.fits(part, key)

    @cached_property
    def _tolerances(self) -> dict[str, Tolerance]:
        return {p.key: Tolerance.of(self._variant, p) for p in self._script.parts if p.form is Form.NUMBER}

    def _close(self, part: Part, key: Any) -> bool:
        """So near that chance is unlikely to have put it there."""
        if part.form is not Form.NUMBER or part.symbols:
            return self._fits(replace(part, tolerance=0.005), key)
        per = self._variant.units.per(part.unit)
        typed = float(f"{self._script.values[part.key] / per:.12g}")
        rounded = typed and float(f"{typed:.3g}") == typed
        last_figure = 0.5 * 10.0 ** (math.floor(math.log10(abs(typed))) - 2) if rounded else 0
        slack = last_figure + _CARRIED * abs(key / per) + self._tolerances[part.key].floor / per / 20
        return bool(abs(typed - key / per) <= slack)
