"""The worst that a train does to one number: force × ordinate, plus uniform load × area."""

from dataclasses import replace
from functools import partial

from analysis.influence import Train
from problems.figures import Figure
from problems.figures.diagrams import positions
from problems.figures.diagrams.trains import draw_train
from problems.quantities import Influence, Moving
from problems.units import Kind
from problems.variant import Variant
from solutions.board import Board, words
from solutions.maths import ZERO, Expansion, Label, Name, Number, Term, X, filled, signed, total, worked
from solutions.methods.influence.deck import plus
from solutions.methods.influence.deriving import ETA
from solutions.methods.influence.lines import Line
from solutions.methods.influence.placing import Trial, Wheel, rolling, trials
from solutions.methods.influence.standing import standing_share
from solutions.steps import Words

WORDS = {1: ("max", "maximum", "positive"), -1: ("min", "minimum", "negative")}
_SUM = Label("ΣPη")


def worst_effect(board: Board, line: Line, moving: Moving, sign: int) -> Name:
    """The maximum (`sign` 1) or the minimum (−1) of the line's subject, with the structure's own loads."""
    train, subject = board.variant.train(moving.train), line.subject
    short, extreme, harmful = WORDS[sign]
    standing = board.kept((standing_share, line), partial(standing_share, board, line))
    listed, trial = trials(line, train, sign)
    board.step(f"The {extreme} {subject.noun}")
    if len(listed) > 1:
        _tabulate(board, line, train, listed, trial, harmful)
    terms = _wheels(board, trial, len(listed) > 1, harmful) if trial else []
    if not trial and train.loads:
        board.say(f"No position of the wheels gives a {harmful} value, so they stay off.")
    if train.uniform is not None:
        terms.append(_uniform(board, line, train, sign))
    if trial and board.is_new(worst_effect):
        board.say("A wheel gives its load times the ordinate under it.")
    name = replace(subject.label, subscript=f"{subject.label.subscript},{short}".lstrip(","))
    board.find(name, total([*terms, standing]))
    draw = partial(_draw, board.variant, replace(moving, of=subject.quantity), sign, trial)
    board.picture(draw, f"The loads placed for the {extreme}")
    return name


def _draw(variant: Variant, moving: Moving, sign: int, trial: Trial | None) -> Figure:
    """With the wheels where the working has them, since another position may do as much."""
    on = (
        sorted((w for w in trial.wheels if w.number in trial.ordinates), key=lambda w: float(w.x))
        if trial
        else []
    )
    wheels = [positions.Wheel(w.load, w.x, trial.ordinates[w.number]) for w in on if trial]
    return draw_train(
        variant, moving, sign, "", replace(positions.worst_position(variant, moving, sign), wheels=wheels)
    )


def numbering(board: Board, train: Train, start: str) -> None:
    """Said once, before the first table that numbers the wheels."""
    if len(train.loads) > 1 and board.is_new(numbering):
        board.say(f"Number the wheels as they are drawn, starting with the one nearest {start}.")


def _tabulate(
    board: Board, line: Line, train: Train, listed: list[Trial], worst: Trial | None, harmful: str
) -> None:
    numbering(board, train, line.deck.run.nodes[0])
    turned = ", with the train facing each way" * any(trial.turned for trial in listed)
    if line.is_straight:
        board.say(f"The line is made of straight pieces, so try each wheel at each {harmful} peak{turned}.")
    else:
        board.say("Try each wheel at any sharp peak, and each place where ", _SUM, f" has no slope{turned}.")
    if board.is_new(_SUM):
        board.say("A wheel's column has the ordinate ", ETA, " under it, at its ", X, ".")
    loads = [words(f"Wheel {n}, ", board.amount(load, Kind.FORCE)) for n, load in enumerate(train.loads, 1)]
    rows = [
        [
            _position(trial, len(loads) > 1),
            *(_cell(trial, wheel) for wheel in trial.wheels),
            words(worked(trial.total), " ◄ governs" * (trial is worst)),
        ]
        for trial in listed
    ]
    board.table(["Position", *loads, board.headed(_SUM, line.subject.label.kind)], rows)


def _position(trial: Trial, numbered: bool) -> Words:
    deck, wheel = trial.line.deck, trial.placed
    where = words("at ", deck.place(wheel.x))
    if wheel.number not in trial.ordinates and not trial.smooth:
        where = words("just beyond ", deck.place(wheel.x))
    elif trial.line.jumps(wheel.x):
        side = deck.side(trial.side == "after")
        where = words(f"just {side}{' of' * (side in ('left', 'right'))} ", deck.place(wheel.x))
    who = f"wheel {wheel.number} " if numbered else "the load "
    return words(who, where, ", turned round" * trial.turned)


def _cell(trial: Trial, wheel: Wheel) -> Words:
    if wheel.number not in trial.ordinates:
        return words("off")
    return words(worked(trial.ordinates[wheel.number]), " at ", worked(wheel.x))


def _wheels(board: Board, trial: Trial, tried: bool, harmful: str) -> list[Term]:
    line, several = trial.line, len(trial.wheels) > 1
    kind = Influence(line.subject.quantity, line.deck.run.nodes).kind
    if trial.smooth:
        _no_slope(board, trial)
    elif tried:
        board.say("The position that governs has ", _position(trial, several), ".")
    else:
        board.say("Put ", _position(trial, several), f", where the line has its {harmful} peak.")
    terms = []
    for wheel in (wheel for wheel in trial.wheels if wheel.number in trial.ordinates):
        name = Name("η", str(wheel.number) * several, kind)
        formula = filled(line.formula(wheel.x, trial.side).term(), {X: Number(wheel.x)})
        lead = words(board.amount(wheel.load, Kind.FORCE), " at ", X, " = ", worked(wheel.x))
        terms.append(signed(wheel.load) * board.find(name, formula, lead=lead))
    return terms


def _no_slope(board: Board, trial: Trial) -> None:
    line, placed = trial.line, trial.placed
    who = f"wheel {placed.number}" if len(trial.wheels) > 1 else "the load"
    board.say(f"With {who} at ", X, ", turned round" * trial.turned, ", the sum peaks where it has no slope.")
    shares = list(rolling(line, trial.wheels, placed))
    written = total(
        signed(w.load) * filled(line.formula(w.x).term(), {X: X + signed(plus(w.x, -placed.x))})
        for w, _ in shares
    )
    whole = sum((formula * wheel.load for wheel, formula in shares), Expansion())
    board.show(_SUM, written, whole.term())
    root = words("so ", X, " = ", board.amount(placed.x, Kind.LENGTH))
    board.show(Label("d(ΣPη)") / Label("dx"), whole.derivative().term(), Label("0"), note=root)


def _uniform(board: Board, line: Line, train: Train, sign: int) -> Term:
    harmful, area = WORDS[sign][2], line.area(0, line.deck.length, sign)
    if area is ZERO:
        board.say(f"The line has no {harmful} part, so the uniform load stays off.")
        return ZERO
    board.say(
        f"The uniform load covers the {harmful} part of the line, and gives its intensity times that area."
    )
    return signed(train.uniform) * board.find(Name("Ω"), area)
