import pytest

from tests.courses.classroom import PASSWORD, Classroom


@pytest.fixture
def sign_in(page, live_server):
    def sign_in(username):
        if "/login/" not in page.url:
            page.goto(live_server.url)
        page.get_by_label("Username").fill(username)
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Sign out").wait_for()

    return sign_in


@pytest.fixture
def room(page, live_server, sign_in):
    """A class whose first student has their problem open in `page`."""
    room = Classroom.make()
    page.goto(live_server.url + room.problem.get_absolute_url())
    sign_in("student1")
    page.wait_for_load_state()
    return room
