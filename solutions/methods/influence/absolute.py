"""The absolute maximum moment: midspan halves the distance between a wheel and the resultant."""

from dataclasses import dataclass, replace
from functools import partial

from analysis.influence import Train
from analysis.scalars import Scalar
from problems.figures.diagrams.trains import draw_train
from problems.parts import Sense
from problems.quantities import Moving
from problems.quantities.wording import listed
from problems.units import Kind
from solutions.board import Board, in_a_list, words
from solutions.curves.curve import bounds
from solutions.diagrams.cutting import pieces_of
from solutions.maths import (
    ONE,
    ZERO,
    Expansion,
    Label,
    Name,
    Number,
    Term,
    X,
    expand,
    filled,
    signed,
    total,
    worked,
)
from solutions.maths.terms import rewritten
from solutions.methods.influence.deck import Deck, plus, value_at
from solutions.methods.influence.placing import rows_of
from solutions.methods.influence.spans import Arrangement, Span, held_at_tips, under_wheel
from solutions.methods.influence.trains import numbering
from solutions.statics import Case
from solutions.steps import Piece

_WEIGHT, _OFFSET = Label("R"), Label("e")


@dataclass(frozen=True)
class Absolute:
    """`section` is along the deck. `first_shown` is the step whose table of trials has it and the moment."""

    arrangement: Arrangement
    section: Name
    moment: Name
    weight: Name
    first_shown: int | None = None


def absolute_maximum(board: Board, deck: Deck, moving: Moving, sign: int) -> Absolute:
    """`sign` is that of a sagging moment in the question."""
    train, start, end = board.variant.train(moving.train), *sorted(_supports(deck).values(), key=float)
    span = Span(deck, start, end, _standing(board, deck, train, start, end))
    rows = list(enumerate(rows_of(train)))
    tried = [under_wheel(span, row, wheel, bool(turned)) for turned, row in rows for wheel in row]
    others = [each for turned, row in rows for each in held_at_tips(span, row, bool(turned))]
    most = max(each.greatest for each in tried + others) * (1 - 1e-10)
    tied = [each for each in tried if each.greatest >= most] or [max(others, key=lambda each: each.greatest)]
    worst = min(tied, key=lambda each: float(each.section))
    if len(tried) > 1:
        _tabulate(board, train, tried, worst)
    shown = board.now if len(tried) > 1 else None
    found = replace(_in_full(board, worst), first_shown=shown)
    board.picture(partial(draw_train, board.variant, moving, sign, ""), "The loads in that position")
    return found


def moment_from(board: Board, found: Arrangement, weight: Term, section: Term, after: bool) -> Term:
    """Find the wheels' reaction on one side of the section, and from it the moment of all the loads."""
    span = found.span
    node, far = (span.deck.node(x) for x in ((span.end, span.start) if after else (span.start, span.end)))
    centre = (section + signed(found.offset)) if found.over else signed(found.offset)
    arm = centre - signed(span.start) if after else signed(span.end) - centre
    symbol = board.conventions.reaction(node, "y")
    reaction = Name(symbol.letter, symbol.subscript + ",wheels" * bool(found.standing), Kind.FORCE, Sense.UP)
    lead = words(Label("ΣM", far), " = 0")
    board.find(reaction, weight * arm / Number(plus(span.end, -span.start)), lead=lead)
    reach = signed(span.end) - section if after else section - signed(span.start)
    at = partial(filled, values={X: section})
    wheels = [-Number(wheel.load) * _kept(at(arm.term())) for wheel, arm in found.beside(after)]
    return total([reaction * reach, *wheels, at(found.standing.term())])


def _kept(arm: Term) -> Term:
    """An arm of 1 is written, like any other."""
    return Number(1.0) if arm is ONE else arm


def _supports(deck: Deck) -> dict[str, Scalar]:
    return {support.node: deck.nodes[support.node] for support in deck.board.structure.supports}


def _standing(board: Board, deck: Deck, train: Train, start: Scalar, end: Scalar) -> list[Piece]:
    """Between the supports: the moment of the permanent loads, and of the uniform load on all of the span."""
    pieces = [Piece(start, end, Expansion())]
    if board.structure.loads:
        own = pieces_of(Case.own(board), deck.run, "M", deck.way.x)
        pieces = [piece for piece in own if float(start) < float(piece.start + piece.end) / 2 < float(end)]
    if train.uniform is None:
        return pieces
    why = "A load anywhere between the supports adds sagging, so the uniform load covers the whole span."
    board.step("The moment of the uniform load", why)
    lane = Number(train.uniform) * (X - signed(start)) * (signed(end) - X) / 2
    if board.structure.loads:
        board.say("Add its parabola to the moment of the permanent loads.")
    for index, (low, high, function) in enumerate(pieces):
        name = board.find(Name("M", "0"), lane + function.term(), lead=bounds(board, low, high))
        pieces[index] = Piece(low, high, expand(name))
    return pieces


