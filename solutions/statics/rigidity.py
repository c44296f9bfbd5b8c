"""Judging stability as a person does: building up rigid bodies, and tying them to the ground in turn."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from analysis.layout import Layout
from analysis.scalars import Array
from solutions.statics.bodies import spread
from solutions.statics.unknowns import leaving

Links = frozenset[int]
GROUND: Links = frozenset({-1})
_TINY = 1e-8


class Tie(NamedTuple):
    """One force or couple that can pass between two links, or a link and the ground, at a node."""

    links: tuple[int, int]
    node: str
    effect: Array  # its x, y and moment


class Joining(NamedTuple):
    """Bodies that their ties make one. If one of them is the ground, it is not listed."""

    bodies: tuple[Links, ...]
    ties: tuple[Tie, ...]
    grounded: bool


@dataclass
class Rigidity:
    joinings: list[Joining]
    loose: list[Links]  # the bodies that no simple rule ties down
    stable: bool


def judge(layout: Layout) -> Rigidity:
    ties, links = list(ties_of(layout)), range(len(layout.links))
    cuts = {(link, end) for link in links for end in (0, 1) if layout.released(link, end)}
    bodies = [*dict.fromkeys(spread(layout, link, cuts).links for link in links), GROUND]
    joinings = []
    while some := next((some for some in _neighbours(bodies, ties) if is_rigid(some, ties)), None):
        grounded = any(body >= GROUND for body in some)
        free = tuple(body for body in some if not body >= GROUND)
        joinings.append(Joining(free, tuple(tie for tie, _, _ in _between(some, ties)), grounded))
        bodies = [*(body for body in bodies if body not in some), frozenset().union(*some)]
    loose = [body for body in bodies if not body >= GROUND]
    return Rigidity(joinings, loose, not loose or is_rigid(tuple(bodies), ties))


def ties_of(layout: Layout) -> Iterator[Tie]:
    """At each node, everything is tied to the member that is most firmly joined there."""
    origin = complex(*map(float, next(iter(layout.structure.nodes.values()))))
    for node, (x, y) in layout.structure.nodes.items():
        at = (complex(float(x), float(y)) - origin) / float(layout.size)
        host, *others = sorted(layout.ends_at(node), key=lambda end: len(layout.released(*end)))
        for end in others:
            way = complex(leaving(layout, end))
            passed = {"axial": _effect(at, way), "shear": _effect(at, 1j * way), "moment": _effect(at, 0, 1)}
            freed = layout.released(*end) | layout.released(*host)
            yield from (Tie((host[0], end[0]), node, passed[key]) for key in passed if key not in freed)
        support = layout.structure.support_at(node)
        for restraint in support.restraints() if support else ():
            fx, fy, turn = map(float, restraint.axis)
            if not turn or "moment" not in layout.released(*host):
                yield Tie((host[0], -1), node, _effect(at, complex(fx, fy), turn))


def is_rigid(bodies: tuple[Links, ...], ties: list[Tie]) -> bool:
    """Whether the ties among these bodies leave them no motion against each other."""
    rows = []
    for tie, one, other in _between(bodies, ties):
        row = np.zeros((len(bodies), 3))
        row[one], row[other] = tie.effect, -tie.effect
        rows.append(row.ravel())
    needed = 3 * (len(bodies) - 1)
    return len(rows) >= needed and np.linalg.matrix_rank(np.array(rows), _TINY) == needed


def _between(bodies: tuple[Links, ...], ties: list[Tie]) -> Iterator[tuple[Tie, int, int]]:
    owners = {link: index for index, body in enumerate(bodies) for link in body}
    pins: dict[str, list[Tie]] = {}
    for tie in ties:
        one, other = (owners.get(link) for link in tie.links)
        if one is not None and other is not None and one != other:
            yield tie, one, other
        elif one is None and other is not None:
            pins.setdefault(tie.node, []).append(tie)
    for at_pin in pins.values():  # bodies that share a pin, which was given to some other body's member
        first = owners[at_pin[0].links[1]]
        yield from ((tie, first, owners[tie.links[1]]) for tie in at_pin if owners[tie.links[1]] != first)


def _neighbours(bodies: list[Links], ties: list[Tie]) -> Iterator[tuple[Links, ...]]:
    """Twos and threes of bodies that touch, those without the ground first."""
    nodes = {body: {tie.node for tie in ties if body.intersection(tie.links)} for body in bodies}
    pairs = [(a, b) for a, b in combinations(bodies, 2) if nodes[a] & nodes[b]]
    for grounded in (False, True):
        yield from (pair for pair in pairs if any(body >= GROUND for body in pair) == grounded)
        for a, b in pairs:
            later = bodies[bodies.index(b) + 1 :]
            threes = ((a, b, c) for c in later if nodes[c] & nodes[a] and nodes[c] & nodes[b])
            yield from (three for three in threes if any(body >= GROUND for body in three) == grounded)


def _effect(at: complex, force: complex, couple: float = 0) -> Array:
    return np.array([force.real, force.imag, couple + at.real * force.imag - at.imag * force.real])
