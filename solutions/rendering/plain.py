"""Terms as one line of Unicode text, which reads the same in a terminal and in Markdown."""

import re

from analysis.functions.printing import SUPERSCRIPTS
from solutions.rendering.notation import Notation

_NEEDS_ROOM_AFTER = re.compile(r"(_[^\s()]+|√[\w.,]+|\w°|\bd\w)$")
_NEEDS_ROOM_BEFORE = re.compile(r"[^\W\d]+[′″]*_|EI|EA|sin|cos|tan|arctan|∫|\[")


class Plain(Notation):
    stacks = False

    def row(self, pieces: list[str]) -> str:
        return "".join(pieces)

    def times(self, factors: list[str]) -> str:
        text = factors[0]
        for factor in factors[1:]:
            apart = bool(_NEEDS_ROOM_AFTER.search(text) or _NEEDS_ROOM_BEFORE.match(factor))
            apart = apart or (text.endswith(("EI", "EA")) and factor[0].isalpha())
            text += " " * bool(apart) + factor
        return text

    def sign(self, sign: str, between: bool) -> str:
        return f" {sign} " if between else sign

    def digits(self, text: str, power: int) -> str:
        return f"{text} × {self.raised('10', power)}" if power else text

    def name(self, letter: str, subscript: str) -> str:
        return f"{letter}_{subscript}" if subscript else letter

    def fenced(self, inner: str, fences: str, tall: bool) -> str:
        return fences[0] + inner + fences[1]

    def fraction(self, top: str, bottom: str) -> str:
        return f"{top}/{bottom}"

    def raised(self, base: str, power: int) -> str:
        return base + str(power).translate(SUPERSCRIPTS)

    def root(self, inner: str) -> str:
        return f"√{inner}"

    def applied(self, function: str, angle: str) -> str:
        return function + " " * (not angle.startswith("(")) + angle

    def limits(self, base: str, low: str, high: str) -> str:
        return f"{base}[{low} to {high}]"

    def integral(self, low: str, high: str, inner: str, variable: str) -> str:
        return f"{self.limits('∫', low, high)} {inner} d{variable}"
