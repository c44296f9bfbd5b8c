"""What becomes of a student's numbers, texts, hints and score."""

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from courses.models import Outcome
from courses.services import hints, variants
from courses.services.regrading import changes, report, versions
from courses.services.regrading.matching import Match
from grader.answers import answer_type
from grader.models import Mark, Submission
from tests.courses.classroom import BEAM, CLASSIFY, client_for, make_assignment, text_of
from tests.courses.regrading.regrades import (
    HEAVIER,
    LENIENT,
    NUMBERS,
    REORDERED,
    RIGHT,
    ROUGH,
    asking,
    assign,
    give,
    preview,
    regrade,
    score,
    texts,
    version_of,
)

IN_MILLIMETRES = (
    BEAM.replace("[7, 11, 13]", "[7000, 11000, 13000]")
    .replace("from: 1, to: 3, step: 0.5", "from: 1000, to: 3000, step: 500")
    .replace("parameters:", "units: {force: kN, length: mm}\nparameters:")
)


@pytest.fixture
def answered(room):
    give(room)
    room.submit(RIGHT)
    return room


def work_page(room):
    return text_of(client_for(room.teacher).get(room.url("work", room.student.pk, room.problem.pk)))


def test_a_wider_tolerance_raises_the_score_and_leaves_what_was_stored(room):
    first = give(room).variant
    room.submit(ROUGH)
    stored = list(Submission.objects.values()), list(Mark.objects.values())

    [move] = report.report(preview(room, LENIENT)).moves
    assert (str(move.before), str(move.after), score(room)) == ("6.67", "10.00", "6.67")
    assert (list(Submission.objects.values()), list(Mark.objects.values())) == stored
    assert room.work().variant == first

    assert not report.report(regrade(room, LENIENT)).surprises
    assert (score(room), room.work().variant.parameters) == ("10", NUMBERS)
    assert (list(first.submissions.values()), [Mark.objects.values().first()]) == stored
    for words in ("was regraded", "A correction", "from 6.67 to 10", "2 attempts left"):
        assert words in text_of(room.page())
    assert "6.67 / 10" in work_page(room).partition("Regrades")[2]


def test_a_score_stands_until_the_instructor_lets_it_fall(answered):
    room = answered
    assert report.report(regrade(room, HEAVIER)).other_figure == 1
    assert score(room) == "10"
    assert "your earlier score of 10 stands" in text_of(room.page())
    assert "The figure has changed" in text_of(room.page())
    regrade(room)
    assert score(room) == "10"
    room.submit(["180", "", ""])
    assert score(room) == "10"
    regrade(room, may_lower=True)
    assert score(room) == "3.33"


def test_no_score_is_told_while_feedback_is_withheld(answered):
    answered.change(feedback="none")
    regrade(answered, HEAVIER)
    page = text_of(answered.page())
    assert "was regraded" in page
    assert "stands" not in page
    assert "new marks" not in page


def test_the_same_version_mends_a_wrong_mark_and_copies_nothing_else(answered):
    room = answered
    theirs = give(room, room.classmate).variant
    room.submit(RIGHT, room.classmate)
    mark = room.work().variant.submissions.get().mark
    mark.parts["Ry(A)"] |= {"verdict": "wrong", "score": 0}
    mark.save()
    assert score(room) == "6.67"
    regrade(room)
    assert (score(room), room.work(room.classmate).variant) == ("10", theirs)


@pytest.mark.parametrize(
    ("source", "carried", "points"),
    [
        (REORDERED, ["180", "90", "20"], "10"),
        (asking("Ry(B)", '"M(A-B,C)"'), ["20", "180"], "10"),
        (asking("Rx(A)", "Ry(A)", "Ry(B)", "M(A-B, C)"), ["", *RIGHT], "7.5"),
        (asking("Ry(A)", "Ry(B)", "max(M(A-B))"), RIGHT, "10"),
        (asking("{find: Ry(A), unit: N}", "Ry(B)", "M(A-B, C)"), ["90 kN", "20", "180"], "10"),
        (IN_MILLIMETRES, ["90", "20", "180 kN·m"], "10"),
        (BEAM.replace("parameters:", "units: {force: kip, length: ft}\nparameters:"), RIGHT, "10"),
    ],
    ids=["reordered", "removed", "added", "corrected", "field's unit", "converted", "relabelled"],
)
def test_each_text_goes_to_its_part(answered, source, carried, points):
    regrade(answered, source, may_lower=True)
    assert (texts(answered), score(answered)) == (carried, points)


