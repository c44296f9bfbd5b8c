"""Drafts: starting, saving, previewing, trying and publishing them."""

import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.differences import Row, differences
from courses.models import Draft, Work
from courses.services import assignments, drafts, library, previews
from courses.spreads import spreads_of
from grader.models import Submission
from problems.catalogue import catalogue
from problems.editing.blanks import BLANKS
from problems.models import ProblemVersion, StoredVariant
from tests.courses.classroom import BEAM, CLASSIFY, FIXED, text_of
from tests.courses.diagram_problems import OVERHANG

HEAVIER = FIXED.replace("force: 30", "force: 48")


@pytest.fixture
def draft(room):
    return drafts.start(room.teacher, FIXED)


@pytest.fixture
def post(room, teacher, draft):
    return lambda route, **fields: teacher.post(room.url(route, draft.pk), fields, follow=True)


def publish(room, draft, source):
    draft.refresh_from_db()
    draft = drafts.save(draft, room.teacher, source, draft.revision)
    return drafts.publish(draft, room.teacher, draft.revision).upload


def shelf(room):
    return [entry.upload for entry in library.entries(room.course) if entry.uploaded]


def test_a_draft_starts_from_a_blank_a_file_or_the_library(room, teacher):
    slug, problem = next(iter(catalogue().items()))
    faulty = SimpleUploadedFile("beam.yaml", "title: Träger\r\n\toops".encode("utf-16"))
    for fields in {"blank": "truss"}, {"file": faulty}, {"problem": slug}:
        assert teacher.post(room.url("new-draft"), fields, follow=True).status_code == 200
    blank, file, copy = Draft.objects.order_by("pk")
    assert (blank.source, file.source) == (BLANKS["truss"], "title: Träger\n\toops")
    assert copy.source == copy.started_from.source == problem.source
    assert all(title in text_of(teacher.get(room.url("studio"))) for title in ("New truss", "Untitled"))


def test_a_file_that_is_no_text_is_refused(room, teacher):
    file = SimpleUploadedFile("beam.docx", b"PK\3\4\0\0\0")
    assert "not a text file" in text_of(teacher.post(room.url("new-draft"), {"file": file}, follow=True))


def test_an_upload_becomes_version_one_of_its_only_draft(room, teacher):
    entry, _ = library.upload(room.course, room.teacher.user, FIXED.encode(), "beam.yaml")
    for _ in range(2):
        teacher.post(room.url("new-draft"), {"problem": f"uploads/{entry.name}"})
    assert publish(room, Draft.objects.get(), HEAVIER).number == 2


def test_any_text_is_saved_and_the_title_is_the_last_that_was_read(post, draft):
    assert post("save-draft", source="a: [\0\r\n", revision=1).json() == {"revision": 2}
    draft.refresh_from_db()
    assert (draft.source, draft.title) == ("a: [\ufffd\n", "The same for everyone")
    assert "too long" in post("save-draft", source="#" * 400_001, revision=2).json()["refusal"]
    assert post("save-draft", revision=2).status_code == 400


def test_nothing_is_done_over_a_revision_that_was_not_seen(post, draft):
    post("save-draft", source=HEAVIER, revision=1)
    assert post("save-draft", source=HEAVIER, revision=1).json() == {"revision": 2}
    for keep in "", "mine":
        assert post("save-draft", source="<script>", revision=1, keep=keep).status_code == 409
    assert "&lt;script&gt;" in post("save-draft", source="<script>", revision=1).json()["conflict"]
    for route in "publish-draft", "delete-draft":
        assert "changed the draft meanwhile" in text_of(post(route, revision=1))
    assert Draft.objects.get().source == HEAVIER
    assert not draft.uploads.exists()


def test_differences():
    assert differences("a\nb", "a\nb") == []
    assert differences("a\nb\nc\nd\ne", "a\nb\nc\nD\ne") == [
        [
            Row("same", 2, "b"),
            Row("same", 3, "c"),
            Row("old", 4, "d"),
            Row("new", 4, "D"),
            Row("same", 5, "e"),
        ]
    ]


def test_a_mechanism_has_its_figure_and_an_error_for_answers(post):
    reply = post("draft-preview", source=BLANKS["truss"].replace("    - B-C\n", "")).json()
    assert "figure" in reply["pieces"]
    assert "key" not in reply["pieces"]
    assert [finding["tone"] for finding in reply["findings"]] == ["error"]


def test_a_preview_that_runs_over_its_time_is_stopped(post, monkeypatch):
    def endless(variant):
        while True:
            pass

    monkeypatch.setattr(previews, "SECONDS", 0.2)
    monkeypatch.setattr(previews, "draw_structure", endless)
    assert "which is the limit" in post("draft-preview", source=FIXED).json()["findings"][0]["cause"]


