"""Random variables as increasing functions of one standard normal variable.

Both directions work from the nearer tail, in logarithms, so they keep their accuracy where a
probability would round to 0 or 1.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import optimize, special

from reliability.engine._tables import beta_table, gamma_table
from reliability.engine.errors import InvalidProblemError

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Distribution(ABC):
    mean: float
    std: float
    kind: ClassVar[str]

    def from_standard(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal value `u`."""
        return self._from_standard(np.asarray(u, dtype=float))

    def to_standard(self, x: ArrayLike) -> Array:
        """The inverse of `from_standard`; infinite outside the variable's range."""
        with np.errstate(divide="ignore", over="ignore"):
            return self._to_standard(np.asarray(x, dtype=float))

    @abstractmethod
    def _from_standard(self, u: Array) -> Array: ...

    @abstractmethod
    def _to_standard(self, x: Array) -> Array: ...


def log_exponential(u: Array) -> Array:
    """ln E, where E = -ln(1 - Φ(u)) is the unit exponential variable that matches `u`."""
    with np.errstate(divide="ignore"):
        result = np.log(-special.log_ndtr(-u))
    if u.size and u.min() < -30:
        return np.where(u < -30, special.log_ndtr(u), result)
    return result


def standard_of_log_exponential(log_e: Array) -> Array:
    """The inverse of `log_exponential`."""
    far = special.ndtri_exp(np.minimum(log_e, -40.0))
    return np.where(log_e < -40, far, -special.ndtri_exp(-np.exp(log_e)))


def standard_of_tails(below: Array, above: Array) -> Array:
    """The standard normal value with these two tail probabilities, from the smaller."""
    return np.where(below < above, special.ndtri(below), -special.ndtri(above))


@dataclass(frozen=True)
class Constant(Distribution):
    kind = "constant"

    def _from_standard(self, u: Array) -> Array:
        return np.full(u.shape, float(self.mean))

    def _to_standard(self, x: Array) -> Array:
        return np.where(x == self.mean, 0.0, np.copysign(np.inf, x - self.mean))


@dataclass(frozen=True)
class Normal(Distribution):
    kind = "normal"

    def _from_standard(self, u: Array) -> Array:
        return self.mean + self.std * u

    def _to_standard(self, x: Array) -> Array:
        return (x - self.mean) / self.std


@dataclass(frozen=True)
class Lognormal(Distribution):
    kind = "lognormal"

    @cached_property
    def log_std(self) -> float:
        return math.sqrt(math.log1p((self.std / self.mean) ** 2))

    @cached_property
    def median(self) -> float:
        return self.mean * math.exp(-(self.log_std**2) / 2)

    def _from_standard(self, u: Array) -> Array:
        return self.median * np.exp(self.log_std * u)

    def _to_standard(self, x: Array) -> Array:
        return np.log(np.maximum(x, 0) / self.median) / self.log_std


@dataclass(frozen=True)
class Gumbel(Distribution):
    """Of maxima."""

    kind = "gumbel"

    @property
    def scale(self) -> float:
        return self.std * math.sqrt(6) / math.pi

    @property
    def mode(self) -> float:
        return self.mean - np.euler_gamma * self.scale

    def _from_standard(self, u: Array) -> Array:
        return self.mode - self.scale * log_exponential(-u)

    def _to_standard(self, x: Array) -> Array:
        return -standard_of_log_exponential((self.mode - x) / self.scale)


@dataclass(frozen=True)
class Uniform(Distribution):
    kind = "uniform"

    @property
    def lower(self) -> float:
        return self.mean - math.sqrt(3) * self.std

    @property
    def upper(self) -> float:
        return self.mean + math.sqrt(3) * self.std

    def _from_standard(self, u: Array) -> Array:
        inset = math.sqrt(12) * self.std * special.ndtr(-np.abs(u))
        return np.where(u < 0, self.lower + inset, self.upper - inset)

    def _to_standard(self, x: Array) -> Array:
        width = math.sqrt(12) * self.std
        return standard_of_tails(
            np.clip((x - self.lower) / width, 0, 1), np.clip((self.upper - x) / width, 0, 1)
        )


