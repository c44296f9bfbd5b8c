"""The load cases of a released structure."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial

from analysis.structure import Load, Structure
from problems.figures import draw_structure
from solutions.board import Board
from solutions.energy.redundants import Redundant, Tie, UnitLoad, idle_props, released
from solutions.maths import ONE, ZERO, Name, Term
from solutions.statics import Case


class Released(Case):
    """`base` with the `redundants` released, under `loads` and the `carried` letters.

    `acting` has the size of each redundant that is not zero: `ONE`, or a letter.
    """

    def __init__(
        self,
        board: Board,
        base: Structure,
        redundants: Collection[Redundant],
        loads: Sequence[Load] = (),
        acting: Mapping[Redundant, Term] | None = None,
        carried: Mapping[Name, Sequence[UnitLoad]] | None = None,
        mark: str = "",
        unit: bool = False,
    ) -> None:
        self.acting, letters, applied = acting or {}, dict(carried or {}), list(loads)
        for redundant, size in self.acting.items():
            if size is ONE:
                applied += redundant.unit_loads(base)
            elif isinstance(size, Name):
                letters[size] = redundant.unit_loads(base)
        gone, loaded = [*redundants, *idle_props(board, redundants)], replace(base, loads=tuple(applied))
        super().__init__(board, released(loaded, gone), letters, mark, unit)
        self._shown = board.variant.with_structure(released(loaded, gone, cut=True))
        self.variant.parts = self._shown.parts = ()  # the questions are not about this structure
        for redundant in redundants:
            if isinstance(redundant, Tie):
                redundant.name(self).value = self.acting.get(redundant, ZERO)

    def draw_supported(self, caption: str) -> None:
        """On the supports that it has left."""
        self.board.picture(partial(draw_structure, self._shown, unitless_loads=self.unit), caption)


def next_mark(board: Board) -> str:
    """A number that no other unit load on the board has."""
    marks: list[str] = board.kept(next_mark, list)
    marks.append(str(len(marks) + 1))
    return marks[-1]
