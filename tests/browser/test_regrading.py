"""From a blank draft to a regraded answer, and pages that are open while a regrade passes."""

from playwright.sync_api import expect

from courses.models import Work
from tests.browser.axe import serious_faults
from tests.browser.studio import Studio
from tests.courses.classroom import Classroom, beam_answers
from tests.courses.regrading.regrades import REORDERED, asking, regrade, score

MISTAKEN = asking("Ry(A)", "Ry(B)", "{find: min(M(A-B)), label: Largest moment}")


def test_author_publish_assign_answer_correct_and_regrade(page, sign_in):
    def press(name):
        page.get_by_role("button", name=name, exact=True).first.click()

    def follow(name):
        page.get_by_role("link", name=name).first.click()

    def become(username):
        press("Sign out")
        sign_in(username)

    room, studio = Classroom.make(), Studio(page)
    room.assignment.delete()

    # The instructor writes a problem whose last part asks for the wrong extreme, and assigns it.
    sign_in("teacher")
    follow("Statics")
    follow("Studio")
    press("Beam")
    studio.settled()
    studio.field.fill(MISTAKEN)
    studio.saved()
    press("Publish")
    expect(page.get_by_text("Version 1 is published")).to_be_visible()
    follow("Assignments")
    follow("New assignment")
    page.get_by_label("Title").fill("Sheet 2")
    press("Create draft")
    press("Add problems")
    press("Add Beam with one load")
    expect(page.get_by_text("has 1 problem")).to_be_visible()
    follow("Done")
    press("Publish")

    # A student answers what the words ask, and is marked wrong.
    become("student1")
    follow("Sheet 2")
    follow("Beam with one load")
    fields = page.get_by_role("textbox")
    expect(fields).to_have_count(3)
    page.wait_for_load_state()
    numbers = Work.objects.get().variant.parameters
    for field, value in zip(fields.all(), beam_answers(numbers), strict=True):
        field.fill(f"{value:.4g}")
    press("Submit")
    expect(page.locator(".mark")).to_have_text(["✓ Correct", "✓ Correct", "✗ Wrong"])

    # The instructor corrects it, confirms the match, previews and applies, with no reload.
    become("teacher")
    follow("Statics")
    follow("Studio")
    follow("Beam with one load")
    studio.settled()
    studio.change("min(", "max(")
    studio.saved()
    press("Publish")
    expect(page.get_by_text("Version 2 is published")).to_be_visible()
    follow("Assignments")
    follow("Sheet 2")
    expect(page.get_by_text("A newer version exists")).to_be_visible()
    follow("Replace it")
    expect(page.get_by_label("Largest moment · max")).to_have_value("min(M(A-B))")
    assert not serious_faults(page)
    page.get_by_label("I have checked").check()
    press("Preview the regrade")
    expect(page.get_by_role("row", name="Student 1")).to_have_text("Student 1 6.67 10 10 +3.33")
    assert not serious_faults(page)
    page.get_by_label("What to tell students").fill("The last part had the wrong key.")
    press("Apply the regrade")
    expect(page.get_by_text("Every score is as previewed")).to_be_visible()
    follow("See the scores")
    expect(page.get_by_role("row", name="student1")).to_have_text("Student 1 student1 10 10")

    become("student1")
    follow("Sheet 2")
    follow("Beam with one load")
    expect(page.locator("#status")).to_contain_text("The last part had the wrong key.")
    expect(page.locator(".mark")).to_have_text(["✓ Correct"] * 3)
    expect(page.locator("#standing")).to_have_text("Score 10 / 10 · 2 attempts left")
    assert Work.objects.get().variant.parameters == numbers


def fill_then_reorder(page, room):
    left, right, moment = room.right()
    for field, text in zip(page.get_by_role("textbox").all(), (left, right, moment), strict=True):
        field.fill(text)
    regrade(room, REORDERED)
    return moment, left, right


def expect_fields(page, texts):
    for index, text in enumerate(texts):
        expect(page.get_by_role("textbox").nth(index)).to_have_value(text)


def test_a_page_open_through_a_regrade_submits_to_the_right_parts(page, room):
    reordered = fill_then_reorder(page, room)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator(".mark")).to_have_text(["✓ Correct"] * 3)
    expect_fields(page, reordered)
    assert score(room) == "10"


def test_unsent_text_moves_to_its_new_fields_on_a_reload(page, room):
    reordered = fill_then_reorder(page, room)
    page.reload()
    expect_fields(page, reordered)
    assert score(room) is None
