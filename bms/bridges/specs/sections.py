"""Cross-sections with their reinforcement layers and failure modes."""

import math
from collections.abc import Sequence
from typing import Literal, Self

from pydantic import model_validator

from bms.bridges.specs.deterioration import OWN_EXPOSURES, FaceExposures
from bms.bridges.specs.effects import Side
from bms.bridges.specs.load_cases import (
    MOST_LOAD_CASES,
    LoadCase,
    check_load_cases,
    check_sizes,
    extremes,
)
from bms.bridges.specs.member import MemberSpec, Surface
from bms.bridges.specs.own_margin import COLUMN_NAMES, SPAN_NAMES, OwnMargin, check_names
from bms.bridges.specs.position import POSITION, Position
from bms.bridges.specs.reinforcement import (
    BeamLayer,
    ColumnBars,
    Layer,
    Links,
    MainLayer,
    check_layers,
    check_reach,
)
from bms.bridges.specs.structure import check_override, override
from bms.core.spec import Name, Number, Spec, Uncertain, entry, refuse

SpanMode = Literal["bending", "shear", "crack_width", "deflection"]
SlabMode = Literal[SpanMode, "punching"]

SPAN = entry("Span", unit="m", within=(1, 60))
THICKNESS = entry("Thickness", unit="mm", within=(80, 3000))
THICKNESS_LAW = override("Thickness", "normal, deviation 10 mm", "mm")
CRACK_LIMIT = entry("Largest crack width", 0.3, unit="mm", within=(0.05, 2))
DEFLECTION_LIMIT = entry("Largest deflection: the span over", 250.0, within=(50, 5000))
_SPAN_BEFORE = entry(
    "Continuous with a span before it of",
    None,
    unit="m",
    within=(1, 60),
    hint="Empty means a simple support.",
)
_SPAN_AFTER = entry(
    "Continuous with a span after it of",
    None,
    unit="m",
    within=(1, 60),
    hint="Empty means a simple support.",
)
_MODES = entry("Failure modes", ("bending", "shear"))
SLAB_MODES = entry(
    "Failure modes",
    ("bending", "shear"),
    hint="Shear includes punching under wheels, except with the papers' assumptions.",
)
_MARGIN = entry("Own margin", None, hint="A further way to collapse, written as a formula.")
_OWN_EFFECTS = "They replace all the loads that would be worked out for this section."
_LOAD_CASES = entry("Own load effects", (), hint=_OWN_EFFECTS, most=MOST_LOAD_CASES)
_STRIP_CASES = entry(
    "Own load effects",
    (),
    hint=f"Per metre of width. {_OWN_EFFECTS}",
    most=MOST_LOAD_CASES,
    us={"variant": "strip"},
)


def check_size(section: Spec, field: str) -> None:
    """Refuse a distribution of a dimension that is far from the dimension as drawn."""
    drawn = getattr(section, field)
    check_override(section, f"{field}_distribution", 0.7 * drawn, 1.3 * drawn, "mm")


def check_modes(modes: Sequence[str], own_margin: bool = False) -> None:
    if len(set(modes)) < len(modes):
        refuse("modes", "A failure mode is listed twice.")
    if not own_margin and set(modes) <= {"crack_width", "deflection"}:
        refuse("modes", "Choose at least one way to collapse, such as bending.")


def check_slenderness(span: float, depth: float) -> None:
    if span * 1000 < 2 * depth:
        refuse("span", "The span is less than twice the depth, where beam theory does not hold.")


