"""What tests not yet made could show, for judging whether they are worth their price."""

import math
from collections.abc import Iterator

import numpy as np
from scipy import special

from reliability.concrete.analysis.lives import Lives, periods_at
from reliability.concrete.evidence import errors, samples
from reliability.concrete.evidence.quality import HALF_CELL, VISUAL
from reliability.concrete.modes import Array, FailureMode

_READINGS = 3  # In a survey.
_CLASSES = np.array([0.03, 0.15, 0.5, 0.85, 0.97])  # Finer in the tails, where decisions change.


def test_outcomes(
    lives: Lives, mode: FailureMode, age: float, weights: Array
) -> Iterator[tuple[str, Array]]:
    """By kind of test, on the mode's main bars: P(outcome | sample), (outcomes, samples)."""
    part, period = lives.part, periods_at(lives.done, [age])[0]
    layer = next(
        each for each in part.section.layers if each.name in mode.layers or not mode.layers
    )
    stage, setup = period.stages[layer.face], period.setups[layer.face]
    for kind, quality, began in (
        ("half_cell", HALF_CELL, stage.initiation),
        ("visual", VISUAL, stage.cracking),
    ):
        present = np.broadcast_to(began <= age, weights.shape)
        yield kind, np.array([quality.likelihood(each, present) for each in (True, False)])

    cover, diameter = stage.materials.cover[layer.name], stage.diameter(layer.name, age)
    law = setup.slots["cover", layer.name].variable.law
    gauges: dict[str, tuple[Array, Array | float]] = {
        "cover": (cover, _survey_error(law.std, samples.cover_meter_error(law.mean))),
        "bar_diameter": (diameter, errors.diameter_error(layer.diameter, diameter)),
    }
    for kind, error, value in (
        ("chloride", errors.CHLORIDE, stage.chloride(0.7 * layer.cover + setup.added_cover, age)),
        ("carbonation", errors.CARBONATION, stage.carbonation(age)),
        ("corrosion_rate", errors.CORROSION_RATE, stage.current(age)),
        ("crack_width", errors.CRACK_WIDTH, stage.crack_width(age)),
    ):
        gauges[kind] = error.scale(value), error.deviation(_READINGS)
    for variable in part.variables(mode, period.born):
        if variable.name == "concrete_strength":
            scatter = _survey_error(variable.law.std, samples.core_error(variable.law.mean))
            gauges["core_strength"] = lives.values(mode, period.born)[variable.name], scatter
    for kind, (value, deviation) in gauges.items():
        yield kind, _classes(np.broadcast_to(value, weights.shape), deviation, weights)


def _survey_error(spread: float, instrument: float) -> float:
    """Of the mean of a few samples, from the value at the place that governs."""
    return math.sqrt((spread**2 / 4 + instrument**2 / 2) * (1 + 1 / _READINGS))


def _classes(values: Array, deviation: Array | float, weights: Array) -> Array:
    mean = weights @ values
    spread = math.sqrt(weights @ (np.square(values - mean) + np.square(deviation)))
    limits = mean + spread * special.ndtri(_CLASSES)
    below = special.ndtr((limits[:, None] - values) / deviation)
    return np.diff(below, axis=0, prepend=0, append=1)
