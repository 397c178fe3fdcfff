"""Traffic on a mechanism, in the combinations of Thoft-Christensen (1997) or as plain loads."""

from dataclasses import dataclass
from itertools import permutations

import numpy as np

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.slabs import Edge, Slab
from reliability.concrete.modes import Array
from reliability.concrete.structure.actions import (
    AXLE_LOADS,
    AXLE_SPACING,
    FOOTWAY_AXLE,
    LANE_ONE_PRESSURE,
    LANE_WIDTH,
    OTHER_PRESSURE,
    WHEEL_SIZE,
    WHEEL_SPACING,
    TrafficEffect,
    plain_loads,
    unit_traffic,
)
from reliability.concrete.structure.yield_lines.fields import Field

_MARKED_LANE_WIDTH = 3.65
_TANDEM = (-AXLE_SPACING / 2, AXLE_SPACING / 2)
# Four points stand for a wheel. On a concave roof they never do less work than the whole patch.
_PATCH = np.array([-0.25, 0.25]) * WHEEL_SIZE
_WHEELS = np.array([-0.5, 0.5]) * WHEEL_SPACING
_ROUGH_SHIFTS = np.array([-0.5, 0, 0.5]) * AXLE_SPACING
_FINE_SHIFTS = np.linspace(-1.8, 1.8, 19)


@dataclass(frozen=True)
class Wheel:
    x: float
    y: float
    load: float  # kN, nominal


@dataclass(frozen=True)
class Lane:
    number: int
    left: float
    right: float
    pressure: float  # kN/m², nominal


@dataclass(frozen=True)
class Layout:
    wheels: tuple[Wheel, ...]
    lanes: tuple[Lane, ...]


@dataclass(frozen=True)
class Vehicles:
    """Up to three lanes side by side, which slide across the slab together and swap places."""

    title: str
    unit: TrafficEffect
    axle_loads: tuple[float, ...]
    centres: tuple[float, float]  # How far left and right the middle of the group can stand.
    pitch: float = LANE_WIDTH
    lane_width: float = LANE_WIDTH
    in_marked_lanes: bool = False
    axles: tuple[float, ...] = _TANDEM
    lane_one_pressure: float = LANE_ONE_PRESSURE
    road: tuple[float, float] | None = None  # Where the other lanes' pressure acts.
    footway: Edge | None = None

    def work(self, field: Field, position: Array, fine: bool = False) -> Array:
        """The mode and the scale of the traffic's work, for each geometry."""
        # A mechanism may lie wholly beside the traffic, and must still fail under its own weight.
        nominal = np.maximum(self._orders(field, position, fine)[0].max(axis=0), 1e-3)
        return np.outer((self.unit.mode, self.unit.scale), nominal)

    def layout(self, field: Field, position: Array) -> Layout:
        works, x, y = self._orders(field, position, fine=True)
        order = list(permutations(range(len(y))))[int(works[:, 0].argmax())]
        wheels = tuple(
            Wheel(float(x[slot, 0] + axle), float(y[slot, 0] + side), load / 2)
            for slot, load in zip(order, self.axle_loads, strict=True)
            for axle in self.axles
            for side in _WHEELS
        )
        half = self.lane_width / 2
        lanes = tuple(
            Lane(
                number,
                float(y[slot, 0] - half),
                float(y[slot, 0] + half),
                self.lane_one_pressure if number == 1 else OTHER_PRESSURE,
            )
            for number, slot in enumerate(order, start=1)
        )
        return Layout(wheels, () if self.footway else lanes)

    def _lane_centres(self, field: Field, position: Array) -> Array:
        count = len(self.axle_loads)
        reach = np.abs(field.y[1] - field.y[0]) / 2 + count * self.pitch / 2
        left, right = self.centres
        middle = np.clip(field.y[:2].mean(axis=0) + (2 * position - 1) * reach, left, right)
        if self.in_marked_lanes:
            middle = left + self.pitch * np.round((middle - left) / self.pitch)
        return middle + self.pitch * (np.arange(count)[:, None] - (count - 1) / 2)

    def _spread_work(self, field: Field, centres: Array) -> tuple[Array, Array | float]:
        """What each lane would add as lane 1, and the work of the lighter pressure on the road."""
        if not self.lane_one_pressure:
            return np.zeros_like(centres), 0.0
        sides = centres - self.lane_width / 2, centres + self.lane_width / 2
        # Lanes that touch share their sides, and a road without footways is the whole slab.
        lines = [sides[0], sides[1][-1:] if self.pitch == self.lane_width else sides[1]]
        kerbs = self.road not in (None, (0, field.plate.width))
        if kerbs:
            lines.append(np.outer(self.road or (), np.ones(centres.shape[1])))
        volumes, count = field.volume_left_of(np.vstack(lines)), len(centres)
        end = count + len(lines[1])
        lanes = volumes[end - count : end] - volumes[:count]
        if self.road is None:
            return self.lane_one_pressure * lanes, 0.0
        road = volumes[-1] - volumes[-2] if kerbs else field.volume
        return (self.lane_one_pressure - OTHER_PRESSURE) * lanes, OTHER_PRESSURE * road

    def _orders(self, field: Field, position: Array, fine: bool) -> tuple[Array, Array, Array]:
        """The nominal work in each order of the lanes, and the x and y of each lane's vehicle."""
        y = self._lane_centres(field, position)
        shifts = _FINE_SHIFTS if fine else _ROUGH_SHIFTS
        x = field.crest_x(y, self.pitch / 2) + shifts[:, None, None]
        along, across = np.add.outer(self.axles, _PATCH), np.add.outer(_WHEELS, _PATCH)
        drops = field.deflection(x + along.reshape(-1, 1, 1, 1, 1), y + across.reshape(-1, 1, 1, 1))
        per_axle_load = drops.mean(axis=(0, 1)) * len(self.axles)
        # Of equally bad places, the one nearest the crest is the easiest to read on a plan.
        best = (per_axle_load - 1e-9 * np.abs(shifts)[:, None, None]).argmax(axis=0)[None]
        vehicle = np.take_along_axis(per_axle_load, best, 0)[0]

        lane, rest = self._spread_work(field, y)
        works = [
            np.array(self.axle_loads) @ vehicle[list(order)] + lane[order[0]] + rest
            for order in permutations(range(len(y)))
        ]
        return np.array(works), np.take_along_axis(x, best, 0)[0], y


