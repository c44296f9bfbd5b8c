"""Writing one row. No signal is sent, and the model's own `save` is not called."""

from functools import cache
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model

from problems.prepared.statements import executed


def insert(row: Model, unless_there: bool = False) -> None:
    """It gets its id, except where it is dropped because it would repeat a unique value."""
    connection = connections[DEFAULT_DB_ALIAS]
    returning = connection.vendor != "sqlite"  # which learnt RETURNING later than Django asks for
    sql = _insert(type(row), unless_there, returning)
    with executed(connection, sql, _values(row, connection, True)) as cursor:
        if returning:
            row.pk = next((pk for (pk,) in cursor.fetchall()), None)
        elif cursor.rowcount:
            row.pk = cursor.lastrowid
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


def update(row: Model) -> None:
    connection = connections[DEFAULT_DB_ALIAS]
    with executed(connection, _update(type(row)), [*_values(row, connection, False), row.pk]):
        pass


def add_one(row: Model, name: str, most: int) -> bool:
    """Raise a count in the database, unless it has reached `most` there or the row is gone."""
    with executed(connections[DEFAULT_DB_ALIAS], _add_one(type(row), name), [row.pk, most]) as cursor:
        return bool(cursor.rowcount)


def _values(row: Model, connection: Any, adding: bool) -> list[object]:
    return [field.get_db_prep_save(field.pre_save(row, adding), connection) for field in _fields(type(row))]


@cache
def _fields(model: type[Model]) -> list[Any]:
    return [field for field in model._meta.concrete_fields if not field.primary_key]


@cache
def _insert(model: type[Model], unless_there: bool, returning: bool) -> str:
    columns = [f'"{field.column}"' for field in _fields(model)]
    slots = ", ".join(["%s"] * len(columns))
    sql = f'INSERT INTO "{model._meta.db_table}" ({", ".join(columns)}) VALUES ({slots})'
    return sql + " ON CONFLICT DO NOTHING" * unless_there + ' RETURNING "id"' * returning


@cache
def _update(model: type[Model]) -> str:
    columns = ", ".join(f'"{field.column}" = %s' for field in _fields(model))
    return f'UPDATE "{model._meta.db_table}" SET {columns} WHERE "id" = %s'


@cache
def _add_one(model: type[Model], name: str) -> str:
    return f'UPDATE "{model._meta.db_table}" SET "{name}" = "{name}" + 1 WHERE "id" = %s AND "{name}" < %s'
