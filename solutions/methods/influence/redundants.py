"""The influence lines of a beam's redundants, by Müller-Breslau's principle."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from analysis.influence import SectionEffect
from analysis.structure import Couple, Load, PointForce, Structure
from problems.figures import Figure
from problems.figures.diagrams.curves import node_at
from problems.figures.diagrams.deflections import draw_deflection
from problems.quantities import Reaction
from problems.variant import Variant
from solutions.board import Board, in_a_list, words
from solutions.errors import Unfit
from solutions.maths import Name, Term, X, expand, filled, signed, total
from solutions.methods.influence.deck import Deck
from solutions.methods.influence.effects import Subject
from solutions.methods.influence.shapes import Shape, deflected
from solutions.methods.influence.travelling import Formulas, Travelling, with_copies
from solutions.needs import degree
from solutions.solving import solve_together
from solutions.statics import Case
from solutions.statics.bodies import whole


class Redundant(NamedTuple):
    """A roller's force (Ry), a wall's couple (Rm), or the bending moment over a support (M)."""

    component: str
    node: str

    def released(self, structure: Structure) -> Structure:
        if self.component == "M":
            return replace(structure, hinges=(*structure.hinges, self.node))
        supports = [
            replace(support, kind="pin") if support.node == self.node else support
            for support in structure.supports
            if support.node != self.node or self.component == "Rm"
        ]
        return replace(structure, supports=tuple(supports))

    def unit_loads(self, board: Board) -> tuple[Load, ...]:
        one = board.variant.scope.arithmetic.number(1)
        if self.component != "M":
            return (Couple(self.node, one) if self.component == "Rm" else PointForce(self.node, -one),)
        left, right = _neighbours(board, self.node)
        return Couple(self.node, one, left), Couple(self.node, -one, right)

    def movement(self, shape: Shape, deck: Deck) -> Term:
        """How far it moves in its own sense, with the numbers put into the shape's formulas."""
        x = shape.run.distance_to(self.node)
        before, after = shape.function(x, "before"), shape.function(x, "after")
        at = partial(filled, values={X: signed(x)})
        if self.component == "M":
            return at(before.derivative().term()) - at(after.derivative().term())
        return at(before.term()) if self.component == "Ry" else deck.way.x * at(before.derivative().term())


_RELEASES = {
    "Ry": ("remove the support {}", "a unit force upward at {}", "the deflection at {}"),
    "Rm": ("let the beam turn at {}", "a unit couple ↺ at {}", "the rotation ↺ at {}"),
    "M": ("put a hinge at {}", "a pair of unit sagging couples at {}", "the slope before {} less that after"),
}


def chosen(board: Board, subjects: Sequence[Subject]) -> list[Redundant]:
    """Those whose lines are asked come first. Then moments, which leave simple spans."""
    possible, count = list(_possible(board)), degree(board)
    asked = [each for subject in subjects for each in possible if _is(subject, each)]
    structure, found = board.structure, list[Redundant]()
    for each in dict.fromkeys([*asked, *sorted(possible, key=lambda each: each.component == "Ry")]):
        trial = each.released(structure)
        if len(found) < count and not board.variant.with_structure(trial).numeric.model.free_motions.size:
            structure = trial
            found.append(each)
    if len(found) < count:
        raise Unfit("Its redundants are not all reactions across the beam, or moments over its supports.")
    return found


