"""What a class gets wrong in each problem: which parts, and by which mistakes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from courses.models import AssignedProblem, Assignment, Membership
from courses.services import pools
from courses.services.deductions import shown_before
from courses.services.records import Record, records
from courses.services.selection import Selection
from courses.services.terms import Members
from grader.answers import answer_type
from grader.diagnosis import MISTAKES, subject_of
from grader.results import Verdict
from grader.scores import MarkedParts
from problems.parts import Part

_UNKNOWN = "Not recognised"
_OUTCOMES = {Verdict.CORRECT: "right", Verdict.FOLLOW_THROUGH: "followed", Verdict.BLANK: "blank"}


@dataclass(frozen=True)
class PartTally:
    """Students, by the outcome of their first attempt: right, followed, wrong or blank."""

    part: Part
    first: Counter[str]
    right_in_the_end: int

    @property
    def students(self) -> int:
        return self.first.total()

    @property
    def bar(self) -> list[tuple[str, int, int]]:
        """Each outcome, with where it starts and how many have it."""
        outcomes = ("wrong", "followed", "blank", "right")
        starts = [sum(self.first[before] for before in outcomes[:index]) for index in range(len(outcomes))]
        return [
            (outcome, start, self.first[outcome]) for outcome, start in zip(outcomes, starts, strict=True)
        ]


@dataclass(frozen=True)
class MistakeTally:
    title: str
    students: list[Membership]  # who made it in any attempt
    parts: list[Part]  # in which it was made, the commonest first
    subjects: list[str]  # the loads and supports concerned, likewise

    @property
    def recognised(self) -> bool:
        return self.title != _UNKNOWN


@dataclass(frozen=True)
class ProblemReport:
    problem: AssignedProblem
    attempted: int
    parts: list[PartTally]
    mistakes: list[MistakeTally]  # the commonest first, and then the answers with none recognised


def reports(assignment: Assignment, selection: Selection | None = None) -> list[ProblemReport]:
    return of_problems(pools.problems_of(assignment), (selection or Selection()).members(assignment.course))


def of_problems(problems: Sequence[AssignedProblem], members: Members) -> list[ProblemReport]:
    students = {student.pk: student for student in sorted(members, key=lambda student: student.sort_key)}
    attempts: dict[int, dict[int, list[MarkedParts]]] = defaultdict(dict)
    for member_id, problem_id, variants in records(members, problems):
        if theirs := [attempt for record in variants.values() for attempt in _unaided(record)]:
            attempts[problem_id][member_id] = theirs
    return [
        _report(
            each,
            [(student, attempts[each.pk][pk]) for pk, student in students.items() if pk in attempts[each.pk]],
        )
        for each in problems
    ]


def _unaided(record: Record) -> Iterator[MarkedParts]:
    """Each attempt without the parts whose answers a hint had shown, which tell nothing of the student."""
    for arrival, parts in record.marked:
        shown = shown_before(arrival, record.hints)
        yield {key: part for key, part in parts.items() if key not in shown}


def _report(problem: AssignedProblem, work: Sequence[tuple[Membership, list[MarkedParts]]]) -> ProblemReport:
    example = problem.assignment.course.pose(problem.version.problem.variant())
    parts = {part.key: part for part in example.parts}
    made: dict[str, list[tuple[Membership, str, list[str]]]] = defaultdict(list)
    for student, attempts in work:
        for key, marked in (item for attempt in attempts for item in attempt.items()):
            if marked["verdict"] in (Verdict.WRONG, Verdict.PARTIAL) and key in parts:
                for title in titles(parts[key], marked["hint"]):
                    made[title].append((student, key, marked["hint"]["concerns"]))
    mistakes = [
        MistakeTally(
            title,
            list(dict.fromkeys(student for student, _, _ in cases)),
            [parts[key] for key in _commonest(key for _, key, _ in cases)],
            [
                words
                for each in _commonest(c for *_, concerns in cases for c in concerns)
                if title != _UNKNOWN and (words := subject_of(example, each))
            ],
        )
        for title, cases in made.items()
    ]
    mistakes.sort(key=lambda mistake: (not mistake.recognised, -len(mistake.students)))
    tallies = [_tally(part, [attempts for _, attempts in work]) for part in parts.values()]
    return ProblemReport(problem, len(work), [tally for tally in tallies if tally.first], mistakes)


def titles(part: Part, hint: Mapping[str, Any]) -> set[str]:
    if hint["diagnosis"]:
        return {MISTAKES[hint["diagnosis"]].title}
    return {answer_type(part).rules.get(note["rule"], _UNKNOWN) for note in hint["notes"]} or {_UNKNOWN}


def _commonest(items: Iterable[str]) -> list[str]:
    return [item for item, _ in Counter(items).most_common()]


def _tally(part: Part, work: list[list[MarkedParts]]) -> PartTally:
    of_each = ([attempt[part.key]["verdict"] for attempt in theirs if part.key in attempt] for theirs in work)
    verdicts = [theirs for theirs in of_each if theirs]
    first = Counter(_OUTCOMES.get(theirs[0], "wrong") for theirs in verdicts)
    return PartTally(part, first, sum(Verdict.CORRECT in theirs for theirs in verdicts))
