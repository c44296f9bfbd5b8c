"""Problems come in as files and zips, and go out as zips that come in again."""

import random
import zipfile
from contextlib import suppress

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.models import Draft, Import, Upload
from courses.services import drafts, library
from courses.services.errors import Refused
from courses.services.sharing import importing, unpacking
from courses.services.sharing.packing import pack
from problems.catalogue import catalogue
from problems.problem import MAX_BYTES, read_problem
from tests.courses.classroom import BEAM, FIXED, Classroom, client_for, make_assignment, text_of
from tests.courses.zips import AS_PEOPLE_MAKE_THEM, UNKNOWN_NODE, titled, unzipped, zipped


def send(room, files, finish=True):
    client = client_for(room.teacher)
    sent = [SimpleUploadedFile(name, data) for name, data in files.items()]
    response = client.post(room.url("upload"), {"file": sent}, follow=True)
    while finish and "report" in response.context and response.context["report"].waiting:
        response = client.post(response.context["report"].batch.get_absolute_url(), follow=True)
    return response


def states(response):
    return {file.name: file.state for group in response.context["report"].groups for file in group.files}


def sources(room):
    return sorted(room.course.uploads.values_list("version__source", flat=True))


def test_a_zip_as_people_make_them_is_reported_file_by_file(room):
    response = send(room, {"statik.ZIP": zipped(AS_PEOPLE_MAKE_THEM)})
    assert {name.removeprefix("Statik/"): state for name, state in states(response).items()} == {
        **dict.fromkeys(["Woche 1/Träger.yaml", "Woche 2/BEAM.YAML", "梁.yml", "notepad.txt"], "added"),
        "copy of notepad.yaml": "present",
        **dict.fromkeys(["unknown node.yaml", "empty.yaml", "older.zip"], "faulty"),
        **dict.fromkeys(["README.txt", "notes.pdf"], "skipped"),
    }
    assert sources(room) == sorted(map(titled, ["Träger", "Wide", "梁", "Notepad"]))
    assert "unknown node.yaml Line 8:" in text_of(response)
    assert "A zip inside a zip is not opened" in text_of(response)


def test_importing_again_changes_nothing_even_after_a_correction(room):
    files = {"a.zip": zipped({"a.yaml": titled("A"), "b.yaml": titled("B")})}
    send(room, files)
    draft = drafts.draft_for(room.teacher, library.entry_of(room.course.uploads.first()))
    draft = drafts.save(draft, room.teacher, titled("Corrected"), draft.revision)
    drafts.publish(draft, room.teacher, draft.revision)
    before = list(Upload.objects.values())
    assert set(states(send(room, files)).values()) == {"present"}
    assert list(Upload.objects.values()) == before


def test_loose_files_and_zips_go_together_and_no_bad_one_holds_back_the_rest(room):
    files = {"empty.yaml": b"", "broken.zip": b"PK\3\4 cut short", "big.yaml": b"#" * (MAX_BYTES + 1)}
    files |= {"set.rar": b"Rar!"}
    good = {"one.yaml": titled("One").encode(), "more.zip": zipped({"two.yaml": titled("Two")})}
    added = {"one.yaml": "added", "more.zip/two.yaml": "added"}
    assert states(send(room, files | good)) == dict.fromkeys(files, "faulty") | added


def test_a_file_that_crashes_the_check_holds_back_no_other(room, monkeypatch, caplog):
    upload = library.upload
    monkeypatch.setattr(library, "upload", lambda *given: 1 / 0 if "a.yaml" in given else upload(*given))
    response = send(room, {"a.yaml": titled("A").encode(), "b.yaml": titled("B").encode()})
    assert states(response) == {"a.yaml": "faulty", "b.yaml": "added"}
    assert "ZeroDivisionError" in caplog.text


def test_each_request_checks_a_piece_and_an_unfinished_import_can_be_found_again(room, teacher, monkeypatch):
    monkeypatch.setattr(importing, "PIECE_SECONDS", 0)
    response = send(room, {"a.zip": zipped({f"{n}.yaml": titled(f"P{n}") for n in range(3)})}, finish=False)
    assert "Checked 1 of 3" in text_of(response)
    assert "a.zip" in text_of(form := teacher.get(room.url("upload")))
    assert "2 to check" in text_of(form)
    url = Import.objects.get().get_absolute_url()
    assert "Checked 1 of 3" in text_of(teacher.get(url))
    assert "Checked 2 of 3" in text_of(teacher.post(url, follow=True))
    assert "Finished. 3 added" in text_of(teacher.post(url, follow=True))


