"""The database's triggers, which note in `ChangedBridge` each bridge that is written.

They are set up after migrating rather than by a migration: SQLite alters a table by copying it,
which loses them, and a restore must load its rows without them.
"""

from collections.abc import Iterator

from django.db import connection

from bms.bridges.models import ChangedBridge
from bms.bridges.snapshot.layouts import LAYOUTS

# More changes than this are not worth setting against a snapshot.
MOST_CHANGES = 5000
_MOST_AT_ONCE = 1000
_LOG = ChangedBridge._meta.db_table
_EVENTS = {"insert": "NEW", "update": "NEW", "delete": "OLD"}


def _triggers() -> Iterator[tuple[str, str, str, str]]:
    tables = connection.introspection.table_names()
    for model, layout in LAYOUTS.items():
        if (table := model._meta.db_table) in tables:
            for event in _EVENTS:
                yield f"note_{event}_{table}", table, event, layout.bridge


def remove() -> None:
    with connection.cursor() as cursor:
        for name, table, _, _ in _triggers():
            where = f" ON {table}" if connection.vendor == "postgresql" else ""
            cursor.execute(f"DROP TRIGGER IF EXISTS {name}{where}")


def install() -> None:
    remove()
    with connection.cursor() as cursor:
        for name, table, event, column in _triggers():
            start, row = f"CREATE TRIGGER {name} AFTER {event} ON {table}", _EVENTS[event]
            note = f"INSERT INTO {_LOG} (bridge_id)"
            if connection.vendor != "postgresql":
                cursor.execute(f"{start} BEGIN {note} VALUES ({row}.{column}); END")
                continue
            # Once for each statement, so that a batch of an import adds one row.
            cursor.execute(
                f"CREATE OR REPLACE FUNCTION note_{table}() RETURNS trigger LANGUAGE plpgsql AS $$ "
                f"BEGIN {note} SELECT DISTINCT CASE WHEN count(*) OVER () <= {_MOST_AT_ONCE} THEN "
                f"{column} END FROM (SELECT {column} FROM written LIMIT {_MOST_AT_ONCE + 1}) few; "
                "RETURN NULL; END $$"
            )
            cursor.execute(
                f"{start} REFERENCING {row} TABLE AS written "
                f"FOR EACH STATEMENT EXECUTE FUNCTION note_{table}()"
            )
