"""A simply supported beam with pretensioned or bonded post-tensioned strands."""

from typing import Literal, Self

from pydantic import model_validator

from bms.bridges.specs.deterioration import OWN_EXPOSURES, FaceExposures
from bms.bridges.specs.effects import Side
from bms.bridges.specs.member import MemberSpec, Surface
from bms.bridges.specs.position import POSITION, Position
from bms.bridges.specs.reinforcement import Links
from bms.bridges.specs.sections import check_modes
from bms.bridges.specs.shapes import Shape
from bms.bridges.specs.strands import StrandRow
from bms.core.spec import Name, Number, entry, refuse
from bms.core.units import CYLINDER_OVER_CUBE

_JOINT = 100  # mm: beams with no wider a gap are adjacent.
_LEAST_COVER = 10
# Shares of the cylinder strength at transfer. Codes allow 0.6 to 0.7 in compression, and about
# 0.1 in tension with bars to hold the cracks: only what no real beam has is refused.
_CRUSHES, _SPLITS = 0.85, 0.25
_AT_TRANSFER = 0.9  # Of the initial stress, after the concrete has shortened.
_UNIT_WEIGHT = 24e-6  # N/mm³


class PrestressedGirder(MemberSpec):
    """Prestressed girder, box beam or slab unit"""

    role = "beam"
    prestressed = True

    kind: Literal["prestressed_girder"] = "prestressed_girder"
    name: Name = entry("Name")
    span: Number = entry(
        "Span", unit="m", within=(3, 60), hint="Between bearings. It is taken as simply supported."
    )
    shape: Shape = entry("Shape")
    spacing: Number = entry(
        "Spacing of the beams", unit="m", within=(0.2, 6), hint="Their width, if they are adjacent."
    )
    concrete: Number = entry(
        "Characteristic cube strength of the beam",
        unit="MPa",
        within=(25, 150),
        hint="1.25 times f'c: 6 ksi is 52 MPa. The deck and the links have the bridge's strengths.",
        us={
            "variant": "cylinder",
            "title": "Concrete strength f'c of the beam",
            "hint": "The specified cylinder strength. The deck and the links have the bridge's.",
        },
    )
    deck_thickness: Number | None = entry(
        "Thickness of the deck", None, unit="mm", within=(50, 500), hint="Empty if there is none."
    )
    composite: bool = entry("The deck acts with the beam", True)
    tensioning: Literal["pretensioned", "post_tensioned"] = entry(
        "Strands are",
        "pretensioned",
        labels={"post_tensioned": "Post-tensioned and grouted"},
    )
    strands: tuple[StrandRow, ...] = entry("Rows of strands", most=16)
    strand_strength: Number = entry(
        "Tensile strength of the strands",
        1860.0,
        unit="MPa",
        within=(1400, 2100),
        hint="270 ksi is 1,860 MPa, and 250 ksi is 1,725.",
        us={"hint": "270 for Grade 270."},
    )
    low_relaxation: bool = entry(
        "Low-relaxation strands", True, hint="Before about 1980 most were only stress-relieved."
    )
    initial_stress: Number = entry(
        "Initial stress",
        75.0,
        unit="% of that strength",
        within=(40, 85),
        hint="Before all losses.",
    )
    links: Links | None = entry("Links", None)
    link_zone: Number | None = entry(
        "Links keep that spacing for",
        None,
        unit="m",
        within=(0.1, 30),
        hint="From each bearing. Empty means along the whole span.",
    )
    middle_link_spacing: Number | None = entry(
        "Their spacing beyond", None, unit="mm", within=(20, 1000)
    )
    modes: tuple[Literal["bending", "shear", "decompression"], ...] = entry(
        "Failure modes", ("bending", "shear")
    )
    position: Position = POSITION
    extra_load: Number = entry(
        "Other permanent load", 0.0, unit="kN/m", within=(0, 200), hint="Parapets and services."
    )
    beam_load: Number = entry(
        "Other load on the beam alone",
        0.0,
        unit="kN/m",
        within=(0, 200),
        hint="Haunches, diaphragms and forms, from before the deck hardened.",
    )
    deck_width: Number | None = entry(
        "Width of deck that it carries",
        None,
        unit="m",
        within=(0.2, 8),
        hint="Empty means the spacing. For an outer beam: half of that, and the overhang.",
    )
    lane_share: Number | None = entry(
        "Share of the heaviest lane",
        None,
        within=(0.05, 3),
        hint="Empty means by its place in the deck. Enter at least 0.6 if shear keys have failed.",
    )
    transfer_strength: Number | None = entry(
        "Cube strength at transfer",
        None,
        unit="MPa",
        within=(15, 150),
        hint="Empty means 80% of the beam's.",
        us={"variant": "cylinder", "title": "Concrete strength f'ci at transfer"},
    )
    losses: Number | None = entry(
        "All losses of prestress",
        None,
        unit="%",
        within=(5, 50),
        hint="Empty means by AASHTO's approximate method.",
    )
    hold_down: Number = entry(
        "Draped strands are held down at",
        0.4,
        within=(0.1, 0.5),
        hint="This share of the span from each bearing. Post-tensioned ones follow a parabola.",
    )
    overhang: Number = entry("Length beyond each bearing", 0.15, unit="m", within=(0, 2))
    exposures: FaceExposures = OWN_EXPOSURES

    @property
    def slab(self) -> float:
        """The thickness of deck that acts with it."""
        return (self.deck_thickness or 0) * self.composite

    @property
    def depth(self) -> float:
        return self.shape.form.depth + self.slab

    @property
    def carried_width(self) -> float:
        return self.deck_width or self.spacing

    @property
    def is_adjacent(self) -> bool:
        return 1000 * self.spacing <= self.shape.form.top_width + _JOINT

    @property
    def cube_at_transfer(self) -> float:
        return self.transfer_strength or 0.8 * self.concrete

    @property
    def own_concrete(self) -> float:
        return self.concrete

    @property
    def layers(self) -> tuple[StrandRow | Links, ...]:
        return (*self.strands, self.links) if self.links else self.strands

    @property
    def lacks_links(self) -> bool:
        return not self.links and "shear" in self.modes and self.shape.kind != "slab"

    def areas(self, part: str, deck_width: float | None) -> dict[Side, float]:
        form = self.shape.form
        widths: dict[Side, float] = {
            "top": 1000 * self.carried_width,
            "bottom": 2 * form.outer.points[0][0],
            "side": 2 * form.depth,
        }
        return {face: self.span * width / 1000 for face, width in widths.items()}

    def surface(self, part: str, deck_width: float | None) -> Surface:
        return Surface(self.areas(part, deck_width), ("bottom", "side"))

    @model_validator(mode="after")
    def _buildable(self) -> Self:
        check_modes([mode.replace("decompression", "deflection") for mode in self.modes])
        self._check_deck()
        self._check_strands()
        self._check_links()
        self._check_transfer()
        return self

    def _check_deck(self) -> None:
        form = self.shape.form
        if 1000 * self.span < 4 * self.depth:
            refuse("span", "The span is less than four times the depth, which is no such beam.")
        for field, width in (("spacing", self.spacing), ("deck_width", self.carried_width)):
            if 1000 * width < 0.99 * form.width:
                refuse(field, f"The beam itself is {form.width / 1000:.3g} m wide.")
        if not self.deck_thickness and not self.is_adjacent:
            refuse("deck_thickness", "The beams have gaps between them. Enter the deck.")
        if self.cube_at_transfer > self.concrete:
            refuse("transfer_strength", "This is more than the beam's final strength.")

    def _check_strands(self) -> None:
        if not self.strands:
            refuse("strands", "Enter at least one row of strands.")
        pretensioned = self.tensioning == "pretensioned"
        for index, row in enumerate(self.strands):
            place = "strands", index
            if any(other.name == row.name for other in self.strands[:index]):
                refuse((*place, "name"), f"Another row is named '{row.name}'.")
            if pretensioned == bool(row.duct):
                cause = (
                    "Only post-tensioned strands have" if pretensioned else "Enter the size of the"
                )
                refuse((*place, "duct"), f"{cause} ducts.")
            if row.debonded and not pretensioned:
                refuse((*place, "debonded"), "Grouted strands are not debonded.")
            if 2 * row.debonded_length >= self.span:
                refuse((*place, "debonded_length"), "The debonding reaches midspan.")
            for field in ("height", "end_height"):
                self._check_inside(index, field)
        if all(row.height > self.shape.form.depth / 2 for row in self.strands):
            refuse(
                ("strands", 0, "height"), "No strand is in the lower half. Measure from the soffit."
            )
        if all(row.debonded == row.count for row in self.strands):
            refuse(("strands", 0, "debonded"), "No strand is bonded at the ends.")

    def _check_inside(self, index: int, field: str) -> None:
        form, row = self.shape.form, self.strands[index]
        if (height := getattr(row, field)) is None:
            return
        if not _LEAST_COVER <= height - row.radius <= form.depth - 2 * row.radius - _LEAST_COVER:
            cause = (
                f"They lie outside the beam, which is {form.depth:.0f} mm deep, or have no cover."
            )
            refuse(("strands", index, field), cause)
        level = (
            e
            for e in self.strands[: index + 1]
            if abs((getattr(e, field) or e.height) - height) < row.radius
        )
        needed = sum(each.duct or each.count * each.diameter for each in level)
        if needed > (room := form.widths.at_height(height) - 2 * _LEAST_COVER):
            cause = f"The strands at this level need {needed:.0f} mm, and there is {room:.0f} mm."
            refuse(("strands", index, "count" if field == "height" else field), cause)

    def _check_links(self) -> None:
        if bool(self.link_zone) != bool(self.middle_link_spacing):
            field = "middle_link_spacing" if self.link_zone else "link_zone"
            refuse(field, "A change of spacing needs both its place and the spacing beyond.")
        if not (links := self.links):
            if self.link_zone:
                refuse("link_zone", "Enter the links too.")
            return
        if any(row.name == links.name for row in self.strands):
            refuse(("links", "name"), f"A row of strands is named '{links.name}' too.")
        if 2 * links.cover + links.legs * links.diameter >= self.shape.form.web:
            refuse(("links", "cover"), "The links and their cover do not fit in the web.")
        spacings = {
            ("links", "spacing"): links.spacing,
            ("middle_link_spacing",): self.middle_link_spacing,
        }
        for place, spacing in spacings.items():
            if (spacing or 0) > self.depth:
                refuse(place, "Links further apart than the depth miss the crack. Leave them out.")

    def _check_transfer(self) -> None:
        """At midspan, under the beam's own weight."""
        widths, cylinder = self.shape.form.widths, CYLINDER_OVER_CUBE * self.cube_at_transfer
        stress = _AT_TRANSFER * self.initial_stress / 100 * self.strand_strength
        forces = [(stress * row.count * row.bar_area, row.height) for row in self.strands]
        lifting = sum(force * (widths.centroid - height) for force, height in forces)
        lifting -= _UNIT_WEIGHT * widths.area * (1000 * self.span) ** 2 / 8
        even = sum(force for force, _ in forces) / widths.area
        soffit, top = (
            even + lifting * (widths.centroid - y) / widths.inertia for y in (0, widths.depth)
        )
        if max(soffit, top) > _CRUSHES * cylinder or min(soffit, top) < -_SPLITS * cylinder:
            refuse(
                "strands",
                f"The concrete cannot take this prestress. At transfer it puts {soffit:.1f} MPa "
                f"on the soffit and {top:.1f} MPa on the top (tension is negative), with a "
                f"cylinder strength of {cylinder:.1f} MPa. Check the strands, the shape, the span "
                "and the strength.",
            )
