"""What tests not yet made could show, for judging whether they are worth their price."""

import math
from collections.abc import Iterator

import numpy as np
from scipy import special

from reliability.concrete.analysis.lives import Lives, Period, periods_at
from reliability.concrete.evidence import errors, samples
from reliability.concrete.evidence.quality import HALF_CELL, VISUAL
from reliability.concrete.modes import Array, FailureMode

_READINGS = 3  # In a survey.
_CLASSES = np.array([0.03, 0.15, 0.5, 0.85, 0.97])  # Finer in the tails, where decisions change.
# Rounding a reading to this share of its error changes nothing, and a table is five times faster.
_STEP = 0.001
_NORMAL = special.ndtr(_STEP * np.arange(-8000, 8001))


class Outcomes:
    """Of tests on one mode's main bars: P(outcome | sample), shaped (outcomes, samples)."""

    def __init__(self, lives: Lives, mode: FailureMode, weights: Array) -> None:
        self._lives, self._mode, self._weights = lives, mode, weights
        layers = lives.part.section.layers
        self._layer = next(each for each in layers if each.name in mode.layers or not mode.layers)
        self._lasting: dict[Period, dict[str, Array]] = {}

    def at(self, age: float) -> Iterator[tuple[str, Array]]:
        """By kind of test."""
        layer, weights, period = self._layer, self._weights, periods_at(self._lives.done, [age])[0]
        stage, setup = period.stages[layer.face], period.setups[layer.face]
        for kind, quality, began in (
            ("half_cell", HALF_CELL, stage.initiation),
            ("visual", VISUAL, stage.cracking),
        ):
            present = np.broadcast_to(began <= age, weights.shape)
            yield kind, np.array([quality.likelihood(each, present) for each in (True, False)])
        if period not in self._lasting:
            self._lasting[period] = dict(self._of_what_lasts(period))
        yield from self._lasting[period].items()
        diameter = stage.diameter(layer.name, age)
        scatter = errors.diameter_error(layer.diameter, diameter)
        yield "bar_diameter", _classes(diameter, scatter, weights)
        depth = 0.7 * layer.cover + setup.added_cover
        for kind, error, value in (
            ("chloride", errors.CHLORIDE, stage.chloride(depth, age)),
            ("carbonation", errors.CARBONATION, stage.carbonation(age)),
            ("corrosion_rate", errors.CORROSION_RATE, stage.current(age)),
            ("crack_width", errors.CRACK_WIDTH, stage.crack_width(age)),
        ):
            yield kind, _classes(error.scale(value), error.deviation(_READINGS), weights)

    def _of_what_lasts(self, period: Period) -> Iterator[tuple[str, Array]]:
        """Tests whose result is the same in any year."""
        layer, lives = self._layer, self._lives
        cover = period.stages[layer.face].materials.cover[layer.name]
        law = period.setups[layer.face].slots["cover", layer.name].variable.law
        scatter = _survey_error(law.std, samples.cover_meter_error(law.mean))
        yield "cover", _classes(cover, scatter, self._weights)
        for variable in lives.part.variables(self._mode, period.born):
            if variable.name == "concrete_strength":
                scatter = _survey_error(variable.law.std, samples.core_error(variable.law.mean))
                strength = lives.values(self._mode, period.born)[variable.name]
                yield "core_strength", _classes(strength, scatter, self._weights)


def _survey_error(spread: float, instrument: float) -> float:
    """Of the mean of a few samples, from the value at the place that governs."""
    return math.sqrt((spread**2 / 4 + instrument**2 / 2) * (1 + 1 / _READINGS))


def _classes(values: Array, deviation: Array | float, weights: Array) -> Array:
    values, deviation = np.broadcast_arrays(np.atleast_1d(values), deviation)
    shares = weights if len(values) > 1 else np.ones(1)  # One value stands for every sample.
    mean = shares @ values
    spread = math.sqrt(shares @ (np.square(values - mean) + np.square(deviation)))
    limits = mean + spread * special.ndtri(_CLASSES)
    below = np.zeros((len(limits) + 2, len(values)))
    steps = (limits[:, None] - values) * (1 / (_STEP * deviation))
    steps += len(_NORMAL) / 2
    places = steps.clip(0, len(_NORMAL), out=steps).astype(np.intp)
    _NORMAL.take(places, out=below[1:-1], mode="clip")
    below[-1] = 1
    return np.broadcast_to(below[1:] - below[:-1], (len(limits) + 1, len(weights)))
