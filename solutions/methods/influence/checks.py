"""Checking a line with the load at one place, a shape by its energy, and a moment from its other side."""

from dataclasses import replace

from solutions.board import Board, words
from solutions.errors import Unfit
from solutions.maths import ZERO, Integral, Name, Number, Term, X, expand, filled, names_in, total, worked
from solutions.methods.influence.absolute import Absolute, moment_from
from solutions.methods.influence.deck import Stand, value_at
from solutions.methods.influence.deriving import at_stands
from solutions.methods.influence.lines import Line
from solutions.methods.influence.shapes import Shape
from solutions.methods.influence.travelling import Travelling, with_copies
from solutions.statics import Body
from solutions.statics.finding import where_centred, with_a_name
from solutions.statics.planning import Move, Option, plan
from solutions.steps import Words

_TRIED = 4  # of the simplest equations that are left over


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
        own = names_in(line.subject.term(case, None))
        return any(_by_another_equation(case, line, parked, {*each}) for each in (own, case.reactions))
    cut = line.subject.cut(case, "end" if used == "start" else "start")
    bare = line.subject.term(case, cut)
    if (moves := case.plan(names_in(bare))) is None:
        return False
    name, board = replace(line.subject.label, kind=None), case.board
    _park(case, parked, words(line.subject.label, " from the other side of the cut"), moves)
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


def _park(case: Travelling, parked: Stand, tested: Words, moves: list[Move]) -> None:
    case.board.say("Stand the unit load ", case.deck.where([parked]), ", and test ", tested, ".")
    with case.board.in_this_step():
        case.follow(moves)


def _by_another_equation(case: Travelling, line: Line, parked: Stand, names: set[Name]) -> bool:
    """One that holds some of the names, and that neither the working nor its other forces have used."""
    used, options, ranked = set(map(_told, case.written)), case.options(), []
    unused = [each for each in options if names & each.weights.keys() and _told(each) not in used]
    for option in sorted(unused, key=lambda each: (len(case.missing(*each.weights)), each.cost))[:_TRIED]:
        others = [each for each in options if _told(each) != _told(option)]
        if (moves := plan(others, case.missing(*option.weights), case.formulas)) is not None:
            ranked.append((moves, option))
    if not ranked:
        return False
    (moves, option), board = min(ranked, key=lambda each: len(each[0])), case.board
    tested = line.subject.label if names <= set(case.formulas) else "the working"
    _park(case, parked, words(tested, " in an equation that has not been used"), moves)
    equation = with_copies(case.equation(option, [parked]), case.copies(option.weights, [parked]))
    board.say(f"For {option.body.name(case.layout)}", where_centred(case, option.balance), ":")
    board.show(equation, filled(equation), ZERO, lead=with_a_name(case, option.balance).lead, note="✓")
    if abs(float(value_at(expand(equation), 0))) > 1e-7:
        raise Unfit("Its result does not pass its own check.")
    return True


def _told(option: Option) -> tuple[Body, str]:
    """What tells one equation from another."""
    return option.body, option.balance.name
