"""Holds the example variant to the file's `expect`."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from analysis.scalars import Scalar, floats, has_symbols, is_exact
from problems.errors import ProblemError
from problems.files.document import Text
from problems.notation import show
from problems.parts import Described, Form
from problems.schema.base import Written, keyword
from problems.variant import Variant

SHARE = 0.01
_NUDGES = np.array([1, 1.03, 0.96])
_ROUNDING = 1e-9  # of the scale, for an expected zero


def unmet_expectations(example: Variant, expect: Mapping[Written, Any]) -> Iterator[ProblemError]:
    for key, expected in expect.items():
        try:
            with example.about(key):
                _hold(example, key, expected)
        except ProblemError as error:
            yield error


def _hold(example: Variant, key: Written, expected: Written | list[Written]) -> None:
    quantity = example.quantity(key)
    form, value = quantity.form(example), quantity.value(example)
    if form is Form.FUNCTION:
        raise ProblemError(f"{key.text} is a function. Expect its value at a place, or its max or min.")
    if isinstance(value, Described):
        raise ProblemError(f"{key.text} is a drawing, which cannot be expected.")
    if form is Form.PLACES:
        found, wanted = [place.at for place in value], sorted(_numbers(example, expected), key=float)
    elif isinstance(expected, list):
        raise ProblemError(f"{key.text} has one value, not a list.")
    elif form is Form.CHOICE:
        if keyword(Text(expected.text, expected.line), quantity.choices, f"a {key.text}") != value:
            raise ProblemError(f"{key.text} is {value}, but {expected.text} is expected.")
        return
    else:
        found, wanted = [value.at if form is Form.PLACE else value], _numbers(example, expected)
    share, floor = SHARE * (form is not Form.COUNT), _ROUNDING * quantity.scale(example)
    if len(found) != len(wanted) or not all(
        _near(a, b, share, floor) for a, b in zip(found, wanted, strict=True)
    ):
        cause = f"{key.text} is {_listed(found)}, but {_listed(wanted)} is expected."
        if any(map(has_symbols, found)) and not any(map(has_symbols, wanted)):
            cause += " With symbols, expect a formula."
        elif any(part.quantity == quantity and example.units.per(part.unit) != 1 for part in example.parts):
            cause += f" Under expect it is in {example.units.of(quantity.kind).name}, whatever is asked."
        raise ProblemError(cause)


def _numbers(example: Variant, expected: Written | list[Written]) -> list[Scalar]:
    values = expected if isinstance(expected, list) else [expected]
    return [example.scope.number(value) for value in values if value.text.lower() != "none"]


def _near(found: Scalar, wanted: Scalar, share: float, floor: float) -> bool:
    """With symbols, at their examples and at other values nearby, so that no coincidence passes."""
    a, b = floats(found), floats(wanted)
    if is_exact(found) and is_exact(wanted):
        examples = found.examples | wanted.examples
        near = {name: examples[name] * _NUDGES ** np.sqrt(2 + i) for i, name in enumerate(sorted(examples))}
        a, b = floats(found.at(near)), floats(wanted.at(near))
    return bool(np.all(np.abs(a - b) <= np.maximum(share * np.maximum(np.abs(a), np.abs(b)), floor)))


def _listed(values: list[Any]) -> str:
    return ", ".join(show(value) for value in values) or "none"
