"""Flat shapes on a picture of 900 by 600 units, with y downwards."""

import io
import random
from collections.abc import Iterable

from PIL import Image, ImageColor, ImageDraw, ImageFont

WIDTH, HEIGHT = 900, 600
Point = tuple[float, float]
_FINE = 2  # Drawn larger and then reduced, which smooths the edges.


def mixed(colour: str, other: str, share: float) -> str:
    pairs = zip(ImageColor.getrgb(colour), ImageColor.getrgb(other), strict=True)
    return "#" + "".join(f"{round(a + (b - a) * share):02x}" for a, b in pairs)


class Easel:
    """Colours are as in CSS, and may be translucent. One seed always gives the same picture."""

    def __init__(self, seed: int, ground: str = "white") -> None:
        self.chance = random.Random(seed)
        self._image = Image.new("RGB", (WIDTH * _FINE, HEIGHT * _FINE), ground)
        self._draw = ImageDraw.Draw(self._image, "RGBA")

    def shape(self, points: Iterable[Point], colour: str) -> None:
        self._draw.polygon(_fine(points), colour)

    def box(self, left: float, top: float, right: float, bottom: float, colour: str) -> None:
        self.shape([(left, top), (right, top), (right, bottom), (left, bottom)], colour)

    def oval(self, x: float, y: float, across: float, up: float, colour: str) -> None:
        self._draw.ellipse(_fine([(x - across, y - up), (x + across, y + up)]), colour)

    def line(self, points: Iterable[Point], colour: str, width: float) -> None:
        self._draw.line(_fine(points), colour, round(width * _FINE), "curve")

    def wash(self, top: int, bottom: int, first: str, last: str) -> None:
        for y in range(top, bottom, 3):
            self.box(0, y, WIDTH, y + 3, mixed(first, last, (y - top) / (bottom - top)))

    def text(self, x: float, y: float, words: str, size: int, colour: str) -> None:
        font = ImageFont.load_default(size * _FINE)
        self._draw.text((x * _FINE, y * _FINE), words, colour, font, "mm")

    def finished(self) -> bytes:
        """A JPEG that says what it is."""
        self.box(WIDTH - 150, HEIGHT - 78, WIDTH, HEIGHT - 46, "#1f2933b0")
        self.text(WIDTH - 75, HEIGHT - 62, "Illustration", 20, "white")
        return self.saved("JPEG")

    def saved(self, format: str, part: tuple[int, int, int, int] = (0, 0, WIDTH, HEIGHT)) -> bytes:
        file = io.BytesIO()
        self._image.reduce(_FINE).crop(part).save(file, format, quality=95)
        return file.getvalue()


def _fine(points: Iterable[Point]) -> list[Point]:
    return [(x * _FINE, y * _FINE) for x, y in points]
