"""What a diagram earns. On the overhanging beam, M is 68x/3 − 5x² and then −416 + 92x − 5x²."""

import json
import random
from itertools import pairwise

import pytest

from freebody.cli import main
from tests.grader.asked import FOUR_POINT, OVERHANG, source
from tests.grader.diagrams.drawn import HINGED, ONE_FORCE, OVERHANG_M, OVERHANG_V, curve, line, notes, result

TIP = OVERHANG_M[1]
# A load that falls from 6 down to 6 up: V = 6 − 6x + x², and M = 6x − 3x² + x³/3 turns at 3 ± √3.
SEE_SAW = """
  type: beam
  nodes: {A: 0, B: 6}
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: [6, -6]}]
"""
# M is 30 at C, where two cubics meet in a smooth peak.
ROOF = """
  type: beam
  nodes: {A: 0, C: 3, B: 6}
  supports: {A: pin, B: roller}
  loads: [{along: A-C, distributed: [0, 10]}, {along: C-B, distributed: [10, 0]}]
"""
# A half sine wave of load: M peaks at qL²/π².
SINE = """
  type: beam
  nodes: {A: 0, B: 6}
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: 10 * sin(pi * x / 6)}]
"""
# Ay = 3qL/8, and M peaks at 9qL²/128.
PROPPED = """
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: roller, B: fixed}
  loads: [{along: A-B, distributed: q}]
parameters: {L: {symbol: true, example: 8}, q: {symbol: true, example: 2}}
"""


@pytest.mark.parametrize(
    ("structure", "ask", "segments"),
    [
        (OVERHANG, "V(A-C)", OVERHANG_V),
        (OVERHANG, "V(A-C)", [line(0, 2.27, 22.7, 0), line(2.267, 6, 0, -37.3), OVERHANG_V[1]]),
        (OVERHANG, "M(A-C)", OVERHANG_M),
        (OVERHANG, "M(A-C)", OVERHANG_M[::-1]),
        (OVERHANG, "M(A-C)", [curve(0, 2.27, 0, 25.7), curve(2.27, 6, 25.7, -44), TIP]),
        (OVERHANG, "M(A-C)", [curve(0, 2.27, 0, 25.7, (2.27, 25.7)), curve(2.27, 6, 25.7, -44), TIP]),
        (OVERHANG, "M(A-C)", [curve(0, 4.53, 0, 0, (2.27, 25.7)), curve(4.53, 6, 0, -44), TIP]),
        (OVERHANG, "M(A-C)", [curve("A", "B", "0", "44 hogging", ("2270 mm", "25,7 kNm"), "2", "−"), TIP]),
        (OVERHANG, "M(C-A)", [curve(0, 2, 0, 44, None, 2, "+"), curve(2, 8, 44, 0, (5.73, -25.7), 2, "+")]),
        (ONE_FORCE, "V(A-B)", [line(0, 2, 20, 20), line(2, 2, 20, -10), line(2, 6, -10)]),
        (ONE_FORCE, "M(A-B)", [line(0, 2, 0, 40) | {"peak": {"at": 2, "value": 40}}, line(2, 6, 40, 0)]),
        (ONE_FORCE, "N(A-B)", [line(0, 6, 0)]),
        (FOUR_POINT, "M(A-B)", [line(0, 2, 0, 20), line(2, 4, 20), line(4, 6, 20, 0)]),
        (HINGED, "M(A-B)", [line(0, 4, -20, 20), line(4, 6, 20, 0)]),
        (HINGED, "M(A-B)", [line(0, 2, -20, 0), line(2, 4, 0, 20), line(4, 6, 20, 0)]),
        (SEE_SAW, "V(A-B)", [curve(0, 6, 6, 6, (3, -3), 2, "+")]),
        (SEE_SAW, "M(A-B)", [curve(0, 3, 0, 0, (1.27, 3.46), 3), curve(3, 6, 0, 0, (4.73, -3.46), 3, "+")]),
        (SEE_SAW, "M(A-B)", [curve(0, 1.27, 0, 3.46, None, 3), curve(1.27, 6, 3.46, 0, (4.73, -3.46), 3)]),
        (ROOF, "M(A-B)", [curve(0, 3, 0, 30, None, 3), curve(3, 6, 30, 0, None, 3)]),
        (ROOF, "M(A-B)", [curve(0, 3, 0, 30, (3, 30), 3), curve(3, 6, 30, 0, (3, 30), 3)]),
        (ROOF, "M(A-B)", [curve(0, 6, 0, 0, (3, 30), 3)]),
        (SINE, "M(A-B)", [curve(0, 6, 0, 0, (3, 36.5), 3)]),
        (PROPPED, "M(A-B)", [curve(0, "L", 0, "-qL²/8", ("3L/8", "9qL^2/128"))]),
        (PROPPED, "M(A-B)", [curve("A", "B", 0, "0.125qL^2 hogging", ("0.375L", "0.0703 q L^2"))]),
        (OVERHANG, "influence(V(A-C, 2), A-C)", [line(0, 2, 0, "-1/3"), line(2, 8, 0.667, -0.333)]),
    ],
)
def test_a_right_diagram_is_right_however_it_is_cut_and_written(structure, ask, segments):
    marked = result(structure, ask, segments)
    assert (marked.verdict, marked.score, notes(marked)) == ("correct", 1, [])


