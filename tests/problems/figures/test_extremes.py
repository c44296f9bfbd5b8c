from problems.figures.extremes import extreme_variants
from problems.problem import read_problem

FRAME = """
format: 1
title: Knee
parameters:
  L: {from: 4, to: 9, step: 0.5}
  h: {choices: [3, 2, 6, 4]}
  a: {from: 1, to: L - 1}
  foot: {choices: [pin, fixed]}
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, h], K: [a, h], C: [L, h]}
  members: [A-B-C]
  supports: {A: foot, C: roller}
"""


def corners(more=""):
    found = (variant.parameters for variant in extreme_variants(read_problem(FRAME + more)))
    return [(values["L"], values["h"], values["a"]) for values in found]


def test_they_are_the_lowest_the_highest_the_flattest_and_the_tallest():
    found = corners()
    assert found[:2] == [(4, 2, 1), (9, 6, 8)]
    assert {(span, height) for span, height, _ in found} == {(4, 2), (9, 6), (9, 2), (4, 6)}


def test_they_meet_the_conditions():
    assert {height for _, height, _ in corners("require: [h > 2]")} == {6}
    assert {height for _, height, _ in corners("require: [h == 4]")} == {4}
