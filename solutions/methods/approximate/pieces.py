"""The free bodies of a building frame, and the stages in which their forces are found."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from analysis.runs import Run
from problems.figures.bodies import Centre
from problems.quantities.wording import pair_name
from solutions.maths import Name, Term, names_in
from solutions.statics import Body
from solutions.statics.planning import Option
from solutions.trusses.stages import Section, Stage


class Piece(NamedTuple):
    """A free body with its equations. `name` is what a sentence calls it, and `title` is its step's."""

    name: str
    title: str
    options: Sequence[Option]
    why: str = ""  # said the first time that it applies
    centre: Centre | None = None  # of its moments, if that is no joint

    @property
    def body(self) -> Body:
        return self.options[0].body


@dataclass(frozen=True, eq=False)
class OfPiece(Section):
    piece: Piece


@dataclass(frozen=True, eq=False)
class AtSight(Stage):
    """A force that is written down at once: from a piece, or else under a `title`, for the reason `why`."""

    term: Term
    piece: Piece | None
    title: str
    why: str


def at_sight(name: Name, term: Term, piece: Piece | None = None, title: str = "", why: str = "") -> AtSight:
    return AtSight((name,), frozenset(names_in(term)), term, piece, piece.title if piece else title, why)


@dataclass(frozen=True, eq=False)
class Storey(Stage):
    """`piece` has the one equation that the assumption makes enough, after any `joints` that it takes."""

    columns: Sequence[Run]
    piece: Piece
    joints: Sequence[OfPiece] = ()


class Opening(NamedTuple):
    """How a stage is introduced."""

    title: str
    piece: Piece | None
    why: str = ""


def opening_of(stage: Stage) -> Opening:
    if isinstance(stage, AtSight):
        return Opening(stage.title, stage.piece, stage.why)
    assert isinstance(stage, OfPiece | Storey)
    return Opening(stage.piece.title, stage.piece)


def called(member: Run) -> str:
    return pair_name(member.nodes[0].lstrip("_"), member.nodes[-1].lstrip("_"))


def solving_piece(piece: Piece, known: set[Name]) -> Iterator[OfPiece]:
    """Each equation that has one unknown, which is then added to `known`."""
    while ready := [option for option in piece.options if len(option.weights.keys() - known) == 1]:
        [name] = ready[0].weights.keys() - known
        known.add(name)
        yield OfPiece((name,), frozenset(ready[0].weights) - {name}, ready[0], piece)
