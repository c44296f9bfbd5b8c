"""The problems that a course can assign: the bundled library, and its own uploads."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from courses.models import Course, Upload, User
from problems.catalogue import catalogue, topic_name
from problems.checking import check_problem
from problems.errors import ProblemError
from problems.figures import Figure, draw_structure
from problems.problem import Problem, read_problem
from problems.store import publish

UPLOADS = "uploads"  # the shelf of a course's own problems; the other shelves are the library's topics


@dataclass(frozen=True)
class Entry:
    shelf: str
    name: str
    problem: Problem
    upload: Upload | None = None

    @property
    def uploaded(self) -> bool:
        return self.shelf == UPLOADS

    @property
    def shelf_title(self) -> str:
        return "Your uploads" if self.uploaded else topic_name(self.shelf)

    @property
    def difficulty(self) -> str:
        return {1: "Easy", 2: "Medium", 3: "Hard"}.get(self.problem.difficulty or 0, "")

    @property
    def tags(self) -> str:
        """What an instructor chooses by, beside the topic."""
        units = self.problem.units
        given_in = "In symbols" if self.problem.symbols else f"{units.force}, {units.length}"
        version = f"Version {self.upload.number}" if self.upload and self.upload.draft_id else ""
        return " · ".join(filter(None, [self.difficulty, given_in, version]))

    @property
    def versions(self) -> list[Upload]:
        """Every one of its draft, the newest first."""
        draft = self.upload.draft if self.upload else None
        return list(draft.uploads.order_by("-number")) if draft else []

    @property
    def digest(self) -> str:
        """Changes with the text, so a figure's address can be cached."""
        return hashlib.sha256(self.problem.source.encode()).hexdigest()[:12]

    def matches(self, query: str) -> bool:
        text = f"{self.problem.title} {self.shelf_title} {self.tags} {self.problem.source}".casefold()
        return all(word in text for word in query.casefold().split())


@dataclass(frozen=True)
class Shelf:
    slug: str
    title: str
    count: int


def entries(course: Course) -> list[Entry]:
    return [*map(entry_of, on_the_shelf(course)), *(_bundled(slug) for slug in catalogue())]


def on_the_shelf(course: Course) -> QuerySet[Upload]:
    """The newest version of each of the course's own problems, the latest first."""
    later = Upload.objects.filter(draft=OuterRef("draft"), number__gt=OuterRef("number"))
    newest = course.uploads.exclude(Exists(later)).exclude(draft__withdrawn=True)
    return newest.select_related("version").order_by("-pk")


def find(course: Course, shelf: str, name: str) -> Entry | None:
    if shelf != UPLOADS:
        return _bundled(slug) if (slug := f"{shelf}/{name}") in catalogue() else None
    upload = course.uploads.filter(pk=name).first() if name.isdecimal() and len(name) < 19 else None
    return entry_of(upload) if upload else None


def shelves(found: list[Entry]) -> list[Shelf]:
    counts = Counter((entry.shelf, entry.shelf_title) for entry in found)
    return [Shelf(slug, title, count) for (slug, title), count in counts.items()]


def entry_of(upload: Upload) -> Entry:
    return Entry(UPLOADS, str(upload.pk), upload.version.problem, upload)


def _bundled(slug: str) -> Entry:
    shelf, _, name = slug.partition("/")
    return Entry(shelf, name, catalogue()[slug])


@lru_cache(maxsize=512)
def example_figure(problem: Problem) -> Figure:
    return draw_structure(problem.variant())


class FaultyProblem(Exception):
    def __init__(self, faults: list[ProblemError]) -> None:
        super().__init__(*faults)
        self.faults = faults


def upload(course: Course, user: User, data: bytes, file_name: str) -> tuple[Entry, list[ProblemError]]:
    """Check a problem file and add it to the course. Gives its entry and the check's warnings."""
    try:
        problem = read_problem(data, file_name)
        report = check_problem(problem)
    except ProblemError as error:
        raise FaultyProblem([error]) from error
    if report.faults:
        raise FaultyProblem(list(report.faults))
    with transaction.atomic():
        version = publish(problem)
        stored = on_the_shelf(course).filter(version=version).first()
        if not stored:
            stored, _ = course.uploads.get_or_create(
                version=version, draft=None, defaults={"uploaded_by": user}
            )
    return entry_of(stored), list(report.warnings)


def remove_upload(course: Course, entry: Entry) -> None:
    """Take it off the shelf. Assignments that have it keep it, and so does its draft."""
    if entry.upload and entry.upload.draft_id:
        course.drafts.filter(pk=entry.upload.draft_id).update(withdrawn=True)
    elif entry.upload:
        course.uploads.filter(pk=entry.upload.pk, draft=None).delete()
