import json
import os
import subprocess
import sys
from urllib.request import urlopen

import pytest
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import connection

from freebody.folders import ASSETS
from freebody.secret import given_key

KEY = "0123456789" * 5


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


def test_plain_http_is_sent_to_the_sites_own_address(tmp_path):
    site = {"SITE_URL": "https://statics.example:8443", "TRUSTED_PROXIES": "1"}
    found = real_settings(tmp_path, "SECURE_SSL_REDIRECT", "SECURE_SSL_HOST", **site)
    assert found == [True, "statics.example:8443"]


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


def test_with_a_key_and_a_database_no_data_folder_is_made(tmp_path):
    (tmp_path / "key").write_text(f"{KEY}\n")
    for given in ({"SECRET_KEY": KEY}, {"SECRET_KEY_FILE": str(tmp_path / "key")}):
        found = real_settings(tmp_path / "data", "SECRET_KEY", DATABASE_URL="postgres:///grades", **given)
        assert found == [KEY]
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"SECRET_KEY": "short"}, "at least 50"),
        ({"SECRET_KEY_FILE": os.devnull}, "at least 50"),
        ({"SECRET_KEY_FILE": "no-such-file"}, "Cannot read SECRET_KEY_FILE"),
        ({"SECRET_KEY": KEY, "SECRET_KEY_FILE": "key"}, "not both"),
    ],
)
def test_a_bad_key_is_refused(monkeypatch, variables, cause):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=cause):
        given_key()


def test_djangos_deployment_check_is_clean_behind_https():
    check = ["check", "--deploy", "--fail-level", "WARNING", "--settings", "freebody.settings"]
    environment = os.environ | {"SITE_URL": "https://statics.example.edu", "TRUSTED_PROXIES": "1"}
    environment.pop("DJANGO_ALLOW_ASYNC_UNSAFE", None)  # set by a browser test that ran in this process
    subprocess.run([sys.executable, "manage.py", *check], env=environment, cwd=ASSETS, check=True)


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
