"""A queryset's filters and order, applied to a snapshot. What is not known here is `NotHeld`."""

import datetime
import operator
from functools import reduce
from typing import Any

import numpy as np
from django.db import connection
from django.db.models import CharField, F, Lookup, OrderBy, Value
from django.db.models.expressions import Col
from django.db.models.functions import Upper
from django.db.models.sql import Query
from django.db.models.sql.where import WhereNode

from bms.bridges.models import Bridge
from bms.bridges.snapshot.layouts import LAYOUTS, SEARCHED
from bms.bridges.snapshot.tables import NotHeld, Table, as_number
from bms.bridges.snapshot.words import rows_with

_JOINS = {"AND": operator.and_, "OR": operator.or_}
_COMPARISONS = {"gt": operator.gt, "gte": operator.ge, "lt": operator.lt, "lte": operator.le}
_FEW = 12


def matches(table: Table, query: Query) -> np.ndarray:
    if query.is_sliced or query.distinct or query.combinator or query.group_by:
        raise NotHeld("The query is more than a filter.")
    return _passes(table, query.where)


def _passes(table: Table, node: Any) -> np.ndarray:
    if isinstance(node, WhereNode) and node.connector in _JOINS:
        parts = [_passes(table, child) for child in node.children] or [np.ones(len(table), bool)]
        found = reduce(_JOINS[node.connector], parts)
        return ~found if node.negated else found  # Django adds the tests for NULL that this needs.
    if not (isinstance(node, Lookup) and isinstance(node.lhs, Col)):
        raise NotHeld(node)
    field = node.lhs.target
    if field.model is table.model:
        return _test(table, field, node.lookup_name, node.rhs)
    if field.model is Bridge:
        return _test(table.beside(Bridge), field, node.lookup_name, node.rhs)[table.bridge_rows]
    raise NotHeld(field)


def _test(table: Table, field: Any, test: str | None, wanted: Any) -> np.ndarray:
    name = field.attname
    if name == SEARCHED:
        return _search(table, test, wanted)
    if isinstance(wanted, Query):
        selected = [getattr(each, "target", None) for each in wanted.select]
        if (test, name, selected) != ("in", LAYOUTS[table.model].bridge, [Bridge._meta.pk]):
            raise NotHeld(wanted)
        return matches(table.beside(Bridge), wanted)[table.bridge_rows]
    column, is_text = table[name], isinstance(field, CharField)
    if test == "isnull":
        return np.isnan(column) == wanted
    values = list(wanted) if isinstance(wanted, list | tuple | set) else [wanted]
    if not all(isinstance(each, str | int | float | datetime.date) for each in values):
        raise NotHeld(wanted)
    values = [table.code(name, each) if is_text else as_number(each) for each in values]
    if test in ("exact", "in"):
        if len(values) > _FEW:
            return np.isin(column, values)
        return reduce(operator.or_, (column == each for each in values), np.zeros(len(table), bool))
    if test == "range" and not is_text:
        return (column >= values[0]) & (column <= values[1])
    if test in _COMPARISONS and not is_text:
        return _COMPARISONS[test](column, values[0])
    raise NotHeld(test)


def _search(table: Table, test: str | None, wanted: Any) -> np.ndarray:
    """The two forms that `BridgeFilter` gives a search. Only ASCII has one upper case for all."""
    if test == "contains" and isinstance(wanted, Upper):
        (inner,) = wanted.get_source_expressions()
        word = inner.value if isinstance(inner, Value) else None
    else:
        word = wanted if test == "icontains" and connection.vendor == "sqlite" else None
    if not (isinstance(word, str) and word.isascii() and word.split() == [word]):
        raise NotHeld(wanted)
    return rows_with(word.upper().encode(), table.__getitem__, len(table))


def first_places(table: Table, query: Query, chosen: np.ndarray, most: int) -> np.ndarray:
    """The first of the `chosen` rows, in an order by one column and then by id."""
    column, descending = _order(table, query)
    places = np.flatnonzero(chosen)
    keys = column if len(places) == len(column) else column[places]
    if len(places) <= most:
        return places[np.argsort(_rising(keys, descending), kind="stable")]
    # The last of the first in a sample is a limit that leaves few rows to sort.
    sample = np.sort(_rising(keys[:: max(len(keys) // (100 * most), 1)], descending))
    limit = -sample[most - 1] if descending else sample[most - 1]
    if np.isnan(limit):
        level = np.isnan(keys)
        before = ~level
    else:
        limit = limit.astype(keys.dtype)
        before, level = keys > limit if descending else keys < limit, keys == limit
    near = np.r_[np.flatnonzero(before), np.flatnonzero(level)[:most]]
    return places[near[np.argsort(_rising(keys[near], descending), kind="stable")[:most]]]


def _rising(keys: np.ndarray, descending: bool) -> np.ndarray:
    return keys.astype(float) * (-1 if descending else 1)


def _order(table: Table, query: Query) -> tuple[np.ndarray, bool]:
    order: Any = query.order_by or table.model._meta.ordering or ()
    if list(order[1:]) != ["pk"] or not query.standard_ordering:
        raise NotHeld(order)
    key = order[0]
    if isinstance(key, str):
        key = OrderBy(F(key.removeprefix("-")), descending=key.startswith("-"))
    if not (isinstance(key, OrderBy) and isinstance(key.expression, F)):
        raise NotHeld(key)
    name, _, further = key.expression.name.partition("__")  # type: ignore[attr-defined]
    field: Any = table.model._meta.get_field(name)
    if field.null and not key.nulls_last:
        raise NotHeld("Databases differ in where they put NULL.")
    if not further:
        return _sortable(table, field), key.descending
    if field.related_model is Bridge:
        column = _sortable(table.beside(Bridge), Bridge._meta.get_field(further))
        return column[table.bridge_rows], key.descending
    return _in_order_of(table[field.attname], field.related_model, further), key.descending


def _sortable(table: Table, field: Any) -> np.ndarray:
    is_text = isinstance(field, CharField)
    if field.is_relation or (is_text and field.name not in LAYOUTS[table.model].sorted_text):
        raise NotHeld(field)
    return table[field.attname]


def _in_order_of(keys: np.ndarray, model: Any, name: str) -> np.ndarray:
    """For keys of a small table, such as the users, whose order is asked for each time."""
    if not model._meta.get_field(name).unique:
        raise NotHeld(name)
    ids = np.array(model.objects.order_by(name).values_list("pk", flat=True), int)
    places, given = np.full(len(keys), np.nan), np.flatnonzero(~np.isnan(keys))
    by_id = np.argsort(ids)
    places[given] = by_id[np.searchsorted(ids[by_id], keys[given]).clip(max=len(ids) - 1)]
    return places
