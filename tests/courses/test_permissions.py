"""Every route as every role, and nothing unreleased in any reply to a student."""

import re

import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from courses.models import Assignment, Work
from courses.services import enrolment, library
from courses.services.access import invitations, links
from courses.services.people import importing
from courses.services.regrading import jobs
from tests.courses.classroom import (
    BEAM,
    Classroom,
    beam_answers,
    client_for,
    make_assignment,
    text_of,
)

ANYONE = {"login", "logout", "signup", "set-up", "join", "join-link", "problem-schema"}
ANYONE |= {"forgotten", "link"}
SIGNED_IN = {"account", "home", "password"}
COURSE_MAKERS = {"colleagues", "new-course"}
MEMBERS = {"course", "assignment", "problem", "reading", "plotting", "hints", "fresh", "carry"}
MEMBERS |= {"save-answers", "start-exam", "exam-clock", "hand-in"}
MEMBERS |= {"ask"}
MEMBERS_AFTER_RELEASE = {"solution"}
STUDIO_POSTS = {
    *("new-draft", "save-draft", "draft-preview", "draft-diagrams", "draft-check", "draft-forms"),
    *("trial-reading", "trial-plotting", "publish-draft", "restore-draft", "delete-draft"),
}
STAFF = {
    *("unlocking", "try-again"),
    *("sittings",),
    *("gradebook", "assignment-gradebook", "statistics", "assignment-statistics", "mistakes"),
    *("student", "history", "work", "override", "queries", "query"),
    *("csv", "assignment-csv", "exports", "assignment-exports"),
    *("xlsx", "items-csv", "lms", "lms-csv", "fill"),
    *("assignment-xlsx", "assignment-items-csv", "assignment-lms", "assignment-lms-csv", "assignment-fill"),
    *("restart", "work-solution"),
}
INSTRUCTORS = {
    *("extensions", "student-extension", "section-extension", "let-in", "copy-course"),
    *("add-student", "edit-student", "merge-students", "unmatch-student"),
    *("roster-upload", "roster-preview", "sections", "edit-section"),
    *("staff", "invitations", "student-access"),
    *("studio", "trial", "draft-solution", "draft-versions", *STUDIO_POSTS),
    *("course-settings", "join-code", "students"),
    *("new-assignment", "build", "pick", "assignment-settings", "release", "delete-assignment"),
    *("library", "upload", "remove-upload", "preview", "figure", "source"),
    *("draft",),
    *("versions", "regrade"),
    *("preview-solution",),
    *("import", "mend", "export", "export-assignment", "print", "print-sheets", "print-key"),
}
POST_ONLY = {"logout", "join-code", "restart", "remove-upload", "mend", "reading", "plotting", "fresh"}
POST_ONLY |= STUDIO_POSTS | {"save-answers", "start-exam"}
POST_ONLY |= {"unmatch-student", "carry", "try-again"}


