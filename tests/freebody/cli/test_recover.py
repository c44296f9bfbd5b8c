"""`freebody recover`, on the tests' own database."""

import pytest
from click.testing import CliRunner

from freebody.cli import main
from tests.courses.access.visitors import NEW_PASSWORD, RESETTING, browser, links_in, sign_in
from tests.courses.classroom import Classroom


@pytest.fixture
def recover(db, monkeypatch):
    monkeypatch.setattr("freebody.cli.recover.prepared", lambda then: then())
    return lambda *arguments: CliRunner().invoke(main, ["recover", *arguments])


def test_a_locked_out_sole_instructor_gets_back_in(recover):
    Classroom.make()
    client = browser()
    assert [sign_in(client, "teacher", "wrong").status_code for _ in range(5)][-1] == 429
    printed = recover("Teacher", "--port", "8123").output
    assert "http://127.0.0.1:8123/link/" in printed
    assert sign_in(client, "teacher", "wrong").status_code == 200
    browser().post(links_in(printed)[0], RESETTING)
    assert sign_in(client, "teacher", NEW_PASSWORD).status_code == 302


def test_a_forgotten_username_is_listed(recover):
    assert "There is no instructor" in recover().output
    Classroom.make()
    refusal = recover("techer")
    assert refusal.exit_code == 2
    for printed in (recover().output, refusal.output):
        assert "  teacher" in printed
        assert "student1" not in printed
