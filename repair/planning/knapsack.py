"""Choosing one option from each group, for the most value within shared limits.

`milp` alone is too slow for hundreds of thousands of options. Putting a price on each limit
(Lagrangian relaxation) gives an upper bound and settles nearly every group; `milp` then decides
the groups that are close calls at those prices.
"""

import time
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, linprog, milp

from reliability.concrete.modes import Array, Indices, Mask

EXACT_UP_TO = 400  # options: solved whole, to a gap of zero
_FIRST_CORE = 300  # options beside those that the relaxation takes
_SIFTED = 4000  # options that join the relaxation in each round
_MOST_CUTS = 200
_MOST_ROUNDS = 25


@dataclass(frozen=True)
class Knapsack:
    group: Indices  # of each option: ascending, from 0, with none skipped
    value: Array
    use: sparse.csc_array  # (limits, options)
    limits: Array

    @cached_property
    def starts(self) -> Indices:
        return np.flatnonzero(np.diff(self.group, prepend=-1))

    @cached_property
    def one_each(self) -> sparse.csr_array:
        options = np.arange(len(self.group))
        return sparse.csr_array((np.ones(len(options)), (self.group, options)))

    def only(self, options: Indices) -> "Knapsack":
        _, group = np.unique(self.group[options], return_inverse=True)
        return Knapsack(group, self.value[options], self.use[:, options], self.limits)

    def regret(self, score: Array) -> Array:
        """How far each option's score is behind the best of its group."""
        return np.maximum.reduceat(score, self.starts)[self.group] - score

    def favourites(self, score: Array) -> Indices:
        """Each group's first option of the highest score."""
        best = np.flatnonzero(self.regret(score) == 0)
        return best[np.diff(self.group[best], prepend=-1) > 0]

    def used(self, chosen: Indices) -> Array:
        return np.asarray(self.use[:, chosen].sum(axis=1))

    def fits(self, chosen: Indices) -> bool:
        return bool(np.all(self.used(chosen) <= self.limits * (1 + 1e-9)))

    def score(self, prices: Array) -> Array:
        return np.asarray(self.value - prices @ self.use)

    def bound(self, prices: Array) -> float:
        """No choice that fits has more value, whatever the prices, if none is negative."""
        best = np.maximum.reduceat(self.score(prices), self.starts)
        return float(best.sum() + prices @ self.limits)

    def split(self, kept: Mask) -> tuple[Indices, Indices, "Knapsack"]:
        """The kept options that have no kept rival, the others, and the problem among those."""
        rivals = np.bincount(self.group[kept], minlength=len(self.starts))[self.group]
        settled, free = np.flatnonzero(kept & (rivals == 1)), np.flatnonzero(kept & (rivals > 1))
        return settled, free, replace(self.only(free), limits=self.limits - self.used(settled))


@dataclass(frozen=True)
class Solution:
    chosen: Indices  # an option for each group
    value: float
    bound: float  # No choice has more value.

    @property
    def gap(self) -> float:
        short = max(self.bound - self.value, 0.0)
        return short and short / max(abs(self.bound), abs(self.value))


def solve(
    problem: Knapsack, gap: float, seconds: float, known: Indices | None = None
) -> Solution | None:
    """The best choice found, no worse than `known`; None if none was found that fits."""
    deadline = time.monotonic() + seconds
    ideal = problem.favourites(problem.value)
    if problem.fits(ideal):
        return Solution(ideal, problem.value[ideal].sum(), problem.value[ideal].sum())
    # Solvers' tolerances are absolute, so a typical entry is scaled to one.
    worth = float(problem.regret(problem.value).mean()) or 1.0
    entries = np.maximum(np.asarray((problem.use != 0).sum(axis=1)), 1)
    units = np.asarray(problem.use.sum(axis=1)) / entries
    units[units == 0] = 1
    use = sparse.csc_array(sparse.diags_array(1 / units) @ problem.use)
    scaled = Knapsack(problem.group, problem.value / worth, use, problem.limits / units)
    best = _solve_scaled(scaled, gap, deadline, known)
    return best and Solution(best.chosen, problem.value[best.chosen].sum(), best.bound * worth)


def _solve_scaled(
    problem: Knapsack, gap: float, deadline: float, known: Indices | None
) -> Solution | None:
    prices, taken = np.zeros(len(problem.limits)), np.ones(len(problem.value), dtype=bool)
    # Of options that are otherwise equal, the one that uses least is to come first.
    thrifty = replace(problem, value=problem.score(prices + 1e-7))
    if len(problem.value) <= EXACT_UP_TO:
        gap = 0.0
    else:
        prices, taken = _sift(thrifty, _rough_prices(thrifty))
    relaxed = bound = problem.bound(prices)
    regret = problem.regret(problem.score(prices))
    order = np.argsort(np.where(taken, np.inf, thrifty.regret(thrifty.score(prices))))
    best = None if known is None else Solution(known, problem.value[known].sum(), bound)
    core = _FIRST_CORE
    while best is None or replace(best, bound=bound).gap > gap:
        kept = taken.copy()
        kept[order[:core]] = True
        left = max(deadline - time.monotonic(), 1.0)
        found = _solve_core(
            problem, kept, gap * abs(bound), bound, left if kept.all() else left / 2
        )
        if found:
            best = found if best is None or found.value > best.value else best
            # A choice with an option from outside the core falls short by that option's regret.
            bound = min(bound, max(found.bound, relaxed - regret[~kept].min(initial=np.inf)))
        if kept.all() or time.monotonic() > deadline:
            break
        core *= 3
    return best and replace(best, bound=max(bound, best.value))


