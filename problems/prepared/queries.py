"""Reading rows by their ids."""

import inspect
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models import QuerySet
from django.db.models.query import ModelIterable, get_related_populators

from analysis.caching import cached_property
from problems.prepared.statements import executed

Row = TypeVar("Row")


class _Slot(models.Expression):
    """Stands for an id until the query is run."""

    output_field: Any = models.BigIntegerField()

    def __init__(self, place: int) -> None:
        super().__init__()
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return "%s", [self]


class Prepared(Generic[Row]):
    """Decorates a function from ids to a queryset of models, or of `values_list` tuples.

    The function is called once, with stand-ins that it may only filter by. Each call then gives the rows.
    """

    def __init__(self, write: Callable[..., QuerySet[Any, Row]]) -> None:
        self.write = write

    def __call__(self, *ids: int | str) -> list[Row]:
        return self._compiled.run(ids)

    def first(self, *ids: int | str) -> Row | None:
        return next(iter(self(*ids)), None)

    @cached_property
    def _compiled(self) -> "_Compiled":
        return _Compiled(self.write(*map(_Slot, range(len(inspect.signature(self.write).parameters)))))


class _Compiled:
    def __init__(self, queryset: Any) -> None:
        compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._parameters = compiler.as_sql()
        columns = [column for column, *_ in compiler.select]
        self._converters = compiler.get_converters(columns)
        self._model = queryset.model if queryset._iterable_class is ModelIterable else None
        if self._model:
            self._names = [columns[place].target.attname for place in compiler.klass_info["select_fields"]]
            plan = compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS
            self._related = get_related_populators(*plan)  # type: ignore[call-arg]  # the stubs are of Django 6

    def run(self, ids: tuple[int | str, ...]) -> list[Any]:
        connection = connections[DEFAULT_DB_ALIAS]
        parameters = [ids[p.place] if isinstance(p, _Slot) else p for p in self._parameters]
        with executed(connection, self._sql, parameters) as cursor:
            rows = [list(row) for row in cursor.fetchall()]
        for row in rows:
            for place, (converters, column) in self._converters.items():
                for convert in converters:
                    row[place] = convert(row[place], column, connection)
        return [self._built(row) for row in rows]

    def _built(self, row: list[Any]) -> Any:
        if not self._model:
            return tuple(row)
        instance = self._model.from_db(DEFAULT_DB_ALIAS, self._names, row[: len(self._names)])
        for related in self._related:
            related.populate(row, instance)
        return instance