class SlabStrip(MemberSpec):
    """Slab strip of unit width"""

    role = "slab"
    per_metre = True
    replaced_by_effects = ()

    kind: Literal["slab_strip"] = "slab_strip"
    name: Name = entry("Name")
    span: Number = SPAN
    thickness: Number = THICKNESS
    layers: tuple[Layer, ...] = entry("Reinforcement layers", most=12)
    modes: tuple[SlabMode, ...] = SLAB_MODES
    span_before: Number | None = _SPAN_BEFORE
    span_after: Number | None = _SPAN_AFTER
    load_width: Number = entry(
        "Width that shares the traffic",
        3.0,
        unit="m",
        within=(1, 60),
        hint="3 m leaves the heaviest lane to the slab beneath it, which is on the safe side.",
    )
    width: Number | None = entry(
        "Width of slab that the strip stands for",
        None,
        unit="m",
        within=(0.5, 100),
        hint="For the cost of repairs. Empty means the bridge's deck width.",
    )
    crack_limit: Number = CRACK_LIMIT
    deflection_limit: Number = DEFLECTION_LIMIT
    exposures: FaceExposures = OWN_EXPOSURES
    load_cases: tuple[LoadCase, ...] = _STRIP_CASES
    margin: OwnMargin | None = _MARGIN
    thickness_distribution: Uncertain | None = THICKNESS_LAW

    @property
    def depth(self) -> float:
        return self.thickness

    def areas(self, part: str, deck_width: float | None) -> dict[Side, float]:
        area = self.span * (self.width or deck_width or self.load_width)
        return {"top": area, "bottom": area}

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        check_size(self, "thickness")
        check_layers("layers", self.layers, self.thickness)
        _check_span(self, "layers", self.layers, 1000)
        return self


class Beam(MemberSpec):
    """Rectangular or T beam"""

    role = "beam"
    replaced_by_effects = ()

    kind: Literal["beam"] = "beam"
    name: Name = entry("Name")
    span: Number = SPAN
    depth: Number = entry("Overall depth", unit="mm", within=(150, 5000))
    web_width: Number = entry("Width of the web", unit="mm", within=(100, 5000))
    flange_width: Number | None = entry(
        "Effective width of the flange",
        None,
        unit="mm",
        within=(100, 10_000),
        hint="Empty for a rectangular beam.",
    )
    deck_thickness: Number | None = entry(
        "Thickness of the deck",
        None,
        unit="mm",
        within=(50, 1000),
        hint="The flange of a T beam. On a rectangular beam it adds only weight.",
    )
    spacing: Number = entry(
        "Spacing of the beams",
        unit="m",
        within=(0.2, 12),
        hint="The width of deck whose weight this beam carries.",
    )
    bars: tuple[BeamLayer, ...] = entry("Rows of bars", most=12)
    links: Links | None = entry("Links", None)
    modes: tuple[SpanMode, ...] = _MODES
    span_before: Number | None = _SPAN_BEFORE
    span_after: Number | None = _SPAN_AFTER
    extra_load: Number = entry(
        "Other permanent load", 0.0, unit="kN/m", within=(0, 500), hint="Parapets and services."
    )
    lane_share: Number | None = entry(
        "Share of the heaviest lane",
        None,
        within=(0.05, 3),
        hint="All the traffic on this beam, as a multiple of lane 1. "
        "Empty means by its place in the deck.",
    )
    position: Position = POSITION
    crack_limit: Number = CRACK_LIMIT
    deflection_limit: Number = DEFLECTION_LIMIT
    exposures: FaceExposures = OWN_EXPOSURES
    load_cases: tuple[LoadCase, ...] = _LOAD_CASES
    margin: OwnMargin | None = _MARGIN
    depth_distribution: Uncertain | None = override("Depth", "normal, deviation 10 mm", "mm")
    deck_thickness_distribution: Uncertain | None = override(
        "Thickness of the deck", "normal, deviation 10 mm", "mm"
    )

    @property
    def layers(self) -> tuple[BeamLayer | Links, ...]:
        return (*self.bars, self.links) if self.links else self.bars

    @property
    def lacks_links(self) -> bool:
        return not self.links and "shear" in self.modes

    @property
    def flange(self) -> float:
        """Its thickness in mm; 0 for a rectangular beam."""
        return (self.deck_thickness or 0) if self.flange_width else 0

    def areas(self, part: str, deck_width: float | None) -> dict[Side, float]:
        widths: dict[Side, float] = {
            "top": self.flange_width or self.web_width,
            "bottom": self.web_width,
            "side": 2 * (self.depth - self.flange),
        }
        return {face: self.span * width / 1000 for face, width in widths.items()}

    def surface(self, part: str, deck_width: float | None) -> Surface:
        """The soffit and the sides are treated even where no bars were entered for them."""
        areas, barred = super().surface(part, deck_width)
        return Surface(areas, tuple(face for face in areas if face != "top" or face in barred))

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        self._check_outline()
        check_layers("bars", self.bars, self.depth)
        self._check_rows_fit()
        if self.links:
            self._check_links(self.links)
        _check_span(self, "bars", self.bars, self.web_width)
        return self

    def _check_outline(self) -> None:
        check_size(self, "depth")
        if self.deck_thickness:
            check_size(self, "deck_thickness")
        elif self.flange_width or self.deck_thickness_distribution:
            refuse("deck_thickness", "Enter the thickness of the deck.")
        if self.spacing * 1000 < (self.flange_width or self.web_width):
            refuse("spacing", "The beams are wider than their spacing.")
        if self.flange_width and self.flange_width < self.web_width:
            refuse("flange_width", "The flange is narrower than the web.")
        if self.flange_width and (self.deck_thickness or 0) >= self.depth:
            refuse("deck_thickness", "The flange is as deep as the whole beam.")

    def _check_rows_fit(self) -> None:
        sides = 2 * (self.links.cover + self.links.diameter) if self.links else 0
        for index, row in enumerate(self.bars):
            in_flange = row.face == "top" and row.cover < (self.deck_thickness or 0)
            room = ((in_flange and self.flange_width) or self.web_width) - sides
            needed = sum(
                other.count * other.diameter
                for other in self.bars[: index + 1]
                if other.face == row.face
                and -other.diameter < other.cover - row.cover < row.diameter
            )
            if needed > room:
                refuse(
                    ("bars", index, "count"),
                    f"The bars at this level need {needed:g} mm, and there is {room:g} mm.",
                )

    def _check_links(self, links: Links) -> None:
        if any(row.name == links.name for row in self.bars):
            refuse(("links", "name"), f"A row of bars is named '{links.name}' too.")
        if 2 * links.cover + links.legs * links.diameter >= self.web_width:
            refuse(("links", "cover"), "The links and their cover do not fit in the web.")
        if links.spacing > self.depth - min(row.cover + row.diameter / 2 for row in self.bars):
            refuse(
                ("links", "spacing"),
                "Links further apart than the effective depth miss the crack. Leave them out.",
            )