def test_the_check_warns_of_a_method_that_does_not_fit(post):
    (finding,) = post("draft-check", source=f"{CLASSIFY}method: joints\n").json()["findings"]
    assert (finding["tone"], finding["line"]) == ("warning", 12)
    assert "does not fit" in finding["cause"]
    post("save-draft", source=f"{CLASSIFY}method: joints\n", revision=1)
    assert re.search("Version 1 is published.*does not fit", text_of(post("publish-draft", revision=2)))


def test_a_spread_runs_from_the_least_answer_to_the_greatest():
    source = FIXED.replace("force: 30", "force: P") + "parameters: {P: {choices: [20, 40, 100]}}"
    at_a, at_b = spreads_of(previews.variant_of(source, 0), previews.full_check(source).spreads)
    assert [re.sub(r"\s", " ", text) for text in (at_a.least, at_a.greatest)] == ["15 kN", "75 kN"]
    assert at_b.distinct == at_b.bars.count("M") == 3


def test_a_trial_marks_and_stores_nothing(room, teacher, post, draft):
    counts = [model.objects.count() for model in (Work, Submission, StoredVariant, ProblemVersion)]
    work = teacher.get(room.url("trial", draft.pk)).context["sheet"].identity
    page = text_of(post("trial", work=work, **{"answer-1": "22.5", "answer-2": "-7.5"}))
    assert "1 of 2 correct" in page
    assert "Score 5 / 10" in page
    assert "could not be read" in text_of(post("trial", work=work, **{"answer-1": "22.5 +"}))
    assert counts == [model.objects.count() for model in (Work, Submission, StoredVariant, ProblemVersion)]

    for revision, source in enumerate([HEAVIER, "broken"], 1):
        drafts.save(draft, room.teacher, source, revision)
        assert "Nothing was marked" in text_of(post("trial", work=work, **{"answer-1": "22.5"}))
    assert "until its error is mended" in text_of(teacher.get(room.url("trial", draft.pk), follow=True))


def test_a_trial_plots_what_is_typed_into_a_diagram(room, post, draft):
    drafts.save(draft, room.teacher, OVERHANG, 1)
    parts = previews.variant_of(OVERHANG, 0).parts
    number = next(n for n, part in enumerate(parts, 1) if part.given_as == "diagram")
    assert "12.5" in post("trial-plotting", field=f"answer-{number}", values="25/2").text


def test_a_fault_in_only_some_variants_is_not_published(room, post, draft):
    drafts.save(draft, room.teacher, BEAM.replace("[7, 11, 13]}", "[7, 2], example: 7}"), 1)
    assert "Nothing was published" in text_of(post("publish-draft", revision=2))
    assert not draft.uploads.exists()


def test_versions_are_numbered_and_the_shelf_has_the_newest(room, teacher, post, draft):
    first, again, second, third = (publish(room, draft, text) for text in (FIXED, FIXED, HEAVIER, FIXED))
    assert [each.number for each in (first, again, second, third)] == [1, 1, 2, 3]
    assert shelf(room) == [third]
    assert (
        room.url("preview", "uploads", second.pk)
        in teacher.get(room.url("preview", "uploads", third.pk)).text
    )
    assert teacher.get(room.url("source", "uploads", second.pk)).text == HEAVIER
    assert drafts.newer_versions(room.course, second.version) == [third]
    assert drafts.newer_versions(room.course, first.version) == []
    assert library.upload(room.course, room.teacher.user, FIXED.encode(), "beam.yaml")[0].upload == third
    assert "stays with its versions" in text_of(post("delete-draft", revision=3))

    teacher.post(room.url("remove-upload", third.pk))
    assert shelf(room) == []
    assert publish(room, draft, HEAVIER).number == 4
    assert [upload.number for upload in shelf(room)] == [4]


def test_going_back_to_a_version_keeps_the_unpublished_text(room, post, draft):
    publish(room, draft, FIXED)
    drafts.save(draft, room.teacher, HEAVIER, 1)
    post("restore-draft", version=1, revision=2)
    assert (Draft.objects.get().source, draft.kept_texts.get().source) == (FIXED, HEAVIER)


def test_assignments_with_an_older_version_or_the_original_are_listed(room, teacher):
    draft = drafts.start(room.teacher, BEAM, room.problem.version)
    older = assignments.add_problem(room.assignment, publish(room, draft, FIXED).version.problem)
    newest = publish(room, draft, HEAVIER)
    assert drafts.uses(draft) == [(room.problem, None), (older, 1)]
    assert drafts.newer_versions(room.course, room.problem.version)[0] == newest
    page = teacher.get(room.url("draft-versions", draft.pk))
    assert f"{room.url('versions', older.pk)}?to={newest.version_id}" in page.text