def routes(patterns=None, inherited=()):
    """The name and the arguments of each route of the whole site."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        arguments = (*inherited, *pattern.pattern.regex.groupindex)
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, arguments)
        else:
            yield pattern.name, arguments


def ids_in(room):
    entry, _ = library.upload(room.course, room.teacher.user, BEAM.encode(), "beam.yaml")
    invitation = invitations.invite(room.course, room.teacher.user, "Assistant", role="assistant")
    return {
        "course_id": room.course.pk,
        "assignment_id": room.assignment.pk,
        "problem_id": room.problem.pk,
        "student_id": room.student.pk,
        "draft_id": room.course.drafts.create(source=BEAM, title="Beam", saved_by=room.teacher.user).pk,
        "import_id": room.course.imports.create(title="problems.zip").pk,
        "regrade_id": jobs.preview(room.problem, room.problem.version, {}, room.teacher.user).pk,
        "roster_id": importing.upload(room.course, "class.csv", b"Name,Student ID\nAnn Lee,007").pk,
        "section_id": room.course.sections.get_or_create(name="Lab 1")[0].pk,
        "query_id": room.work().queries.create(text="Why?").pk,
        "system": "canvas",
        "shelf": entry.shelf,
        "name": entry.name,
        "token": links.address(invitation).split("/")[-2],
        "code": room.course.join_code,
    }


def addresses(ids):
    return {name: reverse(name, kwargs={key: ids[key] for key in keys}) for name, keys in routes()}


def refusal_for(role, name):
    """The status that turns this role away from this route, or None."""
    if name in ANYONE:
        return None
    if role == "anonymous":
        return 302
    if name in COURSE_MAKERS:
        return None if "instructor" in role else 403
    if name in SIGNED_IN or role == "instructor":
        return None
    if role in ("another instructor", "outsider"):
        return 404
    if role == "assistant":
        return 403 if name in INSTRUCTORS else None
    return None if name in MEMBERS and role != "dropped student" else 403


def test_every_route_has_a_stated_audience():
    assert sorted(name for name, _ in routes()) == sorted(
        ANYONE | SIGNED_IN | COURSE_MAKERS | MEMBERS | MEMBERS_AFTER_RELEASE | STAFF | INSTRUCTORS
    )


@pytest.mark.parametrize(
    "role",
    [
        "anonymous",
        "student",
        "another student",
        "dropped student",
        "assistant",
        "instructor",
        "another instructor",
        "outsider",
    ],
)
def test_every_route_as(room, role):
    elsewhere = Classroom.make("-elsewhere")
    room.submit(["4321.5", "", ""])
    member = {
        "student": room.student,
        "another student": room.classmate,
        "dropped student": room.classmate,
        "assistant": room.assistant(),
        "instructor": room.teacher,
        "another instructor": elsewhere.teacher,
        "outsider": elsewhere.student,
    }.get(role)
    if role == "dropped student":
        member.dropped_at = timezone.now()
        member.save()
    for name, url in addresses(ids_in(room)).items():
        client = client_for(member) if member else Client()
        response = client.get(url)
        if status := refusal_for(role, name):
            assert (response.status_code, client.post(url).status_code) == (status, status), name
            assert status != 302 or response.url.startswith(reverse("login")), name
        elif name in POST_ONLY:
            assert response.status_code == 405, name
        else:
            assert response.status_code == 200 or (name in ANYONE and response.status_code == 302), name
        if role not in ("student", "assistant", "instructor"):
            assert b"4321.5" not in response.content, name
    assert Assignment.objects.get(pk=room.assignment.pk).released_at is None


@pytest.mark.parametrize(
    "foreign",
    ["assignment_id", "problem_id", "draft_id", "student_id", "import_id", "regrade_id", "query_id", "name"],
)
def test_an_id_from_another_course_matches_nothing_in_ones_own(room, teacher, foreign):
    ids = ids_in(room) | {foreign: ids_in(Classroom.make("-elsewhere"))[foreign]}
    urls = addresses(ids)
    for name in (name for name, keys in routes() if foreign in keys):
        assert teacher.post(urls[name]).status_code == 404, name
        assert name in POST_ONLY or teacher.get(urls[name]).status_code == 404, name


def test_an_instructor_who_joins_by_code_is_a_student_there(room):
    visitor = enrolment.join(room.course, Classroom.make("-elsewhere").teacher.user)
    assert client_for(visitor).get(room.url("gradebook")).status_code == 403


def test_a_draft_does_not_exist_for_students(room):
    draft = make_assignment(room.course, title="Secret quiz", published=False)
    client = client_for(room.student)
    for url in (draft.get_absolute_url(), draft.problems.get().get_absolute_url()):
        assert client.get(url).status_code == client.post(url).status_code == 404
    assert "Secret quiz" not in text_of(client.get("/")) + text_of(client.get(room.url("course")))
    assert not Work.objects.exists()


def test_no_answer_seed_or_code_reaches_a_student_before_release(room, monkeypatch):
    monkeypatch.setattr("problems.store.secrets.randbits", lambda bits: 7_654_321_987_654_322)
    stored = room.work().variant
    keys = beam_answers(stored.parameters)
    assert all(key % 1 for key in keys), "a whole number could be in a page by chance"

    def leaks(response):
        page = response.content.decode()
        page = re.sub(
            r"<(?!/?(?:input|form|a)\b)[^>]*>", " ", page
        )  # a figure's coordinates could be anything
        numbers = [float(text) for text in re.findall(r"\d+\.\d+", page)]
        return [key for key in keys if any(abs(number - key) < 1e-3 * key for number in numbers)]

    client = client_for(room.student)
    url = room.problem.get_absolute_url()
    replies = [client.get(address) for address in addresses(ids_in(room)).values()]
    for texts in (["1", "2", "3"], ["1,234", "", ""], [""] * 3, ["4", "", ""], ["5", "", ""], ["6", "", ""]):
        replies += [client.post(url, room.fields(texts), headers={"X-Live": "1"}), client.get(url)]
    for reply in replies:
        assert not leaks(reply)
        for secret in (str(stored.seed), room.course.shown_join_code, "Diagrams", "Answer:", "supports:"):
            assert secret not in reply.content.decode()

    room.pass_due_date()
    assert leaks(client.get(url)) == keys


def test_a_students_pages_are_never_cached(room):
    assert "no-store" in room.page()["Cache-Control"]


def test_error_pages_explain(room, client):
    assert "There is no such page" in text_of(client.get("/nowhere/"))
    assert "for the course's instructors" in text_of(client_for(room.student).get(room.url("library")))
    assert client_for(room.student).get(f"/courses/{10**30}/").status_code == 404


def test_the_page_for_a_stale_form_shows_what_was_typed(room):
    client = Client(enforce_csrf_checks=True)
    client.force_login(room.student.user)
    response = client.post(room.problem.get_absolute_url(), room.fields(["12.75 <b>", "", ""]))
    assert response.status_code == 403
    assert "12.75 &lt;b&gt;" in response.content.decode()


def test_a_crash_shows_a_page_without_its_details(room, monkeypatch):
    monkeypatch.setattr("courses.views.courses.progress", lambda *_: 1 / 0)
    client = client_for(room.student)
    client.raise_request_exception = False
    response = client.get("/")
    assert response.status_code == 500
    assert "went wrong on our side" in text_of(response)
    assert "ZeroDivision" not in text_of(response)
