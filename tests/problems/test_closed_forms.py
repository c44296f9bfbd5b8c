"""Problem files against the closed forms of strength of materials, to 1e-9."""

from math import e, pi, sqrt

import pytest

from problems.expressions.evaluation import evaluate
from problems.expressions.parsing import parse_expression
from tests.problems.written import answers, problem_of

SPAN = "type: beam, nodes: {A: 0, C: 2, B: 6}, "
SIMPLE = SPAN + "supports: {A: pin, B: roller}, "
FIXED = SPAN + "supports: {A: fixed, B: fixed}, "
PROPPED = SPAN + "supports: {A: fixed, B: roller}, "
UNIFORM = "loads: [{along: A-B, distributed: 10}]"
RAFTER = "type: frame, nodes: {A: [0, 0], B: [4, 3]}, members: [A-B], supports: {A: pin, B: roller}, "

CASES = {
    "fixed ends": (
        FIXED + UNIFORM,
        {"Rm(A)": 30, "max(M(A-B))": 15, "min(uy(A-B))": -33.75, "zeros(M(A-B))": [3 - sqrt(3), 3 + sqrt(3)]},
    ),
    "propped cantilever": (
        PROPPED + UNIFORM,
        {"Ry(B)": 22.5, "max(M(A-B))": 9 * 360 / 128, "argmin(uy(A-B))": 6 * (15 - sqrt(33)) / 16},
    ),
    "triangular load": (
        SIMPLE + "loads: [{along: A-B, distributed: [0, 9]}]",
        {
            "max(M(A-B))": 36 / sqrt(3),
            "argmin(uy(A-B))": 6 * sqrt(1 - sqrt(8 / 15)),
            "rz(A)": -7 * 9 * 216 / 360,
        },
    ),
    "parabolic load": (
        SIMPLE + "loads: [{along: A-B, distributed: 4 * 9 * x * (6 - x) / 36}]",
        {"Ry(A)": 18, "max(M(A-B))": 5 * 9 * 36 / 48, "min(uy(A-B))": -61 * 9 * 6**4 / 5760},
    ),
    "sine load": (
        SIMPLE + "loads: [{along: A-B, distributed: 9 * sin(pi * x / 6)}]",
        {
            "Ry(A)": 54 / pi,
            "max(M(A-B))": 324 / pi**2,
            "min(uy(A-B))": -9 * 6**4 / pi**4,
            "zeros(V(A-B))": [3],
        },
    ),
    "load with a kink": (
        SIMPLE + "loads: [{along: A-B, distributed: abs(x - 1)}]",
        {"Ry(B)": (1 / 6 + 325 / 6) / 6},
    ),
    "square-root load written backwards": (
        SIMPLE + "loads: [{along: B-A, distributed: sqrt(6 - x)}]",
        {"Ry(B)": 0.4 * 6**1.5, "Ry(A)": (2 / 3 - 0.4) * 6**1.5},
    ),
    "exponential load": (SIMPLE + f"loads: [{{along: A-C, distributed: {e}^x}}]", {"Ry(B)": (e**2 + 1) / 6}),
    "spring prop": (
        SPAN + "supports: {A: fixed, B: {type: spring, ky: 500}}, EI: 9000, " + UNIFORM,
        {"Ry(B)": 22.5 / (1 + 3 * 9000 / (500 * 216)), "uy(B)": -18 / 500, "degree": 1},
    ),
    "rotational spring": (
        SPAN + "supports: {A: {type: pin, kr: 800}}, EI: 9000, loads: [{at: B, force: 2}]",
        {"rz(A)": -12 / 800, "uy(B)": -72 / 800 - 2 * 216 / 27000},
    ),
    "settlement": (
        SPAN + "supports: {A: fixed, B: {type: roller, move: {uy: -0.01}}}, EI: 7200",
        {"Ry(B)": -3 * 72 / 216, "Rm(A)": 6, "uy(B)": -0.01},
    ),
    "turned wall": (
        SPAN + "supports: {A: {type: fixed, move: {rz: 0.002}}, B: fixed}, EI: 3000",
        {"Rm(A)": 4, "Rm(B)": 2},
    ),
    "settlement of a determinate beam": (
        SPAN + "supports: {A: pin, B: {type: roller, move: {uy: -0.03}}}, EI: 3000",
        {"absmax(M(A-B))": 0, "uy(C)": -0.01, "zeros(M(A-B))": []},
    ),
    "guide": (
        SPAN + "supports: {A: fixed, B: {type: guide, direction: right}}, loads: [{at: B, force: 4}]",
        {"Rm(A)": 12, "Rm(B)": 12, "uy(B)": -72, "R(B)": 0},
    ),
    "link": (
        SPAN + "supports: {A: pin, B: {type: link, direction: [-3, 4]}}, " + UNIFORM,
        {"R(B)": 37.5, "Rx(B)": -22.5, "R(A)": 37.5},
    ),
    "roller pointing down": (
        SPAN + "supports: {A: pin, B: {type: roller, direction: down}}, " + UNIFORM,
        {"R(B)": -30},
    ),
    "members that do not stretch share as under one EA": (
        FIXED
        + "loads: [{at: C, force: 9, direction: right}, {along: A-B, distributed: 2, direction: axial}]",
        {"Rx(A)": -12, "Rx(B)": -9, "ux(C)": 0},
    ),
    "a stiff EA is still its own": (
        FIXED + "EA: {A-C: 1e13, C-B: 4e13}, loads: [{at: C, force: 9, direction: -45}]",
        {"Rx(A)": -3 / sqrt(2)},
    ),
    "shear release": (
        FIXED + "releases: {C-B: shear}, loads: [{at: C, force: 9}]",
        {"Ry(B)": 0, "Rm(B)": 3, "Rm(A)": 15, "uy(A-B, C, before)": -18, "uy(A-B, C, after)": 24},
    ),
    "axial release": (
        FIXED + "releases: {C-A: axial}, loads: [{at: C, force: 9, direction: right}]",
        {"Rx(A)": 0, "Rx(B)": -9},
    ),
    "couple beside a hinge": (
        PROPPED + "hinges: [C], loads: [{at: C, moment: 8, member: C-B}]",
        {"Ry(B)": -2, "M(A-B, C, before)": 0, "M(A-B, C, after)": -8, "Rm(A)": 4},
    ),
    "couple on the other side of it": (
        PROPPED + "hinges: [C], loads: [{at: C, moment: 8, member: C-A}]",
        {"Ry(B)": 0, "M(A-B, C, before)": 8, "Rm(A)": -8},
    ),
    "beam on rollers alone": (
        SPAN + "supports: {A: roller, B: roller}, " + UNIFORM,
        {"Ry(A)": 30, "Rx(A)": 0, "degree": -1, "classification": "unstable"},
    ),
    "weight of a rafter": (
        RAFTER + "loads: [{along: A-B, distributed: 2}]",
        {"max(M(A-B))": 5, "N(A-B, A)": -3},
    ),
    "snow on it": (RAFTER + "loads: [{along: A-B, distributed: 2, projected: true}]", {"max(M(A-B))": 4}),
    "wind on it": (
        RAFTER + "loads: [{along: A-B, distributed: 2, direction: right, projected: true}]",
        {"Rx(A)": -6, "Ry(B)": 2.25},
    ),
    "a stretch of zero between the signs counts at its start": (
        """type: beam, nodes: {A: 0, C: 2, D: 4, B: 6}, supports: {A: pin, B: roller},
        loads: [{at: C, force: 5}, {at: D, force: 5}]""",
        {"zeros(V(A-B))": [2], "argmax(M(A-B))": 2, "argmin(M(A-B))": 0, "zeros(M(A-B))": []},
    ),
    "a triple root at a free end": (
        SPAN + "supports: {A: fixed}, loads: [{along: A-B, distributed: [9, 0]}]",
        {"argmax(M(A-B))": 6, "zeros(M(A-B))": [], "argmin(rz(A-B))": 6, "max(M(A-B))": 0},
    ),
    "a triple root inside a member": (
        SPAN + "supports: {A: fixed}, loads: [{along: A-B, distributed: 3 * (x - 5)^2}, {at: B, force: -1}]",
        {"zeros(V(A-B))": [5], "argmax(M(A-B))": 5},
    ),
    "fixed portal under a side force": (
        """type: frame, nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}, members: [A-B-C-D],
        supports: {A: fixed, D: fixed}, loads: [{at: B, force: 10, direction: right}]""",
        {"Rx(A)": -5, "Rm(A)": 12, "ux(B)": 10 * 64 * 6 / (12 * 7.5), "uy(B)": 0},
    ),
    "a bar loaded across": (
        """type: truss, nodes: {A: [0, 0], B: [4, 0], C: [0, 3]}, members: [A-B-C],
        supports: {A: pin, C: pin}, loads: [{along: A-B, distributed: 3}]""",
        {"N(A-B)": -8, "max(M(A-B))": 6, "N(B-C)": 10},
    ),
    "three bars": (
        """type: truss, nodes: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}, members: [A-D, B-D, C-D],
        supports: {A: pin, B: pin, C: pin}, loads: [{at: D, force: 10}]""",
        {"N(B-D)": 10 / (1 + 2 * 0.8**3), "uy(D)": -40 / (1 + 2 * 0.8**3)},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_closed_form(case):
    structure, expected = CASES[case]
    for quantity, wanted in expected.items():
        exact = wanted if isinstance(wanted, str) else pytest.approx(wanted, rel=1e-9, abs=0)
        assert answers(structure, quantity) == exact, quantity


def test_a_function_is_printed_as_pieces_in_x():
    assert answers(SIMPLE + "loads: [{at: C, force: 9}]", "M(A-B)") == [
        {"from": 0, "to": 2, "expression": "6*x"},
        {"from": 2, "to": 6, "expression": "18 - 3*x"},
    ]
    assert answers(SIMPLE + UNIFORM, "M(B-A)") == [{"from": 0, "to": 6, "expression": "-30*x + 5*x^2"}]


def test_the_printed_pieces_of_a_fitted_load_keep_their_digits():
    for piece in answers(SIMPLE + "loads: [{along: A-B, distributed: sqrt(x)}]", "V(A-B)"):
        x = (piece["from"] + piece["to"]) / 2
        wanted = 4 / 15 * 6**1.5 - 2 / 3 * x**1.5
        assert evaluate(parse_expression(piece["expression"]), {"x": x}) == pytest.approx(wanted, abs=1e-9)


def test_a_student_may_name_any_place_of_an_extreme():
    variant = problem_of(f"structure: {{{FIXED}{UNIFORM}}}\nask: argmin(M(A-B))").variant()
    assert variant.answer(variant.parts[0]).stretches == ((0, 0), (6, 6))


def test_a_mirror_image_keeps_what_is_symmetric_and_flips_the_rest():
    frame = """type: frame, nodes: {A: [0, 0], B: [1, 4], C: [6, 4]}, members: [A-B-C], EI: 900, EA: 9e4,
        supports: {A: {type: fixed, move: {ux: 0.01, rz: 0.002}}, C: {type: roller, direction: 60}},
        loads: [{at: B, force: 5, direction: [3, -4]}, {at: B, moment: 7},
        {along: A-B, distributed: [1, 4], direction: normal},
        {along: B-C, distributed: x, direction: axial}]"""
    signs = {"Rx(A)": -1, "Ry(A)": 1, "Rm(A)": -1, "R(C)": 1, "M(A-B, 1)": 1, "V(A-B, 1)": -1, "ux(B)": -1}
    wanted = [value * sign for value, sign in zip(answers(frame, *signs), signs.values(), strict=True)]
    assert answers(frame + ", mirror: yes", *signs) == pytest.approx(wanted, rel=1e-9)
