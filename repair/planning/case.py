"""One bridge's decision: the plans that are open to it, and what each costs in each year."""

import datetime
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.effects import Side
from bms.bridges.specs.member import Surface
from bms.bridges.specs.surfaces import area_treated
from reliability.concrete.life_model import Intervention
from reliability.concrete.loads.us_traffic import as_obeyed
from reliability.concrete.modes import Array
from repair.planning.costs import (
    DAYS_A_YEAR,
    Visit,
    diverted_share,
    price_level,
    visit_costs,
    yearly_traffic,
)
from repair.planning.prices import NO_REPAIR, Rates, Technique

SHORTEST_INTERVAL = 5  # years between repairs, and from the last one to the horizon
REPAIR_KINDS = ("labour", "materials", "travel", "roadblocks", "traffic_delay")

Scope = tuple[tuple[str, str], ...]  # (part, technique's code), in the order of the parts


@dataclass(frozen=True)
class Plan:
    """`count` like repairs at equal intervals. The first is finished by age `first`."""

    scope: Scope = ()
    first: int = 0
    count: int = 0
    fixed_ages: tuple[int, ...] = ()  # in place of equal intervals, for work already adopted

    @cached_property
    def codes(self) -> tuple[str, ...]:
        return tuple(sorted({code for _, code in self.scope}))

    @property
    def technique(self) -> str:
        return "+".join(self.codes) or NO_REPAIR

    def parts(self, code: str) -> tuple[str, ...]:
        return tuple(part for part, its_code in self.scope if its_code == code)


DO_NOTHING = Plan()


