"""Ordering a list by the column that its address names, as `?sort=built` or `?sort=-built`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from django.db.models import F, QuerySet
from django.http import HttpRequest

Rows = TypeVar("Rows", bound=QuerySet[Any, Any])


@dataclass(frozen=True)
class Sorting:
    """`columns` gives each column's field, with a minus where a first click puts the largest first.

    A page passes it to its template as `sorting`, for the tag `sort_heading`.
    """

    columns: Mapping[str, str]
    column: str
    descending: bool
    is_default: bool

    @classmethod
    def of(cls, request: HttpRequest, columns: Mapping[str, str], default: str) -> "Sorting":
        asked = request.GET.get("sort", "")
        chosen = asked if asked.removeprefix("-") in columns else default
        return cls(columns, chosen.removeprefix("-"), chosen.startswith("-"), chosen == default)

    def apply(self, rows: Rows) -> Rows:
        """Rows without a value come last either way, and equal ones keep their place."""
        name = self.columns[self.column].removeprefix("-")
        # Said only where needed, since it keeps an index from serving the order.
        last = True if "__" in name or rows.model._meta.get_field(name).null else None
        order = F(name).desc if self.descending else F(name).asc
        return rows.order_by(order(nulls_last=last), "pk")

    def after_click(self, column: str) -> str:
        if column == self.column:
            return column if self.descending else f"-{column}"
        return f"-{column}" if self.columns[column].startswith("-") else column
