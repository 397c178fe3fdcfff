"""Sketches to scale of what has been typed so far. Imports no Django.

Any answer may be missing, or at odds with the others. A sketch leaves out what it cannot place.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from pydantic import TypeAdapter, ValidationError

from bms.bridges.specs.shapes import Contour, Form, Shape
from bms.core.units import measured
from reliability.concrete.members.drawing import Drawing, Point
from reliability.first_steps.structures import NEIGHBOURS, SLAB_LAYERS, Answers

_WIDTH, _MARGIN = 360, 34  # pixels
_STRAND_PITCH = 51  # mm, as drawn: the real one is not asked.
_NEIGHBOUR_SHOWN = 0.2  # Of the span.


class Sketch(NamedTuple):
    title: str
    drawing: Drawing
    notes: Sequence[str] = ()

    @property
    def description(self) -> str:
        return f"{self.title}: {', '.join(text for text, _, _ in self.drawing.labels)}"


@dataclass
class Sketcher:
    size: Answers
    steel: Answers
    system: str  # Of units.

    def __post_init__(self) -> None:
        self.size = {name: value for name, value in self.size.items() if value is not None}

    def of(self, structure: str) -> list[Sketch]:
        views: dict[str, Callable[[], Iterator[Sketch]]] = {
            "slab": self._slab,
            "beams": self._beams,
            "girders": self._girders,
            "culvert": self._culvert,
        }
        return list(views[structure]())

    def _slab(self) -> Iterator[Sketch]:
        thickness, width = self.size.get("thickness"), self.size.get("width")
        if thickness and self.steel:
            yield self._slab_steel(thickness)
        elif thickness and width:
            drawing = _sheet(1000 * width, thickness)
            drawing.box("concrete", 0, 0, 1000 * width, thickness)
            self._dimension(drawing, 0, 1000 * width, 0, "m")
            drawing.label(self._length(thickness), (0, thickness / 2), angle=-90, drop=-10)
            yield Sketch("Cross-section", drawing)
        yield from self._elevation(thickness)
        yield from self._plan()

    def _slab_steel(self, thickness: float) -> Sketch:
        drawing, notes = _sheet(1000, thickness), []
        drawing.box("concrete", 0, 0, 1000, thickness)
        for group in SLAB_LAYERS:
            bars = self.steel.get(group, {})
            if not (diameter := bars.get("diameter")):
                continue
            notes.append(self._note(group.replace("_across", " cross") + " bars", bars))
            level = _level(group, bars, thickness)
            if group.endswith("across"):
                drawing.box("steel", 0, level - diameter / 2, 1000, level + diameter / 2)
            else:
                spacing = bars.get("spacing", 1000)
                count = max(int(1000 / spacing), 1)
                _row(drawing, 500, (count - 1) * spacing, count, level, diameter)
        drawing.label(self._length(thickness), (0, thickness / 2), angle=-90, drop=-10)
        return Sketch(f"{self._length(1, 'm')} of the cross-section", drawing, notes)

    def _beams(self) -> Iterator[Sketch]:
        depth, web = self.size.get("depth"), self.size.get("web_width")
        if depth and web:
            deck = min(self.size.get("deck_thickness", 0), depth)
            stem = Contour(((web / 2, 0), (web / 2, depth - deck)))
            yield from self._deck(Form(stem, (), web, 0, None), deck)
        yield from self._elevation(depth)
        yield from self._plan()

    def _girders(self) -> Iterator[Sketch]:
        depth = None
        with suppress(ValidationError):
            form = TypeAdapter(Shape).validate_python(self.size.get("shape")).form
            deck = self.size.get("deck_thickness", 0) * (self.size.get("deck") != "none")
            depth = form.depth + deck
            yield from self._deck(form, deck)
        yield from self._elevation(depth)
        yield from self._plan()

    def _deck(self, form: Form, deck: float) -> Iterator[Sketch]:
        """All the beams; or, once the steel is asked for, one of them."""
        depth, spacing = form.depth + deck, 1000 * self.size.get("spacing", 0)
        count = self.size.get("beams", 1) if spacing and not self.steel else 1
        between = (count - 1) * spacing
        slab = 1000 * self.size.get("width", 0) if count > 1 else min(spacing, 1.5 * depth)
        width = max(slab * bool(deck or count > 1), between + form.width)
        drawing = _sheet(width, depth)
        drawing.box("concrete", 0, 0, width, deck)
        centres = [(width - between) / 2 + index * spacing for index in range(count)]
        for centre in centres:
            for contour in (form.outer, *form.voids):
                sides = [*contour.points, *((-half, up) for half, up in contour.points[::-1])]
                points = [(centre + contour.centre + half, depth - up) for half, up in sides]
                drawing.path("concrete" if contour is form.outer else "void", points, closed=True)
        drawing.label(self._length(depth), (0, depth / 2), angle=-90, drop=-10)
        if count > 1:
            self._dimension(drawing, 0, width, 0, "m")
            self._dimension(drawing, centres[0], centres[1], depth, "m", below=True)
            yield Sketch("Cross-section", drawing)
            return
        bottom = form.outer.points[0][0]
        self._dimension(drawing, width / 2 - bottom, width / 2 + bottom, depth, "mm", below=True)
        notes = list(self._beam_steel(drawing, form, width, depth))
        yield Sketch("Cross-section of one beam", drawing, notes)

    def _beam_steel(
        self, drawing: Drawing, form: Form, width: float, depth: float
    ) -> Iterator[str]:
        """Draws it, and gives a note on each part."""
        links, middle = self._links, width / 2
        side = links.get("cover", 30) + links.get("diameter", 0)
        if links:
            half = (form.width if form.torsion else form.web) / 2
            inset = min(side - links["diameter"] / 2, half, depth / 2)
            drawing.box("link", middle - half + inset, inset, middle + half - inset, depth - inset)
            yield self._note(f"links of {links.get('legs', 2)} legs", links)
        for face in ("top", "bottom"):
            for row in self.steel.get(face, ()):
                if diameter := row.get("diameter"):
                    level, room = _level(face, row, depth), form.web
                    if face == "top" and level < depth - form.depth:
                        room = width
                    reach = max(room - 2 * side - diameter, 0)
                    _row(drawing, middle, reach, row.get("count", 1), level, diameter)
                    yield self._note(f"{face} bars", row)
        for row in self.steel.get("strands", ()):
            count, height, diameter = (row.get(key) for key in ("count", "height", "diameter"))
            if count and diameter and height and height < form.depth:
                solid = form.solid(height)
                each, extra = divmod(count, len(solid))
                for index, (left, right) in enumerate(solid):
                    if own := each + (index < extra):
                        reach = max(min(_STRAND_PITCH * (own - 1), right - left - 90), 0)
                        centre = middle + (left + right) / 2
                        _row(drawing, centre, reach, own, depth - height, diameter)
                sizes = f"{self._length(diameter)}, {self._length(height)} above the soffit"
                yield f"{count} strand{'s' * (count > 1)} of {sizes}"

    def _elevation(self, depth: float | None) -> Iterator[Sketch]:
        if not (span := 1000 * self.size.get("span", 0)):
            return
        continuous = len(NEIGHBOURS[self.size.get("ends", "simple")])
        left, right = (_NEIGHBOUR_SHOWN * span if continuous > end else 0 for end in (0, 1))
        drawing = _sheet(left + span + right, depth or 1, below=12)
        drawing.box("concrete", 0, 0, left + span + right, depth or 0)
        base, foot = depth or 0, 7 / drawing.scale
        for x in (left, left + span):
            corners = [(x, base), (x + foot, base + 1.6 * foot), (x - foot, base + 1.6 * foot)]
            drawing.path("support", corners, closed=True)
        self._dimension(drawing, left, left + span, base + 1.6 * foot, "m", below=True)
        if depth:
            drawing.label(self._length(depth), (0, depth / 2), angle=-90, drop=-14)
            self._steel_along(drawing, left, span, right, depth)
        for name, x in zip(("span_before", "span_after")[:continuous], (0, 1), strict=False):
            if beyond := self.size.get(name):
                at = (x * (left + span + right), 0)
                text = f"Next span {self._length(beyond, 'm')}"
                drawing.label(text, at, "end" if x else "start", drop=-8)
        yield Sketch("Elevation", drawing)

    def _steel_along(
        self, drawing: Drawing, left: float, span: float, right: float, depth: float
    ) -> None:
        if pitch := self._links.get("spacing"):
            zone, wider = (
                1000 * self.steel.get("link_zone", 0),
                self.steel.get("middle_link_spacing"),
            )
            along = 0.0
            while along <= span / 2:
                for x in (left + along, left + span - along):
                    drawing.path("link faint", [(x, 0.05 * depth), (x, 0.95 * depth)])
                along += wider if wider and along >= zone > 0 else pitch
        for face in ("top", "bottom"):
            rows = self.steel.get(face, ())
            for row in [rows] if isinstance(rows, dict) else rows:
                if row.get("diameter"):
                    level = _level(face, row, depth)
                    drawing.path("bar", [(0, level), (left + span + right, level)])
        for row in self.steel.get("strands", ()):
            middle = row.get("height", depth)
            ends = row.get("end_height") or middle
            if max(middle, ends) < depth:
                heights = zip((0, 0.4, 0.6, 1), (ends, middle, middle, ends), strict=True)
                drawing.path("bar", [(share * span, depth - up) for share, up in heights])

    def _plan(self) -> Iterator[Sketch]:
        span, width, skew = (self.size.get(name) for name in ("span", "width", "skew"))
        if span and width and skew and not self.steel:
            shift = width * math.tan(math.radians(skew))
            drawing = _sheet(span + shift, width, height=130)
            corners = [(0, 0), (span, 0), (span + shift, width), (shift, width)]
            drawing.path("concrete", corners, closed=True)
            for ends in (corners[1:3], corners[::3]):
                drawing.path("edge simple", ends)
            drawing.label(f"Skew {skew:g}°", ((span + shift) / 2, width), drop=18)
            yield Sketch("Plan", drawing)

    def _culvert(self) -> Iterator[Sketch]:
        size = self.size
        span, height, fill = (1000 * size.get(name, 0) for name in ("span", "height", "fill"))
        if not (span and height):
            return
        roof, wall, floor = (size.get(name, 0) for name in ("roof", "wall", "floor"))
        cells = [wall + index * (span + wall) for index in range(size.get("cells", 1))]
        width, ceiling = cells[-1] + span + wall, fill + roof
        bed, depth = ceiling + height, ceiling + height + floor
        drawing, notes = _sheet(width, depth), []
        drawing.box("footway", 0, 0, width, fill)
        drawing.box("concrete", 0, fill, width, depth)
        for x in cells:
            drawing.box("void", x, ceiling, x + span, bed)
        self._dimension(drawing, wall, wall + span, depth, "m", below=True)
        drawing.label(
            self._length(height / 1000, "m"), (0, ceiling + height / 2), angle=-90, drop=-10
        )
        if fill:
            drawing.label(f"{self._length(fill / 1000, 'm')} of fill", (width / 2, 0), drop=-8)
        for place, bars in self.steel.items():
            if not bars.get("diameter"):
                continue
            inset = bars.get("cover", 0) + bars["diameter"] / 2
            levels = {"roof_outside": fill + inset, "roof_inside": ceiling - inset}
            levels |= {"floor_inside": bed + inset, "floor_outside": depth - inset}
            lines: list[list[Point]]
            if place in levels:
                lines = [[(inset, levels[place]), (width - inset, levels[place])]]
            else:
                inner = [each for x in cells for each in (x - inset, x + span + inset)]
                upright = inner if place == "wall_inside" else (inset, width - inset)
                lines = [[(x, fill + inset), (x, depth - inset)] for x in upright]
            for line in lines:
                drawing.path("bar", line)
            notes.append(self._note(place.replace("_", ", "), bars))
        yield Sketch("Section along the road", drawing, notes)

    @property
    def _links(self) -> Answers:
        links = self.steel.get("links", {})
        return links if links.get("diameter") else {}

    def _length(self, value: float, unit: str = "mm") -> str:
        return measured(value, unit, self.system, digits=4)

    def _note(self, name: str, bars: Answers) -> str:
        size = measured(bars["diameter"], "mm", self.system, "bar")
        words = f"{bars['count']} × {size}" if "count" in bars else size
        words += f" at {self._length(bars['spacing'])}" if "spacing" in bars else ""
        words += f", cover {self._length(bars['cover'])}" if "cover" in bars else ""
        return f"{name.capitalize()}: {words}"

    def _dimension(
        self, drawing: Drawing, start: float, end: float, at: float, unit: str, below: bool = False
    ) -> None:
        """Between two points that are given in mm."""
        level, tick = at + (10 if below else -10) / drawing.scale, 4 / drawing.scale
        drawing.path("thin", [(start, level), (end, level)])
        for x in (start, end):
            drawing.path("thin", [(x, level - tick), (x, level + tick)])
        text = self._length((end - start) / (1000 if unit == "m" else 1), unit)
        drawing.label(text, ((start + end) / 2, level), drop=17 if below else -6)


def _sheet(width: float, depth: float, height: float = 210, below: int = 0) -> Drawing:
    scale = min((_WIDTH - 2 * _MARGIN) / width, height / depth)
    left = (_WIDTH - scale * width) / 2 + 5
    return Drawing(scale, _WIDTH, round(scale * depth) + 70 + below, left, top=34)


def _level(face: str, bars: Answers, depth: float) -> float:
    inset = min(bars.get("cover", 0) + bars["diameter"] / 2, depth)
    return inset if face.startswith("top") else depth - inset


def _row(
    drawing: Drawing, centre: float, reach: float, count: int, level: float, diameter: float
) -> None:
    step = reach / (count - 1) if count > 1 else 0
    for index in range(count):
        drawing.circle("steel", (centre + step * (index - (count - 1) / 2), level), diameter)
