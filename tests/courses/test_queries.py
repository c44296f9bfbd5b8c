"""A student queries a mark, and staff answer."""

from datetime import timedelta

import pytest
from django.template.loader import render_to_string
from django.utils import timezone

from courses.models import Override, Query
from courses.services import exams
from tests.courses.classroom import client_for, text_of
from tests.courses.regrading.regrades import LENIENT, ROUGH, give, regrade


def ask(room, text="Why?", member=None, **fields):
    url = room.url("ask", room.problem.pk)
    return text_of(client_for(member or room.student).post(url, {"text": text, **fields}, follow=True))


def answer(room, text="Because.", **fields):
    url = Query.objects.last().get_absolute_url()
    return text_of(client_for(room.teacher).post(url, {"text": text, **fields}, follow=True))


def read(room, member=None):
    return text_of(client_for(member or room.student).get(room.url("ask", room.problem.pk)))


def news(member):
    return render_to_string("queries/news.html", {"member": member, "course": member.course})


def test_an_assistant_answers_with_the_variant_and_the_submission_in_view(room):
    room.submit(["4321.5", "", ""])
    room.submit(["8765.5", "", ""])
    assert room.url("ask", room.problem.pk) in room.page().content.decode()
    first = room.work().variant.submissions.first()
    for _ in range(2):
        assert "Waiting for an answer" in ask(room, "My <b>sign</b>?", submission=first.pk)
    query, member = Query.objects.get(), room.assistant()
    assistant = client_for(member)
    assert "1 query about a mark is waiting" in news(member)
    assert "Queries 1 open" in text_of(assistant.get(room.url("gradebook")))
    assert "My <b>sign</b>?" in text_of(assistant.get(room.url("queries")))

    page = assistant.get(query.get_absolute_url())
    assert page.context["variant"].parameters == room.work().variant.parameters
    queried = text_of(page).partition("The query")[2].partition("Your answer")[0]
    assert "4321.5" in queried
    assert "8765.5" not in queried
    for _ in range(2):
        assistant.post(query.get_absolute_url(), {"text": "A <i>slip</i>.", "points": "2.5"})
    assert Override.objects.get().by == member.user

    assert "has an answer" in news(room.student)
    assert "A <i>slip</i>." in read(room)
    assert "Score 2.5 / 10" in read(room)
    assert not (news(room.student) + news(member)).strip()
    assert not any(words in read(room, room.classmate) for words in ("sign", "slip"))


def test_a_query_tells_nothing_of_marks_that_are_withheld(room):
    room.change(feedback="none")
    room.submit(room.right())
    room.submit(["1", "", ""], room.classmate)
    right, wrong = (
        ask(room, member=each).partition("Sign out")[2] for each in (room.student, room.classmate)
    )
    assert right == wrong
    assert "once the marks are shown" in right
    assert room.url("ask", room.problem.pk) not in room.page().content.decode()
    assert not Query.objects.exists()


def test_no_query_comes_from_an_exam_before_its_release(room):
    room.change(mode="exam")
    assert client_for(room.student).get(room.url("ask", room.problem.pk)).status_code == 403
    exams.start(room.student, room.assignment)
    assert "once the marks are shown" in ask(room)


def test_a_held_answer_waits_for_the_release(room):
    room.submit(["1", "", ""])
    ask(room)
    answer(room, "It is 77.7 kN.", hold="on")
    assert "77.7" not in read(room)
    assert not news(room.student).strip()
    room.pass_due_date()
    assert "77.7" in read(room)


def test_an_answer_written_after_the_release_is_taken_back_with_it(room):
    room.submit(["1", "", ""])
    room.pass_due_date()
    ask(room)
    answer(room, "It is 77.7 kN.")
    room.change(due_at=timezone.now() + timedelta(days=1))
    assert "77.7" not in read(room)


def test_a_query_follows_its_submission_through_a_regrade(room, teacher):
    give(room)
    room.submit(ROUGH)
    ask(room)
    regrade(room, LENIENT)
    page = text_of(teacher.get(Query.objects.get().get_absolute_url()))
    assert "Attempt 1: 10 / 10" in page.partition("Your answer")[0]


def test_a_refused_query_says_why_and_keeps_its_text(room):
    assert "no mark to query yet" in ask(room)
    room.submit(["1", "", ""])
    room.submit(["1", "", ""], room.classmate)
    anothers = room.work(room.classmate).variant.submissions.get().pk
    assert "Choose one of your" in ask(room, submission=anothers)
    assert "required" in ask(room, " ")
    page = ask(room, "x" * 2001)
    assert "the most is 2000" in page
    assert "x" * 2001 in page
    for _ in range(3):
        ask(room)
        page = ask(room, "One more thing")
        assert "cannot send another yet" in page
        assert "One more thing" in page
        answer(room)
    assert "which is the limit" in ask(room)
    assert Query.objects.count() == 3


@pytest.mark.parametrize(("points", "cause"), [("11", "from 0 to 10"), ("x", "as a number")])
def test_an_answer_with_bad_points_is_kept_and_not_sent(room, points, cause):
    room.submit(["1", "", ""])
    ask(room)
    page = answer(room, "A long reply", points=points)
    assert cause in page
    assert "A long reply" in page
    assert Query.objects.get().answered_at is None


def test_the_second_of_two_answers_is_refused_and_changes_no_score(room):
    room.submit(["1", "", ""])
    ask(room)
    answer(room, "The first")
    page = answer(room, "The second", points="9")
    assert all(words in page for words in ("answered meanwhile", "The first", "The second"))
    assert (Query.objects.get().answer, Override.objects.count()) == ("The first", 0)


def test_open_queries_come_first_and_can_be_narrowed_to_a_section(room, teacher):
    for member in room.student, room.classmate:
        room.submit(["1", "", ""], member)
    ask(room, "Earlier")
    answer(room)
    ask(room, "Later", room.classmate)
    section = room.student.sections.create(course=room.course, name="A")

    def listed(**query):
        return [each.text for each in teacher.get(room.url("queries"), query).context["page"]]

    assert listed() == ["Later", "Earlier"]
    assert listed(section=section.pk) == ["Earlier"]
