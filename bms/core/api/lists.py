"""Paging, filtering and ordering of lists."""

from typing import Any

from django_filters import rest_framework as filters
from rest_framework.filters import OrderingFilter
from rest_framework.pagination import PageNumberPagination


class Pagination(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000


class StableOrdering(OrderingFilter):
    """Ties are broken by id, so that no row is on two pages."""

    def get_ordering(self, request: Any, queryset: Any, view: Any) -> list[str]:
        return [*(super().get_ordering(request, queryset, view) or ()), "pk"]


class ChangeFilter(filters.FilterSet):
    """For other systems that keep a copy of `Versioned` records."""

    updated_since = filters.IsoDateTimeFilter("updated_at", "gte")
    after_id = filters.NumberFilter(
        "pk", "gt", help_text="Pages safely while rows are added: pass the last id seen."
    )


FILTER_AND_ORDER = (filters.DjangoFilterBackend, StableOrdering)
