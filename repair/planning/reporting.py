"""Turning appraised plans into results."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from repair.planning.appraisal import Appraiser
from repair.planning.case import DO_NOTHING, REPAIR_KINDS, Case, Plan
from repair.planning.information import Information
from repair.planning.prices import NO_REPAIR
from repair.planning.results import Delay, Measure, Option, WorthOfTest


def key_of(case: Case, plan: Plan) -> str:
    if plan == DO_NOTHING:
        return NO_REPAIR
    if plan.fixed_ages:
        return "adopted"
    scope = hashlib.sha256(repr(plan.scope).encode()).hexdigest()[:6]
    return f"{plan.codes[0]}-{case.year_of_work(plan.first)}-{plan.count}-{scope}"


def option_of(full: Appraiser, plan: Plan, proven: bool) -> Option:
    case = full.case
    failing, beta, rank = full.failing(plan), full.beta(plan), full.rank(plan)
    costs = case.expected_costs(plan, failing)
    years = [case.year_of_work(age) for age in case.schedule(plan)]
    below = np.flatnonzero(beta < case.target)
    visit = case.visit(plan.scope) if plan.scope else None
    alone = {
        code: case.visit(tuple(each for each in plan.scope if each[1] == code)).direct
        for code in plan.codes
    }
    shared = visit.direct / sum(alone.values()) if visit and visit.direct else 0.0
    measures = [
        Measure(
            technique=code,
            name=case.techniques[code].name,
            parts=list(plan.parts(code)),
            faces=list(case.techniques[code].effect.faces),
            quantity=case.quantity(code, plan.parts(code)),
            unit=case.techniques[code].unit,
            extent=case.extent(code, plan.parts(code)),
            price=alone[code] * shared,
        )
        for code in plan.codes
    ]
    return Option(
        key=key_of(case, plan),
        technique=plan.technique,
        name=" + ".join(each.name for each in measures) or "No repair",
        first_repair_year=years[0] if years else None,
        repairs=plan.count,
        repair_years=years,
        measures=measures,
        net_benefit=case.benefit - rank.cost,
        repair_cost=sum(costs[kind] for kind in REPAIR_KINDS),
        saving=full.cost(DO_NOTHING) - rank.cost,
        costs=costs,
        price=visit.direct if visit else 0.0,
        days=visit.days if visit else 0.0,
        feasible=rank.feasible,
        lowest_beta=float(beta.min()),
        below_target_in=case.year_of_work(case.start + int(below[0])) if len(below) else None,
        service_life=None if case.bridge.costs.requirement == "index" else full.service_life(plan),
        proven=proven,
        # Rounded down, so that no index that misses the target seems to meet it.
        beta=(np.floor(full.profile(plan) * 1e4) / 1e4).tolist(),
        risk=np.round(failing * case.failure_cost, 2)[1:].tolist(),
    )


def delays_of(full: Appraiser, plans: Iterable[Plan], best: Plan) -> Iterator[Delay]:
    before: Plan | None = None
    for plan in sorted(plans, key=lambda each: each.first):
        cost = full.cost(plan)
        yield Delay(
            option=key_of(full.case, plan),
            year=full.case.year_of_work(plan.first),
            extra_cost=cost - full.cost(best),
            cost_a_year=(cost - full.cost(before)) / (plan.first - before.first)
            if before
            else None,
        )
        before = plan


def priced_tests(full: Appraiser, tests: Sequence[Information]) -> list[WorthOfTest]:
    """Those that have a price, best first."""
    case = full.case
    prices = {each.kind: each for each in case.rates.tests}
    travel = case.rates.survey_travel * case.bridge.costs.distance
    standing = (1 - np.cumsum(full.failing(DO_NOTHING))) * case.discount
    results = []
    for test in tests:
        if listed := prices.get(test.kind):
            paid = listed.price + travel
            price = paid * float(standing[test.age - case.start])
            results.append(
                WorthOfTest(
                    kind=test.kind,
                    name=listed.name,
                    part=test.part,
                    year=case.year_of_work(test.age),
                    value=test.value,
                    price=price,
                    paid=paid,
                    net_value=test.value - price,
                    perfect_information=test.perfect,
                    changes_plan=test.changes_plan,
                    calls_for_more=test.calls_for_more,
                )
            )
    return sorted(results, key=lambda each: -each.net_value)
