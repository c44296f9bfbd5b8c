"""The web server's threads."""

import pytest

from freebody import capacity


@pytest.mark.parametrize(
    ("processes", "working", "waiting"), [(1, 4, 12), (4, 4, 12), (8, 4, 4), (8, 10, 0), (32, 4, 0)]
)
def test_threads_that_wait_never_take_a_machine_past_64_connections(monkeypatch, processes, working, waiting):
    monkeypatch.delenv("WEB_WAITING_THREADS", raising=False)
    assert capacity.waiting_threads(processes, working) == waiting


def test_they_can_be_turned_off(monkeypatch):
    monkeypatch.setenv("WEB_WAITING_THREADS", "0")
    assert capacity.waiting_threads(2, 4) == 0


@pytest.mark.parametrize("text", ["0", "many", "-1", "2.5"])
def test_a_count_that_is_none_is_named(monkeypatch, text):
    monkeypatch.setenv("WEB_THREADS", text)
    with pytest.raises(SystemExit, match="WEB_THREADS must be a whole number above 0"):
        capacity.count("WEB_THREADS", 4)
