"""An inspection with its findings and test results."""

import datetime
from typing import Literal

from bms.core.spec import Line, Name, Spec, Text, entry
from inspections.specs.measurements import MeasurementSpec


class FindingSpec(Spec):
    defect: Name = entry("Defect", hint="Its code, such as A_C01.")
    section: Line = entry("Cross-section", "")
    location: Line = entry("Location", "")
    state: Literal["new", "unchanged", "worse", "repaired", "not_inspected"] = entry("State", "new")
    urgency: Literal[0, 1, 2, 3] = entry("Urgency", 3)
    stability: Literal["A", "B", "C"] = entry("Importance for stability", "B")
    traffic: Literal[1, 2, 3] = entry("Traffic affected", 3)
    notes: Text = entry("Notes", "")


class InspectionSpec(Spec):
    date: datetime.date = entry("Date")
    kind: Literal["current", "detailed", "structural"] = entry("Kind", "current")
    inspector: Line = entry("Inspector", "")
    example: bool = entry("This is an invented example", False)
    notes: Text = entry("Notes", "")
    findings: tuple[FindingSpec, ...] = entry("Defects", (), most=1000)
    measurements: tuple[MeasurementSpec, ...] = entry("Test results", (), most=10_000)
