"""Wrong solutions worked and rounded as on paper, with what a teaching assistant would write beside them."""

from math import cos, radians, sin

import pytest

from grader.marking import mark
from tests.grader.asked import KING_POST, OVERHANG, variant

RIGHT, FOLLOWS = "correct", "follow-through"

COUPLE = """
  type: beam
  nodes: {A: 0, C: 2, D: 5, B: 7}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 25}, {at: D, moment: 18, direction: clockwise}]
"""
PATCH = """
  type: beam
  nodes: {A: 0, C: 4, D: 5.5, B: 7}
  supports: {A: pin, B: roller}
  loads: [{along: A-C, distributed: 9}, {at: D, force: 14}]
"""
WEDGE = """
  type: beam
  nodes: {A: 0, C: 4.5, B: 7}
  supports: {A: pin, B: roller}
  loads: [{along: A-C, distributed: [0, 14]}]
"""
OBLIQUE = """
  type: beam
  nodes: {A: 0, C: 2.5, D: 4, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 24, direction: -35}, {at: D, force: 11}]
"""
HINGED = """
  type: beam
  nodes: {A: 0, H: 3, D: 5, B: 8}
  hinges: [H]
  supports: {A: fixed, B: roller}
  loads: [{at: H, force: 16}, {at: D, force: 22}]
"""
RAFTER = """
  type: frame
  nodes: {A: [0, 0], C: [2, 1.5], B: [4, 3]}
  members: [A-B]
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: 7, projected: true}]
"""
PORTAL = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], E: [3.5, 4], C: [7, 4], D: [7, 0]}
  members: [A-B-C-D]
  supports: {A: pin, D: roller}
  loads: [{at: B, force: 13, direction: right}, {along: B-C, distributed: 8}]
"""
THREE_HINGED = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], H: [3, 4], C: [7, 4], D: [7, 0]}
  members: [A-B-H-C-D]
  hinges: [H]
  supports: {A: pin, D: pin}
  loads: [{along: B-C, distributed: 9}]
"""
ROOF = """
  type: truss
  nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 2.5]}
  members: [A-B-C-D-A, B-D]
  supports: {A: pin, C: roller}
  loads: [{at: B, force: 30}, {at: D, force: 12, direction: right}]
"""
TWO_SPANS = """
  type: beam
  nodes: {A: 0, B: 6, C: 10}
  supports: {A: fixed, B: roller, C: roller}
  loads: [{along: A-B, distributed: 15}]
"""
IN_SYMBOLS = """
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: fixed}
  loads: [{along: A-B, distributed: q}, {at: B, force: P}]
parameters:
  L: {symbol: true, example: 4}
  q: {symbol: true, example: 3}
  P: {symbol: true, example: 7}
"""


def written(value):
    """Three significant figures."""
    return float(f"{value:.3g}")


def marked(structure, answers):
    """Asks what `answers` answers, in that order."""
    typed = {key: str(answer) for key, answer in answers.items()}
    return mark(variant(structure, *answers), typed).to_json()["parts"]


def remarks(parts):
    """For each part the mistake, if it is wrong and one is named, or else the verdict."""
    return [
        part.get("diagnosis") or "wrong" if part["verdict"] == "wrong" else part["verdict"]
        for part in parts.values()
    ]


def test_the_tip_load_is_never_seen():
    by = written(10 * 8 * 4 / 6)
    ay = written(80 - by)
    moment = written(ay * 4 - 10 * 4 * 2)
    parts = marked(OVERHANG, {"Ry(B)": by, "Ry(A)": ay, "M(A-C, 4)": moment})
    assert remarks(parts) == ["missed-load", "missed-load", FOLLOWS]
    assert "12" in parts["Ry(B)"]["feedback"]


def test_the_tip_load_is_left_out_of_the_moments_but_not_the_forces():
    by = written(10 * 8 * 4 / 6)
    ay = written(80 + 12 - by)
    shear = written(ay - 10 * 3)
    parts = marked(OVERHANG, {"Ry(B)": by, "Ry(A)": ay, "V(A-C, 3)": shear})
    assert remarks(parts) == ["missed-load", FOLLOWS, FOLLOWS]


