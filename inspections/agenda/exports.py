"""The agenda as a table and as a calendar."""

import datetime
import io
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlsplit

import icalendar
from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.urls import reverse
from django.utils import timezone

from bms.core.models import Conflict
from bms.core.tables import XLSX_TYPE, csv_chunks, write_xlsx
from inspections.agenda.models import Entry

FILE_TYPES = {"csv": "text/csv", "xlsx": XLSX_TYPE, "ics": "text/calendar"}
_MOST_EVENTS = 2000
_MOST_WORKBOOK_ROWS = 50_000
# Programs match these words of release 0.1.0, so tables keep them.
_KINDS_IN_TABLES = {"current": "Current inspection", "structural": "Structural assessment"}
_HEADER = (
    "Bridge number",
    "Name",
    "Organisation",
    "District",
    "Kind",
    "Due",
    "Status",
    "Overdue after",
    "Periodic date",
    "Latest by reliability",
    "Governed by",
    "Last inspected",
    "Assigned to",
)


def export(entries: QuerySet[Entry], file_type: str) -> HttpResponseBase:
    response: HttpResponseBase
    if file_type == "ics":
        response = calendar_response(entries, "Inspection agenda")
    elif file_type == "csv":
        chunks = csv_chunks(_HEADER, _rows(entries))
        response = StreamingHttpResponse(chunks, content_type="text/csv; charset=utf-8")
    else:
        if entries.count() > _MOST_WORKBOOK_ROWS:
            raise Conflict(f"A workbook takes {_MOST_WORKBOOK_ROWS:,} rows. Filter, or use CSV.")
        workbook = io.BytesIO()
        write_xlsx(workbook, {"Agenda": (_HEADER, _rows(entries))})
        response = HttpResponse(workbook.getvalue(), content_type=XLSX_TYPE)
    name = f"agenda-{timezone.localdate()}.{file_type}"
    response["Content-Disposition"] = f'attachment; filename="{name}"'
    return response


def _with_bridges(entries: QuerySet[Entry]) -> QuerySet[Entry]:
    own = [field.name for field in Entry._meta.fields]
    shown = ("reference", "name", "organisation", "district", "road", "latitude", "longitude")
    related = entries.select_related("bridge", "assignee")
    return related.only(*own, *(f"bridge__{name}" for name in shown))


def _rows(entries: QuerySet[Entry]) -> Iterator[tuple[Any, ...]]:
    for entry in _with_bridges(entries).iterator():
        bridge = entry.bridge
        yield (
            bridge.reference,
            bridge.name,
            bridge.organisation,
            bridge.district,
            _KINDS_IN_TABLES.get(entry.kind) or entry.get_kind_display(),
            entry.due,
            entry.status,
            entry.late_after,
            entry.periodic_date,
            entry.reliability_date,
            entry.governed_by,
            entry.last_inspected,
            str(entry.assignee or ""),
        )


def calendar_response(entries: QuerySet[Entry], name: str) -> HttpResponse:
    shown = list(_with_bridges(entries)[: _MOST_EVENTS + 1])
    if len(shown) > _MOST_EVENTS:
        name = f"{name} (the first {_MOST_EVENTS:,} only)"
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//concrete-bms//Agenda//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", _one_line(name))
    for entry in shown[:_MOST_EVENTS]:
        calendar.add_component(_event(entry))
    if not shown:
        calendar.add_component(_utc())
    response = HttpResponse(calendar.to_ical(), content_type="text/calendar; charset=utf-8")
    response["Cache-Control"] = "private, no-cache"
    return response


def _utc() -> icalendar.Timezone:
    """A calendar must hold a component (RFC 5545, 3.6), and this one shows as nothing."""
    rule, zone = icalendar.TimezoneStandard(), icalendar.Timezone()
    rule.add("dtstart", datetime.datetime(1970, 1, 1))
    rule.add("tzoffsetfrom", datetime.timedelta())
    rule.add("tzoffsetto", datetime.timedelta())
    zone.add("tzid", "UTC")
    zone.add_component(rule)
    return zone


def _event(entry: Entry) -> icalendar.Event:
    """Whole days, which stay on their date in every time zone."""
    bridge, event = entry.bridge, icalendar.Event()
    late = "Overdue: " if entry.status == "overdue" else ""
    facts = {
        "Periodic date": entry.periodic_date,
        "Latest that the reliability allows": entry.reliability_date,
        "Assigned to": entry.assignee,
    }
    lines = [_one_line(f"{label}: {value}") for label, value in facts.items() if value]
    event.add("uid", f"{entry.kind}-{bridge.pk}@{urlsplit(settings.SITE_URL).hostname}")
    event.add("dtstamp", timezone.now())
    event.add("dtstart", entry.due)
    event.add("dtend", entry.due + datetime.timedelta(days=1))
    event.add("transp", "TRANSPARENT")
    event.add("summary", _one_line(f"{late}{entry.get_kind_display()}, {bridge}"))
    event.add("description", "\n".join(lines))
    event.add("url", settings.SITE_URL + reverse("inspections:bridge", args=[bridge.pk]))
    if bridge.road:
        event.add("location", _one_line(bridge.road))
    if bridge.latitude is not None and bridge.longitude is not None:
        event.add("geo", (bridge.latitude, bridge.longitude))
    return event


def _one_line(text: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())