def _check_span(
    section: SlabStrip | Beam, field: str, bars: Sequence[MainLayer], width: float
) -> None:
    faces = {layer.face for layer in bars}
    check_modes(section.modes, section.margin is not None)
    check_slenderness(section.span, section.depth)
    sags, hogs = True, bool(section.span_before or section.span_after)
    if section.load_cases:
        _check_span_cases(section, bars, width)
        least, greatest = extremes(section.load_cases, "moment")
        sags, hogs = greatest > 0 or least == 0, least < 0
    if sags and "bottom" not in faces:
        refuse(field, "There is no tension steel: a sagging moment needs bars at the bottom.")
    if hogs and "top" not in faces:
        refuse(field, "There is no tension steel: a hogging moment needs bars at the top.")
    if section.margin:
        missing = set() if getattr(section, "links", None) else {"A_links"}
        missing |= set() if "top" in faces else {"A_top", "d_top", "M_R_top"}
        missing |= set() if "bottom" in faces else {"A_s", "d", "M_R"}
        check_names(section.margin, missing | (set() if section.load_cases else {"N_G", "N_Q"}))


def _check_span_cases(section: SlabStrip | Beam, bars: Sequence[MainLayer], width: float) -> None:
    check_load_cases(section.load_cases)
    steel = sum(layer.count * layer.bar_area for layer in bars)
    # Bars at 400 MPa on a lever of the depth, and a shear stress of 1 MPa.
    typical = {"moment": 400e-6 * steel * section.depth, "shear": 1e-3 * width * section.depth}
    check_sizes(section.load_cases, typical)
    for index, case in enumerate(section.load_cases):
        if case.axial and not section.margin:
            cause = "Only a column or an own margin can take an axial force."
            refuse(("load_cases", index, "axial"), cause)
    for mode in section.modes:
        if mode == "punching":
            refuse("modes", "Own load effects do not give the wheels. Leave out punching.")
        effect = "shear" if mode == "shear" else "moment"
        if not any(getattr(case, effect) for case in section.load_cases):
            name = mode.replace("_", " ")
            refuse("modes", f"No load case has a {effect}. Enter one, or leave out {name}.")


