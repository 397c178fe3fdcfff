"""A bridge seen from the side in its landscape, and the county's logo."""

import math
from collections.abc import Callable
from itertools import pairwise

from bms.site.demo.pictures.easel import HEIGHT, WIDTH, Easel, Point, mixed
from bms.site.demo.records import Entry, Shape

_LEFT, _RIGHT, _DECK, _GROUND = 130, 770, 300, 450
_CONCRETE, _SHADE, _PALE, _IRON = "#d9d5cb", "#aaa69c", "#efece4", "#4a5560"
_STONE, _TIMBER = "#b9a78c", "#86603f"
_PAINTS = ("#2f6f73", "#a2452f", "#35598c")
# The sky's top and horizon, the hills, the grass and the leaves.
_SEASONS = (
    ("#7db7e0", "#e6f2f7", "#6f9f8b", "#7fae5e", "#3f7d4e"),
    ("#8fb0d6", "#fbe6c8", "#8c9a86", "#a3ad5c", "#c07a35"),
    ("#9db8c9", "#eef1ee", "#66908f", "#6fa36b", "#356b55"),
    ("#6aa9dc", "#f6f1dc", "#7aa37c", "#92b85c", "#4f8a45"),
)


def side_view(entry: Entry, spans: int) -> bytes:
    easel = Easel(entry.number)
    sky, horizon, hills, grass, leaves = _SEASONS[entry.number % len(_SEASONS)]
    _distance(easel, sky, horizon, hills, leaves)
    easel.wash(390, HEIGHT, mixed(grass, horizon, 0.25), grass)
    over_road = entry.crosses.endswith(("Road", "Track", "Way"))
    inset = {"culvert": 150, "frame": 150, "slab": 110 * (spans == 1)}.get(entry.shape, 0)
    left, right = _LEFT + inset, _RIGHT - inset
    (_road if over_road else _river)(easel, left, right, mixed(sky, "#1f5f86", 0.5))
    supports = [left + (right - left) * place / spans for place in range(spans + 1)]
    _vehicle(easel, easel.chance.uniform(left + 40, right - 140))
    _STRUCTURES[entry.shape](easel, supports)
    _banks(easel, left, right, grass, leaves)
    return easel.finished()


def _distance(easel: Easel, sky: str, horizon: str, hills: str, leaves: str) -> None:
    chance = easel.chance
    easel.wash(0, 390, sky, horizon)
    for middle in (150, 450, 750):
        x, y, size = (
            middle + chance.uniform(-90, 90),
            chance.uniform(70, 150),
            chance.uniform(16, 28),
        )
        for across, up, radius in (
            (-1.5, 0.3, 0.7),
            (-0.4, 0, 1),
            (0.7, 0.15, 0.85),
            (1.7, 0.45, 0.55),
        ):
            cloud = mixed(sky, "white", 0.85)
            easel.oval(x + across * size, y + up * size, 1.4 * radius * size, radius * size, cloud)
    for level, haze in ((235, 0.62), (285, 0.38), (345, 0.15)):
        phase, length = chance.uniform(0, 6), chance.uniform(110, 190)
        ridge = [
            (x, level + 26 * math.sin(x / length + phase) + 9 * math.sin(x / 57 + 2 * phase))
            for x in range(0, WIDTH + 1, 10)
        ]
        easel.shape([*ridge, (WIDTH, 400), (0, 400)], mixed(hills, horizon, haze))
    for x in range(0, WIDTH, 22):
        size = chance.uniform(9, 20)
        easel.oval(x, 392, size, 1.2 * size, mixed(leaves, horizon, chance.uniform(0.3, 0.45)))


def _between(left: float, right: float, y: float) -> Point:
    """The edges of what passes under the bridge, in perspective."""
    half = (right - left) / 2 * (0.55 + 0.45 * (y - 390) / (_GROUND - 390))
    return WIDTH / 2 - half, WIDTH / 2 + half


def _river(easel: Easel, left: float, right: float, water: str) -> None:
    for row in range(398, HEIGHT, 2):
        start, end = _between(left, right, row)
        easel.box(start, row, end, row + 2, mixed("#cfe6ef", water, min(1, (row - 390) / 130)))
    easel.box(left, _GROUND, right, _GROUND + 34, "#12384f30")
    for _ in range(46):
        y = easel.chance.uniform(415, HEIGHT)
        start, end = _between(left, right, y)
        length = (y - 380) * easel.chance.uniform(0.1, 0.35)
        x = easel.chance.uniform(start, end - length)
        easel.line([(x, y), (x + length, y)], "#ffffff55", 2)


def _road(easel: Easel, left: float, right: float, water: str) -> None:
    far, near = (_between(left + 40, right - 40, y) for y in (398, HEIGHT))
    easel.shape([(far[0], 398), (far[1], 398), (near[1], HEIGHT), (near[0], HEIGHT)], "#757c84")
    for top, bottom in ((404, 414), (426, 444), (464, 494), (524, 580)):
        easel.line([(WIDTH / 2, top), (WIDTH / 2, bottom)], "#f4f1e6", (top - 370) / 16)
    easel.box(left, _GROUND, right, _GROUND + 26, "#00000024")