@pytest.mark.parametrize("name", ["mine.yaml", "mine.zip"])
def test_a_faulty_file_opens_as_one_draft(room, teacher, name):
    data = UNKNOWN_NODE.encode("utf-16")
    assert "Mend in the studio" in text_of(
        send(room, {name: zipped({"a.yaml": data}) if "zip" in name else data})
    )
    file = Import.objects.get().files.get()
    replies = [teacher.post(room.url("mend", file.batch_id), {"file": file.pk}) for _ in range(2)]
    assert Draft.objects.get().source == UNKNOWN_NODE
    assert {reply.url for reply in replies} == {room.url("draft", Draft.objects.get().pk)}


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: zipped({f"{n}.yaml": FIXED for n in range(501)}), "over 500 problem files"),
        (lambda: zipped({f"{n}.png": "" for n in range(2001)}), "over 2000 files"),
        (lambda: zipped({"a.yaml": FIXED, "b.yaml": bytes(50_000_000)}), "limit of 50 MB"),
        (lambda: zipped({"a.yaml": FIXED, "b.pdf": bytes(20_000_000)}, zipfile.ZIP_STORED), "limit of 20 MB"),
        (lambda: zipped({".DS_Store": ""}), "no problem files"),
    ],
    ids=["problems", "files", "unpacked", "packed", "none"],
)
def test_past_a_limit_nothing_is_taken(room, make, cause):
    assert cause in text_of(send(room, {"a.zip": make()}))
    assert not Upload.objects.exists()
    assert not Import.objects.exists()


def unpack(data):
    return unpacking.unpack([SimpleUploadedFile("a.zip", bytes(data))])


def with_directory_field(data, offset, value):
    """Offsets are those of a central directory's entry, in the zip specification."""
    at = data.index(b"PK\1\2") + offset
    return data[:at] + value + data[at + len(value) :]


def test_entries_that_cannot_be_opened_say_why():
    plain = zipped({"a.yaml": FIXED})
    assert "without a password" in unpack(with_directory_field(plain, 8, b"\1\0"))[0].fault
    assert "unusual method" in unpack(zipped({"a.yaml": FIXED}, zipfile.ZIP_BZIP2))[0].fault
    understated = with_directory_field(zipped({"a.yaml": bytes(5_000_000)}), 24, b"\x10\0\0\0")
    assert "damaged" in unpack(understated)[0].fault


@pytest.mark.parametrize("encoding", ["utf-8", "cp437"])
def test_a_name_whose_encoding_is_not_declared_is_read(encoding):
    name = "Träger.yaml".encode(encoding)
    stand_in = "x" * (len(name) - 5) + ".yaml"
    assert unpack(zipped({stand_in: FIXED}).replace(stand_in.encode(), name))[0].name == "Träger.yaml"


def test_a_damaged_zip_gives_the_right_text_or_none():
    chance, whole = random.Random(1), zipped({"ä.yaml": FIXED, "b/c.yaml": BEAM})
    for _ in range(2000):
        data = bytearray(whole)
        for _ in range(chance.randint(1, 4)):
            data[chance.randrange(len(data))] = chance.randrange(256)
        with suppress(Refused):
            assert {found.source for found in unpack(data)} <= {FIXED, BEAM, ""}


def test_a_name_from_a_zip_is_only_ever_text(room, tmp_path):
    names = [f"{tmp_path}/absolute.yaml", f"../../../..{tmp_path}/up.yaml", "<img src=x>\n.yaml"]
    response = send(room, {"a.zip": zipped({name: titled(f"P{n}") for n, name in enumerate(names)})})
    assert list(states(response).values()) == ["added"] * 3
    assert not list(tmp_path.iterdir())
    assert b"<img src=x" not in response.content


def test_a_courses_own_problems_come_back_byte_for_byte_in_another(room, teacher):
    send(room, {"a.zip": zipped(AS_PEOPLE_MAKE_THEM)})
    exported = teacher.get(room.url("export")).content
    assert set(unzipped(exported)) == {"träger.yaml", "wide.yaml", "梁.yaml", "notepad.yaml"}
    elsewhere = Classroom.make("-elsewhere")
    other = client_for(elsewhere.teacher)
    foreign = {"problem": f"uploads/{Upload.objects.first().pk}"}
    assert "Select the problems" in text_of(other.post(elsewhere.url("export"), foreign, follow=True))
    send(elsewhere, {"b.zip": exported})
    assert unzipped(other.get(elsewhere.url("export")).content) == unzipped(exported)


def test_a_topic_chosen_problems_and_an_assignment_are_exported(room, teacher):
    arches = {slug: problem.source.encode() for slug, problem in catalogue().items() if "arches/" in slug}
    topic = unzipped(teacher.get(room.url("export"), {"topic": "arches"}).content)
    assert sorted(topic.values()) == sorted(arches.values())
    chosen = unzipped(teacher.post(room.url("export"), {"problem": list(arches)[1:3]}).content)
    assert list(chosen.values()) == list(arches.values())[1:3]
    assignment = make_assignment(room.course, [FIXED, BEAM])
    assert unzipped(teacher.get(room.url("export-assignment", assignment.pk)).content) == {
        "01-the-same-for-everyone.yaml": FIXED.encode(),
        "02-beam-with-one-load.yaml": BEAM.encode(),
    }


def test_exported_names_are_safe_and_distinct_on_any_disk():
    titles = ["Beam", "BEAM", "Beam 2", "../../etc/x", "CON", "???", "Maß", "Mass"]
    names = list(unzipped(pack(read_problem(titled(f'"{title}"')) for title in titles)))
    stems = ["beam", "beam-2", "beam-2-2", "etcx", "con-2", "freebody", "maß", "mass-2"]
    assert names == [f"{stem}.yaml" for stem in stems]
