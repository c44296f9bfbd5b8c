"""The entries of `parameters`."""

import math
from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PlainValidator

from analysis.scalars import Array, Scalar, agree, first, pick, shared, stack
from problems.errors import ProblemError
from problems.expressions.evaluation import CONSTANTS
from problems.expressions.tree import Number, names_in, walk
from problems.files.document import Text
from problems.schema.base import Amount, Section, Several, Word, expression_of, text_of
from problems.schema.scope import Scope
from problems.units import Unit, Units, read_unit

_MAX_STEPS = 10**9


def _unit(value: Any) -> Unit:
    text = text_of(value)
    if (unit := read_unit(text)) is None:
        raise ProblemError(
            f'"{text}" is not a unit. Write one such as mm, kN/m, kip*ft, GPa or cm^4.', text.line
        )
    return unit


WrittenUnit = Annotated[Unit, PlainValidator(_unit), "unit"]


class ParameterSection(Section):
    """Its values are in its own `unit`, if it has one."""

    short = "value"

    value: Annotated[Word, "amount"] | None = None
    start: Amount | None = Field(None, alias="from")
    to: Amount | None = None
    step: Amount | None = None
    choices: Several[Annotated[Word, "choice"]] | None = None
    symbol: bool = False
    example: Annotated[Word, "choice"] | None = None
    unit: WrittenUnit | None = None

    @classmethod
    def expand(cls, short: Any) -> dict[str, Any]:
        if isinstance(short, list):
            raise ProblemError("To draw from a list, write {choices: [...]}.", getattr(short, "line", None))
        return {"value": short}

    def model_post_init(self, context: Any) -> None:
        forms = [self.symbol, self.value, self.choices, self.start or self.to or self.step]
        if sum(map(bool, forms)) != 1 or (forms[-1] and not (self.start and self.to)):
            raise ProblemError(
                "A parameter needs one of: from, to and step; choices; symbol; or a value.", self.line
            )
        if self.value and self.example:
            raise ProblemError("A fixed or derived parameter takes no example.", self.line)
        if self.symbol and self.unit and self.unit.name != "°":
            raise ProblemError("A symbol has no unit.", self.line)

    @property
    def drawn(self) -> bool:
        return self.value is None and not self.symbol

    def as_symbol(self, name: str, rank: int, scope: Scope) -> Scalar:
        """`rank` is its place in a printed product."""
        # With no example, a value that is unlikely to equal another or a round number.
        example = (
            scope.number(expression_of(self.example))
            if self.example
            else 1 + np.sqrt(2 + len(scope.values)) / 3
        )
        if np.ndim(example) or agree(example <= 0):
            raise ProblemError(
                "A symbol is positive, so its example must be a fixed, positive number.", self.line
            )
        return scope.arithmetic.symbol(name, float(example), rank)

    def draw(self, randoms: Array | None, scope: Scope) -> Scalar | str:
        """The value for each of `randoms`, or without them, in the example variant."""
        if text := self.value or (self.example if randoms is None else None):
            return _word_or_number(text, scope) if self.choices else scope.number(expression_of(text))
        randoms = np.uint64(0) if randoms is None else randoms  # type: ignore[assignment]
        if not self.choices:
            return self._from_range(randoms, scope)
        options = [_word_or_number(choice, scope) for choice in self.choices]
        index = _below(randoms, len(options))
        if any(isinstance(option, str) for option in options):
            return options[int(shared(index))]
        return pick(stack(options), index)

    def restore(self, stored: Mapping[str, Any], name: str, scope: Scope) -> Scalar | str:
        """The value that was drawn for a stored variant."""
        if name not in stored:
            raise ProblemError(f"The variant has no value for {name}.")
        if isinstance(value := stored[name], str):
            return value
        if scope.arithmetic.exact:  # a choice such as sqrt(2) was stored as a float
            for text in filter(None, [*(self.choices or ()), self.example]):
                choice = _word_or_number(text, scope)
                if not isinstance(choice, str) and math.isclose(choice, value, rel_tol=1e-13):
                    return choice
        return scope.arithmetic.number(value)

    def converted(self, value: Scalar | str, units: Units) -> Scalar | str:
        """The value in the file's units. Angles stay as they are, since directions are in degrees."""
        if self.unit is None or self.unit.name == "°" or isinstance(value, str):
            return value
        return value * units.per(self.unit)

    def _from_range(self, randoms: Any, scope: Scope) -> Scalar:
        assert self.start
        assert self.to
        start, end = scope.number(self.start), scope.number(self.to)
        step = scope.number(self.step) if self.step else 1
        if agree(step <= 0):
            raise ProblemError("The step must be greater than zero.", self.line)
        steps = np.floor((end - start) / step + 1e-9)
        if agree(steps < 0):
            raise ProblemError(f"The range from {first(start):g} to {first(end):g} is empty.", self.line)
        if agree(steps > _MAX_STEPS):
            raise ProblemError(f"A range may have at most {_MAX_STEPS:,} steps.", self.line)
        # Rounding to a billionth of the step keeps 0.1 + 0.2 at 0.3.
        grid = 10.0 ** np.clip(np.ceil(8.5 - np.log10(step)), 0, 22)
        return np.rint((start + _below(randoms, steps + 1) * step) * grid) / grid + 0.0


def _below(randoms: Any, count: Scalar) -> Array:
    return np.asarray(randoms % np.asarray(count).astype(np.uint64)).astype(int)


def _word_or_number(text: Text, scope: Scope) -> Scalar | str:
    """A choice is a word, such as `pin` or `A-C`, if it has no number and no known name in it."""
    written = expression_of(text)
    known = names_in(written.tree) & {*scope.values, *CONSTANTS}
    if not known and not any(isinstance(node, Number) for node in walk(written.tree)):
        return str(text)
    return scope.word(text) if scope.word(text) != text else scope.number(written)
