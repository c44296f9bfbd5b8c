"""What the approximations for building frames share: pieces between hinges, solved one after another."""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from itertools import groupby

from analysis.approximations.frames import Grid
from analysis.caching import cached_property
from analysis.runs import Run
from problems.quantities.wording import capitalised
from solutions.asked.reactions import asked_reactions
from solutions.board import in_a_list
from solutions.errors import Unfit
from solutions.maths import Name
from solutions.methods.approximate.asked import forces_for, is_that_force
from solutions.methods.approximate.hinged import Hinged
from solutions.methods.approximate.pieces import AtSight, OfPiece, Piece, Storey, opening_of
from solutions.methods.base import Method
from solutions.statics import Case, MomentSum
from solutions.statics.planning import Move, Option
from solutions.trusses.equations import confirm, is_idle, solve
from solutions.trusses.stages import Section, Stage, found_by, leading_to


class Frame(Method):
    """`stages` would find every force. Only those that the questions need are written."""

    steady = False  # whether N and V are the same all along each member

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
        if missing := set(self.hinged.missing(*self._wanted())) - found_by(self.stages):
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
        inner = (joint for stage in self.stages if isinstance(stage, Storey) for joint in stage.joints)
        used = {stage.option for stage in (*self.stages, *inner) if isinstance(stage, Section)}
        findable = found_by(self.stages)
        spare = [
            (piece, option)
            for piece in self.spare()
            for option in piece.options
            if option not in used and option.weights.keys() <= findable
        ]

        def rank(option: Option) -> tuple[bool, float, int]:
            """Moments are best, as they try the lengths too. So is what was found last."""
            found = [
                name.step or 0 for name in option.weights if name.value is not None and not is_idle(name)
            ]
            work = len(self._leading_to(option.weights)) + 2 * (not isinstance(option.balance, MomentSum))
            return not found, work - 0.6 * len(found), -max(found, default=0)

        piece, option = min(spare, key=lambda each: rank(each[1]))
        with self.board.in_this_step("The check takes some forces that were not needed so far."):
            self._write_for(option.weights)
        about = f", with moments about the hinge {option.balance.name}" if piece.centre else ""
        self.board.say(f"Take {piece.name}{about}. This equation has not been used, and must hold too.")
        self._draw(piece)
        confirm(self.hinged, option)

    def write(self, stage: Stage) -> None:
        if isinstance(stage, OfPiece):
            solve(self.hinged, Move((stage.option,), stage.finds))
        elif isinstance(stage, AtSight):
            self.board.find(stage.finds[0], stage.term)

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
        """Stages that follow one another on one piece, or for one reason, are introduced together."""
        board, title = self.board, ""
        for opening, group in groupby(self._leading_to(names), key=opening_of):
            stages = list(group)
            if opening.title != title:
                board.step(title := opening.title)
            if opening.piece:
                self._take_up(opening.piece, [name for stage in stages for name in stage.finds])
            elif opening.why:
                board.say(opening.why)
            for stage in stages:
                self.write(stage)

    def _take_up(self, piece: Piece, finds: Sequence[Name]) -> None:
        why = f" {piece.why}" if piece.why and self.board.is_new(piece.why) else ""
        self.board.say("For ", in_a_list(finds), f", take {piece.name}.", why)
        self._draw(piece)

    def _draw(self, piece: Piece) -> None:
        self.hinged.draw(piece.body, caption=capitalised(piece.name), centre=piece.centre)

    def _from_the_top(self, member: Run) -> tuple[float, float]:
        x, y = self.board.structure.nodes[member.nodes[-1]]
        return -float(y), float(x)
