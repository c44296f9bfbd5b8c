"""The size that the editor starts at, from the loads and the lengths alone.

With symbols, a drag gives fractions of a `term` such as qL², whose value at the examples is `worth`.
"""

import math
from typing import Any

from analysis.runs import Run
from analysis.scalars import Scalar, has_symbols
from analysis.structure import Couple, DistributedLoad
from problems.figures.scene import magnitude
from problems.notation import show
from problems.parts import Part
from problems.units import Kind
from problems.variant import Variant

_LEVERS = {"beam": 0.25, "truss": 0.25, "frame": 0.6}  # a typical moment's arm, as a share of the size


def value_scale(variant: Variant, part: Part, run: Run) -> dict[str, Any]:
    length = _length(variant, run)
    if part.kind in (Kind.FORCE, Kind.MOMENT) and (loads := _loads(variant, length)):
        force, term = sum(share for share, _ in loads), max(loads, key=lambda load: load[0])[1]
    else:
        force, term = 1.0, 1
    if part.kind in (Kind.MOMENT, Kind.LENGTH):
        force, term = force * _arm(variant), term * length
    return {"reach": force / variant.units.per(part.unit), **_term(term)}


def length_scale(variant: Variant, run: Run) -> dict[str, Any]:
    return _term(_length(variant, run))


def _arm(variant: Variant) -> float:
    return _LEVERS[variant.structure.kind] * float(variant.layout.size)


def _length(variant: Variant, run: Run) -> Scalar:
    """L, for a run of L + a or of 3L/2."""
    plain = [d for d in run.distances if has_symbols(d) and " " not in d.written()]
    return _bare(variant, plain[-1] if plain else run.length)


def _loads(variant: Variant, length: Scalar) -> list[tuple[float, Scalar]]:
    """Each as a force: roughly its size, and its symbols."""
    found = []
    for load in variant.structure.loads:
        if isinstance(load, DistributedLoad):
            span = variant.layout.run(*load.run).length
            samples = [load.intensity.at(span * eighths / 8, span) for eighths in (1, 4, 7)]
            most = max(samples, key=lambda value: abs(float(value)))
            found.append((abs(float(most * span)) / 2, _bare(variant, most) * length))
        elif isinstance(load, Couple):
            found.append((abs(float(load.moment)) / _arm(variant), _bare(variant, load.moment) / length))
        else:
            found.append((abs(float(load.force)), _bare(variant, load.force)))
    return [load for load in found if load[0]]


def _bare(variant: Variant, value: Scalar) -> Scalar:
    """Its symbols' powers, without a coefficient or an angle. A sum stays whole."""
    if not has_symbols(value):
        return 1
    if " " in value.written():
        return magnitude(value)
    ones, product = dict.fromkeys(value.examples, 1.0), 1
    for name in ones.keys() - set(variant.problem.angles):
        product *= variant.scope.values[name] ** round(math.log2(value.at(ones | {name: 2}) / value.at(ones)))
    return product


def _term(term: Scalar) -> dict[str, Any]:
    worth = float(term)
    if not has_symbols(term):
        return {"term": "", "worth": 1}
    text = show(term)
    return {"term": f"({text})" if " " in text or "/" in text else text, "worth": worth}
