"""Writing a problem with the studio's forms, and no YAML."""

import re

import pytest
from playwright.sync_api import expect

from courses.services import drafts
from problems.catalogue import catalogue
from problems.editing.blanks import BLANKS
from tests.browser.axe import serious_faults
from tests.browser.studio_forms import Forms
from tests.courses.classroom import Classroom


@pytest.fixture
def start(page, live_server, sign_in):
    room = Classroom.make()
    page.set_viewport_size({"width": 1400, "height": 900})
    sign_in("teacher")

    def start(source):
        forms = Forms(page).open(live_server.url + room.url("draft", drafts.start(room.teacher, source).pk))
        expect(forms.panel.get_by_role("heading", name="Nodes")).to_be_visible()
        return forms

    return start


def test_a_randomized_overhanging_beam_is_written_without_yaml(page, start):
    forms = start(BLANKS["beam"])
    forms.item("New beam").click()
    forms.input("Title").fill("Overhang: #1")
    forms.add("node", "D at 8")
    forms.add("load", "Force 10 at B")
    forms.input("Kind of load").select_option(label="Uniform load")
    forms.input("Intensity").fill("3")
    forms.says("- {along: A-D, distributed: 3}")
    forms.press("Vary Intensity")
    forms.says("q: {from: 2, to: 4, step: 0.2, example: 3}")
    forms.item("C at 6").click()
    forms.press("Vary x")
    forms.form.get_by_role("button", name="a from").click()
    forms.input("Name").fill("span")
    page.keyboard.press("Enter")
    forms.says("C: span\n")
    forms.add("question", "Horizontal reaction at A")
    forms.input("Kind of question").select_option(label="A value at a section")
    forms.input("Side of a jump").wait_for()
    forms.input("At").select_option("C")
    forms.input("Points").fill("2")
    forms.says('- {find: "M(A-D, C)", points: 2}')
    # Ay = 12·4/6 + 24·2/6, Cy = 36 − Ay, and over the support M = −3·2²/2.
    expect(page.locator("#key")).to_contain_text(re.compile(r"16\skN.*20\skN.*−6\skN·m", re.S))
    expect(page.locator("#title")).to_have_text("Overhang: #1")
    assert forms.field.input_value().count("  # ") == BLANKS["beam"].count("  # ")
    assert not serious_faults(page)


def test_the_figure_selects_and_shows_what_is_selected(page, start):
    forms = start(BLANKS["frame"])
    for shape, summary in (
        ('[data-load="1"] text', "Force 15 at B, right"),
        ('[data-load="0"]', "Load 10 along B-C"),
        ('[data-member="C-D"]', "C-D"),
        ('[data-support="A"]', "Pin at A"),
        ('[data-node="C"]', "C at (6, 4)"),
    ):
        forms.click_on(shape)
        expect(forms.item(summary)).to_have_attribute("aria-expanded", "true")
        expect(page.locator("#figure .fb-highlight")).to_have_count(1)
    expect(forms.form).to_contain_text("Line 11 of the file")
    forms.input("y").fill("5")
    expect(page.locator("#figure desc")).to_contain_text("5 m")
    expect(page.locator("#figure circle.fb-highlight")).to_have_count(1)
    forms.press("Remove node")
    expect(forms.form).to_contain_text("C is used by the member “B-C” (line 15)")


def test_a_chain_of_members_stays_one_while_it_is_typed(page, start):
    forms = start(BLANKS["frame"])
    forms.item("A-B").click()
    forms.input("Kind of member").select_option(label="Through several nodes")
    forms.input("Nodes in order").fill("B-A")
    forms.says("- B-A\n")
    page.keyboard.type("-D")
    forms.says("- B-A-D\n")


def test_the_keyboard_alone_opens_changes_and_removes(page, start):
    forms = start(BLANKS["truss"])
    forms.item("Force 30 at B").focus()
    for key in ("Enter", "Tab", "Tab", "Tab", "4", "5", "Escape"):
        page.keyboard.press(key)
    forms.says("force: 45}")
    expect(forms.item("Force 45 at B")).to_be_focused()
    page.keyboard.press("Enter")
    forms.form.get_by_role("button", name="Remove load").press("Enter")
    expect(page.get_by_role("button", name="Add load")).to_be_focused()
    assert "force: 45" not in forms.field.input_value()


def test_the_open_form_follows_hand_edits_and_waits_out_broken_yaml(page, start):
    forms = start(BLANKS["beam"])
    forms.item("Force 12 at B").click()
    forms.change("    - {at: B", "    - {at: A, moment: 4}\n    - {at: B")
    expect(forms.item("Couple 4 at A")).to_be_visible()
    forms.change("force: 12", "force: 13")
    expect(forms.input("Force")).to_have_value("13")
    forms.change("type: beam", "type: [beam")
    expect(forms.panel).to_contain_text("The forms are waiting for line")
    forms.input("Force").fill("14")
    forms.change("type: [beam", "type: beam")
    forms.says("- {at: A, moment: 4}\n    - {at: B, force: 14}")


def test_a_slow_reply_loses_neither_the_typing_nor_a_newer_text(page, start):
    forms, held = start(BLANKS["beam"]), []
    forms.item("Force 12 at B").click()
    page.route("**/forms/", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/forms/"):
        forms.input("Force").fill("2")
    forms.change("New beam", "By hand")
    forms.input("Force").press("End")
    page.keyboard.type("5 * ")
    held[0].continue_()
    forms.says("force: 25 *}")
    page.keyboard.type("2")
    forms.says("force: 25 * 2}")
    forms.says("title: By hand")


def test_stale_known_answers_are_removed_with_one_click_on_a_phone(page, start):
    page.set_viewport_size({"width": 375, "height": 700})
    forms = start(catalogue()["beam-diagrams/cantilever-single-force-at-free-right-end"].source)
    forms.click_on('[data-load="0"] text')
    forms.input("Direction").select_option(label="Up")
    expect(forms.panel).to_contain_text("no longer fit (Ry(A) and 4 more)")
    assert not serious_faults(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    forms.press("Remove the known answers")
    expect(forms.field).not_to_have_value(re.compile("expect"))
    forms.panel.get_by_role("button", name="mirror (line").click()
    expect(forms.field).to_be_focused()


def test_known_answers_that_go_with_a_node_are_told_of(start):
    unloaded = BLANKS["beam"].replace("at: B, force", "along: A-C, distributed")
    forms = start(unloaded + "expect: {Ry(A): 36, 'M(A-C, B)': 48}\n")
    forms.item("B at 2").click()
    forms.press("Remove node")
    expect(forms.panel.get_by_text("1 known answer under expect went with")).to_be_visible()
    forms.press("Undo")
    forms.says("M(A-C, B)")
    expect(forms.panel.get_by_text("1 known answer under expect went with")).to_be_hidden()


def test_a_faulty_variant_is_shown_from_the_check(page, start):
    sliding = BLANKS["beam"].replace("B: 2", "B: a") + "parameters: {a: {choices: [2, 6]}}\n"
    forms = start(sliding)
    forms.press("Check")
    seed = page.get_by_role("button", name="Seed").first
    seed.click()
    expect(page.locator("#variant-name")).to_have_text(seed.inner_text().replace("Seed", "Variant"))
    expect(page.locator("#last-good")).to_be_visible()  # B is on top of C