def test_the_reaction_that_is_asked_second_is_found_first():
    by = written(10 * 8 * 4 / 6)
    ay = written(80 + 12 - by)
    parts = marked(OVERHANG, {"Ry(A)": ay, "Ry(B)": by})
    assert "missed-load" in remarks(parts)


def test_a_clockwise_couple_is_counted_as_counter_clockwise():
    by = written((25 * 2 - 18) / 7)
    ay = written(25 - by)
    parts = marked(COUPLE, {"Ry(B)": by, "Ry(A)": ay, "M(A-B, C)": written(ay * 2)})
    assert remarks(parts) == ["couple-sense", FOLLOWS, FOLLOWS]


def test_the_intensity_is_used_as_the_resultant():
    by = written((9 * 2 + 14 * 5.5) / 7)
    ay = written(9 + 14 - by)
    parts = marked(PATCH, {"Ry(B)": by, "Ry(A)": ay, "M(A-B, D)": written(by * 1.5)})
    assert remarks(parts) == ["intensity-as-force", "intensity-as-force", FOLLOWS]


def test_a_triangle_is_given_the_area_of_a_rectangle():
    resultant = 14 * 4.5
    by = written(resultant * 3 / 7)
    ay = written(resultant - by)
    parts = marked(WEDGE, {"Ry(B)": by, "Ry(A)": ay, "M(A-B, C)": written(by * 2.5)})
    assert remarks(parts) == ["triangle-area", "triangle-area", FOLLOWS]


@pytest.mark.parametrize("arm", [4.5 / 3, 4.5 / 2])
def test_a_triangle_acts_at_its_thin_third_or_its_middle(arm):
    resultant = 14 * 4.5 / 2
    by = written(resultant * arm / 7)
    ay = written(resultant - by)
    assert remarks(marked(WEDGE, {"Ry(B)": by, "Ry(A)": ay})) == ["triangle-centroid", FOLLOWS]


def oblique_reactions(across, down):
    by = written((down * 2.5 + 11 * 4) / 6)
    return {"Rx(A)": -across, "Ry(B)": by, "Ry(A)": written(down + 11 - by)}


def test_sine_and_cosine_are_exchanged():
    answers = oblique_reactions(written(24 * sin(radians(35))), written(24 * cos(radians(35))))
    assert remarks(marked(OBLIQUE, answers)) == ["sin-cos"] * 3


def test_the_calculator_is_in_radians():
    answers = oblique_reactions(written(24 * cos(35)), written(24 * sin(35)))
    assert remarks(marked(OBLIQUE, answers)) == ["radians"] * 3


def test_a_cosine_is_rounded_to_one_figure():
    assert remarks(marked(OBLIQUE, {"Rx(A)": written(-24 * 0.8)})) == ["rounding"]


def test_each_reaction_gets_its_own_lever_arm():
    ay = written((36 * 2 + 14 * 5.5) / 7)
    by = written((36 * 5 + 14 * 1.5) / 7)
    assert remarks(marked(PATCH, {"Ry(A)": ay, "Ry(B)": by})) == ["swapped", FOLLOWS]


def test_the_shear_is_read_before_the_force_and_not_after():
    by = written((25 * 2 + 18) / 7)
    ay = written(25 - by)
    parts = marked(COUPLE, {"Ry(B)": by, "Ry(A)": ay, "V(A-B, C, after)": ay})
    assert remarks(parts) == [RIGHT, RIGHT, "wrong-side"]


@pytest.mark.parametrize("ay", [22.67, 22.7])
def test_the_largest_moment_is_sought_at_midspan(ay):
    moment = written(ay * 3 - 10 * 3**2 / 2)
    parts = marked(OVERHANG, {"Ry(A)": ay, "max(M(A-C))": moment})
    assert remarks(parts) == [RIGHT, "midspan-maximum"]


def test_newtons_are_typed_into_a_field_in_kilonewtons():
    by = written((25_000 * 2 + 18_000) / 7)
    ay = written(25_000 - by)
    assert remarks(marked(COUPLE, {"Ry(B)": by, "Ry(A)": ay})) == ["unit-scale", "unit-scale"]


