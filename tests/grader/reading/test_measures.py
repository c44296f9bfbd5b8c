import math

import pytest

from grader.reading.text import Unreadable
from problems.parts import Sense
from problems.units import Kind, Units, read_unit
from tests.grader.reading import fields as f
from tests.grader.reading.fields import field, read

KIP = 4.4482216152605  # kN, by definition


def each(part, table):
    return [(text, part, expected) for expected, texts in table.items() for text in texts.split("|")]


READABLE = [
    *each(
        f.UPWARD,
        {
            12.5: "12.5|12,5|+12.5|1.25e1|1,25E+1|1.25×10^1|1.25 x 10¹|125·10⁻¹|1.25*10**1|1.25 10^1|25/2"
            "|25÷2|12 1/2|12½|12 ¹⁄₂|１２．５|١٢٫٥|\ufeff1\u200b2.5\u2060\n|Ay = 12.5 kN.|≈ 12.5|[20 + 5]/2",
            0.5: ".5|,5|0,500|½|2^-1|sin(30°)|sin²45°|cos 60°|cos(pi/3)|Sin(30*deg)|1/√2√2",
            1234.5: "1 234.5|1,234.5|1.234,5|1\u202f234,5|1'234.5|1234,500",
            1234567: "1,234,567|1.234.567|1 234 567|12,34,567",
            1.234: "1.234|1,2340",
            -3.5: "-3 1/2|−3.5|–3,5|- 3.5|-(3+1/2)|3½ down",
            math.sqrt(
                50
            ): "5√2|\\frac{10}{\\sqrt{2}}|5 sec 45°|5csc(45°)|10 cos(tan^-1(1))|10 cos(arcsin(1/√2))"
            "|5*sqrt(2)|10/√2|5 √(2)|1/2 √200|5sqrt2",
            12: "12 kN|12KN|12000 N|1.2e4N|0.012 MN|12 (kN)|12 kilonewtons|12 up|12↑|↑ 12|12 kN, upwards|12.",
            -12: "12 down|12 ↓|12 kN (Down)|12kN↓|12 ⬇️|down 12|12 ↓ down",
            2 * KIP: "2 kip|2 k|2000 lb|2 kips up",
            0: "0|-0|0 N|0 lb|0 down",
        },
    ),
    *each(f.RIGHTWARD, {-8: "8 kN left|8 ←|8 to the left|8 <-", 8: "8 right|8→"}),
    *each(f.INCLINED, {8: "8 ↖|8 up-left|8 up and to the left", -8: "8 ↘|8 down right"}),
    *each(
        f.AXIAL,
        {15: "15 T|15T|+15 (T)|15 kN tension|15000 N T", -15: "15 (C)|15 compression|15kN c|15 comp."},
    ),
    *each(
        f.COUPLE,
        {-20: "20 cw|20 ↻|20 kNm clockwise", 20: "20 ↺|20 CCW|20 counter-clockwise|20 anticlockwise"},
    ),
    *each(field(Kind.MOMENT, Sense.CLOCKWISE), {20: "20 cw", -20: "20 counter clockwise"}),
    *each(field(Kind.MOMENT, Sense.HOGGING), {44: "44 hogging", -44: "44 sagging"}),
    *each(
        f.BENDING,
        {
            44: "44 kNm|44 kN·m|44 kN-m|44 kN.m|44 kN m|44e6 Nmm|44 sagging",
            -44: "44 hogging|44 kNm (hog)",
            KIP * 0.3048: "1 kip-ft|12 kip·in|1000 ft-lb|1 k'",
        },
    ),
    *each(f.ROTATION, {math.pi / 90: "2°|2 deg|2º ccw|pi/90 rad", -0.003: "3 mrad cw"}),
    *each(f.OVER_EI, {-240: "-240|-240/EI|240/EI down|-720/3EI|-720/(3*E*I)|-240 kN·m³/EI|-240/EI kNm^3"}),
]

UNREADABLE = [
    *each(
        f.UPWARD,
        {
            "Type 1234 or 1.234": "1,234|-1,234 kN|2*1,234",
            "two ways": "-12 down|-12 up|+12 down|3-15 ↓|1 100/200",
            "not one number": "12 5|1,2,3|12..5|1.2.3|3 5/2",
            "unit of moment": "12 kNm|0 kN·m",
            "not a sense": "12 left|12 T|12 cw|12 sagging|12 ↗",
            "opposite senses": "12 up down",
            "no such symbol": "3P/2|2x-3|nan|inf|__import__(1)|twelve",
            "without EI": "12/EI",
            "too large": "9^9^9|1e99*1e99",
            "out of range": "1e999999999",
            "500 characters": "1" * 501 + "|" + " " * 100_000,
            "brackets": "(12|" + "(" * 200 + "1" + ")" * 200,
            "divides by zero": "1/0",
            "degrees or radians": "10 cos(30)|10sin45|cos(90 - atan(1))|cos(√4)",
            "how much": "10 sin 60°/2|10 cos pi/3",
            "like 1/2": "25\\2|\\frac12",
            "10\\^-3": "1.2×10-3",
            "number is missing": "kN|down|=",
            "only the result": "25/2 = 12.5",
            "unit once": "5 kN + 3 kN",
            "one value": "1; 2",
        },
    ),
    *each(f.INCLINED, {"up-left": "8 up|8 left|8 ↗"}),
    *each(f.AXIAL, {"two ways": "-15 C", "not a sense": "15 up"}),
    *each(f.ROTATION, {"gives radians": "atan(3/4)°"}),
    *each(f.SHEAR, {"Use a sign": "12 up|12 cw"}),
    *each(f.MAGNITUDE, {"number alone": "12 up"}),
    *each(f.BENDING, {"sagging": "44 cw", "unit of force": "44 kN"}),
    *each(f.COLUMN, {"not a sense": "44 hogging"}),
    *each(f.OVER_EI, {"not a multiple": "240 EI|5 + 240/EI|240/EI^2", "without EA": "240/EA"}),
]


@pytest.mark.parametrize(("text", "part", "value"), READABLE)
def test_spelling_is_read(text, part, value):
    assert read(text, part) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(("text", "part", "cause"), UNREADABLE, ids=lambda case: str(case)[:20])
def test_what_has_no_one_meaning_is_refused_with_its_cause(text, part, cause):
    with pytest.raises(Unreadable, match=cause):
        read(text, part)


def test_a_bare_number_is_in_the_fields_unit_and_comes_back_in_the_files():
    imperial = Units("kip", "ft")
    inches = field(Kind.DISPLACEMENT, Sense.UP, unit=read_unit("in"))
    assert [read(text, inches, imperial) for text in ("6", "0.5 ft", "152.4 mm")] == pytest.approx([0.5] * 3)


@pytest.mark.parametrize("text", ["27'-6\"", "27' 6''", "27 ft 6 in", "27ft-6in."])
def test_feet_and_inches(text):
    assert f.read(text, f.DISTANCE) == pytest.approx(27.5 * 0.3048)


def test_a_pure_number_may_be_a_percentage():
    assert f.read("37,5 %", f.field(f.Kind.RATIO)) == 0.375