def find_redundants(case: Travelling, redundants: Sequence[Redundant]) -> list[tuple[Shape, Name]]:
    """Give the case their formulas. Each shape comes back with its own redundant's movement."""
    board, deck, structure = case.board, case.deck, case.structure
    names = [_named(case, each) for each in redundants]
    for each in redundants:
        structure = each.released(structure)
    how = in_a_list(_RELEASES[each.component][0].format(each.node) for each in redundants)
    board.step(
        "Release the beam", "Statics alone is not enough. To release ", in_a_list(names), ", ", how, "."
    )
    board.say(
        "By the reciprocal theorem, a unit load at ", X, " moves a release as far as a unit action at the ",
        "release deflects the beam at ", X, ". So one deflected shape serves for every place of the load.",
    )  # fmt: skip
    shapes, movements = [], []
    for index, each in enumerate(redundants, 1):
        loaded = Case(board, replace(structure, loads=each.unit_loads(board)), mark=str(index), unit=True)
        action = _RELEASES[each.component][1].format(each.node)
        board.step(f"The released beam under {action}", "First find its bending moment, by statics.")
        loaded.draw(whole(loaded.layout))
        shapes.append(deflected(loaded, deck))
        board.picture(partial(_draw_shape, loaded.variant), f"Its shape under {action}")
    board.step(
        "Close the release" + "s" * (len(names) > 1),
        "Read off how far the unit action moves it."
        if len(names) == 1
        else "Read off how far each unit action moves each release.",
    )
    for i, each in enumerate(redundants, 1):
        note = _RELEASES[each.component][2].format(each.node)
        movements.append(
            [
                board.find(Name("f", f"{i}{j}"), each.movement(s, deck), note=note)
                for j, s in enumerate(shapes, 1)
            ]
        )
    _close(case, names, shapes, movements)
    return [(shape, movements[index][index]) for index, shape in enumerate(shapes)]


def _draw_shape(released: Variant) -> Figure:
    """The questions are about the real beam, so the figure marks none."""
    released.parts = ()
    return draw_deflection(released)


def _close(case: Travelling, names: list[Name], shapes: list[Shape], movements: list[list[Name]]) -> None:
    board, ys = case.board, [Name("y", str(index)) for index in range(1, len(names) + 1)]
    sums = [total(f * name for f, name in zip(row, names, strict=True)) for row in movements]
    closed = in_a_list(words(each, " = ", y) for each, y in zip(sums, ys, strict=True))
    why = "A downward unit load moves a release by minus the upward deflection at "
    board.say(why, X, ". The real beam does not move there, so ", closed, ".")
    for y, shape in zip(ys, shapes, strict=True):
        case.formulas[y] = {stand: shape.function(stand.middle) for stand in case.stands}
    found: dict[Name, Formulas] = {name: {} for name in names}
    for group in case.groups([], ys):
        copies, where = case.copies([*names, *ys], group), words("Load ", case.deck.where(group))
        unknowns = [copies[name] for name in names]
        if len(names) == 1:
            board.find(unknowns[0], copies[ys[0]] / movements[0][0], lead=where)
        else:
            board.say(where, ":")
            equations = [with_copies(each - y, copies) for each, y in zip(sums, ys, strict=True)]
            solve_together(board, unknowns, equations)
        for name, copy in zip(names, unknowns, strict=True):
            found[name] |= dict.fromkeys(group, expand(copy))
            name.step = board.now
    case.formulas |= found


def _possible(board: Board) -> Iterator[Redundant]:
    for support in board.structure.supports:
        node = support.node
        if support.kind != "pin":
            yield Redundant("Rm" if support.kind == "fixed" else "Ry", node)
        ends = board.layout.ends_at(node)
        if len(ends) == 2 and not any(board.layout.released(*end) for end in ends):
            yield Redundant("M", node)


def _is(subject: Subject, redundant: Redundant) -> bool:
    effect = subject.effect
    if isinstance(effect, SectionEffect):
        at = node_at(effect.run, effect.distance)
        return subject.letters == "M" and at == redundant.node and redundant.component != "Ry"
    return subject.quantity == Reaction(*redundant)


def _neighbours(board: Board, node: str) -> list[str]:
    """The one on the left first."""
    beside = (board.layout.links[link].far_from(node) for link, _ in board.layout.ends_at(node))
    return sorted(beside, key=lambda other: float(board.structure.nodes[other].x))


def _named(case: Travelling, redundant: Redundant) -> Name:
    component, node = redundant
    if component != "M":
        return case.reaction(node, component)
    name = case.end(case.layout.end_at(node, _neighbours(case.board, node)[1]))["M"]
    support = case.structure.support_at(node)
    if support and not support.holds_rotation:
        name.subscript, case.hinged[node] = node, name
    return name
