"""Writing a problem in the studio: the preview, errors, the keyboard, saving and conflicts."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from courses.models import Role
from courses.services import drafts
from tests.browser.axe import serious_faults
from tests.browser.studio import Studio
from tests.courses.classroom import BEAM, FIXED, PASSWORD, Classroom, make_user
from tests.courses.diagram_problems import OVERHANG


@pytest.fixture
def room(page, live_server, sign_in):
    room = Classroom.make()
    page.set_viewport_size({"width": 1400, "height": 900})
    sign_in("teacher")
    return room


@pytest.fixture
def draft(room):
    return drafts.start(room.teacher, FIXED)


@pytest.fixture
def studio(page, live_server, room, draft):
    return Studio(page).open(live_server.url + room.url("draft", draft.pk))


def stored(draft):
    draft.refresh_from_db()
    return draft.source


def test_an_edit_shows_its_figure_answers_and_diagrams(page, studio):
    expect(page.locator("#key")).to_contain_text("22.5 kN")
    studio.change("force: 30", "force: 48")
    expect(page.locator("#figure")).to_contain_text("48 kN")
    expect(page.locator("#key .value")).to_have_text(["36 kN", "12 kN"])  # Pb/L and Pa/L
    expect(page.locator("#plots")).to_contain_text("54")  # Pab/L
    page.keyboard.press("Control+z")
    expect(page.locator("#key")).to_contain_text("22.5 kN")
    assert serious_faults(page) == []


def test_a_slow_reply_never_replaces_a_later_one(page, studio):
    held = []
    page.route("**/diagrams/", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/diagrams/"):
        studio.change("force: 30", "force: 48")
    studio.change("force: 48", "force: 64")
    expect(page.locator("#key .value")).to_have_text(["48 kN", "16 kN"])
    held[0].continue_()
    studio.settled()
    expect(page.locator("#plots")).to_contain_text("72")


def test_an_error_is_at_its_line_and_the_last_good_figure_stays(page, studio, draft):
    studio.change("roller", "roler")
    expect(page.locator("#findings")).to_contain_text("Error at line 7")
    expect(page.locator("#lines > :nth-child(7).error .note")).to_contain_text("roller")
    assert serious_faults(page) == []
    studio.saved()
    assert "roler" in stored(draft)
    for _ in range(2):  # before and after a reload
        expect(page.get_by_text("Last good figure")).to_be_visible()
        expect(page.locator("#figure")).to_contain_text("30 kN")
        page.reload()

    studio.press("Publish")
    expect(page.get_by_text("Nothing was published")).to_be_visible()
    expect(page.locator("#report")).to_contain_text("cannot be published")
    page.set_viewport_size({"width": 375, "height": 700})
    studio.press("Error at line 7")
    expect(studio.field).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    studio.change("roler", "roller")
    expect(page.locator("#findings")).to_be_empty()
    expect(page.get_by_text("Last good figure")).to_be_hidden()


def test_tab_and_enter_indent_and_the_keyboard_can_leave(page, studio):
    keys = page.keyboard
    studio.field.focus()
    keys.press("Shift+Tab")
    expect(studio.field).not_to_be_focused()
    keys.press("Tab")
    expect(studio.field).to_be_focused()
    keys.press("Tab")
    expect(studio.field).not_to_be_focused()

    studio.field.fill("")
    keys.type("loads:\n- at: A\nforce: 1\n")
    keys.press("Shift+Tab")
    keys.type("x")
    keys.press("Tab")
    expect(studio.field).to_have_value("loads:\n  - at: A\n    force: 1\n  x  ")
    keys.press("Control+a")
    keys.press("Tab")
    keys.press("Escape")
    keys.press("Tab")
    expect(studio.field).to_have_value("  loads:\n    - at: A\n      force: 1\n    x  ")
    expect(studio.field).not_to_be_focused()


def test_text_written_without_a_connection_outlives_its_tab(page, studio, draft):
    # In the page itself, since the last save, made as it closes, can slip past a route.
    page.evaluate("() => { window.fetch = () => Promise.reject(new TypeError('Offline')); }")
    studio.change("force: 30", "force: 31")
    expect(page.locator("#trouble")).to_contain_text("No reply")
    url = page.url
    page.once("dialog", lambda dialog: dialog.accept())
    page.goto("about:blank")
    assert stored(draft) == FIXED

    later = Studio(page.context.new_page()).open(url)
    later.saved()
    expect(later.page.locator("#restored")).to_be_visible()
    assert later.field.input_value() == stored(draft) == FIXED.replace("30", "31")


def test_a_save_whose_reply_is_lost_is_no_conflict(page, studio, draft):
    page.route("**/save/", lambda route: (route.fetch(), route.abort()), times=1)
    studio.change("force: 30", "force: 31")
    expect(studio.status).to_have_text("Not saved")
    studio.change("force: 31", "force: 32")
    studio.saved()
    assert "force: 32" in stored(draft)


def test_an_expired_login_loses_nothing(page, studio, draft):
    Session.objects.all().delete()
    studio.change("force: 30", "force: 31")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Sign in again").click()
    opened.value.get_by_label("Username").fill("teacher")
    opened.value.get_by_label("Password").fill(PASSWORD)
    opened.value.get_by_role("button", name="Sign in").click()
    studio.saved()
    assert "force: 31" in stored(draft)
    studio.press("Publish")
    expect(page.get_by_text("Version 1 is published")).to_be_visible()


@pytest.mark.parametrize("choice", ["Keep the text here", "Take the saved text"])
def test_two_authors_choose_and_neither_text_is_lost(page, room, studio, draft, choice):
    user = make_user("colleague", first_name="Ada", last_name="Byron")
    colleague = room.course.memberships.create(user=user, role=Role.INSTRUCTOR)
    mine, theirs = FIXED.replace("30", "31"), FIXED.replace("30", "99")
    drafts.save(draft, colleague, theirs, 1)
    studio.change("force: 30", "force: 31")
    expect(page.locator("#conflict")).to_contain_text("Ada Byron saved a different text")
    expect(page.locator("#conflict .old")).to_contain_text("force: 99")
    expect(page.locator("#conflict .new")).to_contain_text("force: 31")
    assert stored(draft) == theirs
    assert serious_faults(page) == []

    studio.press(choice)
    studio.saved()
    chosen, other = (mine, theirs) if "here" in choice else (theirs, mine)
    assert studio.field.input_value() == stored(draft) == chosen
    page.get_by_role("link", name="Versions").click()
    studio.press("Bring it back")
    expect(studio.field).to_have_value(other)


def test_a_tab_left_open_cannot_publish_over_another(page, studio, draft):
    second = Studio(page.context.new_page()).open(page.url)
    second.change("force: 30", "force: 31")
    second.saved()
    studio.press("Publish")
    expect(page.locator("#conflict")).to_contain_text("You saved a different text in another tab")
    assert not draft.uploads.exists()


def test_variants_the_check_a_trial_and_publishing(page, room, studio):
    studio.field.fill(BEAM.replace("one load", "a load"))
    studio.press("Check")
    expect(page.locator("#report")).to_contain_text("200 variants were tried")
    expect(page.locator("#report .spread")).to_have_count(3)
    assert serious_faults(page) == []
    example = page.locator("#figure").text_content()
    studio.press("Next variant")
    expect(page.locator("#figure")).not_to_have_text(example)
    studio.press("Answers and diagrams")
    answer = page.locator("#key .value").first.text_content()

    page.get_by_role("link", name="Try as a student").click()
    page.fill("#answer-1", answer)
    expect(page.locator("#answer-1-reading")).to_contain_text("Read as")
    studio.press("Submit")
    expect(page.locator("#outcome")).to_contain_text("1 of 3 correct")
    page.get_by_role("link", name="Back to the draft").click()
    studio.settled().press("Publish")
    expect(page.get_by_text("Version 1 is published")).to_be_visible()
    assert serious_faults(page) == []
    studio.press("Add")
    expect(page.get_by_text("is on the assignment")).to_be_visible()
    assert room.assignment.problems.count() == 2


def test_a_trial_has_the_drawing_widgets(page, studio):
    studio.field.fill(OVERHANG)
    page.get_by_role("link", name="Try as a student").click()
    expect(page.locator(".widget.diagram[data-ready]").first).to_be_visible()