class Column(MemberSpec):
    """Rectangular column"""

    role = "pier"
    replaced_by_effects = ("eccentricity",)

    kind: Literal["column"] = "column"
    name: Name = entry("Name")
    height: Number = entry("Height", unit="m", within=(0.5, 60))
    depth: Number = entry("Depth", unit="mm", within=(150, 5000), hint="In the plane of bending.")
    width: Number = entry("Width", unit="mm", within=(150, 20_000))
    bars: ColumnBars = entry("Bars")
    links: Links | None = entry(
        "Links",
        None,
        hint="They hold the bars where the cover spalls. Empty means 8 mm, at 12 bar diameters.",
    )
    length_factor: Number = entry(
        "Effective length over height",
        1.0,
        within=(0.5, 3),
        hint="1 if both ends are held in place, 2 or more if the top is free to sway.",
    )
    span: Number | None = entry(
        "Span on each side",
        None,
        unit="m",
        within=(1, 100),
        hint="The column carries half of each. Not needed with own load effects.",
    )
    load_width: Number = entry("Width of deck carried", 3.0, unit="m", within=(1, 60))
    deck_weight: Number | None = entry(
        "Weight of the deck",
        None,
        unit="kN/m²",
        within=(1, 200),
        hint="Without surfacing. Not needed with own load effects.",
    )
    eccentricity: Number = entry(
        "Eccentricity of the load",
        0.0,
        unit="mm",
        within=(0, 5000),
        hint="An allowance for imperfections is added.",
    )
    modes: tuple[Literal["bending", "sideways"], ...] = entry(
        "Failure modes",
        ("bending", "sideways"),
        labels={"bending": "Bending and buckling", "sideways": "Buckling sideways"},
    )
    exposures: FaceExposures = OWN_EXPOSURES
    load_cases: tuple[LoadCase, ...] = _LOAD_CASES
    margin: OwnMargin | None = _MARGIN
    depth_distribution: Uncertain | None = override("Depth", "normal, deviation 10 mm", "mm")
    width_distribution: Uncertain | None = override("Width", "normal, deviation 10 mm", "mm")

    @property
    def layers(self) -> tuple[ColumnBars | Links, ...]:
        return (self.bars, self.links) if self.links else (self.bars,)

    def areas(self, part: str, deck_width: float | None) -> dict[Side, float]:
        return {"side": self.height * 2 * (self.depth + self.width) / 1000}

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        check_size(self, "depth")
        check_size(self, "width")
        check_modes(self.modes, self.margin is not None)
        if self.margin:
            missing = set(SPAN_NAMES) - set(COLUMN_NAMES)
            check_names(self.margin, missing | (set() if self.load_cases else {"V_G", "V_Q"}))
        check_reach(("bars",), self.bars, self.depth)
        if self.links and self.links.name == self.bars.name:
            refuse(("links", "name"), f"The bars are named '{self.links.name}' too.")
        if self.links and self.links.cover >= self.bars.cover:
            refuse(("links", "cover"), "The links lie outside the bars, so their cover is less.")
        if 2 * self.bars.reach >= self.depth:
            refuse(("bars", "cover"), "The two rows of bars run into each other.")
        if 2 * self.bars.cover + self.bars.count * self.bars.diameter > self.width:
            refuse(("bars", "count"), f"The bars do not fit in a width of {self.width:g} mm.")
        slenderness = 1000 * self.height * self.length_factor * math.sqrt(12)
        if slenderness / min(self.depth, self.width) > 200:
            refuse("height", "The slenderness is over 200, beyond the buckling model.")
        if self.load_cases:
            self._check_cases()
        else:
            for field in ("span", "deck_weight"):
                if getattr(self, field) is None:
                    refuse(field, "Enter this, or the column's own load effects.")
        return self

    def _check_cases(self) -> None:
        check_load_cases(self.load_cases)
        crushing = 20e-3 * self.width * self.depth
        check_sizes(self.load_cases, {"axial": crushing, "moment": crushing * self.depth / 4000})
        if extremes(self.load_cases, "axial")[0] <= 0:
            refuse("load_cases", "The column must stay in compression, which is positive.")
        if self.eccentricity:
            refuse("eccentricity", "Own load effects give the moment. Set this to 0.")
