"""Condition and money in the years to come: from the newest programme, or else without work."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

from django.core.cache import cache
from django.db.models import Min, Sum
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.core.models import User
from reliability.screening.models import DistrictOutlook
from repair.planning.scenario import ProgrammeYear
from repair.planning.summary import share
from repair.programmes.models import Programme
from repair.programmes.services import is_out_of_date

# A forecast stands for the network while it covers this nearly the same number of bridges.
_SAME_NETWORK = 0.05


class Condition(NamedTuple):
    """Shares of the rated deck area, from 0 to 1."""

    good: float
    fair: float
    poor: float
    year: int | None = None  # None for the last ratings
    planned: bool = False

    @classmethod
    def of(cls, areas: Sequence[float], year: int | None = None) -> Self:
        good, fair, poor = (area / sum(areas) for area in areas)
        return cls(good, fair, poor, year)

    @property
    def label(self) -> str:
        if self.year is None:
            return "Last rated"
        return f"{self.year}, {'as planned' if self.planned else 'no work'}"

    @property
    def poor_in_words(self) -> str:
        """Rounded as a programme's page has it."""
        return share(self.poor)

    @property
    def when(self) -> str:
        return "as planned" if self.planned else f"in {self.year} with no work"


@dataclass(frozen=True)
class Plan:
    programme: Programme
    currency: str
    years: list[ProgrammeYear]
    out_of_date: bool

    @property
    def last_year(self) -> int:
        return self.years[-1].year

    @property
    def spending(self) -> float:
        return sum(year.spending for year in self.years)

    @property
    def conditions(self) -> list[Condition]:
        last = self.years[-1]
        both = ((False, last.condition_without_work), (True, last.condition))
        shares = [(planned, each.by_area) for planned, each in both if each]
        return [Condition(s.good, s.fair, s.poor, last.year, planned) for planned, s in shares]


def newest_plan(user: User, only_examples: bool) -> Plan | None:
    """Of exactly the user's network: a district's programme does not speak for the whole."""
    own = Programme.objects.filter(organisation=user.organisation, district=user.district)
    programme = own.exclude(computed_at=None).defer("result").first()
    if programme is None or programme.computed_at is None:
        return None
    # The whole result has a line for every bridge, so its years are read from it once.
    parts = own.values_list("result__currency", "result__years", "result__bridges__0__bridge")
    currency, stored, first_bridge = cache.get_or_set(
        f"programme-years:{programme.pk}:{programme.computed_at.timestamp()}",
        lambda: parts.get(pk=programme.pk),
        None,
    ) or ("", [], 0)
    years = [ProgrammeYear.model_validate(each) for each in stored or ()]
    if not years or years[-1].year <= timezone.localdate().year:
        return None
    # A programme has examples alone, or none of them.
    if not Bridge.objects.filter(pk=first_bridge, example=only_examples).exists():
        return None
    return Plan(programme, currency, years, is_out_of_date(programme))


def without_work(
    user: User, only_examples: bool, rated: int
) -> tuple[Condition, datetime.date] | None:
    """With the day on which it was forecast. `rated` is the number of rated bridges today."""
    rows = DistrictOutlook.objects.filter(example=only_examples, **user.scope)
    sums = {f"all_{name}": Sum(name) for name in ("bridges", "good", "fair", "poor")}
    found = rows.aggregate(first=Min("year"), day=Min("made_on"), **sums)
    areas = [found[f"all_{name}"] or 0 for name in ("good", "fair", "poor")]
    if not sum(areas) or abs(found["all_bridges"] - rated) > _SAME_NETWORK * rated:
        return None
    return Condition.of(areas, found["first"]), found["day"]
