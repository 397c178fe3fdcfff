"""What a user gives with an action on a report or a defect."""

import datetime

from bms.core.spec import Spec, Text, entry


class Reason(Spec):
    reason: Text = entry("Reason", "")


class Closing(Spec):
    note: Text = entry("What was done")
    date: datetime.date | None = entry("Dealt with on", None, hint="Empty means today.")
