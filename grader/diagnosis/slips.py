"""Mistakes in one answer alone. Each gives the keys that it would lead to."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from analysis.distribution import distribution_factor
from analysis.errors import StructureError
from analysis.functions.places import Place
from analysis.spans import Spans
from analysis.structure import PointForce
from grader.diagnosis.mistakes import Cause
from problems.parts import Form, Part
from problems.quantities import Curve, Extreme, Function, Ordinate, Quantity, Where, Zeros
from problems.quantities.determinacy import Classification, Degree, horizontal_degree
from problems.quantities.member_ends import DistributionFactor, EndForce
from problems.quantities.moving import MovingExtreme, MovingWhere
from problems.symbols import lengths
from problems.units import Kind
from problems.variant import Variant

Slips = Iterator[tuple[Cause, Any]]

_THOUSANDS = (1e3, 1e6)
_FACTORS = {"metric": (*_THOUSANDS, 100.0, 10.0), "US": (1e3, 12.0, 12e3, 144.0, 1728.0)}
_DEGREES = 57.29577951308232


def slips(variant: Variant, part: Part, symbols: Mapping[str, float]) -> Slips:
    key = variant.answer(part)
    if part.form in (Form.NUMBER, Form.FUNCTION):
        yield Cause("sign"), -key
        yield from ((cause, key * factor) for cause, factor in _factors(variant, part, symbols))
    match part.quantity:
        case Ordinate() as ordinate:
            yield from _at_a_section(variant, ordinate, key)
        case Function("N") as bar if part.form is Form.NUMBER:
            yield from _along_a_slope(variant, bar, key)
        case EndForce(axis, run):
            yield from _shared_at_a_hinge(variant, run[0], axis, key)
        case Extreme(which, Function() as curve):
            for x in _midspans(variant, curve):
                value = curve.function(variant).at(x, "before")
                yield Cause("midspan-maximum"), abs(value) if which == "absmax" else value
        case MovingExtreme(_, moving) if sections := moving.over_sections(variant):
            for x in _midspans(variant, sections):
                middle = replace(moving, of=Ordinate(sections, x, "before"))
                yield Cause("midspan-maximum"), replace(part.quantity, moving=middle).value(variant)
        case Where(_, along) | MovingWhere(_, along):
            yield from _of_a_place(variant, along, key)
        case Zeros(along):
            yield Cause("other-end"), tuple(_reflected(variant, along, place) for place in reversed(key))
        case DistributionFactor(run, modified):
            yield from _of_a_distribution_factor(variant, run, modified)
        case Classification() if key == "unstable" and variant.model.degree >= 0:
            yield Cause("count-for-stability"), "indeterminate" if variant.model.degree else "determinate"
        case Degree(vertical_count=True):
            yield Cause("horizontal-included"), variant.model.degree
        case Degree() if variant.structure.kind == "beam":
            yield Cause("horizontal-count"), key - horizontal_degree(variant.layout)


def _factors(variant: Variant, part: Part, symbols: Mapping[str, float]) -> Iterator[tuple[Cause, float]]:
    if symbols:
        cause, placing = Cause("power-of-length"), lengths(variant.problem.file)
        factors = [value for name, value in symbols.items() if name in placing and name not in part.angles]
    elif part.kind is Kind.RATIO:
        return
    else:
        cause, system = Cause("unit-scale"), "US" if variant.units.length in ("in", "ft") else "metric"
        factors = [*_FACTORS[system], *[_DEGREES] * (part.kind is Kind.ROTATION)]
        factors += [1e9, 1e12] * (part.kind in (Kind.DISPLACEMENT, Kind.ROTATION))
    yield from ((cause, factor**power) for factor in factors for power in (1, -1))


def _at_a_section(variant: Variant, ordinate: Ordinate, key: float) -> Slips:
    curve, x = ordinate.curve, float(ordinate.distance(variant))
    run, function = curve.line(variant), curve.function(variant)
    node = next((n for n, at in zip(run.nodes, run.distances, strict=True) if abs(at - x) < 1e-9), "")
    concerns = _acting_at(variant, node)
    if ordinate.side and 0 < x < run.length:
        yield (
            Cause("wrong-side", concerns),
            function.at(x, "after" if ordinate.side == "before" else "before"),
        )
    elif node and isinstance(curve, Function) and variant.structure.kind == "beam":
        yield from ((Cause("wrong-side", concerns), value) for value in _beyond(variant, curve, node))
    if not isinstance(curve, Function):
        return
    if curve.name == "V" and node in variant.structure.hinges:
        yield Cause("hinge-load", concerns), (function.at(x, "before") + function.at(x, "after")) / 2
    if curve.name in ("N", "V") and not run.curved:
        yield from _across_a_slope(variant, ordinate, curve)
    if curve.name == "M" and variant.structure.kind == "frame":
        for end, distance in ((run.nodes[0], 0), (run.nodes[-1], run.length)):
            if len(variant.layout.ends_at(end)) > 1 and Spans(variant.layout).is_joint(end):
                yield Cause("corner-moment", (f"node:{end}",)), key - function.at(distance, "after")


def _across_a_slope(variant: Variant, ordinate: Ordinate, curve: Function) -> Slips:
    """The force at a cut of a sloping member, resolved wrongly or not at all."""
    run = curve.line(variant)
    along, concerns = run.trace(0)[1], (f"member:{run.name}",)
    if min(abs(along.real), abs(along.imag)) < 1e-6:
        return
    x, side = ordinate.distance(variant), ordinate.side or "after"
    axial, shear = (Function(name, curve.run).function(variant).at(x, side) for name in ("N", "V"))
    force = complex(axial, -shear) * along
    up, across = (math.copysign(1, share) for share in (along.imag, along.real))
    for slug, axis in (
        ("sin-cos", complex(across * abs(along.imag), up * abs(along.real))),
        ("full-load-on-slope", complex(across, 0) if curve.name == "V" else complex(0, up)),
    ):
        yield Cause(slug, concerns), (force / axis).real if curve.name == "N" else -(force / axis).imag


def _beyond(variant: Variant, curve: Function, node: str) -> Iterator[float]:
    """A beam's value on the far side of a node at which the run ends."""
    own = {link for link, _ in curve.line(variant).steps}
    for link, end in variant.layout.ends_at(node):
        if link not in own:
            onward = variant.layout.run_along(link, end).nodes
            run = onward if node == curve.run[-1] else onward[::-1]
            function = replace(curve, run=run).function(variant)
            yield function.at(0 if run == onward else function.length, "after")


