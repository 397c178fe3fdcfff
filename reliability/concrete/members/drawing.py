"""Shapes for an SVG picture of a member."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np

from bms.bridges.specs.reinforcement import MainLayer
from bms.core.sentences import in_system
from bms.core.units import measured
from reliability.concrete.loads.deck import Lane, Wheel

Point = tuple[float, float]
Note = tuple[float, str, str]  # Level, name of the layer, and its bars.
# As in "Ø25 at 150". A strand's diameter has its unit, since it is no bar size.
_BARS = re.compile(r"Ø(?P<diameter>[\d.]+)(?P<strand> mm)?(?: at (?P<spacing>[\d.]+))?")


@dataclass
class Drawing:
    """Takes lengths in any unit, with y downwards, and holds them in pixels."""

    scale: float
    width: int
    height: int
    left: float = 50
    top: float = 45
    paths: list[tuple[str, str]] = field(default_factory=list)
    circles: list[tuple[str, str, str, str]] = field(default_factory=list)
    labels: list[tuple[str, str, str]] = field(default_factory=list)

    def _pixels(self, point: Sequence[float]) -> tuple[str, str]:
        x, y = self.left + self.scale * point[0], self.top + self.scale * point[1]
        return f"{x:.1f}", f"{y:.1f}"

    def path(self, style: str, points: Iterable[Sequence[float]], closed: bool = False) -> None:
        steps = " L ".join(" ".join(self._pixels(point)) for point in points)
        self.paths.append((style, f"M {steps}{' Z' if closed else ''}"))

    def box(self, style: str, left: float, top: float, right: float, bottom: float) -> None:
        self.path(style, [(left, top), (right, top), (right, bottom), (left, bottom)], closed=True)

    def circle(self, style: str, centre: Point, diameter: float) -> None:
        self.circles.append((style, *self._pixels(centre), f"{self.scale * diameter / 2:.2f}"))

    def label(
        self,
        text: str,
        at: Point,
        anchor: Literal["start", "middle", "end"] = "middle",
        angle: float = 0,
        drop: float = 0,
    ) -> None:
        """`drop` moves the text towards its own foot, in pixels."""
        place = f"translate({' '.join(self._pixels(at))}) rotate({angle:.1f}) translate(0 {drop})"
        self.labels.append((text, anchor, place))

    def bars(self, ends: Point, count: int, level: float, drawn: float, left: float) -> None:
        """A row as drawn, and within it the steel that is left."""
        for x in np.linspace(*ends, count) if count > 1 else [sum(ends) / 2]:
            self.circle("lost", (x, level), drawn)
            self.circle("steel", (x, level), left)

    def annotated(self, width: float, depth: float, notes: Iterable[Note]) -> Self:
        """With a cross-section's dimensions, and the notes beside it."""
        self.label(f"{width:g} mm", (width / 2, 0), drop=-12)
        self.label(f"{depth:g} mm", (0, depth / 2), angle=-90, drop=-12)
        lowest = -math.inf
        for level, name, text in sorted(notes):
            lowest = max(level, lowest + 17 / self.scale)
            short = name if len(name) <= 14 else f"{name[:13]}…"
            self.label(f"{short}: {text}", (width + 12 / self.scale, lowest), "start", drop=4)
        self.height = max(self.height, round(self.top + self.scale * lowest + 20))
        return self

    def in_system(self, system: str) -> Self:
        if system != "us":
            return self
        labels = [(_customary(text), anchor, place) for text, anchor, place in self.labels]
        return replace(self, labels=labels)


def _customary(label: str) -> str:
    name, _, note = label.rpartition(": ")
    if not _BARS.search(note):
        return in_system(label, "us")
    return f"{name}: {_BARS.sub(_customary_bars, note)}"


def _customary_bars(found: re.Match[str]) -> str:
    size = measured(float(found["diameter"]), "mm", "us", "" if found["strand"] else "bar")
    spacing = (
        f" at {measured(float(found['spacing']), 'mm', 'us', digits=4)}" if found["spacing"] else ""
    )
    return f"{'' if size.startswith('#') else 'Ø'}{size}{spacing}"


@dataclass(frozen=True)
class Rival:
    name: str
    traffic_multiple: float


@dataclass(frozen=True)
class DeckPlan:
    """In m, with x along the traffic and y from the left edge. Lines are x1, y1, x2, y2."""

    mechanism: str
    arrangement: str
    corners: list[tuple[float, float]]
    sagging_lines: list[list[float]]
    hogging_lines: list[list[float]]
    wheels: tuple[Wheel, ...]
    lanes: tuple[Lane, ...]
    mechanisms: list[Rival]
    arrangements: list[Rival]
    drawing: Drawing


def sheet(width: float, height: float, room: Point = (440, 320), right: int = 230) -> Drawing:
    scale = min(room[0] / width, room[1] / height)
    return Drawing(scale, round(50 + scale * width + right), round(90 + scale * height))


def level_of(layer: MainLayer, depth: float) -> float:
    inset = layer.cover + layer.diameter / 2
    return depth - inset if layer.face == "bottom" else inset
