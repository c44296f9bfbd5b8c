"""The solution page, and the course's conventions on it and beside it."""

import re

from courses.models import Course
from solutions import Unfit
from tests.courses.classroom import FIXED, client_for, make_assignment, text_of


def solution(room, member=None, **query):
    return client_for(member or room.student).get(room.url("solution", room.problem.pk), query)


def use_fixed(room, source=FIXED):
    room.assignment = make_assignment(room.course, [source])
    room.problem = room.assignment.problems.get()


def test_a_student_sees_their_own_solution_once_it_is_released(room):
    assert solution(room).status_code == 403
    room.pass_due_date()
    for member in (room.student, room.classmate):
        text = text_of(solution(room, member))
        assert "Find the reactions" in text
        assert all(f"{value}kN" in text for value in room.right(member))


def test_an_instructor_sees_it_at_any_time(room, teacher):
    assert room.right(room.teacher)[2] in text_of(solution(room, room.teacher))
    assert room.right()[2] in text_of(
        teacher.get(room.url("work-solution", room.student.pk, room.problem.pk))
    )
    url = room.url("preview-solution", "trusses", "canopy-on-a-wall")
    assert url in teacher.get(room.url("preview", "trusses", "canopy-on-a-wall")).content.decode()
    assert 'id="step-2"' in teacher.get(url, {"variant": 3}).content.decode()


def test_the_reader_switches_method_and_one_that_does_not_fit_is_refused(room):
    room.pass_due_date()
    assert "method=areas" in solution(room).content.decode()
    assert "<h2>Areas under the diagrams</h2>" in solution(room, method="areas").content.decode()
    assert "“Method of joints” does not fit this problem." in text_of(solution(room, method="joints"))
    assert b"<b>" not in solution(room, method="<b>").content


def test_with_no_method_there_are_still_the_answers(room, monkeypatch):
    def unfit(*_):
        raise Unfit("No hand method answers all of this problem.")

    monkeypatch.setattr("courses.services.working._working", unfit)
    room.pass_due_date()
    text = text_of(solution(room, part="answer-1"))
    assert "No hand method" in text
    assert room.right()[0] in text


def test_a_wrong_part_leads_to_the_step_that_finds_it(room):
    room.submit([*room.right()[:2], "1"])
    room.pass_due_date()
    assert re.findall(r"part=(answer-\d)", room.page().content.decode()) == ["answer-3"]
    anchor = solution(room, part="answer-3").url.partition("#")[2]
    before, _, after = solution(room).content.decode().partition(f'id="{anchor}"')
    value = f"<mn>{room.right()[2]}</mn>"
    assert value not in before
    assert value in after.partition("</section>")[0]


def test_a_release_does_not_give_away_the_same_numbers_in_an_open_assignment(room):
    use_fixed(room)
    other = make_assignment(room.course, [FIXED], title="Sheet 2")
    room.pass_due_date()
    assert solution(room).status_code == 403
    assert "same numbers in “Sheet 2”" in text_of(room.page())
    assert "22.5" not in text_of(room.page())
    other.due_at = room.assignment.due_at
    other.save()
    assert "22.5" in text_of(room.page())
    assert "22.5" in text_of(solution(room))


def test_no_page_mixes_the_courses_conventions_with_the_usual_ones(room, teacher):
    Course.objects.update(reactions="HV", decimal_mark=",")
    use_fixed(room, FIXED.replace("[Ry(A), Ry(B)]", "[Ry(A), Ry(B), 'M(A-B, C)']"))
    room.pass_due_date()
    for reply in (
        room.page(),
        solution(room),
        teacher.get(room.url("work", room.student.pk, room.problem.pk)),
    ):
        assert "<msub><mi>V</mi><mrow><mi>A</mi></mrow></msub>" in reply.content.decode()
        assert "<msub><mi>A</mi><mrow><mi>y</mi>" not in reply.content.decode()
        assert "22,5" in text_of(reply)
        assert "1,5 m" in text_of(reply)
        assert not re.findall(r"\d\.\d", text_of(reply))
