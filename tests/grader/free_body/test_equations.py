"""Equations of equilibrium, worked by hand."""

import pytest

from grader.marking import mark, read_back
from tests.grader.asked import OVERHANG, variant
from tests.grader.free_body.bodies import (
    GERBER,
    OVERHANG_FORCES,
    SLOPING_ROLLER,
    WARREN,
    drawing,
    marked,
    rules,
)
from tests.problems.written import problem_of

FX, FY, MA = "Ax = 0", "Ay + By - 10*8 - 12 = 0", "ΣM_A: 6By = 80*4 + 12*8"


def overhang(*equations, forces=OVERHANG_FORCES):
    return marked(OVERHANG, "free_body", forces, *equations)


@pytest.mark.parametrize(
    "third",
    [
        MA,
        "ΣM_A = 0: -80(4) - 12(8) + By(6) = 0",
        "∑MA = 6 B_y − 416 = 0",
        "sum M about B = 0 => 6*ay - 10*6*3 + 10*2*1 + 12*2 = 0",
        "8Ay + 2By = 320",  # about C
        "-1.5Ay + 4.5By + 2Ax = 80*2.5 + 12*6.5",  # about (1.5, 2)
        "0.06By = 4.16",
        "6By = 416 kN·m",
        "6 m * By = 10 kN/m * 8 m * 4m + 96kNm",
        "ΣM_A = 6By = 320 + 96 = 416 kN m",
        "416/6 = 69.3 kN = By",
        "By = 69.3",  # the moments about A, divided by 6
    ],
)
def test_any_true_equation_completes_the_set(third):
    assert overhang(FX, FY, third).verdict == "correct"


def test_the_signs_follow_the_students_own_arrows():
    forces = "A left H, A down P, B up Q"
    assert overhang("H = 0", "Q - P = 92", "6P + 136 = 0", forces=forces).verdict == "correct"
    assert rules(overhang("H = 0", "Q + P = 92", "6Q = 416", forces=forces)) == [("equation-sign", 1)]


@pytest.mark.parametrize(
    ("structure", "find", "forces", "equations"),
    [
        (
            SLOPING_ROLLER,
            "free_body",
            "A right Ax, A up Ay, D up-left/D R",
            ["Ax + 8 = R cos(60°)", "Ay + 0.866R = 30", "0.866*6R + 0.5*4R + 5 = 8*4 + 30*3"],
        ),
        (  # the 5 kN on the hinge is on neither piece
            GERBER,
            "free_body(E, C)",
            "C right Cx, C up Cy, E up Ey",
            ["Cx = 0", "Cy + Ey = 24 + 20", "4Ey = 24*2 + 20*2"],
        ),
        (
            GERBER,
            "free_body(A, C)",
            "A right Ax, A up Ay, A counterclockwise MA, C left Cx, C down Cy",
            ["Ax = Cx", "Ay - Cy = 24", "MA = 24*2 + 4Cy"],
        ),
        (
            WARREN,
            "free_body(A, D-E, D-B, A-B)",
            "A right Ax, A up Ay, D-E right DE, D-B down-right/D-B DB, A-B right AB",
            ["Ay - 40 - 0.8DB = 0", "4AB + 4Ax = 3Ay", "4DE + 6Ay = 40*3"],
        ),
        (  # a joint has two
            WARREN,
            "free_body(D, A-D, D-B, D-E)",
            "D-A down-left/A-D F1, D-B down-right/D-B F2, D-E right F3",
            ["F3 + 3/5 F2 = 3/5 F1", "0.8(F1 + F2) + 40 = 0"],
        ),
    ],
)
def test_worked_bodies(structure, find, forces, equations):
    assert marked(structure, find, forces, *equations).verdict == "correct"
    assert rules(marked(structure, find, forces, *equations[1:])) == [("equation-missing", None)]


