"""Importing a zip, downloading problems, and printing to PDF."""

import re

import pytest
from playwright.sync_api import expect

from problems.catalogue import catalogue
from tests.browser.axe import serious_faults
from tests.courses.classroom import Classroom
from tests.courses.zips import AS_PEOPLE_MAKE_THEM, UNKNOWN_NODE, unzipped, zipped


@pytest.fixture
def taught(page, live_server, sign_in, monkeypatch):
    """A class whose instructor is signed in, on a server that does the least it can in each request."""
    monkeypatch.setattr("courses.services.sharing.importing.PIECE_SECONDS", 0)
    monkeypatch.setattr("courses.services.printing.PIECE_SECONDS", 0)
    room = Classroom.make()
    sign_in("teacher")
    return room


def test_a_zip_is_checked_to_its_end_and_its_files_are_mended_and_downloaded(page, live_server, taught):
    page.goto(live_server.url + taught.url("upload"))
    file = {"name": "statik.zip", "mimeType": "application/zip", "buffer": zipped(AS_PEOPLE_MAKE_THEM)}
    page.get_by_label("Problem files").set_input_files(file)
    page.get_by_role("button", name="Check and upload").click()
    expect(page.locator("#summary")).to_have_text("Finished. 3 not added 4 added 1 already there 2 skipped")
    assert serious_faults(page) == []
    page.get_by_role("button", name="Mend in the studio").click()
    expect(page.locator("#source")).to_have_value(UNKNOWN_NODE)

    catalogue()  # read once for the process, which on a busy machine outlasts the browser's patience
    page.goto(live_server.url + taught.url("library") + "?topic=uploads")
    page.get_by_label("Select Träger").check()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the selected problems").click()
    assert list(unzipped(download.value.path().read_bytes())) == ["träger.yaml"]


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_each_student_starts_a_page_and_the_key_runs_on(page, live_server, taught, paper):
    for name, pages in ("Sheets", 2), ("Answer key", 1):
        page.goto(live_server.url + taught.url("print", taught.assignment.pk))
        page.get_by_role("link", name=name).click()
        expect(page.get_by_role("button", name="Print")).to_be_visible()
        expect(page.locator(".paper h2")).to_contain_text(["Student 1", "Student 2"])
        assert serious_faults(page) == []
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == pages
