"""Working out the agenda's entries, for one bridge or a whole network."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.core.bulk import insert_rows, update_rows
from inspections.agenda.models import Entry, Limits
from inspections.agenda.regimes import REGIMES
from inspections.models import Inspection, Status
from inspections.specs.regimes import RATING_COLUMNS, Regime, Visit, periodic_dues

_BATCH = 4000
_NO_LIMITS = (None, None)


class _Dates(NamedTuple):
    due: datetime.date
    late_after: datetime.date
    periodic_date: datetime.date | None
    reliability_date: datetime.date | None
    last_inspected: datetime.date | None


class _Stored(NamedTuple):
    pk: int
    assignee_id: int | None
    dates: _Dates


def refresh_agenda(bridges: QuerySet[Bridge]) -> None:
    """Bring these bridges' entries up to date, writing only those that differ."""
    ids = list(bridges.order_by("pk").values_list("pk", flat=True))
    for first in range(0, len(ids), _BATCH):
        with transaction.atomic():
            _refresh(ids[first : first + _BATCH])


def _refresh(ids: Sequence[int]) -> None:
    # A range is much cheaper to send than a list, and imported bridges are numbered in a row.
    unbroken = ids[-1] - ids[0] < len(ids)
    lookup, value = ("range", (ids[0], ids[-1])) if unbroken else ("in", ids)
    rows = Bridge.objects.filter(**{f"pk__{lookup}": value}).select_for_update(no_key=True)
    columns = ("pk", "archived", "built", "inspection_regime", "inspection_interval")
    bridges = list(rows.order_by("pk").values_list(*columns))
    theirs = {f"bridge__id__{lookup}": value}
    visits, stored = _visits(theirs), _stored(theirs)
    limits = {
        pk: (latest, structural)
        for pk, latest, structural in Limits.objects.filter(**theirs).values_list(
            "bridge_id", "latest_inspection", "structural_by"
        )
    }
    regimes, today = REGIMES.read(), timezone.localdate()
    regime_for = cache(regimes.regime)

    @cache  # Inventories date inspections by the month, so many bridges have the same past.
    def entries_for(
        code: str, interval: int | None, past: tuple[Visit, ...], start: datetime.date, limit: Any
    ) -> dict[str, _Dates]:
        return dict(_entries(regime_for(code, interval), past, start, *limit))

    added, changed, obsolete = [], [], []
    for pk, archived, built, code, interval in bridges:
        before = stored.get(pk, {})
        past = tuple(visit for visit in visits.get(pk, ()) if visit.date.year >= (built or 0))
        start, limit = _first_due(before, built, today), limits.get(pk, _NO_LIMITS)
        after = {} if archived else entries_for(code, interval, past, start, limit)
        for kind, dates in after.items():
            if kind not in before:
                added.append((pk, kind, _inherited_assignee(before, kind), *dates))
            elif before[kind].dates != dates:
                changed.append((before[kind].pk, *dates))
        obsolete += [entry.pk for kind, entry in before.items() if kind not in after]
    if obsolete:
        Entry.objects.filter(pk__in=obsolete).delete()
    update_rows(Entry, _Dates._fields, changed)
    insert_rows(Entry, ("bridge", "kind", "assignee", *_Dates._fields), added)


def _visits(theirs: dict[str, Any]) -> dict[int, list[Visit]]:
    visits = defaultdict(list)
    approved = Inspection.objects.filter(status=Status.APPROVED, **theirs).order_by("pk")
    for row in approved.values_list("bridge_id", "date", "kind", *RATING_COLUMNS):
        visits[row[0]].append(Visit(row[1], row[2], row[3:]))
    return visits


def _stored(theirs: dict[str, Any]) -> dict[int, dict[str, _Stored]]:
    stored: dict[int, dict[str, _Stored]] = defaultdict(dict)
    rows = Entry.objects.filter(**theirs).order_by()
    for row in rows.values_list("bridge_id", "kind", "pk", "assignee_id", *_Dates._fields):
        stored[row[0]][row[1]] = _Stored(row[2], row[3], _Dates(*row[4:]))
    return stored


def _first_due(
    before: dict[str, _Stored], built: int | None, today: datetime.date
) -> datetime.date:
    """A bridge with no inspection on record is due from the day that it joined the agenda."""
    if built and built > today.year:
        return datetime.date(built, 1, 1)
    for entry in before.values():
        if entry.dates.periodic_date and not entry.dates.last_inspected:
            return min(entry.dates.periodic_date, today)
    return today


def _entries(
    regime: Regime,
    visits: Sequence[Visit],
    start: datetime.date,
    latest: datetime.date | None,
    structural_by: datetime.date | None,
) -> Iterator[tuple[str, _Dates]]:
    last = max((visit.date for visit in visits if visit.kind != "structural"), default=None)
    for due in periodic_dues(regime, visits, start):
        date, late_after = due.date, due.late_after
        if latest:
            date, late_after = min(date, latest), min(late_after, latest)
        yield due.kind, _Dates(date, late_after, due.date, latest, last)
        latest = None  # It binds the next visit, after which the bridge is assessed anew.
    if structural_by:
        yield "structural", _Dates(structural_by, structural_by, None, None, last)


def _inherited_assignee(before: dict[str, _Stored], kind: str) -> int | None:
    other = {"current": "detailed", "detailed": "current"}.get(kind, "")
    return before[other].assignee_id if other in before else None