def test_a_hogging_moment_is_given_as_positive_after_a_missed_load():
    """Two mistakes. The tip load is missed in the reactions, and the sign is lost at the cut."""
    by = written(80 * 4 / 6)
    ay = written(80 - by)
    parts = marked(OVERHANG, {"Ry(B)": by, "Ry(A)": ay, "M(A-C, B)": 10 * 2 * 1 + 12 * 2})
    assert remarks(parts) == ["missed-load", "missed-load", "sign"]


def test_a_slip_of_the_finger_is_given_no_name():
    by = written((36 * 2 + 14 * 5.5) / 7 + 10)
    ay = written((36 * 5 + 14 * 1.5) / 7)
    parts = marked(PATCH, {"Ry(A)": ay, "Ry(B)": by, "M(A-B, D)": written(by * 1.5)})
    assert remarks(parts) == [RIGHT, "wrong", FOLLOWS]
    assert "vertical" in parts["Ry(B)"]["feedback"]


def test_the_load_on_a_hinge_is_put_on_both_free_bodies():
    by = written(22 * 2 / 5)
    hinge = written(22 + 16 - by)
    ay = written(hinge + 16)
    parts = marked(HINGED, {"Ry(B)": by, "Ry(A)": ay, "Rm(A)": written(ay * 3)})
    assert remarks(parts) == [RIGHT, "hinge-load", FOLLOWS]


def test_the_suspended_span_gets_the_wrong_lever_arm_and_the_rest_is_sound():
    by = written(22 * 3 / 5)
    hinge = written(22 - by)
    ay = written(hinge + 16)
    parts = marked(HINGED, {"Ry(B)": by, "Ry(A)": ay, "Rm(A)": written(ay * 3), "M(A-B, D)": written(by * 3)})
    assert remarks(parts) == ["wrong", FOLLOWS, FOLLOWS, FOLLOWS]


def test_snow_is_spread_over_the_sloping_length():
    by = written(7 * 5 * 2 / 4)
    ay = written(7 * 5 - by)
    moment = written(ay * 2 - 7 * 2.5 * 1)
    parts = marked(RAFTER, {"Ry(B)": by, "Ry(A)": ay, "M(A-B, C)": moment})
    assert remarks(parts)[0] == "projected-length"
    assert set(remarks(parts)[1:]) <= {"projected-length", FOLLOWS}


def test_a_reaction_is_resolved_along_a_rafter_with_the_wrong_sides():
    ay = 7 * 4 / 2
    parts = marked(RAFTER, {"Ry(A)": ay, "N(A-B, A)": written(-ay * 4 / 5), "V(A-B, A)": written(ay * 3 / 5)})
    assert remarks(parts) == [RIGHT, "sin-cos", "sin-cos"]


def test_the_whole_reaction_is_taken_as_a_rafters_shear():
    ay = 7 * 4 / 2
    assert remarks(marked(RAFTER, {"Ry(A)": ay, "V(A-B, A)": ay})) == [RIGHT, "full-load-on-slope"]


@pytest.mark.parametrize("decimals", [2, 1])
def test_the_moment_is_not_carried_round_the_corner(decimals):
    dy = round((13 * 4 + 56 * 3.5) / 7, decimals)
    ay = round(56 - dy, decimals)
    moment = written(ay * 3.5 - 8 * 3.5**2 / 2)
    parts = marked(PORTAL, {"Rx(A)": -13, "Ry(D)": dy, "Ry(A)": ay, "M(B-C, E)": moment})
    assert remarks(parts) == [RIGHT, RIGHT, RIGHT, "corner-moment"]


def test_the_shear_area_is_added_soundly_to_a_wrong_corner_moment():
    ay = written(56 - (13 * 4 + 56 * 3.5) / 7)
    corner = -13 * 4
    middle = written(corner + (ay + (ay - 8 * 3.5)) / 2 * 3.5)
    parts = marked(PORTAL, {"Rx(A)": -13, "Ry(A)": ay, "M(B-C, B)": corner, "M(B-C, E)": middle})
    assert remarks(parts) == [RIGHT, RIGHT, "sign", FOLLOWS]


