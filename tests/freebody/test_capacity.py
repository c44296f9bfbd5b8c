"""The web server's threads."""

import pytest

from freebody import capacity


@pytest.fixture(autouse=True)
def _unset(monkeypatch):
    monkeypatch.delenv("WEB_THREADS", raising=False)


@pytest.mark.parametrize(("processes", "threads"), [(1, 16), (2, 16), (4, 16), (8, 8), (32, 4)])
def test_more_processes_have_fewer_threads_each(monkeypatch, processes, threads):
    monkeypatch.setenv("WEB_CONCURRENCY", str(processes))
    assert capacity.threads() == threads


@pytest.mark.parametrize(("threads", "waiting"), [(1, 0), (2, 0), (4, 2), (16, 14)])
def test_two_threads_never_wait_for_a_mark(monkeypatch, threads, waiting):
    monkeypatch.setenv("WEB_THREADS", str(threads))
    assert capacity.waiting_threads() == waiting


@pytest.mark.parametrize("text", ["0", "many", "-1", "2.5"])
def test_a_count_that_is_none_is_named(monkeypatch, text):
    monkeypatch.setenv("WEB_THREADS", text)
    with pytest.raises(SystemExit, match="WEB_THREADS must be a whole number above 0"):
        capacity.threads()
