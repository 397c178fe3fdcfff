"""The error model of each test of a face. docs/models/evidence.md explains the figures.

The readings of one kind at one face in one year are a survey, and give a single term. Errors that
grow with the value are normal in ln(value + offset).
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import solve_triangular

from reliability.concrete.deterioration.stages import Stage
from reliability.concrete.evidence.quality import CORRODING_BELOW, PASSIVE_ABOVE
from reliability.concrete.modes import Array

Residuals = Callable[[Stage], Array]

MODEL_ERROR = 0.1  # No instrument makes the deterioration model truer than this share.
_SCATTER_WEIGHT = 2  # The assumed scatter counts for as much as this many readings.
_SLICE_WIDTH = 4.0  # mm
_SLICE_ERROR = 0.1
_PROFILE_LENGTH = 20.0  # mm; a profile strays from Fick's law alike over about this depth.
_CORE_LIKENESS = 0.5  # The share of a core's deviation that is the same at all depths.
_WASHED_OUT = 15.0  # mm


@dataclass(frozen=True)
class LogError:
    offset: float
    method: float  # What all readings of a survey share.
    scatter: float  # From place to place, until readings show otherwise.

    def scale(self, value: ArrayLike) -> Array:
        return np.log(np.add(value, self.offset))

    def deviation(self, count: int = 1, squares: float = 0.0, freedom: int = 0) -> float:
        """Of the mean of `count` readings from the value at the place that governs."""
        variance = (_SCATTER_WEIGHT * self.scatter**2 + squares) / (_SCATTER_WEIGHT + freedom)
        variance = max(variance, self.scatter**2 / 2)
        return float(np.sqrt(self.method**2 + variance * (1 + 1 / count)))

    def residuals(self, predict: Residuals, values: Sequence[float]) -> Residuals:
        scaled = self.scale(values)
        mean, count = scaled.mean(), len(scaled)
        deviation = self.deviation(count, np.square(scaled - mean).sum(), count - 1)
        return lambda stage: (self.scale(predict(stage)) - mean) / deviation


CHLORIDE = LogError(offset=0.15, method=0.05, scatter=0.1)
CARBONATION = LogError(offset=5.0, method=0.08, scatter=0.1)
CORROSION_RATE = LogError(offset=0.2, method=0.4, scatter=0.3)
CRACK_WIDTH = LogError(offset=0.25, method=0.15, scatter=0.12)


def diameter_error(drawn: float, measured: ArrayLike) -> Array:
    """In mm: the calliper's, and that of uneven corrosion, which grows with the loss."""
    return np.hypot(0.2, MODEL_ERROR * np.maximum(np.subtract(drawn, measured), 0))


def half_cell_verdict(potentials: Sequence[float]) -> bool | None:
    """Whether the most negative tenth of a survey shows corrosion; None if it cannot tell."""
    telling = sorted(potentials)[(len(potentials) - 1) // 10]
    if telling < CORRODING_BELOW:
        return True
    return False if telling > PASSIVE_ABOVE else None


class Slice(NamedTuple):
    core: str
    depth: float
    content: float


def unwashed(slices: Sequence[Slice]) -> list[Slice]:
    """Without those near the surface that hold less than a deeper slice of their core."""
    cores: dict[str, list[Slice]] = {}
    for each in slices:
        cores.setdefault(each.core, []).append(each)
    peaks = {name: max(core, key=lambda each: each.content).depth for name, core in cores.items()}
    return [each for each in slices if each.depth >= min(peaks[each.core], _WASHED_OUT)]


def chloride_residuals(
    predict: Callable[[Stage, Array], Array], slices: Sequence[Slice]
) -> tuple[Residuals, int]:
    """For the mean profile of a survey's cores, and the number of depths that it has."""
    depth, scaled = np.array([each.depth for each in slices]), [each.content for each in slices]
    _, group, counts = np.unique(depth // _SLICE_WIDTH, return_inverse=True, return_counts=True)
    depths = np.bincount(group, depth) / counts
    means = np.bincount(group, CHLORIDE.scale(scaled)) / counts
    freedom = len(slices) - len(counts)
    squares = np.square(CHLORIDE.scale(scaled) - means[group]).sum() - freedom * _SLICE_ERROR**2
    cores = max(len({each.core for each in slices}), int(np.median(counts)))
    place = CHLORIDE.deviation(cores, max(squares, 0), freedom)
    nearness = np.exp(-np.abs(depths[:, None] - depths) / _PROFILE_LENGTH)
    likeness = _CORE_LIKENESS + (1 - _CORE_LIKENESS) * nearness
    covariance = place**2 * likeness + np.diag(_SLICE_ERROR**2 / counts)
    whiten = solve_triangular(np.linalg.cholesky(covariance), np.eye(len(depths)), lower=True)

    def residuals(stage: Stage) -> Array:
        return whiten @ (CHLORIDE.scale(predict(stage, depths[:, None])) - means[:, None])

    return residuals, len(depths)
