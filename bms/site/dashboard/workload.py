"""The inspections that are overdue, and those of the coming months."""

import datetime
from typing import NamedTuple

from django.utils import timezone

from bms.core.models import User
from inspections.agenda.models import Entry, statuses
from inspections.specs.dates import add_months

_MONTHS = 12


class Workload(NamedTuple):
    overdue: int
    due: int
    by_month: list[tuple[datetime.date, int]]


def workload(user: User, left_out: list[int]) -> Workload:
    """One that is past its date, but still within its regime's tolerance, is this month's."""
    entries = Entry.objects.visible_to(user).exclude(bridge__in=left_out)
    first = timezone.localdate().replace(day=1)
    months = {add_months(first, ahead): 0 for ahead in range(_MONTHS)}
    coming = entries.filter(due__lt=add_months(first, _MONTHS))
    coming = coming.exclude(statuses()["overdue"])
    for day, count in coming.per_day().items():
        months[max(day.replace(day=1), first)] += count
    counts = entries.counts()
    return Workload(counts["overdue"], counts["due"], list(months.items()))
