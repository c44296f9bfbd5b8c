import io
import json
import logging

import pytest
from django.core.exceptions import DisallowedHost, PermissionDenied

from freebody.logs import JsonFormatter, PlainFormatter
from grader import tasks
from tests.courses.classroom import PASSWORD, Classroom


@pytest.mark.parametrize(
    ("error", "traceback"), [(PermissionDenied(), False), (DisallowedHost(), False), (KeyError(), True)]
)
def test_only_a_real_error_is_logged_with_its_traceback(error, traceback):
    [console] = [handler for handler in logging.getLogger().handlers if handler.name == "console"]
    record = logging.makeLogRecord({"msg": "/path/", "exc_info": (type(error), error, None)})
    assert console.filter(record)
    assert (type(error).__name__ in console.format(record)) == traceback


@pytest.fixture
def log(caplog):
    """Gives the JSON lines so far."""
    caplog.set_level(logging.INFO, "freebody.requests")
    handler = logging.StreamHandler(stream := io.StringIO())
    handler.setFormatter(JsonFormatter())
    logging.getLogger().addHandler(handler)
    yield lambda: [json.loads(line) for line in stream.getvalue().splitlines()]
    logging.getLogger().removeHandler(handler)


def test_every_line_of_a_request_has_the_id_of_its_reply(client, db, log):
    name = client.get("/nowhere/?q=private").headers["X-Request-ID"]
    own, djangos = log()
    assert (own["method"], own["path"], own["status"]) == ("GET", "/nowhere/", 404)
    assert own["request_id"] == djangos["request_id"] == name
    assert "private" not in str(log())


@pytest.mark.parametrize(
    ("proxies", "given", "kept"),
    [(1, "from-the-proxy", True), (0, "from-anyone", False), (1, "a b c d e", False)],
)
def test_only_a_trusted_proxy_names_a_request(client, settings, proxies, given, kept):
    settings.TRUSTED_PROXIES = proxies
    assert (client.get("/", headers={"X-Request-ID": given}).headers["X-Request-ID"] == given) == kept


def test_no_password_or_link_is_logged(client, db, log, caplog):
    for path in ("/link/s3cret/", "/setup/s3cret/", "/join/s3cret/"):
        client.get(path)
    client.post("/login/?next=/link/s3cret/", {"username": "s3cret", "password": PASSWORD})
    assert "/link/*/" in {line.get("path") for line in log()}
    for text in (str(log()), "".join(map(PlainFormatter().format, caplog.records))):
        assert "s3cret" not in text
        assert PASSWORD not in text


def test_a_failure_is_located_without_quoting_the_answer(transactional_db, log, monkeypatch):
    monkeypatch.setattr(tasks, "mark_for", lambda submission: [int(t) for t in submission.answers.values()])
    Classroom.make().submit(["4321.5 kN", "", ""])
    [failure] = [line for line in log() if "error" in line]
    assert "in mark_submission" in failure["error"]
    assert failure["error"].endswith("ValueError")
    assert "4321.5 kN" not in str(log())


def test_celerys_report_of_a_failure_does_not_quote_it_either(log):
    error = ValueError("4321.5 kN")
    logging.getLogger("celery.app.trace").error("Task raised: %(exc)s", {"exc": repr(error)}, exc_info=error)
    assert [(line["message"], line["error"]) for line in log()] == [("Task raised: ValueError", "ValueError")]
