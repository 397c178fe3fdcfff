"""The result of an assessment: docs/bridge-files.md explains its keys. Imports no Django.

Results stored by any release load into these types. What an earlier one lacks has a default.
"""

import datetime
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict

from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.life_model import Doubt
from reliability.concrete.modes import LimitState

Status = Literal["act", "unconfirmed", "watch", "ok"]


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class Verdict(_Frozen):
    status: Status
    headline: str
    reasons: list[str]
    settle: list[str]  # What to do, and what would settle the doubts.
    scope: str  # What the index leaves out, and what was assumed.
    detail: str  # The index against its target, where there is one.
    neutral: bool  # Not assessed, and nothing is known against the bridge.


class Decision(_Frozen):
    structural_assessment: bool
    reasons: list[str]
    due: datetime.date | None
    next_inspection: datetime.date
    holds_until: datetime.date
    beta_now: float
    beta_at_next_inspection: float
    target_reached_on: datetime.date | None
    overruled: bool = False  # By an engineer, afterwards. Never stored in the result.


class Curves(_Frozen):
    """A value at each age, before and after inspections."""

    prior: list[float]
    updated: list[float]


class ModeResult(_Frozen):
    part: str
    mode: str
    limit_state: LimitState
    target: float
    beta: Curves
    beta_error: Curves


class LifeResult(_Frozen):
    """Ages in years; None where that share of outcomes never gets there."""

    p05: float | None
    p50: float | None
    p95: float | None
    reached: list[float]
    weibull: dict[str, float] | None


class VariableResult(_Frozen):
    name: str
    title: str
    unit: str
    distribution: str
    mean: float
    std: float
    overridden: bool
    assumed: bool = False

    def as_cylinders(self) -> Self:
        """A cube strength as US practice states it; any other variable as it is."""
        if not self.title.startswith("Cube strength"):
            return self
        sizes = {name: CYLINDER_OVER_CUBE * getattr(self, name) for name in ("mean", "std")}
        return self.model_copy(update=sizes | {"title": self.title.replace("Cube", "Cylinder", 1)})


class AssessmentResult(_Frozen, extra="allow"):
    verdict: Verdict | None = None
    bridge: str
    assessed_on: datetime.date
    seed: int
    program_version: str
    built: int
    target: float
    reference_period: int
    ages: list[int]
    beta: Curves
    beta_error: Curves
    decision: Decision
    doubts: list[Doubt] | None = None  # None where the release looked for none.
    assumed: list[str] | None = None
    governing_part: str
    modes: list[ModeResult]
    service_life: dict[str, LifeResult]
    prior_service_life: dict[str, LifeResult]
    variables: dict[str, list[VariableResult]]
    warnings: list[str]

    @property
    def details(self) -> dict[str, Any]:
        """A member's own keys, such as the girder's, as JSON."""
        return self.model_extra or {}

    @property
    def years(self) -> list[int]:
        return [self.built + age for age in self.ages]

    @property
    def period(self) -> str:
        return "1 year" if self.reference_period == 1 else f"{self.reference_period} years"

    @property
    def is_below_target(self) -> bool:
        return self.decision.beta_now <= self.target

    def as_json(self) -> dict[str, Any]:
        """With no key that it was not given."""
        return self.model_dump(mode="json", exclude_unset=True)
