"""Browsing the library, and uploading a problem."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.models import Upload
from problems.catalogue import catalogue
from problems.problem import MAX_BYTES
from tests.courses.classroom import BEAM, CLASSIFY, Classroom, beam_answers, client_for, text_of


def upload(room, client, data):
    return client.post(room.url("upload"), {"file": SimpleUploadedFile("mine.yaml", data)}, follow=True)


def test_every_library_problem_is_listed_drawn_and_previewed(room, teacher):
    page = teacher.get(room.url("library")).content.decode()
    assert page.count('loading="lazy"') == len(catalogue())
    for slug in catalogue():
        assert room.url("figure", *slug.split("/")) in page
        preview = teacher.get(room.url("preview", *slug.split("/")), {"variant": 1})
        assert "<svg" in preview.content.decode(), slug


def test_a_figure_is_cached_for_its_reader_alone(room, teacher):
    response = teacher.get(room.url("figure", *next(iter(catalogue())).split("/")))
    assert response["Content-Type"].startswith("image/svg+xml")
    assert response["Cache-Control"] == "private, max-age=86400"


def test_topics_and_search_narrow_the_list(room, teacher):
    upload(room, teacher, CLASSIFY.replace("Propped", "Xylophone").encode())
    topic = next(iter(catalogue())).split("/")[0]

    def titles(**query):
        return [entry.problem.title for entry in teacher.get(room.url("library"), query).context["entries"]]

    assert titles(topic=topic) == [p.title for slug, p in catalogue().items() if slug.startswith(f"{topic}/")]
    assert titles(q="CANTILEVER xylo") == titles(topic="uploads") == ["Xylophone cantilever"]
    assert titles(q="' OR 1=1 zzz") == []


def test_an_upload_is_previewed_downloaded_and_seen_by_its_course_alone(room, teacher):
    response = upload(room, teacher, BEAM.encode("utf-16"))
    entry = response.context["entry"]
    preview = teacher.get(room.url("preview", entry.shelf, entry.name), {"variant": 5})
    assert f"{beam_answers(preview.context['variant'].parameters)[2]:.4g} kN·m" in text_of(preview)
    assert teacher.get(room.url("source", entry.shelf, entry.name)).content.decode() == BEAM
    elsewhere = Classroom.make("-elsewhere")
    other = client_for(elsewhere.teacher)
    assert "Beam with one load" not in text_of(other.get(elsewhere.url("library")))
    pick = {"problem": f"{entry.shelf}/{entry.name}"}
    assert other.post(elsewhere.url("pick", elsewhere.assignment.pk), pick).status_code == 404


def test_removing_an_upload_leaves_it_on_its_assignments(room, teacher):
    upload(room, teacher, CLASSIFY.encode())
    entry = upload(room, teacher, CLASSIFY.encode()).context["entry"]
    assert Upload.objects.count() == 1
    teacher.post(room.url("preview", entry.shelf, entry.name), {"assignment": room.assignment.pk})
    teacher.post(room.url("remove-upload", entry.name))
    assert not Upload.objects.exists()
    assert teacher.get(room.assignment.problems.last().get_absolute_url()).status_code == 200


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (BEAM.replace("at: C", "at: Z").encode(), "mine.yaml, line 13"),
        (BEAM.replace("A: pin, B: roller", "A: pin").encode(), "mine.yaml, line"),
        ((BEAM + "expect:\n  Ry(A): 1\n").encode(), "mine.yaml, line 19"),
        (b"\x89PNG\r\n\x1a\n\0\0\0", "mine.yaml"),
        (b"#" * (MAX_BYTES + 1), "over the limit"),
        (b"", "empty"),
    ],
    ids=["unknown node", "mechanism", "wrong expectation", "image", "huge", "empty"],
)
def test_a_faulty_file_is_refused_with_its_cause(room, teacher, data, cause):
    assert cause in text_of(upload(room, teacher, data))
    assert not Upload.objects.exists()


def test_markup_in_a_problem_file_stays_text(room, teacher):
    source = BEAM.replace("Beam with one load", "<script>title</script>")
    source = source.replace("Find the", "<script>text</script> <img src=x onerror=y>")
    source = source.replace("- Ry(A)", "- {find: Ry(A), label: <script>label</script>}")
    response = upload(room, teacher, source.encode())
    assert Upload.objects.exists()
    assert "<script" not in response.content.decode()
    assert "<img src=x" not in response.content.decode()
