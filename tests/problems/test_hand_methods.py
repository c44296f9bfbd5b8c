"""Approximations, moving loads and the quantities of the hand methods, against hand calculations."""

import pytest

from problems.answers import solve_many
from problems.errors import ProblemError
from tests.problems.written import answers, problem_of

TWO_STOREYS = """type: frame, members: [A-D-G, B-E-H, C-F-J, D-F, G-J],
    supports: {A: fixed, B: fixed, C: fixed}, nodes: {A: [0, 0], B: [4, 0], C: [12, 0],
    D: [0, 4], E: [4, 4], F: [12, 4], G: [0, 7], H: [4, 7], J: [12, 7]}, """
WIND = "loads: [{at: G, force: 28, direction: right}, {at: D, force: 56, direction: right}], "
GRAVITY = "loads: [{along: D-F, distributed: 10}], "
PANEL = """type: truss, nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}, members: [A-B-C-D-A, A-C, B-D],
    supports: {A: pin, B: roller}, loads: [{at: D, force: 8, direction: right}], """
SIMPLE = "type: beam, nodes: {A: 0, C: 4, B: 10}, supports: {A: pin, B: roller}, "
SPANS = "type: beam, nodes: {A: 0, K: 2, B: 4, C: 10, D: 12}, supports: {A: fixed, B: roller, C: roller}, "
TRAINS = "trains: {pair: {loads: [60, 60], gaps: [2]}, lane: {uniform: 6}, long: {loads: [5, 7], gaps: [10]}}"

