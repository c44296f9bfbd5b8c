"""A cause in words for the student."""

import numpy as np

from analysis.structure import Couple, DistributedLoad, Linear, Load, PointForce
from grader.diagnosis.mistakes import MISTAKES, Cause
from grader.results import Hint
from problems.notation import show
from problems.parts import Form
from problems.quantities.wording import listed, pair_name, uncapitalised
from problems.units import Kind
from problems.variant import Variant


def subject_of(variant: Variant, concern: str) -> str:
    """A load or support in words that hold for any variant, or nothing for any other concern."""
    kind, _, name = concern.partition(":")
    if kind == "load" and int(name) < len(variant.structure.loads):
        return _load(variant, variant.structure.loads[int(name)], sized=False)
    return _name(variant, concern) if kind == "support" else ""


def hint_of(variant: Variant, cause: Cause) -> Hint:
    names = listed([_name(variant, concern) for concern in cause.concerns], "or" if cause.either else "and")
    drawn = tuple(concern for concern in cause.concerns if not concern.startswith("part:"))
    return Hint(MISTAKES[cause.slug].advice.format(it=names), cause.slug, drawn)


def _name(variant: Variant, concern: str) -> str:
    kind, _, name = concern.partition(":")
    if kind == "load":
        return _load(variant, variant.structure.loads[int(name)])
    if kind == "part":
        return next(uncapitalised(part.description) for part in variant.parts if part.key == name)
    if kind == "member":
        return f"the slope of {pair_name(*name.split('-'))}"
    if kind == "node":
        return f"the {'hinge' if name in variant.structure.hinges else 'corner'}{_at(name)}"
    support = variant.structure.support_at(name)
    return f"the {'settlement' if support and support.move else 'support'}{_at(name)}"


def _load(variant: Variant, load: Load, sized: bool = True) -> str:
    def size(value: float, kind: Kind) -> str:
        return _size(variant, value, kind) if sized else ""

    if not isinstance(load, DistributedLoad):
        if isinstance(load, Couple):
            return f"the {size(load.moment, Kind.MOMENT)}couple{_at(load.node)}"
        return f"the {size(load.force, Kind.FORCE) or _way(load)}force{_at(load.node)}"
    ends = load.run[0], load.run[-1]
    where = "" if any(node.startswith("_") for node in ends) else f" on {pair_name(*ends)}"
    if not isinstance(load.intensity, Linear):
        return f"the distributed load{where}"
    start, end = load.intensity.start, load.intensity.end
    if start == end:
        return f"the {size(start, Kind.FORCE_PER_LENGTH)}uniform load{where}"
    return f"the {'triangular' if start == 0 or end == 0 else 'trapezoidal'} load{where}"


def _way(load: PointForce) -> str:
    return "vertical " if load.direction.x == 0 else "horizontal " if load.direction.y == 0 else "inclined "


def _at(node: str) -> str:
    return "" if node.startswith("_") else f" at {node}"


def _size(variant: Variant, size: float, kind: Kind) -> str:
    """Left out where it is also an answer."""
    keys = [abs(float(variant.answer(part))) for part in variant.parts if part.form is Form.NUMBER]
    if variant.problem.symbols or np.isclose(keys, abs(float(size)), rtol=0.01).any():
        return ""
    return show(abs(size), variant.units.of(kind).name) + " "
