"""A variant with no supports and only the loads on one piece of it, from which that piece is drawn."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from analysis.freebodies.pieces import Piece
from analysis.scalars import Scalar
from analysis.structure import Couple, DistributedLoad, Formula, Linear, Load
from problems.notation import show
from problems.variant import Variant


def unsupported(variant: Variant, piece: Piece) -> Variant:
    """It keeps all its nodes and members, and asks nothing, so that no section is marked."""
    structure = variant.structure
    bare = variant.with_structure(
        replace(
            structure,
            supports=(),
            releases=tuple(release for release in structure.releases if piece.holds(release.node)),
            loads=tuple(part for load in structure.loads for part in _on_piece(variant, piece, load)),
        )
    )
    bare.parts = ()
    if variant.numeric is not variant:
        bare.numeric = unsupported(variant.numeric, piece)
    return bare


def _on_piece(variant: Variant, piece: Piece, load: Load) -> Iterator[Load]:
    if not isinstance(load, DistributedLoad):
        if isinstance(load, Couple) and load.toward:
            yield from [load] * (variant.layout.end_at(load.node, load.toward)[0] in piece.links)
        elif piece.holds(load.node):
            yield load
        return
    run = variant.layout.run(*load.run)
    for held, group in groupby(range(len(run.steps)), lambda step: run.steps[step][0] in piece.links):
        steps = list(group)
        first, last = steps[0], steps[-1] + 1
        if held and len(steps) == len(run.steps):
            yield load
        elif held:
            intensity = _between(load.intensity, run.distances[first], run.distances[last], run.length)
            yield replace(load, run=run.nodes[first : last + 1], intensity=intensity)


def _between(intensity: Linear | Formula, start: Scalar, end: Scalar, length: Scalar) -> Linear | Formula:
    if isinstance(intensity, Linear):
        return Linear(intensity.at(start, length), intensity.at(end, length))
    if not float(start):
        return intensity
    text = re.sub(r"\bx\b", f"(x + {show(start)})", intensity.text, flags=re.ASCII)  # x² too
    return Formula(lambda x: intensity.function(x + start), text)
