"""Real work must earn more than a guess, and a note must not fault what follows."""

import json
import random

from grader.answers import answer_type
from grader.marking import mark
from grader.trials import trials
from tests.grader.asked import OVERHANG, variant

# Ay = 9 and By = 33.
STEPPED = """
  type: beam
  nodes: {A: 0, C: 3, B: 6, D: 7.5}
  supports: {A: pin, B: roller}
  loads: [{along: A-C, distributed: 2}, {along: C-D, distributed: 8}]
"""


def piece(start, end, first, last, curvature=None, peak=None):
    shape = {"degree": 2, "curvature": curvature} if curvature else {"degree": 1}
    marked = {"peak": {"at": peak[0], "value": peak[1]}} if peak else {}
    return {"from": start, "to": end, "start": first, "end": last, **shape, **marked}


def last_part(structure, answers):
    asks = [{"find": key, "as": "diagram"} if isinstance(a, list) else key for key, a in answers.items()]
    texts = {key: json.dumps(answer) for key, answer in answers.items()}
    return list(mark(variant(structure, *asks), texts).parts.values())[-1]


def test_one_blind_line_or_curve_earns_little():
    assert last_part(OVERHANG, {"M(A-C)": [piece(0, 8, 0, 0, "-", (4, 80))]}).score == 0.2
    assert last_part(OVERHANG, {"V(A-C)": [piece(0, 8, 1, 0)]}).score == 0


def test_a_misplaced_peak_earns_the_same_as_a_cut_or_as_a_peak():
    overhang = piece(6, 8, -44, 0, "-")
    as_peak = [piece(0, 6, 0, -44, "-", (2.3, 25.7)), overhang]
    as_cut = [piece(0, 2.3, 0, 25.7, "-"), piece(2.3, 6, 25.7, -44, "-"), overhang]
    assert {last_part(OVERHANG, {"M(A-C)": each}).score for each in (as_peak, as_cut)} == {0.925}


def test_a_peak_measured_from_its_own_segment_costs_no_attempt():
    drawn = [piece(0, 3, 0, 18, "-"), piece(3, 6, 18, -9, "-", (0.375, 18.6)), piece(6, 7.5, -9, 0, "-")]
    assert last_part(STEPPED, {"M(A-D)": drawn}).verdict == "unreadable"


def test_a_value_that_follows_from_one_side_gets_no_note():
    """13.5 is the area under their V from A, and −9 that from D."""
    shear = [piece(0, 3, 7.5, 1.5), piece(3, 6, 1.5, -22.5), piece(6, 7.5, 12, 0)]
    moment = [piece(0, 3, 0, 13.5, "-"), piece(3, 6, 13.5, -9, "-", (3.19, 13.6)), piece(6, 7.5, -9, 0, "+")]
    result = last_part(STEPPED, {"Ry(A)": 7.5, "Ry(B)": 34.5, "V(A-D)": shear, "M(A-D)": moment})
    assert [note.rule for note in result.hint.notes] == ["curvature"]


def test_the_quick_test_of_a_key_agrees_with_marking():
    asked = variant(OVERHANG, {"find": "M(A-C)", "as": "diagram"})
    [part], [trial], dice, verdicts = asked.parts, trials(asked), random.Random(0), set()
    kind, key = answer_type(part), asked.answer(part)
    for _ in range(200):
        peak = dice.choice([(2.27, 25.7), (2.27, 25.7), (3, 25.7), (2.27, 20), None])
        first = piece(0, 6, dice.choice([0, 0, 5]), -44, dice.choice("--+"), peak)
        drawn = [first, piece(6, 8, -44, dice.choice([0, 0, 5]), dice.choice(["-", "-", None]))]
        drawing = kind.value(kind.read(kind.cleaned(json.dumps(drawn), ""), asked, part), trial, part)
        tried = key * dice.choice([1, 1, 1, -1, 2])
        verdicts.add(right := kind.mark(drawing, tried, asked, part).verdict == "correct")
        assert kind.accepts(drawing, tried, asked, part) == right
    assert verdicts == {True, False}
