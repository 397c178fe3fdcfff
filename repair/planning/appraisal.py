"""What the life model says of a plan, and how plans are ranked."""

import math
from typing import NamedTuple

import numpy as np

from reliability.concrete.life import Futures, LifeModel
from reliability.concrete.modes import Array
from repair.planning.case import DO_NOTHING, Case, Plan

# Plans that miss the target by about the same are told apart by cost, not by sampling noise.
_SHORTFALL_STEP = 0.05


class Rank(NamedTuple):
    """Lower is better: first the requirement, then the money."""

    index_steps_short: int
    years_short: int
    cost: float

    @property
    def feasible(self) -> bool:
        return self.index_steps_short == 0 and self.years_short == 0


def first_failures(hazard: Array) -> Array:
    """For each life, P(it first fails in the year that ends at each age); none at the first age."""
    failed = np.zeros(hazard.shape)
    np.cumsum(hazard[:, :-1], axis=1, out=failed[:, 1:])
    np.expm1(np.negative(failed, out=failed), out=failed)
    failing = np.zeros(hazard.shape)
    np.subtract(failed[:, :-1], failed[:, 1:], out=failing[:, 1:])
    return failing


def steps_short(case: Case, lowest_beta: float) -> int:
    if case.bridge.costs.requirement == "service_life" or lowest_beta >= case.target:
        return 0
    return math.ceil((case.target - lowest_beta) / _SHORTFALL_STEP)


class Appraiser:
    """Asks the model about each plan once, and only for what is needed."""

    def __init__(self, case: Case, model: LifeModel) -> None:
        self.case = case
        self.model = model
        self._failing: dict[Plan, Array] = {}
        self._profiles: dict[Plan, Array] = {}
        self._cracked: dict[Plan, Array] = {}

    def futures(self, plan: Plan) -> Futures:
        return self.model.futures(self.case.interventions(plan), self.case.start)

    def failing(self, plan: Plan) -> Array:
        if plan not in self._failing:
            futures = self.futures(plan)
            # Years share their resistance, so survival is multiplied before the mean is taken.
            self._failing[plan] = futures.weights @ first_failures(futures.hazard)
        return self._failing[plan]

    def profile(self, plan: Plan) -> Array:
        """The index at every age from 0."""
        if plan not in self._profiles:
            self._profiles[plan] = self.model.profile(self.case.interventions(plan)).beta
        return self._profiles[plan]

    def beta(self, plan: Plan) -> Array:
        return self.profile(plan)[self.case.start :]

    def cracked(self, plan: Plan) -> Array:
        if plan not in self._cracked:
            by_age = self.model.cracked(self.case.interventions(plan))
            self._cracked[plan] = by_age[self.case.start :]
        return self._cracked[plan]

    def service_life(self, plan: Plan) -> int | None:
        """The first age to come at which a critical crack is more likely than not."""
        reached = np.flatnonzero(self.cracked(plan) > 0.5)
        return self.case.start + int(reached[0]) if len(reached) else None

    def years_short(self, plan: Plan) -> int:
        if self.case.bridge.costs.requirement == "index":
            return 0
        life = self.service_life(plan)
        return 0 if life is None else max(self.case.required_life - life, 0)

    def cost(self, plan: Plan) -> float:
        return float(self.case.total_cost(plan, self.failing(plan)))

    def rank(self, plan: Plan) -> Rank:
        steps = steps_short(self.case, float(self.beta(plan).min()))
        return Rank(steps, self.years_short(plan), self.cost(plan))

    def beats(self, plan: Plan, rank: Rank) -> bool:
        if rank.feasible and self.cost(plan) >= rank.cost:
            return False
        return self.rank(plan) < rank


class Estimator(Appraiser):
    """A thinned model's answers, corrected to agree with the full model on an anchor plan.

    Until its first repair every plan is the same as no repair, which is known in full.
    """

    def __init__(self, rough: Appraiser, full: Appraiser, anchor: Plan | None = None) -> None:
        super().__init__(full.case, rough.model)
        self._rough, self._full, self._anchor = rough, full, anchor

    def failing(self, plan: Plan) -> Array:
        failing = self._rough.failing(plan)
        if self._anchor is not None:
            known, guessed = self._full.failing(self._anchor), self._rough.failing(self._anchor)
            ratio = np.divide(known, guessed, out=np.ones(len(known)), where=guessed > 0)
            failing = failing * np.clip(ratio, 0.2, 5)
        return np.where(self.case.ages <= plan.first, self._full.failing(DO_NOTHING), failing)

    def beta(self, plan: Plan) -> Array:
        beta = self._rough.beta(plan)
        if self._anchor is not None:
            beta = beta + (self._full.beta(self._anchor) - self._rough.beta(self._anchor))
        return np.where(self.case.ages < plan.first, self._full.beta(DO_NOTHING), beta)

    def cracked(self, plan: Plan) -> Array:
        cracked = self._rough.cracked(plan)
        if self._anchor is not None:
            error = self._full.cracked(self._anchor) - self._rough.cracked(self._anchor)
            cracked = cracked + error
        return np.where(self.case.ages < plan.first, self._full.cracked(DO_NOTHING), cracked)
