"""Extensions, the release that waits for them, and letting a student back into an exam."""

from datetime import timedelta

import pytest
from django.utils import timezone

from courses.models import Extension
from courses.services.terms import terms_for
from tests.courses.building.steps import extend, from_now, look, post, sit, typed
from tests.courses.classroom import client_for, text_of

YEAR = timezone.now().year + 1


def give(room, **fields):
    return post(room, "student-extension", room.student.pk, **fields)


def released(room):
    return [terms_for(member, room.assignment).released for member in (room.student, room.classmate)]


def test_the_page_shows_what_a_students_and_a_sections_extensions_come_to(room):
    room.change(mode="exam", minutes=60)
    section = room.course.sections.create(name="Evening")
    section.members.add(room.student, room.classmate)
    post(room, "section-extension", section.pk, due_at=f"{YEAR}-07-01T12:00")
    give(room, extra_minutes=20)
    page = give(room, extra_minutes=30, reason="<b>Letter</b>")
    theirs = page[page.index("+30 min") :]
    assert "Section of 2" in page
    assert f"1 Jul {YEAR}, 12:00 Time limit60 minutes" in page
    assert f"1 Jul {YEAR}, 12:30 Time limit90 minutes" in theirs
    assert Extension.objects.get(member=room.student).reason == "<b>Letter</b>"
    assert "Letter" not in text_of(client_for(room.student).get(room.assignment.get_absolute_url()))
    assert "is withdrawn" in give(room, withdraw="yes")
    assert terms_for(room.student, room.assignment).minutes == 60


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"reason": "Ill"}, "Give a date or some extra minutes"),
        ({"extra_minutes": -5}, "greater than or equal to 0"),
        ({"due_at": "2031-10-26T01:30"}, "comes twice"),
        ({"due_at": typed(from_now(hours=12))}, "no later than the class's"),
        ({"opens_at": f"{YEAR}-07-01T12:00"}, "must open before it is due"),
    ],
)
def test_an_extension_that_makes_no_sense_is_refused(room, fields, cause):
    assert cause in give(room, **fields)
    assert not Extension.objects.exists()


def test_students_are_found_without_their_accents(room):
    room.student.last_name = "Muñoz"
    room.student.save()
    page = look(room, "extensions", q="munoz")
    assert "Muñoz" in page
    assert "Student 2" not in page


def test_an_extension_after_the_release_is_confirmed_and_takes_nothing_from_the_class(room):
    room.pass_due_date()
    later = typed(from_now(days=2))
    assert "have been released to Student 1, who can then submit" in give(room, due_at=later)
    assert (released(room), room.assignment.released_at) == ([True, True], None)
    give(room, due_at=later, confirm="reopens")
    assert released(room) == [False, True]
    assert "10 / 10" in text_of(room.submit(room.right()))


def test_withdrawing_the_last_extension_asks_before_it_releases_the_answers(room):
    room.pass_due_date()
    extend(room, room.student, due_at=from_now(days=2))
    assert "released at once to Student 1 and Student 2" in give(room, withdraw="yes")
    assert released(room) == [False, False]
    give(room, withdraw="yes", confirm=["releases", "closes"])
    assert released(room) == [True, True]


def test_a_release_names_running_extensions_and_goes_ahead_only_when_told(room):
    room.pass_due_date()
    extend(room, room.student, due_at=from_now(days=2))
    assert "1 student has more time" in look(room, "build")
    for page in (look(room, "release"), post(room, "release")):
        assert "Student 1, until" in page
        assert "Student 2" not in page
    assert released(room) == [False, False]
    post(room, "release", anyway="yes")
    assert released(room) == [False, True]
    assert "10 / 10" in text_of(room.submit(room.right()))


def test_a_release_names_those_whose_exam_it_would_stop(room):
    room.change(mode="exam")
    sit(room, room.student)
    page = post(room, "release")
    assert "1 student will be stopped at once" in page
    assert "Student 1, who has until" in page
    assert room.assignment.released_at is None


def test_a_release_by_hand_waits_for_the_instructor(room):
    room.change(release="manual")
    room.pass_due_date()
    assert "wait until you release them" in look(room, "build")
    post(room, "release")
    assert released(room) == [True, True]
    assert "released already" in look(room, "release")


def test_staff_see_who_is_sitting_and_only_an_instructor_can_act(room):
    room.change(mode="exam", minutes=60)
    assert "Not started 2" in look(room, "sittings")
    sit(room, room.student, 10)
    sit(room, room.classmate, 70)
    page = look(room, "sittings")
    assert page.index("Under way 1") < page.index("Student 1") < page.index("Handed in 1")
    assert page.index("Student 2") < page.index("time ran out") < page.index("Let back in")
    seen = text_of(client_for(room.assistant()).get(room.url("sittings", room.assignment.pk)))
    assert "Student 2" in seen
    assert "Let back in" not in seen


def test_a_student_is_let_back_in_for_the_minutes_given(room):
    room.change(mode="exam", minutes=60)
    assert "has not started" in post(room, "let-in", room.student.pk, minutes=15)
    sit(room, room.student, 70, handed_in_at=from_now(minutes=-30))
    assert "greater than or equal to 1" in post(room, "let-in", room.student.pk, minutes=0)
    assert "let them back in on the Sittings page" in give(room, extra_minutes=5)
    before = timezone.now()
    assert "Student 1 is back in the exam until" in post(room, "let-in", room.student.pk, minutes=15)
    assert (
        before <= terms_for(room.student, room.assignment).closes_at - timedelta(minutes=15) <= timezone.now()
    )


def test_letting_in_after_the_release_is_confirmed(room):
    room.change(mode="exam")
    sit(room, room.student, 70)
    room.pass_due_date()
    assert "have been released to Student 1" in post(room, "let-in", room.student.pk, minutes=15)
    assert released(room) == [True, True]
    post(room, "let-in", room.student.pk, minutes=15, confirm="reopens")
    assert released(room) == [False, True]


def test_extra_time_that_has_been_handed_in_is_not_named_as_running(room):
    room.change(mode="exam", minutes=60)
    extend(room, room.student, extra_minutes=30)
    sit(room, room.student, 20, handed_in_at=from_now(minutes=-5))
    assert "Student 1" not in look(room, "release")
