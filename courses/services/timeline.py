"""All that has borne on one student's score on an assignment, or on one of its problems, in order of time."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from django.db.models import Q
from django.urls import reverse

from courses.dates import when
from courses.models import AssignedProblem, Assignment, Membership, Override, SavedAnswers, Work
from courses.services import saving
from courses.services.deductions import penalty_at
from courses.services.records import Record
from courses.services.regrading.history import revisions
from courses.services.scores import points_of_each, show_points
from courses.services.terms import Terms, terms_for


class Event(NamedTuple):
    at: datetime
    what: str
    by: str = ""
    quote: str = ""  # a reason, a query or its answer
    problem: AssignedProblem | None = None  # None for what concerns the whole assignment
    link: str = ""


def events(student: Membership, assignment: Assignment, problems: Sequence[AssignedProblem]) -> list[Event]:
    """The latest first. For staff alone."""
    terms = terms_for(student, assignment)
    found = [*_extensions(student, assignment), *_deadlines(terms)]
    works = student.work.filter(problem__in=problems)
    for work in works.select_related("variant__version", "problem__version", "problem__assignment"):
        theirs = [*_answers(work, terms), *_regrades(work), *_queries(work)]
        address = reverse("work", args=[student.course_id, student.pk, work.problem_id])
        address += f"?variant={work.number}"
        found += [each._replace(problem=work.problem, link=each.link or address) for each in theirs]
    by_hand = student.overrides.filter(problem__in=problems).select_related("by", "problem__version")
    found += [Event(o.created_at, _set(o), o.by.name, o.reason, o.problem) for o in by_hand.order_by("pk")]
    return sorted(found, key=lambda event: event.at)[::-1]


def _extensions(student: Membership, assignment: Assignment) -> Iterator[Event]:
    theirs = assignment.extensions.filter(Q(member=student) | Q(section__in=student.sections.all()))
    for each in theirs.select_related("by", "section"):
        grants = [
            f"opens {when(each.opens_at, assignment.course)}" if each.opens_at else "",
            f"due {when(each.due_at, assignment.course)}" if each.due_at else "",
            f"{each.extra_minutes} min extra" if each.extra_minutes else "",
        ]
        title = f"Extension for {each.section}" if each.section else "Extension"
        yield Event(each.granted_at, f"{title}: {', '.join(filter(None, grants))}", each.by.name, each.reason)


def _deadlines(terms: Terms) -> Iterator[Event]:
    if sitting := terms.sitting:
        limit = f", with {terms.minutes} min" if terms.minutes else ""
        if sitting.reopened_until:
            limit += f"; let back in until {when(sitting.reopened_until, terms.assignment.course)}"
        yield Event(sitting.started_at, f"Started the exam{limit}")
    if terms.due_at < min(terms.closes_at, terms.now) and terms.assignment.late_limit:
        yield Event(terms.due_at, "Due")
    if terms.closed:
        handed_in = sitting and sitting.handed_in_at == terms.closes_at
        yield Event(terms.closes_at, "Handed in" if handed_in else "Time ran out" if sitting else "Closed")


def _answers(work: Work, terms: Terms) -> Iterator[Event]:
    submissions, hints = list(work.variant.submissions.select_related("mark")), list(work.hints.all())
    points = iter(points_of_each(work.problem, Record.of(submissions, hints, None, terms.penalties)))
    variant = f" at variant {work.number}" if terms.assignment.rules.fresh_variants else ""
    for number, each in enumerate((each for each in submissions if each.is_attempt), start=1):
        what = f"Attempt {number}{variant}{', from the saved answers' if each.collected else ''}: "
        if each.marked:
            what += f"{show_points(next(points))} / {show_points(work.problem.points)}"
        else:
            what += "could not be marked" if each.set_aside else "waiting for a mark"
        if penalty := penalty_at(each.received_at, terms.penalties):
            what += f", with a late penalty of {round(100 * penalty)} %"
        yield Event(each.received_at, what)
    yield from (Event(s.received_at, s.get_status_display()) for s in submissions if not s.is_attempt)
    yield from (Event(h.uncovered_at, f"Hint {h.step}{variant}, costing {h.cost} %") for h in hints)
    if (saved := SavedAnswers.objects.filter(work=work).first()) and saving.unsent(work):
        yield Event(saved.saved_at, "Answers saved, and not submitted")


def _regrades(work: Work) -> Iterator[Event]:
    for each in revisions(work):
        regrade, what = each.outcome.regrade, "Regraded, with no change"
        if each.outcome.stayed:
            what = "Left as it was by a regrade"
        elif each.before is not None and each.marked is not None and each.before != each.marked:
            before, marked = show_points(each.before), show_points(each.marked)
            what = f"Regraded from {before} to {marked}" + (f"; {before} was kept" if each.kept else "")
        yield Event(regrade.applied_at or regrade.active_at, what, regrade.by.name, regrade.reason)


def _queries(work: Work) -> Iterator[Event]:
    for query in work.queries.select_related("answered_by"):
        link = query.get_absolute_url()
        yield Event(query.asked_at, "Queried", quote=query.text, link=link)
        if query.answered_at and query.answered_by:
            yield Event(query.answered_at, "Query answered", query.answered_by.name, query.answer, link=link)


def _set(override: Override) -> str:
    if override.points is None:
        return "Excused" if override.excused else "Withdrawn"
    return f"Set to {show_points(override.points)} / {show_points(override.out_of)}"
