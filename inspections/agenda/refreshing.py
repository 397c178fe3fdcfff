"""Working out the agenda's entries, for one bridge or a whole network."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from bms.bridges.models import Bridge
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

    changed, obsolete = [], []
    for pk, archived, built, code, interval in bridges:
        before = stored.get(pk, {})
        start = _first_due(before, built, today)
        regime, limit = regime_for(code, interval), limits.get(pk, _NO_LIMITS)
        past = [visit for visit in visits.get(pk, ()) if visit.date.year >= (built or 0)]
        after = {} if archived else dict(_entries(regime, past, start, *limit))
        for kind, dates in after.items():
            if kind not in before or before[kind].dates != dates:
                changed.append((pk, kind, _inherited_assignee(before, kind), *dates))
        obsolete += [entry.pk for kind, entry in before.items() if kind not in after]
    if obsolete:
        Entry.objects.filter(pk__in=obsolete).delete()
    _write(changed)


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


def _write(rows: Sequence[tuple[Any, ...]]) -> None:
    # Plain SQL, since making a model instance for each row would treble an import's time here.
    columns = ("bridge_id", "kind", "assignee_id", *_Dates._fields)
    updates = ", ".join(f"{column} = excluded.{column}" for column in _Dates._fields)
    one_row = f"({', '.join(['%s'] * len(columns))})"
    with connection.cursor() as cursor:
        for first in range(0, len(rows), 500):
            batch = rows[first : first + 500]
            cursor.execute(
                f"INSERT INTO {Entry._meta.db_table} ({', '.join(columns)}) "
                f"VALUES {', '.join([one_row] * len(batch))} "
                f"ON CONFLICT (bridge_id, kind) DO UPDATE SET {updates}",
                [value for row in batch for value in row],
            )