def test_a_typed_unit_follows_units_that_were_only_misnamed(room):
    give(room)
    room.submit(["90 kN", "20000 N", "180"])
    regrade(room, BEAM.replace("parameters:", "units: {force: kip, length: ft}\nparameters:"), True)
    assert (texts(room), score(room)) == (RIGHT, "10")


def test_swapped_quantities_follow_their_labels_once_confirmed(room):
    assign(room, asking("{find: Ry(B), label: Left}", "{find: Ry(A), label: Right}"))
    give(room)
    room.submit(["90", "20"])
    corrected = asking("{find: Ry(A), label: Left}", "{find: Ry(B), label: Right}")
    [suggestion] = versions.suggestions(room.problem, version_of(corrected))
    assert suggestion.doubtful == {"Ry(A)", "Ry(B)"}
    regrade(room, corrected)
    assert (texts(room), score(room)) == (["90", "20"], "10")


def test_a_later_regrade_undoes_a_wrong_match_and_restores_a_removed_part(answered):
    room = answered
    regrade(room, asking("Ry(B)"), may_lower=True)
    regrade(room, REORDERED, may_lower=True)
    assert texts(room) == ["180", "90", "20"]
    regrade(room, BEAM, may_lower=True)
    regrade(room, LENIENT, may_lower=True, match=Match({"Ry(A)": "Ry(B)", "Ry(B)": "Ry(A)"}))
    assert texts(room) == ["20", "90", "180"]
    regrade(room, match=Match())
    assert (texts(room), score(room)) == (RIGHT, "10")


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ({"[7, 11, 13]": "[20, 30]"}, NUMBERS),
        ({"  L:": "  span:", "B: L": "B: span"}, {"span": 11, "a": 2, "P": 110}),
        ({"  a: {from: 1, to: 3, step: 0.5}\n": "", "C: a": "C: 2"}, {"L": 11, "P": 110}),
        ({"  L:": "  k: {from: 0, to: 9, example: 1}\n  L:", "force: P": "force: k * P"}, NUMBERS | {"k": 1}),
        ({"structure:": "require: [L < 10]\nstructure:"}, NUMBERS),
    ],
    ids=["re-ranged", "renamed", "removed", "added", "ruled out"],
)
def test_students_keep_their_numbers(answered, edits, expected):
    source = BEAM
    for old, new in edits.items():
        source = source.replace(old, new)
    regrade(answered, source, may_lower=True)
    stored = answered.work().variant
    assert (stored.version.source, stored.parameters, score(answered)) == (source, expected, "10")


def test_a_parameter_is_converted_to_its_new_unit(room):
    assign(room, BEAM.replace("step: 1}", "step: 1, unit: kN}"))
    give(room)
    room.submit(RIGHT)
    regrade(room, BEAM.replace("101, to: 199, step: 1}", "101000, to: 199000, step: 1000, unit: N}"), True)
    assert (room.work().variant.parameters["P"], score(room)) == (110_000, "10")


def test_a_variant_that_cannot_be_solved_stays_and_still_works(room):
    before = give(room).variant
    room.submit(ROUGH)
    job = regrade(room, BEAM.replace("force: P", "force: P / (L - 11)"), may_lower=True)
    [move] = report.report(job).stayed
    assert "cannot be solved" in move.notes[0]
    assert (room.work().variant, score(room)) == (before, "6.67")
    room.submit(RIGHT)
    assert score(room) == "10"
    regrade(room, REORDERED, may_lower=True)
    assert (texts(room), score(room)) == (["180", "90", "20"], "10")


def test_a_function_is_never_read_in_other_units(room):
    assign(room, asking("M(A-C)"))
    before = give(room).variant
    room.submit(["90x"])
    job = regrade(room, asking("M(A-C)", source=IN_MILLIMETRES), may_lower=True)
    assert "new units" in report.report(job).stayed[0].notes[0]
    assert (room.work().variant, score(room)) == (before, "10")


