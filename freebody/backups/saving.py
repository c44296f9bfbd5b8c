"""Making a backup. It only reads, so a database that is not yet migrated is saved as it is."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from typing import IO, Any

from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import ExpressionWrapper, F, TextField
from django.utils import timezone

from freebody.backups import archive
from freebody.backups.contents import APPS, COURSE, Tables, check_stands_alone, columns_of, rows_of, tables_at
from freebody.backups.errors import BackupError

CHUNK = 500


def save(file: IO[bytes], course: int | None = None) -> dict[str, int]:
    """Write the site, or one course, as it is at one moment. Returns the number of rows of each table."""
    with _snapshot():
        migrations = sorted(
            key for key in MigrationRecorder(connection).applied_migrations() if key[0] in APPS
        )
        if COURSE not in (tables := tables_at(migrations, "database")):
            raise BackupError(
                f"The database {connection.settings_dict['NAME']} holds no Freebody site. "
                "Check FREEBODY_DATA and DATABASE_URL."
            )
        if course is not None:
            _check_exists(tables, course)
            check_stands_alone(tables, course)
        header = archive.Header(
            release=version("freebody"), made_at=timezone.now(), course=course, migrations=migrations
        )
        return archive.write(file, header, (_table(tables, label, course) for label in tables))


@contextmanager
def _snapshot() -> Iterator[None]:
    """A transaction that sees no later write, and holds none up."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    else:
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")  # `atomic` would take SQLite's one lock for writing
            try:
                yield
            finally:
                connection.rollback()


def _check_exists(tables: Tables, course: int) -> None:
    titles = dict(rows_of(tables, COURSE, None).order_by("pk").values_list("pk", "title"))
    if course not in titles:
        listed = "".join(f"\n  {pk}  {title}" for pk, title in titles.items())
        raise BackupError(f"There is no course {course}. The courses are:{listed or ' none'}")


def _table(tables: Tables, label: str, course: int | None) -> archive.Table:
    columns = columns_of(tables[label])
    rows = rows_of(tables, label, course).order_by("pk").values_list(*map(_as_stored, columns.values()))
    return archive.Table(label, list(columns), rows.iterator(CHUNK))


def _as_stored(field: Any) -> Any:
    """JSON stays the text that the database has, so that nothing in it can be reordered or rounded."""
    is_text = field.get_internal_type() == "TextField"
    return ExpressionWrapper(F(field.attname), TextField()) if is_text else field.attname
