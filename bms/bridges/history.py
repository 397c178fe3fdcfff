"""Who changed what on a bridge, from every model that keeps history and has a `bridge`."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from django.apps import apps
from django.utils.text import capfirst

from bms.bridges.models import Bridge

_BOOKKEEPING = {"id", "bridge_id", "version", "updated_at"}
_JSON_WRAPPERS = ("engineering.", "data.")
_VERBS = {"+": "added", "~": "changed", "-": "removed"}


@dataclass(frozen=True)
class FieldChange:
    field: str
    old: Any
    new: Any


@dataclass(frozen=True)
class Change:
    at: datetime.datetime
    user: str
    action: str
    record: str
    record_id: int
    label: str
    fields: list[FieldChange]


def changes_of(bridge: Bridge) -> list[Change]:
    """Newest first."""
    changes: list[Change] = []
    for model in apps.get_models():
        manager = getattr(model._meta, "simple_history_manager_attribute", None)
        if manager and (model is Bridge or hasattr(model, "bridge_id")):
            key = "id" if model is Bridge else "bridge_id"
            rows = getattr(model, manager).filter(**{key: bridge.pk}).select_related("history_user")
            for _, versions in groupby(rows.order_by("id", "history_id"), lambda row: row.id):
                changes.extend(_changes(capfirst(str(model._meta.verbose_name)), versions))
    return sorted(changes, key=lambda change: change.at, reverse=True)


def _changes(record: str, versions: Iterator[Any]) -> Iterator[Change]:
    before: dict[str, Any] | None = None
    for row in versions:
        columns = {field.attname: getattr(row, field.attname) for field in row.tracked_fields}
        after = dict(_leaves({k: v for k, v in columns.items() if k not in _BOOKKEEPING}, ""))
        fields = []
        if before is not None and row.history_type == "~":
            fields = [
                FieldChange(path, before.get(path), after.get(path))
                for path in before | after
                if before.get(path) != after.get(path)
            ]
        if fields or before is None or row.history_type != "~":
            label = next((str(after[k]) for k in ("name", "date", "title") if after.get(k)), "")
            user = str(row.history_user or "")
            verb = _VERBS[row.history_type]
            yield Change(row.history_date, user, verb, record, row.id, label, fields)
        before = after


def _leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            inner = f"{path}{key}."
            yield from _leaves(item, "" if inner in _JSON_WRAPPERS else inner)
    else:
        plain = value is None or isinstance(value, str | int | float)
        yield path.removesuffix("."), value if plain else str(value)
