"""The best scope, first year and number of repairs (Thoft-Christensen 2002, eq. 9).

A descent finds a good plan. A lower bound then rules out most others, and where few enough are
left each is tried, which proves the optimum.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np

from bms.bridges.specs.effects import RepairEffect
from reliability.concrete.life import Intervention
from reliability.concrete.modes import Array
from repair.planning.appraisal import Appraiser, Estimator, Rank, steps_short
from repair.planning.case import DO_NOTHING, SHORTEST_INTERVAL, Plan, Scope

_EVERY_SUBSET_UP_TO = 4  # parts
_CORRECTIONS = 3
_MIXING_UP_TO = 60  # plans tried in one pass over parts and techniques


@dataclass(frozen=True)
class Effort:
    """How hard to search. `proof` is the most plans to try, for each technique, to prove a plan."""

    samples: int = 256
    proof: float = 20


class _Bounds:
    """No plan ranks better than this, given that a repair does not hasten a collapse."""

    def __init__(self, full: Appraiser) -> None:
        case = self._case = full.case
        failing = full.failing(DO_NOTHING)
        self._standing = (1 - np.cumsum(failing)) * case.discount
        self._risk_so_far = np.cumsum(failing * case.failure_cost * case.discount).tolist()
        beta = full.beta(DO_NOTHING)
        self._steps_so_far = [0, *(steps_short(case, beta[: at + 1]) for at in range(1, len(beta)))]
        self._life = full.service_life(DO_NOTHING) if full.years_short(DO_NOTHING) else None
        self._by_scope: dict[Scope, tuple[list[float], list[float]]] = {}

    def __call__(self, plan: Plan) -> Rank:
        case, at = self._case, plan.first - self._case.start
        repair, lost_after = self._prices(plan.scope)
        repairs = sum(repair[age - case.start] for age in case.schedule(plan))
        short = case.required_life - self._life if self._life and self._life < plan.first else 0
        return Rank(self._steps_so_far[at], short, self._risk_so_far[at] + repairs + lost_after[at])

    def _prices(self, scope: Scope) -> tuple[list[float], list[float]]:
        if scope not in self._by_scope:
            repair = np.sum(list(self._case.repair_costs(scope).values()), axis=0) * self._standing
            lost = self._case.lost_benefit(scope) * self._standing
            self._by_scope[scope] = repair.tolist(), (lost.sum() - np.cumsum(lost)).tolist()
        return self._by_scope[scope]


class Search:
    """Searches on a thinned model, and keeps in `confirmed` what it has checked on the full one."""

    def __init__(self, full: Appraiser, effort: Effort) -> None:
        self.full = full
        self.case = full.case
        self.confirmed: dict[Plan, Rank] = {DO_NOTHING: full.rank(DO_NOTHING)}
        self.proven: set[str] = set()
        self._effort = effort
        self._rough = Appraiser(full.case, full.model.thinned(effort.samples))
        self._bound = _Bounds(full)
        self._firsts = range(self.case.start, self.case.horizon - SHORTEST_INTERVAL + 1)

    @property
    def best(self) -> Plan:
        return min(self.confirmed, key=self.confirmed.__getitem__)

    def best_of_each(self) -> list[Plan]:
        best: dict[str, Plan] = {}
        for plan in sorted(self.confirmed, key=self.confirmed.__getitem__):
            best.setdefault(plan.technique, plan)
        return list(best.values())

    def confirm(self, plan: Plan) -> Rank:
        if plan not in self.confirmed:
            self.confirmed[plan] = self.full.rank(plan)
        return self.confirmed[plan]

    def optimise(self, code: str) -> Plan:
        """The technique's best plan."""
        scopes = self._scopes(code)
        plan = Plan(scopes[-1], self._latest_safe_age, 1)
        judge = Estimator(self._rough, self.full)
        found: list[Plan] = []
        for _ in range(_CORRECTIONS + 1):
            plan = self._prove(judge, scopes, self._descend(judge, scopes, plan))
            if plan in found:
                break
            found.append(plan)
            if self.confirm(plan).feasible == judge.rank(plan).feasible and plan != self.best:
                break
            judge = Estimator(self._rough, self.full, plan)
        return min(found, key=self.confirmed.__getitem__)

    def mix(self, codes: Sequence[str]) -> None:
        """Try to better the best plan with other techniques at some parts, in one closure."""
        local = [code for code in codes if not self.case.techniques[code].whole_bridge]
        start = self.best
        if len(self.case.areas) < 2 or start == DO_NOTHING or not set(start.codes) <= set(local):
            return
        judge, plan = Estimator(self._rough, self.full, start), start
        for part in self._worst_first[: _MIXING_UP_TO // len(local)]:
            for code in local:
                chosen = {**dict(plan.scope), part: code}
                scope = tuple((each, chosen[each]) for each in self.case.areas if each in chosen)
                plan = self._better(judge, plan, replace(plan, scope=scope))
        if len(plan.codes) > 1:
            plan = self._descend(judge, [plan.scope], plan)
            if self.full.rank(plan) < self.confirmed[start]:
                self.confirm(plan)

    def shifted(self, plan: Plan, first: int) -> Plan | None:
        """The same work begun at another age, as often as is then best."""
        if first not in self._firsts:
            return None
        judge = Estimator(self._rough, self.full, plan)
        count = min(plan.count, self.case.most_repairs(plan.codes, first))
        best = Plan(plan.scope, first, count)
        for step in (-1, 1):
            while (
                next_ := self._better(judge, best, replace(best, count=best.count + step))
            ) != best:
                best = next_
        self.confirm(best)
        return best

    @cached_property
    def _latest_safe_age(self) -> int:
        scope = ((next(iter(self.case.areas)), next(iter(self.case.techniques))),)
        return max(age for age in self._firsts if self._bound(Plan(scope, age, 1)).feasible)

    @cached_property
    def _worst_first(self) -> list[str]:
        """Parts by the risk that is left when all the others are renewed."""
        parts = list(self.case.areas)
        renewal = RepairEffect(renews_cover=True, restores_steel=True, strength_factor=2)

        def risk(part: str) -> float:
            others = tuple(other for other in parts if other != part)
            start = self.case.start
            futures = self._rough.model.futures([Intervention(start, others, renewal)], start)
            by_age: Array = futures.weights @ -np.expm1(-futures.hazard)
            return float(by_age.sum())

        return sorted(parts, key=risk, reverse=True)

    def _scopes(self, code: str) -> list[Scope]:
        """The sets of parts to consider, smallest first."""
        parts = list(self.case.areas)
        sets: list[Sequence[str]]
        if self.case.techniques[code].whole_bridge:
            sets = [parts]
        elif len(parts) <= _EVERY_SUBSET_UP_TO:
            sets = [each for n in range(len(parts)) for each in combinations(parts, n + 1)]
        else:
            sizes = np.unique(np.round(np.geomspace(1, len(parts), 24)).astype(int))
            sets = [self._worst_first[:size] for size in sizes]
        return [tuple((part, code) for part in parts if part in each) for each in sets]

    def _allowed(self, plan: Plan) -> bool:
        return plan.first in self._firsts and (
            1 <= plan.count <= self.case.most_repairs(plan.codes, plan.first)
        )

    def _better(self, judge: Appraiser, best: Plan, other: Plan) -> Plan:
        if other == best or not self._allowed(other):
            return best
        rank = judge.rank(best)
        return other if self._bound(other) < rank and judge.beats(other, rank) else best

    def _descend(self, judge: Appraiser, scopes: list[Scope], plan: Plan) -> Plan:
        best = self._best_year(judge, plan, stride=8)
        while True:
            before = best
            for scope, count in self._neighbours(scopes, before):
                rank = judge.rank(best)
                line = [Plan(scope, first, count) for first in self._firsts]
                open_ = [each for each in line if self._allowed(each) and self._bound(each) < rank]
                if open_:
                    # With more repairs the first comes earlier, and with fewer later.
                    aim = before.first - 4 * (count - before.count)
                    near = min(open_, key=lambda each: abs(each.first - aim))
                    firsts = range(open_[0].first, open_[-1].first + 1)
                    best = self._better(judge, best, self._best_year(judge, near, 4, firsts))
            if best == before:
                return best

    @staticmethod
    def _neighbours(scopes: list[Scope], plan: Plan) -> Iterator[tuple[Scope, int]]:
        at = scopes.index(plan.scope)
        for index, scope in enumerate(scopes):
            differs = len(set(scope) ^ set(plan.scope))
            if differs == 1 or abs(index - at) == 1:
                yield scope, plan.count
                # Fewer parts more often, or more parts less often, can do as well.
                yield scope, plan.count + len(plan.scope) - len(scope)
        yield plan.scope, plan.count + 1
        yield plan.scope, plan.count - 1

    def _best_year(
        self, judge: Appraiser, plan: Plan, stride: int, within: range | None = None
    ) -> Plan:
        within = within or self._firsts
        while stride:
            before = plan
            for first in (before.first + stride, before.first - stride):
                if plan == before:
                    first = min(max(first, within[0]), within[-1])
                    plan = self._better(judge, plan, replace(before, first=first))
            if plan == before:
                stride //= 2
        return plan

    def _prove(self, judge: Appraiser, scopes: list[Scope], best: Plan) -> Plan:
        rank = judge.rank(best)
        left: list[Plan] = []
        for plan in self._every_plan(scopes):
            if self._bound(plan) < rank:
                left.append(plan)
                if len(left) > self._effort.proof:
                    self.proven.discard(best.technique)
                    return best
        for plan in sorted(left, key=self._bound):
            best = self._better(judge, best, plan)
        self.proven.add(best.technique)
        return best

    def _every_plan(self, scopes: list[Scope]) -> Iterator[Plan]:
        codes = Plan(scopes[0]).codes
        for scope in scopes:
            for first in self._firsts:
                for count in range(1, self.case.most_repairs(codes, first) + 1):
                    yield Plan(scope, first, count)
