"""A site with two courses, in the first of which every kind of thing has happened."""

from datetime import timedelta
from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from courses.models import Mode, Role, Spare
from courses.services import drafts, exams, hints, overrides, pooling, pools, queries
from courses.services.access import invitations, resets
from courses.services.people import importing as rosters
from courses.services.sharing import importing
from tests.courses.classroom import BEAM, CLASSIFY, FIXED, Classroom, make_assignment
from tests.courses.people import lists
from tests.courses.regrading import regrades
from tests.courses.sitting.typing_in import save

ODD = "Zoë \U0001f3d7 \u2028 \\n \"q\" 'x' %s \t;\r\n=1+1"
ELSEWHERE = "-elsewhere"  # in the names of the second course and of its people


def populate():
    """Returns the two courses' ids. The second is made first, so that the other's ids do not begin at 1."""
    other, room = Classroom.make(ELSEWHERE), Classroom.make()
    _second_course(other, room)
    _people(room)
    _homework(room)
    _practice(room)
    _pool(room)
    _exam(room)
    _authoring(room)
    return room.course.pk, other.course.pk


def _second_course(other, room):
    """One student is in both."""
    shared = other.course.memberships.create(user=room.classmate.user, role=Role.STUDENT)
    _turn_to(other, make_assignment(other.course, [FIXED.replace("everyone", ELSEWHERE)], title=ELSEWHERE))
    for member in (other.student, shared):
        other.submit(["22.5", ELSEWHERE], member)
        other.submit(["22.5", "7.5"], member)
    drafts.start(other.teacher, ELSEWHERE)
    invitations.invite(None, other.teacher.user, ELSEWHERE)


def _people(room):
    lists.load(room, lists.CLASS)
    lists.join(room, "zoe", "00456")
    rosters.upload(room.course, "next week.csv", lists.CLASS.encode())
    room.assistant()
    invitations.invite(room.course, room.teacher.user, "Dr Ng", role=Role.INSTRUCTOR)
    resets.make_for(room.student, room.teacher.user)


def _homework(room):
    """The student's first answer is 3.3 % out until the regrade allows 5 %."""
    teacher, later = room.teacher.user, timezone.now() + timedelta(days=3)
    for member in (room.student, room.classmate):
        regrades.give(room, member)
    room.submit(["9\0 0", ODD, ""])
    room.submit(regrades.ROUGH)
    room.submit(["-90", "20", "1"], room.classmate)
    regrades.regrade(room, regrades.LENIENT)
    query = queries.ask(room.work(room.classmate), None, f"Is it only the sign? {ODD}")
    queries.answer(query, "It is.", teacher, points=Decimal("7.25"))
    overrides.excuse(room.problem, lists.numbered(room, "00789"), "Ill", teacher)
    room.extend(room.classmate, due_at=later, reason="Ill")
    room.extend(room.course.sections.get(name="Lab 1"), extra_minutes=30)
    save(room, ["90", "2"], room.classmate)


def _practice(room):
    sheet = _turn_to(room, make_assignment(room.course, [FIXED], title="Practice", mode=Mode.PRACTICE))
    hints.uncover(room.work(), 1, sheet.hint_cost)
    room.submit(["22.5", "7.5"])


def _pool(room):
    sources = [FIXED.replace("The same for everyone", f"Pooled {n}") for n in range(4)]
    sheet = make_assignment(room.course, sources, title="Sheet 2")
    pooling.set_picks(sheet, {pooling.gather(sheet, [each.pk for each in sheet.problems.all()]).pk: 2})
    room.assignment, room.problem = sheet, pools.given_to(room.student, sheet)[0]
    room.submit(["22.5", "7.5"])


def _exam(room):
    """One student submits, and the other's saved answers are collected."""
    exam = _turn_to(room, make_assignment(room.course, [FIXED], title="Midterm", mode=Mode.EXAM, minutes=50))
    absent = lists.numbered(room, "00123")
    Spare.objects.get_or_create(problem=room.problem, member=absent, version=room.problem.version)
    for member in (room.student, room.classmate):
        exams.start(member, exam)
    room.submit(["22.5", "7.5"])
    save(room, ["22.5", "100"], room.classmate)
    for member in (room.student, room.classmate):
        exams.hand_in(member, exam, timezone.now())


def _authoring(room):
    draft = drafts.start(room.teacher, CLASSIFY)
    drafts.publish(draft, room.teacher, draft.revision)
    drafts.keep_aside(draft, room.teacher, BEAM)
    files = [SimpleUploadedFile("fixed.yaml", FIXED.encode()), SimpleUploadedFile("bad.yaml", b"format: [")]
    importing.advance(importing.begin(room.course, files), room.teacher.user)


def _turn_to(room, assignment):
    room.assignment, room.problem = assignment, assignment.problems.get()
    return assignment
