"""The true equations of a body, in the unknowns that a student drew on it.

Each is a mixture of ΣFx, ΣFy and ΣM, so three numbers describe it. A typed equation is true if some three
give all its coefficients and its constant, to within rounding.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, compress
from typing import NamedTuple

import numpy as np

from analysis.caching import cached_property
from analysis.freebodies.body import Arrow, Body, rank
from analysis.scalars import Array, floats
from grader.answers.free_body.equations import Terms
from problems.free_bodies.wording import member_words, place_words

_FLOOR = 0.4  # of the share: for a small coefficient beside the largest, which may be a rounded difference
_NOISE = 1e-9
_MOST_CROSSED = 8


class Sum(NamedTuple):
    mixture: Array
    words: str
    title: str = ""  # as a student would head it, without the Σ


class Statics:
    """`share` is how far each term may be off."""

    def __init__(self, body: Body, arrows: Sequence[Arrow], share: float) -> None:
        self.body, self.arrows, self.share = body, arrows, share
        self.unknowns, self.loads = body.effects(list(arrows)), body.load_effects
        # With these, a moment's coefficient compares with a force's.
        self._sizes = np.array([body.size if arrow.heading.turns else 1 for arrow in arrows])

    def is_true(self, terms: Terms) -> bool:
        """Where the unknowns cannot hold the loads, some axis fits any constant, so only usual sums count."""
        total = self.loads.sum(axis=0)
        total = total * (np.linalg.norm(total) > _NOISE * np.abs(self.loads).sum())
        if rank(np.vstack([self.unknowns, total])) == rank(self.unknowns):
            return self._holds(terms, np.eye(3))
        return any(self._holds(terms, usual.mixture[:, None]) for usual in self.usual_sums)

    def hinge_of(self, terms: Terms) -> str | None:
        """The hinge within the body about which it sums the moments of one side, if there is one."""
        return next(
            (
                hinge
                for hinge, side, held in self._sides
                if not terms.unknowns[~held].any()
                and side._holds(
                    terms._replace(unknowns=terms.unknowns[held]), side.body.moments_about(hinge)[:, None]
                )
            ),
            None,
        )

    @cached_property
    def _sides(self) -> list[tuple[str, "Statics", Array]]:
        """Each side of each hinge, with which of the arrows are on it."""
        model, sides = self.body.model, []
        for hinge in filter(self.body.piece.holds, model.structure.hinges):
            for piece in self.body.piece.sides(model.layout, hinge):
                side = Body(model, piece)
                side.slopes = self.body.slopes
                held = np.array([arrow.at in (*piece.nodes, *side.bars) for arrow in self.arrows])
                sides.append((hinge, Statics(side, list(compress(self.arrows, held)), self.share), held))
        return sides

    def mixture_for(self, terms: Terms, among: Array | None = None) -> Array | None:
        """One that gives the coefficients of the unknowns, whatever the constant."""
        among = np.eye(3) if among is None else among
        found = _fit(self._columns(among), terms.unknowns, self.slack(terms.unknowns))
        return None if found is None else among @ found

    def follows(self, terms: Terms, others: Sequence[Terms], rounded: bool) -> bool:
        """Whether a true equation is a combination of others."""
        if not others:
            return False
        rows = np.array([other.unknowns for other in others]).T
        weighted = rows * self._sizes[:, None]
        if not rounded:
            return rank(np.vstack([weighted.T, terms.unknowns * self._sizes])) == rank(weighted.T)
        multiples = np.linalg.lstsq(weighted, terms.unknowns * self._sizes, rcond=None)[0]
        carried = sum(abs(k) * self.slack(other.unknowns) for k, other in zip(multiples, others, strict=True))
        largest = np.abs(terms.unknowns * self._sizes).max() / self._sizes
        return (
            _fit(rows, terms.unknowns, self.slack(terms.unknowns) + carried + self.share * largest)
            is not None
        )

    def slack(self, coefficients: Array) -> Array:
        """A term that is left out has none."""
        largest = np.abs(coefficients * self._sizes).max() / self._sizes
        floor = np.where(coefficients != 0, _FLOOR * self.share, 1e-6) * largest
        return np.asarray(np.maximum(self.share * np.abs(coefficients), floor))

    @cached_property
    def usual_sums(self) -> list[Sum]:
        """Forces along the axes and the slopes, and moments about the nodes and where unknowns cross."""
        body = self.body
        sums = [
            Sum(np.eye(3)[0], "the horizontal forces", "fx"),
            Sum(np.eye(3)[1], "the vertical forces", "fy"),
        ]
        for node in dict.fromkeys([*body.contacts, *body.piece.nodes, *body.model.structure.nodes]):
            if node not in body.bars:
                sums.append(Sum(body.moments_about(node), f"moments about {place_words(node)}", f"m{node}"))
        for name, vector in body.slopes.items():
            x, y = floats(vector)
            of = member_words(name) if "-" in name else f"the reaction at {place_words(name)}"
            if abs(x * y) > _NOISE:
                sums += [
                    Sum(np.array([x, y, 0]), f"the forces along {of}"),
                    Sum(np.array([-y, x, 0]), f"the forces square to {of}"),
                ]
        return [*sums, *self._crossings()]

    def _crossings(self) -> Iterator[Sum]:
        forces = [pair for pair in zip(self.arrows, self.unknowns, strict=True) if not pair[0].heading.turns]
        for (one, a), (other, b) in combinations(forces[:_MOST_CROSSED], 2):
            if abs((mixture := np.cross(a, b))[2]) > 1e-6 and one.name and other.name:
                words = f"moments about the point where {one.name} and {other.name} cross"
                yield Sum(mixture * self.body.size / mixture[2], words)

    def _columns(self, among: Array) -> Array:
        columns = self.unknowns @ among
        return np.asarray(columns * (np.abs(columns) > _NOISE * np.abs(self.unknowns) @ np.abs(among)))

    def _holds(self, terms: Terms, among: Array) -> bool:
        if (mixture := self.mixture_for(terms, among)) is None:
            return False
        slack = self.slack(terms.unknowns)
        # A load's term is a product of rounded numbers, and may be typed as pieces that nearly cancel.
        most = np.abs(self.loads).sum() * np.abs(mixture).max()
        bulk = max(np.abs(self.loads @ mixture).sum(), min(np.abs(terms.knowns).sum(), most))
        allowed = 1.5 * self.share * bulk + _NOISE * most or _NOISE * slack.min()
        rows = np.vstack([self._columns(among), self.loads.sum(axis=0) @ among])
        return (
            _fit(rows, np.append(terms.unknowns, terms.knowns.sum()), np.append(slack, allowed)) is not None
        )


def _fit(columns: Array, target: Array, slack: Array) -> Array | None:
    """The multiples of the columns that come nearest to the target, unless none can be within the slack.

    In units of the slack, the least-squares residual r is square to every column. So every other residual e
    has r·e = r·r, which is impossible with |e| ≤ 1 if r·r exceeds Σ|r|.
    """
    scaled, wanted = columns / slack[:, None], target / slack
    multiples = np.linalg.lstsq(scaled, wanted, rcond=1e-13)[0]
    residual = wanted - scaled @ multiples
    return np.asarray(multiples) if residual @ residual <= np.abs(residual).sum() + _NOISE else None
