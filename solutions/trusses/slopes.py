"""Where the fractions come from by which a sloping bar's force is resolved."""

from collections.abc import Iterable

from problems.units import Kind
from solutions.board import words
from solutions.maths import Call, Name, Term, worked
from solutions.maths.terms import walk
from solutions.statics import Way
from solutions.statics.planning import Option
from solutions.steps import Words
from solutions.trusses.equations import is_idle
from solutions.trusses.truss import Truss


def say_slopes(truss: Truss, options: Iterable[Option]) -> None:
    """For the bars in these equations: each slope once in a solution."""
    board = truss.board
    bars: list[Name] = [name for option in options for name in option.weights if name in truss.bars]
    for bar in bars:
        chord = truss.layout.chord(truss.bars[bar].start, truss.bars[bar].end)
        way = Way.along(chord.dx, chord.dy)
        if way.oblique and not is_idle(bar) and board.is_new((say_slopes, round(abs(float(way.x)), 9))):
            across, up, length = (
                board.amount(abs(v), Kind.LENGTH) for v in (chord.dx, chord.dy, chord.length)
            )
            board.say(
                (f"{truss.named([bar])} goes ", across, " across and ", up, " up in a length of ", length),
                (", so this slope has the cosine ", _share(way.shares[0])),
                (" and the sine ", _share(way.shares[1]), "."),
            )


def _share(share: Term) -> Words:
    """A surd is given its decimal too, which the working goes on with."""
    surd = any(isinstance(each, Call) for each in walk(share))
    return words(share, " = ", worked(share)) if surd else words(share)
