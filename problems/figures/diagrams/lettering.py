"""Values, symbols and headings as the figures of a solution print them."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from analysis.errors import StructureError
from analysis.scalars import Scalar, has_symbols
from problems.figures.captions import draw_caption
from problems.figures.drawing.svg import Figure, render
from problems.figures.drawing.text import SUBSCRIPT, Span, Text, amount, maths, words
from problems.figures.scene import Scene
from problems.notation import RESULT, Symbol, show
from problems.parts import Part
from problems.units import Kind

LONGEST_LABEL, LONGEST_LINE = 170, 490  # in pixels
_NOTE_WIDTH = 420
_LINE_LETTERS = 70
_NODE_NAMES = re.compile(r"\b((?:[A-Z][0-9]*)+)\b")


@dataclass(frozen=True)
class Measure:
    """How values of one kind are printed: in a `unit` of which `size` make one, or as multiples of `over`."""

    unit: str = ""
    over: str = ""
    size: float = 1

    @classmethod
    def of(cls, scene: Scene, kind: Kind, over: str = "") -> "Measure":
        return cls("" if over or scene.variant.problem.symbols else scene.unit(kind), over)

    @classmethod
    def of_part(cls, scene: Scene, part: Part) -> "Measure":
        return cls("" if part.over else part.unit_text, part.over, scene.variant.units.per(part.unit))

    @property
    def bracketed(self) -> str:
        """What follows a heading."""
        return f" ({self.unit})" if self.unit else ""

    @property
    def spoken(self) -> str:
        return f" in {self.unit}" if self.unit else ""

    def words(self, value: Scalar, bare: bool = False) -> str:
        if self.over and float(value):
            return show(value, f"/{self.over}", RESULT)
        return show(self._converted(value), "" if bare else self.unit, RESULT)

    def text(self, value: Scalar, bare: bool = False) -> Text:
        if self.over or bare:
            return maths(self.words(value, bare))
        return amount(self._converted(value), self.unit, RESULT)

    def _converted(self, value: Scalar) -> Scalar:
        return value if has_symbols(value) else float(value) / self.size


def can_be_written(value: Scalar) -> bool:
    """A length along a parabola, for one, may have no closed form in the symbols."""
    try:
        return bool(show(value))
    except StructureError:
        return False


def symbol_text(symbol: Symbol) -> Text:
    letter = words("|") + maths(symbol.letter) + "|" if symbol.bars else maths(symbol.letter)
    pieces = enumerate(_NODE_NAMES.split(symbol.subscript))
    return letter + Text(tuple(Span(piece, bool(i % 2), SUBSCRIPT) for i, piece in pieces if piece))


def prose(sentence: str, ending: str = "") -> list[Text]:
    """In lines that fit a figure, with the names of nodes in italics and the `ending` upright."""
    lines = []
    for line in textwrap.wrap(sentence, _LINE_LETTERS):
        pieces = enumerate(_NODE_NAMES.split(line))
        lines.append(sum((maths(piece) if i % 2 else words(piece) for i, piece in pieces), Text(())))
    return [*lines[:-1], lines[-1] + ending]


def packed(pieces: Sequence[Text], between: str = "") -> list[Text]:
    """On as few lines of notes as hold them."""
    lines = list(pieces[:1])
    for piece in pieces[1:]:
        joined = lines[-1] + between + piece
        lines[-1:] = [joined] if joined.small.width < _NOTE_WIDTH else [lines[-1], piece]
    return lines


def finished(
    scene: Scene, title: str, heading: Sequence[Text], notes: Sequence[Text], sentences: Sequence[str]
) -> Figure:
    """The figure under its heading. A note too long for it is left to the description."""
    scene.canvas.settle()
    draw_caption(scene, heading, above=True)
    draw_caption(scene, [note.small for note in notes if note.small.width <= LONGEST_LINE])
    return render(scene.canvas, title, " ".join(sentences), scene.frame())
