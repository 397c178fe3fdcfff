"""Defects on a face of concrete."""

import math
from collections.abc import Callable

from bms.site.demo.pictures.easel import HEIGHT, WIDTH, Easel, Point, mixed

_FACE, _RUST = "#cfccc3", "#9a4a1e"


def close_up(kind: str, seed: int) -> bytes:
    easel = Easel(seed)
    easel.wash(0, HEIGHT, _FACE, mixed(_FACE, "black", 0.1))
    for joint in (130, 290, 450):  # of the formwork
        easel.line([(0, joint), (WIDTH, joint)], "#00000018", 2)
    for _ in range(260):
        x, y, size = (easel.chance.uniform(0, most) for most in (WIDTH, HEIGHT, 2.6))
        easel.oval(x, y, size, size, "#00000026")
    _DEFECTS[kind](easel)
    for step in range(6):  # a scale, as inspectors hold beside a defect
        easel.box(50 + 36 * step, 524, 86 + 36 * step, 544, "white" if step % 2 else "#c8352b")
    return easel.finished()


def _blot(easel: Easel, x: float, y: float, across: float, up: float) -> list[Point]:
    turns = ((2 * math.pi * step / 26, easel.chance.uniform(0.84, 1.1)) for step in range(26))
    return [(x + across * size * math.cos(t), y + up * size * math.sin(t)) for t, size in turns]


def _wander(easel: Easel, start: Point, end: Point) -> list[Point]:
    (x, y), (run, fall) = start, (end[0] - start[0], end[1] - start[1])
    return [(x + run * n / 30, y + fall * n / 30 + easel.chance.uniform(-7, 7)) for n in range(31)]


def _streaks(easel: Easel, sources: list[Point], colour: str, longest: float) -> None:
    for x, y in sources:
        width, length = easel.chance.uniform(8, 24), easel.chance.uniform(0.25, 1) * longest
        for share in (1, 0.7, 0.4):
            tip = y + length * share
            easel.shape([(x - width, y), (x + width, y), (x + 3, tip), (x - 3, tip)], colour)


def _spall(easel: Easel) -> None:
    _streaks(easel, [(x, 350) for x in range(290, 640, 48)], f"{_RUST}20", 210)
    hole = _blot(easel, 450, 270, 290, 140)
    easel.shape(hole, "#5f5b54")
    easel.shape([(450 + (x - 450) * 0.96, 279 + (y - 270) * 0.92) for x, y in hole], "#a09a8e")
    for _ in range(90):
        turn, reach = easel.chance.uniform(0, 2 * math.pi), easel.chance.random() ** 0.5
        x, y = 450 + 220 * reach * math.cos(turn), 280 + 98 * reach * math.sin(turn)
        easel.shape(_blot(easel, x, y, 11, 8), mixed("#77736b", "#ddd6c6", easel.chance.random()))
    for x in (350, 550):
        easel.line([(x, 172), (x, 378)], mixed(_RUST, "black", 0.35), 12)
    for y, half in ((225, 230), (320, 226)):
        easel.line([(450 - half, y + 8), (450 + half, y + 8)], "#00000050", 24)
        easel.line([(450 - half, y), (450 + half, y)], _RUST, 24)
        for x in range(458 - half, 440 + half, 17):
            easel.line([(x, y + 11), (x + 8, y - 11)], "#c9773a", 3)


def _rust(easel: Easel) -> None:
    crack = _wander(easel, (110, 200), (800, easel.chance.uniform(170, 240)))
    _streaks(easel, crack[4:-4], f"{_RUST}22", 280)
    easel.line(crack[3:-3], f"{_RUST}70", 16)
    easel.line(crack, "#3c2a1e", 3)


def _crack(easel: Easel) -> None:
    crack = _wander(easel, (200, 500), (720, 50))
    easel.line(crack, "#00000016", 16)
    easel.line(crack, "#2c2a27", 3)
    easel.line(crack[6:20], "#2c2a27", 5)
    easel.line(_wander(easel, crack[17], (760, 200)), "#2c2a27", 1.5)


def _damp(easel: Easel) -> None:
    easel.box(0, 0, WIDTH, 84, mixed(_FACE, "white", 0.3))
    easel.box(0, 84, WIDTH, 100, "#3b3a37")
    _streaks(easel, [(x, 100) for x in range(220, 700, 15)], "#33413a1c", 440)
    _streaks(easel, [(x, 100) for x in range(300, 620, 55)], "#ffffff58", 230)


_DEFECTS: dict[str, Callable[[Easel], None]] = {
    "spall": _spall,
    "rust": _rust,
    "crack": _crack,
    "damp": _damp,
}
