"""From an empty site to an exported grade, by the pages alone."""

import csv

from playwright.sync_api import expect

from courses.models import Work
from problems.catalogue import catalogue
from tests.courses.classroom import BEAM, PASSWORD, beam_answers, make_user


def test_create_assign_join_answer_and_export(page, sign_in, tmp_path):
    def press(name):
        page.get_by_role("button", name=name, exact=True).first.click()

    def follow(name):
        page.get_by_role("link", name=name, exact=True).first.click()

    # The instructor makes a course and an assignment of an upload and a library problem.
    make_user("teacher", is_instructor=True)
    sign_in("teacher")
    follow("New course")
    page.get_by_label("Title").fill("Structures 1")
    page.get_by_label("Time zone").select_option("America/New_York")
    press("Create course")
    join_link = page.locator(".join-link").inner_text()

    follow("Library")
    follow("Upload a problem")
    (tmp_path / "beam.yaml").write_text(BEAM)
    page.get_by_label("Problem file").set_input_files(tmp_path / "beam.yaml")
    press("Check and upload")
    expect(page.get_by_text("passed its check")).to_be_visible()

    follow("Assignments")
    follow("New assignment")
    page.get_by_label("Title").fill("Sheet 1")
    press("Create draft")
    press("Add problems")
    press("Add Beam with one load")
    press(f"Add {next(iter(catalogue().values())).title}")
    expect(page.get_by_text("has 2 problems")).to_be_visible()
    follow("Done")
    page.get_by_label("Points for Beam with one load").fill("6")
    press("Publish")
    expect(page.get_by_text("Students can see it now")).to_be_visible()
    press("Sign out")

    # A student joins by the link, and answers wrongly and then rightly, with no reload.
    page.goto(join_link)
    for label, text in {"First name": "Student", "Last name": "One", "Username": "s001"}.items():
        page.get_by_label(label).fill(text)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password again").fill(PASSWORD)
    press("Create account and join")
    expect(page.get_by_text("(America/New York)")).to_be_visible()
    follow("Sheet 1")
    follow("Beam with one load")

    fields = page.get_by_role("textbox")
    expect(fields).to_have_count(3)
    for element in (page.locator(".figure svg"), *fields.all()):
        expect(element).to_be_in_viewport(ratio=1)
    page.wait_for_load_state()
    page.evaluate("window.neverReloaded = true")
    left, right, moment = beam_answers(Work.objects.get().variant.parameters)
    for field, value in zip(fields.all(), (left, -right, 2 * moment), strict=True):
        field.fill(f"{value:.3g}")
    press("Submit")
    expect(page.locator(".mark")).to_have_text(["✓ Correct", "✗ Wrong", "✗ Wrong"])
    expect(page.locator("#standing")).to_have_text("Score 2 / 6 · 2 attempts left")

    fields.nth(1).fill(f"{right * 1000:.0f} N up")
    fields.nth(2).fill(f"{moment:.3g} kNm")
    fields.nth(2).press("Enter")
    expect(page.locator(".mark")).to_have_text(["✓ Correct"] * 3)
    expect(page.get_by_role("status")).to_contain_text("Attempt 2: 3 of 3 correct")
    assert page.evaluate("window.neverReloaded")
    press("Sign out")

    # The instructor looks at the work, exports the grades and releases the answers.
    sign_in("teacher")
    follow("Gradebook")
    with page.expect_download() as download:
        follow("Export CSV")
    assert download.value.suggested_filename == "structures-1-grades.csv"
    with open(download.value.path(), encoding="utf-8-sig", newline="") as file:
        [row] = csv.DictReader(file)
    assert (row["Username"], row["Sheet 1 (out of 16)"]) == ("s001", "6")
    follow("Sheet 1")
    follow("6")
    expect(page.get_by_text(f"{right * 1000:.0f} N up")).to_be_visible()

    follow("Assignments")
    follow("Sheet 1")
    follow("Release answers…")
    press("Close and release")
    press("Sign out")

    sign_in("s001")
    follow("Sheet 1")
    follow("Beam with one load")
    expect(page.locator(".key").first).to_have_text(f"Answer: {left:.4g} kN")
    expect(page.locator(".diagrams svg").first).to_be_visible()
    expect(page.get_by_role("button", name="Submit")).to_be_hidden()
