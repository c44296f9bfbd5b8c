"""The versions that an assigned problem has had, and those that it may be given."""

from dataclasses import dataclass

from courses.models import AssignedProblem, Assignment, Regrade
from courses.services.drafts import newer_versions
from courses.services.regrading.matching import Match, suggest
from courses.services.regrading.numbers import example_of
from problems.models import ProblemVersion


@dataclass(frozen=True)
class Choice:
    version: ProblemVersion
    name: str


@dataclass(frozen=True)
class Suggestion:
    """How an earlier version's parts go to the new one."""

    version: ProblemVersion
    match: Match
    doubtful: set[str]
    assigned: bool = False  # it is the version that the problem has now


def applied(problem: AssignedProblem) -> list[Regrade]:
    """The latest first."""
    regrades = problem.regrades.exclude(applied_at=None).order_by("-applied_at")
    return list(regrades.select_related("by", "old_version", "version"))


def name_of(problem: AssignedProblem, version: ProblemVersion) -> str:
    upload = problem.assignment.course.uploads.filter(version=version).order_by("pk").last()
    if not upload:
        return "the original"
    return f"version {upload.number}" if upload.draft_id else "the uploaded file"


def choices(problem: AssignedProblem) -> list[Choice]:
    """The newest first; then the one that it has, and those that it had."""
    newer = [upload.version for upload in newer_versions(problem.assignment.course, problem.version)]
    versions = dict.fromkeys([*newer, problem.version, *(each.old_version for each in applied(problem))])
    return [Choice(version, name_of(problem, version)) for version in versions]


def outdated(assignment: Assignment) -> list[AssignedProblem]:
    """Its problems that have a newer version."""
    return [
        problem
        for problem in assignment.problems.select_related("version")
        if (newer := newer_versions(assignment.course, problem.version))
        and newer[0].version_id != problem.version_id
    ]


def suggestions(problem: AssignedProblem, version: ProblemVersion) -> list[Suggestion]:
    """For every other version that answers may have been typed for. Matches once confirmed are followed."""
    history, new = applied(problem), example_of(version.problem)
    step, doubtful = suggest(example_of(problem.version.problem), new)
    found = [Suggestion(problem.version, step, doubtful, assigned=True)]
    for earlier in dict.fromkeys(each.old_version for each in history):
        if earlier != problem.version:
            so_far = Match.of(history[0], earlier.pk)
            direct, guessed = suggest(example_of(earlier.problem), new)
            followed = so_far.then(step)
            # A part that was dropped on the way and has come back finds its old answers.
            restored = {
                key: source
                for key, source in direct.parts.items()
                if not followed.parts[key] and key not in guessed and source not in so_far.parts.values()
            }
            match = Match({**followed.parts, **restored}, followed.converted)
            found.append(Suggestion(earlier, match, set()))
    return [each for each in found if each.version != version]