@pytest.mark.parametrize(
    ("false", "words"),
    [
        ("6By = 80*4", "moments about A: the term of the force at C is missing"),
        ("6By = 80*4 - 12*8", "moments about A: the term of the force at C has the wrong sign"),
        ("6By = 10*4 + 12*8", "moments about A: the term of the distributed load on AC is wrong"),
        ("5By = 80*4 + 12*8", "moments about A: the coefficient of By is wrong"),
        ("ΣM_A: 6By + 80*4 + 12*8 = 0", "By has the wrong sign"),
        ("Ay - By - 92 = 0", "vertical forces: By has the wrong sign"),
        ("ΣFy: Ay - 80 - 12 = 0", "vertical forces: By is missing"),
        ("ΣM_A: 6By + 2Ay = 416", "Ay does not belong in it"),
        ("6By = 416*1.03", "is wrong"),
    ],
)
def test_a_false_equation_is_told_which_term_is_off(false, words):
    result = overhang(FX, "8Ay + 2By = 320", false)
    (note,) = result.hint.notes
    assert words in note.text
    assert note.where == {"equation": 2}
    assert not any(map(str.isdigit, note.text.removeprefix("Equation 3")))
    assert result.score == pytest.approx(5 / 6)


@pytest.mark.parametrize("third", ["6Ay = 136", "Ay = 22.7", "2Ay + 2By = 184", "Ay + 1.004By = 92.3"])
def test_a_dependent_set_is_told_so(third):
    assert rules(overhang(FY, MA, third)) == [("equation-dependent", 2)]


def test_a_spare_equation_is_free_unless_it_is_false():
    assert overhang(FX, FY, MA, "6Ay = 136", "0 = 0", "").verdict == "correct"
    assert overhang(FX, FY, MA, "6Ay = 150").score == (1 + 3 / 4) / 2


@pytest.mark.parametrize("idle", ["0 = 0", "Ay - Ay = 0", "0.1Ay + 0.2Ay = 0.3Ay"])
def test_a_trivial_equation_does_not_count(idle):
    assert rules(overhang(FX, FY, idle)) == [("equation-trivial", 2)]


@pytest.mark.parametrize("value", ["Ey = 22", "Ey = 99"])
def test_a_value_from_another_body_does_not_count_and_is_not_judged(value):
    forces = "A right Ax, A up Ay, A counterclockwise MA, E up Ey"
    result = marked(GERBER, "free_body", forces, "Ax = 0", "Ay + Ey = 73", value)
    assert "states a value" in result.hint.notes[0].text
    assert rules(result) == [("equation-trivial", 2)]


def test_a_mistake_in_the_diagram_is_paid_for_once():
    extra = overhang(FX, FY, "M + 6By = 416", forces=f"{OVERHANG_FORCES}, A counterclockwise M")
    assert (extra.score, rules(extra)) == (pytest.approx(5 / 6), [("moment-impossible", "A")])
    short = overhang(FY, MA, forces="A up Ay, B up By")
    assert (short.score, rules(short)) == (pytest.approx(5 / 6), [("reaction-missing", "A")])


def test_leaving_unknowns_out_does_not_make_any_equation_true():
    assert overhang("Ay = 17", forces="A up Ay").score == pytest.approx(1 / 6)
    assert overhang("Ay = 92", forces="A up Ay").score == pytest.approx(1 / 6 + 1 / 4)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ay + By - 92", "one = sign"),
        ("ΣFy = 0", "Write out its terms"),
        ("Ay + Cy = 92", '"Cy" is not made of your unknowns: Ax, Ay, By'),
        ("Ay + By = 92000 N", "Leave the units out, and give the numbers in kN and m"),
        ("Ay + By = 80 + 12 = 93", "sides without unknowns are not equal"),
        ("Ay = By = 46", "a line of its own"),
        ("Ay By = 92", "may only be multiplied"),
        ("1/Ay = 2", "may only be multiplied"),
        ("sqrt(Ay) = 2", "may only be multiplied"),
        ("Ay = 1/0", "divides by zero"),
        ("Ay = open('x')", "Equation 2: "),
    ],
)
def test_unreadable_equations(text, cause):
    result = overhang(FX, text)
    assert result.verdict == "unreadable"
    assert cause in result.feedback


