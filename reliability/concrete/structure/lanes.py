"""How much of the traffic across the road reaches one strip, beam or column."""

from dataclasses import dataclass
from itertools import permutations

import numpy as np

from bms.bridges.specs.bridge import BridgeSpec
from reliability.concrete.modes import Array
from reliability.concrete.structure.actions import (
    AXLE_LOADS,
    LANE_ONE_PRESSURE,
    LANE_WIDTH,
    OTHER_PRESSURE,
    WHEEL_SPACING,
    TrafficEffect,
    plain_effect,
    unit_traffic,
)
from reliability.concrete.structure.influence import Envelope

Shares = tuple[tuple[float, float], ...]  # For each placing: an axle in kN, a line load in kN/m.


@dataclass(frozen=True)
class LaneShare:
    """The loads on a member for each placing of the lanes."""

    lane_one: Shares
    all_lanes: Shares
    width: float  # m of a plain uniform load
    point: float  # share of a plain point load

    def effect(self, bridge: BridgeSpec, envelope: Envelope) -> TrafficEffect:
        load = bridge.load
        if load.model == "plain":
            return plain_effect(load, self.width * envelope.patterned, self.point * envelope.point)
        factors = load.combinations
        # The markings are not known here, and packed lanes are never the lighter of the two.
        arrangements = (
            (factors.lane_one, self.lane_one),
            (max(factors.marked_lanes, factors.packed_lanes), self.all_lanes),
        )
        nominal = max(
            factor * (axle * envelope.tandem + line * envelope.patterned)
            for factor, shares in arrangements
            for axle, line in shares
        )
        return unit_traffic(bridge, "load_model_1").times(nominal)


def evenly(width: float, part: float) -> LaneShare:
    """The share of `part` metres, where the worst lanes within `width` are carried evenly."""
    axles = AXLE_LOADS[0] + sum(
        load * min(max(width / LANE_WIDTH - lane, 0), 1)
        for lane, load in enumerate(AXLE_LOADS[1:], start=1)
    )
    lane_one = LANE_ONE_PRESSURE * min(width, LANE_WIDTH)
    line = lane_one + OTHER_PRESSURE * max(width - LANE_WIDTH, 0)
    share = part / width
    return LaneShare(
        lane_one=((AXLE_LOADS[0] * share, lane_one * share),),
        all_lanes=((axles * share, line * share),),
        width=part,
        point=share,
    )


def of_lane_one(share: float, width: float) -> LaneShare:
    """A share that the engineer has worked out."""
    loads = ((AXLE_LOADS[0] * share, LANE_ONE_PRESSURE * LANE_WIDTH * share),)
    return LaneShare(loads, loads, width, min(share, 1.0))


def lever_rule(spacing: float) -> LaneShare:
    """An inner beam under a deck that is hinged over every beam, for each lane order and offset."""

    def covered(y: Array) -> Array:
        inside = np.clip(y / spacing, -1, 1)
        return spacing * (inside - inside * np.abs(inside) / 2)

    centres = np.linspace(0, 4.5, 91)[:, None] + LANE_WIDTH * np.array([-1, 0, 1])
    wheels = centres[..., None] + WHEEL_SPACING * np.array([-0.5, 0.5])
    axle = np.maximum(1 - np.abs(wheels) / spacing, 0).mean(axis=-1)
    lane = covered(centres + LANE_WIDTH / 2) - covered(centres - LANE_WIDTH / 2)
    alone = zip(AXLE_LOADS[0] * axle.ravel(), LANE_ONE_PRESSURE * lane.ravel(), strict=True)
    together = [
        placing
        for order in permutations(range(3))
        for placing in zip(
            axle[:, order] @ AXLE_LOADS,
            (LANE_ONE_PRESSURE - OTHER_PRESSURE) * lane[:, order[0]] + OTHER_PRESSURE * spacing,
            strict=True,
        )
    ]
    return LaneShare(tuple(alone), tuple(together), spacing, 1.0)
