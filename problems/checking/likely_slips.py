"""What a file may say, but its author is unlikely to mean. Each would give wrong keys with no other sign."""

from collections.abc import Iterator

import numpy as np

from analysis.scalars import Array
from problems.errors import ProblemError
from problems.expressions.tree import Call, Expression, Name, Number, Operation, names_in, walk
from problems.schema.base import Written, expressions_in
from problems.units import Kind
from problems.variant import Variant

_KINDS = {
    "EI": Kind.BENDING_STIFFNESS,
    "EA": Kind.FORCE,
    "force": Kind.FORCE,
    "moment": Kind.MOMENT,
    "distributed": Kind.FORCE_PER_LENGTH,
    "nodes": Kind.LENGTH,
}


def likely_slips(example: Variant) -> Iterator[ProblemError]:
    section, name = example.problem.file.structure, example.problem.name
    for key, written in expressions_in(section):
        if cause := _angle(key, written) or _units(example, key, written):
            yield ProblemError(cause, written.line, name)
    stiffness = "EA" if example.structure.kind == "truss" else "EI"
    yielding = any(support.springs or support.move for support in example.structure.supports)
    if yielding and not getattr(section, stiffness) and example.stable and example.model.degree:
        yield ProblemError(
            f"With a spring or a settlement, the forces depend on {stiffness}, which is taken as 1. "
            "Give it a value.",
            section.supports_line,
            name,
        )


def _angle(key: str, written: Written) -> str:
    top, calls = written.tree, [node for node in walk(written.tree) if isinstance(node, Call)]
    in_radians = isinstance(top, Operation) and top.operator in ("*", "neg") and "deg" in names_in(top)
    if key == "direction" and in_radians and not calls:
        return f"A direction is in degrees already, so {written.text} is a very small angle. Leave out deg."
    return ""


def _units(example: Variant, key: str, written: Written) -> str:
    parameters = example.problem.parameters
    names = sorted(names_in(written.tree) & parameters.keys())
    bare = [name for name in names if parameters[name].unit is None]
    if key not in _KINDS or len(bare) == len(names):
        return ""
    powers = _powers(example, written.tree)
    if powers is None or tuple(powers) == _KINDS[key].powers:
        return ""
    if bare and key in ("EI", "EA"):
        return (
            f"In {written.text}, {bare[0]} has no unit, so it is taken to be in the file's own. Give it one."
        )
    return "" if bare else f"By its parameters' units, {written.text} is not a {_KINDS[key].noun}."


def _powers(example: Variant, node: Expression) -> Array | None:
    """Of a product, in which a parameter with no unit counts as a pure number."""
    match node:
        case Number():
            return np.zeros(3)
        case Name(name):
            parameter = example.problem.parameters.get(name)
            return np.array(parameter.unit.powers if parameter and parameter.unit else (0, 0, 0))
        case Operation("neg", (operand,)):
            return _powers(example, operand)
        case Operation("^", (base, Number(power))):
            return None if (found := _powers(example, base)) is None else found * float(power)
        case Operation("*" | "/" as operator, (left, right)):
            a, b = _powers(example, left), _powers(example, right)
            return None if a is None or b is None else a + b if operator == "*" else a - b
    return None
