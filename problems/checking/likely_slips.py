"""What a file may say, but its author is unlikely to mean. Each would give wrong keys with no other sign."""

import re
from collections.abc import Iterator

import numpy as np

from analysis.scalars import Array, agree
from problems.errors import ProblemError
from problems.expressions.tree import Call, Expression, Name, Number, Operation, names_in, walk
from problems.files.document import Text
from problems.quantities import Reaction
from problems.quantities.reactions import COMPONENTS
from problems.schema.base import Written, expressions_in
from problems.units import Kind
from problems.variant import Variant

_Slips = Iterator[tuple[int, str]]  # lines and causes

_KINDS = {
    "EI": Kind.BENDING_STIFFNESS,
    "EA": Kind.FORCE,
    "force": Kind.FORCE,
    "moment": Kind.MOMENT,
    "distributed": Kind.FORCE_PER_LENGTH,
    "nodes": Kind.LENGTH,
}


def likely_slips(example: Variant) -> Iterator[ProblemError]:
    for find in (_in_parameters, _in_words, _in_structure, _in_questions):
        for line, cause in find(example):
            yield ProblemError(cause, line, example.problem.name)


def _in_parameters(example: Variant) -> _Slips:
    for name, parameter in example.problem.parameters.items():
        ends = re.fullmatch(r"(\d+\.?\d*) ?[-–] ?(\d+\.?\d*)", parameter.value or "")
        if ends and float(ends[1]) < float(ends[2]):
            cause = f"{ends[0]} is a subtraction, so {name} is negative."
            yield parameter.line, f"{cause} For a range, write {{from: {ends[1]}, to: {ends[2]}}}."
        if parameter.start and parameter.to:
            start, end = parameter.start.tree, parameter.to.tree
            if not isinstance(start, Number) or not isinstance(end, Number):
                continue
            if end.value < start.value:
                yield parameter.line, f"The range of {name} runs backwards. Put the smaller number in from."
            elif not parameter.step and 0 < end.value - start.value < 1:
                yield (
                    parameter.line,
                    f"{name} is always {parameter.start.text}, since step is 1 unless given.",
                )


def _in_words(example: Variant) -> _Slips:
    file = example.problem.file
    for text in filter(None, [file.text, *(ask.label for ask in file.ask)]):
        for match in re.finditer(r"(?<![\w}^{])(\{+) *(\w+) *(\}*)", text):
            if match[2] in example.values and match[3] and (len(match[1]) < 2 or len(match[3]) < 2):
                line = text.line + text.count("\n", 0, match.start())
                yield line, f"{match[0]} is printed as it stands. For the value, write {{{{ {match[2]} }}}}."


def _in_questions(example: Variant) -> _Slips:
    """Where the supports vary, a reaction that one of them lacks is a fair question."""
    written = example.problem.file.structure.supports
    for question in example.questions if example.problem.file.ask else ():
        asked = question.quantity
        if not isinstance(asked, Reaction) or asked.component not in COMPONENTS:
            continue
        support, section = example.structure.support_at(asked.node), written.get(Text(asked.node))
        if support and section and section.type not in example.values and not section.direction:
            axis = COMPONENTS.index(asked.component)
            if all(agree(restraint.axis[axis] == 0) for restraint in support.restraints()):
                cause = (
                    f"{question.key} is always 0: the {support.kind} at {asked.node} has no such reaction."
                )
                yield question.ask.line, f"{cause} Ask another, or change the support."


def _in_structure(example: Variant) -> _Slips:
    section = example.problem.file.structure
    for key, written in expressions_in(section):
        if cause := _angle(key, written) or _units(example, key, written):
            yield written.line, cause
    stiffness = "EA" if example.structure.kind == "truss" else "EI"
    yielding = any(support.springs or support.move for support in example.structure.supports)
    if yielding and not getattr(section, stiffness) and example.stable and example.model.degree:
        cause = f"With a spring or a settlement, the forces depend on {stiffness}, which is taken as 1."
        yield section.supports_line, f"{cause} Give it a value."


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
