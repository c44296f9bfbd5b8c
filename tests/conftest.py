"""Fixtures for the whole suite: a browser, and the other programs that tests need."""

import os
import random
import shutil
from datetime import timedelta

import pytest
from django.utils import timezone
from hypothesis import settings
from playwright.sync_api import expect, sync_playwright

settings.register_profile("repeatable", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("repeatable")
expect.set_options(timeout=30_000)  # no test is about speed, and a busy machine must not fail one


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """So that `-m django_db` also selects the tests that reach the database through a fixture."""
    for item in items:
        uses_database = {"db", "transactional_db", "live_server"} & set(item.fixturenames)
        if uses_database and not item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.django_db(transaction=uses_database != {"db"}))


@pytest.fixture(autouse=True)
def repeatable_variants(request, monkeypatch):
    """Students' seeds are secret, so they would differ from run to run, and a test might fail by chance."""
    monkeypatch.setattr("problems.store.secrets.randbits", random.Random(request.node.nodeid).getrandbits)


class Clock:
    """The server's clock, which runs on from wherever it is put."""

    def __init__(self, real):
        self.real, self.ahead = real, timedelta()

    def now(self):
        return self.real() + self.ahead

    def set(self, moment):
        self.ahead = moment - self.real()

    def advance(self, **span):
        self.ahead += timedelta(**span)


@pytest.fixture
def clock(monkeypatch):
    clock = Clock(timezone.now)
    monkeypatch.setattr(timezone, "now", clock.now)
    return clock


def find_program(names, advice):
    """The first of these on PATH. With none the test is skipped, except in CI, where it fails."""
    for name in names:
        if path := shutil.which(name):
            return path
    stop = pytest.fail if os.environ.get("CI") else pytest.skip
    stop(f"{names[0]} was not found: {advice}")


@pytest.fixture(scope="session")
def redis_server_program():
    return find_program(["redis-server"], "install Redis to test marking on real workers")


@pytest.fixture(scope="session")
def browser():
    chosen = os.environ.get("CHROMIUM")
    names = [chosen] if chosen else ["chromium", "chromium-browser", "google-chrome"]
    program = find_program(names, "install Chromium, or set CHROMIUM to its path")
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # Chromium's sandbox refuses to start as root
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django takes for asynchronous code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        chromium = playwright.chromium.launch(
            executable_path=program, chromium_sandbox=not is_root, args=["--disable-gpu", "--disable-quic"]
        )
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A desktop tab with no cookies. A script error, or a breach of the security policy, fails the test."""
    context = browser.new_context(viewport={"width": 1280, "height": 800})
    tab = context.new_page()
    faults = []
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    yield tab
    context.close()
    assert not faults