def test_a_load_in_symbols_that_is_no_polynomial():
    structure = SINE.replace("10 *", "q *").replace("6", "L") + PROPPED.splitlines()[-1] + "\n"
    assert result(structure, "M(A-B)", [curve(0, "L", 0, 0, ("L/2", "qL^2/pi^2"), 3)]).verdict == "correct"


def test_symbols_are_not_their_examples():
    assert result(PROPPED, "M(A-B)", [curve(0, "L", 0, -16, ("3L/8", 9))]).verdict == "partial"
    assert result(PROPPED, "M(A-B)", [curve(0, "L", 0, "-qL²/8", (3, "9qL^2/128"))]).verdict == "partial"


@pytest.mark.parametrize(
    ("ask", "segments", "score"),
    [
        ("V(A-C)", [curve(0, 6, 22.7, -37.3), curve(6, 8, 32, 12)], 0.6),
        ("V(A-C)", [line(0, 6, 30, -30), line(6, 8, 40, 20)], 0.4),
        ("V(A-C)", [line(0, 6, 22.7, -37.3), line(6, 8, 32, 5)], 1 - 0.6 / 4),
        ("V(A-C)", OVERHANG_V[:1], 0.5),
        ("M(A-C)", [curve(0, 6, 0, -44), TIP], 1 - 0.6 / 4),  # three ordinates and a peak
        ("M(A-C)", [curve(0, 6, 0, -44, (3, 25.7)), TIP], 1 - 0.6 / 8),
        ("M(A-C)", [OVERHANG_M[0], TIP | {"curvature": "+"}], 0.9),
        ("M(A-C)", [OVERHANG_M[0], TIP | {"degree": 3}], 0.9),
        ("M(A-C)", [OVERHANG_M[0], line(6, 8, -44, 0)], 0.8),
    ],
)
def test_ordinates_are_three_fifths_and_shapes_two(ask, segments, score):
    marked = result(OVERHANG, ask, segments)
    assert (marked.verdict, marked.score) == ("partial", pytest.approx(score))


def test_zero_all_along_earns_nothing():
    marked = result(FOUR_POINT, "V(A-B)", [line(0, 2, 0), line(2, 4, 0), line(4, 6, 0)])
    assert (marked.verdict, marked.score, notes(marked)) == ("wrong", 0, [("all-zero", 0, 1)])


