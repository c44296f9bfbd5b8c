"""What a load balancer and an operator see."""

import json
import socket
from datetime import timedelta
from functools import partial

import pytest
from click.testing import CliRunner
from django.db import OperationalError, connection
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from freebody.celery import app
from freebody.cli import main
from grader.models import MAX_TRIES
from tests.courses.classroom import Classroom


def test_probes_need_no_login_known_host_or_https(client, db, settings):
    settings.SECURE_SSL_REDIRECT, settings.ALLOWED_HOSTS = True, ["statics.example.edu"]
    assert client.get("/login/", headers={"Host": "statics.example.edu"}).status_code == 301
    assert client.get("/healthz").json() == {"status": "ok"}
    assert client.get("/readyz").json() == {"status": "ok", "database": "ok", "broker": "none"}


def test_without_its_database_the_site_is_alive_and_unready(client, db, monkeypatch):
    def refuse():
        raise OperationalError("connection refused")

    with monkeypatch.context() as patch:
        patch.setattr(connection, "cursor", refuse)
        alive, ready = client.get("/healthz"), client.get("/readyz")
    assert (alive.status_code, ready.status_code, ready.json()["database"]) == (200, 503, "away")


def test_a_database_that_lacks_a_migration_is_unready(client, db):
    MigrationRecorder(connection).migration_qs.filter(app="grader").delete()
    ready = client.get("/readyz")
    assert (ready.status_code, ready.json()["database"]) == (503, "not migrated")


def test_a_broker_that_accepts_and_never_replies_only_degrades_the_site(client, db, settings, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as frozen:
        settings.BROKER_URL = f"redis://127.0.0.1:{frozen.getsockname()[1]}/0"
        monkeypatch.setattr(
            app, "connection_for_write", partial(app.connection_for_write, settings.BROKER_URL)
        )
        ready = client.get("/readyz")
    assert (ready.status_code, ready.json()) == (
        200,
        {"status": "degraded", "database": "ok", "broker": "away"},
    )


@pytest.mark.parametrize(
    ("token", "sent"), [("", ""), ("", "Bearer "), ("right", ""), ("right", "Bearer wrøng")]
)
def test_the_queue_is_shown_for_its_token_alone(client, settings, token, sent):
    settings.MONITOR_TOKEN = token
    assert client.get("/queuez", headers={"Authorization": sent}).status_code == 401


def test_the_route_and_the_command_give_the_queues_depth_and_age(client, db, settings, monkeypatch):
    now, submissions = timezone.now(), Classroom.make().work().variant.submissions
    for age, tries in [(10, 0), (90, 1), (600, MAX_TRIES)]:
        submissions.create(answers={}, token=age, tries=tries, received_at=now - timedelta(seconds=age))
    monkeypatch.setattr(timezone, "now", lambda: now)
    monkeypatch.setattr("freebody.cli.queue.prepared", lambda then, migrate: then())
    settings.MONITOR_TOKEN = "right"
    expected = {"depth": 2, "oldest_seconds": 90, "regrades": 0, "set_aside": 1, "broker": "none"}
    assert client.get("/queuez", headers={"Authorization": "Bearer right"}).json() == expected
    assert json.loads(CliRunner().invoke(main, ["queue", "--json"]).output) == expected
    assert "Longest wait        90 s" in CliRunner().invoke(main, ["queue"]).output
