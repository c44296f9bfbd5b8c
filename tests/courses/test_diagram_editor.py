"""What the server tells the diagram editor."""

import json
import re

import pytest

from courses.models import Course
from courses.widgets.diagram import DiagramDrawing
from courses.widgets.diagram.numbers import numbers, numbers_in
from problems.catalogue import catalogue
from problems.figures import Conventions
from problems.problem import read_problem
from problems.variant import Variant
from tests.courses.classroom import client_for, make_assignment
from tests.courses.diagram_problems import FRAME, MIRRORED, OVERHANG, POINT_LOAD, SYMBOLS

UP, DOWN, LEFT, RIGHT = [0, -1], [0, 1], [-1, 0], [1, 0]


def givens(source, **conventions):
    variant = read_problem(source, "problem.yaml").variant(None)
    return [
        DiagramDrawing(variant, p, conventions=Conventions(**conventions)).given()
        for p in variant.parts
        if p.given_as
    ]


def assign(room, source):
    room.assignment = make_assignment(room.course, [source])
    room.problem = room.assignment.problems.get()


def plot(room, **fields):
    return client_for(room.student).post(room.url("plotting", room.problem.pk), fields)


@pytest.fixture
def unsolvable(monkeypatch):
    def refuse(*_):
        raise AssertionError("The key was worked out.")

    def forbid():
        monkeypatch.setattr(Variant, "answer", refuse)
        for name in "solution", "influence_lines":
            monkeypatch.setattr(Variant, name, property(refuse))

    return forbid


@pytest.mark.parametrize(
    ("source", "conventions", "sides"),
    [
        (POINT_LOAD, {}, [UP, DOWN]),
        (MIRRORED, {}, [UP, DOWN]),
        (POINT_LOAD.replace("(A-B)", "(B-A)"), {}, [UP, UP]),  # M(B-A) is positive when hogging
        (SYMBOLS, {"moment_side": "compression", "positive_shear": "below"}, [DOWN, UP, UP]),
        (FRAME, {}, [RIGHT, DOWN, LEFT]),
        (FRAME, {"moment_side": "compression"}, [LEFT, UP, RIGHT]),
        (FRAME.replace("M(", "N("), {}, [LEFT, UP, RIGHT]),
        (FRAME.replace("M(", "N("), {"positive_axial": "below"}, [RIGHT, DOWN, LEFT]),
    ],
)
def test_the_positive_side(source, conventions, sides):
    assert [given["positive"] for given in givens(source, **conventions)] == sides


def test_the_scale_does_not_depend_on_the_supports(unsolvable):
    unsolvable()
    cantilever = OVERHANG.replace("{A: pin, B: roller}", "{A: fixed}")
    assert [each["values"] for each in givens(OVERHANG)] == [each["values"] for each in givens(cantilever)]


def test_drags_in_symbols_are_in_the_loads_terms(unsolvable):
    unsolvable()
    assert [(g["values"]["term"], g["places"]["term"]) for g in givens(SYMBOLS)] == [
        ("qL", "L"),
        ("qL²", "L"),
        ("", "L"),
    ]


def test_a_term_has_no_coefficient():
    sloping = SYMBOLS.replace("type: beam", "type: frame\n  members: [A-B]").replace(
        "A: 0, B: L", "A: [0, 0], B: [L, L]"
    )
    assert [given["values"]["term"] for given in givens(sloping)[:2]] == ["qL", "qL²"]


def test_every_term_in_the_library_can_be_read_back():
    checked = 0
    for problem in (each for each in catalogue().values() if each.symbols):
        variant = problem.variant(None)
        for part in (part for part in variant.parts if part.form.value == "function"):
            given = DiagramDrawing(variant, part).given()
            texts = {kind: f"3{given[kind]['term']}/8" for kind in ("values", "places")}
            read = numbers([texts["values"]], [texts["places"]], variant, part, ".")
            for kind, text in texts.items():
                assert read[kind][text].get("number") == pytest.approx(3 * given[kind]["worth"] / 8), text
                checked += 1
    assert checked


def test_text_is_plotted_without_a_key(room, unsolvable):
    assign(room, SYMBOLS)
    room.work()
    unsolvable()
    reply = plot(room, field="answer-2", values=["q L^2/8", "-7*q*L^2", "P", "1/0"], places=["L/4"]).json()
    assert reply["values"]["q L^2/8"] == {"number": pytest.approx(7.3 * 5.9**2 / 8), "label": "qL²/8"}
    assert reply["values"]["-7*q*L^2"]["label"] == "−7qL²"
    assert reply["places"]["L/4"]["number"] == pytest.approx(5.9 / 4)
    assert "P" in reply["values"]["P"]["error"]
    assert set(reply["values"]["1/0"]) == {"error"}
    assert plot(room, field="answer-9").status_code == 400


def test_units_and_the_decimal_mark_are_those_of_the_field(room):
    Course.objects.update(decimal_mark=",")
    assign(room, OVERHANG.replace("M(A-C), as: diagram", "M(A-C), as: diagram, unit: N*m"))
    reply = plot(room, field="answer-3", values=["2 kN m", "1,234"], places=["250 cm"]).json()
    found = [each["number"] for kind in reply.values() for each in kind.values()]
    assert found == pytest.approx([2000, 1.234, 2.5])


@pytest.mark.parametrize("text", ["", "none", "[1, 2]", "[" * 5000, '[{"start": {"at": []}}]'])
def test_a_stored_answer_may_be_anything(text):
    variant = read_problem(POINT_LOAD, "problem.yaml").variant(None)
    assert numbers_in(text, variant, variant.parts[0], ".") == {"values": {}, "places": {}}


def test_nothing_of_the_key_is_sent_before_release(room):
    assign(room, OVERHANG)

    def leaks(response):
        page = re.sub(r"<svg.*?</svg>", "", response.content.decode(), flags=re.DOTALL)
        found = [float(text) for text in re.findall(r"(?<![\w.-])-?\d+(?:\.\d+)?(?![\w:])", page)]
        return [key for key in (2.267, 25.69, -37.33, -44) if any(abs(n / key - 1) < 0.002 for n in found)]

    line = json.dumps([{"from": "0", "to": "8", "start": "5", "end": "1", "degree": 1}])
    assert leaks(room.page()) == leaks(room.submit(["", line, line])) == []
    room.pass_due_date()
    assert len(leaks(room.page())) == 4
