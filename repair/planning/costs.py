"""Benefits and costs, term by term (Thoft-Christensen 2002, eq. 10 to 12). Not discounted."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.costs import CostFactors
from bms.bridges.specs.general import Traffic
from reliability.concrete.modes import Array
from repair.planning.prices import Rates, Technique

DAYS_A_YEAR = 365
ASSUMED_TRUCK_SHARE = 10.0  # %, where the bridge's data give none
_DIFFICULTY = {"easy": 1.0, "awkward": 1.3, "hard": 1.5}
_WORKING_TIME = {"normal": 1.0, "limited": 1.3, "tight": 1.5}
_ROADBLOCK_PERIODS_A_DAY = 3


def yearly_traffic(traffic: Traffic, years: Array, this_year: int) -> Array:
    """Vehicles in each calendar year: V = V₀ + V₁(T − T_ref), eq. 10. Zero without a count."""
    if traffic.daily_traffic is None:
        return np.zeros(len(years))
    since = years - (traffic.traffic_year or this_year)
    return DAYS_A_YEAR * np.maximum(traffic.daily_traffic + traffic.traffic_growth * since, 0.0)


def price_level(factors: CostFactors, rates: Rates, this_year: int) -> float:
    """(1 + r)^(T₀ − T_ref), which brings the bridge's cost factors to today's prices."""
    return float((1 + rates.discount_rate / 100) ** (this_year - (factors.price_year or this_year)))


def diverted_share(traffic: Traffic, technique: Technique) -> float:
    """The share of all crossings that a load restriction loses."""
    trucks = ASSUMED_TRUCK_SHARE if traffic.truck_share is None else traffic.truck_share
    return trucks / 100 * technique.diverted / 100


@dataclass(frozen=True)
class Visit:
    """One visit of a crew: the terms of C_R0 in eq. 11."""

    days: float
    labour: float
    materials: float
    travel: float
    roadblocks: float
    delay_per_yearly_vehicle: float  # Times V and the price level, it is the functional cost.

    @property
    def direct(self) -> float:
        """What the owner pays."""
        return self.labour + self.materials + self.travel + self.roadblocks


def visit_costs(work: Sequence[tuple[Technique, float]], bridge: BridgeSpec, rates: Rates) -> Visit:
    """The cost of these quantities of work, which share one journey, set-up and closure."""
    factors = bridge.costs
    hindrance = _DIFFICULTY[factors.difficulty] * _WORKING_TIME[factors.working_time]
    days = max(technique.setup_days for technique, _ in work) + sum(
        quantity / technique.output for technique, quantity in work
    )
    lanes = max(bridge.traffic.lanes, 1)
    closed = min(max(technique.lanes_closed for technique, _ in work), lanes)
    per_vehicle = factors.benefit_per_vehicle if closed == lanes else factors.delay_per_vehicle
    periods = math.ceil(round(days * _ROADBLOCK_PERIODS_A_DAY, 9))
    return Visit(
        days=days,
        labour=hindrance * sum(quantity * each.hours for each, quantity in work) * rates.labour,
        materials=hindrance * sum(quantity * each.materials for each, quantity in work),
        travel=rates.travel * factors.distance,
        roadblocks=rates.roadblock * closed * periods,
        delay_per_yearly_vehicle=days / DAYS_A_YEAR * closed / lanes * per_vehicle,
    )
