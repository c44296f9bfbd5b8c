"""A student asks about a mark, and staff answer."""

from dataclasses import dataclass
from decimal import Decimal

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from courses.models import AssignedProblem, Course, Feedback, Membership, Query, User, Work
from courses.services import overrides, pools, variants
from courses.services.class_scores import Scores
from courses.services.errors import Refused
from courses.services.terms import Members, terms_for
from grader.models import Status, Submission

MAX_LENGTH = 2000
MAX_QUERIES = 3  # by one student about one problem


@dataclass(frozen=True)
class Thread:
    """A query as its student may see it."""

    query: Query
    readable: bool  # it has an answer, which they may read now


def of_course(course: Course) -> QuerySet[Query]:
    return Query.objects.filter(work__member__course=course).select_related(
        "work__member__user", "work__problem__assignment", "work__problem__version", "answered_by"
    )


def unanswered(course: Course) -> QuerySet[Query]:
    """The oldest first. The dropped could read no answer, so theirs are left out."""
    return of_course(course).filter(answered_at=None, work__member__dropped_at=None)


def in_turn(course: Course, students: Members) -> QuerySet[Query]:
    """The open ones, the oldest first, and then the answered, the latest first."""
    theirs = of_course(course).filter(work__member__in=students)
    return theirs.order_by(F("answered_at").desc(nulls_first=True), "pk")


def of_student(student: Membership, problem: AssignedProblem) -> QuerySet[Query]:
    return of_course(student.course).filter(work__member=student, work__problem=problem)


def queryable(work: Work) -> list[Submission]:
    """The latest first: those with a mark, and those that were not counted."""
    listed = work.variant.submissions.exclude(status=Status.UNREADABLE).select_related("mark").reverse()
    return [each for each in listed if each.marked or not each.is_attempt]


def obstacle(work: Work) -> str:
    """Why its student can send no query now, or nothing if they can."""
    if work.member.teaches:
        return "A student can query a mark here. A trial cannot be queried."
    if _withheld(work):
        return "You can query a mark once the marks are shown."
    if not (queryable(work) or overrides.standing(work.problem, work.member)):
        return "There is no mark to query yet."
    earlier = list(of_student(work.member, work.problem))
    if any(not query.answered_at for query in earlier):
        return "Your query about this problem is waiting for its answer, so you cannot send another yet."
    if len(earlier) >= MAX_QUERIES:
        return f"You have sent {MAX_QUERIES} queries about this problem, which is the limit."
    return ""


@transaction.atomic
def ask(work: Work, submission_id: int | None, text: str) -> Query:
    """About that submission, or else the latest. The same again, as from a double click, makes no second."""
    student, problem, text = work.member, work.problem, _checked(text, "Say what you would like looked at.")
    Membership.objects.select_for_update().get(pk=student.pk)
    if same := work.queries.filter(text=text, answered_at=None).first():
        return same
    if reason := obstacle(work):
        raise Refused(reason)
    typed = [typed_id(each) for each in queryable(work)]
    if submission_id is not None and submission_id not in typed:
        raise Refused("Choose one of your marked submissions.")
    points = Scores([student], pools.problems_of(problem.assignment)).of(student, problem).earned
    return work.queries.create(
        submission_id=submission_id or next(iter(typed), None), text=text, points=points
    )


@transaction.atomic
def answer(query: Query, text: str, by: User, hold: bool = False, points: Decimal | None = None) -> None:
    """With `points`, the score is overridden too.

    Written while the student has the key, an answer may quote it, and so is held if the key is taken back.
    """
    text = _checked(text, "Write an answer.")
    Query.objects.filter(pk=query.pk, answered_at=None).update(
        answer=text, answered_by=by, answered_at=timezone.now(), held=hold or has_key(query.work)
    )
    query.refresh_from_db()
    if query.answer != text:
        raise Refused("This query has been answered meanwhile, so your answer was not sent.")
    if points is not None:
        overrides.override(query.work.problem, query.work.member, points, "Changed after your query.", by)


def read(student: Membership, problem: AssignedProblem) -> list[Thread]:
    """For the student's own eyes: the answers in it are no longer news."""
    threads = [Thread(query, readable(query)) for query in of_student(student, problem)]
    if new := [each.query.pk for each in threads if each.readable and not each.query.read_at]:
        Query.objects.filter(pk__in=new).update(read_at=timezone.now())
    return threads


def news(student: Membership) -> list[Query]:
    """Those with an answer that the student may read, and has not."""
    theirs = of_course(student.course).filter(work__member=student, work__problem__assignment__published=True)
    return [query for query in theirs.filter(read_at=None).exclude(answered_at=None) if readable(query)]


def readable(query: Query) -> bool:
    return bool(query.answered_at) and not _withheld(query.work) and (not query.held or has_key(query.work))


def has_key(work: Work) -> bool:
    """Whether its student may see the right answers."""
    return terms_for(work.member, work.problem.assignment).released and not variants.held_by(work)


def typed_id(submission: Submission) -> int:
    """The same for a submission and for each copy that a regrade makes of it."""
    return submission.original_id or submission.pk


def submission_now(query: Query) -> Submission | None:
    """The queried submission, with the marks that it has after any regrades."""
    if not (typed := query.submission_id):
        return None
    return query.work.variant.submissions.filter(Q(pk=typed) | Q(original=typed)).first()


def _withheld(work: Work) -> bool:
    terms = terms_for(work.member, work.problem.assignment)
    return terms.feedback == Feedback.NONE or not terms.shows_problems


def _checked(text: str, if_empty: str) -> str:
    text = text.replace("\r\n", "\n").replace("\0", "").strip()
    if not text:
        raise Refused(if_empty)
    if len(text) > MAX_LENGTH:
        raise Refused(f"That is {len(text)} characters, and the most is {MAX_LENGTH}. Shorten it.")
    return text
