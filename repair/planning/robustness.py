"""Whether the choice survives other discount rates and prices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from repair.planning.appraisal import Appraiser
from repair.planning.case import Case, Plan


@dataclass(frozen=True)
class WhatIf:
    change: str
    best: Plan
    regret: float  # What keeping to the chosen plan would then cost, over the best.


def what_ifs(full: Appraiser, plans: Sequence[Plan], chosen: Plan) -> list[WhatIf]:
    """Prices move no probability, so the plans that meet the requirement as well are repriced."""
    rivals = [plan for plan in plans if full.rank(plan)[:2] == full.rank(chosen)[:2]]
    results = []
    for change, case in _variants(full.case):
        costs = {
            plan: float(case.total_cost(plan, full.failing(plan))) for plan in (chosen, *rivals)
        }
        best = min(costs, key=costs.__getitem__)
        results.append(WhatIf(change, best, costs[chosen] - costs[best]))
    return results


def _variants(case: Case) -> Iterator[tuple[str, Case]]:
    rate = case.rates.discount_rate
    for other in (max(rate - 2, 0), rate + 2):
        if other != rate:
            yield f"Discount rate {other:g}%", _at_rate(case, other)
    for factor, words in ((0.7, "30% lower"), (1.5, "50% higher")):
        yield f"Repair prices {words}", _repairs_scaled(case, factor)
    for factor, words in ((1 / 3, "a third as much"), (3, "three times as much")):
        yield f"A collapse costs {words}", _scaled(case, factor, "failure_cost", "rebuilding_days")
    for factor, words in ((0.5, "half"), (2, "twice")):
        names = ("benefit_per_vehicle", "delay_per_vehicle")
        yield f"Road users' time is worth {words} as much", _scaled(case, factor, *names)


def _scaled(case: Case, factor: float, *names: str) -> Case:
    costs = case.bridge.costs
    costs = costs.model_copy(update={name: getattr(costs, name) * factor for name in names})
    return replace(case, bridge=case.bridge.model_copy(update={"costs": costs}))


def _at_rate(case: Case, rate: float) -> Case:
    # Today's price level stays what it is, although the rate is what brought it forward.
    years = case.today.year - (case.bridge.costs.price_year or case.today.year)
    undo = ((100 + case.rates.discount_rate) / (100 + rate)) ** years
    case = _scaled(case, undo, "benefit_per_vehicle", "delay_per_vehicle", "failure_cost")
    return replace(case, rates=case.rates.model_copy(update={"discount_rate": rate}))


def _repairs_scaled(case: Case, factor: float) -> Case:
    rates = {name: getattr(case.rates, name) * factor for name in ("labour", "travel", "roadblock")}
    techniques = {
        code: technique.model_copy(update={"materials": technique.materials * factor})
        for code, technique in case.techniques.items()
    }
    return replace(case, rates=case.rates.model_copy(update=rates), techniques=techniques)
