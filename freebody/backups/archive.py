"""The file: gzip around lines of JSON. docs/backups.md describes it.

Backups outlive releases. To change the layout, raise FORMAT and go on reading the earlier ones.
"""

import gzip
import json
import zlib
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import IO, Any, NamedTuple

from pydantic import BaseModel, ValidationError

from freebody.backups.errors import BackupError

FORMAT = 1
MAGIC = "freebody-backup"
LONGEST_HEADER = 1_000_000

Key = tuple[str, str]  # of a migration: its app and its name


class Header(BaseModel):
    release: str
    made_at: datetime
    course: int | None
    migrations: list[Key]


class Table(NamedTuple):
    label: str
    columns: list[str]
    rows: Iterable[Any]


def write(file: IO[bytes], header: Header, tables: Iterable[Table]) -> dict[str, int]:
    """Returns the number of rows of each table."""
    counts = {}
    with gzip.GzipFile("", "wb", compresslevel=5, fileobj=file) as packed:
        packed.write(_line({MAGIC: FORMAT, **header.model_dump(mode="json")}))
        for table in tables:
            packed.write(_line({"table": table.label, "columns": table.columns}))
            counts[table.label] = 0
            for row in table.rows:
                packed.write(_line(row))
                counts[table.label] += 1
        packed.write(_line({"end": counts}))
    return counts


_encode = json.JSONEncoder(separators=(",", ":"), default=str).encode  # str keeps times and decimals whole


def _line(value: Any) -> bytes:
    return _encode(value).encode() + b"\n"


class Damaged(BackupError):
    def __init__(self, how: object) -> None:
        super().__init__(f"The backup is damaged: {how}.")


class Reader:
    """Reads the file once. It is known to be whole only when `tables` has come to its end."""

    def __init__(self, file: IO[bytes]) -> None:
        self._lines = gzip.GzipFile(fileobj=file, mode="rb")
        self._ahead: Any = None
        self.counts: dict[str, int] = {}
        self.header = self._header()

    def tables(self) -> Iterator[Table]:
        """The rows of each must be read before the next is asked for."""
        self._ahead = self._next()
        while True:
            match self._ahead:
                case {"table": str(label), "columns": list(columns)} if label not in self.counts:
                    self.counts[label] = 0
                    yield Table(label, columns, self._rows(label, len(columns)))
                case {"end": counts} if counts == self.counts and not self._read():
                    return
                case _:
                    raise Damaged("it does not hold the rows that were written")

    def _header(self) -> Header:
        try:
            first = json.loads(self._lines.readline(LONGEST_HEADER))
        except (EOFError, zlib.error) as error:
            raise BackupError("The file is cut short or damaged, or is not a Freebody backup.") from error
        except (gzip.BadGzipFile, ValueError, RecursionError):
            first = None
        if not isinstance(first, dict) or not isinstance(first.get(MAGIC), int):
            raise BackupError("The file is not a Freebody backup.")
        if first[MAGIC] > FORMAT:
            raise BackupError(f"The backup has format {first[MAGIC]}, from a newer Freebody. Upgrade first.")
        try:
            return Header.model_validate(first)
        except ValidationError as error:
            raise Damaged("its first line is incomplete") from error

    def _rows(self, label: str, width: int) -> Iterator[list[Any]]:
        while isinstance(line := self._next(), list) and len(line) == width:
            self.counts[label] += 1
            yield line
        self._ahead = line

    def _next(self) -> Any:
        if not (line := self._read()):
            raise Damaged("it is cut short")
        try:
            return json.loads(line)
        except (ValueError, RecursionError) as error:
            raise Damaged("a line cannot be read") from error

    def _read(self) -> bytes:
        try:
            return self._lines.readline()
        except EOFError as error:
            raise Damaged("it is cut short") from error
        except (gzip.BadGzipFile, zlib.error) as error:
            raise Damaged(error) from error
