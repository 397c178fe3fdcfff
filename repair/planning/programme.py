"""From the bridges' repair plans and a scenario to a programme. Imports no Django."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from reliability.concrete.modes import Array
from repair.planning.appraisal import lowest_indices, safety_deficit
from repair.planning.network import Network, ProgrammeError, allocate
from repair.planning.prices import NO_REPAIR
from repair.planning.results import Option, RepairPlanning
from repair.planning.scenario import (
    Allotment,
    ProgrammeResult,
    ProgrammeYear,
    Scenario,
    Shortfall,
    WorkChoice,
)

_MOST_GAP = 0.01


@dataclass(frozen=True)
class Candidate:
    """An assessed bridge with its newest plan."""

    bridge: int
    label: str
    plan: int
    planning: RepairPlanning
    adopted: Option | None = None


class _Offer:
    """A bridge's allowed options over the programme's years, (options, years) each."""

    def __init__(
        self,
        candidate: Candidate,
        scenario: Scenario,
        pins: Sequence[WorkChoice],
        bans: Sequence[WorkChoice],
    ) -> None:
        advice, years = candidate.planning.repair_plan, np.array(scenario.calendar)
        kept = candidate.adopted if scenario.keep_adopted and not (pins or bans) else None
        options = [kept] if kept else _allowed(candidate, scenario.first_year, pins, bans)
        none = candidate.planning.options[NO_REPAIR]
        self.bridge, self.label, self.plan = candidate.bridge, candidate.label, candidate.plan
        self.fixed, self.target = bool(kept or pins), advice.target
        self.ends_early = advice.last_year < years[-1]
        planned_in = advice.first_year - 1
        start = planned_in - advice.built + 1

        def within(from_planning: Array) -> Array:
            return from_planning[np.clip(years - planned_in, 0, len(from_planning) - 1)]

        def beta(option: Option) -> Array:
            repairs = [year - planned_in for year in option.repair_years]
            own, unrepaired = np.array(option.beta[start:]), np.array(none.beta[start:])
            return within(lowest_indices(repairs, own, unrepaired))

        def risk(option: Option) -> Array:
            # A plan has no risk for the year in which it is made; the next year's stands in.
            return within(np.array([option.risk[0], *option.risk]))

        self.beta, self.risk = (np.array([f(each) for each in options]) for f in (beta, risk))
        self.beta_without, self.risk_without = beta(none), risk(none)
        self.spending = np.array(
            [each.price * np.isin(years, each.repair_years) for each in options]
        )
        self.deficit = safety_deficit(self.beta, self.target, advice.discount_rate)
        # Without their curves, so that ten thousand bridges fit in memory.
        self.options = [each.model_copy(update={"beta": [], "risk": []}) for each in options]

    def allotment(self, chosen: int, years: range) -> Allotment:
        option, beta, spent = self.options[chosen], self.beta[chosen], self.spending.sum(axis=1)
        shortfall = None
        if self.deficit[chosen]:
            safe = spent[self.deficit == 0]
            shortfall = Shortfall(
                first_year=years[int(np.argmax(beta < self.target))],
                lowest_beta=beta.min(),
                index=self.target - beta.min(),
                money=max(safe.min() - spent[chosen], 0) if len(safe) else None,
            )
        return Allotment(
            bridge=self.bridge,
            label=self.label,
            plan=self.plan,
            option=option.key,
            technique=option.technique,
            name=option.name,
            repair_years=option.repair_years,
            spending=spent[chosen],
            saving=option.saving,
            fixed=self.fixed,
            shortfall=shortfall,
        )


def _allowed(
    candidate: Candidate, earliest: int, pins: Sequence[WorkChoice], bans: Sequence[WorkChoice]
) -> list[Option]:
    options = [
        option
        for option in candidate.planning.options.values()
        if (option.first_repair_year or earliest) >= earliest
        and all(pin.covers(option) for pin in pins)
        and not any(ban.covers(option) for ban in bans)
    ]
    if not options:
        raise ProgrammeError(
            f"{candidate.label}: no option of its repair plan from {earliest} on fits what is "
            "pinned and excluded. Its repair page lists the techniques and years."
        )
    return options


def make_programme(
    candidates: Iterable[Candidate],
    scenario: Scenario,
    this_year: int,
    currency: str,
    progress: Callable[[float, str], None] = lambda share, message: None,
) -> ProgrammeResult:
    """Raises ProgrammeError."""
    if scenario.first_year < this_year:
        raise ProgrammeError(f"The first year, {scenario.first_year}, is past. Choose a later one.")
    pins, bans = _by_bridge(scenario.pinned), _by_bridge(scenario.excluded)
    offers = [
        _Offer(each, scenario, pins.pop(each.bridge, []), bans[each.bridge]) for each in candidates
    ]
    if pins:
        raise ProgrammeError(f"Work is pinned on bridge id {min(pins)}, which has no repair plan.")
    if not offers:
        raise ProgrammeError("No bridge has a repair plan yet. Assess some first.")
    sizes = [len(offer.options) for offer in offers]
    network = Network(
        np.repeat(np.arange(len(offers)), sizes),
        np.array([option.saving for offer in offers for option in offer.options]),
        np.concatenate([offer.deficit for offer in offers]),
        sparse.csc_array(np.vstack([offer.spending for offer in offers]).T),
    )
    allocation = allocate(network, np.array(scenario.yearly_budgets), progress=progress)
    picks = list(zip(offers, allocation.chosen - (np.cumsum(sizes) - sizes), strict=True))
    allotments = [offer.allotment(chosen, scenario.calendar) for offer, chosen in picks]
    warnings = []
    if short := sum(offer.ends_early for offer in offers):
        warnings.append(
            f"The plans of {short} bridge(s) end before the programme does. Their index and risk "
            "are held at the last year's, which is too hopeful."
        )
    if max(allocation.gap, allocation.safety_gap) > _MOST_GAP:
        warnings.append("The search was stopped before it had proved the programme within 1%.")
    return ProgrammeResult(
        currency=currency,
        saving=allocation.saving,
        gap=allocation.gap,
        safety_gap=allocation.safety_gap,
        warnings=warnings,
        years=_years(scenario, picks),
        bridges=sorted(allotments, key=_urgency),
    )


def _by_bridge(choices: Iterable[WorkChoice]) -> defaultdict[int, list[WorkChoice]]:
    found = defaultdict(list)
    for choice in choices:
        found[choice.bridge].append(choice)
    return found


def _urgency(each: Allotment) -> tuple[float, float]:
    return -each.shortfall.index if each.shortfall else 0, min(each.repair_years, default=np.inf)


def _years(scenario: Scenario, picks: Sequence[tuple[_Offer, int]]) -> list[ProgrammeYear]:
    columns = {
        "spending": [offer.spending[at] for offer, at in picks],
        "risk": [offer.risk[at] for offer, at in picks],
        "risk_without_work": [offer.risk_without for offer, _ in picks],
        "below_target": [offer.beta[at] < offer.target for offer, at in picks],
        "below_target_without_work": [offer.beta_without < offer.target for offer, _ in picks],
    }
    totals = {name: np.sum(rows, axis=0).tolist() for name, rows in columns.items()}
    return [
        ProgrammeYear(year=year, budget=budget, **{name: totals[name][at] for name in totals})
        for at, (year, budget) in enumerate(
            zip(scenario.calendar, scenario.yearly_budgets, strict=True)
        )
    ]