def _acting_at(variant: Variant, node: str) -> tuple[str, ...]:
    loads = [
        f"load:{i}" for i, load in enumerate(variant.structure.loads) if getattr(load, "node", "") == node
    ]
    return (*loads, *[f"support:{node}"] * bool(variant.structure.support_at(node))) if node else ()


def _along_a_slope(variant: Variant, bar: Function, key: float) -> Slips:
    """A bar's force from one of its components, divided by the wrong ratio."""
    tangent = bar.line(variant).trace(0)[1]
    across, up = abs(tangent.real), abs(tangent.imag)
    if min(across, up) > 1e-6:
        cause = Cause("sin-cos", ("member:" + "-".join(bar.run),))
        yield from ((cause, key * ratio) for ratio in (across / up, up / across))


def _shared_at_a_hinge(variant: Variant, node: str, axis: str, key: float) -> Slips:
    for index, load in enumerate(variant.structure.loads):
        if isinstance(load, PointForce) and load.node == node and node in variant.structure.hinges:
            yield (
                Cause("hinge-load", (f"load:{index}",)),
                key - load.force * getattr(load.direction, axis) / 2,
            )


def _midspans(variant: Variant, curve: Curve) -> list[float]:
    """The middle of the run, and of each stretch of it between two supports."""
    run = curve.line(variant)
    held = [
        float(at) for n, at in zip(run.nodes, run.distances, strict=True) if variant.structure.support_at(n)
    ]
    return sorted({float(run.length) / 2, *((a + b) / 2 for a, b in pairwise(held))})


def _of_a_place(variant: Variant, along: Quantity, key: Place) -> Slips:
    curve = along if isinstance(along, Curve) else along.of  # type: ignore[attr-defined]
    yield from ((Cause("midspan-maximum"), Place(x, ((x, x),))) for x in _midspans(variant, curve))
    yield Cause("other-end"), _reflected(variant, curve, key)


def _reflected(variant: Variant, curve: Curve, place: Place) -> Place:
    length = curve.line(variant).length
    return Place(length - place.at, tuple((length - end, length - start) for start, end in place.stretches))


def _of_a_distribution_factor(variant: Variant, run: tuple[str, ...], modified: bool) -> Slips:
    line = variant.layout.run(*run)
    try:
        yield Cause("far-end-stiffness"), distribution_factor(variant.layout, line, not modified)
        yield Cause("overhang-stiffness"), distribution_factor(variant.layout, line, modified, overhangs=True)
    except StructureError:
        return
