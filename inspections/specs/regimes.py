"""How often a bridge is inspected, and so when it is next due."""

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple, Self

from pydantic import model_validator

from bms.core.spec import Count, Name, Spec, entry, refuse
from inspections.specs.dates import add_months, month_end
from inspections.specs.federal import OwnInterval
from inspections.specs.inspection import COMPONENTS, PERIODIC_KINDS, InspectionSpec

UNKNOWN_KIND = "unknown"  # of an inspection from an inventory, which does not say
RATING_COLUMNS = (*COMPONENTS, "condition_rating")


class ShorterInterval(Spec):
    """A shorter interval for bridges in poor condition"""

    rating: Count = entry("With a component rated at most", within=(0, 9))
    months: Count = entry("Inspect every", unit="months", within=(1, 240))


class Regime(Spec):
    name: Name = entry("Name")
    current_months: Count = entry("Routine inspection every", unit="months", within=(1, 240))
    detailed_months: Count | None = entry(
        "Detailed inspection every",
        None,
        unit="months",
        within=(1, 480),
        hint="It replaces the routine one. Empty means that there are none.",
    )
    shorter: tuple[ShorterInterval, ...] = entry("Shorter intervals", (), most=10)
    tolerance: Literal["none", "us"] = entry(
        "Overdue",
        "none",
        labels={
            "none": "The day after the due date",
            "us": "3 months after the due month, or 2 for intervals under 24 months",
        },
    )

    @model_validator(mode="after")
    def _intervals_in_order(self) -> Self:
        if self.detailed_months is not None and self.detailed_months < self.current_months:
            refuse("detailed_months", "Detailed inspections cannot be more frequent than routine.")
        for index, shorter in enumerate(self.shorter):
            if shorter.months >= self.current_months:
                refuse(("shorter", index, "months"), "This must be under the usual interval.")
        return self

    @property
    def summary(self) -> str:
        parts = [f"every {self.current_months} months"]
        parts += [f"{each.months} if rated {each.rating} or less" for each in self.shorter]
        if self.detailed_months:
            parts.append(f"detailed every {self.detailed_months}")
        return ", ".join(parts)

    def with_interval(self, months: int | None) -> Self:
        """This regime for a bridge that has its own usual interval."""
        if not months:
            return self
        months = min(months, self.detailed_months or 240)
        shorter = tuple(each for each in self.shorter if each.months < months)
        return self.model_copy(update={"current_months": months, "shorter": shorter})

    def months_at(self, lowest_rating: int | None) -> int:
        """The interval between inspections for a bridge in this condition."""
        if lowest_rating is None:
            return self.current_months
        applying = (each.months for each in self.shorter if lowest_rating <= each.rating)
        return min(applying, default=self.current_months)


_SERIOUS = ShorterInterval(rating=3, months=12)
STANDARD_REGIMES = {
    "default": Regime(name="Thoft-Christensen (1997)", current_months=15, detailed_months=60),
    "us": Regime(
        name="US, 23 CFR 650.311 method 1", current_months=24, shorter=(_SERIOUS,), tolerance="us"
    ),
    "us-extended": Regime(
        name="US, approved for 48 months",
        current_months=48,
        shorter=(ShorterInterval(rating=5, months=24), _SERIOUS),
        tolerance="us",
    ),
    "uk": Regime(name="UK, general and principal", current_months=24, detailed_months=72),
    "de": Regime(name="Germany, DIN 1076", current_months=36, detailed_months=72),
}
DEFAULT_REGIME = STANDARD_REGIMES["default"]


class Visit(NamedTuple):
    """What a regime needs to know of a past inspection."""

    date: datetime.date
    kind: str
    ratings: tuple[int | None, ...] = ()  # in the order of RATING_COLUMNS

    @property
    def is_periodic(self) -> bool:
        """The other kinds look at one problem or one part, so they do not restart the clock."""
        return self.kind in PERIODIC_KINDS or self.kind == UNKNOWN_KIND

    @classmethod
    def of(cls, inspection: InspectionSpec) -> Self:
        ratings = tuple(getattr(inspection.ratings, component) for component in COMPONENTS)
        return cls(inspection.date, inspection.kind, (*ratings, inspection.ratings.lowest))


@dataclass(frozen=True)
class Due:
    kind: str
    date: datetime.date
    late_after: datetime.date


def lowest_rating(visits: Iterable[Visit]) -> int | None:
    return min(latest_ratings(visits).values(), default=None)


def latest_ratings(visits: Iterable[Visit]) -> dict[str, int]:
    """Each component as it was last rated. Visits are in date order."""
    latest: dict[str, int] = {}
    for visit in visits:
        named = zip(RATING_COLUMNS, visit.ratings, strict=False)
        rated = {name: rating for name, rating in named if rating is not None}
        overall = rated.pop("condition_rating", None)
        if overall is not None and not rated:
            latest = {"overall": overall}
        elif "culvert" in rated or {"superstructure", "substructure"} <= rated.keys():
            latest = rated  # Components that it no longer has, as after a rebuild, drop out.
        else:
            latest |= rated
    return latest


def periodic_dues(regime: Regime, visits: Iterable[Visit], start: datetime.date) -> list[Due]:
    """The next inspection of each periodic kind, earliest first.

    A bridge that was never inspected is due on `start`. Until a detailed inspection is on record,
    its interval counts from the first inspection that is. One of unknown kind may have been
    detailed.
    """
    visits = sorted(visits, key=lambda visit: visit.date)
    periodic = [visit for visit in visits if visit.is_periodic]
    if not periodic:
        return [Due("detailed" if regime.detailed_months else "current", start, start)]
    months = regime.months_at(lowest_rating(visits))
    current = _due(regime, "current", periodic[-1].date, months)
    if regime.detailed_months is None:
        return [current]
    since = max(
        (each.date for each in periodic if each.kind in ("detailed", UNKNOWN_KIND)), default=None
    )
    detailed = _due(regime, "detailed", since or periodic[0].date, regime.detailed_months)
    if detailed.date <= current.date:
        return [detailed]
    # Inspections done a little early would otherwise leave two visits a few weeks apart.
    if detailed.date < add_months(current.date, months // 2):
        return [Due("detailed", current.date, current.late_after)]
    return [current, detailed]


def own_due(
    regime: Regime, own: OwnInterval, visits: Iterable[Visit], start: datetime.date
) -> tuple[Due, datetime.date | None]:
    """The next inspection of that kind, and the last: by the inventory or a report, if later."""
    dates = [own.last, *(visit.date for visit in visits if visit.kind == own.kind)]
    last = max(filter(None, dates), default=None)
    return _due(regime, own.kind, last, own.months) if last else Due(own.kind, start, start), last


def next_periodic(
    regime: Regime, inspections: Iterable[InspectionSpec], today: datetime.date
) -> Due:
    """The next periodic inspection. Its date is in the past where it is overdue."""
    return periodic_dues(regime, map(Visit.of, inspections), today)[0]


def outlook(regime: Regime, visits: Iterable[Visit], today: datetime.date) -> Iterator[Due]:
    """The periodic inspections to come, without end, if each is done when due or else today."""
    known = list(visits)
    while True:
        due = periodic_dues(regime, known, today)[0]
        yield due
        known.append(Visit(max(due.date, today), due.kind))


def _due(regime: Regime, kind: str, since: datetime.date, months: int) -> Due:
    date = add_months(since, months)
    if regime.tolerance == "none":
        return Due(kind, date, date)
    return Due(kind, date, month_end(add_months(date, 3 if months >= 24 else 2)))