def _rough_prices(problem: Knapsack) -> Array:
    """Prices that give a low bound, by cutting planes in a box about the best so far."""
    groups, limits = len(problem.starts), len(problem.limits)
    centre = prices = np.zeros(limits)
    radius, lowest, promised = 0.1, np.inf, -np.inf
    rows, constants = [], []
    for _ in range(_MOST_CUTS):
        chosen = problem.favourites(problem.score(prices))
        value = problem.value[chosen].sum() / groups
        slack = (problem.limits - problem.used(chosen)) / groups
        rows.append([*slack, -1.0])
        constants.append(-value)
        if (bound := value + slack @ prices) < lowest:
            radius *= 2 if lowest - bound > 0.3 * (lowest - promised) else 1
            centre, lowest = prices, bound
        else:
            radius *= 0.95
        box = [*((max(price - radius, 0), price + radius) for price in centre), (None, None)]
        master = linprog(np.eye(limits + 1)[-1], rows, constants, bounds=box)
        if not master.success or lowest - master.fun < 1e-6 * abs(lowest) or radius > 1e6:
            break
        prices, promised = master.x[:-1].clip(0), master.fun
    return centre


def _sift(problem: Knapsack, prices: Array) -> tuple[Array, Mask]:
    """The best prices, and the options that the linear relaxation takes, wholly or in part.

    Each round solves it among the options that are near their group's best. It may buy more of a
    limit at a premium, so that it always has a solution, until it no longer wants to.
    """
    taken = np.zeros(len(problem.value), dtype=bool)
    kept = taken.copy()
    reach = 0.05 * (prices + prices.mean()) + 1e-4
    for _ in range(_MOST_ROUNDS):
        regret = problem.regret(problem.score(prices))
        kept[problem.favourites(-regret)] = True
        kept[np.argsort(np.where(kept, np.inf, regret))[:_SIFTED]] = True
        settled, free, core = problem.split(kept)
        low, high = np.maximum(prices - reach, 0), prices + reach
        trade = sparse.eye_array(len(prices))
        result = linprog(
            np.concatenate([-core.value, high, -low]),
            A_ub=sparse.hstack([core.use, -trade, trade]),
            b_ub=core.limits,
            A_eq=sparse.hstack([core.one_each, sparse.csr_array((len(core.starts), 2 * len(low)))]),
            b_eq=np.ones(len(core.starts)),
            method="highs-ipm",
        )
        if not result.success:
            return prices, kept
        shares, bought, sold = np.split(result.x, [len(free), len(free) + len(low)])
        taken[:] = False
        taken[settled] = taken[free[shares > 1e-9]] = True
        prices = (-result.ineqlin.marginals).clip(0)
        traded = (bought > 1e-7) | ((sold > 1e-7) & (low > 0))
        value, bound = problem.value[settled].sum() - result.fun, problem.bound(prices)
        if not traded.any() and bound - value <= 1e-5 * abs(bound):
            break
        reach[traded] *= 3
        regret = problem.regret(problem.score(prices))
        kept = taken | (kept & (regret <= np.quantile(regret[free], 0.8)))
    return prices, taken


def _solve_core(
    problem: Knapsack, kept: Mask, tolerance: float, bound: float, seconds: float
) -> Solution | None:
    """The best choice among the kept options, to within `tolerance` of value."""
    settled, free, core = problem.split(kept)
    base = float(problem.value[settled].sum())
    if not len(free):
        return Solution(settled, base, base) if problem.fits(settled) else None
    # The solver may overstep a limit by its tolerance; then it is asked again with a margin.
    for margin in (0.0, 1e-5):
        room = np.where(core.limits > margin, core.limits - margin, core.limits)
        result = milp(
            -core.value,
            integrality=np.ones(len(free)),
            bounds=Bounds(0, 1),
            constraints=[
                LinearConstraint(core.one_each, 1, 1),
                LinearConstraint(core.use, ub=room),
            ],
            options={
                "time_limit": seconds,
                "mip_rel_gap": 0.8 * tolerance / (abs(bound - base) + tolerance + 1e-12),
            },
        )
        if result.x is None:
            return None
        chosen = np.sort(np.concatenate([settled, free[result.x > 0.5]]))
        if problem.fits(chosen):
            value = float(problem.value[chosen].sum())
            return Solution(chosen, value, bound if margin else base - result.mip_dual_bound)
    return None
