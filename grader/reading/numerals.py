"""Decimal marks, grouped digits and mixed numbers, rewritten as the grammar spells numbers."""

import re

from grader.reading.text import Unreadable, quoted

_MIXED = re.compile(r"(?<![\d.,'^/])(?<![eE^][-+])(?<!\d[eE])(\d+) (\d+) ?/ ?(\d+)(?![\d.,^]|[eE][-+]?\d)")
_NUMERAL = re.compile(r"[.,]*\d(?:(?:[.,]+|[' ])?\d)*\.*")


def _grouped(separator: str, mark: str) -> re.Pattern[str]:
    return re.compile(rf"(?P<whole>[1-9]\d{{0,2}}(?:{separator}\d{{3}})+)(?:{mark}(?P<decimals>\d*))?")


_TWO_WAYS = re.compile(r"[1-9]\d{0,2},\d{3}")
_SPELLINGS = (
    re.compile(r"(?P<whole>\d*)(?:[.,](?P<decimals>\d*|(?:\d{3} )+\d{1,3}))?"),  # 12.5  12,5  0.001 25
    _grouped("[ ']", "[.,]"),  # 1 234.5  1'234,5
    _grouped(",", r"\."),  # 1,234.5
    _grouped(r"\.", ","),  # 1.234,5
    re.compile(r"(?P<whole>[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?P<decimals>\d*))?"),  # 1,23,456.5
)


def settle_commas(text: str, decimal_mark: str) -> str:
    """`1,234` as a course with that decimal mark means it. With none, it stays unreadable."""
    if not decimal_mark:
        return text
    instead = "." if decimal_mark == "," else ""
    return _NUMERAL.sub(lambda n: n[0].replace(",", instead) if _TWO_WAYS.fullmatch(n[0]) else n[0], text)


def plain_numerals(text: str) -> str:
    return _NUMERAL.sub(_numeral, _MIXED.sub(_mixed_number, text))


def _mixed_number(match: re.Match[str]) -> str:
    whole, above, below = match.groups()
    if int(above) >= int(below):
        return match[0]
    if len(above) == 3 and len(whole) <= 3:
        raise Unreadable(
            f"{quoted(match[0])} can be read two ways. "
            f"Type {whole} + {above}/{below} or {whole}{above}/{below}."
        )
    return f"({whole}+{above}/{below})"


def _numeral(match: re.Match[str]) -> str:
    text = match[0]
    if _TWO_WAYS.fullmatch(text):
        raise Unreadable(
            f"The comma in {text} can be read two ways. "
            f"Type {text.replace(',', '')} or {text.replace(',', '.')}."
        )
    for spelling in _SPELLINGS:
        if found := spelling.fullmatch(text):
            whole, decimals = (re.sub(r"\D", "", found[name] or "") for name in ("whole", "decimals"))
            return f"{whole}.{decimals}" if decimals else whole
    raise Unreadable(f"{quoted(text)} is not one number. Type it like 1234.5, with no spaces.")
