"""Columns, by the nominal curvature method of EN 1992-1-1, 5.8.8. In m and MPa."""

import math
from dataclasses import dataclass

import numpy as np

from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.equations.properties import STEEL_MODULUS
from reliability.concrete.modes import Array

_BALANCED_SHARE = 0.4  # n_bal in 5.8.8.3: of the concrete's squash load, where the moment peaks.
_NEVER = 1e6  # A multiple of the traffic that stands for no failure at all.


def imperfection(effective_length: float) -> float:
    """e_i, by 5.2 (7), and at least the 20 mm of 6.1 (4). The clauses are recalled."""
    return max(effective_length / 400, 0.02)


def creep_factor(length_over_depth: float, characteristic_cube: float, creep: float) -> float:
    """K_φ of a rectangle, by 5.8.8.3. Half of the load at failure is assumed to last."""
    cylinder, slenderness = (
        CYLINDER_OVER_CUBE * characteristic_cube,
        math.sqrt(12) * length_over_depth,
    )
    return 1 + max(0.35 + cylinder / 200 - slenderness / 150, 0) * creep / 2


def sway(effective_length: float, effective_depth: float, yield_strength: float) -> float:
    """e_2 before creep, when the bars on both faces yield: 5.8.8.2 with c = π², and 5.8.8.3."""
    curvature = yield_strength / STEEL_MODULUS / (0.45 * effective_depth)
    return curvature * effective_length**2 / math.pi**2


@dataclass(frozen=True)
class Interaction:
    """The moment left for loads at each axial force: a parabola to the balance point, then a line.

    In kN and m. The parabola is the equilibrium of a stress block with both rows of bars yielding.
    The moment of the sway is taken off, and fades with K_r of 5.8.8.3.
    """

    couple: Array  # Of the two rows of bars.
    half_depth: Array
    crushing: Array  # The axial resistance of the concrete alone.
    squash: Array  # With the bars.
    sway: Array

    def moment(self, axial: Array) -> Array:
        balanced = _BALANCED_SHARE * self.crushing
        held = np.minimum(axial, balanced)
        peak = self.couple + held * self.half_depth * (1 - held / self.crushing)
        fade = np.clip((self.squash - axial) / (self.squash - balanced), 0, 1)
        return fade * (peak - axial * self.sway)

    def multiple(self, axial: Array, moment: Array, more_axial: float, more_moment: Array) -> Array:
        """How many times (`more_axial`, `more_moment`) can be added; 0 if it has failed."""
        balanced = _BALANCED_SHARE * self.crushing
        bend, length = self.half_depth / self.crushing, self.squash - balanced
        below = axial <= balanced
        to_balance = (balanced - axial) / more_axial if more_axial else np.array(_NEVER)
        to_balance = np.where(below == (more_axial >= 0), np.minimum(to_balance, _NEVER), _NEVER)

        start = np.where(below, 0, to_balance)
        force = axial + start * more_axial
        rise = self.half_depth - self.sway - bend * force
        on_parabola = start + _first_root(
            -bend * more_axial**2,
            (rise - bend * force) * more_axial - more_moment,
            self.couple + force * rise - moment - start * more_moment,
        )

        start = np.where(below, to_balance, 0)
        force = axial + start * more_axial
        left = self.squash - force
        peak = self.couple + balanced * (self.half_depth - bend * balanced) - force * self.sway
        on_line = start + _first_root(
            self.sway * more_axial**2 / length,
            -(left * self.sway + peak) * more_axial / length - more_moment,
            left * peak / length - moment - start * more_moment,
        )
        first, then = np.where(below, on_parabola, on_line), np.where(below, on_line, on_parabola)
        reached = np.where(first <= to_balance, first, then)
        return np.where(self.moment(axial) <= moment, 0.0, np.minimum(reached, _NEVER))


def _first_root(square: Array, slope: Array, value: Array) -> Array:
    """Where value + slope·s + square·s², positive at first, falls to zero."""
    value = np.maximum(value, 0)
    root = np.sqrt(np.maximum(slope**2 - 4 * square * value, 0))
    return np.minimum(2 * value / np.maximum(root - slope, 1e-30), _NEVER)
