"""Prepared queries and writes do what the ORM does."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db import IntegrityError, connection, transaction
from django.db.models import Exists, OuterRef
from django.utils import timezone

from courses.models import AssignedProblem, Sitting, User, Work
from courses.services.terms import Timetable, terms_for
from grader.models import Mark, Submission
from problems.prepared import Prepared, add_one, insert, update
from tests.courses.classroom import client_for


def held(row):
    return [(f.name, type(v := getattr(row, f.attname)), v) for f in row._meta.concrete_fields]


def test_models_come_with_their_relations_and_their_own_types(room, django_assert_num_queries):
    def write(course, problem):
        problems = AssignedProblem.objects.filter(pk=problem, assignment__course=course)
        return problems.filter(assignment__published=True).select_related("assignment__course", "pool")

    ids, prepared = (room.course.pk, room.problem.pk), Prepared(write)
    expected = write(*ids).get()
    with django_assert_num_queries(1):
        [found] = prepared(*ids)
        assert held(found) == held(expected)
        assert held(found.assignment) == held(expected.assignment)
        assert held(found.assignment.course) == held(expected.assignment.course)
        assert found.pool is None
    assert prepared.first(room.course.pk + 1, room.problem.pk) is None


def test_each_call_has_its_own_ids_and_reads_afresh(room):
    def write(member):
        submitted = Exists(Submission.objects.filter(variant=OuterRef("variant")))
        return Work.objects.filter(member=member).values_list("variant__parameters", "created_at", submitted)

    prepared, mine, theirs = Prepared(write), room.work(), room.work(room.classmate)
    assert prepared(room.student.pk) == [(mine.variant.parameters, mine.created_at, False)]
    room.submit(["1", "2", "3"])
    assert prepared(room.student.pk) == [(mine.variant.parameters, mine.created_at, True)]
    assert prepared(room.classmate.pk) == [(theirs.variant.parameters, theirs.created_at, False)]


@pytest.mark.parametrize(("pooled", "statements"), [(False, 1), (True, 0)])
def test_postgresql_plans_it_once_unless_a_pooler_forbids(room, monkeypatch, pooled, statements):
    if connection.vendor != "postgresql":
        pytest.skip("SQLite keeps its own statements")
    monkeypatch.setitem(connection.settings_dict, "DISABLE_SERVER_SIDE_CURSORS", pooled)
    number = 7001 + pooled  # tells this query from the rest
    prepared = Prepared(lambda pk: Work.objects.filter(pk=pk).values_list("number")[:number])
    work = room.work()
    assert [prepared(work.pk) for _ in range(8)] == [[(1,)]] * 8  # the sixth may get a general plan
    with connection.cursor() as cursor:
        cursor.execute("SELECT count(*) FROM pg_prepared_statements WHERE statement LIKE %s", [f"%{number}"])
        assert cursor.fetchone() == (statements,)


def unsaved(room, token="a", **fields):
    return Submission(variant=room.work().variant, token=token, received_at=timezone.now(), **fields)


def test_a_row_is_written_as_the_orm_writes_it(room):
    typed = {"Ry(A)": "100%s'; --\0 é\ud800"}
    ours, theirs = (
        unsaved(room, answers=typed, collected=True),
        unsaved(room, "b", answers=typed, collected=True),
    )
    theirs.received_at = ours.received_at
    insert(ours)
    theirs.save()
    stored = Submission.objects.get(pk=ours.pk)
    theirs.refresh_from_db()
    assert {a[0] for a, b in zip(held(stored), held(theirs), strict=True) if a != b} == {"id", "token"}
    stored.answers = {"Ry(A)": "2"}
    update(stored)
    assert [each.answers for each in Submission.objects.all()] == [{"Ry(A)": "2"}, typed]


def test_a_repeat_of_a_unique_value_is_refused_or_dropped(room):
    insert(submission := unsaved(room, answers={}))
    with pytest.raises(IntegrityError), transaction.atomic():
        insert(unsaved(room, answers={}))
    marks = [Mark(submission=submission, score=n, parts={}, marked_at=timezone.now()) for n in (1, 0)]
    for mark in marks:
        insert(mark, unless_there=True)
    assert [*Mark.objects.values_list("pk", "score", "digest")] == [(marks[0].pk, 1, "{}")]
    assert marks[1].pk is None


def test_a_count_stops_at_its_most(room):
    mine, other = unsaved(room, answers={}), unsaved(room, "b", answers={})
    insert(mine)
    insert(other)
    assert [add_one(mine, "tries", 2) for _ in range(3)] == [True, True, False]
    assert [each.tries for each in Submission.objects.all()] == [2, 0]


@pytest.mark.django_db(transaction=True)
def test_a_connection_that_the_server_has_just_ended_is_made_again(room):
    if connection.vendor != "postgresql":
        pytest.skip("SQLite has no server")
    prepared, work = Prepared(lambda pk: Work.objects.filter(pk=pk).values_list("number")), room.work()
    assert prepared(work.pk) == [(1,)]
    with connection.Database.connect(**connection.get_connection_params()) as other:
        other.execute("SELECT pg_terminate_backend(%s, 60000)", [connection.connection.info.backend_pid])
    connection.health_check_done = False  # as at the start of a request
    assert prepared(work.pk) == [(1,)]


def test_an_account_that_is_switched_off_is_signed_out(room):
    client = client_for(room.student)
    assert client.get("/").status_code == 200
    User.objects.filter(pk=room.student.user_id).update(is_active=False)
    assert client.get("/").status_code == 302


def test_one_members_terms_are_those_of_the_timetable(room):
    room.change(mode="exam", minutes=30)
    early, late = (room.course.sections.create(name=name) for name in "AB")
    room.student.sections.add(early, late)
    room.teacher.sections.add(late)
    due = room.assignment.due_at
    room.extend(early, extra_minutes=10)
    room.extend(late, due_at=due + timedelta(days=3))
    room.extend(room.student, due_at=due + timedelta(days=1))
    Sitting.objects.create(assignment=room.assignment, member=room.student, started_at=timezone.now())
    members = [room.student, room.classmate, room.teacher]
    timetable = Timetable([room.assignment], members)
    for member in members:
        alone, together = terms_for(member, room.assignment), timetable.of(member.pk, room.assignment)
        assert set(alone.grants) == set(together.grants)
        assert (alone.closes_at, alone.releases_at) == (together.closes_at, together.releases_at)
    assert len(terms_for(room.student, room.assignment).grants) == 3


def test_an_expired_or_unknown_session_signs_nobody_in(room):
    client = client_for(room.student)
    assert client.get("/").status_code == 200
    Session.objects.update(expire_date=timezone.now())
    assert client.get("/").status_code == 302
    client.cookies["sessionid"] = "no-such-session"
    assert client.get("/").status_code == 302
