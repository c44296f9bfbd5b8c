"""What the approximations for building frames share: pieces between hinges, solved one after another."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from analysis.approximations.frames import Grid
from analysis.runs import Run
from problems.quantities.wording import capitalised, pair_name
from solutions.asked.reactions import asked_reactions
from solutions.errors import Unfit
from solutions.maths import Name
from solutions.methods.approximate.asked import forces_for, is_that_force
from solutions.methods.approximate.hinged import Hinged
from solutions.methods.base import Method
from solutions.statics import Body, Case
from solutions.statics.planning import Move, Option
from solutions.trusses.equations import confirm, is_idle, solve
from solutions.trusses.stages import Section, Stage, found_by, leading_to


class Piece(NamedTuple):
    """A free body with its equations. `name` is what a sentence calls it, and `title` is its step's."""

    name: str
    title: str
    options: Sequence[Option]
    why: str = ""  # said the first time that it applies

    @property
    def body(self) -> Body:
        return self.options[0].body


@dataclass(frozen=True, eq=False)
class OfPiece(Section):
    piece: Piece


def called(member: Run) -> str:
    return pair_name(member.nodes[0].lstrip("_"), member.nodes[-1].lstrip("_"))


def solving_piece(piece: Piece, known: set[Name]) -> Iterator[OfPiece]:
    """Each equation that has one unknown, which is then added to `known`."""
    while ready := [option for option in piece.options if len(option.weights.keys() - known) == 1]:
        [name] = ready[0].weights.keys() - known
        known.add(name)
        yield OfPiece((name,), frozenset(ready[0].weights) - {name}, ready[0], piece)


class Frame(Method):
    """`stages` would find every force. Only those that the questions need are written."""

    steady = False  # whether N and V are the same all along each member
    _in_hand: Piece | None = None

    @property
    @abstractmethod
    def hinged(self) -> Hinged: ...

    @abstractmethod
    def assume(self) -> None:
        """State the assumptions, in the current step."""

    @abstractmethod
    def plan(self) -> list[Stage]: ...

    @abstractmethod
    def spare(self) -> Iterable[Piece]:
        """Bodies with equations that the plan may not use."""

    @cached_property
    def grid(self) -> Grid:
        return Grid(self.board.variant.numeric.model)

    @cached_property
    def girders(self) -> list[Run]:
        """From the roof down, and from left to right."""
        return sorted(self.exact(self.grid.girders), key=self._from_the_top)

    @cached_property
    def columns(self) -> list[Run]:
        return sorted(self.exact(self.grid.columns), key=self._from_the_top)

    @property
    def members(self) -> list[Run]:
        return [*self.girders, *self.columns]

    @cached_property
    def stages(self) -> list[Stage]:
        return self.plan()

    def exact(self, runs: Iterable[Run]) -> list[Run]:
        """The grid's runs are in floats, and these are in the problem's own numbers or symbols."""
        return [self.board.layout.run(run.nodes[0], run.nodes[-1]) for run in runs]

    def forces(self, member: Run, end: int = 0) -> dict[str, Name]:
        """N, V and M on its start (0) or its end (1)."""
        joints = (member.nodes[0], member.nodes[-1])[:: -1 if end else 1]
        actions = Case.own(self.board).unknowns.on_end(self.board.layout.end_at(*joints))
        return {key: action.size for key, action in actions.items() if isinstance(action.size, Name)}

    def vet(self) -> None:
        if missing := set(self._wanted()) - found_by(self.stages):
            name = min(name.symbol.text for name in missing)
            raise Unfit(f"The pieces between this frame’s hinges do not give {name} one at a time.")

    def work(self) -> None:
        board, parts = self.board, self.board.pending()
        direct = {
            part.key: self.same(*forces_for(board, self.members, part))
            for part in parts
            if is_that_force(board, self.members, part, self.steady)
        }
        board.step("Assumptions")
        self.assume()
        self.hinged.show()
        self._write_for([*self._wanted(skipping=direct), *direct.values()])
        for part in parts:
            if part.key in direct:
                board.answer(part, direct[part.key])

    def same(self, name: Name) -> Name:
        """The name under which the working finds an end's N or V."""
        return name

    def check(self) -> None:
        """With the unused equation that takes least further work, and holds most of what was found."""
        used = {stage.option for stage in self.stages if isinstance(stage, Section)}
        spare = [(piece, option) for piece in self.spare() for option in piece.options if option not in used]

        def rank(option: Option) -> tuple[bool, float]:
            found = sum(name.value is not None and not is_idle(name) for name in option.weights)
            return not found, len(self._leading_to(option.weights)) - 0.6 * found

        piece, option = min(spare, key=lambda each: rank(each[1]))
        self._in_hand = None
        with self.board.in_this_step("The check takes some forces that were not needed so far."):
            self._write_for(option.weights)
        self.board.say(f"An equation of {piece.name} that has not been used must hold too.")
        self.hinged.draw(piece.body, caption=capitalised(piece.name))
        confirm(self.hinged, option)

    def write(self, stage: Stage) -> None:
        assert isinstance(stage, OfPiece)
        self.take_up(stage.piece)
        solve(self.hinged, Move((stage.option,), stage.finds))

    def take_up(self, piece: Piece) -> None:
        """Draw it, unless it is the piece in hand."""
        if piece is self._in_hand:
            return
        if not self._in_hand or self._in_hand.title != piece.title:
            self.board.step(piece.title)
        said: set[str] = self.board.kept(Frame, set)
        self.board.say(f"Take {piece.name}.", f" {piece.why}" * (bool(piece.why) and piece.why not in said))
        said.add(piece.why)
        self.hinged.draw(piece.body, caption=capitalised(piece.name))
        self._in_hand = piece

    def _wanted(self, skipping: Iterable[str] = ()) -> list[Name]:
        board = self.board
        parts = [part for part in board.pending() if part.key not in skipping]
        return [
            *asked_reactions(board),
            *(n for part in parts for n in forces_for(board, self.members, part)),
        ]

    def _leading_to(self, names: Iterable[Name]) -> list[Stage]:
        missing = self.hinged.missing
        return leading_to([stage for stage in self.stages if missing(*stage.finds)], missing(*names))

    def _write_for(self, names: Iterable[Name]) -> None:
        for stage in self._leading_to(names):
            self.write(stage)

    def _from_the_top(self, member: Run) -> tuple[float, float]:
        x, y = self.board.structure.nodes[member.nodes[-1]]
        return -float(y), float(x)
