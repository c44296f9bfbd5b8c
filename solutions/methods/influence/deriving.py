"""Finding an influence line on the board, with its table of ordinates and its figure."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from analysis.functions.piecewise import Side
from analysis.influence import SectionEffect
from analysis.scalars import Scalar
from problems.figures.diagrams.curves import node_at
from problems.figures.diagrams.influence_lines import draw_influence_line
from problems.quantities import Influence
from solutions.board import Board, words
from solutions.diagrams.equations import kept_side
from solutions.maths import Label, Name, Number, Term, X, expand, names_in, signed, worked
from solutions.methods.influence.deck import Deck, Stand, plus, value_at
from solutions.methods.influence.effects import Subject
from solutions.methods.influence.lines import Line, merged
from solutions.methods.influence.travelling import Formulas, Travelling, sample, with_copies
from solutions.statics import Cut
from solutions.steps import Piece

ETA = Label("η")


def derive(case: Travelling, subject: Subject, places: Sequence[Scalar]) -> Line:
    """Its table has the nodes, its own corners, and the `places`."""
    board, title = case.board, f"Influence line of the {subject.noun}"
    redundant = as_redundant(case, subject)
    cut = None if redundant else subject.cut(case)
    bare = redundant or subject.term(case, cut)
    own = bare if isinstance(bare, Name) and bare.symbol == subject.label.symbol else None
    if (bar := subject.bar(case)) is None:
        case.follow(case.moves(names_in(bare)), title * bool(own))
    else:
        case.follow(case.moves_to_bar(case.unknowns.bar(bar)), title)
    if board.steps[-1].title != title:
        board.step(title)
    formulas = case.formulas[own] if own else _by_stands(case, subject, cut, bare)
    step = own.step if own and own.step else board.now
    line = Line(subject, case.deck, tuple(merged(list(_pieces(board, case.deck, formulas)))), step)
    _tabulate(board, line, places)
    influence = Influence(subject.quantity, case.deck.run.nodes)
    board.picture(partial(draw_influence_line, board.variant, influence, ""), title)
    return line


def as_redundant(case: Travelling, subject: Subject) -> Term | None:
    """If it is the moment over a support that was released."""
    effect = subject.effect
    if not isinstance(effect, SectionEffect) or subject.letters != "M":
        return None
    name = case.hinged.get(node_at(effect.run, effect.distance) or "")
    sagging = float(effect.weights["M"]) * effect.run.trace(0)[1].real > 0
    return name and (name if sagging else -name)


def at_stands(case: Travelling, subject: Subject, cut: Cut | None, bare: Term, group: list[Stand]) -> Term:
    """The subject with the load on those stands, in names that have their values."""
    if cut:
        bare = subject.term(case, cut, case.unit_load(cut.body, group), sample(group))
    return with_copies(bare, case.copies(names_in(bare), group))


def _by_stands(case: Travelling, subject: Subject, cut: Cut | None, bare: Term) -> Formulas:
    board, formulas = case.board, Formulas()
    groups = case.groups([cut.body] if cut else [], names_in(bare))
    if cut:
        case.sides[subject.quantity] = cut.holding
        how = "Take moments about the cut" if subject.letters == "M" else "Sum the forces on it"
        sides = {stand.is_on(cut.body) for stand in case.stands}
        load = ", with the unit load only while it stands on that side" * (len(sides) > 1)
        board.say(f"Cut at the section, and keep {kept_side(cut)}. {how}{load * board.is_new(load)}.")
        assert isinstance(subject.effect, SectionEffect)
        cut.draw(subject.letters, 1 if float(subject.effect.weights.get("M", 1)) > 0 else -1)
    else:
        board.say("It follows from what has been found.")
    for group in groups:
        lead = words("Load ", case.deck.where(group)) if len(groups) > 1 else ()
        name = replace(subject.label, kind=None)
        board.find(name, at_stands(case, subject, cut, bare, group), lead=lead, note="")
        formulas |= dict.fromkeys(group, expand(name))
    return formulas


def _pieces(board: Board, deck: Deck, formulas: Formulas) -> Iterator[Piece]:
    said = False
    for stand, following in pairwise([*deck.stands, None]):
        if stand and not stand.joint:
            yield Piece(stand.start, stand.end, formulas[stand])
        elif stand and following and following.joint and _is_panel(deck, stand, following):
            ends = [value_at(formulas[each], each.start) for each in (stand, following)]
            straight = _straight(stand.start, following.start, *ends)
            if all(expand(straight) - formulas[each] for each in (stand, following)):
                if not said:
                    board.say(
                        "A load in a panel is shared between its two joints, so the line is straight there."
                    )
                said = True
                lead = words("Load on ", deck.stretch(stand.start, following.start))
                board.show(ETA, straight, worked(straight), lead=lead)
            yield Piece(stand.start, following.start, expand(straight))


def _is_panel(deck: Deck, stand: Stand, following: Stand) -> bool:
    return deck.run.nodes.index(following.joint) == deck.run.nodes.index(stand.joint) + 1


def _straight(start: Scalar, end: Scalar, first: Scalar, last: Scalar) -> Term:
    return signed(first) + (signed(last) - signed(first)) * ((X - signed(start)) / Number(plus(end, -start)))


def _tabulate(board: Board, line: Line, places: Sequence[Scalar]) -> None:
    deck, marks, rows = line.deck, list[Scalar](), []
    named = (x for x in deck.nodes.values() if deck.node(x))
    for x in sorted([*line.breaks, *named, *places], key=float):
        if not marks or not deck.same(x, marks[-1]):
            marks.append(x)
    for start, end, function in line.pieces:
        if function.degree() > 1 and not any(float(start) < float(x) < float(end) for x in marks):
            marks.append((start + end) / 2)
    for x in sorted(marks, key=float):
        sides: tuple[Side | None, ...] = ("before", "after") if line.jumps(x) else (None,)
        rows += [[_place(deck, x, side), worked(x), worked(line.at(x, side))] for side in sides]
    name, kind = line.subject.label, Influence(line.subject.quantity, deck.run.nodes).kind
    if board.is_new(ETA):
        board.say(
            "Put each ", X, " into its formula for ", name, ". That is the line's ordinate ", ETA, " there."
        )
    else:
        board.say("Work out ", name, " at each place, for its ordinates.")
    board.table(["Load at", board.headed(X, X.kind), board.headed(ETA, kind)], rows)


def _place(deck: Deck, x: Scalar, side: Side | None) -> str:
    node = deck.node(x)
    return f"{node or 'section'}, just {deck.side(side == 'after')}" if side else node or "–"
