"""Taking hints beside half-typed answers, and reading a released solution."""

from playwright.sync_api import expect

from courses.models import Hint
from tests.browser.axe import serious_faults


def submit(page, room):
    for number, text in enumerate([*room.right()[:2], "1"], 1):
        page.fill(f"#answer-{number}", text)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#outcome")).to_contain_text("2 of 3 correct")


def test_hints_and_then_a_fresh_variant(page, room):
    room.change(mode="practice", hint_cost=5)
    page.reload()
    page.fill("#answer-3", "half a thought")
    page.get_by_role("button", name="Uncover step 1").dblclick(delay=150)
    expect(page.locator("#standing")).to_contain_text("Worth up to")
    expect(page.locator(".step")).to_have_count(1)
    expect(page.locator("#answer-3")).to_have_value("half a thought")
    assert Hint.objects.count() == 1

    submit(page, room)
    page.get_by_role("link", name="Uncover the steps up to this").click()
    expect(page.locator("#offer")).to_be_focused()
    expect(page.locator("#offer")).to_contain_text("Bending moment")
    page.locator("#offer button").click()
    expect(page.locator("#answer-3-notes")).to_contain_text("shows this answer")
    expect(page.locator(".step").last).to_contain_text(room.right()[2])
    assert serious_faults(page) == []

    page.get_by_role("button", name="Take a fresh variant").click()
    expect(page.locator("#status")).to_contain_text("your variant 2")
    expect(page.locator("#answer-3")).to_have_value("")
    expect(page.get_by_role("button", name="Uncover step 1")).to_be_visible()
    page.get_by_role("link", name="Variant 1").click()
    expect(page.locator("#answer-3")).not_to_be_editable()
    expect(page.locator("#step-2")).to_be_visible()


def test_from_a_wrong_part_to_its_step_on_a_phone_and_on_paper(page, room):
    submit(page, room)
    room.pass_due_date()
    page.set_viewport_size({"width": 360, "height": 700})
    page.reload()
    page.get_by_role("link", name="See the step that finds this").click()
    expect(page.locator(".step:target")).to_contain_text(room.right()[2])
    expect(page.locator(".step:target")).to_be_in_viewport()
    page.get_by_role("link", name="Areas under the diagrams").click()
    expect(page.get_by_role("heading", name="Areas under the diagrams")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert serious_faults(page) == []
    page.emulate_media(media="print")
    expect(page.get_by_role("navigation")).to_have_count(0)
