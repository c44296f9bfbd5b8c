"""Diagrams that follow from a student's own reactions, and M that follows from their own V."""

import pytest

from tests.grader.asked import OVERHANG
from tests.grader.diagrams.drawn import (
    ONE_COUPLE,
    ONE_FORCE,
    OVERHANG_M,
    OVERHANG_V,
    curve,
    line,
    notes,
    results,
)

# With Ay = 30, worked from the left. The overhang is worked from its tip.
V_FROM_30 = [line(0, 6, 30, -30), OVERHANG_V[1]]
M_FROM_30 = [curve(0, 6, 0, 0, (3, 45)), OVERHANG_M[1]]
CANTILEVER = """
  type: beam
  nodes: {A: 0, B: 4}
  supports: {A: fixed}
  loads: [{at: B, force: 10}]
"""


def test_both_diagrams_follow_from_a_wrong_reaction():
    marked = results(OVERHANG, {"Ry(A)": "30", "V(A-C)": V_FROM_30, "M(A-C)": M_FROM_30})
    shear, moment = marked["V(A-C)"], marked["M(A-C)"]
    assert (shear.verdict, shear.score, notes(shear)) == ("follow-through", pytest.approx(0.85), [])
    # The peak, and one side of the ordinate at B, are 1.5 of its four values.
    assert (moment.verdict, moment.followed) == ("follow-through", pytest.approx(0.6 * 1.5 / 4))
    assert moment.feedback == "This follows correctly from your vertical reaction at A."


def test_in_symbols_too():
    structure = CANTILEVER.replace("B: 4", "B: L").replace("10", "P")
    structure += "parameters: {L: {symbol: true, example: 4}, P: {symbol: true, example: 10}}\n"
    answers = {"Ry(A)": "P/2", "V(A-B)": [line(0, "L", "P/2")], "M(A-B)": [line(0, "L", "-PL/2", 0)]}
    assert [part.verdict for part in results(structure, answers).values()][1:] == ["follow-through"] * 2


def test_what_follows_gets_no_note():
    marked = results(OVERHANG, {"Ry(A)": "30", "V(A-C)": [V_FROM_30[0], curve(6, 8, 32, 12)]})["V(A-C)"]
    assert (marked.verdict, marked.score) == ("partial", pytest.approx(0.65))
    assert notes(marked) == [("degree", 0.75, 1)]


@pytest.mark.parametrize("shear", [[line(0, 2, 15), line(2, 6, -7.5)], "0 < x < 2: 15; 2 < x < 6: -7.5"])
def test_moment_follows_from_shear_drawn_or_typed(shear):
    moment = results(ONE_FORCE, {"V(A-B)": shear, "M(A-B)": [line(0, 2, 0, 30), line(2, 6, 30, 0)]})["M(A-B)"]
    assert (moment.verdict, moment.score) == ("follow-through", pytest.approx(0.9))
    assert "your shear force" in moment.feedback


def test_a_typed_moment_and_a_maximum_follow_from_a_drawn_shear():
    answers = {"V(A-B)": [line(0, 2, 15), line(2, 6, -7.5)], "M(A-B)": "15x - 22.5<x-2>", "max(M(A-B))": "30"}
    assert [part.verdict for part in results(ONE_FORCE, answers).values()][1:] == ["follow-through"] * 2


def test_the_shape_of_moment_follows_from_the_shape_of_shear():
    answers = {
        "V(A-C)": [line(0, 6, -7.33), line(6, 8, 22)],
        "M(A-C)": [line(0, 6, 0, -44), line(6, 8, -44, 0)],
    }
    assert results(OVERHANG, answers)["M(A-C)"].verdict == "follow-through"


def test_a_couple_keeps_its_jump():
    answers = {"V(A-B)": [line(0, 6, 5)], "M(A-B)": [line(0, 2, 0, 10), line(2, 6, -14, 6)]}
    assert results(ONE_COUPLE, answers)["M(A-B)"].verdict == "follow-through"


def test_moment_follows_from_a_wrong_fixing_moment_and_a_wrong_shear_together():
    answers = {"Rm(A)": "30", "Ry(A)": "10", "V(A-B)": [line(0, 4, 6)], "M(A-B)": [line(0, 4, -30, -6)]}
    assert results(CANTILEVER, answers)["M(A-B)"].verdict == "follow-through"


def test_moment_that_does_not_follow_gains_nothing():
    moment = {"M(A-B)": [line(0, 2, 0, 50), line(2, 6, 50, 0)]}
    after = results(ONE_FORCE, {"V(A-B)": [line(0, 2, 15), line(2, 6, -7.5)], **moment})["M(A-B)"]
    assert (after.verdict, after.score) == ("partial", results(ONE_FORCE, moment)["M(A-B)"].score)


@pytest.mark.parametrize("size", [0, 1000])
def test_nothing_follows_from_zero_or_from_a_wild_shear(size):
    answers = {"V(A-B)": [line(0, 6, size)], "M(A-B)": [line(0, 6, 0, 6 * size)]}
    assert results(ONE_FORCE, answers)["M(A-B)"].followed == 0


def test_carried_rounding_costs_nothing():
    """Ay = 22.5 is accepted, and gives −45 at B and a peak of 25.3."""
    moment = [curve(0, 6, 0, -45, (2.25, 25.3)), OVERHANG_M[1]]
    shear = [line(0, 6, 22.5, -37.5), OVERHANG_V[1]]
    assert results(OVERHANG, {"M(A-C)": moment})["M(A-C)"].verdict == "partial"
    assert results(OVERHANG, {"Ry(A)": "22.5", "M(A-C)": moment})["M(A-C)"].verdict == "correct"
    assert results(OVERHANG, {"V(A-C)": shear, "M(A-C)": moment})["M(A-C)"].verdict == "correct"


def test_rounding_excuses_no_wrong_shape():
    answers = {
        "V(A-B)": [line(0, 2, 20.1, 19.9), line(2, 6, -10)],
        "M(A-B)": [curve(0, 2, 0, 40), line(2, 6, 40, 0)],
    }
    assert results(ONE_FORCE, answers)["M(A-B)"].verdict == "partial"
