"""One month of the agenda, as the weeks of a calendar."""

import calendar
import datetime
from collections import defaultdict
from dataclasses import dataclass

from django.db.models import Count, F, QuerySet, Window
from django.db.models.functions import RowNumber

from inspections.agenda.models import Entry

_SHOWN_A_DAY = 4


@dataclass(frozen=True)
class Day:
    date: datetime.date
    entries: list[Entry]
    more: int


def weeks_of(month: datetime.date, entries: QuerySet[Entry]) -> list[list[Day]]:
    weeks = calendar.Calendar().monthdatescalendar(month.year, month.month)
    within = entries.filter(due__range=(weeks[0][0], weeks[-1][-1])).order_by()
    counts = dict(within.values_list("due").annotate(Count("pk")))
    numbered = within.annotate(place=Window(RowNumber(), partition_by=F("due"), order_by="pk"))
    first = list(numbered.filter(place__lte=_SHOWN_A_DAY).values_list("pk", flat=True))
    shown = defaultdict(list)
    for entry in Entry.objects.filter(pk__in=first).select_related("bridge"):
        shown[entry.due].append(entry)
    return [
        [Day(day, shown[day], max(counts.get(day, 0) - _SHOWN_A_DAY, 0)) for day in week]
        for week in weeks
    ]
