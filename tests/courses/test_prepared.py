"""Prepared queries give what the ORM gives."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.db.models import Exists, OuterRef
from django.utils import timezone

from courses.models import AssignedProblem, Sitting, User, Work
from courses.services.terms import Timetable, terms_for
from grader.models import Submission
from problems.prepared import Prepared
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
