"""A model's columns as files of arrays, in the order of its ids.

Numbers are floats with NaN for none, dates their ordinals, and text the place of each value in
a list of labels. Processes map the files into memory, and so share them.
"""

import datetime
import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from django.db import models

from bms.bridges.models import Bridge
from bms.bridges.snapshot.layouts import LAYOUTS, SEARCHED
from bms.bridges.snapshot.words import WordGatherer

T = TypeVar("T")
_CHUNK = 10_000


class NotHeld(Exception):
    """The snapshot cannot answer this. The database can."""


def as_number(value: Any) -> Any:
    return value.toordinal() if isinstance(value, datetime.date) else value


class Table:
    def __init__(self, folder: Path, model: type[models.Model]) -> None:
        self.folder, self.model = folder, model
        self._kept: dict[Any, Any] = {}

    def __len__(self) -> int:
        return len(self["id"])

    def __getitem__(self, name: str) -> np.ndarray:
        return self._read(f"{name}.npy", lambda path: np.asarray(np.load(path, mmap_mode="r")))

    def labels(self, name: str) -> list[str]:
        return self._read(f"{name}.json", lambda path: json.loads(path.read_bytes()))

    def code(self, name: str, label: str) -> int:
        """One that no row has, if none has the label."""
        codes = self._once(("codes", name), lambda: dict(zip(self.labels(name), count())))
        return codes.get(label, len(codes))

    def totals(self, name: str) -> np.ndarray:
        """How many rows have each label."""
        size = len(self.labels(name))
        return self._once(("totals", name), lambda: np.bincount(self[name], minlength=size))

    def beside(self, model: type[models.Model]) -> "Table":
        return table_in(self.folder, model)

    def worked_out(self, function: Callable[["Table"], T]) -> T:
        """What follows from the table, which each process works out once."""
        return self._once(function, lambda: function(self))

    @cached_property
    def bridge_rows(self) -> np.ndarray:
        """The place of each row's bridge. It is wrong only for one that counts as changed."""
        ids = self.beside(Bridge)["id"]
        return np.searchsorted(ids, self[LAYOUTS[self.model].bridge]).clip(max=len(ids) - 1)

    def _once(self, key: Any, make: Callable[[], Any]) -> Any:
        if key not in self._kept:
            self._kept[key] = make()
        return self._kept[key]

    def _read(self, name: str, read: Callable[[Path], Any]) -> Any:
        try:
            return self._once(name, lambda: read(_path(self.folder, self.model, name)))
        except (OSError, ValueError, EOFError) as error:
            raise NotHeld(name) from error


@lru_cache(maxsize=4)
def table_in(folder: Path, model: type[models.Model]) -> Table:
    return Table(folder, model)


def _path(folder: Path, model: type[models.Model], name: str) -> Path:
    return folder / f"{model._meta.db_table}.{name}"


class _Gatherer:
    """One column, on its way from the database."""

    def __init__(self, field: Any) -> None:
        self.field, self.parts = field, [np.empty(0, bool)]
        self.is_text = isinstance(field, models.CharField)
        self.codes: defaultdict[str, int] = defaultdict(count().__next__)

    def add(self, values: Sequence[Any]) -> None:
        if self.is_text:
            part = np.fromiter(map(self.codes.__getitem__, values), "i4")
        elif isinstance(self.field, models.DateField):
            part = np.array([day and day.toordinal() for day in values], "f4")
        elif isinstance(self.field, models.SmallIntegerField):
            part = np.array(values, "f4")
        elif isinstance(self.field, models.BooleanField):
            part = np.array(values, bool)
        else:
            is_id = self.field.primary_key or (self.field.is_relation and not self.field.null)
            part = np.array(values, "i8" if is_id else "f8")
        self.parts.append(part)

    def save(self, folder: Path, in_order: bool) -> None:
        model, name, column = self.field.model, self.field.attname, np.concatenate(self.parts)
        if self.is_text:
            labels = list(self.codes)
            if in_order and labels:  # The database's own, which follows its language.
                stored = model.objects.order_by(name).values_list(name, flat=True).distinct()
                labels = list(dict.fromkeys([*stored, *labels]))
                places = dict(zip(labels, count()))
                column = np.fromiter(map(places.__getitem__, self.codes), "i4")[column]
            column = column.astype(np.min_scalar_type(len(labels)))
            _path(folder, model, f"{name}.json").write_text(json.dumps(labels))
        np.save(_path(folder, model, f"{name}.npy"), column)


def write_table(folder: Path, model: Any) -> None:
    """It reads in short queries, which keep no writer waiting."""
    layout = LAYOUTS[model]
    columns = [_Gatherer(model._meta.get_field(name)) for name in layout.fields]
    words, last = WordGatherer(), 0
    searched = [SEARCHED] if model is Bridge else []
    rows = model.objects.order_by("pk").values_list(*layout.fields, *searched)
    while chunk := list(rows.filter(pk__gt=last)[:_CHUNK]):
        values = list(zip(*chunk, strict=True))
        for column, own in zip(columns, values, strict=False):
            column.add(own)
        if searched:
            words.add(values[-1])
        last = values[layout.fields.index("id")][-1]
    while columns:  # Each gives its memory back as it goes.
        column = columns.pop()
        column.save(folder, column.field.attname in layout.sorted_text)
    for name, array in words.arrays().items() if searched else ():
        np.save(_path(folder, model, f"{name}.npy"), array)
