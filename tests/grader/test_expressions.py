"""Functions typed in x. On the overhanging beam, M is 68x/3 − 5x² and then −416 + 92x − 5x²."""

import json
import re
from pathlib import Path

import pytest

from grader.answer_files import load_answers
from grader.marking import mark, read_back
from problems.answers import json_record
from problems.problem import read_problem
from tests.grader.asked import OVERHANG, result_of, variant

SYMBOLS = """
  type: beam
  nodes: {A: 0, C: a, B: a + b}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: P}]
parameters: {P: {symbol: true}, a: {symbol: true, example: 3}, b: {symbol: true, example: 3}}
"""
CANTILEVER = """
  type: beam
  nodes: {A: 0, B: 3}
  supports: {A: fixed}
  loads: [{at: B, force: 12}]
"""


def marked(text, ask="M(A-C)", structure=OVERHANG):
    return result_of(structure, {"find": ask, "as": "expression"}, text)


@pytest.mark.parametrize(
    "text",
    [
        "0 < x < 6: 68x/3 - 5x^2; 6 < x < 8: -416 + 92x - 5x^2",
        "0 ≤ x ≤ 6 m: 22.7x − 5x²\r\n6 ≤ x ≤ 8 m: −12(8−x) − 5(8−x)²",
        "M = 22.67x-5x^2 for 0<=x<=6; M = 92x-416-5x^2 for 6<=x<=8",
        "22.67x-5x^2 (0<x<6); 92x-416-5x^2 (6<x<8)",
        "22,67x-5x^2, 0<x<6; 92x-416-5x^2, x>6",
        "22.67x-5x^2 if x<6; 92x-416-5x^2 otherwise",
        "AB (0<x<6):\n22.67x-5x^2\n92x-416-5x^2 (x > 6)",
        "0<x<6: 22.67x-5x^2; 6<x<6.05: 92x-416-5x^2; 6.05<x: 92x-416-5x^2",
        "AB: 22.67x-5x^2; B-C: 92x-416-5x^2",
        "6 to 8: 92x-416-5x^2; 0-6: x(22.67-5x)",
        "x<2: 22.67x-5x^2; x<6: 22.67x-5x^2; x<8: 92x-416-5x^2",
        "[0, 6]: 22.67x-5x^2 kNm; [6, 8]: (92x-416-5x^2)*1000 Nm",
        "22.7x - 5x^2 + 69.3<x-6>",
        "M(x) = 22.7<x> − 5⟨x⟩² + 69.3⟨x − 6⟩¹",
    ],
)
def test_a_right_function_is_right_however_it_is_written(text):
    assert marked(text).verdict == "correct"


@pytest.mark.parametrize(
    ("structure", "ask", "text"),
    [
        (OVERHANG, "V(A-C)", "22.7 - 10x + 69.3<x-6>^0"),
        (CANTILEVER, "uy(A-B)", "(2x^3 - 18x^2)/EI"),
        (CANTILEVER, "uy(A-B)", "EI y = 2x^2(x - 9)"),
        (SYMBOLS, "M(A-B)", "Pbx/(a+b) - P<x-a>"),
        (SYMBOLS, "M(A-B)", "0<x<a: Pbx/(a+b); a<x<a+b: Pa(1 - x/(a+b))"),
        (SYMBOLS, "uy(A-B)", "Pbx(x^2 - a^2 - 2ab)/6EI(a+b) - P<x-a>^3/6EI"),
        (OVERHANG, "influence(Ry(A), A-C)", "1 - x/6"),
    ],
)
def test_shear_the_elastic_curve_and_symbols(structure, ask, text):
    assert marked(text, ask, structure).verdict == "correct"


@pytest.mark.parametrize(
    ("text", "where"),
    [
        ("22.67x - 5x^2", "from B to C"),
        ("0<x<6: 22.67x - 5x^2", "from B to C"),
        ("0<x<6: 23.5x - 5x^2; 6<x<8: 92x-416-5x^2", "from A to B"),
        ("0<x<5: 22.67x - 5x^2; 5<x<8: 92x-416-5x^2", "from A to B"),
    ],
)
def test_it_is_told_on_which_stretch_it_fails(text, where):
    result = marked(text)
    assert (result.verdict, result.score, result.feedback) == ("partial", 0.5, f"This is not right {where}.")


