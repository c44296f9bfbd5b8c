"""Where two mistakes give one number, the one that needs no particular equation is named."""

from grader.marking import mark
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
