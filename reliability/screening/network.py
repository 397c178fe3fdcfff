"""Inventory data of many bridges as arrays. Imports no Django."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# The bridge's fields that `Network.of` reads.
COLUMNS = (
    "built",
    "reconstructed",
    "daily_traffic",
    "truck_share",
    "detour",
    "load_rating",
    "length",
    "width",
    "max_span",
    "spans",
    "deck_area",
    "posted",
    "closed",
    "material",
    "structure_type",
    "condition_rating",
    "condition_date",
)


@dataclass(frozen=True)
class Network:
    """One entry a bridge, NaN where it is not known. Flags are 0 or 1."""

    built: Array
    reconstructed: Array
    daily_traffic: Array
    truck_share: Array
    detour: Array
    load_rating: Array
    length: Array
    width: Array
    max_span: Array
    spans: Array
    deck_area: Array
    posted: Array
    closed: Array
    condition_rating: Array
    rated_in: Array
    concrete: Array
    timber: Array
    culvert: Array

    @classmethod
    def of(cls, columns: Mapping[str, Sequence[Any]]) -> Self:
        """From a list of values for each of `COLUMNS`; a missing list is all unknown."""
        count = len(next(iter(columns.values())))
        given = {name: columns.get(name, [None] * count) for name in COLUMNS}
        given |= {
            "posted": [bool(flag) for flag in given["posted"]],
            "closed": [bool(flag) for flag in given["closed"]],
            "rated_in": [date and date.year for date in given["condition_date"]],
            "concrete": ["concrete" in (material or "") for material in given["material"]],
            "timber": [material == "timber" for material in given["material"]],
            "culvert": ["culvert" in (kind or "").lower() for kind in given["structure_type"]],
        }
        return cls(**{each.name: np.array(given[each.name], float) for each in fields(cls)})

    def __len__(self) -> int:
        return len(self.built)

    def __getitem__(self, chosen: Any) -> Self:
        return type(self)(**{each.name: getattr(self, each.name)[chosen] for each in fields(self)})


def known_or(values: Array, default: Array | float) -> Array:
    return np.where(np.isnan(values), default, values)
