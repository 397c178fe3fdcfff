from collections.abc import Iterable
from typing import Any

import django_filters as filters
from django import forms
from django.db.models import Q, QuerySet
from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from bms.core.access import UserRequest
from bms.core.filters import Choosing, IdFilter
from bms.core.models import Role
from bms.core.owner_settings import CURRENCY
from bms.core.paging import page_of
from bms.core.sorting import Sorting
from bms.core.tables import XLSX_TYPE, csv_chunks, xlsx_bytes
from inspections.models import Item
from repair.maintenance import MaintenanceLine, costed, maintenance_items, totals_of

_YES_OR_NO = forms.Select(choices=(("", "Any"), ("true", "Yes"), ("false", "No")))
_COLUMNS = {
    "points": "-points",
    "bridge": "bridge__reference",
    "since": "first_seen",
    "by": "act_by",
}


class MaintenanceFilter(filters.FilterSet):
    search = filters.CharFilter(method="_search", label="Bridge number or name")
    bridge = IdFilter("bridge_id", widget=forms.HiddenInput)
    district = filters.CharFilter("bridge__district", "iexact", label="District")
    late = filters.BooleanFilter(method="_late", label="Past its date", widget=_YES_OR_NO)

    def _search(self, items: QuerySet[Item], _: str, text: str) -> QuerySet[Item]:
        return items.filter(Q(bridge__reference__icontains=text) | Q(bridge__name__icontains=text))

    def _late(self, items: QuerySet[Item], _: str, late: bool) -> QuerySet[Item]:
        past = Q(act_by__lt=timezone.localdate())
        return items.filter(past) if late else items.exclude(past)


@require_safe
def maintenance_list(request: UserRequest) -> HttpResponse:
    items = maintenance_items(request.user)
    found = MaintenanceFilter(request.GET, items)
    districts = items.order_by().values_list("bridge__district", flat=True).distinct()
    found.form.fields["district"].widget = Choosing(districts)
    sorting = Sorting.of(request, _COLUMNS, "-points")
    # The list's own order also puts the critical first.
    page = page_of(request, found.qs if sorting.is_default else sorting.apply(found.qs))
    context = {
        "filters": found,
        "page": page,
        "sorting": sorting,
        "lines": list(costed(page)),
        "totals": totals_of(costed(found.qs.iterator())),
        "may_edit": request.user.has_role(Role.ENGINEER),
    }
    return render(request, "repair/maintenance.html", context)


@require_safe
def export(request: UserRequest, kind: str) -> HttpResponseBase:
    items = MaintenanceFilter(request.GET, maintenance_items(request.user)).qs
    header, rows = _table(costed(items.iterator()))
    headers = {"Content-Disposition": f'attachment; filename="maintenance.{kind}"'}
    if kind == "xlsx":
        return HttpResponse(xlsx_bytes(header, rows, "Maintenance"), XLSX_TYPE, headers=headers)
    return StreamingHttpResponse(
        csv_chunks(header, rows), "text/csv; charset=utf-8", headers=headers
    )


def _table(lines: Iterable[MaintenanceLine]) -> tuple[list[str], Iterable[list[Any]]]:
    header = [
        *("Bridge", "Name", "Defect code", "Defect", "Where", "Points", "First seen", "Repeated"),
        *("Act by", "Extent", "Unit", "Technique code", "Technique"),
        *(f"Cost ({CURRENCY.read().code})", "Placeholder price"),
    ]

    def row(line: MaintenanceLine) -> list[Any]:
        item, finding = line.item, line.finding
        technique = line.remedy.technique if line.remedy else None
        return [
            *(item.bridge.reference, item.bridge.name, item.defect, item.name, item.place),
            *(item.points, item.first_seen, item.repeats, item.act_by),
            *(finding.extent, finding.extent_unit),
            *((technique.code, technique.name) if technique else (None, None)),
            *(line.cost, technique.price_is_placeholder if technique else None),
        ]

    return header, map(row, lines)