@dataclass(frozen=True)
class Exponential(Distribution):
    """Starting at mean - std."""

    kind = "exponential"

    def _from_standard(self, u: Array) -> Array:
        return (self.mean - self.std) - self.std * special.log_ndtr(-u)

    def _to_standard(self, x: Array) -> Array:
        return -special.ndtri_exp(-np.maximum(x - (self.mean - self.std), 0) / self.std)


@dataclass(frozen=True)
class Weibull(Distribution):
    """With two parameters, starting at zero."""

    kind = "weibull"

    @cached_property
    def shape(self) -> float:
        variation = self.std / self.mean
        if variation < 1e-5:  # The equation below is lost in rounding; this is its limit.
            return math.pi / math.sqrt(6) / variation
        wanted = math.log1p(variation**2)
        return 1 / optimize.brentq(
            lambda c: math.lgamma(1 + 2 * c) - 2 * math.lgamma(1 + c) - wanted,
            1e-6,
            100,
            xtol=1e-15,
        )

    @cached_property
    def scale(self) -> float:
        return self.mean / math.gamma(1 + 1 / self.shape)

    def _from_standard(self, u: Array) -> Array:
        return self.scale * np.exp(log_exponential(u) / self.shape)

    def _to_standard(self, x: Array) -> Array:
        return standard_of_log_exponential(self.shape * np.log(np.maximum(x, 0) / self.scale))


@dataclass(frozen=True)
class Gamma(Distribution):
    kind = "gamma"
    # Above this shape the Wilson-Hilferty cube is more accurate than SciPy's far tails.
    _NEARLY_NORMAL: ClassVar[float] = 1e5

    @property
    def shape(self) -> float:
        return (self.mean / self.std) ** 2

    def _from_standard(self, u: Array) -> Array:
        if self.shape > self._NEARLY_NORMAL:
            spread = self.std / self.mean / 3
            return self.mean * (1 - spread**2 + spread * u) ** 3
        return self.mean / self.shape * np.exp(gamma_table(self.shape)(u))

    def _to_standard(self, x: Array) -> Array:
        if self.shape > self._NEARLY_NORMAL:
            spread = self.std / self.mean / 3
            return (np.cbrt(x / self.mean) - 1 + spread**2) / spread
        y = np.maximum(x, 0) * self.shape / self.mean
        return standard_of_tails(special.gammainc(self.shape, y), special.gammaincc(self.shape, y))


@dataclass(frozen=True)
class Beta(Distribution):
    lower: float = 0.0
    upper: float = 1.0
    kind = "beta"

    @property
    def shapes(self) -> tuple[float, float]:
        below, above = self.mean - self.lower, self.upper - self.mean
        total = (below * above / self.std**2 - 1) / (below + above)
        return below * total, above * total

    def _from_standard(self, u: Array) -> Array:
        logit = beta_table(*self.shapes)(u)
        inset = (self.upper - self.lower) * special.expit(-np.abs(logit))
        return np.where(logit < 0, self.lower + inset, self.upper - inset)

    def _to_standard(self, x: Array) -> Array:
        a, b = self.shapes
        width = self.upper - self.lower
        return standard_of_tails(
            special.betainc(a, b, np.clip((x - self.lower) / width, 0, 1)),
            special.betainc(b, a, np.clip((self.upper - x) / width, 0, 1)),
        )


def _log_between(low: Array | float, high: Array | float) -> Array:
    """ln(Φ(high) - Φ(low)), from the tail in which it does not cancel."""
    flip = np.asarray(low) > 0
    small = special.log_ndtr(np.where(flip, -high, low))
    large = special.log_ndtr(np.where(flip, -low, high))
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(small < large, large + np.log(-np.expm1(small - large)), -np.inf)


