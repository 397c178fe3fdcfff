"""Who changed what on a bridge, from every model that keeps history and has a `bridge`."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any, get_type_hints

from django.apps import apps
from django.utils.text import capfirst

from bms.bridges.models import Bridge
from bms.core.forms.customary import shape_in
from bms.core.forms.posted import as_shown
from bms.core.forms.shapes import Shape
from bms.core.units import counterpart

_BOOKKEEPING = {"id", "bridge_id", "version", "updated_at"}
_JSON_WRAPPERS = ("engineering.", "data.")
_COLUMN_UNITS = dict.fromkeys(("length", "width", "max_span", "clearance"), "m")
_COLUMN_UNITS |= {"detour": "km", "deck_area": "m²", "load_rating": "t"}
_VERBS = {"+": "added", "~": "changed", "-": "removed"}


@dataclass(frozen=True)
class FieldChange:
    field: str
    old: Any
    new: Any


@dataclass(frozen=True)
class _Version:
    """A record as it once was, to tell the units of its fields."""

    model: Any
    columns: dict[str, Any]

    def in_words(self, path: str, value: Any, system: str) -> Any:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return value
        shape = self._shape(path, system)
        if shape is None or not (shape.unit or shape.size != 1) or "money" in shape.unit:
            return value
        text = as_shown(shape, value)
        return f"{text} {shape.unit}" if text[-1].isdigit() and text[0] != "#" else text

    def _shape(self, path: str, system: str) -> Shape | None:
        if self.model is Bridge and path in _COLUMN_UNITS:
            name, size = counterpart(_COLUMN_UNITS[path], system)
            return Shape("number", unit=name, size=size)
        spec = getattr(self.model, "spec", None)
        if not isinstance(spec, property):
            return None
        shape = shape_in(get_type_hints(spec.fget, include_extras=True)["return"], system)
        found = shape.at(path, self.columns.get("data") or self.columns.get("engineering"))
        return found[0] if found else None


@dataclass(frozen=True)
class Change:
    at: datetime.datetime
    user: str
    action: str
    record: str
    record_id: int
    label: str
    fields: list[FieldChange]
    versions: tuple[_Version, _Version]

    def fields_in(self, system: str) -> list[FieldChange]:
        """For reading, with their units."""
        before, after = self.versions
        return [
            FieldChange(
                each.field,
                before.in_words(each.field, each.old, system),
                after.in_words(each.field, each.new, system),
            )
            for each in self.fields
        ]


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
    earlier = None
    for row in versions:
        columns = {field.attname: getattr(row, field.attname) for field in row.tracked_fields}
        after = dict(_leaves({k: v for k, v in columns.items() if k not in _BOOKKEEPING}, ""))
        fields, version = [], _Version(row.instance_type, columns)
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
            yield Change(
                row.history_date,
                user,
                verb,
                record,
                row.id,
                label,
                fields,
                (earlier or version, version),
            )
        before, earlier = after, version


def _leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            inner = f"{path}{key}."
            yield from _leaves(item, "" if inner in _JSON_WRAPPERS else inner)
    else:
        plain = value is None or isinstance(value, str | int | float)
        yield path.removesuffix("."), value if plain else str(value)
