"""How numbers and symbols are written for people."""

import re
from dataclasses import dataclass
from html import escape

import numpy as np

from analysis.caching import cached_property
from analysis.functions.printing import SUPERSCRIPTS
from analysis.scalars import Array, Scalar, has_symbols

GIVEN = 6  # significant figures for the data of a problem, which must not look rounder than it is
RESULT = 4  # significant figures for what is worked out from it
_WHOLE_BELOW = 1e15


def show(value: Scalar, unit: str = "", figures: int = GIVEN) -> str:
    """A value as a textbook prints it: `−22.67 kN`, `1.2 × 10⁸ mm⁴`, `30°`. Symbols bring no unit."""
    if has_symbols(value):
        return _over(value.typeset(), unit) if unit.startswith("/") else value.typeset()
    return _with_unit(_number(float(value), figures), unit)


def plain(value: Scalar | str) -> int | float | str:
    """One variant's value as JSON has it. A whole number has no decimal point."""
    if isinstance(value, np.ndarray):
        value = value.item()
    if isinstance(value, str):
        return str(value)
    if has_symbols(value):
        return value.written()
    number = float(value)
    return int(number) if number.is_integer() and abs(number) < _WHOLE_BELOW else number


def plain_floats(values: Array) -> list[int | float]:
    """`plain` of each, for a batch."""
    whole = (values == np.rint(values)) & (np.abs(values) < _WHOLE_BELOW)
    numbers = values.astype(object)
    numbers[whole] = values[whole].astype(np.int64)
    return list(numbers.tolist())


def _over(expression: str, divisor: str) -> str:
    """`PL³/3` over `/EI` is `PL³/(3EI)`."""
    outside = expression
    while (flatter := re.sub(r"\([^()]*\)", lambda group: "_" * len(group[0]), outside)) != outside:
        outside = flatter
    if " " in outside:
        return f"({expression}){divisor}"
    if "/" not in outside:
        return expression + divisor
    top, bottom = expression[: outside.index("/")], expression[outside.index("/") + 1 :]
    if set(outside.partition("/")[2]) == {"_"} and " " not in re.sub(r"\([^()]*\)", "", bottom[1:-1]):
        bottom = bottom[1:-1]
    number = re.match(r"[0-9]*", bottom)[0]  # type: ignore[index]
    return f"{top}/({number}{divisor[1:]}{bottom[len(number) :]})"


def _with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") or unit.startswith("/") else f"{number}\u00a0{unit}"


def _number(value: float, figures: int) -> str:
    if value == 0:
        return "0"
    # Rounding twice keeps a tie such as 15.625 from going either way on the last bit of a float.
    mantissa, exponent = f"{float(f'{value:.12g}') * (1 + 1e-14):.{figures - 1}e}".split("e")
    power = int(exponent)
    if -4 <= power < 6:
        text = _trimmed(f"{float(mantissa) * 10.0**power:.{max(figures - 1 - power, 0)}f}")
    else:
        text = f"{_trimmed(mantissa)}\u00a0×\u00a010{str(power).translate(SUPERSCRIPTS)}"
    return text.replace("-", "−")


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


@dataclass(frozen=True)
class Symbol:
    """A letter with an optional subscript, such as A with y. `bars` puts it between magnitude bars."""

    letter: str
    subscript: str = ""
    bars: bool = False

    @property
    def text(self) -> str:
        letter = f"|{self.letter}|" if self.bars else self.letter
        return f"{letter}_{self.subscript}" if self.subscript else letter

    @cached_property
    def mathml(self) -> str:
        """Markup that is safe to put in a page."""
        body = f"<mi>{escape(self.letter)}</mi>"
        if self.bars:
            body = f'<mrow><mo stretchy="false">|</mo>{body}<mo stretchy="false">|</mo></mrow>'
        if self.subscript:
            body = f"<msub>{body}<mrow>{subscript_mathml(self.subscript)}</mrow></msub>"
        return f"<math>{body}</math>"


def subscript_mathml(text: str) -> str:
    """Node letters are italic, each on its own; a word such as `max` is upright."""
    tags = {True: "mn", False: "mi"}
    return "".join(
        f"<mo>{piece}</mo>"
        if piece in ",–"
        else "<{0}>{1}</{0}>".format(tags[piece.isdigit()], escape(piece))
        for piece in re.findall(r"[a-z]+|[0-9]+|.", text)
    )
