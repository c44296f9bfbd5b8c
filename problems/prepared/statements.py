"""Running a statement whose text comes again and again."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction


@contextmanager
def executed(connection: Any, sql: str, parameters: Sequence[object]) -> Iterator[Any]:
    """Django's cursor, with the result."""
    # A pooler that cannot keep cursors may not keep statements either.
    pooled = connection.settings_dict.get("DISABLE_SERVER_SIDE_CURSORS")
    with transaction.mark_for_rollback_on_error(connection.alias):
        if connection.Database.__name__ == "psycopg" and not pooled:
            yield _planned_once(connection, sql, parameters)
        else:
            with connection.cursor() as cursor:
                cursor.execute(sql, parameters)
                yield cursor


def _planned_once(connection: Any, sql: str, parameters: Sequence[object]) -> Any:
    connection.close_if_health_check_failed()
    connection.ensure_connection()
    own = connection.connection
    # Django's cursor writes the values into the text. This one does not, and remembers the columns' types.
    kept = vars(own).setdefault("_kept_cursors", {})
    if sql not in kept:
        with connection.wrap_database_errors:
            kept[sql] = connection.Database.Cursor(own)
    cursor = connection._prepare_cursor(kept[sql])
    # For this statement alone: left on, psycopg would keep the text of the last hundred, however long.
    before, own.prepare_threshold = own.prepare_threshold, 0
    try:
        cursor.execute(sql, parameters)
    finally:
        own.prepare_threshold = before
    return cursor