def _vehicle(easel: Easel, x: float) -> None:
    colour, floor = easel.chance.choice(("#c8452f", "#e5a823", "#2e6da8", "#f4f1e6")), _DECK - 9
    outline = ((0, 0), (0, -36), (58, -36), (72, -20), (86, -16), (86, 0))
    easel.shape([(x + across, floor + up) for across, up in outline], colour)
    window = ((46, -31), (56, -31), (66, -20), (46, -20))
    easel.shape([(x + across, floor + up) for across, up in window], "#d5e7f0")
    for axle in (18, 68):
        easel.oval(x + axle, floor, 9, 9, "#2b3138")


def _railing(easel: Easel, left: float, right: float, colour: str = _IRON) -> None:
    for up in (13, 26):
        easel.line([(left, _DECK - up), (right, _DECK - up)], colour, 2.5)
    posts = round((right - left) / 30)
    for place in range(posts + 1):
        x = left + (right - left) * place / posts
        easel.line([(x, _DECK - 27), (x, _DECK)], colour, 3)


def _substructure(easel: Easel, supports: list[float], top: float) -> None:
    for x in supports[1:-1]:
        easel.box(x - 11, top, x + 11, _GROUND + 6, _CONCRETE)
        easel.box(x + 4, top, x + 11, _GROUND + 6, _SHADE)
        easel.shape([(x - 24, top), (x + 24, top), (x + 15, top + 18), (x - 15, top + 18)], _SHADE)
    for x, inward in ((supports[0], 1), (supports[-1], -1)):
        easel.box(x - 70 * inward, _DECK, x + 8 * inward, _GROUND + 6, _CONCRETE)
        easel.box(x + 8 * inward, top, x + 24 * inward, _GROUND + 2, _SHADE)


def _deck(easel: Easel, supports: list[float], depth: float, colour: str) -> None:
    left, right = supports[0], supports[-1]
    _substructure(easel, supports, _DECK + depth)
    easel.box(left - 6, _DECK, right + 6, _DECK + depth, colour)
    easel.box(left - 6, _DECK + depth - 6, right + 6, _DECK + depth, mixed(colour, "black", 0.25))
    easel.box(left - 6, _DECK + 11, right + 6, _DECK + 17, "#00000030")
    for x in supports:
        easel.line([(x, _DECK), (x, _DECK + depth)], "#00000055", 2)
    easel.box(left - 70, _DECK, right + 70, _DECK + 11, _PALE)
    _railing(easel, left - 68, right + 68)


def _slab(easel: Easel, supports: list[float]) -> None:
    _deck(easel, supports, 32, _CONCRETE)


def _girder(easel: Easel, supports: list[float]) -> None:
    _deck(easel, supports, 50, mixed(_CONCRETE, _SHADE, 0.35))


def _steel_girder(easel: Easel, supports: list[float]) -> None:
    _deck(easel, supports, 48, easel.chance.choice(_PAINTS))
    for x in range(int(supports[0]) + 20, int(supports[-1]), 40):
        easel.line([(x, _DECK + 17), (x, _DECK + 42)], "#ffffff40", 2)


def _truss(easel: Easel, supports: list[float]) -> None:
    _deck(easel, supports, 26, _IRON)
    paint, left, right = easel.chance.choice(_PAINTS), supports[0], supports[-1]
    feet = [(left + (right - left) * place / 8, _DECK + 6) for place in range(9)]
    heads = [(x, _DECK - 85 - 45 * math.sin(math.pi * n / 8)) for n, (x, _) in enumerate(feet)]
    for place in range(1, 8):
        easel.line([feet[place], heads[place]], paint, 5)
        if place != 4:
            easel.line([heads[place], feet[place + (1 if place < 4 else -1)]], paint, 4)
    easel.line([feet[0], *heads[1:-1], feet[-1], feet[0]], paint, 10)


def _wall(
    easel: Easel, supports: list[float], colour: str, opening: Callable[[float, float], list[Point]]
) -> None:
    """A face from bank to bank, with an opening in each span, whose depth is in shade."""
    left, right, foot = supports[0] - 110, supports[-1] + 110, _GROUND + 6
    edge = []
    for start, end in pairwise(supports):
        near = opening(start + 12, end - 12)
        far = [(x + ((start + end) / 2 - x) * 0.13, y + (foot - y) * 0.13 - 6) for x, y in near]
        easel.shape([*near, *reversed(far)], mixed(colour, "#1f2933", 0.45))
        edge += near
    easel.shape([(left, _DECK), (left, foot), *edge, (right, foot), (right, _DECK)], colour)


