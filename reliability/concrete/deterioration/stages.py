"""The state of one face of a cross-section from one repair to the next.

Each variable is an array of samples. Ages are numbers, or columns that broadcast against them.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from bms.bridges.specs.effects import RepairEffect
from reliability.concrete.deterioration import laws
from reliability.concrete.modes import Array, Bars

Age = Array | float


class Constants(NamedTuple):
    corrosion_coefficient: float
    critical_crack: float
    tensile_strength: float
    effective_modulus: float


@dataclass(frozen=True)
class Clock:
    """Time as a process feels it: slowed by the best protection that has not worn out."""

    start: float
    protections: tuple[tuple[float, float], ...] = ()  # The age at which each ends, and its factor.

    @cached_property
    def _table(self) -> tuple[list[float], list[float]]:
        ages, elapsed = [self.start], [0.0]
        for end in sorted({end for end, _ in self.protections}):
            factor = min(factor for until, factor in self.protections if until >= end)
            elapsed.append(elapsed[-1] + max(factor, 1e-9) * (end - ages[-1]))
            ages.append(end)
        return ages, elapsed

    def elapsed(self, age: Age) -> Array:
        ages, elapsed = self._table
        after = np.maximum(np.subtract(age, ages[-1]), 0)
        return after + np.interp(age, ages, elapsed) if self.protections else after

    def age_after(self, time: Array) -> Array:
        ages, elapsed = self._table
        after = np.maximum(time - elapsed[-1], 0)
        return after + (np.interp(time, elapsed, ages) if self.protections else self.start)

    def restarted(self, age: float, factor: float, life: float) -> "Clock":
        kept = tuple(each for each in self.protections if each[0] > age)
        return Clock(age, (*kept, (age + life, factor)) if factor < 1 and life else kept)


@dataclass(frozen=True)
class Materials:
    """The variables in force. The last three are by layer, outermost first."""

    values: Mapping[str, Array]
    cover: Mapping[str, Array]  # What protects the bars, with any that was added.
    placed: Mapping[str, Array]  # The cover as built, which fixes where the bars are.
    diameter: Mapping[str, Array]

    @cached_property
    def critical_penetration(self) -> dict[str, Array]:
        """By layer, the diffusion times time at which chlorides start corrosion."""
        contents = (self.values[f"{each}_chloride"] for each in ("surface", "critical", "initial"))
        for_unit_cover = laws.critical_penetration(1.0, *contents)
        return {layer: for_unit_cover * np.square(cover) for layer, cover in self.cover.items()}


class _Past(NamedTuple):
    """What had happened to one layer when a stage began."""

    initiation: Age = np.inf
    loss: Age = 0.0
    loss_under_cover: Age = 0.0
    residual_rate: Array | None = None  # mm a year, until the new cover is through.


class _Ingress(NamedTuple):
    exposed: float = 0.0  # Years on the ingress clock.
    chloride: Age = 0.0  # Diffusion times time, mm².
    carbonation: Age = 0.0  # The square of the depth, mm².


class Stage:
    def __init__(
        self,
        constants: Constants,
        materials: Materials,
        ingress_clock: Clock,
        corrosion_clock: Clock,
        ingress: _Ingress | None = None,
        past: Mapping[str, _Past] | None = None,
    ) -> None:
        self.start = ingress_clock.start
        self.new_cover = ingress is None
        self.materials, self._constants = materials, constants
        self._ingress_clock, self._corrosion_clock = ingress_clock, corrosion_clock
        self._ingress = ingress or _Ingress()
        self._past = past or dict.fromkeys(materials.cover, _Past())
        self._rate = constants.corrosion_coefficient * materials.values["corrosion_rate"]

    @classmethod
    def as_built(cls, constants: Constants, materials: Materials) -> "Stage":
        return cls(constants, materials, Clock(0.0), Clock(0.0))

    def after(self, age: float, effect: RepairEffect, materials: Materials) -> "Stage":
        """The stage that a repair at `age` begins."""
        renews = effect.renews_cover or effect.replaces
        # A coating goes with the concrete that it is on.
        ingress_clock = Clock(age) if renews else self._ingress_clock
        corrosion_clock = Clock(age) if effect.replaces else self._corrosion_clock
        ingress = None
        if not renews:
            # More cover does not undo ingress: the same share of the way to the bars is done.
            outer = next(iter(materials.cover))
            stretch = np.square(materials.cover[outer] / self.materials.cover[outer])
            exposed, chloride, carbonation = self._ingress_at(age)
            ingress = _Ingress(float(exposed), chloride * stretch, carbonation * stretch)
        return Stage(
            self._constants,
            materials,
            ingress_clock.restarted(age, effect.ingress_factor, effect.protection_life),
            corrosion_clock.restarted(age, effect.corrosion_factor, effect.protection_life),
            ingress,
            None if effect.replaces else {n: self._left(n, age, effect) for n in self._past},
        )

    def _left(self, layer: str, age: float, effect: RepairEffect) -> _Past:
        if effect.restores_steel and effect.renews_cover:
            return _Past()
        past, lost = self._past[layer], self._lost(layer, age)
        loss = 0.0 if effect.restores_steel else past.loss + lost
        if not effect.renews_cover:
            began = np.where(self._initiation[layer] <= age, self._initiation[layer], np.inf)
            return _Past(began, loss, past.loss_under_cover + lost, past.residual_rate)
        residual = None
        if effect.residual_corrosion:
            residual = effect.residual_corrosion * self._rate * (self._began(layer) <= age)
        return _Past(loss=loss, residual_rate=residual)

    def _ingress_at(self, age: float) -> tuple[Array, Array, Array]:
        values, (before, chloride, carbonation) = self.materials.values, self._ingress
        elapsed, ageing = self._ingress_clock.elapsed(age), values["ageing"]
        gained = laws.ingress_time(before + elapsed, ageing) - laws.ingress_time(before, ageing)
        return (
            before + elapsed,
            chloride + values["diffusion"] * gained,
            carbonation + np.square(values["carbonation_rate"]) * elapsed,
        )

    @cached_property
    def _initiation(self) -> dict[str, Array]:
        """By layer, the age at which the earlier front arrives."""
        values, (before, chloride, carbonation) = self.materials.values, self._ingress
        ageing, front = values["ageing"], np.square(values["carbonation_rate"])
        ages = {}
        for layer, cover in self.materials.cover.items():
            left = np.maximum(self.materials.critical_penetration[layer] - chloride, 0)
            ingress = left / values["diffusion"] + laws.ingress_time(before, ageing)
            time = laws.time_of_ingress(ingress, ageing) - before
            if np.count_nonzero(front):
                left = np.square(cover) - carbonation
                time = np.minimum(time, left / np.maximum(front, 1e-100))
            arrives = self._ingress_clock.age_after(np.maximum(time, 0))
            ages[layer] = np.minimum(arrives, self._past[layer].initiation)
        return ages

    @cached_property
    def _waits(self) -> dict[str, Array]:
        """By layer, the time on the corrosion clock before the full rate sets in."""
        return {
            layer: np.minimum(self._corrosion_clock.elapsed(age), 1e100)
            for layer, age in self._initiation.items()
        }

    @cached_property
    def _loss_at_cracking(self) -> dict[str, Array]:
        # The time to cracking is inverse to the rate, so the loss by then does not depend on it.
        materials, (coefficient, _, *concrete) = self.materials, self._constants
        return {
            layer: coefficient
            * materials.values["cracking"]
            * laws.cracking_time(cover, materials.diameter[layer], 1.0, *concrete)
            for layer, cover in materials.cover.items()
        }

    def _began(self, layer: str) -> Array:
        residual, initiation = self._past[layer].residual_rate, self._initiation[layer]
        if residual is None:
            return initiation
        return np.where(residual > 0, np.minimum(initiation, self.start), initiation)

    def _lost(self, layer: str, age: Age) -> Array:
        """Diameter lost within this stage."""
        elapsed, wait = self._corrosion_clock.elapsed(age), self._waits[layer]
        lost = np.maximum(elapsed - wait, 0) * self._rate
        residual = self._past[layer].residual_rate
        return lost if residual is None else lost + residual * np.minimum(elapsed, wait)

    def _age_at_loss(self, layer: str, loss_under_cover: Array) -> Array:
        past, wait = self._past[layer], self._waits[layer]
        needed = np.maximum(loss_under_cover - past.loss_under_cover, 0)
        residual = 0.0 if past.residual_rate is None else past.residual_rate
        time = np.where(
            needed <= residual * wait,
            needed / np.maximum(residual, 1e-100),
            wait + (needed - residual * wait) / self._rate,
        )
        return self._corrosion_clock.age_after(time)

    def diameter(self, layer: str, age: Age) -> Array:
        left = self.materials.diameter[layer] - self._past[layer].loss
        return np.maximum(left - self._lost(layer, age), 0)

    def bars(self, layer: str, age: Age) -> Bars:
        return Bars(self.materials.placed[layer], self.diameter(layer, age))

    def chloride(self, depth: Age, age: float) -> Array:
        values, penetration = self.materials.values, self._ingress_at(age)[1]
        surface, initial = values["surface_chloride"], values["initial_chloride"]
        return laws.chloride_content(depth, penetration, surface, initial)

    def carbonation(self, age: float) -> Array:
        return np.sqrt(self._ingress_at(age)[2])

    def current(self, age: float) -> Array:
        """The highest corrosion rate among the layers, in µA/cm²."""
        step = 1e-3
        losses = (self._lost(n, age + step) - self._lost(n, age) for n in self._past)
        return reduce(np.maximum, losses) / (step * self._constants.corrosion_coefficient)

    def crack_width(self, age: float) -> Array:
        factor = self.materials.values["crack_factor"]
        widths = (
            laws.crack_width(
                past.loss_under_cover + self._lost(n, age), self._loss_at_cracking[n], factor
            )
            for n, past in self._past.items()
        )
        return reduce(np.maximum, widths)

    # The three service lives, as if no further repair came. One that had ended before this stage
    # began is at or before its start.

    @cached_property
    def initiation(self) -> Array:
        return reduce(np.minimum, map(self._began, self._past))

    @cached_property
    def cracking(self) -> Array:
        return self._age_at_width(0.0)

    @cached_property
    def critical_crack(self) -> Array:
        return self._age_at_width(self._constants.critical_crack)

    def _age_at_width(self, width: float) -> Array:
        further = width / self.materials.values["crack_factor"]
        ages = (self._age_at_loss(n, loss + further) for n, loss in self._loss_at_cracking.items())
        return reduce(np.minimum, ages)