CASES = {
    "portal method": (
        TWO_STOREYS + WIND + "approximation: portal",
        {"Rx(A)": -21, "Rx(B)": -42, "Rm(B)": 84, "Mend(G-H)": 10.5, "Mend(D-E)": 52.5, "Ry(A)": -31.5},
    ),
    "portal method on pinned bases": (
        TWO_STOREYS.replace("fixed", "pin") + WIND + "approximation: portal",
        {"Rx(A)": -21, "Mend(D-A)": -84, "Mend(D-E)": 94.5},
    ),
    # The columns' centroid is 16/3 from A, and the wind's moment about the lower hinges is 252.
    "cantilever method": (
        TWO_STOREYS + WIND + "approximation: cantilever",
        {"Ry(A)": -18, "Ry(B)": -4.5, "Ry(C)": 22.5, "N(D-G, G)": 3, "Mend(G-H)": 6, "V(D-G, G)": 4},
    ),
    "girder inflection": (
        TWO_STOREYS + GRAVITY + "approximation: girder-inflection",
        {"max(M(E-F))": 51.2, "M(E-F, E)": -28.8, "Ry(B)": 60, "Rx(A)": 0},
    ),
    "shared diagonals": (PANEL + "approximation: diagonals-share", {"N(A-C)": 5, "N(B-D)": -5, "N(D-C)": -4}),
    "slender diagonals": (
        PANEL + "approximation: diagonals-tension",
        {"N(A-C)": 10, "N(B-D)": 0, "N(D-C)": -8},
    ),
    "fixed-end moments": (
        SPANS
        + "loads: [{along: A-D, distributed: 3}, {at: K, moment: 8}, {at: B, moment: 50}, {at: D, force: 9}]",
        {"FEM(A-B)": -4 - 2, "FEM(B-A)": 4 - 2, "FEM(B-C)": -9, "FEM(C-D)": -1},
    ),
    "distribution factors": (
        SPANS + "EI: {default: 1, B-C: 3}",
        {"DF(B-A)": 1 / 3, "DF(B-C, modified)": 0.6, "DF(C-B)": 1, "DF(C-D)": 0, "DF(A-B)": 0},
    ),
    "a span whose stiffness steps": (
        SPANS + "EI: {default: 1, A-K: 2}",
        {"DF(B-A)": (12 / 11) / (12 / 11 + 4 / 6)},
    ),
    "hinge forces": (
        """type: frame, nodes: {A: [0, 0], C: [4, 3], B: [8, 0]}, members: [A-C-B], hinges: [C],
        supports: {A: pin, B: pin}, loads: [{along: A-C, distributed: 3, projected: true}]""",
        {"Fx(C-B)": 4, "Fy(C-B)": -3, "Fx(C-A)": -4, "Fy(C-A)": 3, "influence(Fx(C-B), A-C, C)": 2 / 3},
    ),
    "the resultant on a structure that cannot stand": (
        "type: beam, nodes: {A: 0, B: 6}, loads: [{along: A-B, distributed: [0, 4]}, {at: A, moment: 12}]",
        {"load_x": 0, "load_y": -12, "load_moment(A)": -36, "load_position(B-A)": 3},
    ),
    "two equal wheels": (
        SIMPLE,
        {
            "max(moving(M(A-B), A-B, pair))": 243,
            "argmax(moving(M(A-B), A-B, pair))": 4.5,
            "min(moving(Ry(A), A-B, pair))": 0,
        },
    ),
    # M = x (10 − x) + 12 x (9 − x) with a wheel on the section.
    "wheels and the beam's weight": (
        SIMPLE + "loads: [{along: A-B, distributed: 2}]",
        {"max(moving(M(A-B), A-B, pair))": 118**2 / 52, "argmax(moving(M(A-B), A-B, pair))": 59 / 13},
    ),
    "a lane load on two spans": (
        "type: beam, nodes: {A: 0, B: 8, C: 16}, supports: {A: pin, B: roller, C: roller}",
        {
            "max(moving(M(A-C), A-C, lane))": 49 / 512 * 384,
            "argmax(moving(M(A-C), A-C, lane))": 3.5,
            "min(moving(M(A-C), A-C, lane))": -48,
        },
    ),
    "a train as long as the run": (
        "type: beam, nodes: {A: 0, B: 10}, supports: {A: fixed}",
        {"max(moving(Ry(A), A-B, long))": 12, "absmax(moving(M(A-B), A-B, long))": 70},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_hand_calculation(case):
    structure, expected = CASES[case]
    for quantity, wanted in expected.items():
        assert answers(structure, quantity, more=TRAINS) == pytest.approx(wanted, rel=1e-9, abs=0), quantity


@pytest.mark.parametrize(
    ("structure", "quantity", "cause"),
    [
        (SIMPLE + "approximation: portal", "Ry(A)", "portal does not fit.*not a beam"),
        (SIMPLE + "approximation: diagonals-share", "Ry(A)", "no bars"),
        (PANEL + "approximation: cantilever", "Ry(A)", "not a truss"),
        (PANEL.replace(", B-D]", "]") + "approximation: diagonals-tension", "Ry(A)", "no two bars cross"),
        (
            PANEL.replace("roller", "pin") + "approximation: diagonals-share",
            "Ry(A)",
            "1 cross-braced panel but 2",
        ),
        (TWO_STOREYS + GRAVITY + "approximation: portal", "Ry(A)", "horizontal forces at the joints"),
        (TWO_STOREYS + WIND + "approximation: girder-inflection", "Ry(A)", "vertical loads alone"),
        (
            TWO_STOREYS.replace("A: fixed", "A: pin") + GRAVITY + "approximation: girder-inflection",
            "Ry(A)",
            "pinned base A",
        ),
        (TWO_STOREYS + WIND + "hinges: [E], approximation: portal", "Ry(A)", "rigid joints"),
        (
            TWO_STOREYS.replace("J: [12, 7]", "J: [13, 7]").replace("C-F-J", "C-F, F-J")
            + WIND
            + "approximation: portal",
            "Ry(A)",
            "neither upright nor level",
        ),
        (
            TWO_STOREYS.replace("C: fixed", "C: roller") + WIND + "approximation: cantilever",
            "Ry(A)",
            "unlike at C",
        ),
        (
            TWO_STOREYS.replace("A: [0, 0]", "A: [0, 1]") + WIND + "approximation: portal",
            "Ry(A)",
            "cannot all hold",
        ),
        (TWO_STOREYS + WIND + "approximation: portal", "ux(G)", "forces only"),
        (TWO_STOREYS + WIND + "approximation: portal", "influence(Ry(A), D-F)", "no influence line"),
        (SPANS, "FEM(A-C)", "more than one span"),
        (SPANS, "DF(B-K)", "The span from B is B-A"),
        (SPANS, "DF(D-C)", "No span resists|nothing is distributed"),
        (SPANS, "influence(V(A-D, B), A-D)", "Add before or after"),
        (SPANS, "influence(R(A), A-D)", "has an influence line"),
        (SPANS, "influence(M(A-D), A-D)", "at one place"),
        (SPANS, "moving(Ry(A), A-D, pair)", "Ask for an extreme"),
        (SPANS, "max(moving(Ry(A), A-D, pear))", "Did you mean pair?"),
        (SPANS, "argmax(moving(Ry(A), A-D, pair))", "Only a function"),
        (SIMPLE + "loads: [{at: C, moment: 4}]", "load_position(A-B)", "never crosses"),
    ],
)
def test_refused_with_the_reason(structure, quantity, cause):
    with pytest.raises(ProblemError, match=cause):
        answers(structure, quantity, more=TRAINS)


def test_they_all_work_in_a_batch():
    problem = problem_of("""
        parameters: {L: {from: 6, to: 12}, a: {from: 1, to: 4}, P: {from: 10, to: 50}}
        structure:
          {type: beam, nodes: {A: 0, B: L}, supports: {A: pin, B: roller},
           loads: [{along: A-B, distributed: 2}]}
        trains: {one: {loads: [P]}}
        ask:
          - influence(M(A-B, a), A-B, a)
          - max(moving(M(A-B), A-B, one))
          - FEM(B-A)
          - load_moment(A)
    """)
    for record in next(solve_many(problem, range(25))):
        L, a, P = record["parameters"].values()
        wanted = [a * (L - a) / L, P * L / 4 + L * L / 4, L * L / 6, -L * L]
        assert list(record["answers"].values()) == pytest.approx(wanted, rel=1e-9)
