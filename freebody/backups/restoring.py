"""Restoring a backup: make its tables as they were, fill them, and then migrate to this release."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

from django.apps import apps
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from freebody.backups import archive
from freebody.backups.contents import Tables, columns_of, tables_at, tables_of
from freebody.backups.errors import BackupError

BATCH = 500


def restore(file: IO[bytes]) -> dict[str, int]:
    """Returns the number of rows of each table. After a BackupError the database is as it was."""
    reader = archive.Reader(file)
    tables = tables_at(reader.header.migrations, "backup")
    with _all_or_nothing():
        _clear()
        _migrate_to(reader.header.migrations)
        try:
            _fill(tables, reader)
        except (DataError, IntegrityError) as error:
            raise BackupError(f"The database refuses the backup's rows: {error}") from error
    call_command("migrate", verbosity=0, interactive=False)
    if connection.vendor == "postgresql":
        _run(*(f"ANALYZE {_quoted(model._meta.db_table)}" for model in tables_of(apps).values()))
    return reader.counts


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    """SQLite can change tables in a transaction only if its checks were turned off before that began."""
    connection.disable_constraint_checking()
    try:
        with transaction.atomic():
            yield
    finally:
        connection.enable_constraint_checking()


def _clear() -> None:
    """Drop the empty tables that starting the site leaves, since the backup may need earlier ones."""
    present = connection.introspection.table_names()
    models: list[type[Model]] = [*apps.get_models(include_auto_created=True), MigrationRecorder.Migration]
    if foreign := sorted(set(present) - {model._meta.db_table for model in models}):
        raise _not_empty(f"it has the table {foreign[0]}, which this Freebody does not know")
    kept = [model for model in tables_of(apps).values() if model._meta.db_table in present]
    _check_unused(kept)  # first with no lock, so that a site in use is not held up
    if kept and connection.vendor == "postgresql":
        _run(f"LOCK TABLE {', '.join(_quoted(model._meta.db_table) for model in kept)}")
        _check_unused(kept)
    _run(*(connection.SchemaEditorClass.sql_delete_table % {"table": _quoted(name)} for name in present))


def _check_unused(models: list[type[Model]]) -> None:
    held = [
        f"{count:,} {model._meta.verbose_name if count == 1 else model._meta.verbose_name_plural}"
        for model in models
        if (count := model._base_manager.count())
    ]
    if held:
        raise _not_empty(f"it holds {', '.join(held[:3])}{' and more' if held[3:] else ''}")


def _not_empty(why: str) -> BackupError:
    return BackupError(
        f"The database {connection.settings_dict['NAME']} is not empty: {why}. A backup keeps its ids, so it "
        "cannot be added to other data. Set FREEBODY_DATA to a new folder, or DATABASE_URL to a new database."
    )


def _migrate_to(migrations: list[archive.Key]) -> None:
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    in_order = dict.fromkeys(key for target in migrations for key in graph.forwards_plan(target))
    executor.migrate(migrations, [(graph.nodes[key], False) for key in in_order])


def _fill(tables: Tables, reader: archive.Reader) -> None:
    if connection.vendor == "postgresql":
        _run("SET CONSTRAINTS ALL DEFERRED")  # a migration that adds a foreign key leaves it immediate
    for table in reader.tables():
        if table.label not in tables or sorted(map(str, table.columns)) != sorted(
            columns_of(tables[table.label])
        ):
            raise archive.Damaged(f"the table {table.label} does not fit its migrations")
        _insert(tables[table.label], table)
    if missing := sorted(set(tables) - set(reader.counts)):
        raise archive.Damaged(f"it lacks the table {missing[0]}")
    connection.check_constraints()
    _run(*connection.ops.sequence_reset_sql(no_style(), list(tables.values())))


def _insert(model: type[Model], table: archive.Table) -> None:
    """In SQL, since saving a model would stamp its times anew."""
    database, fields = connections["default"], [columns_of(model)[name] for name in table.columns]
    names, marks = ", ".join(_quoted(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    rows = (_prepared(row, fields, database) for row in table.rows)
    with database.cursor() as cursor:
        while batch := list(islice(rows, BATCH)):
            cursor.executemany(
                f"INSERT INTO {_quoted(model._meta.db_table)} ({names}) VALUES ({marks})", batch
            )


def _prepared(row: list[Any], fields: list[Any], database: Any) -> list[Any]:
    values = []
    for field, value in zip(fields, row, strict=True):
        if isinstance(value, str) and field.get_internal_type() in ("TextField", "CharField"):
            if database.vendor == "postgresql":
                _check_postgres_takes(value, field, row[0])
            values.append(value)
            continue
        try:
            values.append(field.get_db_prep_save(field.to_python(value), database))
        except (ValidationError, TypeError, ValueError) as error:
            raise archive.Damaged(f"{field} of row {row[0]} cannot be read") from error
    return values


def _check_postgres_takes(text: str, field: Any, row_id: int) -> None:
    """SQLite takes any text. PostgreSQL's own refusal would not say where it is."""
    if "\0" in text:
        fault = "has a NUL character"
    elif field.get_internal_type() == "CharField" and len(text) > (field.max_length or len(text)):
        fault = f"is over {field.max_length} characters long"
    else:
        return
    raise BackupError(
        f"PostgreSQL cannot store {field} of row {row_id}, which {fault}. Mend it, and back up again."
    )


def _quoted(name: str) -> str:
    return connection.ops.quote_name(name)


def _run(*statements: str) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
