"""The chances of each condition rating in the years to come. Imports no Django.

A state is an array of (series, ratings 0 to 9, bridges): the chance that each rated component is
at that rating **or better**. A component that a bridge lacks stays at 9, so it is never the lowest.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reliability.screening.network import OVERALL, SERIES, Array, Network, known_or
from reliability.screening.rates import RATINGS, UNKNOWN_AGE, Rates, effects

POOR, GOOD = 4, 7
NEW_RATING = 8
# The share of bridges whose components age in step. In the rest they age independently.
IN_STEP = 0.4
FASTEST = 1.0  # falls a year; beyond this a yearly step of the series would be inexact
_DRAWS = 200


def rates_in(year: float, coefficients: Array, bridges: Network) -> Array:
    """Falls a year from ratings 1 to 9, (series, 9, bridges).

    `coefficients` is (series, those of `Rates`), with a first axis of bridges if they differ.
    """
    factors = (coefficients[..., 9:] * effects(bridges, year + 0.5)[:, None]).sum(axis=2)
    by_rating = np.moveaxis(np.exp(coefficients[..., :9]).reshape(-1, len(SERIES), 9), 0, 2)
    rates = by_rating * (np.exp(factors) * _rated(bridges)).T[:, None]
    return np.minimum(rates, FASTEST)


def one_year(state: Array, rates: Array) -> Array:
    """The series of the matrix exponential, for falls of one step at these rates."""
    total, term = state.copy(), state[:, 1:]
    for order in range(1, 12):
        change = -term
        change[:, :-1] += term[:, 1:]
        change *= rates
        change /= order
        total[:, 1:] += change
        term = change
        if max(term.max(initial=0), -term.min(initial=0)) < 1e-4:
            break
    return np.clip(total, 0, 1, out=total)


def lowest(state: Array) -> Array:
    """The chances for the lowest of the components, which lie along the first axis."""
    return IN_STEP * state.min(axis=0) + (1 - IN_STEP) * state.prod(axis=0)


def good_and_poor(worst: Array) -> tuple[Array, Array]:
    return worst[GOOD], 1 - worst[POOR + 1]


def chances(or_better: Array) -> Array:
    """The chance of each rating exactly. Ratings lie along the first axis."""
    return np.maximum(-np.diff(or_better, axis=0, append=0), 0)


def _rated(bridges: Network) -> np.ndarray:
    rated = ~np.isnan(bridges.ratings)
    rated[:, OVERALL] |= ~rated.any(axis=1)
    return rated


def state_in(year: int, coefficients: Array, bridges: Network) -> Array:
    """The state in `year`, from the last known ratings.

    A bridge that was never rated starts as new in the year it was built; a rating without a date
    is taken as this year's.
    """
    rated, unknown = _rated(bridges), np.isnan(bridges.ratings)
    built = known_or(bridges.built, year - UNKNOWN_AGE)[:, None]
    since = np.where(unknown, built, known_or(bridges.rated_in, year))
    since = np.where(rated, np.maximum(since, year - 150), year)
    ratings = np.where(rated, known_or(bridges.ratings, NEW_RATING), 9)
    state = (ratings.T[:, None] >= RATINGS[:, None]).astype(float)
    earliest = since.min(axis=1)
    for past in range(int(earliest.min(initial=year)), year):
        moving = np.flatnonzero(earliest <= past)
        own = coefficients[moving] if coefficients.ndim == 3 else coefficients
        rates = rates_in(past, own, bridges[moving])
        for series in range(len(SERIES)):
            due = since[moving, series] <= past
            one, these = slice(series, series + 1), moving[due]
            state[one, :, these] = one_year(state[one, :, these], rates[one, :, due])
    return state


def condition_in(year: int, coefficients: Array, bridges: Network) -> Array:
    """Each bridge's chance of each lowest rating, (bridges, ratings 0 to 9)."""
    return chances(lowest(state_in(year, coefficients, bridges))).T


def coefficients_of(rates: Sequence[Rates]) -> Array:
    return np.array([each.mean for each in rates])


@dataclass(frozen=True)
class Forecast:
    """One rating of one bridge, year by year."""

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


def forecast(
    rates: Sequence[Rates], bridge: Network, year: int, years: int = 30
) -> tuple[Forecast, dict[str, Forecast]]:
    """Of the lowest rating, and of each rated component by its name."""
    coefficients = np.stack([each.draws(_DRAWS) for each in rates], axis=1)
    copies = bridge[np.zeros(_DRAWS, int)]
    steps = [state_in(year, coefficients, copies)]
    for ahead in range(years):
        steps.append(one_year(steps[-1], rates_in(year + ahead, coefficients, copies)))
    states = np.stack(steps, axis=2)

    def of(or_better: Array) -> Forecast:
        low, high = np.quantile(1 - or_better[POOR + 1], [0.05, 0.95], axis=1)
        shares = chances(or_better).mean(axis=2).T
        return Forecast(list(range(year, year + years + 1)), shares, low, high)

    rated = np.flatnonzero(~np.isnan(bridge.ratings[0, :OVERALL]))
    return of(lowest(states)), {SERIES[series]: of(states[series]) for series in rated}
