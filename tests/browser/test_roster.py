"""Importing a roster, and keeping the class list."""

from playwright.sync_api import expect

from tests.browser.axe import serious_faults
from tests.courses.classroom import Classroom
from tests.courses.people.lists import join

CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section\n"
    "    Points Possible,,,,\n"
    '"Lee, Ann",100,00123,alee,Lab 1\n'
    '"Müller, Zoë",101,00456,zm,Lab 1\n'
    '"Patel, Raj",102,00789,rp,Lab 2\n'
    '"Student, Test",103,,843b2ebf97d6,Lab 1\n'
)


def test_a_roster_is_previewed_imported_and_tidied(page, live_server, sign_in):
    room = Classroom.make()
    join(room, "ann", "123", first_name="Ann", last_name="Lee")
    join(room, "zoe", first_name="Zoe", last_name="Muller")
    sign_in("teacher")

    def upload():
        page.goto(live_server.url + room.url("students"))
        page.get_by_role("link", name="Import a roster").click()
        file = {"name": "canvas.csv", "mimeType": "text/csv", "buffer": CANVAS.encode("utf-8-sig")}
        page.get_by_label("Roster file").set_input_files(file)
        page.get_by_role("button", name="Preview").click()

    upload()
    expect(page.locator("#summary")).to_have_text("2 added 1 matched 2 skipped 3 not in the file")
    expect(page.get_by_text("The test student")).to_be_visible()
    expect(page.get_by_label("Keep them all")).to_be_checked()
    assert serious_faults(page) == []
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("6 students")
    expect(page.get_by_role("row", name="Ann Lee")).to_contain_text("signs in as ann")
    assert serious_faults(page) == []

    page.get_by_role("link", name="Zoe Muller and Zoë Müller").click()
    page.get_by_role("button", name="Merge them").click()
    expect(page.get_by_role("row", name="Zoë Müller")).to_contain_text("signs in as zoe")

    page.get_by_label("Show").select_option("Joined by code only")
    page.get_by_role("button", name="Find").click()
    page.wait_for_url("**status=unlisted*")
    page.get_by_label("Select everyone on this page").check()
    expect(page.locator("#ticked")).to_have_text("With the 2 ticked:")
    page.get_by_role("button", name="Drop").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("3 students")

    upload()
    expect(page.locator("#summary")).to_have_text("3 unchanged 2 skipped")
    expect(page.get_by_text("This file would change nothing.")).to_be_visible()
