import os
import re
import signal
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

FREEBODY = Path(sys.executable).with_name("freebody")


@contextmanager
def demo(folder, port=0, command="demo"):
    process = subprocess.Popen(
        [FREEBODY, command, "--port", str(port)],
        env=os.environ | {"FREEBODY_DATA": str(folder), "DATABASE_URL": ""},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        # A test run in the background ignores Ctrl-C, and its children would inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    with process:
        try:
            yield process
        finally:
            process.kill()


def announcement(process, headed=True):
    """The address, and each login's username and password."""
    text = ""
    while "Ctrl-C" not in text:
        line = process.stdout.readline()
        assert line, text
        text += line
    logins = [line.split()[-2:] for line in text.splitlines() if line.startswith("  ")][headed:]
    return re.search(r"http://\S+", text)[0], logins


def sign_in(address, username, password):
    """A browser of sorts, signed in."""
    visitor = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
    with visitor.open(address) as form:
        token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', form.read().decode())[1]
    fields = {"username": username, "password": password, "csrfmiddlewaretoken": token}
    with visitor.open(form.url, urlencode(fields).encode()) as landing:
        assert landing.url != form.url
    return visitor


def dump(folder):
    with closing(sqlite3.connect(folder / "freebody.sqlite3")) as database:
        return list(database.iterdump())


def test_the_demo_serves_its_logins_stops_cleanly_and_keeps_its_data(tmp_path):
    with demo(tmp_path) as first:
        address, logins = announcement(first)
        assert len(logins) >= 2
        visitors = [sign_in(address, *login) for login in logins[:2]]
        first.send_signal(signal.SIGINT)
        assert first.communicate(timeout=60)[0].strip() == "Stopped. The data is kept."
        assert first.returncode == 0
    before = dump(tmp_path)

    with demo(tmp_path, port=address.strip("/").rpartition(":")[2]) as second:
        assert announcement(second) == (address, logins)
        with visitors[0].open(address) as still_signed_in:
            assert 'type="password"' not in still_signed_in.read().decode()
    assert dump(tmp_path) == before


def test_serve_leads_from_an_empty_folder_to_a_first_instructor(tmp_path):
    with demo(tmp_path, command="serve") as server:
        address, [[link]] = announcement(server, headed=False)
        visitor = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        with visitor.open(link) as form:
            token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', form.read().decode())[1]
        fields = {"first_name": "One", "username": "one", "csrfmiddlewaretoken": token}
        fields |= dict.fromkeys(["password1", "password2"], "a long passphrase")
        with visitor.open(link, urlencode(fields).encode()) as landing:
            assert landing.url == f"{address}courses/new/"
    with closing(sqlite3.connect(tmp_path / "freebody.sqlite3")) as database:
        assert database.execute("select username from courses_user").fetchall() == [("one",)]
    with demo(tmp_path, command="serve") as again:
        assert announcement(again, headed=False)[1] == []


def refusal(folder, port=0):
    with demo(folder, port) as process:
        output = process.communicate(timeout=120)[0]
    assert process.returncode == 2
    assert "Traceback" not in output
    return output


def test_a_busy_port_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        assert f"port {port}: another program is using it" in refusal(tmp_path, port)


@pytest.mark.parametrize("folder", ["file", "file/below"])
def test_an_unusable_data_folder_is_named(tmp_path, folder):
    (tmp_path / "file").write_text("notes")
    assert f"Cannot use the data folder {tmp_path / folder}" in refusal(tmp_path / folder)


def test_a_damaged_database_is_named_and_left_alone(tmp_path):
    database = tmp_path / "freebody.sqlite3"
    database.write_text("not a database " * 100)
    assert f"Cannot use the database {database}" in refusal(tmp_path)
    assert database.read_text() == "not a database " * 100
