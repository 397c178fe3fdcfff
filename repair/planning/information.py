"""What a test is worth before its result is known (pre-posterior analysis)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from reliability.concrete.modes import Array
from repair.planning.appraisal import Appraiser, first_failures, year_end_indices
from repair.planning.case import DO_NOTHING, Plan

_YEARS_AHEAD = (0, 2, 5, 10)


@dataclass(frozen=True)
class Information:
    """Present values, before the test's price."""

    kind: str
    part: str
    age: int  # The test is in the year that ends at this age, before that year's work.
    value: float
    perfect: float  # The value of learning everything, at the same age.
    changes_plan: float  # The probability of a result after which another plan is better.
    calls_for_more: float  # The probability of one after which today's plan misses the target.


def value_of_information(
    weights: Array, costs: Array, likelihood: Array, allowed: Array, chosen: int
) -> tuple[float, float]:
    """The expected saving from choosing after the result, and the chance of choosing otherwise.

    `costs` is (plans, samples), `likelihood` (outcomes, samples) and `allowed` (plans, outcomes).
    The `chosen` plan is the yardstick after every result, even one that rules it out: work that
    bad news calls for was needed anyway, and is no loss due to the test.
    """
    savings = (costs[chosen] - costs) @ (likelihood * weights).T
    best = np.where(allowed, savings, 0.0).max(axis=0, initial=0.0)
    return float(best.sum()), float((likelihood @ weights)[best > 0].sum())


def ages_to_test(start: int, horizon: int, chosen: Plan) -> list[int]:
    """A few years from now on, and the year of the repair; a later test could not change it."""
    last = horizon - 1 if chosen == DO_NOTHING else chosen.first
    ages = {start + ahead for ahead in _YEARS_AHEAD} | (set() if chosen == DO_NOTHING else {last})
    return sorted(age for age in ages if age <= last)


def appraise_tests(full: Appraiser, plans: Sequence[Plan], chosen: Plan) -> list[Information]:
    """Every test that the model offers, where the choice after it is among `plans`."""
    case = full.case
    tests = [
        (kind, part, age, likelihood)
        for age in ages_to_test(case.start, case.horizon, chosen)
        for (kind, part), likelihood in full.model.test_likelihoods(
            max(case.age_today, age - 1)
        ).items()
    ]
    if not tests:
        return []
    futures = full.futures(DO_NOTHING)
    weights = futures.weights
    posterior = np.vstack([likelihood for *_, likelihood in tests]) * weights
    chances = posterior.sum(axis=1)
    posterior /= np.where(chances > 0, chances, 1.0)[:, None]
    unrepaired = _indices_after(full, DO_NOTHING, futures.hazard, weights, posterior)
    costs = np.empty((len(plans), len(weights)))
    meets = np.empty((len(plans), len(chances)), dtype=bool)
    chosen_cost = case.total_cost(chosen, first_failures(full.futures(chosen).hazard))
    for row, plan in enumerate(plans):
        hazard = full.futures(plan).hazard
        costs[row] = case.total_cost(plan, first_failures(hazard))
        meets[row] = full.years_short(plan) == 0
        # Whether a plan meets the target matters only after a result that makes it the cheaper.
        asked = np.flatnonzero((posterior @ (chosen_cost - costs[row]) > 0) | (plan == chosen))
        if case.bridge.costs.requirement != "service_life" and len(asked):
            beta = _indices_after(full, plan, hazard, weights, posterior[asked])
            lowest = year_end_indices(case, plan, beta, unrepaired[asked]).min(axis=1)
            meets[row, asked] &= lowest >= case.target

    results, done = [], 0
    mine = plans.index(chosen)
    for kind, part, age, likelihood in tests:
        outcomes = slice(done, done + len(likelihood))
        done = outcomes.stop
        open_ = np.array([plan == DO_NOTHING or plan.first >= age for plan in plans])
        allowed = meets[:, outcomes] & open_[:, None]
        value, changes = value_of_information(weights, costs, likelihood, allowed, mine)
        perfect = float(weights @ (costs[mine] - costs[open_].min(axis=0)))
        more = float(chances[outcomes][~meets[mine, outcomes]].sum())
        results.append(Information(kind, part, age, value, perfect, changes, more))
    return results


def _indices_after(
    full: Appraiser, plan: Plan, hazard: Array, weights: Array, posterior: Array
) -> Array:
    """By result and age. A result scales the index's probability as it does the yearly one."""
    yearly = -np.expm1(-hazard)
    before = weights @ yearly
    unchanged = np.ones((len(posterior), len(before)))
    ratio = np.divide(posterior @ yearly, before, out=unchanged, where=before > 0)
    probability = ndtr(-full.profile(plan)[full.case.start :]) * ratio
    return np.asarray(-ndtri(probability.clip(1e-300, 1 - 1e-16)))
