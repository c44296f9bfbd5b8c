"""Words and equations as HTML. No browser breaks a line inside <math>, so a term is set as several."""

import re
from collections.abc import Iterator
from html import escape
from xml.etree.ElementTree import Element, fromstring, tostring

from problems.figures.drawing.decimals import with_commas
from solutions.maths import Term
from solutions.rendering.mathml import MathML
from solutions.steps import Amount, Equation, Words

PHONE_LINE = 26  # the characters of mathematics that surely fit across a phone
_EQUALS = '<mo form="infix">=</mo>'
_AFTER_AN_ARROW = re.compile("(?<=[←→↑↓↺↻]) ")
_INVISIBLE = re.compile("[\u2061\u2062]")


class Typesetter:
    """Its markup is safe to put in a page. `widest` is the longest stretch so far that cannot be broken."""

    def __init__(self, decimal_mark: str) -> None:
        self._notation = MathML(decimal_mark)
        self.widest = 0

    def text(self, text: str) -> str:
        text = _AFTER_AN_ARROW.sub("\xa0", text)
        return escape(with_commas(text) if self._notation.decimal_mark == "," else text)

    def words(self, words: Words) -> str:
        """A line may break at a space or within a term, but not between a term and the comma after it."""
        groups: list[list[str]] = [[]]
        for item in words:
            if isinstance(item, str):
                first, *others = re.split("( +)", self.text(item))
            else:
                amount = item if isinstance(item, Amount) else Amount(item)
                first, *others = self._maths(amount.term, amount.unit)
            groups[-1] += [first] * bool(first)
            groups += [[other] if other else [] for other in others]
        return "".join(_span("joined", "".join(group)) if group[1:] else "".join(group) for group in groups)

    def equation(self, equation: Equation) -> str:
        """A side that does not fit on its line moves down whole, before it is broken at a sign."""
        last = len(equation.sides) - 1
        sides = [
            _span("side", "".join(self._maths(side, equation.unit * (index == last), _EQUALS * bool(index))))
            for index, side in enumerate(equation.sides)
        ]
        lead = _span("lead", self.words((*equation.lead, ":"))) + " " if any(equation.lead) else ""
        note = " " + _span("note", self.words(("(", *equation.note, ")"))) if any(equation.note) else ""
        return lead + "".join(sides) + note

    def _maths(self, term: Term, unit: str, before: str = "") -> list[str]:
        pieces = [each for piece in self._notation.pieces(term) for each in self._broken(piece)]
        pieces[0] = before + pieces[0]
        if unit:
            pieces[-1] += (
                '<mspace width="0.25em"></mspace>' * (unit != "°") + f"<mtext>{escape(unit)}</mtext>"
            )
        return [f'<math displaystyle="true">{piece}</math>' for piece in pieces]

    def _broken(self, piece: str) -> list[str]:
        """One that is too long for a phone is cut inside its brackets, and between them."""
        row = fromstring(f"<mrow>{piece}</mrow>")
        if _width(row) <= PHONE_LINE:
            return [piece]
        lines: list[list[Element]] = [[]]
        for atom in _atoms(row):
            if lines[-1] and _may_start_a_line(atom, lines[-1]):
                lines.append([])
            lines[-1].append(atom)
        self.widest = max(self.widest, *(sum(map(_width, line)) for line in lines))
        return [
            "".join(tostring(_standing(atom), "unicode", short_empty_elements=False) for atom in line)
            for line in lines
        ]


def _span(role: str, content: str) -> str:
    return f'<span class="{role}">{content}</span>'


def _atoms(element: Element) -> Iterator[Element]:
    if element.tag == "msup" and element[0].tag == "mrow" and _width(element) > PHONE_LINE / 2:
        *inside, closing = _atoms(element[0])
        power = Element("msup")  # which goes with the closing bracket
        power.extend([_standing(closing), element[1]])
        yield from (*inside, power)
    elif element.tag == "mrow" and not element.get("class"):
        for child in element:
            yield from _atoms(child)
    else:
        yield element


def _may_start_a_line(atom: Element, line: list[Element]) -> bool:
    after_a_long_factor = line[-1].text == "\u2062" and sum(map(_width, line)) > PHONE_LINE / 3
    return atom.get("form") == "infix" or (after_a_long_factor and _width(atom) > 0)


def _standing(atom: Element) -> Element:
    """A tall bracket needs a strut to stay tall, once it is parted from what it holds."""
    if atom.get("stretchy") != "true":
        return atom
    row = Element("mrow")
    row.extend([atom, Element("mspace", height="1.35em", depth="0.85em")])
    return row


def _width(element: Element) -> int:
    """In characters, roughly."""
    if element.tag == "mfrac":
        return max(map(_width, element))
    spaces = 2 * (element.get("form") == "infix")
    return len(_INVISIBLE.sub("", element.text or "")) + spaces + sum(map(_width, element))
