"""The ends of a loaded stretch, and the words for where its resultant acts."""

from dataclasses import dataclass
from typing import Any

from problems.units import Kind
from solutions.board import Board, words
from solutions.maths import (
    Expansion,
)
from solutions.statics.actions import Point


@dataclass(frozen=True)
class Mark:
    """One end of a loaded stretch: how far along the load's run, and where."""

    distance: Any
    point: Point
    node: str = ""


def described(board: Board, shape: str, base: Mark, offset: Expansion, projected: bool) -> Any:
    origin = base.node.lstrip("_") or "the cut"
    measured = ", measured across the load" * projected
    return words(f"the {shape}, at ", board.amount(offset, Kind.LENGTH), f" from {origin}{measured}")
