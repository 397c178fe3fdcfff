"""A bridge as a diagram of named parts, and a defect's place on it. Imports no Django.

The diagram is not to scale. The site app, the office pages and the PDF all draw these rectangles.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from bms.core.spec import Number, Spec, entry

WIDTH, HEIGHT = 360, 200
VIEWS = {"side": "Side", "top": "Top", "underside": "Underside"}
FILLS = {
    "edge": "#eef1f4",
    "road": "#b9c2cc",
    "member": "#dde3e9",
    "support": "#c9d1d9",
    "ground": "#eadfc8",
}
_START, _END, _ABUTMENT = 48, 312, 20
_MOST_SPANS = 60  # More could not be told apart, so they are drawn as one.
_MOST_LABELS = 12


class Spot(Spec):
    """Where on the bridge's sketch a defect is."""

    view: Literal["side", "top", "underside"] = entry("View", "side", labels=VIEWS)
    x: Number = entry("From the left", unit="%", within=(0, 100))
    y: Number = entry("From the top", unit="%", within=(0, 100))

    @property
    def point(self) -> tuple[float, float]:
        return self.x * WIDTH / 100, self.y * HEIGHT / 100


@dataclass(frozen=True)
class Part:
    name: str
    fill: str
    x: float
    y: float
    width: float
    height: float

    def distance_to(self, x: float, y: float) -> float:
        return math.hypot(
            max(self.x - x, 0, x - self.x - self.width),
            max(self.y - y, 0, y - self.y - self.height),
        )


@dataclass(frozen=True)
class Label:
    text: str
    x: float
    y: float


@dataclass(frozen=True)
class View:
    title: str
    parts: list[Part]  # Later ones lie on top.
    labels: list[Label]

    def words_for(self, spot: Spot) -> str:
        nearest = min(reversed(self.parts), key=lambda part: part.distance_to(*spot.point))
        return f"{nearest.name} ({self.title.lower()} view)"


class _Span(NamedTuple):
    name: str
    left: float
    right: float

    def part(self, name: str, fill: str, top: float, bottom: float) -> Part:
        named = f"{self.name}, {name}" if self.name else name.capitalize()
        return _part(named, fill, self.left, self.right, top, bottom)


def _part(name: str, fill: str, left: float, right: float, top: float, bottom: float) -> Part:
    return Part(name, FILLS[fill], round(left, 2), top, round(right - left, 2), bottom - top)


def sketch_of(spans: int | None, culvert: bool = False) -> dict[str, View]:
    """Spans count from the start, on the left. Left and right are as seen from the start."""
    count = spans if spans and 1 < spans <= _MOST_SPANS else 1
    step, word = (_END - _START) / count, "Cell" if culvert else "Span"
    bays = [
        _Span(f"{word} {n + 1}" if count > 1 else "", _START + n * step, _START + (n + 1) * step)
        for n in range(count)
    ]
    labels = [Label("Start", 24, 16), Label("End", WIDTH - 24, 16)] + [
        Label(bay.name if count <= 4 else str(n + 1), round((bay.left + bay.right) / 2, 2), 16)
        for n, bay in enumerate(bays)
        if count > 1 and n % math.ceil(count / _MOST_LABELS) == 0
    ]
    sides = [*labels, Label("Left", 14, 46), Label("Right", 14, 180)]
    return {
        "side": View(VIEWS["side"], list(_side(bays, culvert)), labels),
        "top": View(VIEWS["top"], list(_top(bays, culvert)), sides),
        "underside": View(VIEWS["underside"], list(_underside(bays, culvert)), sides),
    }


def _supports(bays: list[_Span], culvert: bool) -> Iterator[tuple[str, float, float]]:
    end, between = ("wall", "Wall") if culvert else ("abutment", "Pier")
    half = min(9, (bays[0].right - bays[0].left) / 5)
    yield f"Start {end}", _START - _ABUTMENT, _START
    for number, bay in enumerate(bays[:-1], 1):
        yield f"{between} {number}", bay.right - half, bay.right + half
    yield f"End {end}", _END, _END + _ABUTMENT


def _side(bays: list[_Span], culvert: bool) -> Iterator[Part]:
    yield _part("Start embankment", "ground", 0, _START - _ABUTMENT, 48, HEIGHT)
    yield _part("End embankment", "ground", _END + _ABUTMENT, WIDTH, 48, HEIGHT)
    for bay in bays:
        yield bay.part("parapet", "edge", 26, 48)
        yield bay.part("fill" if culvert else "deck", "ground" if culvert else "road", 48, 70)
        yield bay.part("top slab" if culvert else "superstructure", "member", 70, 100)
        yield bay.part("floor" if culvert else "ground or bed", "ground", 170, HEIGHT)
    for name, left, right in _supports(bays, culvert):
        yield _part(name, "support", left, right, 100 if _START < right < _END else 48, 170)
        yield _part(f"{name}, foundation", "support", left, right, 170, HEIGHT)


def _strips(bays: list[_Span], middle: str, fill: str) -> Iterator[Part]:
    for bay in bays:
        yield bay.part("left edge", "edge", 30, 58)
        yield bay.part(middle, fill, 58, 162)
        yield bay.part("right edge", "edge", 162, 190)


def _top(bays: list[_Span], culvert: bool) -> Iterator[Part]:
    yield _part("Start approach", "road", 0, _START, 58, 162)
    yield _part("End approach", "road", _END, WIDTH, 58, 162)
    yield from _strips(bays, "roadway", "road")
    if not culvert:
        yield _part("Start joint", "member", _START - 12, _START, 30, 190)
        yield _part("End joint", "member", _END, _END + 12, 30, 190)


def _underside(bays: list[_Span], culvert: bool) -> Iterator[Part]:
    yield from _strips(bays, "soffit", "member")
    for name, left, right in _supports(bays, culvert):
        yield _part(name, "support", left, right, 30, 190)
