"""How a bridge's lowest condition rating falls with time. Imports no Django.

The rating falls one step at a time, at a rate that depends on the rating, the age, the traffic
and the kind of bridge. The rates start from a default and move towards the owner's own history
as far as that history is informative. docs/models/screening.md gives the equations.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from reliability.screening.network import Array, Network, known_or

RATINGS = np.arange(10)
POOR = 4
NEW_RATING = 8
UNKNOWN_AGE = 50.0

# Mean years at ratings 1 to 9, for a concrete bridge of 40 years with 1,000 vehicles a day.
DEFAULT_YEARS = (30, 30, 30, 35, 45, 32, 20, 9, 3)
# Each effect's default and standard deviation, on the logarithm of the rate.
EFFECTS = {
    "age": (0.25, 0.3),
    "traffic": (0.05, 0.1),
    "not concrete": (0.2, 0.4),
    "timber": (0.3, 0.4),
    "culvert": (-0.3, 0.5),
    "reconstructed": (0.0, 0.4),
}
_COMMON_SPREAD, _RATING_SPREAD = 0.6, 0.45
_FASTEST = 1.0  # falls a year; beyond this a yearly step of the series would be inexact
_SHORTEST_GAP = 0.4


@dataclass(frozen=True)
class History:
    """Pairs of successive ratings of one bridge each. Times are years, such as 2021.5."""

    bridges: Network
    start: Array
    end: Array
    before: Array
    after: Array

    def __getitem__(self, chosen: np.ndarray) -> Self:
        parts = (self.start, self.end, self.before, self.after)
        return type(self)(self.bridges[chosen], *(part[chosen] for part in parts))

    @property
    def fell(self) -> np.ndarray:
        return self.after < self.before

    def usable(self) -> Self:
        """Without pairs across a rebuilding, a few weeks apart, or with no room to fall."""
        renewed = np.fmax(self.bridges.built, self.bridges.reconstructed)
        rebuilt = (self.bridges.built > self.start) | (
            (renewed > self.start) & (renewed < self.end)
        )
        return self[(self.before > 0) & (self.end - self.start >= _SHORTEST_GAP) & ~rebuilt]


def _effects(bridges: Network, year: Array | float) -> Array:
    age = np.clip(known_or(year - bridges.built, UNKNOWN_AGE), 0, 150)
    traffic = known_or(bridges.daily_traffic, 1000.0)
    columns = (
        np.log((age + 10) / 50),
        np.log((traffic + 100) / 1100),
        1 - bridges.concrete,
        bridges.timber,
        bridges.culvert,
        bridges.reconstructed <= year,
    )
    return np.column_stack(columns)


def _design(history: History) -> Array:
    middle = (history.start + history.end) / 2
    return np.hstack([history.before[:, None] == RATINGS[1:], _effects(history.bridges, middle)])


@dataclass(frozen=True)
class Rates:
    """The logarithms of the rates at ratings 1 to 9, then `EFFECTS`, with their uncertainty."""

    mean: Array
    covariance: Array
    pairs: int = 0
    falls: int = 0

    @classmethod
    def default(cls) -> Self:
        effects, spreads = np.array(list(EFFECTS.values())).T
        covariance = np.diag(np.r_[[_RATING_SPREAD] * 9, spreads] ** 2)
        covariance[:9, :9] += _COMMON_SPREAD**2
        return cls(np.r_[-np.log(DEFAULT_YEARS), effects], covariance)

    @classmethod
    def fit(cls, history: History) -> Self:
        """The most probable rates given the default and the history, by Newton's method.

        A rating that rose or stayed counts as no fall, so the rates include the owner's usual
        upkeep and the scatter between inspectors.
        """
        prior, history = cls.default(), history.usable()
        if not len(history.start):
            return prior
        design, fell = _design(history), history.fell
        exposure, precision = history.end - history.start, np.linalg.inv(prior.covariance)

        def expected_falls(mean: Array) -> Array:
            return exposure * np.exp(np.clip(design @ mean, -30, 5))

        def log_posterior(mean: Array) -> float:
            falls, shift = expected_falls(mean), mean - prior.mean
            likelihood = np.log(-np.expm1(-falls[fell])).sum() - falls[~fell].sum()
            return float(likelihood - shift @ precision @ shift / 2)

        mean = prior.mean
        for _ in range(100):  # The function is concave, so halved steps always get there.
            falls = expected_falls(mean)
            ratio = falls * np.exp(-falls) / -np.expm1(-falls)
            slope = np.where(fell, ratio, -falls)
            bend = np.where(fell, ratio * (falls + ratio - 1), falls)
            information = design.T @ (design * bend[:, None]) + precision
            step = np.linalg.solve(information, design.T @ slope - precision @ (mean - prior.mean))
            reached = log_posterior(mean)
            while np.abs(step).max() > 1e-6 and log_posterior(mean + step) < reached:
                step /= 2
            mean = mean + step
            if np.abs(step).max() <= 1e-6:
                break
        return cls(mean, np.linalg.inv(information), len(fell), int(fell.sum()))

    def chance_of_a_fall(self, history: History) -> Array:
        """For each pair, from all but its second rating."""
        return -np.expm1(-(history.end - history.start) * np.exp(_design(history) @ self.mean))

    def draws(self, count: int) -> Array:
        """Plausible sets of rates, the same on every call."""
        half = np.random.default_rng(0).standard_normal((count // 2, len(self.mean)))
        return self.mean + np.vstack([half, -half]) @ np.linalg.cholesky(self.covariance).T


def _one_year(shares: Array, rates: Array) -> Array:
    """The series of the matrix exponential, for falls of one step at these rates."""
    total, term = shares.copy(), shares
    for order in range(1, 10):
        leaving = term[:, 1:] * rates / order
        term = np.zeros_like(shares)
        term[:, 1:] -= leaving
        term[:, :-1] += leaving
        total += term
    return np.clip(total, 0, 1)


def _advance(shares: Array, coefficients: Array, bridges: Network, year: float) -> Array:
    effects = (_effects(bridges, year + 0.5) * coefficients[..., 9:]).sum(axis=1, keepdims=True)
    return _one_year(shares, np.minimum(np.exp(coefficients[..., :9] + effects), _FASTEST))


def condition_in(year: int, coefficients: Array, bridges: Network) -> Array:
    """Each bridge's chance of each rating from 0 to 9 in `year`, from its last known rating.

    `coefficients` is one set for all bridges, or a row for each. A bridge that was never rated
    starts as new in the year it was built; a rating without a date is taken as this year's.
    """
    unrated = np.isnan(bridges.condition_rating)
    since = np.where(
        unrated, known_or(bridges.built, year - UNKNOWN_AGE), known_or(bridges.rated_in, year)
    )
    since = np.maximum(since, year - 150)
    shares = (known_or(bridges.condition_rating, NEW_RATING)[:, None] == RATINGS).astype(float)
    for past in range(int(since.min(initial=year)), year):
        moving = np.flatnonzero(since <= past)
        own = coefficients[moving] if coefficients.ndim == 2 else coefficients
        shares[moving] = _advance(shares[moving], own, bridges[moving], past)
    return shares


@dataclass(frozen=True)
class Forecast:
    """One bridge's condition, year by year."""

    years: list[int]
    shares: Array  # (years, ratings 0 to 9), allowing for the uncertainty of the rates
    poor_low: Array  # the chance of being poor if the rates are slow (5%) or fast (95%)
    poor_high: Array

    @property
    def expected(self) -> Array:
        return self.shares @ RATINGS

    @property
    def poor(self) -> Array:
        return self.shares[:, : POOR + 1].sum(axis=1)

    def rating_at(self, probability: float) -> Array:
        return (self.shares.cumsum(axis=1) < probability).sum(axis=1)

    @property
    def poor_from(self) -> int | None:
        """The first year in which it is more likely poor than not."""
        return next((y for y, poor in zip(self.years, self.poor, strict=True) if poor > 0.5), None)


def forecast(rates: Rates, bridge: Network, year: int, years: int = 30) -> Forecast:
    coefficients = rates.draws(200)
    copies = bridge[np.zeros(len(coefficients), int)]
    steps = [condition_in(year, coefficients, copies)]
    for ahead in range(years):
        steps.append(_advance(steps[-1], coefficients, copies, year + ahead))
    shares = np.array(steps)
    low, high = np.quantile(shares[:, :, : POOR + 1].sum(axis=2), [0.05, 0.95], axis=1)
    return Forecast(list(range(year, year + years + 1)), shares.mean(axis=1), low, high)
