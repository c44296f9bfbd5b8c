"""Where two mistakes give one number, the one that needs no particular equation is named."""

import pytest

from grader.marking import mark
from problems.catalogue import catalogue
from tests.grader.asked import variant

# DE puts 20 on the hinge D and 40 on E. About the hinge B, 2 Cy = 4 × 20 + 60, so Cy = 70.
TWO_HINGES = """
  type: beam
  nodes: {A: 0, B: 2, C: 4, D: 6, E: 10}
  hinges: [B, D]
  supports: {A: fixed, C: roller, E: roller}
  loads:
    - {at: B, force: 60}
    - {at: C, moment: 60, direction: clockwise}
    - {along: D-E, distributed: [0, 30]}
"""


def test_a_mistake_that_gives_the_answer_outright_beats_one_in_a_single_equation():
    """2 Cy = 80 − 60 gives 10. So does ΣFy without the force at B, but only for one who knows Ay already."""
    hint = mark(variant(TWO_HINGES, "Ry(E)", "Ry(C)"), {"Ry(E)": "40", "Ry(C)": "10"}).parts["Ry(C)"].hint
    assert (hint.diagnosis, hint.concerns) == ("couple-sense", ("load:1",))


@pytest.mark.parametrize("seed", [1, 3, 6])
def test_a_formula_that_is_near_only_at_some_proportions_is_not_called_rounded(seed):
    asked = catalogue()["beam-diagrams/simple-span-off-centre-force-in-symbols"].variant(seed)
    key = asked.answer(asked.parts[0]).written()
    assert key == "3*P*b/(a + b)"
    for typed, rounded in (("2P", False), ("2.94*P*b/(a + b)", True)):
        assert (mark(asked, {"Ry(A)": typed}).parts["Ry(A)"].hint.diagnosis == "rounding") is rounded
