"""What each step asks. No group is optional, since a form would fold it away."""

from functools import cache
from typing import Any, Literal, Self

from pydantic import Field, create_model, model_validator

from bms.bridges.specs.culverts import Culvert
from bms.bridges.specs.deterioration import Deterioration, Exposure, Level
from bms.bridges.specs.general import Design, Material, Traffic
from bms.bridges.specs.prestressed import PrestressedGirder
from bms.bridges.specs.reinforcement import BeamLayer, Layer, Links
from bms.bridges.specs.sections import Beam, SlabStrip
from bms.bridges.specs.shapes import Shape
from bms.bridges.specs.strands import StrandRow
from bms.bridges.specs.structure import Load, Strength
from bms.core.spec import Count, Line, Name, Number, Spec, entry, refuse, refuse_all

Ends = Literal["simple", "one", "both"]


def _as_in(spec: type[Spec], name: str, **changes: Any) -> Any:
    """The field of a stored spec, so that its unit and limits are stated once."""
    stored = spec.model_fields[name]
    kept = {key: getattr(stored, key) for key in ("title", "description", "json_schema_extra")}
    field = Field(changes.pop("default", stored.default), **kept | changes)
    field.metadata = list(stored.metadata)
    return field


@cache
def without(spec: type[Spec], *names: str) -> type[Spec]:
    """The same questions, less those that earlier answers have made needless."""
    kept: dict[str, Any] = {
        name: (field.annotation, field)
        for name, field in spec.model_fields.items()
        if name not in names
    }
    return create_model(spec.__name__, __base__=Spec, **kept)


class Identity(Spec):
    reference: Name = entry("Bridge number")
    name: Line = entry("Name", "")
    built: Count | None = _as_in(Design, "built", description="An assessment needs it.")


class InventoryOnly(Spec):
    material: Material = entry("Material")
    structure_type: Line = entry("Type of structure", "", hint="Such as truss or arch.")
    spans: Count | None = _as_in(Design, "spans")
    length: Number | None = _as_in(Design, "length")
    width: Number | None = _as_in(Design, "width")


_SPAN = entry(
    "Span", unit="m", within=(1, 60), hint="The longest, between bearings along the road."
)
_WIDTH = entry("Deck width", unit="m", within=(1, 100), hint="From edge to edge.")
_SKEW = entry("Skew", unit="°", within=(0, 60), hint="0 if it is square.")
_ENDS = entry(
    "Supports of this span",
    labels={
        "simple": "Simply supported",
        "one": "Continuous at one end",
        "both": "Continuous at both ends",
    },
)
_BEFORE = entry("Span beyond the continuous end", None, unit="m", within=(1, 60))
_AFTER = entry("Span beyond the other end", None, unit="m", within=(1, 60))
_SPANS = entry("Number of spans", 1, within=(1, 10_000))
_LENGTH = _as_in(Design, "length", description="If there are several spans. For costs.")
_BEAMS = entry("Number of beams", within=(2, 100))
_KERB = entry(
    "From the outer beam's web to the kerb",
    None,
    unit="m",
    within=(-3, 3),
    hint="Negative if that beam lies outside the road. Empty leaves it unchecked.",
)
_EXTRA = entry(
    "Parapets and services", 0.0, unit="kN/m", within=(0, 200), hint="Their weight on each beam."
)


class SlabSize(Spec):
    span: Number = _SPAN
    width: Number = _WIDTH
    thickness: Number = _as_in(SlabStrip, "thickness", description="Without the surfacing.")
    skew: Number = _SKEW
    ends: Ends = _ENDS
    span_before: Number | None = _BEFORE
    span_after: Number | None = _AFTER
    spans: Count = _SPANS
    length: Number | None = _LENGTH


class BeamSize(Spec):
    span: Number = _SPAN
    width: Number = _WIDTH
    beams: Count = _BEAMS
    spacing: Number = _as_in(Beam, "spacing", description="From centre to centre.")
    depth: Number = _as_in(Beam, "depth", description="With the deck slab.")
    web_width: Number = _as_in(Beam, "web_width")
    deck_thickness: Number = entry("Thickness of the deck slab", unit="mm", within=(50, 1000))
    skew: Number = _SKEW
    ends: Ends = _ENDS
    span_before: Number | None = _BEFORE
    span_after: Number | None = _AFTER
    kerb: Number | None = _KERB
    extra_load: Number = _EXTRA
    spans: Count = _SPANS
    length: Number | None = _LENGTH


class GirderSize(Spec):
    shape: Shape = entry("Shape of the girders")
    span: Number = _as_in(PrestressedGirder, "span")
    width: Number = _WIDTH
    beams: Count = _BEAMS
    spacing: Number = _as_in(PrestressedGirder, "spacing")
    deck: Literal["composite", "loose", "none"] = entry(
        "Deck slab",
        labels={
            "composite": "Acts with the girders",
            "loose": "Only rests on them",
            "none": "There is none",
        },
    )
    deck_thickness: Number | None = entry(
        "Thickness of the deck slab", None, unit="mm", within=(50, 500)
    )
    skew: Number = _SKEW
    kerb: Number | None = _KERB
    extra_load: Number = _EXTRA
    spans: Count = _SPANS
    length: Number | None = _LENGTH


class CulvertSize(Spec):
    span: Number = _as_in(Culvert, "span")
    height: Number = _as_in(Culvert, "height")
    cells: Count = _as_in(Culvert, "cells")
    width: Number = entry(
        "Length of the barrel", unit="m", within=(1, 500), hint="Across the road."
    )
    roof: Number = _as_in(Culvert, "roof")
    wall: Number = _as_in(Culvert, "wall")
    floor: Number | None = _as_in(Culvert, "floor")
    fill: Number = _as_in(Culvert, "fill")


