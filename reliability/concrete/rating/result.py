"""The result of a load rating. docs/rating.md explains its keys."""

import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict

from bms.core.units import in_units

Level = Literal["inventory", "operating", "legal", "emergency", "permit"]


def figure(value: float, unit: str = "") -> str:
    """To four significant digits."""
    rounded = float(f"{value:.4g}")
    digits = f"{value:.3e}" if abs(rounded) >= 1e7 else f"{rounded + 0:,.10g}"
    return f"{digits} {unit}".strip()


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Line(_Frozen):
    name: str
    formula: str = ""
    value: float
    unit: str = ""
    source: str = ""

    @property
    def metric(self) -> str:
        return figure(self.value, self.unit)

    @property
    def customary(self) -> str:
        value, unit = in_units(self.value, self.unit, "us")
        return figure(value, unit) if unit != self.unit else ""


class Block(_Frozen):
    title: str
    lines: list[Line]


class Sheet(_Frozen):
    section: str
    blocks: list[Block]


class Rating(_Frozen):
    """factor = (resistance − permanent) / (load_factor × live), and at least 0."""

    section: str
    mode: str
    vehicle: str
    level: Level
    factor: float
    expected_factor: float  # With the corrosion that the model expects as well.
    below_1_in: int | None  # The year; None if not within the years forecast.
    posting_load: float | None  # t. Only where a legal or emergency vehicle's factor is below 1.
    place: str
    unit: str
    resistance: float  # Factored, as is the next.
    permanent: float
    live: float  # The member's share, with impact.
    load_factor: float


class VehicleRating(_Frozen):
    """The lowest of a vehicle's ratings at one level."""

    vehicle: str
    level: Level
    factor: float
    section: str
    mode: str
    weight: float | None  # t; None for a design loading, which is more than a vehicle.
    posting_load: float | None
    expected_factor: float
    below_1_in: int | None
    heaviest: float | None  # t, of this shape, with the index at its target.


class InventoryRating(_Frozen):
    """Operating ratings in t."""

    listed: float
    ours: float
    far_apart: bool


class Message(_Frozen):
    field: str  # Its path in a bridge file; empty if it is about none.
    text: str


class RatingResult(_Frozen):
    bridge: str
    rated_on: datetime.date
    program_version: str
    code: Literal["lrfr", "eurocode"]  # The one that goes with the bridge's traffic.
    headline: str
    passes: bool
    forecast_until: int
    target: float
    vehicles: list[VehicleRating]
    ratings: list[Rating]
    inventory: InventoryRating | None
    warnings: list[Message]
    assumed: list[str]
    sheets: list[Sheet]
