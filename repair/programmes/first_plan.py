"""A first ten-year programme, from a budget alone."""

from typing import Annotated, NamedTuple

from django.db import transaction
from django.db.models import Count as Rows
from django.db.models import F, Q, Sum
from django.db.models.functions import Coalesce, NullIf
from pydantic import BeforeValidator, StringConstraints

from bms.core.forms.posted import for_validation
from bms.core.forms.shapes import Shape
from bms.core.models import User
from bms.core.owner_settings import CURRENCY, Currency
from bms.core.spec import Count, Number, Spec, entry
from reliability.screening.forecast import GOOD, POOR
from repair.planning.scenario import Scenario
from repair.programmes import services
from repair.programmes.models import Programme
from repair.programmes.settings import TREATMENTS

_NAME, _YEARS = "Ten-year plan", 10
_RENEWED_A_YEAR = 0.01  # Of the network: each bridge once in a planned life of 100 years.
_USUAL_LENGTH, _USUAL_WIDTH = 20.0, 10.0  # m, as a programme assumes.
_FHWA = "NBI"  # How the sources of FHWA's inventories begin.


def _as_money(typed: object) -> object:
    return for_validation(Shape("number", unit="money"), typed)


class FirstPlan(Spec):
    budget: Number = entry("Yearly budget", unit="money", within=(0, 1e15))
    first_year: Count = entry("First year", within=(1900, 2400))


class FirstPlanAndCurrency(FirstPlan):
    """For the admin of a site that has none yet, where the budget's label cannot name it."""

    budget: Annotated[Number, BeforeValidator(_as_money)] = entry("Yearly budget", within=(0, 1e15))
    currency: Annotated[str, StringConstraints(pattern=r"^[A-Z]{3}$")] = entry(
        "Currency", hint="For the whole site: three capital letters, such as USD or EUR."
    )


class Rated(NamedTuple):
    """The bridges that have one rating."""

    rating: int
    bridges: int
    area: float  # m² of deck
    american: int


class Overview(NamedTuple):
    by_rating: list[Rated]

    @property
    def bridges(self) -> int:
        return sum(each.bridges for each in self.by_rating)

    @property
    def area(self) -> float:
        return sum(each.area for each in self.by_rating)

    @property
    def poor(self) -> int:
        return sum(each.bridges for each in self.by_rating if each.rating <= POOR)

    @property
    def poor_share(self) -> float:
        return sum(each.area for each in self.by_rating if each.rating <= POOR) / self.area

    @property
    def is_american(self) -> bool:
        return 2 * sum(each.american for each in self.by_rating) > self.bridges


def overview(scope: dict[str, str]) -> Overview:
    """The rated bridges, as last inspected."""
    length, width = (
        Coalesce(NullIf(F(name), 0.0), usual)
        for name, usual in (("length", _USUAL_LENGTH), ("width", _USUAL_WIDTH))
    )
    rated = services.counted_in(scope).exclude(condition_rating=None)
    rows = rated.values_list("condition_rating").annotate(
        bridges=Rows("pk"),
        area=Sum(Coalesce(NullIf(F("deck_area"), 0.0), length * width)),
        american=Rows("pk", filter=Q(source__startswith=_FHWA)),
    )
    return Overview([Rated(*row) for row in rows.order_by("condition_rating")])


def condition_class(rating: int) -> str:
    return "poor" if rating <= POOR else "good" if rating >= GOOD else "fair"


def suggested_budget(network: Overview) -> float | None:
    """To two digits. None if nothing is rated, or no treatment replaces a bridge."""
    prices = [each.price for each in TREATMENTS.read().treatments if each.treats == "replaces"]
    if not (prices and network.bridges):
        return None
    return float(f"{_RENEWED_A_YEAR * network.area * min(prices):.2g}")


def currency_is_open() -> bool:
    """Whether nobody has chosen a currency, nor entered treatments' prices in the default one."""
    return not (CURRENCY.read_with_version()[1] or TREATMENTS.read_with_version()[1])


@transaction.atomic
def start(plan: FirstPlan, user: User) -> Programme:
    if isinstance(plan, FirstPlanAndCurrency):
        CURRENCY.write(Currency(code=plan.currency))
    name = _NAME
    if earlier := Programme.objects.visible_to(user).filter(data__name__startswith=name).count():
        name = f"{name} {earlier + 1}"
    scenario = Scenario(name=name, first_year=plan.first_year, years=_YEARS, budgets=(plan.budget,))
    return services.save_programme(scenario, user)
