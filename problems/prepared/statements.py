"""Running a statement whose text comes again and again."""

import math
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction

_JUST_NOW = 2  # seconds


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
    if not connection.health_check_done and _is_surely_open(connection.connection):
        connection.health_check_done = True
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
    own._last_used = time.monotonic()
    return cursor


def _is_surely_open(own: Any) -> bool:
    """It answered just now, and the server has not hung up since. That saves asking the server."""
    if time.monotonic() - getattr(own, "_last_used", -math.inf) > _JUST_NOW:
        return False
    try:
        for _ in range(2):  # a parting message, and then the end of the stream
            own.pgconn.consume_input()
    except own.OperationalError:
        return False
    return not own.closed
