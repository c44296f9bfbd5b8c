"""Sheets and keys have each student's own numbers, and printing them changes nothing that anyone sees."""

import re
from html import unescape

import pytest

from courses.models import Work
from courses.paper.blanks import blanks
from courses.paper.key import right_drawings
from courses.services import assignments, enrolment, printing, variants
from problems.catalogue import catalogue
from problems.errors import ProblemError
from problems.figures import Conventions
from problems.parts import Form
from tests.courses.classroom import (
    BEAM,
    CLASSIFY,
    FIXED,
    beam_answers,
    client_for,
    make_assignment,
    make_user,
    text_of,
)


def printed(room, kind, assignment=None, **query):
    return client_for(room.teacher).get(room.url(f"print-{kind}", (assignment or room.assignment).pk), query)


def figures(response):
    return re.findall(r"<svg.*?</svg>", response.content.decode(), re.S)


def test_a_sheet_has_the_figure_that_its_student_has_or_will_get(room):
    had = figures(room.page())
    sheets = printed(room, "sheets")
    assert figures(sheets) == had + figures(room.page(room.classmate))
    assert len(set(figures(sheets))) == 2
    for words in ("Student 1", "Student 2", "Statics", "Sheet 1", "Due ", "Positive upward", "kN·m"):
        assert words in text_of(sheets)


def test_the_key_has_the_closed_forms_of_the_same_numbers_and_the_sheet_has_none(room):
    key, sheet = (text_of(printed(room, kind, student=room.classmate.pk)) for kind in ("key", "sheets"))
    parameters = room.work(room.classmate).variant.parameters
    assert f"P = {parameters['P']:g}" in key
    for answer in beam_answers(parameters):
        assert f"{answer:.4g} kN" in key
        assert f"{answer:.4g} kN" not in sheet
    assert "Student 1" not in key + sheet


def test_paper_follows_the_courses_conventions(room):
    room.course.decimal_mark, room.course.reactions, room.course.moment_side = ",", "HV", "compression"
    room.course.save()
    assignment = make_assignment(room.course, [FIXED.replace("Ry(B)]", "{find: M(A-B), as: diagram}]")])
    sheet, key = (text_of(printed(room, kind, assignment)) for kind in ("sheets", "key"))
    assert "The load is 1,5 m" in sheet
    assert "VA Vertical reaction at A" in sheet
    assert "on the compression side" in sheet
    assert "on the compression side" in key
    assert "22,5 kN" in key
    assert "33,75" in key  # the diagram's peak, Pab/L
    assert not re.search(r"\d\.\d", sheet + key)


def test_printing_makes_nobody_look_begun_and_leaves_a_draft_free_to_change(room, teacher):
    student = client_for(room.student)
    pages = [(teacher, room.url("gradebook")), (teacher, room.url("student", room.student.pk))]
    pages += [(teacher, room.url(name, room.assignment.pk)) for name in ("build", "mistakes")]
    pages += [(student, room.url("course")), (student, room.assignment.get_absolute_url())]
    before = [text_of(client.get(url)) for client, url in pages]
    printed(room, "sheets")
    assert [text_of(client.get(url)) for client, url in pages] == before

    draft = make_assignment(room.course, [BEAM, CLASSIFY], published=False)
    on_paper = figures(printed(room, "sheets", draft, student=room.student.pk))
    assignments.remove_problem(draft.problems.last())
    assignments.publish(draft)
    assert figures(student.get(draft.problems.get().get_absolute_url())) == on_paper[:1]
    assignments.unpublish(draft)
    assignments.delete(draft)
    assert Work.objects.count() == 2


def test_in_practice_the_present_variant_is_printed(room):
    room.change(mode="practice")
    room.problem.refresh_from_db()
    variants.take_fresh(room.work())
    sheet = printed(room, "sheets", student=room.student.pk)
    assert figures(sheet) == figures(room.page())
    assert "variant 2" in text_of(sheet)


@pytest.mark.parametrize(("longest", "requests"), [(1000, 2), (0, 4)])
def test_pieces_print_each_problem_once_though_someone_joins(room, teacher, monkeypatch, longest, requests):
    monkeypatch.setattr(printing, "PIECE_SECONDS", 0)
    monkeypatch.setattr(printing, "LONGEST_PIECE_SECONDS", longest)
    url = room.url("print-sheets", make_assignment(room.course, [BEAM, FIXED]).pk)
    replies = [teacher.get(url)]
    enrolment.join(room.course, make_user("newcomer", last_name="0"))
    while rest := re.search(r'data-next="(.*?)"', replies[-1].content.decode()):
        replies.append(teacher.get(url + unescape(rest[1])))
    assert len(replies) == requests
    found = re.findall(r"student\d|\d\. (?:Beam|The same)", " ".join(map(text_of, replies)))
    assert found == ["student1", "1. Beam", "2. The same", "student2", "1. Beam", "2. The same"]


def test_a_large_class_is_printed_in_batches_by_family_name(room, teacher):
    for number in range(100):
        enrolment.join(room.course, make_user(f"s{number}", last_name=f"N{99 - number:02}"))
    batches = teacher.get(room.url("print", room.assignment.pk)).context["batches"]
    assert [len(batch) for batch in batches] == [50, 50, 2]
    assert not Work.objects.exists()
    assert "N98 to N99" in text_of(printed(room, "key", batch=3))
    assert {printed(room, "key", batch=number).status_code for number in (0, 4, "x")} == {404}
    assert printed(room, "key", student=room.teacher.pk).status_code == 404


def test_a_problem_that_cannot_be_made_says_so_in_its_place(room, monkeypatch):
    def fail(*_):
        raise ProblemError("No draw meets the conditions.")

    room.work()
    monkeypatch.setattr("courses.services.variants.draw_variant", fail)
    sheets = printed(room, "sheets")
    assert len(figures(sheets)) == 1
    assert "This problem could not be made. No draw meets" in text_of(sheets)


def test_every_drawn_part_in_the_library_gets_an_outline_and_a_right_drawing():
    for slug, problem in catalogue().items():
        variant = problem.variant()
        drawn = [
            p for p in variant.parts if p.given_as == "diagram" or p.form in (Form.SHAPE, Form.FREE_BODY)
        ]
        places = blanks(variant, Conventions())
        assert sorted(p.key for blank in places for p in blank.parts) == sorted(p.key for p in variant.parts)
        for blank in (blank for blank in places if blank.parts[0].form is Form.NUMBER):
            assert (blank.lines, blank.advice) == (0, ""), slug  # a bar's force too, which has no place
        outlined = [blank for blank in places if blank.outline]
        assert {part.key for blank in outlined for part in blank.parts} == {part.key for part in drawn}, slug
        assert bool(right_drawings(variant, Conventions())) == bool(drawn), slug
