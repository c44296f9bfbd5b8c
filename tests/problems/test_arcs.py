"""Circular and parabolic arcs, against closed forms and quadrature."""

from math import asinh, pi, sqrt

import numpy as np
import pytest

from problems.answers import solve_many
from problems.errors import ProblemError
from problems.parts import Sense
from problems.problem import read_problem
from tests.problems.written import answers, problem_of

HALF = "type: frame, nodes: {A: [-2, 0], K: [-sqrt(3), 1], C: [0, 2], B: [2, 0]}, arcs: {A-C-B: circle}, "
PARABOLA = "type: frame, nodes: {A: [0, 0], K: [4, 3], C: [8, 4], B: [16, 0]}, arcs: {A-C-B: parabola}, "
PINS = "supports: {A: pin, B: pin}, "
SNOW = "loads: [{along: A-B, distributed: 3, projected: true}]"
ARC_LENGTH = 8 * (sqrt(2) + asinh(1))

CASES = {
    "two-hinged semicircle": (HALF + PINS + "loads: [{at: C, force: 10}]", {"Rx(A)": 10 / pi, "degree": 1}),
    "under snow": (HALF + PINS + SNOW, {"Rx(A)": 8 / pi, "Ry(A)": 6, "N(A-B, C)": -8 / pi}),
    "under its weight": (
        HALF + PINS + "loads: [{along: A-B, distributed: 3}]",
        {"Rx(A)": 3, "Ry(B)": 3 * pi},
    ),
    "three-hinged": (
        HALF + PINS + "hinges: [C], " + SNOW,
        {"M(A-B, K)": -1.5, "argmin(M(A-B))": pi / 3, "zeros(V(A-C))": [pi / 3], "M(B-A, 5 * pi / 3)": 1.5},
    ),
    "radial pressure": (
        HALF + "supports: {A: fixed, B: fixed}, loads: [{along: A-B, distributed: 3, direction: normal}]",
        {"N(A-B, 1)": -6, "absmax(M(A-B))": 0, "zeros(V(A-B))": []},
    ),
    "wind across the crown": (
        HALF + PINS + "hinges: [C], loads: [{along: A-B, distributed: 3, direction: right, projected: true}]",
        {"load_x": 12, "Ry(B)": 3, "Rx(B)": -6},
    ),
    "a tie": (
        HALF + "bars: [A-B], hinges: [C], supports: {A: pin, B: roller}, loads: [{at: C, force: 10}]",
        {"N(A-B)": 5, "N(A-C-B, C)": -5, "Fx(C-B)": 5, "Fy(C-B)": -5},
    ),
    "curved cantilever": (
        HALF + "supports: {A: fixed}, EI: 50, EA: 700, loads: [{at: B, force: 10, direction: right}]",
        {"ux(B)": 10 * pi * (8 / 100 + 2 / 1400), "rz(B)": 80 / 50, "uy(B)": 160 / 50},
    ),
    "pinched ring": (
        """type: frame, nodes: {A: [0, -2], B: [2, 0], C: [0, 2], D: [-2, 0]},
        arcs: {A-B-C: circle, C-D-A: circle}, supports: {A: fixed}, loads: [{at: C, force: 10}]""",
        {"absmax(M(A-B-C))": 20 / pi, "uy(C)": -80 * (pi / 4 - 2 / pi), "degree": 3},
    ),
    "funicular parabola": (
        PARABOLA + PINS + SNOW,
        {"Rx(A)": 24, "absmax(M(A-B))": 0, "N(A-B, A)": -24 * sqrt(2)},
    ),
    "snow on half of it": (
        PARABOLA + PINS + "hinges: [C], " + SNOW.replace("A-B", "A-C"),
        {"max(M(A-B))": 12, "min(M(A-B))": -12, "zeros(M(A-B))": [ARC_LENGTH / 2], "V(A-B, K)": 0},
    ),
    "a parabola's own weight": (
        PARABOLA + PINS + "loads: [{along: B-A, distributed: 2}]",
        {"Ry(A)": ARC_LENGTH},
    ),
    "influence of the thrust": (
        HALF + PINS,
        {"influence(Rx(A), A-B, C)": 1 / pi, "influence(Rx(A), A-B, 1)": np.sin(0.5) ** 2 / pi},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_closed_form(case):
    structure, expected = CASES[case]
    for quantity, wanted in expected.items():
        assert answers(structure, quantity) == pytest.approx(wanted, rel=1e-9, abs=0), quantity


def test_two_hinged_parabolas_in_a_batch_agree_with_quadrature():
    problem = problem_of("""
        parameters: {h: {from: 1, to: 12}}
        structure:
          type: frame
          nodes: {A: [0, 0], C: [8, h], B: [16, 0]}
          arcs: {A-C-B: parabola}
          supports: {A: pin, B: pin}
          loads: [{at: C, force: 10}]
        ask: [Rx(A)]
    """)
    points, weights = np.polynomial.legendre.leggauss(60)
    x = 4 * (points + 1)
    for record in next(solve_many(problem, range(30))):
        h = record["parameters"]["h"]
        y, ds = h * x * (16 - x) / 64, weights * np.hypot(1, h * (8 - x) / 32)
        assert record["answers"]["Rx(A)"] == pytest.approx((5 * x * y) @ ds / ((y * y) @ ds), rel=1e-9)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (("A-C-B:", "A-B:"), "three or more"),
        (("C: [8, 4]", "C: [8, 0]"), "straight line"),
        (("A-C-B: parabola", "A-K-C-B: circle"), "K is .* off the circle"),
        (("A-C-B:", "A-C-K-B:"), "not in their order"),
        (("C: [8, 4]", "C: [18, 4]"), "from side to side"),
        (("parabola", "ellipse"), "not an arc's shape"),
    ],
)
def test_an_arc_that_cannot_be_is_refused(change, cause):
    with pytest.raises(ProblemError, match=cause):
        answers((PARABOLA + PINS + SNOW).replace(*change), "Rx(A)")


def test_the_positive_face_of_an_arc_is_named():
    hook = (
        "type: frame, nodes: {A: [0, 0], B: [2, 2], C: [0, 4]}, arcs: {A-B-C: circle}, supports: {A: fixed}"
    )
    for structure, sense in ((hook, Sense.STRETCHES_OUTSIDE), (HALF + PINS, Sense.SAGGING)):
        (part,) = problem_of(f"structure: {{{structure}}}\nask: ['M(A-C, 1)']").variant().parts
        assert part.sense is sense


def test_a_node_of_a_parabola_in_symbols_has_a_label_though_its_distance_has_no_closed_form():
    variant = read_problem("""
format: 1
title: Arch
parameters: {P: {symbol: true}, L: {symbol: true, example: 10}, h: {symbol: true, example: 3}}
structure:
  type: frame
  nodes: {A: [0, 0], D: [L / 4, 3 * h / 4], C: [L / 2, h], B: [L, 0]}
  arcs: {A-D-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{at: C, force: P}]
ask: ["M(A-C-B, D)"]
""").variant()
    (part,) = variant.parts
    assert part.description.endswith("at D")
    assert variant.answer(part).written() == "-P*L/16"
