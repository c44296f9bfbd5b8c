"""The figure and the choices that a free body's widget is given."""

import pytest

from courses.widgets.free_body import FreeBodyDrawing
from problems.figures.free_body import draw_free_body
from tests.grader.asked import variant
from tests.grader.free_body.bodies import GERBER, SLOPING_ROLLER
from tests.problems.written import problem_of


def figure_of(asked):
    return draw_free_body(asked, asked.parts[0].quantity.body(asked).piece, "Body")


def test_it_shows_no_support_and_nothing_that_is_cut_away():
    asked = variant(GERBER, "free_body(E, C)")
    figure, spots = figure_of(asked)
    assert list(spots) == ["C", "D", "E"]
    assert "fb-support" not in figure.svg
    assert 'data-member="A-C"' not in figure.svg
    assert "20\u00a0kN at D" in figure.description
    assert "5\u00a0kN" not in figure.svg
    assert (
        FreeBodyDrawing(asked, asked.parts[0]).given()["remark"]
        == "The load at C goes with the part cut away."
    )


@pytest.mark.parametrize(
    ("load", "words"), [("[0, 12]", "from 4\u00a0kN/m to 12\u00a0kN/m"), ("3 * x^2", "3·(x + 2)² kN/m")]
)
def test_a_varying_load_is_cut_with_the_beam(load, words):
    beam = f"""
  type: beam
  nodes: {{A: 0, C: 2, B: 6}}
  supports: {{A: fixed}}
  loads: [{{along: A-B, distributed: {load}}}]
"""
    assert words in figure_of(variant(beam, "free_body(B, C)"))[0].description


def test_every_place_has_a_name_for_every_direction():
    asked = variant(SLOPING_ROLLER, "free_body(A, C)")
    places = {
        place["at"]: place["names"] for place in FreeBodyDrawing(asked, asked.parts[0]).given()["places"]
    }
    assert places == {
        "A": ["Ax", "Ay", "Ax", "Ay", "MA", "MA"],
        "B": ["Bx", "By", "Bx", "By", "MB", "MB"],
        "C": ["N", "V", "N", "V", "M", "M"],
    }


def test_a_sloping_direction_is_worded_in_its_symbol():
    asked = problem_of("""
        parameters: {alpha: {symbol: true, unit: deg, example: 37}}
        structure:
          type: beam
          nodes: {A: 0, B: 4}
          supports: {A: pin, B: {type: roller, direction: alpha}}
        ask: [free_body]
    """).variant()
    words = [heading["words"] for heading in FreeBodyDrawing(asked, asked.parts[0]).given()["headings"][6:8]]
    assert words == [
        "up and to the right, at α to the horizontal",
        "up and to the left, at 90° − α to the horizontal",
    ]