def test_the_side_load_is_given_no_moment_about_the_base():
    dy = written(56 * 3.5 / 7)
    ay = written(56 - dy)
    moment = written(ay * 3.5 + 13 * 4 - 8 * 3.5**2 / 2)
    parts = marked(PORTAL, {"Rx(A)": -13, "Ry(D)": dy, "Ry(A)": ay, "M(B-C, E)": moment, "N(A-B, A)": -ay})
    assert remarks(parts) == [RIGHT, "missed-load", FOLLOWS, FOLLOWS, FOLLOWS]


def test_the_thrust_is_found_without_the_load_on_the_half_frame():
    ay = dy = 9 * 7 / 2
    ax = written(ay * 3 / 4)
    answers = {"Ry(A)": ay, "Ry(D)": dy, "Rx(A)": ax, "Rx(D)": -ax, "M(A-B, B)": written(-ax * 4)}
    parts = marked(THREE_HINGED, answers)
    assert remarks(parts) == [RIGHT, RIGHT, "missed-load", FOLLOWS, FOLLOWS]


def test_a_three_hinged_frame_is_solved_as_a_whole():
    ay = dy = 9 * 7 / 2
    parts = marked(THREE_HINGED, {"Ry(A)": ay, "Ry(D)": dy, "Rx(A)": 0, "Rx(D)": 0})
    assert remarks(parts) == [RIGHT, RIGHT, "hinge-ignored", "hinge-ignored"]


def test_a_bars_rise_and_run_are_exchanged_at_the_first_joint():
    ay = 80 / 2
    ad = written(-ay / (3 / 5))
    ab = written(-ad * 4 / 5)
    parts = marked(KING_POST, {"Ry(A)": ay, "N(A-D)": f"{-ad} C", "N(A-B)": f"{ab} T", "N(B-C)": f"{ab} T"})
    assert remarks(parts) == [RIGHT, "sin-cos", "wrong", FOLLOWS]  # a level bar has no slope to blame


def test_a_truss_is_worked_soundly_from_a_wrong_reaction():
    cy = written((30 * 4 - 12 * 2.5) / 8)
    ay = written(30 - cy)
    sine, cosine = written(2.5 / 4.72), written(4 / 4.72)
    ad = written(-ay / sine)
    ab = written(12 - ad * cosine)
    answers = {"Rx(A)": -12, "Ry(C)": cy, "Ry(A)": ay, "N(A-D)": ad, "N(A-B)": ab, "N(B-D)": 30}
    told = remarks(marked(ROOF, answers))
    assert told[1] in ("load-sense", "swapped")
    assert told[2] in (FOLLOWS, "swapped")
    assert [told[0], *told[3:]] == [RIGHT, FOLLOWS, FOLLOWS, RIGHT]


def test_a_strut_is_called_a_tie_and_the_chord_follows():
    cy = written((30 * 4 + 12 * 2.5) / 8)
    cd = written(cy / written(2.5 / 4.72))
    bc = written(-cd * written(4 / 4.72))
    parts = marked(ROOF, {"Ry(C)": cy, "N(C-D)": f"{cd} T", "N(B-C)": bc})
    assert remarks(parts)[:2] == [RIGHT, "sign"]
    assert remarks(parts)[2] in ("sign", FOLLOWS)


def test_a_pinned_far_end_is_given_the_stiffness_of_a_fixed_one():
    fixed_end = 15 * 6**2 / 12
    share = written((4 / 6) / (4 / 6 + 4 / 4))
    ba = written(fixed_end - share * fixed_end)
    ab = written(-fixed_end - share * fixed_end / 2)
    ay = written(45 - (ab + ba) / 6)
    answers = {"Mend(A-B)": ab, "Mend(B-A)": ba, "Mend(B-C)": -ba, "Ry(A)": ay, "Ry(C)": written(-ba / 4)}
    told = remarks(marked(TWO_SPANS, answers))
    assert told == ["far-end-stiffness", "far-end-stiffness", FOLLOWS, FOLLOWS, FOLLOWS]