def test_drawings_and_symbols_are_carried(room):
    symbolic = BEAM.replace("{from: 101, to: 199, step: 1}", "{symbol: true}")
    assign(room, asking("Ry(A)", "{find: M(A-B), as: diagram}", source=symbolic))
    variant = give(room).variant.variant
    drawing = answer_type(variant.parts[1]).right(variant, variant.parts[1])
    room.submit(["9P/11", drawing])
    regrade(room, asking("{find: M(A-B), as: diagram}", "Ry(A)", source=symbolic), may_lower=True)
    assert (texts(room), score(room)) == ([drawing, "9P/11"], "10")
    assert "Drawing" in work_page(room).partition("Regrades")[2]


def test_what_did_not_count_still_does_not(room):
    room.change(attempts=1)
    give(room)
    for answers in (["1,234", "", ""], ["", "20", ""], RIGHT):
        room.submit(answers)
    regrade(room, REORDERED)
    carried = room.work().variant.submissions.all()
    assert [each.status for each in carried] == ["unreadable", "attempt", "over-limit"]
    assert (list(carried[0].unreadable), score(room)) == (["Ry(A)"], "3.33")


def test_a_choice_still_counts_as_first_answered(room):
    assign(room, CLASSIFY)
    room.submit(["determinate", "30"])
    room.submit(["indeterminate", "30"])
    regrade(room, CLASSIFY.replace("- classification\n  - Ry(B)", "- Ry(B)\n  - classification"), True)
    assert score(room) == "5"


def test_every_practice_variant_is_carried_with_its_hints(room):
    room.change(mode="practice", hint_cost=0)
    work = give(room)
    hints.uncover(work, len(hints.working_of(work).solution.steps), 0)
    room.submit(RIGHT)
    give(room, P=220)
    room.submit(["186", "", ""])
    assert score(room) == "0"
    source = asking("max(M(A-B))", "{find: Ry(A), tolerance: 5%}", "Ry(B)", "Rx(A)")
    regrade(room, source, may_lower=True)
    assert score(room) == "2.5"
    assert {each.variant.version.source for each in variants.series(room.student, room.problem)} == {source}
    shown = {key for hint in work.hints.all() for key in hint.shows}
    assert shown == {"max(M(A-B))", "Ry(A)", "Ry(B)", "Rx(A)"}


def test_the_same_numbers_in_another_assignment_still_keep_the_answers_back(room):
    assign(room, CLASSIFY)
    other = make_assignment(room.course, [CLASSIFY], title="Exam")
    room.work()
    regrade(room, CLASSIFY.replace("Propped", "A propped"))
    assert variants.held_by(room.work()) == other


def test_changes_are_put_in_words(db):
    old = version_of(BEAM).problem
    new = version_of(LENIENT.replace("[7, 11, 13]", "[7, 9]").replace("  - Ry(B)\n", "")).problem
    said = " ".join(changes.changes(old, new, Match()))
    for words in ("L was one of 7, 11, 13, and is now one of 7, 9", "is now 5 %", "at B” is removed"):
        assert words in said
    assert not changes.other_figure(old, new, Match())
    curved = [
        version_of(BEAM.replace("{at: C, force: P}", f"{{along: A-B, distributed: {q}}}"))
        for q in ("x^2", "x^3")
    ]
    assert changes.other_figure(*(each.problem for each in curved), Match())


def test_work_stored_before_there_were_regrades_opens_unchanged(room):
    give(room)
    room.submit(ROUGH)
    stored = list(Submission.objects.values()), list(Mark.objects.values())
    executor = MigrationExecutor(connection)
    try:
        executor.migrate([("courses", "0005_practice_and_reaction_names"), ("grader", "0002_decimal_mark")])
        assert Outcome._meta.db_table not in connection.introspection.table_names()
    finally:
        executor.loader.build_graph()
        executor.migrate(executor.loader.graph.leaf_nodes())
    assert (list(Submission.objects.values()), list(Mark.objects.values())) == stored
    assert score(room) == "6.67"
    assert "regraded" not in text_of(room.page())
    regrade(room, LENIENT)
    assert score(room) == "10"
