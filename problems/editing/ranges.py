"""Make a range: a number becomes a parameter that is drawn about it, and is that number in the example."""

import math
from decimal import Decimal

from problems.editing import edits
from problems.editing.data import get, with_value
from problems.editing.fields import Field
from problems.editing.items import Editable, Item
from problems.editing.rounding import number_in, range_about, written
from problems.editing.sections import SECTIONS
from problems.editing.skeleton import coordinates
from problems.editing.writing import inline
from problems.errors import ProblemError
from problems.lottery import choose
from problems.problem import read_problem

_SHARES = (1 / 3, 1 / 8, 1 / 24)  # of the number, to each side: the first that the problem bears


def make_range(source: str, section: str, index: int, name: str) -> tuple[str, str]:
    """The new text, and the parameter's name. Nodes that are level or plumb with one that moves stay so."""
    editable = Editable(source)
    item = editable.item(section, index)
    field = edits.form_of(editable, item).field(name)
    if not field.names or not (number := number_in(item.values[name])):
        raise ProblemError("Only a plain number other than zero can become a range.")
    low, high = _room(editable, item, field, number)
    if section == "parameters":
        parameter, size = str(item.key), number
    else:
        farthest = section == "nodes" and name == "x" and high == math.inf
        parameter, size = editable.places.unused(("L",) * farthest + field.names), abs(number)
    before, cause = _joints(source), "there is no room between the nodes beside it."
    for share in _SHARES:
        if values := range_about(size, share, (low, high) if size == number else (-high, -low)):
            text = _with_range(editable, item, field, parameter, values | {"example": written(size)})
            if isinstance(before, str) or not (cause := _fault(text, parameter, before)):
                return text, parameter
    raise ProblemError(f"This number cannot vary by itself: {cause}")


def _room(editable: Editable, item: Item, field: Field, number: Decimal) -> tuple[float, float]:
    """An angle keeps its quadrant. A node goes under halfway to the next, which may come to move too."""
    value = float(number)
    if field.name == "direction":
        quadrant = value // 90 * 90 if value % 90 else -math.inf
        return max(value - 21, quadrant), min(value + 21, quadrant + 90 if value % 90 else math.inf)
    if item.section.name != "nodes":
        return -math.inf, math.inf
    try:
        others = coordinates(editable.data, "xy".index(field.name)).values()
    except ProblemError as error:
        raise ProblemError(f"Correct the nodes and parameters first: {error.cause}") from None
    below = [max(places) for places in others if places[0] < value]
    above = [min(places) for places in others if places[0] > value]
    if editable.places.type != "beam":  # there, nodes that already pass it are at another level
        below, above = [x for x in below if x < value], [x for x in above if x > value]
    return (value + max(below, default=-math.inf)) / 2, (value + min(above, default=math.inf)) / 2


def _with_range(editable: Editable, item: Item, field: Field, parameter: str, values: dict[str, str]) -> str:
    source, section = editable.file.text, item.section.name
    if section == "parameters":
        return edits.change(
            edits.change_kind(source, section, item.index, "range"), section, item.index, values
        )
    number = number_in(item.values[field.name])
    alike = editable.items(SECTIONS["nodes"]) if section == "nodes" else [item]
    for each in alike:
        if number_in(each.values.get(field.name, "")) == number:
            source = edits.change(source, section, each.index, {field.name: "-" * (number < 0) + parameter})
    return edits.add(source, "parameters", "range", {"name": parameter, **values})


def _fault(source: str, parameter: str, joints: set[frozenset[str]]) -> str:
    """What goes wrong at an end of the parameter's range, if anything."""
    data = Editable(source).data
    for end in ("from", "to"):
        value = get(data, ("parameters", parameter, end))
        found = _joints(inline(with_value(data, ("parameters", parameter, "example"), value), True))
        if found != joints:
            why = found if isinstance(found, str) else "A node would leave the member that it lies on."
            return f"at {value} the problem fails. {why}"
    return ""


def _joints(source: str) -> set[frozenset[str]] | str:
    """Which nodes are joined in the example, or else why its questions have no answers."""
    try:
        example = choose(read_problem(source))
        for question in example.questions:
            example.answer(question)
        return {frozenset((link.start, link.end)) for link in example.layout.links}
    except ProblemError as error:
        return error.cause
