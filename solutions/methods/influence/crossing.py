"""All the questions about loads that cross one deck."""

from collections.abc import Sequence
from dataclasses import replace

from analysis.caching import cached_property
from analysis.functions.piecewise import Side
from analysis.influence import SectionEffect
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.figures.diagrams.curves import cuts_on
from problems.parts import Form, Part
from problems.quantities import Function, Influence, Moving, MovingWhere, Ordinate, Quantity
from solutions.asked.reactions import name_of
from solutions.board import Board, in_a_list, words
from solutions.curves import Curve, read_off
from solutions.maths import ZERO, Call, Name, Number, Term, X, filled, names_in, number, signed, worked
from solutions.methods.influence.absolute import Absolute, absolute_maximum
from solutions.methods.influence.deck import Deck
from solutions.methods.influence.deriving import derive
from solutions.methods.influence.effects import Subject
from solutions.methods.influence.lines import Line
from solutions.methods.influence.questions import asked_of, critical_sections, numbers_of, sags, signs_of
from solutions.methods.influence.redundants import chosen, find_redundants
from solutions.methods.influence.shapes import Shape
from solutions.methods.influence.trains import WORDS, worst_effect
from solutions.methods.influence.travelling import Travelling
from solutions.needs import degree


class Crossing:
    """Each line is found when a question first needs it."""

    def __init__(self, board: Board, run: Run, parts: Sequence[Part]) -> None:
        self.board, self.parts = board, parts
        numbers = (quantity for part in parts for quantity in numbers_of(board, part))
        self.subjects = list({self._key(each): Subject.of(board, each) for each in numbers}.values())
        effects = [each.effect for each in self.subjects if isinstance(each.effect, SectionEffect)]
        self.deck = Deck(board, run, [x for each in effects for x in cuts_on(run, each.run, each.distance)])
        self.lines: dict[object, Line] = {}
        self.shapes: list[tuple[Shape, Name]] = []
        self.absolutes: dict[str, Absolute] = {}  # by train

    @cached_property
    def case(self) -> Travelling:
        board, deck = self.board, self.deck
        case = Travelling(board, deck, replace(board.structure, loads=()))
        measured = " measured horizontally" * deck.run.curved
        joints = " The bars take it at their joints only." * any(stand.joint for stand in deck.stands)
        board.step(
            "A unit load at x", "Put a downward load of 1 at a distance ", X,
            f"{measured} from {deck.run.nodes[0]}, with no other load.{joints}",
            " A force, written as a function of ", X, ", is then its own influence line.",
        )  # fmt: skip
        if degree(board) > 0:
            self.shapes = find_redundants(case, chosen(board, self.subjects))
        return case

    def answer(self) -> None:
        for part in self.parts:
            asked = asked_of(part)
            if isinstance(asked, Moving):
                self._extreme(part, asked)
            elif part.key not in self.board.answers:
                self.line(asked.of)

    def line(self, quantity: Quantity) -> Line:
        """It answers the questions about the line itself."""
        board, key = self.board, self._key(quantity)
        if key not in self.lines:
            parts = [
                p for p in self.parts if isinstance(a := asked_of(p), Influence) and self._key(a.of) == key
            ]
            ordinates = {p.key: p.quantity for p in parts if isinstance(p.quantity, Ordinate)}
            places = {name: self.deck.x_of(each.distance(board.variant)) for name, each in ordinates.items()}
            line = self.lines[key] = derive(self.case, Subject.of(board, quantity), list(places.values()))
            for part in parts:
                if part.key in places:
                    board.answer(part, self._ordinate(part, line, places[part.key], ordinates[part.key].side))
                elif part.form is Form.FUNCTION:
                    board.answer(part, line.pieces, line.step)
            if others := [part for part in parts if part.key not in board.answers]:
                run = replace(self.deck.run, distances=tuple(self.deck.nodes.values()))
                kind = Influence(quantity, run.nodes).kind
                read_off(board, others, Curve(run, line.pieces, "η", kind, step=line.step))
        return self.lines[key]

    def _ordinate(self, part: Part, line: Line, x: Scalar, side: Side | None) -> Term:
        """One on a curve is worked out in full. Any other is plain from the table."""
        formula = line.formula(x, side)
        if formula.degree() < 2:
            return worked(line.at(x, side))
        return self.board.find(name_of(self.board, part), filled(formula.term(), {X: Number(x)}))

    def _key(self, quantity: Quantity) -> object:
        """The same for two ways of writing one number."""
        label = quantity.label(self.board.variant)
        return label.description, label.sense, getattr(getattr(quantity, "curve", quantity), "run", None)

    def _extreme(self, part: Part, moving: Moving) -> None:
        board, signs = self.board, signs_of(part)
        found = [each for sign in signs for each in self._candidates(moving, sign)]
        size = (lambda value: signs[0] * value) if len(signs) == 1 else abs
        value, place = max(found, key=lambda each: size(float(number(each[0]))))
        asked = place if isinstance(part.quantity, MovingWhere) else value
        board.gives_away(part, self._first_shown(value, moving))
        if len(found) == 1 and len(signs) == 1 and isinstance(asked, Name):
            board.answer(part, asked)
            return
        title = f"The {'largest magnitude' if len(signs) > 1 else WORDS[signs[0]][1]} of all"
        amounts = [words(each, " = ", board.amount(each, moving.kind)) for each, _ in found]
        if board.steps[-1].title != title:
            board.step(title, "Compare " if len(found) > 1 else "The extreme is ", in_a_list(amounts), ".")
        board.answer(part, board.find(name_of(board, part), Call("abs", asked) if len(signs) > 1 else asked))

    def _first_shown(self, value: Term, moving: Moving) -> int | None:
        """The step with the governing value, and with its section."""
        [name], absolute = names_in(value), self.absolutes.get(moving.train)
        return absolute.first_shown if absolute and name is absolute.moment else name.step

    def _candidates(self, moving: Moving, sign: int) -> list[tuple[Term, Term]]:
        """Each value that may be the extreme, and the section where it is."""
        board, curve = self.board, moving.over_sections(self.board.variant)
        if curve is None:
            return [(self._worst(moving.of, moving, sign), ZERO)]
        if sags(board, curve, sign):
            return [self._sagging(curve, moving, sign)]
        sections = critical_sections(board, curve, sign)
        if board.is_new((critical_sections, curve.name)):
            why = {
                "V": "Downward loads make the shear fall all the way from one support to the next, so",
                "M": "Between supports, downward loads only add sagging, so in hogging",
            }
            ending = " it is worst at a support, or at an end of the stretch that is asked."
            board.step(
                f"Where the {curve.naming(board.variant).description} is worst", why[curve.name], ending
            )
        return [(self._worst(each, moving, sign), worked(each.distance(board.variant))) for each in sections]

    def _worst(self, quantity: Quantity, moving: Moving, sign: int) -> Name:
        line = self.line(quantity)
        return self.board.kept(
            (line, moving.train, sign), lambda: worst_effect(self.board, line, moving, sign)
        )

    def _sagging(self, curve: Function, moving: Moving, sign: int) -> tuple[Term, Term]:
        if moving.train not in self.absolutes:
            self.absolutes[moving.train] = absolute_maximum(self.board, self.deck, moving, sign)
        found, origin = self.absolutes[moving.train], signed(self.deck.nodes[curve.run[0]])
        forward = float(self.deck.nodes[curve.run[-1]]) > float(number(origin))
        return sign * found.moment, found.section - origin if forward else origin - found.section
