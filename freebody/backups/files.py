"""Putting a backup on disk whole, or not at all."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from freebody.backups.errors import BackupError

_GZIP = b"\x1f\x8b"


@contextmanager
def written_whole(path: Path, replace: bool) -> Iterator[IO[bytes]]:
    """A file for its owner alone, which gets its name once the block has ended and it is on the disk."""
    _check_free(path, replace)
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".freebody-", suffix=".part")
    try:
        with os.fdopen(handle, "wb") as file:
            yield file
            file.flush()
            os.fsync(handle)
        try:
            os.link(draft, path)  # fails if the name is taken, and where a file system has no links
        except OSError:
            _check_free(path, replace)
            os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
    _sync(path.parent)


def _check_free(path: Path, replace: bool) -> None:
    if not os.path.lexists(path):
        return
    if not _could_be_a_backup(path):
        raise BackupError(f"{path} exists and is not a backup, so it is left alone. Choose another name.")
    if not replace:
        raise BackupError(f"{path} exists. Choose another name, or replace it with --force.")


def _could_be_a_backup(path: Path) -> bool:
    """Not so the database itself, the secret key, a folder or a device."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return _GZIP.startswith(file.read(len(_GZIP)))


def _sync(folder: Path) -> None:
    with suppress(OSError):  # not every system can
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
