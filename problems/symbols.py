"""What a file's symbols stand for, as far as its text shows."""

from collections.abc import Iterable

from problems.expressions.tree import Call, Expression, names_in, walk
from problems.schema.base import expression_of, expressions_in
from problems.schema.file import ProblemFile


def in_printing_order(file: ProblemFile) -> list[str]:
    """As in a product: stiffnesses first and lengths last, as in qL²."""
    structure, last = file.structure, lengths(file)
    stiffnesses = _behind(file, (value.tree for by in (structure.EI, structure.EA) for value in by.values()))
    symbols = [str(name) for name, parameter in file.parameters.items() if parameter.symbol]
    return sorted(symbols, key=lambda name: (name in last, name not in stiffnesses))


def lengths(file: ProblemFile) -> set[str]:
    """The names that place the nodes."""
    return _behind(file, (x.tree for at in file.structure.nodes.values() for x in at))


def in_degrees(file: ProblemFile) -> list[str]:
    """The symbols that are angles in degrees: by their unit, as a direction, or as in `cos(alpha * deg)`."""
    angles: list[Expression] = []
    for key, written in expressions_in(file):
        tree = written.tree
        calls = [node for node in walk(tree) if isinstance(node, Call) and node.name in ("sin", "cos", "tan")]
        angles += [call for call in calls if "deg" in names_in(call)]
        if key == "direction" and not any(isinstance(node, Call) for node in walk(tree)):
            angles.append(tree)
    names = _behind(file, angles)
    return [
        str(name) for name, each in file.parameters.items() if each.symbol and (each.unit or name in names)
    ]


def _behind(file: ProblemFile, trees: Iterable[Expression]) -> set[str]:
    """The names in the trees, and those from which they are derived."""
    names = {name for tree in trees for name in names_in(tree)}
    for name, parameter in reversed(file.parameters.items()):
        if name in names and parameter.value:
            names |= names_in(expression_of(parameter.value).tree)
    return names
