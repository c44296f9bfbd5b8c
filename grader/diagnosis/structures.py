"""The structure itself as a student with each misconception would take it."""

from collections.abc import Iterator
from dataclasses import replace

from analysis.structure import UP, Direction, Stiffness, Structure, Support
from grader.diagnosis.directions import is_inclined, misread_directions
from grader.diagnosis.mistakes import Cause
from problems.quantities import EndMoment
from problems.variant import Variant

_Rebuilt = Iterator[tuple[Cause, Structure]]


def misread_structures(variant: Variant) -> _Rebuilt:
    structure = variant.structure
    for support in structure.supports:
        for slug, other in _misread_support(support):
            yield Cause(slug, (f"support:{support.node}",)), _with(structure, support, other)
    if structure.EA.runs if structure.kind == "truss" else structure.EI.runs:
        even = replace(structure, EI=Stiffness(structure.EI.default))
        yield (
            Cause("stiffness-ratio"),
            replace(even, EA=Stiffness(even.EA.default)) if even.kind == "truss" else even,
        )
    if any(isinstance(part.quantity, EndMoment) for part in variant.parts):
        for support in structure.supports:
            if support.kind in ("pin", "roller") and len(variant.layout.ends_at(support.node)) == 1:
                cause = Cause("far-end-stiffness", (f"support:{support.node}",))
                yield cause, _with(structure, support, replace(support, kind="fixed", springs={}))
    if len(structure.hinges) == 1 and structure.kind == "frame":
        yield from _without_thrust(structure)


def _misread_support(support: Support) -> Iterator[tuple[str, Support]]:
    if any(amount != 0 for amount in support.move.values()):
        yield "missed-load", replace(support, move={})
        yield "load-sense", replace(support, move={name: -amount for name, amount in support.move.items()})
    if support.directed and is_inclined(support.direction):
        for slug, components in misread_directions(support.direction):
            yield slug, replace(support, direction=Direction(*components))
        yield "support-direction", replace(support, direction=UP)


def _without_thrust(structure: Structure) -> _Rebuilt:
    """With equations for the whole alone, two pins leave one unknown over, which is then taken as zero."""
    if [support.kind for support in structure.supports] == ["pin", "pin"]:
        cause, rigid = Cause("hinge-ignored", (f"node:{structure.hinges[0]}",)), replace(structure, hinges=())
        for support in structure.supports:
            yield cause, _with(rigid, support, replace(support, kind="roller", direction=UP))


def _with(structure: Structure, old: Support, new: Support) -> Structure:
    return replace(structure, supports=tuple(new if each is old else each for each in structure.supports))
