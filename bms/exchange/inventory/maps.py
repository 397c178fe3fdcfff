"""What the map shows of an area: each bridge where they are few, else counts by square."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from django.db.models import Case, Count, F, Max, Min, Q, QuerySet, Sum, Value, When
from django.db.models.functions import Floor

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS, condition_of
from bms.bridges.verdicts import CLASSES, status_of
from bms.core.bulk import among
from bms.core.jobs import Run
from inspections.agenda import next_dates
from inspections.agenda.models import STATUS_LABELS

MOST_POINTS = 1000
_SQUARES_ACROSS = 20
_POINT = ("id", "reference", "name", "latitude", "longitude", "condition_rating", "rank")
# A square's bridges are counted by verdict, condition and due date. The last of these two is none.
_KINDS = (len(CLASSES), len(CONDITIONS) + 1, len(STATUS_LABELS) + 1)


class Area(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def parse(cls, text: str) -> "Area":
        west, south, east, north = map(float, text.split(","))
        if not (-180 <= west <= east <= 180 and -90 <= south <= north <= 90):
            raise ValueError("It is not an area on the earth.")
        return cls(west, south, east, north)

    @property
    def square(self) -> float:
        """In degrees: 360 over a power of two, so that squares stay put as the map is moved."""
        middle = math.radians((self.north + self.south) / 2)
        across = max(self.east - self.west, (self.north - self.south) / math.cos(middle), 1e-5)
        return 360 / 2 ** min(max(int(math.log2(360 * _SQUARES_ACROSS / across)), 3), 22)


class _Squares:
    """Bridges counted on a grid over an area."""

    def __init__(self, area: Area) -> None:
        self.size = area.square
        self.west, self.south, east, north = (math.floor(side / self.size) for side in area)
        self.rows = north - self.south + 1
        squares = (east - self.west + 1) * self.rows
        self.counts = np.zeros((squares, *_KINDS), int)
        self.sums = np.zeros((2, squares))  # of latitudes and longitudes

    def add(self, x: Any, y: Any, kinds: Any, sums: Sequence[Any], counts: Any = None) -> None:
        squares = ((x - self.west) * self.rows + y - self.south).astype(int)
        slots = squares * math.prod(_KINDS) + kinds
        added = np.bincount(slots, counts, self.counts.size).astype(int)
        self.counts += added.reshape(self.counts.shape)
        self.sums += [np.bincount(squares, each, len(self.counts)) for each in sums]

    def add_held(self, table: snapshot.Table, chosen: np.ndarray) -> None:
        places = np.flatnonzero(chosen)
        statuses = next_dates.statuses_in(table)
        standing = table.worked_out(_standing)
        latitudes, longitudes = table["latitude"], table["longitude"]
        # In pieces that fit the processor's cache, which is twice as quick.
        for start in range(0, len(places), 2**15):
            piece = places[start : start + 2**15]
            north, east = latitudes[piece], longitudes[piece]
            x, y = np.floor(east / self.size), np.floor(north / self.size)
            self.add(x, y, standing[piece] + statuses[piece], (north, east))

    def add_stored(self, bridges: QuerySet[Bridge]) -> None:
        verdict = _place([Q(verdict_class=name) for name in CLASSES])
        condition = _place([Q(condition_rating__range=each) for each in CONDITIONS.values()])
        kind = (verdict * _KINDS[1] + condition) * _KINDS[2] + next_dates.status_place()
        x, y = (Floor(F(name) / self.size) for name in ("longitude", "latitude"))
        grouped = bridges.order_by().values_list(x, y, kind)
        if rows := list(grouped.annotate(Sum("latitude"), Sum("longitude"), Count("pk"))):
            xs, ys, kinds, north, east, counts = np.array(rows, float).T
            self.add(xs, ys, kinds.astype(int), (north, east), counts)

    def clusters(self) -> list[dict[str, Any]]:
        totals = self.counts.sum(axis=(1, 2, 3))
        used = np.flatnonzero(totals)
        counts = self.counts[used]
        columns = (
            *(self.sums[:, used] / totals[used]),
            totals[used],
            *(counts.sum(axis=others) for others in ((2, 3), (1, 3), (1, 2))),
        )
        return [
            {"latitude": latitude, "longitude": longitude, "count": count}
            | dict(zip(CONDITIONS, conditions, strict=False))
            | {"verdicts": dict(zip(CLASSES, verdicts, strict=True))}
            | {"due_statuses": dict(zip(STATUS_LABELS, statuses, strict=False))}
            for latitude, longitude, count, verdicts, conditions, statuses in zip(
                *(column.tolist() for column in columns), strict=True
            )
        ]


def _place(conditions: list[Q]) -> Case:
    whens = (When(each, then=Value(place)) for place, each in enumerate(conditions))
    return Case(*whens, default=Value(len(conditions)))


def _standing(table: snapshot.Table) -> np.ndarray:
    """The verdict's and the condition's part of each bridge's kind."""
    places = np.array([list(CLASSES).index(name) for name in table.labels("verdict_class")])
    ratings = table["condition_rating"]
    within = [(ratings >= low) & (ratings <= high) for low, high in CONDITIONS.values()]
    conditions = np.select(within, range(len(within)), len(within))
    return ((places[table["verdict_class"]] * _KINDS[1] + conditions) * _KINDS[2]).astype("u1")


