"""Gamma and beta quantiles by interpolation, since SciPy's inverses take microseconds a value."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

Array = NDArray[np.float64]

_STEP = 1 / 32
_REACH = 24.0
_GRID = np.arange(-_REACH, _REACH + _STEP / 2, _STEP)
_LOG_DENSITY = -(_GRID**2) / 2 - np.log(2 * np.pi) / 2
_TINY = -30.0  # Below this logarithm a quantile equals the first term of its series.


class Table:
    """A cubic through given values and slopes on the grid, continued in a straight line."""

    def __init__(self, values: Array, slopes: Array) -> None:
        rise, left, right = np.diff(values), slopes[:-1] * _STEP, slopes[1:] * _STEP
        self._terms = (values[:-1], left, 3 * rise - 2 * left - right, left + right - 2 * rise)
        self._ends = slopes[0], slopes[-1]

    def __call__(self, u: Array) -> Array:
        inside = np.clip(u, -_REACH, _REACH)
        place = (inside + _REACH) / _STEP
        cell = np.fmin(place, _GRID.size - 2).astype(np.intp)
        part = place - cell
        a, b, c, d = (term.take(cell) for term in self._terms)
        y, beyond = a + part * (b + part * (c + part * d)), u - inside
        return y + beyond * np.where(u < 0, *self._ends) if beyond.any() else y


@lru_cache(maxsize=256)
def gamma_table(shape: float) -> Table:
    """The logarithm of a unit-scale gamma variable, against its standard normal value."""
    tail, low = special.ndtr(-np.abs(_GRID)), _GRID < 0
    x = np.concatenate(
        [special.gammaincinv(shape, tail[low]), special.gammainccinv(shape, tail[~low])]
    )
    series = (special.log_ndtr(_GRID) + special.gammaln(shape + 1)) / shape
    y = np.where(series < _TINY, series, np.log(np.maximum(x, 1e-300)))
    return Table(y, np.exp(_LOG_DENSITY - shape * y + np.exp(y) + special.gammaln(shape)))


@lru_cache(maxsize=256)
def beta_table(a: float, b: float) -> Table:
    """The logit of a beta variable on 0 to 1, against its standard normal value."""
    log_x, log_rest = _log_beta_quantile(a, b, _GRID), _log_beta_quantile(b, a, -_GRID)
    slopes = np.exp(_LOG_DENSITY - a * log_x - b * log_rest + special.betaln(a, b))
    return Table(log_x - log_rest, slopes)


def _log_beta_quantile(a: float, b: float, u: Array) -> Array:
    series = (special.log_ndtr(u) + np.log(a) + special.betaln(a, b)) / a
    x = np.ones_like(u)
    low, high = (u < 0) & (series >= _TINY), (u >= 0) & (series >= _TINY)
    x[low] = special.betaincinv(a, b, special.ndtr(u[low]))
    x[high] = special.betainccinv(a, b, special.ndtr(-u[high]))
    # SciPy gives up where x is within rounding of 1.
    return np.where(series < _TINY, series, np.log(np.where(np.isnan(x), 1.0, x)))
