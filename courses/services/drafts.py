"""Starting, saving and publishing the problems that a course's instructors write."""

from typing import NamedTuple

from django.db import transaction
from django.db.models import Max, Q
from django.utils import timezone

from courses.models import AssignedProblem, Course, Draft, KeptText, Membership, Upload
from courses.services import library
from courses.services.errors import Refused
from courses.services.previews import full_check, problem_of
from problems import store
from problems.errors import ProblemError
from problems.models import ProblemVersion
from problems.problem import MAX_BYTES

MAX_LENGTH = 2 * MAX_BYTES  # a text that is too long to publish can still be saved, and cut down
TOO_LONG = f"The text is too long. A problem file may have at most {MAX_BYTES // 1000} kB."


class Conflict(Refused):
    """The draft has been saved since the revision that the writer saw. `draft` is as it now stands."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(f"{draft.saved_by.name} has changed the draft meanwhile, so nothing was done.")
        self.draft = draft


class Publication(NamedTuple):
    upload: Upload
    new: bool  # False if the newest version had this text already
    warnings: list[ProblemError]


def start(member: Membership, source: str, started_from: ProblemVersion | None = None) -> Draft:
    """A draft of any text, valid or not."""
    source = _cleaned(source)
    return member.course.drafts.create(
        source=source, title=_title(source) or "Untitled", saved_by=member.user, started_from=started_from
    )


@transaction.atomic
def draft_for(member: Membership, entry: library.Entry) -> Draft:
    """A new copy of a bundled problem, or the one draft of the course's own."""
    if not entry.upload:
        return start(member, entry.problem.source, store.publish(entry.problem))
    upload = Upload.objects.select_for_update().get(pk=entry.upload.pk)
    if upload.draft is None:
        upload.draft = start(member, entry.problem.source)
        upload.save(update_fields=["draft"])
    return upload.draft


def save(draft: Draft, member: Membership, source: str, revision: int, overrule: bool = False) -> Draft:
    """Store a text that was written over `revision`, or raise Conflict if there is a later one.

    To `overrule` that revision is to keep its text aside. Saving what is stored already changes nothing.
    """
    source = _cleaned(source)
    title = _title(source)
    with transaction.atomic():
        draft = _locked(draft)
        if source == draft.source:
            return draft
        if revision != draft.revision:
            raise Conflict(draft)
        if overrule:
            draft.kept_texts.get_or_create(
                source=draft.source, defaults={"written_by": draft.saved_by, "written_at": draft.saved_at}
            )
        draft.source, draft.title, draft.revision = source, title or draft.title, revision + 1
        draft.saved_by, draft.saved_at = member.user, timezone.now()
        draft.save()
    return draft


@transaction.atomic
def keep_aside(draft: Draft, member: Membership, source: str) -> KeptText:
    kept = _locked(draft).kept_texts
    return kept.get_or_create(source=_cleaned(source), defaults={"written_by": member.user})[0]


@transaction.atomic
def delete(draft: Draft, revision: int) -> None:
    draft = _locked(draft)
    if draft.uploads.exists():
        raise Refused("This problem has been published, so its draft stays with its versions.")
    if revision != draft.revision:
        raise Conflict(draft)
    draft.delete()


def publish(draft: Draft, member: Membership, revision: int) -> Publication:
    """Check the text of `revision`, and make it the newest version. Raises FaultyProblem or Conflict."""
    if revision != draft.revision:
        raise Conflict(draft)
    report = full_check(draft.source)
    if report.faults:
        raise library.FaultyProblem(report.faults)
    problem = problem_of(draft.source)
    with transaction.atomic():
        draft, version = _locked(draft), store.publish(problem)
        if revision != draft.revision:
            raise Conflict(draft)
        draft.withdrawn = False
        draft.save(update_fields=["withdrawn"])
        newest = draft.uploads.order_by("-number").first()
        if newest and newest.version == version:
            return Publication(newest, False, report.warnings)
        number = newest.number + 1 if newest else 1
        upload = draft.uploads.create(
            course=draft.course, version=version, number=number, uploaded_by=member.user
        )
    return Publication(upload, True, report.warnings)


def newer_versions(course: Course, version: ProblemVersion) -> list[Upload]:
    """The uploads that may replace a version, newest first: later ones of its draft, and copies of it."""
    as_published = course.uploads.filter(version=version).exclude(draft=None)
    latest = dict(as_published.values_list("draft").annotate(Max("number")))
    newer = Q(draft__started_from=version) & ~Q(draft__in=latest)
    for draft_id, number in latest.items():
        newer |= Q(draft=draft_id, number__gt=number)
    return list(course.uploads.filter(newer).select_related("version", "uploaded_by").order_by("-pk"))


def uses(draft: Draft) -> list[tuple[AssignedProblem, int | None]]:
    """Where the course has assigned the problem, and which version. None is the one it was copied from."""
    numbers = dict(draft.uploads.order_by("number").values_list("version", "number"))
    assigned = AssignedProblem.objects.filter(
        assignment__course=draft.course_id, version__in=[*numbers, draft.started_from_id]
    )
    in_order = assigned.select_related("assignment").order_by("assignment__due_at", "pk")
    return [(problem, numbers.get(problem.version_id)) for problem in in_order]


def _locked(draft: Draft) -> Draft:
    if found := Draft.objects.select_for_update().filter(pk=draft.pk).first():
        return found
    raise Refused("This draft has been deleted.")


def _cleaned(source: str) -> str:
    if len(source) > MAX_LENGTH:
        raise Refused(TOO_LONG)
    return store.storable(source).replace("\r\n", "\n").replace("\r", "\n")


def _title(source: str) -> str:
    try:
        return store.storable(problem_of(source).title)
    except ProblemError:
        return ""
