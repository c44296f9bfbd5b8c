"""The reasons for a section's equations, and the table of tension and compression."""

from solutions.board import words
from solutions.maths import Name, expand
from solutions.statics import MomentSum
from solutions.statics.finding import where_centred, with_a_name
from solutions.statics.planning import Option
from solutions.steps import Words
from solutions.trusses.equations import is_idle
from solutions.trusses.truss import Truss


def why(truss: Truss, option: Option) -> Words:
    """How an equation of a section is rid of the other bars that are not known."""
    case, balance = truss.case, option.balance
    cut = truss.cut(option.body)
    gone = [bar for bar in cut if bar not in option.weights and not is_idle(bar)]
    known = [bar for bar in cut if bar in option.weights and bar.value is not None and not is_idle(bar)]
    known_now = f" {truss.named(known)} {'is' if len(known) == 1 else 'are'} known by now." if known else ""
    if isinstance(balance, MomentSum):
        centre = words(with_a_name(case, balance).name, where_centred(case, balance))
        through = "passes through it and has" if len(gone) == 1 else "pass through it and have"
        return words(
            "Take moments about ",
            centre,
            ".",
            f" {truss.named(gone)} {through} no moment." if gone else "",
            known_now,
        )
    forces = {"x": "the horizontal forces", "y": "the vertical forces"}.get(balance.name)
    if not gone:
        return words(f"Sum {forces or 'the forces across the sloping bars'}.", known_now)
    verb = "has" if len(gone) == 1 else "are parallel and have"
    if forces:
        return words(f"Sum {forces}. {truss.named(gone)} {verb} no part in them.", known_now)
    return words(f"Sum the forces at right angles to {truss.named(gone)}.", known_now)


def list_forces(truss: Truss) -> None:
    """A table of the bars that have been found, in the order of finding."""
    board = truss.board
    found = sorted((bar for bar in truss.bars if bar.step is not None), key=lambda bar: bar.step or 0)
    board.step(
        "Tension and compression",
        "A bar whose force is positive is in tension (T); a negative one, in compression (C).",
    )
    rows = [
        (truss.named([bar]), board.amount(bar, bar.kind), "zero-force" if is_idle(bar) else _letter(bar))
        for bar in found
    ]
    board.table(["Bar", "Force", "T or C"], rows)


def _letter(bar: Name) -> str:
    return "T" if float(expand(bar).number) > 0 else "C"