@pytest.mark.parametrize("text", ["1e-90Ay = 1e90", "1e90Ay = 1e-90", "1e-25Ay + 1e25By = 1"])
def test_extreme_numbers_are_only_false(text):
    assert overhang(FX, FY, text).score == pytest.approx(5 / 6)


def test_it_is_read_back():
    asked = variant(OVERHANG, {"find": "free_body", "equations": "yes"})
    echo = read_back(asked, {"free_body": drawing("B up By", "", MA)})["free_body"]
    assert echo.text == "By: a force at B, upward\nEquation 2: 6·By = 80·4 + 12·8"


@pytest.mark.parametrize(
    ("third", "verdict"),
    [("R L sin(alpha) = qL^2/2", "correct"), ("Ay = qL/2", "correct"), ("R L/2 = qL^2/2", "partial")],
)
def test_in_symbols_an_equation_must_hold_beyond_the_examples(third, verdict):
    asked = problem_of("""
        parameters: {q: {symbol: true}, L: {symbol: true}, alpha: {symbol: true, unit: deg, example: 30}}
        structure:
          type: beam
          nodes: {A: 0, B: L}
          supports: {A: pin, B: {type: roller, direction: alpha}}
          loads: [{along: A-B, distributed: q}]
        ask: [{find: free_body, equations: yes}]
    """).variant()
    text = drawing("A right Ax, A up Ay, B up-right/B R", "Ax + R cos α = 0", "Ay + R sin α = qL", third)
    assert mark(asked, {"free_body": text}).parts["free_body"].verdict == verdict


@pytest.mark.parametrize("condition", ["4Ey = 24*2 + 20*2", "ΣM_C: MA + 24*2 - 4Ay = 0"])
def test_the_condition_at_a_hinge_is_neither_counted_nor_penalised(condition):
    forces = "A right Ax, A up Ay, A counterclockwise MA, E up Ey"
    own = ["Ax = 0", "Ay + Ey = 73", "MA + 8Ey = 48*4 + 5*4 + 20*6"]
    assert marked(GERBER, "free_body", forces, *own, condition).verdict == "correct"
    assert rules(marked(GERBER, "free_body", forces, *own[:2], condition)) == [("equation-trivial", 2)]


def test_rounded_components_that_nearly_cancel():
    """20 kN at 30°, at (7, 4): its moment about A is 70 − 69.28."""
    post = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [7, 4]}
  members: [A-B-C]
  supports: {A: fixed}
  loads: [{at: C, force: 20, direction: 30}]
"""
    forces = "A right AE, A up Ay, A counterclockwise M"
    sums = ["2AE + 34.6 = 0", "Ay + 10 = 0"]
    assert marked(post, "free_body", forces, *sums, "M + 10*7 - 17.3*4 = 0").verdict == "correct"
    assert marked(post, "free_body", forces, *sums, "M + 10*7 - 16*4 = 0").verdict == "partial"


def test_a_unit_is_never_taken_for_an_unknown_nor_an_unknown_for_a_unit():
    forces = "A right Ax, A up Ay, B up m"
    assert overhang(FX, "Ay + m = 92 kN", "6m = 416", forces=forces).verdict == "correct"
    assert "Leave the units out" in overhang("6m = 80 kN * 4 m + 96", forces=forces).feedback


def test_an_arch_is_called_an_arch():
    arch = """
  type: frame
  nodes: {A: [0, 0], C: [5, 3], B: [10, 0]}
  arcs: {A-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{at: C, force: 10}]
"""
    assert variant(arch, "free_body").parts[0].description.endswith("of the whole arch")
