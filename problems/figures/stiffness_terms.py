"""A stiffness as the file gave it: a multiple such as 2EI, perhaps of parameters with units of their own."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from analysis.scalars import Scalar, has_symbols
from problems.expressions.tree import Expression, Name, Operation
from problems.notation import show
from problems.schema.base import Written, expression_of
from problems.units import Kind
from problems.variant import Variant

KINDS = {"EI": Kind.BENDING_STIFFNESS, "EA": Kind.FORCE}


class Term(NamedTuple):
    """`factors` are the parameters in `text` whose values the reader needs."""

    text: str
    factors: tuple[str, ...] = ()


def term_for(variant: Variant, name: str, value: Scalar) -> Term | None:
    """None where only the number will do."""
    if has_symbols(value):
        return Term(show(value)) if name in show(value) or name[::-1] in show(value) else None
    written: list[Written] = list(getattr(variant.problem.file.structure, name).values())
    for tree in (w.tree for w in written if math.isclose(variant.scope.number(w), value, rel_tol=1e-12)):
        units = {factor: variant.problem.parameters[factor].unit for factor in _factors(variant, tree)}
        powers = [unit.powers for unit in units.values() if unit]
        if tuple(map(sum, zip(*powers, strict=True))) == KINDS[name].powers:
            factors = tuple(sorted(units, key=lambda factor: not factor.startswith("E")))
            product = math.prod(float(variant.scope.values[factor]) for factor in factors)
            joint = "" if re.fullmatch(r"\w( \w)*(\d+|_\w+)?", " ".join(factors)) else "·"
            return Term(_times(float(value) / product, joint.join(factors)), factors)
    return Term(_times(value, name)) if variant.relative(name) else None


def _times(number: Scalar, letters: str) -> str:
    """2EI, 1.5EI, and 4EI/3 rather than a decimal that never ends."""
    for divisor in 1, 3, 7, 9:
        top = show(float(number) * divisor)
        if top == show(float(number) * divisor, figures=4):
            return top * (top != "1") + letters + f"/{divisor}" * (divisor > 1)
    return show(number) + letters


def _factors(variant: Variant, tree: Expression) -> Iterator[str]:
    """The parameters with a unit that multiply the whole expression."""
    if isinstance(tree, Operation) and tree.operator in ("*", "/"):
        for argument in tree.arguments[: 2 if tree.operator == "*" else 1]:
            yield from _factors(variant, argument)
    elif isinstance(tree, Name) and (parameter := variant.problem.parameters.get(tree.name)):
        if parameter.unit:
            yield tree.name
        elif parameter.value:
            yield from _factors(variant, expression_of(parameter.value).tree)
