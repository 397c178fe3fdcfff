"""An inspection with its findings, condition ratings and test results."""

import datetime
import hashlib
from typing import Annotated, Literal, Self

from pydantic import StringConstraints, field_validator, model_validator

from bms.core.spec import Count, Line, Name, Number, Spec, Text, entry, refuse
from inspections.specs.elements import ElementCondition
from inspections.specs.measurements import MeasurementSpec
from inspections.specs.rating import (
    TREATMENT_LABELS,
    Priority,
    Treatment,
    points_of,
    priority_of,
    treatment_of,
)
from inspections.specs.scale import NOT_APPLICABLE
from inspections.specs.sketch import Spot

InspectionKind = Literal["current", "detailed", "structural", "underwater", "nstm", "special"]
Key = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9_-]{0,40}$")]

KIND_LABELS = {
    "current": "Routine inspection",
    "detailed": "Detailed inspection",
    "structural": "Structural investigation",
    "underwater": "Underwater inspection",
    "nstm": "Steel tension member inspection",
    "special": "Special inspection",
}
PERIODIC_KINDS = ("current", "detailed")
STATE_LABELS = {
    "new": "New",
    "unchanged": "Unchanged",
    "worse": "Worse",
    "repaired": "Repaired",
    "not_inspected": "Not inspected",
}
_EXTENT_UNITS = {"m2": "m²", "m": "m", "each": "pieces"}
COMPONENTS = ("deck", "superstructure", "substructure", "culvert")


class FindingSpec(Spec):
    """A defect as one inspection saw it."""

    key: Key = entry(
        "Key",
        "",
        hint="The same in every inspection that reports this defect. Empty derives it from the "
        "defect, cross-section and location.",
    )
    defect: Name = entry("Defect", hint="Its code, such as A_C01.")
    section: Line = entry("Cross-section", "")
    location: Line = entry("Location", "", hint="Such as: soffit, span 2, north edge.")
    spot: Spot | None = entry("Place on the sketch", None)
    state: Literal["new", "unchanged", "worse", "repaired", "not_inspected"] = entry(
        "State", "new", labels=STATE_LABELS
    )
    extent: Number | None = entry("Extent", None, within=(0, 1e7))
    extent_unit: Literal["m2", "m", "each"] = entry("Extent in", "m2", labels=_EXTENT_UNITS)
    urgency: Literal[0, 1, 2, 3] = entry(
        "Urgency",
        3,
        labels={
            "0": "0: act now",
            "1": "1: within 6 months",
            "2": "2: within 15 months",
            "3": "3: later",
        },
    )
    stability: Literal["A", "B", "C"] = entry(
        "Importance for stability",
        "B",
        labels={"A": "A: main element", "B": "B: secondary element", "C": "C: not structural"},
    )
    traffic: Literal[1, 2, 3] = entry(
        "Traffic affected", 3, labels={"1": "1: much", "2": "2: some", "3": "3: little or none"}
    )
    critical: bool = entry(
        "Critical finding",
        False,
        hint="It stays on the front page until closed. Urgency 0 is always critical.",
    )
    treat_as: Literal["usual", "maintenance", "structural"] = entry(
        "Treat as", "usual", labels={"usual": "By defect and rating", **TREATMENT_LABELS}
    )
    causes: tuple[Name, ...] = entry("Probable causes", (), hint="Codes, such as C_F03.", most=50)
    methods: tuple[Name, ...] = entry("Methods used", (), hint="Codes, such as M_A01.", most=50)
    notes: Text = entry("Notes", "")

    @property
    def points(self) -> int:
        return points_of(self.urgency, self.stability, self.traffic)

    @property
    def priority(self) -> Priority:
        return priority_of(self.points, self.is_critical)

    def treatment(self, usual: str | None) -> Treatment:
        if self.treat_as == "usual":
            return treatment_of(self.urgency, self.stability, usual)
        return self.treat_as

    @property
    def is_critical(self) -> bool:
        return self.state != "repaired" and (self.critical or self.urgency == 0)

    @property
    def seen(self) -> bool:
        """Whether this inspection saw the defect, as against skipping it or finding it gone."""
        return self.state in ("new", "unchanged", "worse")

    @property
    def place(self) -> str:
        return ", ".join(filter(None, (self.section, self.location)))

    @property
    def extent_in_words(self) -> str:
        if self.extent is None:
            return ""
        # One that was typed in other units is stored with many digits.
        return f"{float(f'{self.extent:.6g}'):.10g} {_EXTENT_UNITS[self.extent_unit]}"

    @property
    def classification(self) -> str:
        return f"{self.urgency} {self.stability} {self.traffic}"


