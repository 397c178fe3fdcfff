"""Everything known about one bridge: the input of an assessment. Imports no Django."""

import datetime
from collections.abc import Iterator
from typing import Self

from pydantic import model_validator

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.checks import section_problems, work_problems
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.works import WorkSpec
from bms.core.spec import Location, Spec, entry, refuse_all
from inspections.specs.checks import inspection_problems
from inspections.specs.inspection import InspectionSpec
from inspections.specs.regimes import DEFAULT_REGIME, Regime


class BridgeRecord(Spec):
    bridge: BridgeSpec = entry("Bridge")
    sections: tuple[SectionSpec, ...] = entry("Cross-sections", (), most=500)
    inspections: tuple[InspectionSpec, ...] = entry("Inspections", (), most=1000)
    works: tuple[WorkSpec, ...] = entry("Works", (), most=500)
    regime: Regime = entry("Inspection regime", DEFAULT_REGIME)

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        if problems := list(self._problems()):
            refuse_all(problems)
        return self

    def _problems(self) -> Iterator[tuple[Location, str]]:
        for index, section in enumerate(self.sections):
            for place, cause in section_problems(section, self.sections[:index]):
                yield ("sections", index, *place), cause
        for index, inspection in enumerate(self.inspections):
            for place, cause in inspection_problems(inspection, self.bridge, self.sections):
                yield ("inspections", index, *place), cause
        for index, work in enumerate(self.works):
            for place, cause in work_problems(work, self.bridge, self.sections):
                yield ("works", index, *place), cause

    @property
    def built(self) -> int:
        if self.bridge.design.built is None:
            raise ValueError("An assessment needs the year in which the bridge was built.")
        return self.bridge.design.built

    def age_on(self, day: datetime.date) -> float:
        """Years since 1 January of the year of construction."""
        start, end = datetime.date(day.year, 1, 1), datetime.date(day.year, 12, 31)
        return day.year - self.built + (day - start).days / ((end - start).days + 1)

    def last_age(self, today: datetime.date) -> int:
        """Where profiles end: the planned life, or 20 years on for a bridge near or past it."""
        return max(self.bridge.design.life, today.year - self.built + 20)
