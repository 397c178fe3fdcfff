"""Updating a variable from tests of the variable itself, such as the strengths of cores.

Thoft-Christensen (1997), Bridge Management Systems: Present and Future, eq. 11 gives the posterior
of the distribution's parameters, and eq. 12 the predictive distribution. Both are closed forms for
the conjugate priors used here, in which the stated distribution counts as `weight` earlier tests.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from reliability.engine._tables import beta_table
from reliability.engine.distributions import (
    Array,
    Distribution,
    Exponential,
    Gamma,
    Gumbel,
    Lognormal,
    Normal,
    Weibull,
    standard_of_tails,
)
from reliability.engine.errors import InvalidProblemError


@dataclass(frozen=True)
class SampleUpdate:
    predictive: Distribution  # Of the next value, with the parameters' uncertainty in it.
    posterior_family: str
    posterior: Mapping[str, float]
    plausibility: float  # The prior's two-sided probability of tests so far out.


@dataclass(frozen=True)
class Student(Distribution):
    """A predictive distribution. `mean` and `std` are the centre and scale of the t variable."""

    degrees: float = 1.0
    logarithmic: bool = False  # The variable is then mean·exp(t·std/mean).
    kind = "student"

    def _from_standard(self, u: Array) -> Array:
        half = self.degrees / 2
        # For a symmetric beta variable, √ν·sinh(logit/2) has Student's distribution.
        t = math.sqrt(self.degrees) * np.sinh(beta_table(half, half)(u) / 2)
        if self.logarithmic:
            return self.mean * np.exp(np.clip(t * self.std / self.mean, -200, 200))
        return self.mean + self.std * t

    def _to_standard(self, x: Array) -> Array:
        offset = (
            self.mean * np.log(np.maximum(x, 0) / self.mean) if self.logarithmic else x - self.mean
        )
        t = offset / self.std
        return standard_of_tails(special.stdtr(self.degrees, t), special.stdtr(self.degrees, -t))


@dataclass(frozen=True)
class UncertainRate(Distribution):
    """A predictive distribution: a family whose rate has a gamma distribution of shape `count`.

    `mean` and `std` are the family's at the expected rate.
    """

    family: type[Distribution] = Exponential
    count: float = 1.0
    kind = "compound"

    def _from_standard(self, u: Array) -> Array:
        law = self.family(self.mean, self.std)
        ratio = beta_table(_shape(law), self.count)(-u if isinstance(law, Gumbel) else u)
        return _from_log_exposure(law, ratio + math.log(self.count))

    def _to_standard(self, x: Array) -> Array:
        law = self.family(self.mean, self.std)
        u = _standard_of_ratio(_log_exposure(law, x), _shape(law), self.count)
        return -u if isinstance(law, Gumbel) else u


def update_from_samples(law: Distribution, values: Sequence[float], weight: float) -> SampleUpdate:
    """Normal and lognormal variables learn their mean and deviation; the others their scale.

    A Gumbel variable learns its mode. The shape of a Weibull or gamma variable, the deviation of a
    Gumbel one and the start of an exponential one are taken as known.
    """
    if not isinstance(law, Normal | Lognormal | Gumbel | Weibull | Exponential | Gamma):
        raise InvalidProblemError(f"A {law.kind} variable cannot be updated from samples.")
    if not weight >= 1:
        raise InvalidProblemError("The stated distribution must count as at least one test.")
    tests = np.array(values, dtype=float)
    if not len(tests):
        raise InvalidProblemError("Give at least one value.")
    impossible = tests[~(np.abs(law.to_standard(tests)) < 1e6)]
    if len(impossible):
        raise InvalidProblemError(f"This {law.kind} variable cannot be {impossible[0]:g}.")
    if isinstance(law, Normal | Lognormal):
        return _normal_update(law, tests, weight)
    return _rate_update(law, tests, weight)


def _normal_update(law: Normal | Lognormal, tests: Array, weight: float) -> SampleUpdate:
    centre, spread = law.mean, law.std
    if isinstance(law, Lognormal):
        centre, spread, tests = math.log(law.median), law.log_std, np.log(tests)
    count, total = len(tests), weight + len(tests)
    shift = float(tests.mean() - centre)
    scatter = float(((tests - tests.mean()) ** 2).sum())
    location = centre + shift * count / total
    scale = math.sqrt((weight * spread**2 + scatter + shift**2 * weight * count / total) / total)
    width = scale * math.sqrt(1 + 1 / total)
    predictive = Student(location, width, total)
    if isinstance(law, Lognormal):
        predictive = Student(math.exp(location), math.exp(location) * width, total, True)
    chance = 2 * special.stdtr(weight, -abs(shift) / spread / math.sqrt(1 / weight + 1 / count))
    if count > 1:
        chance = min(chance, special.fdtrc(count - 1, weight, scatter / (count - 1) / spread**2))
    family = "normal-inverse-gamma" + (" of the logarithm" if predictive.logarithmic else "")
    posterior = {"mean": location, "std": scale, "weight": total, "degrees": total}
    return SampleUpdate(predictive, family, posterior, float(chance))


def _rate_update(law: Distribution, tests: Array, weight: float) -> SampleUpdate:
    shape = _shape(law)
    log_total = special.logsumexp(_log_exposure(law, tests))
    before, after = weight * shape, (weight + len(tests)) * shape
    # The rate is 1 for the stated distribution.
    log_rate = math.log(after) - np.logaddexp(math.log(before), log_total)
    if abs(log_rate) > 200:
        raise InvalidProblemError("These values are far from the distribution. Check their unit.")
    if isinstance(law, Gumbel):
        mean, std = law.mean + law.scale * log_rate, law.std
    elif isinstance(law, Exponential):
        std = law.std * math.exp(-log_rate)
        mean = law.mean - law.std + std
    else:
        growth = math.exp(-log_rate / (law.shape if isinstance(law, Weibull) else 1))
        mean, std = law.mean * growth, law.std * growth
    u = _standard_of_ratio(log_total, len(tests) * shape, before)
    return SampleUpdate(
        UncertainRate(float(mean), std, type(law), after),
        "gamma, of the rate relative to the stated one",
        {"shape": after, "mean": math.exp(log_rate)},
        float(2 * special.ndtr(-abs(u))),
    )


def _shape(law: Distribution) -> float:
    return law.shape if isinstance(law, Gamma) else 1.0


def _log_exposure(law: Distribution, x: Array) -> Array:
    """The logarithm of the function of x that has a gamma distribution of unit scale."""
    if isinstance(law, Gumbel):
        return (law.mode - x) / law.scale
    if isinstance(law, Weibull):
        return law.shape * np.log(np.maximum(x, 0) / law.scale)
    if isinstance(law, Gamma):
        return np.log(np.maximum(x, 0) * law.shape / law.mean)
    return np.log(np.maximum(x - law.mean + law.std, 0) / law.std)


def _from_log_exposure(law: Distribution, y: Array) -> Array:
    if isinstance(law, Gumbel):
        return law.mode - law.scale * y
    if isinstance(law, Weibull):
        return law.scale * np.exp(y / law.shape)
    if isinstance(law, Gamma):
        return np.exp(y) * law.mean / law.shape
    return law.mean - law.std + law.std * np.exp(y)


def _standard_of_ratio(log_exposure: Array, shape: float, count: float) -> Array:
    logit = log_exposure - math.log(count)
    return standard_of_tails(
        special.betainc(shape, count, special.expit(logit)),
        special.betainc(count, shape, special.expit(-logit)),
    )
