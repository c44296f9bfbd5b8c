from grader.diagnosis.blind_spots import avoidable_blind_spots
from problems.problem import read_problem
from problems.store import draw_variant, publish

INCLINED = """
format: 1
title: Inclined force
parameters:
  angle: {choices: [%s]}
  a: {choices: [2, 3, 4]}
structure:
  type: beam
  nodes: {A: 0, C: a, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 10, direction: -angle}]
ask: [Rx(A), Ry(A), Ry(B)]
"""


def slugs(choices, **parameters):
    return {
        cause.slug
        for cause in avoidable_blind_spots(read_problem(INCLINED % choices).variant_with(parameters))
    }


def test_45_degrees_hides_sine_and_cosine_and_a_central_load_hides_a_swap():
    assert slugs("30, 45, 60", angle=30, a=2) == set()
    assert slugs("30, 45, 60", angle=45, a=2) == {"sin-cos"}
    assert slugs("30, 45, 60", angle=30, a=3) == {"swapped"}


def test_what_the_template_cannot_avoid_is_let_be():
    assert slugs("45", angle=45, a=2) == set()


def test_students_get_the_other_variants(db):
    version = publish(read_problem(INCLINED % "30, 45, 60, 50, 40"))
    drawn = [draw_variant(version, avoidable_blind_spots).parameters for _ in range(25)]
    assert not any(each["angle"] == 45 or each["a"] == 3 for each in drawn)
    assert len({tuple(each.values()) for each in drawn}) > 2
