"""What pages ask of a queryset of bridges, or of other rows that a snapshot keeps."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest

from bms.bridges.models import Bridge
from bms.bridges.snapshot.layouts import LAYOUTS
from bms.bridges.snapshot.matching import first_places, matches
from bms.bridges.snapshot.tables import NotHeld, Table, table_in
from bms.bridges.snapshot.taking import current
from bms.core import paging
from bms.core.bulk import among

T = TypeVar("T")
Rows = TypeVar("Rows", bound=QuerySet[Any, Any])


def split(rows: Rows, answer: Callable[[Table, np.ndarray], T]) -> tuple[T | None, Rows]:
    """The `answer` for those rows that the snapshot holds truly, and the rest of the rows.

    `answer` is given the table and which of its rows those are.
    """
    snapshot = current()
    if snapshot is None:
        return None, rows
    model: Any = rows.model
    table = table_in(snapshot.folder, model)
    try:
        chosen = matches(table, rows.query)
        if snapshot.changed:
            chosen = chosen & _unchanged(table, snapshot.changed)
        found = answer(table, chosen)
    except NotHeld:
        return None, rows
    key = LAYOUTS[model].bridge
    return found, rows.filter(among(key, snapshot.changed)) if snapshot.changed else rows.none()


def _unchanged(table: Table, changed: list[int]) -> np.ndarray:
    ids, order = table.worked_out(_by_bridge)
    ends = zip(ids.searchsorted(changed), ids.searchsorted(changed, "right"), strict=True)
    unchanged = np.ones(len(table), bool)
    for start, end in ends:
        unchanged[slice(start, end) if order is None else order[start:end]] = False
    return unchanged


def _by_bridge(table: Table) -> tuple[np.ndarray, np.ndarray | None]:
    ids = table[LAYOUTS[table.model].bridge]
    if table.model is Bridge:
        return ids, None
    order = np.argsort(ids, kind="stable")
    return ids[order], order


def count(rows: QuerySet[Any, Any]) -> int:
    held, rest = split(rows, lambda table, chosen: int(np.count_nonzero(chosen)))
    return (held or 0) + rest.count()


def counts(rows: QuerySet[Any, Any], parts: Mapping[str, Q]) -> dict[str, int]:
    """How many of the rows meet each condition."""

    def in_table(table: Table, chosen: np.ndarray) -> dict[str, int]:
        queries = {name: rows.model.objects.filter(q).query for name, q in parts.items()}
        return {n: int(np.count_nonzero(chosen & matches(table, q))) for n, q in queries.items()}

    held, rest = split(rows, in_table)
    if held and rest.query.is_empty():
        return held
    others = rest.aggregate(**{name: Count("pk", filter=q or None) for name, q in parts.items()})
    return {name: others[name] + (held[name] if held else 0) for name in parts}


def frequencies(rows: QuerySet[Any, Any], name: str, most: int) -> Counter[str]:
    """How often each value of a text column occurs. Of over `most`, rare ones may be left out."""

    def in_table(table: Table, chosen: np.ndarray) -> Counter[str]:
        column, labels = table[name], table.labels(name)
        if 2 * np.count_nonzero(chosen) > len(chosen):
            totals = table.totals(name) - np.bincount(column[~chosen], minlength=len(labels))
        else:
            totals = np.bincount(column[chosen], minlength=len(labels))
        codes = np.flatnonzero(totals)
        if len(codes) > most:
            codes = codes[np.argpartition(-totals[codes], most)[:most]]
        return Counter({labels[code]: int(totals[code]) for code in codes.tolist()})

    held, rest = split(rows, in_table)
    others = rest.values_list(name).annotate(often=Count("pk")).order_by("-often", name)[:most]
    return (held or Counter()) + Counter(dict(others))


def page_of(
    request: HttpRequest, rows: QuerySet[Any, Any], size: int = paging.PAGE_SIZE
) -> tuple[paging.Page, int]:
    """The page that is asked for, and the number of all the rows."""
    number = paging.page_number(request)
    start = (number - 1) * size

    def in_table(table: Table, chosen: np.ndarray) -> tuple[np.ndarray, int]:
        first = table["id"][first_places(table, rows.query, chosen, start + size + 1)]
        return first, int(np.count_nonzero(chosen))

    held, rest = split(rows, in_table)
    if held is None:
        return paging.page_of(request, rows, size), rows.count()
    # The database has the last word on these few, and puts the changed ones in their places.
    changed = list(rest.order_by().values_list("pk", flat=True))
    passed = max(start - len(changed), 0)  # These are on earlier pages, wherever the changed go.
    candidates = rows.filter(among("pk", held[0][passed:].tolist() + changed))
    found = list(candidates[start - passed : start - passed + size + 1])
    return paging.Page(found[:size], number, len(found) > size), held[1] + len(changed)
