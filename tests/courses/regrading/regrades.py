"""Giving students known numbers, and regrading them without the pages or a thread."""

from courses.services import variants
from courses.services.class_scores import Scores
from courses.services.regrading import jobs, versions
from courses.services.scores import show_points
from problems.models import StoredVariant
from problems.problem import read_problem
from problems.store import publish
from tests.courses.classroom import BEAM

NUMBERS = {"L": 11, "a": 2, "P": 110}
RIGHT = ["90", "20", "180"]  # Pb/L, Pa/L and Pab/L
ROUGH = ["93", "20", "180"]  # the first is 3.3 % out
ASKED = BEAM[BEAM.index("ask:") :]


def asking(*parts, source=BEAM):
    return source.replace(ASKED, "ask:\n" + "".join(f"  - {part}\n" for part in parts))


LENIENT = asking("{find: Ry(A), tolerance: 5%}", "Ry(B)", "M(A-B, C)")
REORDERED = asking('"M(A-B, C)"', "Ry(A)", "Ry(B)")
HEAVIER = BEAM.replace("force: P", "force: 2 * P")


def version_of(source):
    return publish(read_problem(source, "problem.yaml"))


def assign(room, source):
    room.problem.version = version_of(source)
    room.problem.save()


def give(room, member=None, **parameters):
    member, version = member or room.student, room.problem.version
    values = version.problem.variant_with(NUMBERS | parameters).parameters
    variant = StoredVariant.objects.create(version=version, seed=1, parameters=values)
    number = variants.series(member, room.problem).count() + 1
    return room.problem.work.create(member=member, variant=variant, number=number)


def finish(job):
    while jobs.advance(job.pk):
        pass
    job.refresh_from_db()
    return job


def preview(room, source=None, match=None):
    version = version_of(source) if source else room.problem.version
    matches = {each.version.pk: match or each.match for each in versions.suggestions(room.problem, version)}
    return finish(jobs.preview(room.problem, version, matches, room.teacher.user))


def begin(room, job, may_lower=False):
    jobs.apply(job, room.teacher.user, "A correction", may_lower)
    room.problem.refresh_from_db()
    return job


def regrade(room, source=None, may_lower=False, match=None):
    return finish(begin(room, preview(room, source, match), may_lower))


def score(room, member=None):
    member = member or room.student
    earned = Scores([member], [room.problem]).of(member, room.problem).earned
    return None if earned is None else show_points(earned)


def texts(room, member=None):
    """Of the last submission, in the order of the fields."""
    stored = room.work(member).variant
    return [stored.submissions.last().answers[part.key] for part in stored.variant.parts]
