"""A file or a database that will not do is refused, and the database stays as it was."""

import gzip
import io
import json

import pytest
from django.core.management import call_command
from django.db import connection

from freebody.backups.archive import Reader
from freebody.backups.errors import BackupError
from freebody.backups.restoring import restore
from freebody.backups.saving import save
from tests.freebody.backups.databases import everything, table_names, using


def edited(backup, change):
    lines = [json.loads(line) for line in gzip.decompress(backup).splitlines()]
    change(lines)
    return gzip.compress("".join(json.dumps(line) + "\n" for line in lines).encode())


def first_row(lines, table):
    return (
        next(n for n, line in enumerate(lines) if isinstance(line, dict) and line.get("table") == table) + 1
    )


def with_value(table, column, value):
    def change(lines):
        row = first_row(lines, table)
        lines[row][lines[row - 1]["columns"].index(column)] = value

    return change


def read_through(data):
    for table in Reader(io.BytesIO(data)).tables():
        list(table.rows)


def test_a_file_cut_anywhere_is_refused(site):
    read_through(site.backup)
    size = len(site.backup)
    for length in {*range(0, size, 97), *range(12), *range(size - 12, size)}:
        with pytest.raises(BackupError, match=r"cut short|not a Freebody backup"):
            read_through(site.backup[:length])


def test_a_changed_byte_anywhere_is_refused(site):
    for place in range(10, len(site.backup), 97):  # past gzip's own header, which holds no data
        data = bytearray(site.backup)
        data[place] ^= 0x55
        with pytest.raises(BackupError):
            read_through(data)


@pytest.mark.parametrize(
    "data",
    [b"", b"SQLite format 3\0", *map(gzip.compress, [b"\xff\xfe\0", b"[1]\n", b"{}", b"[" * 99_999])],
    ids=["empty", "database", "binary", "list", "bare", "nested"],  # gzip's bytes hold the time
)
def test_a_foreign_file_is_refused(data):
    with pytest.raises(BackupError, match="is not a Freebody backup"):
        restore(io.BytesIO(data))


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda lines: lines[0].update({"freebody-backup": 2}), "format 2, from a newer Freebody"),
        (lambda lines: lines[0]["migrations"].append(["grader", "9999_later"]), "newer.*grader.9999_later"),
        (lambda lines: lines[0].pop("migrations"), "first line is incomplete"),
        (lambda lines: lines.pop(), "cut short"),
        (lambda lines: lines.pop(first_row(lines, "grader.mark")), "rows that were written"),
        (lambda lines: lines[1]["columns"].append("more"), "does not fit its migrations"),
        (with_value("courses.course", "created_at", "soon"), "created_at of row 1 cannot be read"),
        (with_value("grader.mark", "submission_id", 9999), "refuses the backup's rows"),
    ],
)
def test_a_newer_or_damaged_file_leaves_the_database_empty(site, new_database, change, reason):
    with using(new_database()):
        with pytest.raises(BackupError, match=reason):
            restore(io.BytesIO(edited(site.backup, change)))
        assert table_names() == []


def test_postgresql_is_left_empty_too_and_then_takes_a_whole_file(site, new_database):
    faulty = {
        "cut short": site.backup[:-4],
        "Query.text of row 1, which has a NUL": edited(
            site.backup, with_value("courses.query", "text", "\0")
        ),
        "title of row 1, which is over 120": edited(
            site.backup, with_value("courses.course", "title", "x" * 121)
        ),
    }
    with using(new_database("postgresql")):
        for reason, data in faulty.items():
            with pytest.raises(BackupError, match=reason):
                restore(io.BytesIO(data))
            assert table_names() == []
        call_command("migrate", verbosity=0)  # as starting the site does
        restore(io.BytesIO(site.backup))
        with pytest.raises(BackupError, match="is not empty"):
            restore(io.BytesIO(site.backup))
        assert everything() == site.rows


def test_a_database_in_use_is_refused(site, copy):
    with pytest.raises(BackupError, match=r"is not empty: it holds .* Set FREEBODY_DATA to a new folder"):
        restore(io.BytesIO(site.backup))
    assert everything() == site.rows


def test_another_programs_database_is_refused(site, new_database):
    with using(new_database()), connection.cursor() as cursor:
        cursor.execute("CREATE TABLE payroll (id integer)")
        with pytest.raises(BackupError, match="it has the table payroll"):
            restore(io.BytesIO(site.backup))
        with pytest.raises(BackupError, match="holds no Freebody site"):
            save(io.BytesIO())
        assert table_names() == ["payroll"]


def test_a_database_of_a_newer_release_is_not_saved_in_part(copy):
    with connection.cursor() as cursor:
        cursor.execute(
            "INSERT INTO django_migrations (app, name, applied) VALUES ('grader', '9999_later', '')"
        )
    with pytest.raises(BackupError, match="database is from a newer Freebody"):
        save(io.BytesIO())
