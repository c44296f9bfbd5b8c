"""Taking in problem files, and checking them a few at a time so that no request is long."""

import logging
import time
from collections.abc import Sequence
from dataclasses import dataclass

from django.core.files.uploadedfile import UploadedFile
from django.db import DatabaseError, transaction
from django.db.models import Count, Q, QuerySet

from courses.models import Course, Draft, Import, ImportedFile, Membership, Upload, User
from courses.services import drafts, library
from courses.services.errors import Refused
from courses.services.sharing.unpacking import Found, shown_name, unpack
from problems.errors import ProblemError

logger = logging.getLogger(__name__)

PIECE_SECONDS = 2.0  # after which a request begins no more files
KEPT_REPORTS = 10

State = ImportedFile.State


@dataclass(frozen=True)
class Group:
    state: ImportedFile.State
    files: list[ImportedFile]


@dataclass(frozen=True)
class Report:
    batch: Import
    groups: list[Group]  # what needs attention comes first

    @property
    def total(self) -> int:
        return sum(len(group.files) for group in self.groups)

    @property
    def waiting(self) -> int:
        return sum(len(group.files) for group in self.groups if group.state == State.WAITING)

    @property
    def done(self) -> int:
        return self.total - self.waiting


def begin(course: Course, files: Sequence[UploadedFile]) -> Import:
    """Store the files, none of them checked yet. Raises Refused if they are past a limit."""
    found = unpack(files)
    title = shown_name(files[0].name) + f" and {len(files) - 1} more" * (len(files) > 1)
    with transaction.atomic():
        batch = course.imports.create(title=title)
        ImportedFile.objects.bulk_create(_row(batch, each) for each in found)
        old = list(course.imports.order_by("-pk").values_list("pk", flat=True)[KEPT_REPORTS:])
        course.imports.filter(pk__in=old).delete()
    return batch


def advance(batch: Import, user: User) -> None:
    """Check the next file, and those after it for as long as a piece lasts."""
    deadline = time.monotonic() + PIECE_SECONDS
    while file := batch.files.filter(state=State.WAITING).first():
        outcome = _check(batch.course, user, file)
        # Two tabs may check one file. The one that added it has the last word.
        states = [State.WAITING, *[State.PRESENT] * (outcome["state"] == State.ADDED)]
        batch.files.filter(pk=file.pk, state__in=states).update(**outcome)
        if time.monotonic() >= deadline:
            break


def recent(course: Course) -> QuerySet[Import]:
    """The latest first, each with the number of its files that are `waiting`."""
    return course.imports.annotate(waiting=Count("files", filter=Q(files__state=State.WAITING))).order_by(
        "-pk"
    )


def report(batch: Import) -> Report:
    files = list(batch.files.select_related("upload__version"))
    groups = [Group(state, [file for file in files if file.state == state]) for state in State]
    return Report(batch, [group for group in groups if group.files])


def mend(file: ImportedFile, member: Membership) -> Draft:
    """A draft of a faulty file's text. While that is unchanged, asking again gives the same draft."""
    if file.state != State.FAULTY or not file.source:
        raise Refused(f"{file.name} has no text to mend.")
    unchanged = member.course.drafts.filter(source=file.source, withdrawn=False).first()
    return unchanged or drafts.start(member, file.source)


def _row(batch: Import, found: Found) -> ImportedFile:
    state = State.FAULTY if found.fault else State.SKIPPED if found.skipped else State.WAITING
    remarks = _remarks([ProblemError(cause)]) if (cause := found.fault or found.skipped) else []
    return ImportedFile(batch=batch, name=found.name, state=state, source=found.source, remarks=remarks)


def _check(course: Course, user: User, file: ImportedFile) -> dict[str, object]:
    """The fields that record what became of the file."""
    if upload := _present(course, file.source):
        return {"state": State.PRESENT, "source": "", "upload": upload}
    try:
        entry, warnings = library.upload(course, user, file.source.encode(), file.name)
    except library.FaultyProblem as error:
        return {"state": State.FAULTY, "remarks": _remarks(error.faults)}
    except DatabaseError:
        raise  # the file is not to blame, and goes on waiting
    except Exception:
        logger.exception("The check of imported file %d crashed", file.pk)
        cause = "Checking it went wrong on our side. The server's log has the details."
        return {"state": State.FAULTY, "remarks": _remarks([ProblemError(cause)])}
    return {"state": State.ADDED, "source": "", "upload": int(entry.name), "remarks": _remarks(warnings)}


def _present(course: Course, source: str) -> Upload | None:
    """An earlier version counts, so that an old zip never undoes a correction."""
    return course.uploads.filter(version__source=source).exclude(draft__withdrawn=True).last()


def _remarks(errors: list[ProblemError]) -> list[dict[str, object]]:
    return [{"line": error.line, "cause": error.cause} for error in errors]