def test_mistakes_are_named():
    assert marked("22.67x - 5x^2 + 69.33(x-6)").hint.diagnosis == "kept-bracket"
    assert marked("-22.67x + 5x^2 - 69.33<x-6>").hint.diagnosis == "sign"
    assert marked("26.67x - 5x^2 + 53.33<x-6>").hint.diagnosis == "missed-load"


def test_a_coincidence_at_the_examples_is_not_enough():
    assert marked("Px/2 - P<x-a>", "M(A-B)", SYMBOLS).verdict == "wrong"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("22.67x - 5x^2; 92x-416-5x^2", "Say where each piece holds"),
        ("0<x<6: 5x; 0<x<2: 3x", "overlap"),
        ("0<x<9: 5x", "0 ≤ x ≤ 8"),
        ("22.7x - 5x^2 + 69.3[x-6]", "two ways"),
        ("22.7x + 69.3<x-6", "Each < needs its >"),
        ("0<x<6 5x", "is not a piece"),
        ("0<x<x: 5x", "x"),
        ("69.3(x-6)^0", "two ways"),
        ("C-B: -12x - 5x^2", "call this stretch B-C"),
        ("0<x<6000 mm: 5x", "Take x in m"),
        ("0<x<6: 5x, 6<x<8: 3x", "its own line"),
        ("1.2x10^3", "not a times sign"),
        ("5 cos x/3", "how much cos"),
        ("5 cos(x/3 - 30)", "degrees or radians"),
        ("EI y'' = 5x", "not EI times it"),
        ("5y", '"y"'),
        pytest.param("x;" * 1200, "at most 2000 characters", id="long"),
    ],
)
def test_what_cannot_be_read_is_told_why(text, cause):
    result = marked(text)
    assert result.verdict == "unreadable"
    assert cause in result.feedback


def test_it_is_read_back_piece_by_piece():
    echo = read_back(variant(OVERHANG, "M(A-C)"), {"M(A-C)": "AB: 1/2x; 3<x-6>^2 for x>6"})["M(A-C)"]
    assert echo == ("0 < x < 6: 1/(2·x)\n6 < x: 3·⟨x − 6⟩²", True)


@pytest.mark.parametrize(
    ("example", "ask"),
    [
        ("two-span-unequal-stiffness-least-work", "uy(A-C)"),  # terms of 80,000 that leave under 1,000
        ("overhanging-beam-couple-at-tip", "uy(A-C)"),  # a coefficient that rounds to a whole 19
        ("gerber-beam-fixed-end-two-hinges-force-on-hinge", "uy(A-E)"),
        ("gerber-beam-fixed-end-two-hinges-force-on-hinge", "V(A-E)"),
        ("two-span-unequal-stiffness-least-work", "influence(M(A-C, 10/3), A-C)"),
    ],
)
def test_what_solve_prints_is_right_to_three_figures_and_not_3_percent_off(example, ask, tmp_path):
    source = next(Path(__file__).parents[1].glob(f"examples/*/{example}.yaml")).read_text()
    asked = read_problem(f"{source.partition('expect:')[0]}ask: [{json.dumps(ask)}]").variant()
    pieces = json_record(asked)["answers"][ask]

    def is_correct(change):
        path = tmp_path / "answers.json"
        path.write_text(json.dumps({ask: [p | {"expression": change(p["expression"])} for p in pieces]}))
        return mark(asked, load_answers(path, [ask])).parts[ask].verdict == "correct"

    def scaled(by):
        return lambda text: re.sub(r"(?<![\d^])\d[\d.]*", lambda n: f"{by * float(n[0]):.3g}", text)

    assert is_correct(str)
    assert is_correct(scaled(1))
    assert not is_correct(scaled(1.03))
    assert not is_correct("0.97({})".format)


def test_a_function_along_an_arc_is_typed_with_cos():
    """A quarter circle of radius 2, with 8 kN down at its tip, which is 2 cos(x/2) across from a section."""
    arc = """
  type: frame
  nodes: {A: [0, 0], _M: [2 - sqrt(2), sqrt(2)], B: [2, 2]}
  arcs: {A-_M-B: circle}
  supports: {A: fixed}
  loads: [{at: B, force: 8}]
"""
    assert marked("-16 cos(x/2)", "M(A-B)", arc).verdict == "correct"
    assert marked("-16 cos(x°/2)", "M(A-B)", arc).verdict != "correct"
