"""A backup reaches the disk whole, and harms no other file."""

import errno
import stat

import pytest

from freebody.backups.errors import BackupError
from freebody.backups.files import written_whole

EARLIER = b"\x1f\x8b earlier"


@pytest.fixture(params=["links", "no links"])
def path(request, tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EPERM, "as on a memory stick")

    if request.param == "no links":
        monkeypatch.setattr("os.link", refuse)
    return tmp_path / "site.backup"


def write(path, replace=False, meanwhile=lambda: None):
    with written_whole(path, replace) as file:
        file.write(b"new")
        meanwhile()


def contents(folder):
    return [each.read_bytes() for each in folder.iterdir()]


def test_it_appears_when_whole_and_for_its_owner_alone(path):
    write(path, meanwhile=lambda: path.exists() and pytest.fail("It was there half written."))
    assert contents(path.parent) == [b"new"]
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_an_earlier_backup_is_replaced_only_when_asked(path):
    for meanwhile in (lambda: path.write_bytes(EARLIER), pytest.fail):
        with pytest.raises(BackupError, match="--force"):
            write(path, meanwhile=meanwhile)
        assert contents(path.parent) == [EARLIER]
    write(path, replace=True)
    assert contents(path.parent) == [b"new"]


def test_a_failure_keeps_the_earlier_backup(path):
    path.write_bytes(EARLIER)
    with pytest.raises(ZeroDivisionError):
        write(path, replace=True, meanwhile=lambda: 1 / 0)
    assert contents(path.parent) == [EARLIER]


def test_the_database_is_never_replaced(path):
    path.write_bytes(b"SQLite format 3\0")
    with pytest.raises(BackupError, match="is not a backup"):
        write(path, replace=True)
    assert contents(path.parent) == [b"SQLite format 3\0"]
