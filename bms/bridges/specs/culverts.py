"""A reinforced box culvert, or a frame of one span on footings."""

from typing import Literal, Self

from pydantic import model_validator

from bms.bridges.specs.deterioration import OWN_EXPOSURES, FaceExposures
from bms.bridges.specs.effects import Side
from bms.bridges.specs.member import MemberSpec
from bms.bridges.specs.reinforcement import Steel, check_reach
from bms.bridges.specs.sections import check_modes
from bms.core.spec import Count, Name, Number, Uncertain, entry, refuse

Place = Literal[
    "roof_inside", "roof_outside", "wall_inside", "wall_outside", "floor_inside", "floor_outside"
]
_FACES: dict[str, Side] = {"roof_inside": "bottom", "roof_outside": "top"}


class CulvertLayer(Steel):
    """Bars that run round the opening."""

    name: Name = entry("Name")
    place: Place = entry(
        "Place",
        hint="Outside bars are those at the corners and over inner walls, which have the walls' "
        "inside bars on both faces.",
    )
    diameter: Number = entry("Bar diameter", unit="mm", within=(4, 60), us={"variant": "bar"})
    spacing: Number = entry("Spacing", unit="mm", within=(20, 1000), hint="From centre to centre.")
    cover: Number = entry("Cover", unit="mm", within=(5, 300))
    cover_distribution: Uncertain | None = entry("Cover: own distribution", None, unit="mm")
    diameter_distribution: Uncertain | None = entry(
        "Bar diameter as built: own distribution", None, unit="mm"
    )

    @property
    def face(self) -> Side:
        """The walls and the floor share the exposure of the sides."""
        return _FACES.get(self.place, "side")

    @property
    def count(self) -> float:
        """Bars in one metre."""
        return 1000 / self.spacing


class Culvert(MemberSpec):
    """Box culvert, or frame of one span"""

    role = "slab"
    per_metre = True
    stiff_corners = True

    kind: Literal["culvert"] = "culvert"
    name: Name = entry("Name")
    span: Number = entry(
        "Clear span of a cell", unit="m", within=(0.6, 30), hint="Along the traffic."
    )
    height: Number = entry(
        "Clear height", unit="m", within=(0.5, 12), hint="In a frame, from the top of the footings."
    )
    cells: Count = entry("Cells", 1, within=(1, 12))
    roof: Number = entry("Thickness of the roof", unit="mm", within=(100, 2000))
    wall: Number = entry("Thickness of the walls", unit="mm", within=(100, 2000))
    floor: Number | None = entry(
        "Thickness of the floor", None, unit="mm", within=(100, 2000), hint="Empty for a frame."
    )
    fill: Number = entry(
        "Depth of fill",
        unit="m",
        within=(0, 20),
        hint="Over the roof, without the surfacing. 0 if the road lies on it.",
    )
    layers: tuple[CulvertLayer, ...] = entry(
        "Reinforcement layers",
        hint="At least one on each face of the roof, walls and floor.",
        most=12,
    )
    modes: tuple[Literal["bending", "shear"], ...] = entry("Failure modes", ("bending", "shear"))
    fixed_feet: bool = entry("A frame's feet are fixed against rotation", False)
    soil_weight: Number = entry("Weight of the soil", 19.0, unit="kN/m³", within=(5, 25))
    earth_pressure: Number = entry(
        "Coefficient of earth pressure",
        0.5,
        within=(0, 1),
        hint="Its upper value, at rest. Half of it counts where it helps.",
    )
    width: Number | None = entry(
        "Length of the barrel",
        None,
        unit="m",
        within=(1, 500),
        hint="For the cost of repairs. Empty means the bridge's deck width.",
    )
    exposures: FaceExposures = OWN_EXPOSURES

    @property
    def thicknesses(self) -> dict[str, float]:
        return {"roof": self.roof, "wall": self.wall} | (
            {"floor": self.floor} if self.floor else {}
        )

    @property
    def places(self) -> list[str]:
        return [f"{part}_{face}" for part in self.thicknesses for face in ("inside", "outside")]

    @property
    def depth(self) -> float:
        return max(self.thicknesses.values())

    @property
    def overall_width(self) -> float:
        return self.cells * self.span + (self.cells + 1) * self.wall / 1000

    def areas(self, part: str, deck_width: float | None) -> dict[Side, float]:
        length, soffit = self.width or deck_width or 10.0, self.cells * self.span
        sides = 2 * self.cells * self.height + soffit * bool(self.floor)
        return {
            "top": length * self.overall_width,
            "bottom": length * soffit,
            "side": length * sides,
        }

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        check_modes(self.modes)
        if not self.floor and self.cells > 1:
            refuse("floor", "A frame has one span. Enter the floor of a culvert with more cells.")
        if self.floor and self.fixed_feet:
            refuse("fixed_feet", "Only a frame, which has no floor, has feet.")
        for part, thickness in self.thicknesses.items():
            if 1000 * (self.height if part == "wall" else self.span) < 2.5 * thickness:
                refuse(
                    part,
                    "It spans less than 2.5 times its thickness, where beam theory does not hold.",
                )
        for index, layer in enumerate(self.layers):
            if any(other.name == layer.name for other in self.layers[:index]):
                refuse(("layers", index, "name"), f"Another layer is named '{layer.name}'.")
            if layer.place not in self.places:
                refuse(("layers", index, "place"), "There is no floor. Enter its thickness.")
            check_reach(("layers", index), layer, self.thicknesses[layer.place.split("_")[0]])
        given = {layer.place for layer in self.layers}
        if missing := [place.replace("_", " ") for place in self.places if place not in given]:
            refuse(
                "layers",
                f"There are no bars at: {', '.join(missing)}. Stiff corners need them on every "
                "face. A roof that only rests on its walls is a slab strip, with the fill as its "
                "surfacing.",
            )
        return self
