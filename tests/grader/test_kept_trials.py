"""A process that takes a variant's trials from the database marks as the one that found them."""

import pytest

from courses.services import stocking, variants
from grader import kept_trials
from grader.answers import answer_type
from grader.marking import mark
from grader.models import KeptTrials
from grader.trials import trials
from problems.catalogue import catalogue
from problems.posing import Posing
from problems.problem import read_problem
from problems.store import publish
from tests.courses.classroom import Classroom, make_assignment
from tests.grader.stored import stored_beam

pytestmark = pytest.mark.django_db

# The reaction at A is P(L - a)/L.
BEAM = """\
format: 1
title: Beam in symbols
parameters:
  L: {symbol: true, example: 6}
  a: {symbol: true, example: 2}
  P: {symbol: true, example: 10}
  n: {choices: [1, 2]}
require: [a < L]
structure:
  type: beam
  nodes: {A: 0, C: a, B: L}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: n*P}]
ask: [Ry(A)]
"""


@pytest.fixture
def version():
    return publish(read_problem(BEAM, "beam.yaml"))


def prepared(version, posing=None, **parameters):
    variant = version.problem.variant_with({"n": 1} | parameters).posed(posing or Posing())
    kept_trials.prepare(version, variant)
    return variant


def test_kept_trials_need_no_exact_solve_and_still_catch_a_coincidence(version):
    prepared(version)
    variant = prepared(version)
    assert mark(variant, {"Ry(A)": "P(L - a)/L"}).score == 1
    assert "solution" not in vars(variant)
    assert mark(variant, {"Ry(A)": "2P/3"}).score == 0  # right only at the examples


def test_they_are_kept_for_each_text_set_of_numbers_and_posing(version):
    for _ in range(2):
        prepared(version)
        prepared(version, n=2)
        prepared(version, Posing(clockwise=True))
        prepared(publish(read_problem(BEAM.replace("a < L", "2*a < L"), "beam.yaml")))
    assert KeptTrials.objects.count() == 4


def test_a_problem_in_numbers_has_none():
    stored = stored_beam()
    kept_trials.prepare(stored.version, stored.variant)
    assert not KeptTrials.objects.exists()


@pytest.mark.parametrize("slug", [slug for slug, problem in catalogue().items() if problem.symbols])
def test_the_library_is_marked_alike(slug):
    version = publish(catalogue()[slug])
    finder, taker = (version.problem.variant(3) for _ in range(2))
    for variant in (finder, taker):
        kept_trials.prepare(version, variant)
    found, taken = ([(each.symbols, each.nearest) for each in trials(v)] for v in (finder, taker))
    assert found == taken
    right = {part.key: answer_type(part).right(finder, part) for part in finder.parts}
    first = finder.parts[0]
    wrong = right | {first.key: answer_type(first).wrong(finder, first)}
    assert mark(taker, right).score == 1
    assert mark(taker, wrong) == mark(finder, wrong)


def test_they_are_found_when_a_students_numbers_are_drawn():
    room = Classroom.make()
    variants.work_for(room.student, make_assignment(room.course, [BEAM]).problems.get())
    assert KeptTrials.objects.count() == 1
    KeptTrials.objects.all().delete()
    make_assignment(room.course, [BEAM], mode="exam", minutes=30)
    while stocking.advance():
        pass
    assert KeptTrials.objects.exists()


def test_a_failure_to_find_them_does_not_keep_a_student_from_the_problem(monkeypatch, caplog):
    monkeypatch.setattr(kept_trials, "trials", lambda variant: 1 / 0)
    room = Classroom.make()
    assert variants.work_for(room.student, make_assignment(room.course, [BEAM]).problems.get())
    assert "Could not find the trials" in caplog.text
