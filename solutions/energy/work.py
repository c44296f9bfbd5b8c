"""Sums of virtual work, written out."""

from collections.abc import Sequence

from problems.units import Kind
from solutions.board import Board, words
from solutions.energy.arcs import ParabolaSegment
from solutions.energy.forces import Forces, segments_in
from solutions.energy.members import Bar, Member, Settlement, Share, Spring
from solutions.energy.segments import Segment
from solutions.maths import ONE, ZERO, Expansion, Integral, Label, Name, Term, X, total
from solutions.steps import Words

Pair = tuple[Forces, Forces]  # the real forces, and the virtual ones
_ALONG, _SUM = Name("s"), Label("Σ")


def shares(members: Sequence[Member], pair: Pair) -> dict[Member, Share]:
    """Of the members that have one. Supports settle only under the real loads."""
    real, virtual = pair
    return {
        member: member.share(real[member], virtual[member])
        for member in members
        if virtual[member] and (not real.unit if isinstance(member, Settlement) else real[member])
    }


def formula(members: Sequence[Member], pair: Pair, half: bool = False) -> Term:
    """The sum in letters, with a term for each kind of member. With `half`, it is the strain energy."""
    real, virtual = pair

    def over(letter: str, stiffness: str, length: Term = ONE) -> Term:
        under = (1 + half) * Label(stiffness)
        if virtual.by:
            return real.label(letter) * length / under * virtual.label(letter)
        return _product(real, virtual, letter) * length / under

    def kind(member: Member) -> Term:
        if isinstance(member, Bar):
            return _SUM * over("N", "EA", Label("L"))
        if isinstance(member, Spring):
            return _SUM * over("R", "k")
        if isinstance(member, Settlement):
            return ZERO if half or real.unit else -(_SUM * virtual.label("R") * Label("s"))
        inner = over(member.letter, "EI" if member.letter == "M" else "EA")
        return _SUM * Integral(inner, along, ZERO, Label("L"))

    members = [member for member in members if virtual[member]] or members
    along = _ALONG if any(segment.run.curved for segment in segments_in(members)) else X
    kinds = {(isinstance(m, Segment) or type(m), m.letter): kind(m) for m in members}
    return total(kinds.values()) if members else ZERO


def glossary(members: Sequence[Member], virtual: Forces) -> Words:
    """What the letters of `formula` mean that no table explains."""
    said: list[Words] = []
    if any(isinstance(member, Spring) for member in members):
        said.append(words(" A spring has the force ", Label("R"), " and the stiffness ", Label("k"), "."))
    if any(isinstance(member, Settlement) and virtual[member] for member in members):
        reaction = virtual.label("R")
        said.append(
            words(" Where a support moves by ", Label("s"), ", its reaction ", reaction, " does work.")
        )
    if any(isinstance(member, ParabolaSegment) for member in members):
        said.append(words(" Along a parabola ds = √(1 + y′²) dx, and the integrals are taken numerically."))
    return words(said)


def summed(board: Board, members: Sequence[Member], pair: Pair, in_full: bool = True) -> list[Term]:
    """The sides of an equation that ends with the sum. The bars' part is the foot of `tabulate_bars`.

    If `in_full`, and there are several integrals, each is first worked out on a line of its own.
    """
    found = shares(members, pair)
    bars = [found.pop(member).value for member in list(found) if isinstance(member, Bar)]
    in_bars = [sum(bars, Expansion()).term()] * bool(bars)
    values = total([*(share.value.term() for share in found.values()), *in_bars])
    if len(found) == 1 and not bars:
        [share] = found.values()
        return [*share.written[: 2 if in_full else 1], values]
    if not in_full:
        return [total([*(share.written[0] for share in found.values()), *in_bars]), values]
    for member, share in found.items():
        board.show(*share.written, share.value.term(), lead=lead(member))
    return [values]


def lead(member: Member) -> str:
    return member.name + ", stretching" * (member.letter == "N" and not isinstance(member, Bar))


def tabulate_bars(board: Board, members: Sequence[Member], pairs: Sequence[Pair]) -> None:
    """With a column for each set of forces and for each pair's work, which is summed at the foot."""
    bars = [bar for bar in members if isinstance(bar, Bar)]
    if not (shown := [bar for bar in bars if any(virtual[bar] for _, virtual in pairs)]):
        return
    sets = list({id(forces): forces for pair in pairs for forces in pair}.values())
    work = [[bar.share(real[bar], virtual[bar]).value for real, virtual in pairs] for bar in shown]
    rows = [
        [bar.name, bar.length, bar.stiffness, *(f[bar].term() for f in sets), *(w.term() for w in products)]
        for bar, products in zip(shown, work, strict=True)
    ]
    sums = [sum(column, Expansion()).term() for column in zip(*work, strict=True)]
    header = [
        "Bar",
        board.headed(Label("L"), Kind.LENGTH),
        Label("EA"),
        *(board.headed(f.label("N"), None if f.unit or f.by else Kind.FORCE) for f in sets),
        *(_product(*pair) * Label("L") / Label("EA") for pair in pairs),
    ]
    if len(shown) < len(bars):
        board.say("A bar that is left out of the table has no force from this load, and so adds nothing.")
    board.table(header, [*rows, ["Sum", *[""] * (2 + len(sets)), *sums]], ruled=[len(rows)])


def _product(real: Forces, virtual: Forces, letter: str = "N") -> Term:
    return real.label(letter) ** 2 if real is virtual else real.label(letter) * virtual.label(letter)