def _box(easel: Easel, supports: list[float]) -> None:
    def opening(left: float, right: float) -> list[Point]:
        top, foot = _DECK + 38, _GROUND + 6
        side: list[Point] = [(0, foot), (0, top + 18), (18, top)]
        return [(left + x, y) for x, y in side] + [(right - x, y) for x, y in reversed(side)]

    _wall(easel, supports, _CONCRETE, opening)
    left, right = supports[0] - 110, supports[-1] + 110
    for x in (supports[0] - 14, supports[-1] + 14):
        easel.line([(x, _DECK), (x, _GROUND + 6)], _SHADE, 2)
    easel.box(left, _DECK, right, _DECK + 16, _SHADE)
    easel.box(left, _DECK, right, _DECK + 11, _PALE)
    _railing(easel, left + 2, right - 2)


def _arch(easel: Easel, supports: list[float]) -> None:
    def opening(left: float, right: float, grown: float = 0) -> list[Point]:
        half, foot = (right - left) / 2, _GROUND + 6
        rise, count = min(half, 118), max(14, round(half / 7))
        spring, turns = _DECK + 34 + rise, (math.pi * step / count for step in range(count + 1))
        ring = [
            (
                left + half - (half + grown) * math.cos(turn),
                spring - (rise + grown) * math.sin(turn),
            )
            for turn in turns
        ]
        return [(left - grown, foot), *ring, (right + grown, foot)]

    _wall(easel, supports, _STONE, opening)
    left, right = supports[0] - 110, supports[-1] + 110
    easel.box(left, _DECK - 22, right, _DECK, _STONE)
    for row, y in enumerate(range(_DECK - 21, _DECK + 14, 12)):
        for x in range(int(left) + 14 * (row % 2), int(right) - 26, 28):
            easel.box(x, y, x + 26, y + 10, mixed(_STONE, _PALE, easel.chance.uniform(0, 0.4)))
    easel.box(left, _DECK - 28, right, _DECK - 22, mixed(_STONE, "black", 0.25))
    for start, end in pairwise(supports):
        inner, outer = (pairwise(opening(start + 12, end - 12, grown)) for grown in (0, 12))
        for (a, b), (d, c) in zip(inner, outer, strict=True):
            easel.shape([a, b, c, d], mixed(_STONE, _PALE, easel.chance.uniform(0.3, 0.75)))
            easel.line([a, d], "#00000040", 1)


def _trestle(easel: Easel, supports: list[float]) -> None:
    dark = mixed(_TIMBER, "black", 0.3)
    for x in supports:
        for side in (-1, 1):
            easel.line([(x - 16 * side, _DECK + 34), (x + 24 * side, _GROUND - 20)], dark, 5)
            easel.line([(x + 14 * side, _DECK + 20), (x + 26 * side, _GROUND + 6)], _TIMBER, 10)
    left, right = supports[0] - 70, supports[-1] + 70
    easel.box(left, _DECK, right, _DECK + 24, dark)
    easel.box(left, _DECK, right, _DECK + 9, mixed(_TIMBER, _PALE, 0.3))
    _railing(easel, left, right, _TIMBER)


def _banks(easel: Easel, left: float, right: float, grass: str, leaves: str) -> None:
    for edge, toe, inward in ((0, left, 1), (WIDTH, right, -1)):
        crest, shore = toe - 66 * inward, _between(left, right, HEIGHT)[inward < 0]
        slope = [(crest + 70 * inward * n / 8, _DECK + 160 * (n / 8) ** 1.7) for n in range(9)]
        bank = [(edge, _DECK), *slope, (shore + 10 * inward, HEIGHT), (edge, HEIGHT)]
        easel.shape(bank, mixed(grass, "#1d4a2c", 0.16))
        _tree(
            easel,
            edge + inward * easel.chance.uniform(15, 55),
            easel.chance.uniform(410, 470),
            leaves,
        )


def _tree(easel: Easel, x: float, foot: float, leaves: str) -> None:
    easel.line([(x, foot), (x, foot - 90)], "#5b4634", 8)
    for across, up, size, light in (
        (-22, 84, 30, 0),
        (22, 88, 30, 0),
        (0, 118, 38, 0.1),
        (-10, 128, 22, 0.2),
    ):
        easel.oval(x + across, foot - up, size, size, mixed(leaves, "#fff6c8", light))


_STRUCTURES: dict[Shape, Callable[[Easel, list[float]], None]] = {
    "slab": _slab,
    "girder": _girder,
    "steel girder": _steel_girder,
    "frame": _box,
    "culvert": _box,
    "arch": _arch,
    "truss": _truss,
    "trestle": _trestle,
}


def logo() -> bytes:
    """A bridge over waves, on a shield."""
    easel, blue = Easel(0), "#14507a"
    turns = [math.pi * step / 24 for step in range(25)]
    point = [(150 + 130 * math.cos(turn), 170 + 160 * math.sin(turn)) for turn in turns]
    easel.shape([(20, 20), (280, 20), *point], blue)
    easel.box(48, 84, 252, 180, "white")
    for x in (100, 200):
        easel.oval(x, 182, 36, 66, blue)
    for y, reach in ((216, 96), (254, 70)):
        easel.line(
            [(150 + x, y + 7 * math.cos(x / 9)) for x in range(-reach, reach, 3)], "#8fd0ea", 11
        )
    return easel.saved("PNG", (0, 0, 300, 350))
