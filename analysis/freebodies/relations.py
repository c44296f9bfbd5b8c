"""How one force follows from others, by one equation of equilibrium of one free body.

The true forces satisfy every such equation, and the loads are the same whatever values the forces are
given. So the loads drop out, and a relation links departures from the true values.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from analysis.freebodies.bodies import FreeBodies, FreeBody
from analysis.freebodies.forces import Axis, Cut, Force, Site, carried_at, free_cuts, position
from analysis.layout import Layout
from analysis.scalars import Array

_ZERO = 1e-8
_FORCE_SUMS = np.eye(3)[:2]
_COUPLE = np.eye(3)[2:]
_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


@dataclass(frozen=True)
class Relation:
    """`weights` says how far the target moves for each unit that a given force moves."""

    body: frozenset[str]  # its nodes; none for a length within one member
    weights: Mapping[str, float]

    def shift(self, departures: Mapping[str, float]) -> float:
        return sum(weight * departures[name] for name, weight in self.weights.items())


class _Terms(NamedTuple):
    """The independent forces at a site. `effects` has each one's terms in ΣFx, ΣFy and ΣM."""

    names: list[str | None]  # None where it is not given
    effects: Array


def relations(layout: Layout, target: Force, given: Mapping[str, Sequence[Force]]) -> list[Relation]:
    """The distinct ways to find `target` from some of `given`, in which one name may act at several sites.

    A reaction that is not given keeps its true value. Any other such force must drop out of the equation.
    """
    if 0 not in _measured((target.axis,), tuple(carried_at(layout, target.site)))[0]:
        return []  # it is zero by the nature of its support or hinge
    named: dict[Site, list[tuple[str | None, Axis]]] = {}
    for name, forces in given.items():
        for force in forces:
            named.setdefault(force.site, []).append((name, force.axis))
    cuts = [site for site in (target.site, *named) if isinstance(site, Cut)]
    origin = position(layout, target.site)
    at_target = terms_at(layout, target.site, [(None, target.axis), *named.get(target.site, [])], origin)
    at_site: dict[Site, _Terms] = {}
    found: dict[tuple[tuple[str, str], ...], Relation] = {}
    for body in FreeBodies(layout, cuts + free_cuts(layout)).showing(target.site):
        others = [site for site, _ in body.boundary[1:]]
        at_site |= {s: terms_at(layout, s, named.get(s, []), origin) for s in others if s not in at_site}
        for weights in _solve(body, [at_target, *(at_site[site] for site in others)]):
            identity = tuple(sorted((name, f"{weight:.7g}") for name, weight in weights.items()))
            found.setdefault(identity, Relation(body.nodes, weights))
    return list(found.values())


def _solve(body: FreeBody, terms: list[_Terms]) -> Iterator[dict[str, float]]:
    """The weights from each equation in which the first force is the only unknown."""
    names = [name for site in terms for name in site.names]
    if not any(names):
        return
    sides = list(zip(body.boundary, terms, strict=True))
    effects = np.concatenate([sign * at.effects for (_, sign), at in sides])
    unknown = np.array(
        [name is None and isinstance(site, Cut) for (site, _), at in sides for name in at.names]
    )
    unknown[0] = False
    lines = effects / np.linalg.norm(effects, axis=1, keepdims=True)
    equations = _equations(lines[1:])
    present = np.abs(equations @ lines.T) > _ZERO
    usable = present[:, 0] & ~present[:, unknown].any(axis=1)
    for coefficients in ((equations @ effects.T) * present)[usable]:
        weights: dict[str, float] = {}
        for name, weight in zip(names, (-coefficients / coefficients[0]).tolist(), strict=True):
            if name is not None and weight:
                weights[name] = weights.get(name, 0) + weight
        if weights:
            yield weights


def _equations(lines: Array) -> Array:
    """ΣFx, ΣFy, and each sum that leaves two forces out: moments where they meet, or forces across them."""
    lines = np.concatenate([lines, _COUPLE])
    one, other = (lines[indices] for indices in _pairs(len(lines)))
    crossed = one[:, _NEXT] * other[:, _LAST] - one[:, _LAST] * other[:, _NEXT]  # np.cross is far slower
    sums = np.concatenate([_FORCE_SUMS, crossed])
    sizes = np.sqrt((sums * sums).sum(axis=1))
    return np.asarray(sums[sizes > _ZERO] / sizes[sizes > _ZERO, None])


@cache
def _pairs(count: int) -> tuple[Array, ...]:
    return np.triu_indices(count, 1)


def terms_at(layout: Layout, site: Site, named: list[tuple[str | None, Axis]], origin: complex) -> _Terms:
    """Describe all that the site carries: by the named forces as far as they go, and then by its own axes."""
    chosen, effects = _measured(tuple(axis for _, axis in named), tuple(carried_at(layout, site)))
    arm, size = position(layout, site) - origin, float(layout.size)
    about_origin = np.array([[1, 0, -arm.imag / size], [0, 1, arm.real / size], [0, 0, 1 / size]])
    return _Terms([named[i][0] if i < len(named) else None for i in chosen], effects @ about_origin)


@lru_cache(maxsize=4096)
def _measured(named: tuple[Axis, ...], own: tuple[Axis, ...]) -> tuple[list[int], Array]:
    """Which of these axes are independent, and for a unit along each, the forces and the couple."""
    span, candidates = _span(list(own)), [*named, *own]
    chosen = _independent(candidates, span)
    measured = np.array([candidates[i] for i in chosen]).reshape(-1, 3) @ span.T
    return chosen, np.linalg.solve(measured.T, span)


def _span(axes: list[Axis]) -> Array:
    return np.array([axes[i] for i in _independent(axes, np.eye(3))]).reshape(-1, 3)


def _independent(axes: list[Axis], span: Array) -> list[int]:
    """Which of the axes, taken in order, measure something new about a force within `span`."""
    chosen: list[int] = []
    basis: list[Array] = []
    for index, axis in enumerate(axes):
        rest = span @ axis
        for direction in basis:
            rest = rest - direction * (direction @ rest)
        if (size := np.linalg.norm(rest)) > _ZERO:
            chosen.append(index)
            basis.append(rest / size)
    return chosen
