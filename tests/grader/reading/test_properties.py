import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.reading.lists import read_distances
from grader.reading.text import Unreadable, clean
from tests.grader.reading import fields as f

# Each writes a positive decimal. Four places after a comma keep clear of 1,234.
NUMERALS = [
    lambda d: f"{d:f}",
    lambda d: f"{d:.4f}".replace(".", ","),
    lambda d: f"{d:,.4f}",
    lambda d: f"{d:,.4f}".replace(",", "\u2009"),
    lambda d: f"{d:,.4f}".translate(str.maketrans(",.", ".,")),
    lambda d: f"{d:E}",
    lambda d: f"{d:e}".replace("e", " × 10^"),
    lambda d: f"{d:e}".replace("e", "x10^(") + ")",
    lambda d: "{}/{}".format(*d.as_integer_ratio()),
    lambda d: f"{d:f}√2/sqrt(2)",
    lambda d: "\u200b".join(f"{d:f}"),
]
UNITS = {
    "": 1,
    "kN": 1,
    " KN": 1,
    "\u00a0N": 1e-3,
    " MN": 1e3,
    " kip": 4.4482216152605,
    "lb": 4.4482216152605e-3,
}
SIGNS = {"{}": 1, "+{}": 1, "-{}": -1, "−{}": -1, "{} up": 1, "{}↓": -1, "{} (down)": -1, "↑ {}": 1}

PIECES = [
    *"0123456789",
    *"+-*/^()[].,;=' e√×²½°↓",
    "kN",
    "m",
    "EI",
    "sqrt",
    "sin",
    "max",
    "pi",
    "deg",
    "up",
    "and",
]


@settings(max_examples=500)
@given(
    st.decimals("0.0001", "99999999", places=4),
    st.sampled_from(NUMERALS),
    st.sampled_from(list(UNITS)),
    st.sampled_from(list(SIGNS)),
)
def test_any_value_in_any_spelling_reads_back(size, numeral, unit, sign):
    text = sign.format(numeral(Decimal(size)) + unit)
    assert f.read(text, f.UPWARD) == pytest.approx(SIGNS[sign] * float(size) * UNITS[unit], rel=1e-12)


@settings(max_examples=500)
@given(
    st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.sampled_from([1, 1, 2, 40])
)
def test_any_text_gives_finite_numbers_or_a_message(text, repeats):
    for reader in (
        lambda typed: [f.read(typed, f.UPWARD)],
        lambda typed: [f.read(typed, f.OVER_EI)],
        lambda typed: [each.value for each in read_distances(clean(typed), f.DISTANCE, f.METRIC, 8)],
    ):
        try:
            outcome = all(map(math.isfinite, reader(text * repeats)))
        except Unreadable as error:
            outcome = str(error).encode().endswith(b".")
        assert outcome


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.from_regex(r"-?[0-9]{1,17}(\.[0-9]{1,22})?", fullmatch=True))
def test_a_plain_number_reads_as_it_does_in_brackets(text):
    for part in (f.UPWARD, f.MAGNITUDE, f.OVER_EI, f.ROTATION):
        assert f.read(text, part) == f.read(f"({text})", part)
    assert f.read(text, f.UPWARD) == float(text)