@dataclass(frozen=True)
class Truncated(Distribution):
    """Another distribution, kept between two bounds. `mean` and `std` are those before the cut."""

    family: type[Distribution] = Normal
    lower: float = -math.inf
    upper: float = math.inf
    kind = "truncated"

    @cached_property
    def parent(self) -> Distribution:
        return self.family(self.mean, self.std)

    @cached_property
    def _cut(self) -> tuple[float, float, float]:
        low, high = self.parent.to_standard([self.lower, self.upper])
        return low, high, float(_log_between(low, high))

    def _from_standard(self, u: Array) -> Array:
        low, high, log_mass = self._cut
        below = np.logaddexp(special.log_ndtr(low), log_mass + special.log_ndtr(u))
        above = np.logaddexp(special.log_ndtr(-high), log_mass + special.log_ndtr(-u))
        z = np.copysign(special.ndtri_exp(np.minimum(below, above)), below - above)
        return np.clip(self.parent.from_standard(z), self.lower, self.upper)

    def _to_standard(self, x: Array) -> Array:
        low, high, log_mass = self._cut
        z = np.clip(self.parent.to_standard(x), low, high)
        below, above = _log_between(low, z), _log_between(z, high)
        return np.copysign(special.ndtri_exp(np.minimum(below, above) - log_mass), below - above)


_FAMILIES: dict[str, type[Distribution]] = {
    family.kind: family
    for family in (Normal, Lognormal, Gumbel, Uniform, Exponential, Weibull, Gamma, Beta)
}
KINDS = tuple(_FAMILIES)


def make_distribution(
    kind: str, mean: float, std: float, lower: float | None = None, upper: float | None = None
) -> Distribution:
    """The distribution of this kind, mean and standard deviation; a constant if `std` is 0.

    `lower` and `upper` are the range of a beta distribution (0 to 1 by default), and truncate any
    other, whose `mean` and `std` are then those before truncation.
    """
    if kind not in _FAMILIES:
        raise InvalidProblemError(f"Unknown distribution {kind!r}. Use one of {', '.join(KINDS)}.")
    if not (math.isfinite(mean) and math.isfinite(std)):
        raise InvalidProblemError("The mean and the standard deviation must be finite numbers.")
    if std < 0:
        raise InvalidProblemError("The standard deviation cannot be negative.")
    low = -math.inf if lower is None else lower
    high = math.inf if upper is None else upper
    if not low < high:
        raise InvalidProblemError("The lower bound must be below the upper bound.")
    if std == 0:
        if not low <= mean <= high:
            raise InvalidProblemError("The constant lies outside its own bounds.")
        return Constant(mean, 0.0)
    if std < 1e-13 * abs(mean) or not 1e-100 < std < 1e100:
        raise InvalidProblemError(
            "The standard deviation is too small or too large to compute with. "
            "Use 0 for a constant."
        )
    if kind == "beta":
        return _make_beta(mean, std, 0.0 if lower is None else low, 1.0 if upper is None else high)
    if kind in ("lognormal", "weibull", "gamma"):
        if mean <= 0:
            raise InvalidProblemError(f"A {kind} distribution needs a mean above zero.")
        most = 10 if kind == "gamma" else 1e6
        if std > most * mean:
            raise InvalidProblemError(
                f"A {kind} variable's standard deviation can be at most {most:g} times its mean."
            )
    if lower is None and upper is None:
        return _FAMILIES[kind](mean, std)
    truncated = Truncated(mean, std, _FAMILIES[kind], low, high)
    if not truncated._cut[2] > -700:
        raise InvalidProblemError("The distribution has no probability between these bounds.")
    return truncated


def _make_beta(mean: float, std: float, lower: float, upper: float) -> Beta:
    if not lower < mean < upper:
        raise InvalidProblemError(
            f"A beta distribution's mean must lie between its bounds, {lower:g} and {upper:g}."
        )
    beta = Beta(mean, std, lower, upper)
    if min(beta.shapes) < 0.01:
        raise InvalidProblemError(
            "The standard deviation is too large for a beta distribution with this mean and "
            "these bounds."
        )
    if max(beta.shapes) > 1e9:
        raise InvalidProblemError("So narrow a beta distribution needs closer bounds.")
    return beta