class Ratings(Spec):
    """Condition ratings, from 0 (failed) to 9 (excellent). Empty means not rated."""

    deck: Count | None = entry("Deck", None, within=(0, 9))
    superstructure: Count | None = entry("Superstructure", None, within=(0, 9))
    substructure: Count | None = entry("Substructure", None, within=(0, 9))
    culvert: Count | None = entry("Culvert", None, within=(0, 9))
    overall: Count | None = entry(
        "Whole bridge", None, within=(0, 9), hint="Only where its components are not rated."
    )

    @model_validator(mode="after")
    def _components_or_whole(self) -> Self:
        if self.overall is not None and any(getattr(self, name) is not None for name in COMPONENTS):
            refuse("overall", "Leave this empty: the lowest component rates the whole bridge.")
        return self

    @property
    def lowest(self) -> int | None:
        return min((rating for _, rating in self if rating is not None), default=None)


class InspectionSpec(Spec):
    date: datetime.date = entry("Date")
    kind: InspectionKind = entry("Kind", "current", labels=KIND_LABELS)
    inspector: Line = entry("Inspector", "")
    weather: Line = entry("Weather", "")
    example: bool = entry("This is an invented example", False)
    notes: Text = entry("Notes", "")
    ratings: Ratings = entry(
        "Condition ratings", Ratings(), hint="0 is failed and 9 excellent. Empty means not rated."
    )
    not_applicable: tuple[Literal["deck", "superstructure", "substructure", "culvert"], ...] = (
        entry("Rated N", (), hint="Components that the bridge lacks. They have no rating.", most=4)
    )
    findings: tuple[FindingSpec, ...] = entry("Defects", (), most=1000)
    measurements: tuple[MeasurementSpec, ...] = entry("Test results", (), most=10_000)
    elements: tuple[ElementCondition, ...] = entry("Element condition states", (), most=1000)

    @field_validator("date")
    @classmethod
    def _plausible_year(cls, date: datetime.date) -> datetime.date:
        if not 1800 <= date.year <= 2400:
            raise ValueError(f"Check the year: {date.year} cannot be right.")
        return date

    @field_validator("findings")
    @classmethod
    def _each_has_its_own_key(cls, findings: tuple[FindingSpec, ...]) -> tuple[FindingSpec, ...]:
        taken: set[str] = set()
        for index, finding in enumerate(findings):
            if finding.key in taken:
                refuse((index, "key"), f"Another defect already has the key '{finding.key}'.")
            if finding.key:
                taken.add(finding.key)
        return tuple(each if each.key else _with_key(each, taken) for each in findings)

    @model_validator(mode="after")
    def _rated_or_absent(self) -> Self:
        for name in self.not_applicable:
            if getattr(self.ratings, name) is not None:
                refuse(("ratings", name), "It is also given as not applicable. Choose one.")
        return self

    @property
    def given_ratings(self) -> dict[str, int | str]:
        """For reading only: "N" is among them."""
        given = dict(self.ratings) | dict.fromkeys(self.not_applicable, NOT_APPLICABLE)
        return {name: each for name, each in given.items() if each is not None}

    @property
    def photo_keys(self) -> set[str]:
        """Of all that a photo can show."""
        of_elements = (key for element in self.elements for key in element.photo_keys)
        return {*of_elements, *(finding.key for finding in self.findings)}

    @property
    def ranked_findings(self) -> list[FindingSpec]:
        """The critical first, then most points as in figure 17; repaired defects last."""
        return sorted(
            self.findings,
            key=lambda each: (each.state == "repaired", not each.is_critical, -each.points),
        )


def _with_key(finding: FindingSpec, taken: set[str]) -> FindingSpec:
    place = "\n".join((finding.defect, finding.section, " ".join(finding.location.split())))
    key = stem = hashlib.sha256(place.casefold().encode()).hexdigest()[:12]
    twins = 1
    while key in taken:
        twins += 1
        key = f"{stem}-{twins}"
    taken.add(key)
    return finding.model_copy(update={"key": key})
