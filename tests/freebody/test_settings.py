import json
import os
import subprocess
import sys
from urllib.request import urlopen

import pytest
from django.conf import settings
from django.db import connection

from freebody.folders import ASSETS


def real_settings(folder, *names, **variables):
    """Values of the site's own settings, as a new process sees them."""
    script = f"""
import json
from freebody import settings
print(json.dumps([getattr(settings, name) for name in {names}], default=str))
"""
    environment = os.environ | {"FREEBODY_DATA": str(folder), "DATABASE_URL": ""} | variables
    return json.loads(subprocess.check_output([sys.executable, "-c", script], env=environment, cwd=ASSETS))


def test_the_defaults_suit_one_laptop(tmp_path):
    debug, hosts, in_process, databases = real_settings(
        tmp_path, "DEBUG", "ALLOWED_HOSTS", "CELERY_TASK_ALWAYS_EAGER", "DATABASES"
    )
    assert (debug, hosts, in_process) == (False, ["localhost", "127.0.0.1", "[::1]"], True)
    assert databases["default"]["NAME"] == str(tmp_path / "freebody.sqlite3")


def test_variables_set_up_a_department(tmp_path):
    hosts, in_process, databases = real_settings(
        tmp_path,
        *("ALLOWED_HOSTS", "CELERY_TASK_ALWAYS_EAGER", "DATABASES"),
        ALLOWED_HOSTS="a.example, b.example",
        BROKER_URL="redis://queue.example/0",
        DATABASE_URL="postgres://db.example/grades",
    )
    assert (hosts, in_process) == (["a.example", "b.example"], False)
    assert databases["default"]["ENGINE"] == "django.db.backends.postgresql"
    assert databases["default"]["OPTIONS"] == {"connect_timeout": 5}
    assert (databases["default"]["CONN_MAX_AGE"], databases["default"]["CONN_HEALTH_CHECKS"]) == (600, True)


def test_the_time_zone_is_the_machines(tmp_path):
    assert real_settings(tmp_path, "TIME_ZONE", TZ="Europe/Oslo") == ["Europe/Oslo"]


@pytest.mark.skipif(connection.vendor != "sqlite", reason="about SQLite")
def test_sqlite_writes_are_durable(db):
    with connection.cursor() as cursor:
        assert cursor.execute("PRAGMA journal_mode").fetchone() == ("wal",)
        assert cursor.execute("PRAGMA synchronous").fetchone() == (2,)  # FULL


def test_pages_forbid_inline_script_and_style(client, db):
    policy = client.get("/", follow=True).headers["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_static_files_are_served_without_collecting_them(client, live_server):
    file = next((ASSETS / "static").rglob("*.css"))
    path = settings.STATIC_URL + file.relative_to(ASSETS / "static").as_posix()
    assert client.get(path).getvalue() == file.read_bytes()
    with urlopen(live_server.url + path) as response:
        assert response.read() == file.read_bytes()