class Bars(Spec):
    diameter: Number = _as_in(Layer, "diameter")
    spacing: Number = _as_in(Layer, "spacing")
    cover: Number = _as_in(Layer, "cover")


class AnyBars(Spec):
    diameter: Number | None = _as_in(Layer, "diameter", default=None)
    spacing: Number | None = _as_in(Layer, "spacing", default=None)
    cover: Number | None = _as_in(Layer, "cover", default=None)

    @property
    def _lacking(self) -> list[str]:
        return [name for name in Bars.model_fields if getattr(self, name) is None]

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if 0 < len(self._lacking) < len(Bars.model_fields):
            refuse_all(((name,), "This value is required.") for name in self._lacking)
        return self


class Stirrups(AnyBars):
    legs: Count = _as_in(Links, "legs")
    none: bool = entry("It has no links", False)

    @model_validator(mode="after")
    def _answered(self) -> Self:
        if self._lacking and not self.none:
            refuse("diameter", "Enter the links, or tick that it has none.")
        if self.none and not self._lacking:
            refuse("none", "Links are entered. Clear them, or take this tick away.")
        return self


class Row(Spec):
    count: Count = _as_in(BeamLayer, "count")
    diameter: Number = _as_in(BeamLayer, "diameter")
    cover: Number = _as_in(BeamLayer, "cover")


class Strengths(Spec):
    concrete: Number | None = _as_in(Strength, "concrete")
    steel: Number | None = _as_in(Strength, "steel")


class LinkedStrengths(Strengths):
    transverse_steel: Number | None = _as_in(Strength, "transverse_steel")


_STRENGTHS = entry("Strengths")
_LINKS = entry("Links (stirrups)", hint="Those near the supports.")
_IF_ANY = "Leave them empty if there are none."


class SlabSteel(Spec):
    bottom: Bars = entry("Bottom bars along the span")
    top: Bars = entry("Top bars over the continuous supports")
    strength: Strengths = _STRENGTHS


class SkewSlabSteel(Spec):
    along: Literal["longitudinal", "square_to_supports"] = entry(
        "The main bars run",
        labels={
            "longitudinal": "Along the traffic",
            "square_to_supports": "Square to the supports",
        },
    )
    across: Literal["transverse", "along_supports"] = entry(
        "The cross bars run",
        labels={"transverse": "Square to the traffic", "along_supports": "Along the supports"},
    )
    bottom: Bars = entry("Bottom main bars")
    bottom_across: Bars = entry("Bottom cross bars")
    top: AnyBars = entry("Top main bars", hint=_IF_ANY)
    top_across: AnyBars = entry("Top cross bars", hint=_IF_ANY)
    strength: LinkedStrengths = _STRENGTHS


class BeamSteel(Spec):
    bottom: tuple[Row, ...] = entry("Rows of bottom bars", most=6)
    top: tuple[Row, ...] = entry("Rows of top bars", hint="Over the continuous supports.", most=6)
    links: Stirrups = _LINKS
    strength: LinkedStrengths = _STRENGTHS


class GirderSteel(Spec):
    strands: tuple[StrandRow, ...] = _as_in(PrestressedGirder, "strands")
    concrete: Number = _as_in(PrestressedGirder, "concrete")
    strand_strength: Number = _as_in(PrestressedGirder, "strand_strength", default=...)
    relaxation: Literal["low", "normal"] = entry(
        "Strands are",
        labels={"low": "Low-relaxation", "normal": "Stress-relieved"},
        hint="Before about 1980 most were only stress-relieved.",
    )
    initial_stress: Number = _as_in(PrestressedGirder, "initial_stress")
    links: Stirrups = _LINKS
    link_zone: Number | None = _as_in(PrestressedGirder, "link_zone")
    middle_link_spacing: Number | None = _as_in(PrestressedGirder, "middle_link_spacing")
    strength: Strengths = entry("Strengths of the deck and the links")


class CulvertSteel(Spec):
    roof_inside: Bars = entry("Roof, inside")
    roof_outside: Bars = entry("Roof, outside", hint="At the corners and over inner walls.")
    wall_inside: Bars = entry("Walls, inside")
    wall_outside: Bars = entry("Walls, outside")
    floor_inside: Bars = entry("Floor, inside")
    floor_outside: Bars = entry("Floor, outside")
    strength: Strengths = _STRENGTHS


class Surroundings(Spec):
    exposure: Exposure = _as_in(Deterioration, "exposure", default=...)
    carbonation: Level = _as_in(Deterioration, "carbonation")
    model: Literal["load_model_1", "us_trucks"] = _as_in(Load, "model", default=...)
    surfacing: Number = _as_in(
        Load, "surfacing", description="The default is the weight of about 90 mm of asphalt."
    )
    lanes: Count = _as_in(Traffic, "lanes")
    daily_traffic: Count | None = _as_in(Traffic, "daily_traffic")
    truck_share: Number | None = _as_in(Traffic, "truck_share")


class Origin(Spec):
    basis: Literal["drawings", "measured", "assumed"] = entry(
        "The dimensions and bars are",
        labels={
            "drawings": "From the drawings",
            "measured": "Measured on site",
            "assumed": "Partly guessed",
        },
        hint="While any is a guess, the verdict is at best Unconfirmed.",
    )
