"""The two forms that evidence about a face takes. Each likelihood is at most one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from reliability.concrete.deterioration.stages import Stage
from reliability.concrete.evidence.quality import Quality
from reliability.concrete.modes import Array


@dataclass(frozen=True)
class _Term:
    kind: str
    label: str
    stage: int


@dataclass(frozen=True)
class Gauge(_Term):
    """Readings whose `residuals`, one row for each of `size`, are independent standard normals."""

    residuals: Callable[[Stage], Array]
    size: int = 1

    def log_likelihood(self, stages: Sequence[Stage]) -> Array:
        residuals = self.residuals(stages[self.stage])
        return -0.5 * np.square(residuals).reshape(self.size, -1).sum(axis=0)

    @property
    def tolerance(self) -> float:
        """The misfit, -2 ln L, that chance exceeds about once in a thousand."""
        return self.size + 4.4 * (2 * self.size) ** 0.5 + 3.6


@dataclass(frozen=True)
class Verdict(_Term):
    """A test of whether `margin` is at or below zero."""

    margin: Callable[[Stage], Array]
    indicated: bool
    quality: Quality
    size = 1
    tolerance = 4.2  # Beyond what a half-cell survey that is wrong for certain can reach.

    def log_likelihood(self, stages: Sequence[Stage]) -> Array:
        chances = np.log(self.quality.likelihood(self.indicated, [False, True]))
        absent, present = chances - chances.max()
        return np.where(self.margin(stages[self.stage]) <= 0, present, absent)


Term = Gauge | Verdict
