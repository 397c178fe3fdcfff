"""Layers of reinforcement. Each corrodes on its own, from its own cover."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self

from pydantic import model_validator

from bms.bridges.specs.structure import check_override
from bms.core.spec import Count, Location, Name, Number, Spec, Uncertain, entry, refuse

Face = Literal["bottom", "top"]
Direction = Literal["longitudinal", "transverse", "along_supports", "square_to_supports"]

_DIAMETER = entry("Bar diameter", unit="mm", within=(4, 60), us={"variant": "bar"})
_SPACING = entry("Spacing", unit="mm", within=(20, 1000), hint="From centre to centre.")
_COVER = entry("Cover", unit="mm", within=(5, 300), hint="From the face to these bars' surface.")
_COVER_LAW = entry("Cover: own distribution", None, unit="mm")
_DIAMETER_LAW = entry("Bar diameter as built: own distribution", None, unit="mm")


class Steel(Spec):
    """What all layers share. Subclasses declare the fields, in the order of their forms."""

    if TYPE_CHECKING:
        name: str
        diameter: float
        cover: float
        cover_distribution: Uncertain | None = None
        diameter_distribution: Uncertain | None = None

    @property
    def bar_area(self) -> float:
        """Of one bar as drawn, in mm²."""
        return math.pi / 4 * self.diameter**2

    def area_share(self, diameter: Any) -> Any:
        """The share of its strength that a bar corroded to this diameter has left."""
        return (diameter / self.diameter) ** 2

    def loss_for(self, share: float) -> float:
        """The diameter whose loss costs a bar this share of its strength."""
        return self.diameter * (1 - math.sqrt(1 - min(share, 1)))

    @property
    def reach(self) -> float:
        """How far the layer extends in from its face, in mm."""
        mean_cover = self.cover_distribution.mean if self.cover_distribution else self.cover
        return max(self.cover, mean_cover) + self.diameter

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        check_override(self, "cover_distribution", 5, 300, "mm")
        check_override(self, "diameter_distribution", self.diameter / 2, self.diameter * 1.2, "mm")
        spacing = getattr(self, "spacing", math.inf)
        if spacing <= self.diameter:
            refuse("spacing", f"Bars of {self.diameter:g} mm do not fit at {spacing:g} mm centres.")
        return self


class Layer(Steel):
    """Bars along the span of a slab strip."""

    spans: ClassVar[bool] = True

    name: Name = entry("Name", "main")
    face: Face = entry("Face", "bottom")
    diameter: Number = _DIAMETER
    spacing: Number = _SPACING
    cover: Number = _COVER
    cover_distribution: Uncertain | None = _COVER_LAW
    diameter_distribution: Uncertain | None = _DIAMETER_LAW

    @property
    def count(self) -> float:
        """Bars in one metre."""
        return 1000 / self.spacing


class SlabLayer(Steel):
    """Bars that run one way over a whole slab."""

    name: Name = entry("Name", "main")
    face: Face = entry("Face", "bottom")
    direction: Direction = entry(
        "Direction",
        "longitudinal",
        labels={
            "longitudinal": "Along the traffic",
            "transverse": "Square to the traffic",
            "along_supports": "Parallel to skew supports",
            "square_to_supports": "Square to skew supports",
        },
    )
    diameter: Number = _DIAMETER
    spacing: Number = _SPACING
    cover: Number = _COVER
    cover_distribution: Uncertain | None = _COVER_LAW
    diameter_distribution: Uncertain | None = _DIAMETER_LAW

    @property
    def count(self) -> float:
        """Bars in one metre."""
        return 1000 / self.spacing

    @property
    def spans(self) -> bool:
        """Whether the bars run from one end of the slab to the other."""
        return self.direction in ("longitudinal", "square_to_supports")


class BeamLayer(Steel):
    """One row of bars along a beam."""

    name: Name = entry("Name", "main")
    face: Face = entry("Face", "bottom")
    count: Count = entry("Number of bars", within=(1, 200))
    diameter: Number = _DIAMETER
    cover: Number = _COVER
    cover_distribution: Uncertain | None = _COVER_LAW
    diameter_distribution: Uncertain | None = _DIAMETER_LAW


class _SideBars(Steel):
    @property
    def face(self) -> Literal["side"]:
        return "side"


class Links(_SideBars):
    """A beam's upright shear reinforcement near the supports, or a column's ties."""

    name: Name = entry("Name", "links")
    legs: Count = entry("Legs", 2, within=(1, 20))
    diameter: Number = _DIAMETER
    spacing: Number = _SPACING
    cover: Number = _COVER
    cover_distribution: Uncertain | None = _COVER_LAW
    diameter_distribution: Uncertain | None = _DIAMETER_LAW


class ColumnBars(_SideBars):
    """Two equal rows of bars, along the faces that bending puts in tension and compression."""

    name: Name = entry("Name", "main")
    count: Count = entry("Bars in each of the two rows", within=(2, 200))
    diameter: Number = _DIAMETER
    cover: Number = _COVER
    cover_distribution: Uncertain | None = _COVER_LAW
    diameter_distribution: Uncertain | None = _DIAMETER_LAW


_ROUNDING = 1.0  # mm. Drawings give a #11 bar, of 1.41 in, as 1 3/8.

MainLayer = Layer | SlabLayer | BeamLayer
if TYPE_CHECKING:
    from bms.bridges.specs.culverts import CulvertLayer
    from bms.bridges.specs.strands import StrandRow

    AnyLayer = MainLayer | Links | ColumnBars | StrandRow | CulvertLayer
else:  # Those two are built on this module.
    AnyLayer = Steel


def check_layers(field: str, layers: Sequence[MainLayer], depth: float) -> None:
    """Refuse layers that share a name, leave their half of the depth or run into each other."""
    if not layers:
        refuse(field, "Enter at least one layer of bars.")
    for index, layer in enumerate(layers):
        if any(other.name == layer.name for other in layers[:index]):
            refuse((field, index, "name"), f"Another layer is named '{layer.name}'.")
        check_reach((field, index), layer, depth)
    for (_, first), (index, second) in combinations(enumerate(layers), 2):
        if _collide(first, second):
            behind = f"Behind those, the cover is {first.cover + first.diameter:g} mm or more."
            cause = f"At this cover the bars run into '{first.name}'. {behind}"
            refuse((field, index, "cover"), cause)


def check_reach(place: Location, layer: AnyLayer, depth: float) -> None:
    if layer.reach > depth:
        refuse((*place, "cover"), f"The cover and bars are deeper than the section's {depth:g} mm.")
    # Light mesh is often laid at mid-depth.
    if layer.reach - layer.diameter > depth / 2:
        refuse(
            (*place, "cover"),
            f"The cover is more than half of the section's {depth:g} mm. "
            "Measure it from the nearer face.",
        )


def _collide(first: MainLayer, second: MainLayer) -> bool:
    overlap = min(
        second.cover + second.diameter - first.cover, first.cover + first.diameter - second.cover
    )
    if first.face != second.face or overlap <= _ROUNDING or isinstance(first, BeamLayer):
        return False
    if getattr(first, "direction", None) != getattr(second, "direction", None):
        return True
    # Parallel bars may alternate in one plane.
    return first.count * first.diameter + second.count * second.diameter >= 1000
