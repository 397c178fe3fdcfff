"""Writing many rows at once, far faster than model instances allow. No signals, no history.

Values are plain: text, numbers, booleans, dates, and lists or dicts for JSON columns.
"""

import csv
import gc
import io
import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

from django.db import connection, models, transaction

Row = Sequence[Any]


def insert_rows(
    model: type[models.Model],
    names: Sequence[str],
    rows: Sequence[Row],
    same: Mapping[str, Any] | None = None,
) -> None:
    """Insert rows with values for `names`. Other fields get `same`, or else their default."""
    if not rows:
        return
    fields, same = _fields(model, names), same or {}
    others = [
        field
        for field in model._meta.concrete_fields
        if field not in fields
        and not (field.generated or isinstance(field, models.AutoField))
        and (field.name in same or not field.null or field.has_default())
    ]
    constant = [same[field.name] if field.name in same else field.get_default() for field in others]
    tail = _adapted(others, [constant])[0]
    values = [row + tail for row in _adapted(fields, rows)]
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            _copy(cursor, _table(model), fields + others, values)
        else:
            places = ", ".join(["%s"] * len(values[0]))
            columns = _columns(fields + others)
            cursor.executemany(f"INSERT INTO {_table(model)} ({columns}) VALUES ({places})", values)


def update_rows(model: type[models.Model], names: Sequence[str], rows: Sequence[Row]) -> None:
    """Set `names` in existing rows. Each row begins with its primary key."""
    if not rows:
        return
    fields = _fields(model, [model._meta.pk.name, *names])
    key, *columns = (connection.ops.quote_name(field.column) for field in fields)
    table, values = _table(model), _adapted(fields, rows)
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                f"CREATE TEMPORARY TABLE changes AS SELECT {_columns(fields)} FROM {table} LIMIT 0"
            )
            _copy(cursor, "changes", fields, values)
            settings = ", ".join(f"{column} = changes.{column}" for column in columns)
            # The list of keys keeps the planner from reading the whole table for a small batch.
            cursor.execute(
                f"UPDATE {table} SET {settings} FROM changes WHERE {table}.{key} = changes.{key} "
                f"AND {table}.{key} = ANY(ARRAY(SELECT {key} FROM changes))"
            )
            cursor.execute("DROP TABLE changes")
        else:
            settings = ", ".join(f"{column} = %s" for column in columns)
            cursor.executemany(
                f"UPDATE {table} SET {settings} WHERE {key} = %s",
                [(*row[1:], row[0]) for row in values],
            )


@contextmanager
def collecting_rarely() -> Iterator[None]:
    """Python's search for cycles took a quarter of an import, whose many small rows have none."""
    usual = gc.get_threshold()
    gc.set_threshold(500_000, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def take_turns(name: str) -> None:
    """Wait until no other transaction is past this point. SQLite's writers always take turns."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(hashtext(%s))", [name])


def analyse(*changed: type[models.Model]) -> None:
    """Tell the query planner that these tables have grown, without waiting for it to notice."""
    with connection.cursor() as cursor:
        for model in changed:
            cursor.execute(f"ANALYZE {_table(model)}")


def _fields(model: type[models.Model], names: Sequence[str]) -> list[Any]:
    return [model._meta.get_field(name) for name in names]


def _table(model: type[models.Model]) -> str:
    return connection.ops.quote_name(model._meta.db_table)


def _columns(fields: Sequence[Any]) -> str:
    return ", ".join(connection.ops.quote_name(field.column) for field in fields)


def _adapter(field: Any) -> Callable[[Any], Any] | None:
    if isinstance(field, models.JSONField):
        return json.dumps
    if isinstance(field, models.DateTimeField):
        return cache(lambda moment: str(connection.ops.adapt_datetimefield_value(moment)))
    return cache(str) if isinstance(field, models.DateField) else None


def _adapted(fields: Sequence[Any], rows: Sequence[Row]) -> list[tuple[Any, ...]]:
    adapters = [(index, adapt) for index, field in enumerate(fields) if (adapt := _adapter(field))]
    if not adapters:
        return list(map(tuple, rows))
    columns: list[Row] = list(zip(*rows, strict=True))
    for index, adapt in adapters:
        columns[index] = [None if value is None else adapt(value) for value in columns[index]]
    return list(zip(*columns, strict=True))


def _copy(cursor: Any, table: str, fields: Sequence[Any], rows: Sequence[Row]) -> None:
    buffer = io.StringIO()
    csv.writer(buffer).writerows(rows)
    buffer.seek(0)
    required = _columns([field for field in fields if not field.null])
    command = (
        f"COPY {table} ({_columns(fields)}) FROM STDIN (FORMAT csv, FORCE_NOT_NULL ({required}))"
    )
    with connection.wrap_database_errors:
        cursor.copy_expert(command, buffer, 1 << 20)
