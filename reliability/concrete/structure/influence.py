"""Elastic influence lines of one span, simply supported or continuous with its neighbours."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from reliability.concrete.modes import Array
from reliability.concrete.structure.actions import AXLE_SPACING

# A neighbouring span of no length holds the end against rotation.
FIXED_END = 1e-9
_STEPS = 200
_BESIDE = 1e-9

Effect = Literal["moment", "shear", "deflection"]


@dataclass(frozen=True)
class Envelope:
    """The greatest effects of unit loads, each in its worst position."""

    everywhere: float  # 1 kN/m on all spans
    patterned: float  # 1 kN/m wherever it adds to the effect
    point: float  # 1 kN
    tandem: float  # two axles of 1 kN


@dataclass(frozen=True)
class Span:
    """Lengths in m, with one stiffness throughout. The neighbours' far ends are pinned."""

    length: float
    before: float | None = None
    after: float | None = None

    def sagging(self) -> Envelope:
        return self._envelope("moment", np.linspace(0, self.length, 101), 1)

    def hogging(self, end: int) -> Envelope:
        return self._envelope("moment", np.array([end * self.length]), -1)

    def shear(self, end: int, distance: float) -> Envelope:
        """At `distance` from the first (0) or the second (1) support."""
        place = self.length - distance if end else distance
        return self._envelope("shear", np.array([place]), -1 if end else 1)

    def deflection(self) -> Envelope:
        """Times the stiffness EI, in kNm³."""
        return self._envelope("deflection", np.linspace(0, self.length, 41), 1)

    def _envelope(self, effect: Effect, sections: Array, sign: int) -> Envelope:
        parts = [(0.0, self.length), (-(self.before or 0), 0.0)]
        parts.append((self.length, self.length + (self.after or 0)))
        grid = [np.linspace(start, end, _STEPS + 1) for start, end in parts]
        loads = np.unique(np.concatenate([*grid, sections - _BESIDE, sections + _BESIDE]))

        def line(shift: float) -> Array:
            return sign * self._influence(effect, sections[:, None], loads + shift)

        own = line(0.0)
        return Envelope(
            everywhere=float(np.trapezoid(own, loads).max()),
            patterned=float(np.trapezoid(np.maximum(own, 0), loads).max()),
            point=float(own.max()),
            tandem=float((own + np.maximum(line(AXLE_SPACING), line(-AXLE_SPACING))).max()),
        )

    def _influence(self, effect: Effect, x: Array, load: Array) -> Array:
        length = self.length
        first, second = self._support_moments(load)
        on_span = (load >= 0) & (load <= length)
        near, far = np.minimum(x, load), length - np.maximum(x, load)
        if effect == "moment":
            return on_span * near * far / length + first + (second - first) * x / length
        if effect == "shear":
            return on_span * ((load > x) - load / length) + (second - first) / length
        free = on_span * near * far * (length**2 - near**2 - far**2)
        ends = x * (length - x) * (first * (2 * length - x) + second * (length + x))
        return (free + ends) / (6 * length)

    def _support_moments(self, load: Array) -> Array:
        """Clapeyron's three-moment equation at both supports, for 1 kN at each position."""

        def rotation(from_far_end: Array, length: float) -> Array:
            place = np.clip(from_far_end, 0, length)
            return place * (length**2 - place**2) / length

        length = self.length
        matrix, terms = np.eye(2), np.zeros((2, load.size))
        if self.before:
            matrix[0] = 2 * (self.before + length), length
            terms[0] = rotation(load + self.before, self.before) + rotation(length - load, length)
        if self.after:
            matrix[1] = length, 2 * (length + self.after)
            terms[1] = rotation(load, length) + rotation(length + self.after - load, self.after)
        return np.asarray(np.linalg.solve(matrix, -terms), dtype=float)