def test_reactions_follow_from_end_moments_with_the_wrong_fixed_end_formula():
    fixed_end = 15 * 6**2 / 8
    share = written((4 / 6) / (4 / 6 + 3 / 4))
    ba = written(fixed_end - share * fixed_end)
    ab = written(-fixed_end - share * fixed_end / 2)
    ay = written(45 - (ab + ba) / 6)
    cy = written(-ba / 4)
    answers = {"Mend(A-B)": ab, "Mend(B-A)": ba, "Ry(A)": ay, "Ry(B)": written(90 - ay - cy), "Ry(C)": cy}
    # By happens to be within the tolerance, and with it the second moment does follow from the first.
    assert remarks(marked(TWO_SPANS, answers)) == ["wrong", FOLLOWS, FOLLOWS, RIGHT, FOLLOWS]


def test_in_symbols_the_tip_load_is_missed():
    parts = marked(IN_SYMBOLS, {"Ry(A)": "qL", "Rm(A)": "qL * L/2"})
    assert remarks(parts) == ["missed-load", "missed-load"]


def test_in_symbols_the_intensity_is_used_as_the_resultant():
    parts = marked(IN_SYMBOLS, {"Ry(A)": "q + P", "Rm(A)": "q L/2 + PL"})
    assert remarks(parts) == ["intensity-as-force", "intensity-as-force"]


def test_in_symbols_the_resultant_acts_at_the_tip_and_the_moment_follows():
    parts = marked(IN_SYMBOLS, {"Ry(A)": "qL + P", "Rm(A)": "qL^2 + PL", "M(A-B, A)": "-(qL^2 + PL)"})
    assert remarks(parts) == [RIGHT, "resultant-position", FOLLOWS]


def test_a_function_is_written_soundly_from_wrong_reactions():
    by = written((25 * 2 - 18) / 7)
    ay = written(25 - by)
    function = f"{ay}x - 25<x-2> + 18<x-5>^0"
    parts = marked(COUPLE, {"Ry(B)": by, "Ry(A)": ay, "M(A-B)": function})
    assert remarks(parts) == ["couple-sense", FOLLOWS, FOLLOWS]


def test_one_equation_is_carried_across_the_end_of_the_load():
    ay = written((36 * 5 + 14 * 1.5) / 7)
    by = written(50 - ay)
    function = f"0 < x < 5.5: {ay}x - 4.5x^2; 5.5 < x < 7: {by}(7 - x)"
    part = marked(PATCH, {"Ry(A)": ay, "Ry(B)": by, "M(A-B)": function})["M(A-B)"]
    assert (part["verdict"], part["score"]) == ("partial", pytest.approx(2 / 3))
    assert "C" in part["feedback"]
    assert "D" in part["feedback"]


def test_the_half_is_lost_from_the_moment_of_a_uniform_load():
    ay = written((80 * 2 - 12 * 2) / 6)
    function = f"0 < x < 6: {ay}x - 10x^2; 6 < x < 8: -12(8 - x) - 10(8 - x)^2"
    parts = marked(OVERHANG, {"Ry(A)": ay, "M(A-C)": function})
    assert remarks(parts) == [RIGHT, "resultant-position"]


def test_both_the_half_and_the_centroid_of_a_triangle_are_lost():
    """Two mistakes. Either name would help; any other would mislead."""
    resultant = 14 * 4.5
    by = written(resultant * 2.25 / 7)
    ay = written(resultant - by)
    told = remarks(marked(WEDGE, {"Ry(B)": by, "Ry(A)": ay, "M(A-B, C)": written(by * 2.5)}))
    assert set(told[:2]) - {"wrong"} in ({"triangle-area"}, {"triangle-centroid"})
    assert told[2] == FOLLOWS


def test_a_couple_is_reversed_and_the_shear_is_read_on_the_wrong_side():
    """Two mistakes: the second is not to be forgiven as follow-through."""
    by = written((25 * 2 - 18) / 7)
    ay = written(25 - by)
    told = remarks(marked(COUPLE, {"Ry(B)": by, "Ry(A)": ay, "V(A-B, C, after)": ay}))
    assert told[:2] == ["couple-sense", FOLLOWS]
    assert told[2] in ("wrong-side", "missed-load")  # reading before the force is leaving it out
