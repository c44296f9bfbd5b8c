"""Movements at single places, by the virtual work of a unit load on a determinate structure."""

from collections.abc import Sequence

from analysis.structure import Restraint
from problems.parts import Part
from problems.quantities.wording import capitalised
from solutions.asked.reactions import name_of
from solutions.board import Board, words
from solutions.energy.cases import Released, next_mark
from solutions.energy.choosing import release_about
from solutions.energy.dividing import members_of
from solutions.energy.forces import Forces, forces_under, tabulate_segments, unit_forces
from solutions.energy.members import Member
from solutions.energy.redundants import Redundant
from solutions.energy.releasing import releases_in_words
from solutions.energy.targets import Target, targets, with_points
from solutions.energy.work import formula, glossary, summed, tabulate_bars
from solutions.maths import Number, Term, signed
from solutions.statics import Case, find

_COMPONENTS = {"ux": "Rx", "uy": "Ry", "rz": "Rm"}


def answer(board: Board) -> None:
    for target, parts in targets(board).items():
        if restraint := target.restraint(board.structure):
            _at_a_support(board, target, restraint, parts)
    if wanted := targets(board):
        _by_unit_loads(board, wanted)


def give(board: Board, parts: Sequence[Part], *sides: Term) -> None:
    """Answer the parts, which all ask for one movement, with an equation in the current step."""
    name = board.find(name_of(board, parts[0]), *sides)
    for part in parts:
        board.answer(part, name)


def _at_a_support(board: Board, target: Target, restraint: Restraint, parts: Sequence[Part]) -> None:
    support, own = board.structure.support_at(target.node), Case.own(board)
    assert support
    moved = signed(support.move.get(target.motion, 0))
    if restraint.stiffness is None:
        board.step(parts[0].description, "The support fixes this movement.")
        give(board, parts, moved)
        return
    find(own, [force := own.reaction(target.node, _COMPONENTS[target.motion])])
    board.step(parts[0].description, "The spring gives way against its reaction, by that over its stiffness.")
    give(board, parts, moved - force / Number(restraint.stiffness))


def _by_unit_loads(board: Board, wanted: dict[Target, list[Part]]) -> None:
    base, first = with_points(board.structure, wanted), next(iter(wanted))
    redundants = release_about(board, next(iter(board.structure.nodes)) if first.point else first.node)
    marks = {target: next_mark(board) for target in wanted}
    cases = {t: Released(board, base, redundants, [t.load], mark=marks[t], unit=True) for t in wanted}
    members = members_of(board, [Case.own(board), *cases.values()])
    virtual = {}
    for target, case in cases.items():
        _introduce(board, target, wanted[target][0], redundants if target is first else [])
        case.draw_supported(capitalised(f"the unit {target.noun}"))
        virtual[target] = unit_forces(case, members, marks[target])
    real = forces_under(Case.own(board), members, virtual.values())
    for target, parts in wanted.items():
        _by_virtual_work(board, members, real, virtual[target], parts)


def _introduce(board: Board, target: Target, part: Part, redundants: list[Redundant]) -> None:
    board.step(
        f"A unit {target.noun} at {target.node.lstrip('_')}",
        words("To find ", name_of(board, part), f", take off the loads and put a unit {target.noun} "),
        words(target.place, f", {target.sense}."),
    )
    if redundants:
        board.say(
            "The real forces are already compatible, so any determinate part of the structure may carry it: "
            f"{releases_in_words(board, redundants)}."
        )


def _by_virtual_work(
    board: Board, members: Sequence[Member], real: Forces, virtual: Forces, parts: Sequence[Part]
) -> None:
    strained = [member for member in members if virtual[member]]
    if not strained:
        board.step(parts[0].description, "The unit load strains nothing that can give, so nothing moves.")
        give(board, parts, Number(0))
        return
    why = (
        "The work of the unit load through this movement equals that of its forces through the real strains."
    )
    board.step(parts[0].description, why, glossary(strained, virtual))
    board.show(name_of(board, parts[0]), formula(strained, (real, virtual)))
    tabulate_segments(board, strained, [real, virtual])
    tabulate_bars(board, members, [(real, virtual)])
    give(board, parts, *summed(board, strained, (real, virtual)))
