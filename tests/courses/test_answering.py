"""A student's variant, attempts and marks."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.test import Client
from django.utils import timezone

from courses.models import Work
from courses.services import assignments, attempts, variants
from grader.models import Mark, Status, Submission
from grader.tasks import mark_submission, sweep
from problems.models import StoredVariant
from problems.problem import read_problem
from tests.courses.classroom import CLASSIFY, PASSWORD, client_for, make_assignment, text_of


def at_once(action, count):
    barrier = Barrier(count)

    def run(number):
        barrier.wait()
        try:
            return action(number)
        finally:
            connection.close()

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(run, range(count)))


def verdicts(response):
    return [line.verdict and line.verdict.words for line in response.context["sheet"].lines[:3]]


def test_each_student_keeps_a_variant_of_their_own(room):
    first = room.page().context["sheet"].work.variant
    assert room.page().context["sheet"].work.variant == first
    assert room.page(room.classmate).context["sheet"].work.variant.seed != first.seed


def test_first_visits_at_once_share_one_variant(room):
    found = at_once(lambda _: variants.work_for(room.student, room.problem).variant_id, 4)
    assert len(set(found)) == StoredVariant.objects.count() == 1


def test_a_field_has_its_symbol_unit_and_sense(room):
    response = room.page()
    assert "<msub><mi>A</mi><mrow><mi>y</mi></mrow></msub>" in response.content.decode()
    for words in (
        "kN ↑ Positive upward",
        "kN·m ⌣ Positive when sagging",
        "3 attempts left",
    ):
        assert words in text_of(response)


def test_each_part_is_marked_and_the_best_attempt_counts(room):
    right = room.right()
    response = room.submit([right[0], "-1", ""])
    assert verdicts(response) == ["Correct", "Wrong", "Blank"]
    assert "Score 3.33 / 10 · 2 attempts left" in text_of(response)
    assert "Score 10 / 10" in text_of(room.submit(right))
    response = room.submit(["-1", "-1", "-1"])
    assert "Score 10 / 10 · No attempts left" in text_of(response)
    assert [attempt.number for attempt in response.context["sheet"].attempts] == [3, 2, 1]


def test_the_fields_hold_the_last_text_as_typed(room):
    room.submit([" 25/2 kN", "3 up", ""])
    assert 'value=" 25/2 kN"' in room.page().content.decode()


def test_unreadable_text_costs_nothing_and_hides_every_verdict(room):
    right = room.right()
    room.submit([right[0], "1", "1"])
    room.submit([right[0], '"><script>1,234', right[2]])
    response = room.page()
    assert verdicts(response) == [None, "Not read", None]
    assert "2 attempts left" in text_of(response)
    assert 'value="&quot;&gt;&lt;script&gt;1,234"' in response.content.decode()
    assert "<script>" not in response.content.decode()
    assert response.context["sheet"].lines[1].feedback in text_of(response)


@pytest.mark.parametrize(
    ("texts", "cause"), [(["", " ", ""], "empty"), (["1" * 30_000, "", ""], "characters")]
)
def test_an_empty_or_huge_submission_costs_nothing(room, texts, cause):
    response = room.submit(texts)
    assert cause in response.context["refusal"]
    assert f'value="{texts[0]}"' in response.content.decode()
    assert not Submission.objects.exists()


def test_one_attempt_too_many_is_kept_uncounted(room):
    room.change(attempts=1)
    room.submit(["1", "2", "3"])
    response = room.submit(["1", "2", "44.5"])
    assert "You had no attempts left for these answers, so they do not count" in text_of(response)
    assert 'value="44.5"' in response.content.decode()
    assert verdicts(response) == [None] * 3
    assert [each.status for each in Submission.objects.all()] == ["attempt", "over-limit"]
    assert verdicts(room.page()) == ["Wrong"] * 3


def test_attempts_may_be_unlimited(room):
    room.change(attempts=None)
    for number in range(5):
        response = room.submit([str(number), "", ""])
    assert "Unlimited attempts" in text_of(response)
    assert Submission.objects.count() == 5


def test_the_same_answers_from_another_tab_cost_nothing(room):
    room.submit(["1", "2", "3"], token="one tab")
    response = room.submit(["1 ", "2", "3"], token="another")
    assert "same answers as before" in text_of(response)
    assert Submission.objects.count() == 1


def test_new_answers_from_an_old_page_are_a_new_attempt(room):
    room.submit(["1", "2", "3"], token="same")
    assert verdicts(room.submit(room.right(), token="same")) == ["Correct"] * 3


def test_a_double_click_is_one_attempt(room):
    work = room.work()
    receipts = at_once(lambda _: attempts.submit(work, {"Ry(A)": "1"}, "token", timezone.now()), 4)
    assert len({receipt.submission.pk for receipt in receipts}) == Submission.objects.count() == 1


def test_submissions_at_once_cannot_pass_the_limit(room):
    work = room.work()
    results = at_once(lambda n: attempts.submit(work, {"Ry(A)": str(n)}, str(n), timezone.now()), 8)
    assert sorted(each.submission.status for each in results) == ["attempt"] * 3 + ["over-limit"] * 5
    assert Mark.objects.count() == 3


def test_a_submission_counts_by_when_it_arrived(room):
    room.pass_due_date()
    due = room.assignment.due_at
    assert attempts.submit(room.work(), {"Ry(A)": "1"}, "a", due).submission.is_attempt
    late = attempts.submit(room.work(), {"Ry(A)": "2"}, "b", due + timedelta(microseconds=1))
    assert late.submission.status == Status.LATE


def test_late_answers_are_kept_as_typed_and_shown_but_never_marked(room, teacher, settings):
    room.pass_due_date()
    typed = [room.right()[0], " 77.25 kN", "<b>1,234"]
    room.submit(typed)
    assert "after the assignment closed, so they do not count" in text_of(room.submit(typed))
    settings.SWEEP_SECONDS = 0
    sweep()
    assert list(Submission.objects.get().answers.values()) == typed
    assert not Mark.objects.exists()
    for page in (room.page(), teacher.get(room.url("work", room.student.pk, room.problem.pk))):
        for words in ("Late, not counted", "77.25 kN", "<b>1,234", "Not attempted"):
            assert words in text_of(page)
    assert "1 late, not counted" in text_of(teacher.get(room.url("student", room.student.pk)))


def test_late_answers_can_be_sent_again_once_the_assignment_reopens(room):
    room.pass_due_date()
    room.submit(room.right(), token="same")
    room.change(due_at=timezone.now() + timedelta(days=1))
    assert "3 attempts left" in text_of(room.page())
    assert "You can now submit them again" in text_of(room.page())
    assert "Score 10 / 10 · 2 attempts left" in text_of(room.submit(room.right(), token="same"))


def test_a_retry_after_the_deadline_finds_its_submission(room):
    room.submit(room.right(), token="sent in time")
    room.pass_due_date()
    assert verdicts(room.submit(room.right(), token="sent in time")) == ["Correct"] * 3


def test_release_closes_the_assignment_and_shows_the_answers(room):
    room.submit(["1", "2", "3"])
    assignments.release(room.assignment)
    response = room.submit(room.right())
    assert "Score 0 / 10 · Closed These answers arrived after" in text_of(response)
    page = text_of(room.page())
    assert f"Answer: {room.right()[1]} kN" in page
    assert "Diagrams" in page


def test_a_waiting_submission_spends_its_attempt_and_is_marked_later(room, no_worker):
    response = room.submit(room.right())
    assert "data-waiting" in response.content.decode()
    assert "Being marked · 2 attempts left" in text_of(response)
    room.pass_due_date()
    mark_submission(Submission.objects.get().pk)
    assert "Score 10 / 10" in text_of(room.page())


def test_a_choice_counts_as_it_was_first_answered(room):
    room.problem = make_assignment(room.course, [CLASSIFY]).problems.get()
    room.submit(["", "1"])
    room.submit(["determinate", "2"])
    response = room.submit(["indeterminate", "30"])
    assert "Score 5 / 10" in text_of(response)
    choice = response.context["sheet"].lines[0]
    assert (choice.text, choice.verdict.words, choice.settled) == ("determinate", "Wrong", True)


def test_answers_sent_after_a_login_expired_come_back(room):
    client, url = Client(), room.problem.get_absolute_url()
    to_login = client.post(url, room.fields(["77.25", "", ""]))
    response = client.post(to_login.url, {"username": "student1", "password": PASSWORD}, follow=True)
    assert 'value="77.25"' in response.content.decode()
    assert not Submission.objects.exists()


def test_answers_never_pass_to_whoever_signs_in_next(room):
    client, url = Client(), room.problem.get_absolute_url()
    to_login = client.post(url, room.fields(["77.25", "", ""]))
    response = client.post(to_login.url, {"username": "student2", "password": PASSWORD}, follow=True)
    assert 'value="77.25"' not in response.content.decode()
    assert client.post(url, room.fields(["77.25", "", ""])).status_code == 409
    assert not Submission.objects.exists()


def test_an_instructors_trial_can_start_again(room, teacher):
    assert verdicts(room.submit(room.right(room.teacher), room.teacher)) == ["Correct"] * 3
    theirs, trial = room.work(), room.work(room.teacher)
    response = teacher.post(room.url("restart", room.problem.pk), follow=True)
    assert "3 attempts left" in text_of(response)
    assert not Work.objects.filter(pk=trial.pk).exists()
    assert room.work() == theirs


def test_the_home_page_has_due_dates_in_the_courses_zone_and_scores(room):
    room.submit([room.right()[0], "", ""])
    room.change(due_at="2035-07-02T16:00:00Z")
    page = text_of(client_for(room.student).get("/"))
    assert "Due Mon 2 Jul 2035, 17:00 (Europe/London) 3.33 / 10" in page


def test_a_problem_with_no_points_is_not_left_to_attempt(room):
    extra = assignments.add_problem(room.assignment, read_problem(CLASSIFY, "extra.yaml"))
    assignments.set_points(room.assignment, {extra.pk: 0})
    room.submit(room.right())
    assert "1 of 1 attempted" in text_of(client_for(room.student).get("/"))
