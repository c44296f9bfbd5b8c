"""Text with italics, subscripts and powers, and how much room it takes."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from analysis.functions.printing import SUPERSCRIPTS
from analysis.scalars import Scalar, has_symbols
from problems.notation import GIVEN, show

# These fonts all have the metrics of Times.
FONTS = "'Times New Roman', 'Liberation Serif', Tinos, Times, serif"
NORMAL, SMALL = 16, 14
LINE_HEIGHT = 1.16
SCRIPT_SIZE = 0.72
SUBSCRIPT, SUPERSCRIPT = -0.2, 0.36  # how far each is raised, as a share of the type size


def _by_character(groups: dict[int, str]) -> dict[str, float]:
    return {character: width / 1000 for width, characters in groups.items() for character in characters}


# fmt: off
_UPRIGHT = _by_character({
    200: "'|\u2009", 250: " ,.\xa0", 278: "/:;\\ijlt", 333: "!()-I[]`fr·", 389: "Js", 408: '"°', 444: "?acez",
    480: "^θ{}", 505: "#$*0123456789_bdghknopquvxyπ", 556: "FPS~√", 564: "+<=>×−", 611: "ELTZ", 667: "BCRΔ",
    722: "ADGHKNOQUVXYw", 778: "&m", 833: "%", 889: "M", 944: "@W",
})
_ITALIC = _UPRIGHT | _by_character({
    278: "fijlt", 333: "I", 389: "rsz", 444: "Jcekvxy", 500: "Sabdghnopquθ", 556: "LTYZ", 611: "ABEFPRVX",
    667: "CKNw", 722: "DGHOQUmω", 833: "MW", 400: "γε", 470: "δλνρτ", 525: "αβημσφ", 620: "ψ",
})
# fmt: on
_UNKNOWN_WIDTH = 1.05
_PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")
_INDICES = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_POWERS = re.compile("([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_NAMES = re.compile(r"([^\W\d_¹²³⁰-⁹]+)((?:_[^\W_¹²³⁰-⁹]+|[0-9]+)?)")
_UPRIGHT_NAMES = {"sqrt", "abs", "min", "max", "sin", "cos", "tan", "atan", "deg", "π", "Δ"}


class Span(NamedTuple):
    text: str
    italic: bool = False
    rise: float = 0

    @property
    def ems(self) -> float:
        widths = _ITALIC if self.italic else _UPRIGHT
        letters = (c for c in unicodedata.normalize("NFD", self.text) if not unicodedata.combining(c))
        return sum(widths.get(c, _UNKNOWN_WIDTH) for c in letters) * (SCRIPT_SIZE if self.rise else 1)


@dataclass(frozen=True)
class Text:
    """One line of type."""

    spans: tuple[Span, ...]
    size: float = NORMAL

    def __add__(self, other: "Text | str") -> "Text":
        spans = list(self.spans)
        for span in (words(other) if isinstance(other, str) else other).spans:
            if spans and spans[-1][1:] == span[1:]:
                span = span._replace(text=spans.pop().text + span.text)
            spans.append(span)
        return Text(tuple(spans), self.size)

    @property
    def small(self) -> "Text":
        return Text(self.spans, SMALL)

    @property
    def plain(self) -> str:
        return "".join(
            span.text.replace("−", "-").translate(SUPERSCRIPTS) if span.rise > 0 else span.text
            for span in self.spans
        )

    @property
    def width(self) -> float:
        return self.size * sum(span.ems for span in self.spans)

    @property
    def height(self) -> float:
        return self.size * (LINE_HEIGHT + 0.24 * any(span.rise for span in self.spans))


def words(text: str) -> Text:
    """Upright type. Powers are set as raised digits, since few fonts have them all."""
    pieces = enumerate(_POWERS.split(text))
    return Text(tuple(Span(p.translate(_PLAIN), rise=SUPERSCRIPT * (i % 2)) for i, p in pieces if p))


def maths(text: str) -> Text:
    """A formula or a name: its letters in italics, and K1 or q_a with a subscript."""
    result, position, text = Text(()), 0, text.translate(_INDICES)
    for match in _NAMES.finditer(text):
        letters, index = match[1], match[2].removeprefix("_")
        spans = Span(letters, italic=letters not in _UPRIGHT_NAMES), Span(index, rise=SUBSCRIPT)
        result += words(text[position : match.start()]) + Text(tuple(span for span in spans if span.text))
        position = match.end()
    return result + text[position:]


def amount(value: Scalar, unit: str = "", figures: int = GIVEN) -> Text:
    """A value as `show` prints it, with any symbols in italics and the unit upright."""
    text = show(value, unit, figures)
    number = text if has_symbols(value) and not unit.startswith("/") else text.removesuffix(unit)
    return maths(number) + text[len(number) :]
