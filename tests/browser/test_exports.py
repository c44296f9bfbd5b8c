"""From the gradebook to a file for the LMS."""

from pathlib import Path

from playwright.sync_api import expect

from tests.browser.axe import serious_faults
from tests.courses.classroom import Classroom
from tests.courses.exports.graded import grade

THEIRS = 'Student,ID,Section,Beams (4711)\nPoints Possible,,,20.00\n"Abé, Ann",101,A,{}\n"Else, Eve",9,A,2\n'


def test_an_instructor_makes_a_file_and_fills_in_canvass_export(page, live_server, sign_in):
    room = Classroom.make()
    grade(room)
    page.goto(live_server.url + room.url("exports") + "?q=ann")
    sign_in("teacher")

    def downloaded():
        with page.expect_download() as download:
            page.get_by_role("button", name="Download").click()
        return Path(download.value.path()).read_text("utf-8-sig")

    page.get_by_role("link", name="Brightspace").click()
    assert downloaded().splitlines()[1:] == ["#0071,#ann,6.67,#"]
    page.get_by_role("link", name="Export").click()
    file = {"name": "grades.csv", "mimeType": "text/csv", "buffer": THEIRS.format("").encode()}
    page.get_by_label("The system's export").set_input_files(file)
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_text("Eve Else: not in this course")).to_be_visible()
    page.get_by_label("Column for Sheet 1").select_option(label="Beams (4711)")
    page.get_by_role("button", name="Update the preview").click()
    expect(page.get_by_text("scaled to 20")).to_be_visible()
    assert not serious_faults(page)
    assert downloaded() == THEIRS.format("13.34")
