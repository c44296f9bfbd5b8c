"""Finished text with a decimal comma."""

import re

_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_POINT_OF_AN_AMOUNT = re.compile(r"(?<=\d)\.(?=\d+[\xa0°])")
_BETWEEN_NUMBERS = re.compile(r"(?<=\d),(?= −?\d)")
_INSIDE = r"(?:[^(),]|\([^()]*\))+"
_PAIR = re.compile(rf"\((?=[^,]*\d|{_INSIDE}, [^,)]*\d)({_INSIDE}), ({_INSIDE})\)")


def with_commas(text: str) -> str:
    """Numbers in a list are then parted by semicolons: (1.5, 2) becomes (1,5; 2)."""
    return _POINT.sub(",", _BETWEEN_NUMBERS.sub(";", _PAIR.sub(r"(\1; \2)", text)))


def title_with_commas(title: str) -> str:
    """Only in amounts with a unit, since an author's "Problem 3.2" holds no decimal."""
    return _POINT_OF_AN_AMOUNT.sub(",", title)
