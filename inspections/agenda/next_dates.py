"""When each bridge is next due for an inspection of any kind, and its most pressing status."""

import datetime
from functools import lru_cache

import numpy as np
from django.db.models import Case, Min, OuterRef, Subquery, Value, When
from django.db.models.functions import Coalesce
from django.utils import timezone

from bms.bridges import snapshot
from bms.core.bulk import among
from inspections.agenda.models import DUE_SOON, STATUS_LABELS, Entry, status_of, statuses

# A status's place is that in `STATUS_LABELS`. This one is of a bridge that has no entry.
_NONE = len(STATUS_LABELS)


def of_bridges(ids: list[int]) -> dict[int, tuple[datetime.date, str]]:
    entries = Entry.objects.filter(among("bridge_id", ids)).order_by().values_list("bridge_id")
    today = timezone.localdate()
    return {
        bridge: (due, status_of(due, late_after, today))
        for bridge, due, late_after in entries.annotate(Min("due"), Min("late_after"))
    }


def status_place() -> Coalesce:
    """For a query of bridges."""
    whens = (When(each, then=Value(place)) for place, each in enumerate(statuses().values()))
    own = Entry.objects.filter(bridge=OuterRef("pk")).order_by().values("bridge")
    return Coalesce(Subquery(own.annotate(place=Min(Case(*whens))).values("place")), _NONE)


def statuses_in(bridges: snapshot.Table) -> np.ndarray:
    """The place of each bridge's status."""
    return _statuses_on(bridges, timezone.localdate())


@lru_cache(maxsize=1)
def _statuses_on(bridges: snapshot.Table, today: datetime.date) -> np.ndarray:
    entries = bridges.beside(Entry)
    overdue = entries["late_after"] < today.toordinal()
    due = entries["due"] <= (today + DUE_SOON).toordinal()
    # An entry of a bridge that was added while the snapshot was taken has no row here.
    own = bridges["id"][entries.bridge_rows] == entries["bridge_id"]
    places = np.full(len(bridges), _NONE, "u1")
    for place, chosen in ((2, own), (1, own & due), (0, own & overdue)):
        places[entries.bridge_rows[chosen]] = place
    return places