def test_cuts_along_a_wrong_line_change_nothing():
    draw = random.Random(1)
    for _ in range(20):
        at_c, at_b = draw.choice([40, 55, -12]), draw.choice([0, 9])
        plain = [line(0, 2, 0, at_c), line(2, 6, at_c, at_b)]
        xs = sorted({0, 2, 6, *(round(draw.uniform(0.1, 5.9), 1) for _ in range(6))})
        ys = [at_c * x / 2 if x <= 2 else at_c + (at_b - at_c) * (x - 2) / 4 for x in xs]
        cut = [line(*span, *values) for span, values in zip(pairwise(xs), pairwise(ys), strict=True)]
        assert result(ONE_FORCE, "M(A-B)", cut).score == result(ONE_FORCE, "M(A-B)", plain).score


def test_a_peak_cannot_be_found_by_trying_many():
    xs = [round(2 + 0.03 * step, 2) for step in range(20)]
    tries = [curve(a, b, 20 + a, 20 + b, (a + 0.01, 20 + 3 * a)) for a, b in pairwise(xs)]
    segments = [curve(0, 2, 0, 22), *tries, curve(xs[-1], 6, 20 + xs[-1], -44), TIP]
    assert result(OVERHANG, "M(A-C)", segments).score == pytest.approx(1 - 0.6 / 4)


def test_a_wrong_value_at_an_extra_cut_costs_marks():
    assert result(OVERHANG, "M(A-C)", [OVERHANG_M[0], curve(6, 7, -44, -25), curve(7, 8, -25, 0)]).score < 1


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (TIP | {"end": ""}, "Segment 2: The value at its end is missing."),
        (TIP | {"curvature": None}, "Segment 2: It is a curve, so choose which way it bends"),
        (TIP | {"curvature": "up"}, 'Segment 2: Its curvature must be "+" or "-".'),
        (TIP | {"degree": 1.5}, "Segment 2: Its degree must be 0, 1, 2 or 3."),
        (TIP | {"start": "44 kN"}, "Segment 2: The value at its start: "),
        (TIP | {"start": [1]}, "Segment 2: The value at its start must be a number or text."),
        (TIP | {"start": float("nan")}, "Segment 2: The value at its start: "),
        (TIP | {"to": 80}, 'Segment 2: The place of its end: "80" is off the diagram.'),
        (TIP | {"to": 5}, "Segment 2: It ends before it starts."),
        (TIP | {"from": 5}, "Segments 1 and 2 overlap."),
        (TIP | {"peak": {"at": 7}}, "Segment 2: The value at its peak is missing."),
        (TIP | {"peak": [7, 1]}, "Segment 2: Give one peak"),
        (TIP | {"peek": 1}, 'Segment 2: "peek" is not one of from, to,'),
        (7, "A diagram is a list of segments"),
    ],
)
def test_what_cannot_be_read_is_told_where(second, message):
    marked = result(OVERHANG, "M(A-C)", [OVERHANG_M[0], second])
    assert marked.verdict == "unreadable"
    assert marked.feedback.startswith(message)


def test_the_command_line_takes_segments(tmp_path, capsys):
    asks = [{"find": key, "as": "diagram"} for key in ("V(A-C)", "M(A-C)")]
    (tmp_path / "beam.yaml").write_text(source(OVERHANG, *asks))
    answers = {"V(A-C)": OVERHANG_V, "M(A-C)": [OVERHANG_M[0], TIP | {"curvature": "+"}]}
    (tmp_path / "answers.json").write_text(json.dumps(answers))
    with pytest.raises(SystemExit, match="0"):
        main(["grade", str(tmp_path / "beam.yaml"), "--answers", str(tmp_path / "answers.json"), "--json"])
    printed = json.loads(capsys.readouterr().out)
    assert printed["score"] == pytest.approx(0.95)
    assert "From B to C, the curve bends the wrong way" in printed["parts"]["M(A-C)"]["feedback"]