def map_view(bridges: QuerySet[Bridge], area: Area | None) -> dict[str, Any]:
    """No area means that of all the bridges."""
    if area:
        bridges = bridges.filter(
            latitude__range=(area.south, area.north), longitude__range=(area.west, area.east)
        )
    else:
        bridges = bridges.filter(latitude__isnull=False, longitude__isnull=False)
    held, rest = snapshot.split(bridges.order_by(), _readable)
    ids = list(rest.values_list("pk", flat=True)[: MOST_POINTS + 1])
    area = area or _extent(held, rest)
    shown: dict[str, Any] = {"area": area and list(area), "bridges": [], "clusters": []}
    if area is None:
        return shown
    if len(ids) + (np.count_nonzero(held[1]) if held else 0) <= MOST_POINTS:
        return shown | {"bridges": _points(ids + (held[0]["id"][held[1]].tolist() if held else []))}
    squares = _Squares(area)
    if held:
        squares.add_held(*held)
    if ids:
        inside = Q(latitude__range=area[1::2], longitude__range=area[::2])
        squares.add_stored(rest.filter(inside))
    return shown | {"clusters": squares.clusters()}


def _readable(table: snapshot.Table, chosen: np.ndarray) -> tuple[snapshot.Table, np.ndarray]:
    """Opens all that the squares need, while the database can still be turned to."""
    table.worked_out(_standing)
    next_dates.statuses_in(table)
    return table, chosen


def _extent(held: tuple[snapshot.Table, np.ndarray] | None, rest: QuerySet[Bridge]) -> Area | None:
    names = ("longitude", "latitude")
    ends = rest.aggregate(*(end(name) for end in (Min, Max) for name in names)).values()
    boxes = [] if None in ends else [list(ends)]
    if held and len(places := np.flatnonzero(held[1])):
        whole = len(places) == len(held[1])
        columns = [held[0][name] if whole else held[0][name][places] for name in names]
        boxes.append([end(column) for end in (np.min, np.max) for column in columns])
    if not boxes:
        return None
    return Area(*np.min(boxes, axis=0)[:2].tolist(), *np.max(boxes, axis=0)[2:].tolist())


def _points(ids: list[int]) -> list[dict[str, Any]]:
    points: list[Any] = list(
        Bridge.objects.filter(among("pk", ids)).values(*_POINT, "verdict_class")
    )
    dates = next_dates.of_bridges(ids)
    for point in points:
        verdict, rating = point.pop("verdict_class"), point["condition_rating"]
        point["verdict"] = {"status": status_of(verdict), "neutral": verdict == "not_assessed"}
        point["condition"] = None if rating is None else condition_of(rating)
        point["due"], point["due_status"] = dates.get(point["id"], (None, None))
    return points


def recount(run: Run) -> None:
    """Release 0.1.0 may have left this job waiting."""
    snapshot.renew()
