"""`freebody backup` and `freebody restore`, on the database of the first release."""

import gzip
import os
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest
from click.testing import CliRunner

from freebody.cli import main
from tests.freebody.backups.databases import sqlite_url, using

RELEASED = Path(__file__).parents[1] / "released" / "first" / "freebody.sqlite3.gz"


@pytest.fixture
def database(tmp_path):
    (tmp_path / "old").mkdir()
    path = tmp_path / "old" / "freebody.sqlite3"
    path.write_bytes(gzip.decompress(RELEASED.read_bytes()))
    return path


def run(folder, *arguments, **options):
    environment = os.environ | {"FREEBODY_DATA": str(folder), "DATABASE_URL": ""}
    command = [sys.executable, "-c", "from freebody.cli import main; main()", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, check=True, **options)


def test_a_site_is_piped_to_a_new_folder(database, tmp_path):
    saving = run(database.parent, "backup", "-")
    assert saving.stderr == b"Saved 1 course, 3 accounts, 9 submissions.\n"
    restoring = run(tmp_path / "new", "restore", "-", input=saving.stdout)
    assert f"Restored 1 course, 3 accounts, 9 submissions to {tmp_path / 'new'}" in restoring.stdout.decode()


def test_each_refusal_says_why(database, tmp_path, new_database, monkeypatch):
    for name in ("backup", "restore"):
        monkeypatch.setattr(f"freebody.cli.{name}.site_opened", nullcontext)
    file = tmp_path / "statics.backup"
    with using(sqlite_url(database)):
        for arguments, status, words in [
            (["backup", file, "--course", 7], 2, "There is no course 7. The courses are:\n  1  Statics"),
            (["restore", file], 2, "No such file"),
            (["backup", tmp_path / "nowhere" / "file"], 2, "No such file or directory"),
            (["backup", file, "--course", 1], 0, "Saved 1 course, 3 accounts, 9 submissions."),
            (["backup", file], 2, "replace it with --force"),
            (["backup", file, "--force"], 0, "Saved"),
            (["restore", file], 2, "Nothing was restored. The database"),
            (["restore", RELEASED], 2, "not a Freebody backup"),
        ]:
            result = CliRunner().invoke(main, list(map(str, arguments)))
            assert result.exit_code == status, result.output
            assert words in result.output