@dataclass(frozen=True)
class Case:
    """Time runs in whole ages, from the coming new year to `horizon`; arrays have one entry each.

    Work in a calendar year takes effect, and is paid for, at that year's end.
    """

    bridge: BridgeSpec
    currency: str
    rates: Rates
    techniques: Mapping[str, Technique]
    surfaces: Mapping[str, Surface]  # by part
    built: int
    today: datetime.date
    age_today: float
    horizon: int

    def on_faces(self, faces: Mapping[str, Sequence[Side]]) -> "Case":
        """With these techniques kept to these faces, in price and in effect alike."""
        techniques = dict(self.techniques)
        for code, technique in self.techniques.items():
            reached = technique.effect.faces or faces.get(code, ())
            kept = tuple(face for face in faces.get(code, ()) if face in reached)
            if kept and not technique.effect.replaces:
                effect = technique.effect.model_copy(update={"faces": kept})
                techniques[code] = technique.model_copy(update={"effect": effect})
        return replace(self, techniques=techniques)

    def reached_by(self, code: str) -> list[str]:
        """The parts that have a face which the technique treats."""
        technique = self.techniques[code]
        return [
            part
            for part, surface in self.surfaces.items()
            if technique.whole_bridge or surface.area(technique.effect.faces)
        ]

    @property
    def start(self) -> int:
        return self.today.year - self.built + 1

    @cached_property
    def ages(self) -> Array:
        return np.arange(self.start, self.horizon + 1, dtype=float)

    @property
    def target(self) -> float:
        return self.bridge.targets.collapse

    @property
    def required_life(self) -> int:
        wanted = self.bridge.costs.minimum_service_life
        if wanted is None or wanted < self.start:
            return self.horizon
        return min(wanted, self.horizon)

    def year_of_work(self, age: int) -> int:
        return self.built + age - 1

    def schedule(self, plan: Plan) -> list[int]:
        """The ages of the repairs: t_R = (T_service − T_R1) / N_R apart, rounded down."""
        first, count, left = plan.first, plan.count, self.horizon - plan.first
        return list(plan.fixed_ages) or [first + index * left // count for index in range(count)]

    def first_ages(self, codes: Iterable[str], count: int) -> range:
        """When a plan of so many repairs can begin."""
        if not all(1 <= count <= self.techniques[code].most_repairs for code in codes):
            return range(0)
        return range(self.start, self.horizon - count * SHORTEST_INTERVAL + 1)

    def interventions(self, plan: Plan) -> list[Intervention]:
        return [
            Intervention(
                age, plan.parts(code), as_obeyed(self.techniques[code].effect, self.bridge)
            )
            for age in self.schedule(plan)
            for code in plan.codes
        ]

    def quantity(self, code: str, parts: Iterable[str]) -> float:
        technique = self.techniques[code]
        if technique.unit == "each":
            return 1.0 if technique.whole_bridge else float(len(tuple(parts)))
        design = self.bridge.design
        if technique.whole_bridge and design.length and design.width:
            return design.length * design.width
        return area_treated([self.surfaces[part] for part in parts], technique.effect)

    def extent(self, code: str, parts: Iterable[str]) -> float | None:
        """What to record as treated, rounded up so that it still covers the faces."""
        technique = self.techniques[code]
        if technique.whole_bridge:
            return None
        area = area_treated([self.surfaces[part] for part in parts], technique.effect)
        return math.ceil(area * 1000 * (1 - 1e-12)) / 1000

    def visit(self, scope: Scope) -> Visit:
        plan = Plan(scope)
        work = [(self.techniques[c], self.quantity(c, plan.parts(c))) for c in plan.codes]
        return visit_costs(work, self.bridge, self.rates)

    @cached_property
    def discount(self) -> Array:
        return (1 + self.rates.discount_rate / 100) ** (self.age_today - self.ages)

    @cached_property
    def _price_level(self) -> float:
        return price_level(self.bridge.costs, self.rates, self.today.year)

    @cached_property
    def _traffic(self) -> Array:
        """Vehicles in the year that ends at each age."""
        return yearly_traffic(self.bridge.traffic, self.built + self.ages - 1, self.today.year)

    @cached_property
    def _yearly_benefit(self) -> Array:
        return self.bridge.costs.benefit_per_vehicle * self._price_level * self._traffic

    @cached_property
    def benefit(self) -> float:
        """B of eq. 10."""
        return float(self._yearly_benefit[1:] @ self.discount[1:])

    @cached_property
    def failure_costs(self) -> dict[str, Array]:
        """C_F(T) of eq. 12 by kind, for a collapse in the year that ends at each age."""
        factors = self.bridge.costs
        return {
            "direct_failure": np.full(len(self.ages), factors.failure_cost * self._price_level),
            "functional_failure": factors.rebuilding_days / DAYS_A_YEAR * self._yearly_benefit,
        }

    @cached_property
    def failure_cost(self) -> Array:
        return self.failure_costs["direct_failure"] + self.failure_costs["functional_failure"]

    def repair_costs(self, scope: Scope) -> dict[str, Array]:
        """C_R0 of eq. 11 by kind, for one repair at each age."""
        visit, each_age = self.visit(scope), np.ones(len(self.ages))
        return {
            "labour": visit.labour * each_age,
            "materials": visit.materials * each_age,
            "travel": visit.travel * each_age,
            "roadblocks": visit.roadblocks * each_age,
            "traffic_delay": visit.delay_per_yearly_vehicle * self._price_level * self._traffic,
        }

    def lost_benefit(self, scope: Scope) -> Array:
        """What a load restriction loses in the year that ends at each age."""
        traffic = self.bridge.traffic
        share = max(diverted_share(traffic, self.techniques[code]) for _, code in scope)
        return share * self._yearly_benefit

    @cached_property
    def _outlays(self) -> dict[Scope, tuple[Array, Array]]:
        return {}

    def discounted_outlay(self, scope: Scope) -> tuple[Array, Array]:
        """The present value, for each age, of one repair and of a year's lost benefit."""
        if scope not in self._outlays:
            repair = np.sum(list(self.repair_costs(scope).values()), axis=0)
            self._outlays[scope] = repair * self.discount, self.lost_benefit(scope) * self.discount
        return self._outlays[scope]

    def outlay(self, plan: Plan) -> dict[str, Array]:
        """By kind, what the plan costs at each age if the bridge still stands."""
        if plan == DO_NOTHING:
            return {kind: np.zeros(len(self.ages)) for kind in (*REPAIR_KINDS, "lost_benefit")}
        repaired = np.zeros(len(self.ages))
        repaired[np.subtract(self.schedule(plan), self.start)] = 1
        outlay = {kind: cost * repaired for kind, cost in self.repair_costs(plan.scope).items()}
        outlay["lost_benefit"] = self.lost_benefit(plan.scope) * (self.ages > plan.first)
        return outlay

    def expected_costs(self, plan: Plan, failing: Array) -> dict[str, float]:
        """Present values by kind. `failing` is P(first failure in the year ending at each age)."""
        standing = (1 - np.cumsum(failing)) * self.discount
        costs = {kind: float(cost @ standing) for kind, cost in self.outlay(plan).items()}
        for kind, cost in self.failure_costs.items():
            costs[kind] = float(cost @ (failing * self.discount))
        return costs

    def total_cost(self, plan: Plan, failing: Array) -> Array:
        """The sum of `expected_costs`, for each row of `failing`."""
        if_standing, collapse = self.cost_terms(plan)
        return np.asarray(if_standing + failing @ collapse)

    def cost_terms(self, plan: Plan) -> tuple[float, Array]:
        """The present cost if the bridge stands to the end, and what a collapse adds, by age."""
        outlay = np.zeros(len(self.ages))
        if plan.count:
            repair, lost = self.discounted_outlay(plan.scope)
            at = [age - self.start for age in self.schedule(plan)]
            outlay[at] = repair[at]
            outlay[at[0] + 1 :] += lost[at[0] + 1 :]
        spared = np.cumsum(outlay[::-1])[::-1]  # A collapse cancels the outlay from then on.
        return float(spared[0]), self.failure_cost * self.discount - spared