def _tabulate(board: Board, train: Train, tried: list[Arrangement], worst: Arrangement) -> None:
    span = worst.span
    board.step("Trial wheels for the absolute maximum moment")
    numbering(board, train, span.deck.run.nodes[0])
    board.say(
        "The moment peaks under a wheel. Take each in turn at ", X, ", with the resultant ", _WEIGHT,
        " of the wheels on the beam at ", X + _OFFSET, ". A wheel that has left the beam does not count.",
    )  # fmt: skip
    if any(piece.function for piece in span.standing):
        board.say("Add the moment of the other loads, and find where the sum has no slope.")
    else:
        board.say("Its moment is greatest when midspan lies halfway between it and the resultant.")
    board.say("The next steps work the row that governs in full. The others go the same way.")
    rows = [
        [
            f"{each.over.number if each.over else 'none'}{', turned round' * each.turned}",
            ", ".join(str(wheel.number) for wheel in each.wheels),
            worked(each.weight),
            worked(each.offset) if each.over else "–",
            words(worked(each.section), " (a limit)" * (not each.peaks)),
            words(worked(value_at(each.moment, each.section)), " ◄ governs" * (each is worst)),
        ]
        for each in tried + [worst] * (worst.over is None)
    ]
    kinds = (_WEIGHT, Kind.FORCE), (_OFFSET, Kind.LENGTH), (X, Kind.LENGTH), (Label("M"), Kind.MOMENT)
    board.table(["Wheel", "On the beam", *(board.headed(*each) for each in kinds)], rows)


def _in_full(board: Board, worst: Arrangement) -> Absolute:
    weight = _resultant(board, worst)
    section, span = Name("x", "max", Kind.LENGTH), worst.span
    board.step("The section of the absolute maximum moment")
    if worst.peaks and not worst.standing:
        board.say(
            "Midspan halves the distance between the wheel and the resultant, so take ",
            _OFFSET / 2,
            " from it.",
        )
        board.find(section, (signed(span.start) + signed(span.end)) / 2 - signed(worst.offset) / 2)
    else:
        _by_slope(board, worst, weight, section)
    if worst.over and len(worst.wheels) > 1:
        places = [board.amount(plus(worst.section, wheel.x), Kind.LENGTH) for wheel in worst.wheels]
        board.say("The wheels then stand at ", X, " = ", in_a_list(places), ", which are all on the beam.")
    board.step(
        "The absolute maximum moment", "Find the wheels' reaction, and take moments about the section."
    )
    if worst.standing:
        board.say("Add the moment that the other loads have there.")
    moment = moment_from(board, worst, weight, section, after=False)
    return Absolute(worst, section, board.find(Name("M", "max", Kind.MOMENT, Sense.SAGGING), moment), weight)


def _resultant(board: Board, worst: Arrangement) -> Name:
    wheels, weight = worst.wheels, Name("R", "", Kind.FORCE)
    board.step("The resultant of the wheels")
    if len(wheels) == 1:
        board.say("One wheel is on the beam, so it is its own resultant.")
        return board.find(weight, wheels[0].load)
    origin = f"wheel {worst.over.number}" if worst.over else worst.span.deck.run.nodes[0]
    if not worst.over:
        board.say("Hold the train with a wheel just short of the overhang, where it would lessen the moment.")
    numbers = listed([str(wheel.number) for wheel in wheels])
    board.say(
        f"Add wheels {numbers}, and take moments about {origin}. Arms are positive the way ", X, " runs."
    )
    board.find(weight, total(Number(wheel.load) for wheel in wheels))
    moments = total(Number(wheel.load) * signed(wheel.x) for wheel in wheels)
    board.find(Name("e", "", Kind.LENGTH), moments / weight, note=f"from {origin}")
    return weight


def _by_slope(board: Board, worst: Arrangement, weight: Name, section: Name) -> None:
    board.say("Write the moment at ", X, ", with the wheel there." if worst.over else ".")
    board.find(Name("M"), moment_from(board, worst, weight, X, after=False))
    slope = worst.moment.derivative()
    if worst.peaks:
        board.say("It is greatest where its slope is zero.")
        board.show(Label("dM") / Label("dx"), rewritten(slope.term(), lambda _: section), ZERO)
    else:
        why = ", where a wheel meets an end of the beam or the loading changes. It is greatest at that limit."
        board.say("This holds for ", bounds(board, worst.low, worst.high), why)
    board.find(section, worst.section)
