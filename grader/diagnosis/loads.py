"""The loads as a student with each misconception would take them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from analysis.structure import Couple, Direction, DistributedLoad, Linear, Load, PointForce
from grader.diagnosis.directions import is_inclined, misread_directions
from grader.diagnosis.mistakes import Cause
from problems.variant import Variant

Loads = list[tuple[Load, float]]  # each with a factor
# Where a mistake can be made: all through a solution, or only in one equation, or only in a bending moment's.
Where = Literal["anywhere", "equation", "moment"]
_Instead = Iterator[tuple[str, Loads]]  # a mistake's slug, and what takes the load's place


class Misreading(NamedTuple):
    cause: Cause
    loads: Loads
    where: Where = "anywhere"


def misread_loads(variant: Variant) -> list[Misreading]:
    """Each mistake on each load that it fits; and where it fits several, on all of them, as a habit."""
    loads = variant.structure.loads
    acting = [index for index, load in enumerate(loads) if not _is_zero(load)]
    habits: dict[tuple[str, int], dict[int, Loads]] = {}
    for index in acting:
        ways: dict[str, int] = {}
        for slug, instead in _instead(variant, loads[index], alone=len(acting) == 1):
            ways[slug] = ways.get(slug, -1) + 1
            habits.setdefault((slug, ways[slug]), {})[index] = instead

    def misreading(slug: str, changed: dict[int, Loads]) -> Misreading:
        taken = [term for index in acting for term in changed.get(index, [(loads[index], 1.0)])]
        return Misreading(Cause(slug, tuple(f"load:{index}" for index in changed)), taken)

    found = []
    for (slug, _), changed in habits.items():
        found += [misreading(slug, {index: instead}) for index, instead in changed.items()]
        if len(changed) > 1 and slug not in ("missed-load", "load-sense"):
            found.append(misreading(slug, changed))
    # In a section's moment, qx² for qx²/2 is the load taken twice.
    for index in habits.get(("resultant-position", 0), ()):
        twice = misreading("resultant-position", {index: [(loads[index], 2)]})
        found.append(twice._replace(where="moment"))
    if len(acting) == 1:
        alone = Cause("missed-load", (f"load:{acting[0]}",))
        found.append(Misreading(alone, [(loads[acting[0]], 0)], "equation"))
    return found


def _is_zero(load: Load) -> bool:
    match load:
        case PointForce(force=size) | Couple(moment=size):
            return bool(size == 0)
        case DistributedLoad(intensity=Linear(start, end)):
            return bool(start == 0 and end == 0)
    return False


def _instead(variant: Variant, load: Load, alone: bool) -> _Instead:
    if not alone:
        yield "missed-load", []
    if isinstance(load, Couple):
        yield "couple-sense", [(load, -1)]
        return
    if not alone:  # or it is only the sign of every answer
        yield "load-sense", [(load, -1)]
    if isinstance(load.direction, Direction) and is_inclined(load.direction):
        yield from _inclined(load, load.direction)
    if isinstance(load, DistributedLoad):
        yield from _distributed(variant, load)
        yield from _on_a_slope(variant, load)
    elif variant.structure.kind != "truss" and load.node in variant.structure.hinges:
        yield "hinge-load", [(load, 2)]


def _inclined(load: PointForce | DistributedLoad, direction: Direction) -> _Instead:
    across, up = (replace(load, direction=Direction(*axis)) for axis in ((1, 0), (0, 1)))
    x, y = float(direction.x), float(direction.y)
    for slug, (other_x, other_y) in misread_directions(direction):
        yield slug, [(across, other_x), (up, other_y)]
    yield "full-load-on-slope", [(across, x), (up, math.copysign(1, y))]
    yield "missed-component", [(up, y)]
    yield "missed-component", [(across, x)]


def _distributed(variant: Variant, load: DistributedLoad) -> _Instead:
    run = variant.layout.run(*load.run)
    length = float(run.length)
    if load.projected and isinstance(load.direction, Direction):
        chord = run.trace(length)[0]
        length = abs(chord.real * load.direction.y - chord.imag * load.direction.x) or length
    yield "intensity-as-force", [(load, 1 / length)]
    if not isinstance(load.intensity, Linear) or run.curved:
        return
    start, end = float(load.intensity.start), float(load.intensity.end)
    falling, rising = (replace(load, intensity=Linear(*ends)) for ends in ((1.0, 0.0), (0.0, 1.0)))
    if start == end:  # the same total, with its centroid at one end or the other
        yield "resultant-position", [(falling, 4 * start), (rising, -2 * start)]
        yield "resultant-position", [(falling, -2 * start), (rising, 4 * start)]
        return
    low = min(start, end, key=abs)
    yield "triangle-area", [(falling, 2 * start - low), (rising, 2 * end - low)]
    yield "triangle-centroid", [(falling, end), (rising, start)]
    yield "triangle-centroid", [(falling, (start + end) / 2), (rising, (start + end) / 2)]
    if low == 0:
        yield "intensity-as-force", [(load, 2 / length)]


def _on_a_slope(variant: Variant, load: DistributedLoad) -> _Instead:
    run = variant.layout.run(*load.run)
    tangent = run.trace(0)[1]
    if isinstance(load.direction, Direction):
        across = float(tangent.imag * load.direction.x - tangent.real * load.direction.y)
        if run.curved or 1e-6 < abs(across) < 1 - 1e-6:
            yield "projected-length", [(replace(load, projected=not load.projected), 1)]
        if not run.curved and 1e-6 < abs(across) < 1 - 1e-6:
            square = replace(load, direction="normal", projected=False)
            yield "full-load-on-slope", [(square, math.copysign(1, across))]
    elif not run.curved and is_inclined(Direction(tangent.real, tangent.imag)):
        yield "projected-length", [(load, abs(tangent.real))]
