"""A free body: a piece, what can act on it, and the terms of its equations."""

from typing import NamedTuple

import numpy as np

from analysis.caching import cached_property
from analysis.freebodies.contacts import Contact, contacts_of
from analysis.freebodies.headings import Heading, slopes_of
from analysis.freebodies.pieces import Piece
from analysis.scalars import Array, Scalar, floats
from analysis.solver import Model

Sums = tuple[Scalar, Scalar, Scalar]  # what something adds to ΣFx, ΣFy and ΣM


class Arrow(NamedTuple):
    """An unknown force or moment, at a node or on a cut bar."""

    at: str
    heading: Heading
    name: str = ""


class Body:
    def __init__(self, model: Model, piece: Piece) -> None:
        self.model, self.piece = model, piece
        self.slopes = slopes_of(model.layout, piece)
        self.bars = {bar.name: bar for bar in piece.cut_bars}

    @cached_property
    def contacts(self) -> dict[str, Contact]:
        return {contact.at: contact for contact in contacts_of(self.model, self.piece)}

    def sums(self, arrow: Arrow, about: str) -> Sums:
        """For a unit of the unknown. A cut bar's is taken at its end on the piece."""
        fx, fy, couple = arrow.heading.axis(self.slopes)
        nodes = self.model.structure.nodes
        (x, y), (x0, y0) = (
            nodes[self.bars[arrow.at].near if arrow.at in self.bars else arrow.at],
            nodes[about],
        )
        return fx, fy, couple + (x - x0) * fy - (y - y0) * fx

    def load_sums(self, about: str) -> list[Sums]:
        """For each load of the structure, in order. They are zero for one that is not on the piece."""
        resultants = (self.piece.resultant(self.model, load) for load in self.model.structure.loads)
        return [(*resultant.force, resultant.moment(about)) for resultant in resultants]

    # The rest is for one variant, in floats. Moments are about the first node, and over the structure's size.

    @cached_property
    def size(self) -> float:
        return float(self.model.layout.size)

    def effects(self, arrows: list[Arrow]) -> Array:
        return self._scaled([self.sums(arrow, self.piece.nodes[0]) for arrow in arrows])

    @cached_property
    def load_effects(self) -> Array:
        return self._scaled(self.load_sums(self.piece.nodes[0]))

    def moments_about(self, node: str) -> Array:
        """The multiples of an effect's three parts that give its moment about a node."""
        nodes = self.model.structure.nodes
        x, y = floats(nodes[node]) - floats(nodes[self.piece.nodes[0]])
        return np.array([y, -x, self.size])

    def _scaled(self, sums: list[Sums]) -> Array:
        return np.array([[float(value) for value in row] for row in sums]).reshape(-1, 3) / [1, 1, self.size]


def rank(rows: Array) -> int:
    """How many of the rows are independent, whatever their sizes."""
    sizes = np.linalg.norm(rows, axis=1)
    return int(np.linalg.matrix_rank(rows[sizes > 0] / sizes[sizes > 0, None], 1e-7)) if sizes.any() else 0
