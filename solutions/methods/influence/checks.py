"""Checking a line with the load at one place, a shape by its energy, and a moment from its other side."""

from dataclasses import replace

from solutions.board import Board
from solutions.errors import Unfit
from solutions.maths import ZERO, Integral, Name, Number, Term, X, expand, filled, names_in, total, worked
from solutions.methods.influence.absolute import Absolute, moment_from
from solutions.methods.influence.deck import Stand, value_at
from solutions.methods.influence.deriving import at_stands
from solutions.methods.influence.lines import Line
from solutions.methods.influence.shapes import Shape
from solutions.methods.influence.travelling import Travelling, with_copies
from solutions.statics.finding import where_centred, with_a_name


def check_line(case: Travelling, line: Line) -> bool:
    """False if no equation is left over. Afterwards the case knows only that one place of the load."""
    stand = max(case.stands, key=lambda each: abs(float(line.at((each.start + each.end) / 2))))
    x = stand.start if stand.is_point else (stand.start + stand.end) / 2
    parked = replace(stand, start=x, end=x)
    for formulas in case.formulas.values():
        formulas[parked] = formulas[stand]
    case.stands = [parked]
    used = case.sides.get(line.subject.quantity)
    if used is None:
        return _by_another_equation(case, line, parked)
    cut = line.subject.cut(case, "end" if used == "start" else "start")
    bare = line.subject.term(case, cut)
    if case.plan(names_in(bare)) is None:
        return False
    name, board = replace(line.subject.label, kind=None), case.board
    _park(case, line, parked, "from the other side of the cut", names_in(bare))
    board.find(name, at_stands(case, line.subject, cut, bare, [parked]), note="")
    ordinate = filled(line.formula(x).term(), {X: Number(x)})
    _agree(board, name, ordinate, "From the influence line")
    return True


def check_shape(board: Board, shape: Shape, movement: Name) -> None:
    board.say("Virtual work gives ", movement, " without the deflected shape, as the integral of M²/EI.")
    shares = (
        Integral(moment.term() ** 2 / (1 if ratio == 1 else Number(ratio)), X, worked(start), worked(end))
        for (start, end, moment), ratio in shape.bending
        if moment
    )
    _agree(board, movement, total(shares))


def check_absolute(board: Board, found: Absolute) -> None:
    board.say("The other side of the section must give the same absolute maximum moment.")
    _agree(
        board, found.moment, moment_from(board, found.arrangement, found.weight, found.section, after=True)
    )


def _agree(board: Board, name: Name, other: Term, lead: str = "") -> None:
    board.show(name, other, filled(other), worked(other), lead=lead, kind=name.kind, note="✓")
    if abs(float(expand(name - other).number)) > 1e-7 * (1 + abs(float(expand(name).number))):
        raise Unfit("Its result does not pass its own check.")


def _park(case: Travelling, line: Line, parked: Stand, how: str, needs: list[Name]) -> None:
    board = case.board
    board.say(
        "Stand the unit load ", case.deck.where([parked]), ", and test ", line.subject.label, f" {how}."
    )
    with board.in_this_step():
        case.follow(case.moves(needs))


def _by_another_equation(case: Travelling, line: Line, parked: Stand) -> bool:
    """One that holds the line's force, and that neither the working nor its other forces have used."""
    names, ranked = set(names_in(line.subject.term(case, line.subject.cut(case)))), []
    used = {(option.body, option.balance.name) for option in case.written}
    unused = (o for o in case.options() if names & o.weights.keys() and (o.body, o.balance.name) not in used)
    for option in sorted(unused, key=lambda each: (len(case.missing(*each.weights)), each.cost))[:12]:
        moves = case.plan(option.weights)
        steps = [each for move in moves or () for each in move.options]
        if moves is not None and not any(
            (o.body, o.balance.name) == (option.body, option.balance.name) for o in steps
        ):
            ranked.append((len(steps), option))
    if not ranked:
        return False
    option, board = min(ranked, key=lambda each: each[0])[1], case.board
    _park(case, line, parked, "in an equation that has not been used", list(option.weights))
    equation = with_copies(case.equation(option, [parked]), case.copies(option.weights, [parked]))
    board.say(f"For {option.body.name(case.layout)}", where_centred(case, option.balance), ":")
    board.show(equation, filled(equation), ZERO, lead=with_a_name(case, option.balance).lead, note="✓")
    if abs(float(value_at(expand(equation), 0))) > 1e-7:
        raise Unfit("Its result does not pass its own check.")
    return True
