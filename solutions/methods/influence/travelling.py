"""Statics with a unit load at x. Each force has a formula for each place where the load may stand."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from analysis.structure import Structure
from problems.quantities import Quantity
from problems.quantities.wording import listed
from solutions.board import Board, words
from solutions.errors import Unfit
from solutions.maths import ZERO, Expansion, Name, Number, Term, X, expand, summands
from solutions.maths.algebra import Values
from solutions.maths.terms import rewritten
from solutions.methods.influence.deck import Deck, Stand
from solutions.solving import solve_one, solve_together
from solutions.statics import Action, Body, Case, MomentSum
from solutions.statics.actions import Balance
from solutions.statics.bodies import whole
from solutions.statics.finding import centre_off, where_centred, why_taken, with_a_name
from solutions.statics.planning import Move, Option, plan
from solutions.statics.sections import Holding
from solutions.statics.ways import UP
from solutions.trusses import is_truss
from solutions.trusses.routes import MOST_CUT
from solutions.trusses.truss import Truss

Formulas = dict[Stand, Expansion]


class Travelling(Case):
    """Its own names never get a value. `formulas` has what is found, and copies of the names show it."""

    def __init__(self, board: Board, deck: Deck, structure: Structure) -> None:
        super().__init__(board, structure, unit=True)
        self.deck, self.stands = deck, deck.stands
        self.formulas: dict[Name, Formulas] = {}
        self.sides: dict[Quantity, Holding] = {}  # the side of its cut from which each line was found
        self.hinged: dict[str, Name] = {}  # the sagging moments over supports that are redundants

    def missing(self, *terms: Term) -> list[Name]:
        return [name for name in super().missing(*terms) if name not in self.formulas]

    def options(self) -> list[Option]:
        if not is_truss(self):
            return super().options()
        truss = Truss.of(self)
        bodies = [truss.whole, *truss.sides(MOST_CUT[0]), *truss.joints.values()]
        return [*(option for body in bodies for option in truss.options(body)), *super().options()]

    def plan(self, wanted: Iterable[Name]) -> list[Move] | None:
        missing = self.missing(*wanted)
        return plan(self.options(), missing, self.formulas) if missing else []

    def moves(self, wanted: Iterable[Name]) -> list[Move]:
        if (moves := self.plan(wanted)) is None:
            raise Unfit("Equilibrium alone does not give the forces under the unit load.")
        return moves

    def moves_to_bar(self, bar: Name) -> list[Move]:
        """By one equation of a small part, with no other bar in it, if there is such."""
        allowed = {bar, *self.reactions}
        direct = (each for each in self.options() if bar in each.weights and each.weights.keys() <= allowed)
        for option in sorted(
            direct, key=lambda o: o.cost + 0.15 * len(o.body.nodes) + 0.2 * len(self.missing(*o.weights))
        ):
            first = self.plan(name for name in option.weights if name is not bar)
            if self.missing(bar) and first is not None and not any(bar in move.unknowns for move in first):
                return [*first, Move((option,), (bar,))]
        return self.moves([bar])

    def follow(self, moves: Iterable[Move], last_title: str = "") -> None:
        """In a step for each free body. With a `last_title`, the last move has a step of its own."""
        moves, body = list(moves), None
        for move in moves:
            first = move.options[0]
            if len(move.options) > 1:
                self.board.step("Equations to solve together", "No equation has a single unknown.")
                for each in dict.fromkeys(option.body for option in move.options):
                    self.draw(each)
            else:
                title = last_title * (move is moves[-1])
                if first.body != body:
                    self._set_free(first, title)
                elif title:
                    self.board.step(title)
                self.board.say(why_taken(self, first, move.unknowns[0]))
            self._solve(move)
            body = move.options[-1].body
            self.written += move.options

    def groups(self, bodies: Sequence[Body], names: Iterable[Name]) -> list[list[Stand]]:
        """The stands that share one equation: on the same bodies, with the same formulas for the names."""
        known = [self.formulas[name] for name in names if name in self.formulas]
        groups: list[list[Stand]] = []
        for stand in self.stands:
            alike = (
                group
                for group in groups
                if all(stand.is_on(body) == group[0].is_on(body) for body in bodies)
                and not any(formulas[stand] - formulas[group[0]] for formulas in known)
            )
            if group := next(alike, None):
                group.append(stand)
            else:
                groups.append([stand])
        return groups

    def copies(self, names: Iterable[Name], group: Sequence[Stand]) -> dict[Name, Name]:
        """Of the names, with the values that they have when the load is on those stands."""
        at, copies = {X: self.deck.at(group)}, {}
        for name in (name for name in names if name is not X):
            found = name in self.formulas
            copies[name] = replace(name, value=self.formulas[name][group[0]].at(at).term() if found else None)
        return copies

    def unit_load(self, body: Body, group: Sequence[Stand]) -> list[Action]:
        """If it is on the body."""
        one = Number(self.board.variant.scope.arithmetic.number(1))  # which a product keeps in print
        return [Action(one, self.deck.point(self.deck.at(group)), -UP)] * group[0].is_on(body)

    def equation(self, option: Option, group: Sequence[Stand]) -> Term:
        balance: Balance = option.balance
        if isinstance(balance, MomentSum):
            balance = replace(balance, sample=sample(group))
        return balance.of([*self.unknowns.on(option.body), *self.unit_load(option.body, group)])

    def moving_load(self, body: Body) -> tuple[tuple[str, ...], float] | None:
        """On the longest of its stands, or else at the joint that is furthest from the deck's ends."""
        length = float(self.deck.length)
        stand = max(
            (stand for stand in self.stands if stand.is_on(body)),
            key=lambda each: (float(each.end - each.start), min(each.middle, length - each.middle)),
            default=None,
        )
        return (self.deck.run.nodes, stand.along) if stand else None

    def _set_free(self, option: Option, title: str) -> None:
        body, name = option.body, option.body.name(self.layout)
        self.board.step(title or f"Equilibrium of {name}, under the unit load")
        if body != whole(self.layout):
            why = " The unit load is in its equations only while it stands on it."
            bars = Truss.of(self).cut(body) if is_truss(self) and body.links else []
            section = f"Cut through {listed([bar.subscript for bar in bars])}, and keep {name}."
            self.board.say(section if bars else f"Cut {name} free.", why * self.board.is_new(why))
        self.draw(body, centre=centre_off(self, body, [option]))

    def _solve(self, move: Move) -> None:
        board, names = self.board, dict.fromkeys(n for option in move.options for n in option.weights)
        groups = self.groups([option.body for option in move.options], names)
        found: dict[Name, Formulas] = {name: {} for name in move.unknowns}
        for group in groups:
            copies = self.copies(names, group)
            unknowns = [copies[name] for name in move.unknowns]
            sums = [with_copies(self.equation(option, group), copies) for option in move.options]
            where = words("Load ", self.deck.where(group))
            shares = (share for each in sums for share in summands(each))
            if len(groups) > 1 and not any(expand(share, dict.fromkeys(unknowns, 0)) for share in shares):
                board.show(*unknowns, ZERO, lead=where, note="nothing else acts in this equation")
                unknowns = [board.settle(name, ZERO) for name in unknowns]
            else:
                if len(groups) > 1:
                    board.say(where, ":")
                self._write(move, unknowns, sums)
            for name, copy in zip(move.unknowns, unknowns, strict=True):
                found[name] |= dict.fromkeys(group, expand(copy))
                name.step = board.now
        self.formulas |= found

    def _write(self, move: Move, unknowns: list[Name], sums: list[Term]) -> None:
        leads = [with_a_name(self, option.balance).lead for option in move.options]
        if len(sums) == 1:
            solve_one(self.board, unknowns[0], sums[0], lead=leads[0])
            return
        for option, lead, each in zip(move.options, leads, sums, strict=True):
            body = words("for ", option.body.name(self.layout), where_centred(self, option.balance))
            self.board.show(each, ZERO, lead=lead, note=body)
        solve_together(self.board, unknowns, sums)


def sample(group: Sequence[Stand]) -> Values:
    """One place on the stands, at which arms are written as positive lengths."""
    first, last = group[0], group[-1]
    return {X: 0.9 * first.middle + 0.1 * last.middle}


def with_copies(whole: Term, copies: dict[Name, Name]) -> Term:
    return rewritten(whole, lambda name: copies.get(name, name))
