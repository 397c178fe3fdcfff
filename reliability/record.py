"""Everything known about one bridge: the input of an assessment. Imports no Django."""

import calendar
import datetime
import hashlib
import json
from collections.abc import Iterator
from typing import Any, Self

from pydantic import model_validator

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.checks import section_problems, work_problems
from bms.bridges.specs.general import CONCRETE_MATERIALS
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.works import WorkSpec
from bms.core.spec import Count, Location, Number, Spec, entry, refuse_all
from inspections.specs.checks import inspection_problems
from inspections.specs.element_catalogue import ElementCatalogue
from inspections.specs.elements import ImportedElements
from inspections.specs.inspection import InspectionSpec
from inspections.specs.regimes import DEFAULT_REGIME, Regime
from reliability.rules import DecisionRules

_OLDEST = 180


class Inventory(Spec):
    """What the owner's inventory says of the bridge"""

    posted: bool = entry("Posted for load", False)
    closed: bool = entry("Closed to traffic", False)
    load_rating: Number | None = entry("Operating rating", None, unit="t", within=(0, 1e9))
    scour_critical: bool = entry("Scour critical", False)
    condition_rating: Count | None = entry(
        "Lowest condition rating", None, within=(0, 9), hint="0 is failed and 9 excellent."
    )


class BridgeRecord(Spec):
    bridge: BridgeSpec = entry("Bridge")
    sections: tuple[SectionSpec, ...] = entry("Cross-sections", (), most=500)
    inspections: tuple[InspectionSpec, ...] = entry("Inspections", (), most=1000)
    works: tuple[WorkSpec, ...] = entry("Works", (), most=500)
    regime: Regime = entry("Inspection regime", DEFAULT_REGIME)
    closed_defects: dict[str, datetime.date] = entry(
        "Defects closed in the office", {}, hint="The date of closing, by the defect's key."
    )
    rules: DecisionRules = entry("Rules that call for a structural investigation", DecisionRules())
    inventory: Inventory = entry("Inventory", Inventory())
    imported_elements: tuple[ImportedElements, ...] = entry("Imported element states", ())
    element_catalogue: ElementCatalogue = entry("The owner's own elements", ElementCatalogue())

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
        days = 366 if calendar.isleap(day.year) else 365
        return day.year - self.built + (day.timetuple().tm_yday - 1) / days

    def date_at(self, age: float) -> datetime.date:
        year = self.built + int(age)
        days = 366 if calendar.isleap(year) else 365
        return datetime.date(year, 1, 1) + datetime.timedelta(days=int(age % 1 * days + 1e-6))

    def last_age(self, today: datetime.date) -> int:
        """Where profiles end: the planned life, or 20 years on for a bridge near or past it."""
        return max(self.bridge.design.life, today.year - self.built + 20)

    def obstacles(self, today: datetime.date) -> list[str]:
        """Why the bridge cannot be assessed on that day; empty if it can."""
        design, found = self.bridge.design, []
        if design.material not in CONCRETE_MATERIALS:
            found.append("The structural models are for concrete bridges only.")
        if design.built is None:
            found.append("The year of construction is missing.")
        elif design.built > today.year:
            found.append(f"The bridge is not built until {design.built}.")
        elif today.year - design.built > _OLDEST:
            found.append(f"The models are not for concrete more than {_OLDEST} years old.")
        if not self.sections:
            found.append("The bridge has no cross-section.")
        for kind, events in (("inspection", self.inspections), ("work", self.works)):
            if late := [event.date for event in events if event.date > today]:
                found.append(f"The {kind} of {min(late)} is after the assessment's date, {today}.")
        return found

    def public_json(self) -> dict[str, Any]:
        """For other programs. It reads back as the same record."""
        data = self.model_dump(mode="json")
        data["bridge"]["strength"] = self.bridge.public_strength()
        return data

    def fingerprint(self) -> str:
        """Changes with anything but the bridge's labels."""
        labels = {"reference", "name", "notes", "example", "site", "provenance"}
        content = self.model_dump(mode="json", exclude={"bridge": labels})
        # What has a source and what is assumed bears on the verdict; the notes do not.
        content["provenance"] = [(each.basis, each.fields) for each in self.bridge.provenance]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
