"""Cover readings and core strengths: samples of a quantity that varies from place to place.

They revise its distribution to the predictive one at the place that governs. Their mean moves it,
and their scatter sets its width, so no number of readings can make the quantity certain.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bms.core.spec import Uncertain
from reliability.concrete.deterioration.defaults import lognormal

# The share of the prior variance that is scatter from place to place; the rest is doubt about the
# mean. The readings' own scatter takes over from it once there are more than a few.
_SCATTER_SHARE = 0.25
_SCATTER_WEIGHT = 4
_LEAST_VARIATION = 0.02
_CONFLICT = 3.3


@dataclass(frozen=True)
class Sample:
    value: float
    law: Uncertain
    error: float  # Of the instrument, in the unit of the value.


@dataclass(frozen=True)
class Revision:
    """The predictive mean and deviation, in standard deviations of the prior."""

    shift: float
    spread: float
    conflicts: bool

    def of(self, law: Uncertain) -> Uncertain:
        centre, scale = _scale(law)
        if law.distribution == "normal":
            return Uncertain(mean=centre + scale * self.shift, std=scale * self.spread)
        return lognormal(math.exp(centre + scale * self.shift), scale * self.spread)


def _scale(law: Uncertain) -> tuple[float, float]:
    """The mean and deviation of a normal variable, or of the logarithm of any other."""
    variation = max(law.std / law.mean, _LEAST_VARIATION)
    if law.distribution == "normal":
        return law.mean, variation * law.mean
    variance = math.log1p(variation**2)
    return math.log(law.mean) - variance / 2, math.sqrt(variance)


def _standard(sample: Sample) -> tuple[float, float]:
    centre, scale = _scale(sample.law)
    if sample.law.distribution == "normal":
        return (sample.value - centre) / scale, sample.error / scale
    # Beyond this the logarithm would turn a very low reading into a very vague one.
    relative = min(sample.error / sample.value, 0.15)
    return (math.log(sample.value) - centre) / scale, relative / scale


def revise(samples: Sequence[Sample]) -> Revision:
    """Half of an instrument's error variance is its calibration, which all readings share."""
    values, errors = np.array([_standard(sample) for sample in samples]).T
    count, mean, noise = len(values), float(values.mean()), float(np.mean(errors**2)) / 2
    seen = max(float(np.square(values - mean).sum()) - (count - 1) * noise, 0)
    scatter = (_SCATTER_WEIGHT * _SCATTER_SHARE + seen) / (_SCATTER_WEIGHT + count - 1)
    scatter = max(scatter, _SCATTER_SHARE / 2)
    uncertainty = noise + (scatter + noise) / count
    # A mean far from the prior's shows that the prior was too sure of itself.
    doubt = max(1 - _SCATTER_SHARE, mean**2 / 4)
    gain = doubt / (doubt + uncertainty)
    conflicts = abs(mean) > _CONFLICT * math.sqrt(1 - _SCATTER_SHARE + uncertainty)
    return Revision(gain * mean, math.sqrt(scatter + gain * uncertainty), conflicts)


def cover_meter_error(cover: float) -> float:
    return max(2.0, 0.05 * cover)


def core_error(strength: float) -> float:
    """Of the test, and of converting a core's strength to a cube's."""
    return 0.07 * strength


CYLINDER_OVER_CUBE = 0.8
