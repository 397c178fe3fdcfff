"""One month of the agenda, as the weeks of a calendar."""

import calendar
import datetime
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from django.db.models import F, Window
from django.db.models.functions import RowNumber

from bms.bridges import snapshot
from inspections.agenda.models import Entry, EntryQuerySet

_SHOWN_A_DAY = 4


@dataclass(frozen=True)
class Day:
    date: datetime.date
    entries: list[Entry]
    more: int


def weeks_of(month: datetime.date, entries: EntryQuerySet) -> list[list[Day]]:
    weeks = calendar.Calendar().monthdatescalendar(month.year, month.month)
    within = entries.filter(due__range=(weeks[0][0], weeks[-1][-1])).order_by()
    counts = within.per_day()
    held, rest = snapshot.split(within, _first_of_each_day)
    numbered = rest.annotate(place=Window(RowNumber(), partition_by=F("due"), order_by="pk"))
    first = [*(held or ()), *numbered.filter(place__lte=_SHOWN_A_DAY).values_list("pk", flat=True)]
    shown = defaultdict(list)
    rows = Entry.objects.filter(pk__in=first).select_related("bridge")
    for entry in rows.defer("bridge__engineering"):
        shown[entry.due].append(entry)
    return [
        [Day(day, shown[day][:_SHOWN_A_DAY], max(counts[day] - _SHOWN_A_DAY, 0)) for day in week]
        for week in weeks
    ]


def _first_of_each_day(table: snapshot.Table, chosen: np.ndarray) -> list[int]:
    places = np.flatnonzero(chosen)
    days = table["due"][places]
    first = (places[days == day][:_SHOWN_A_DAY] for day in np.unique(days))
    return [pk for each in first for pk in table["id"][each].tolist()]