@dataclass(frozen=True)
class PlainLoads:
    """A pressure on the whole slab, and a point load where the deflection is greatest."""

    uniform: TrafficEffect
    point: TrafficEffect
    title: str = "Uniform and point load"
    footway: Edge | None = None

    @property
    def unit(self) -> TrafficEffect:
        return self.uniform if self.uniform.scale else self.point

    def work(self, field: Field, position: Array, fine: bool = False) -> Array:
        spread = np.outer((self.uniform.mode, self.uniform.scale), field.volume)
        return spread + np.array([[self.point.mode], [self.point.scale]])

    def layout(self, field: Field, position: Array) -> Layout:
        peak = field.w[:2, 0] > 1 - 1e-9
        x, y = (float(each[:2, 0][peak].mean()) for each in (field.x, field.y))
        wheels = (Wheel(x, y, self.point.mean),) if self.point.scale else ()
        lanes = (Lane(1, 0, field.plate.width, self.uniform.mean),) if self.uniform.scale else ()
        return Layout(wheels, lanes)


Arrangement = Vehicles | PlainLoads


def arrangements(bridge: BridgeSpec, slab: Slab) -> tuple[list[Arrangement], list[Arrangement]]:
    """Those that shape the mechanisms, and lighter ones that are only tried on the shapes found."""
    if bridge.load.model == "plain":
        return [PlainLoads(*plain_loads(bridge.load))], []
    factors, unit = bridge.load.combinations, unit_traffic(bridge, "load_model_1")
    left, right = slab.left_footway, slab.width - slab.right_footway
    lane_width = min(LANE_WIDTH, slab.carriageway / slab.notional_lanes)

    def on_road(title: str, factor: float, lanes: int, pitch: float | None = None) -> Vehicles:
        loads = AXLE_LOADS[:lanes]
        half = len(loads) * (pitch or lane_width) / 2
        return Vehicles(
            title,
            unit.times(factor),
            loads,
            (left + half, max(right - half, left + half)),
            pitch or lane_width,
            lane_width,
            in_marked_lanes=pitch is not None,
            road=(left, right),
        )

    marked = slab.marked_lanes or max(int(slab.carriageway // _MARKED_LANE_WIDTH), 1)
    packed = on_road("Packed lanes", factors.packed_lanes, slab.notional_lanes)
    alone = Vehicles(
        "Lane 1 alone",
        unit.times(factors.lane_one),
        AXLE_LOADS[:1],
        (left + lane_width / 2, right - lane_width / 2),
        lane_width=lane_width,
    )
    others = [
        on_road("Marked lanes", factors.marked_lanes, marked, slab.carriageway / marked),
        alone,
    ]
    heavy: list[Arrangement] = [packed, *(o for o in others if o.unit.scale > packed.unit.scale)]
    heavy += _footway_axles(slab, unit.times(factors.footway))
    light: list[Arrangement] = [other for other in others if other not in heavy]
    return [a for a in heavy if a.unit.scale], [a for a in light if a.unit.scale]


def _footway_axles(slab: Slab, unit: TrafficEffect) -> list[Arrangement]:
    """One axle with its outer wheel anywhere on a footway."""
    axles: list[Arrangement] = []
    footways: dict[Edge, float] = {"left": slab.left_footway, "right": slab.right_footway}
    for side, width in footways.items():
        if width >= WHEEL_SIZE:
            near = (WHEEL_SPACING + WHEEL_SIZE) / 2
            far = min(near + width - WHEEL_SIZE, slab.width - near)
            centres = (near, far) if side == "left" else (slab.width - far, slab.width - near)
            title = f"Axle on the {side} footway"
            axles.append(
                Vehicles(
                    title,
                    unit,
                    (FOOTWAY_AXLE,),
                    centres,
                    axles=(0.0,),
                    lane_one_pressure=0.0,
                    footway=side,
                )
            )
    return axles
