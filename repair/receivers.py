import datetime
from contextlib import suppress
from typing import Any

from django.dispatch import receiver

from bms.core.models import Conflict, User
from bms.core.signals import new_day
from reliability.models import Assessment
from reliability.signals import assessment_finished
from repair.models import RepairPlan
from repair.services import start_planning, start_replanning


@receiver(assessment_finished)
def _plan_repairs(assessment: Assessment, user: User | None, **_: Any) -> None:
    with suppress(Conflict):  # The bridge changed or was archived while it was being assessed.
        start_planning(assessment.bridge, user, bulk=user is None)


@receiver(new_day)
def _replan_for_the_new_year(day: datetime.date, **_: Any) -> None:
    plans = RepairPlan.objects.newest().filter(bridge__archived=False)
    if plans.filter(planned_on__year__lt=day.year, assessment__out_of_date=False).exists():
        start_replanning(None)
