"""What the map shows of an area: each bridge where they are few, else counts by square."""

import datetime
import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Count, F, Max, Min, Q, QuerySet, Sum, Value
from django.db.models.functions import Floor
from django.utils import timezone

from bms.bridges.filters import verdict_classes
from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS, condition_of
from bms.bridges.verdicts import CLASSES, status_of
from bms.core.bulk import analyse, insert_selected, take_turns, work_in_bulk
from bms.core.jobs import Run, enqueue
from bms.core.models import Job, User
from bms.exchange.inventory.models import MapCell

MOST_POINTS = 1000
# A smaller network is counted at each request.
COUNTED_AHEAD_FROM = 5000
_LEVELS = range(3, 12)  # Finer views hold few enough bridges to count at each request.
_SQUARES_ACROSS = 20
_RECOUNT_AFTER = datetime.timedelta(minutes=1)
_SUMS = (*CONDITIONS, "count", "latitude_sum", "longitude_sum")
_POINT = ("id", "reference", "name", "latitude", "longitude", "condition_rating", "rank")
_SQUARE = ("x", "y", "verdict_class")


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
    def level(self) -> int:
        middle = math.radians((self.north + self.south) / 2)
        across = max(self.east - self.west, (self.north - self.south) / math.cos(middle), 1e-5)
        return min(max(int(math.log2(360 * _SQUARES_ACROSS / across)), _LEVELS[0]), 22)


def _size(level: int) -> float:
    return 360 / 2**level


def _squares(bridges: QuerySet[Bridge], level: int, *also: str) -> QuerySet[Bridge, Any]:
    classes = {n: Count("pk", filter=Q(condition_rating__range=r)) for n, r in CONDITIONS.items()}
    return (
        bridges.order_by()
        .values(
            *also, x=Floor(F("longitude") / _size(level)), y=Floor(F("latitude") / _size(level))
        )
        .annotate(
            **classes,
            count=Count("pk"),
            latitude_sum=Sum("latitude"),
            longitude_sum=Sum("longitude"),
        )
    )


def count_cells() -> None:
    started = Value(timezone.now())
    placed = Bridge.objects.filter(archived=False, latitude__isnull=False)
    owner = ("organisation", "district", "verdict_class")
    with transaction.atomic():
        take_turns("map")
        work_in_bulk()
        MapCell.objects.all().delete()
        if not placed[COUNTED_AHEAD_FROM:].exists():
            return
        names = ("x", "y", *owner, *_SUMS, "level", "counted_at")
        # In order, so that the squares of one view are stored side by side.
        squares: Any = _squares(placed, _LEVELS[-1], *owner)
        squares = squares.order_by("x", "y").values_list("x", "y", *owner, *_SUMS)
        halved = Floor(F("x") / 2.0), Floor(F("y") / 2.0)
        for level in reversed(_LEVELS):
            insert_selected(MapCell, names, squares.annotate(at=Value(level), when=started))
            parts = MapCell.objects.filter(level=level).order_by(*halved)
            squares = parts.values_list(*halved, *owner).annotate(*(Sum(name) for name in _SUMS))
    analyse(MapCell)


def recount(run: Run) -> None:
    count_cells()


def _has_cells() -> bool:
    """Whether squares were counted ahead. If bridges have changed since, they are recounted."""
    last = MapCell.objects.order_by("-pk").first()
    counted = last.counted_at if last and last.verdict_class else None  # 0.1.0 had no verdicts.
    if counted is None:
        stale = Bridge.objects.filter(archived=False, latitude__isnull=False)[COUNTED_AHEAD_FROM:]
    elif timezone.now() - counted > datetime.timedelta(days=1):
        stale = Bridge.objects.all()  # An upgrade changes verdicts and marks no bridge as updated.
    else:
        stale = Bridge.objects.filter(updated_at__gt=counted)
    if (counted is None or timezone.now() - counted > _RECOUNT_AFTER) and stale.exists():
        waiting = Job.objects.filter(status__in=Job.ACTIVE, task=f"{__name__}.recount")
        if not waiting.exists():
            enqueue(recount, "Counting bridges for the map", bulk=True)
    return counted is not None


def map_view(
    user: User, bridges: QuerySet[Bridge], area: Area | None, filters: Mapping[str, str]
) -> dict[str, Any]:
    """`bridges` are those that the user may see and `filters` leave. No area means all of them."""
    bridges = bridges.filter(latitude__isnull=False)
    cells, condition = _cells(user, filters), filters.get("condition")
    area = area or _extent(bridges, cells)
    if area is None:
        return {"area": None, "bridges": [], "clusters": []}
    shown: dict[str, Any] = {"area": list(area), "bridges": [], "clusters": []}
    squares = []
    if cells is not None and area.level in _LEVELS:
        west, south, east, north = (math.floor(side / _size(area.level)) for side in area)
        near = cells.filter(level=area.level, x__range=(west, east), y__range=(south, north))
        totals = near.values(*_SQUARE).annotate(**{f"all_{name}": Sum(name) for name in _SUMS})
        squares = list(totals.values_list(*_SQUARE, *(f"all_{name}" for name in _SUMS)))
        if condition:
            squares = [part for square in squares if (part := _only(condition, square))[-3]]
    if sum(square[-3] for square in squares) <= MOST_POINTS:
        inside = bridges.filter(
            latitude__range=(area.south, area.north), longitude__range=(area.west, area.east)
        )
        points = list(inside.order_by().values(*_POINT, "verdict_class")[: MOST_POINTS + 1])
        if len(points) <= MOST_POINTS:
            return shown | {"bridges": [_point(**point) for point in points]}
        squares = list(_squares(inside, area.level, "verdict_class").values_list(*_SQUARE, *_SUMS))
    return shown | {"clusters": _clusters(squares)}


def _point(verdict_class: str, **point: Any) -> dict[str, Any]:
    neutral = verdict_class == "not_assessed"
    rating = point["condition_rating"]
    point["condition"] = None if rating is None else condition_of(rating)
    return point | {"verdict": {"status": status_of(verdict_class), "neutral": neutral}}


def _clusters(squares: list[tuple[Any, ...]]) -> list[dict[str, Any]]:
    """A square comes as one row for each verdict in it."""
    totals: defaultdict[tuple[int, int], Counter[str]] = defaultdict(Counter)
    for x, y, verdict, *sums in squares:
        totals[x, y].update(dict(zip(_SUMS, sums, strict=True)) | {verdict: sums[-3]})
    return [
        {name: total[f"{name}_sum"] / total["count"] for name in ("latitude", "longitude")}
        | {name: total[name] for name in ("count", *CONDITIONS)}
        | {"verdicts": {name: total[name] for name in CLASSES}}
        for total in totals.values()
    ]


def _cells(user: User, filters: Mapping[str, str]) -> QuerySet[MapCell] | None:
    """The squares counted ahead, where they can answer these filters."""
    owner = {name: value for name, value in filters.items() if name not in ("condition", "verdict")}
    if owner.keys() <= {"organisation", "district"} and _has_cells():
        cells = MapCell.objects.filter(**user.scope).filter(**owner)
        if verdict := filters.get("verdict"):
            return cells.filter(verdict_class__in=verdict_classes(verdict))
        return cells
    return None


def _only(condition: str, square: tuple[Any, ...]) -> tuple[Any, ...]:
    """A square's bridges of one condition, drawn at the middle of all that it holds."""
    x, y, verdict, *classes, count, north, east = square
    kept = [n if name == condition else 0 for name, n in zip(CONDITIONS, classes, strict=True)]
    return x, y, verdict, *kept, sum(kept), north * sum(kept) / count, east * sum(kept) / count


def _extent(bridges: QuerySet[Bridge], cells: QuerySet[MapCell] | None) -> Area | None:
    if cells is not None:
        level = 8
        ends = cells.filter(level=level).aggregate(a=Min("x"), b=Min("y"), c=Max("x"), d=Max("y"))
        # Squares of 1.4° would frame a town's bridges badly, but those are few enough to ask.
        if ends["a"] is not None and ends["c"] - ends["a"] > 3:
            corners = ends["a"], ends["b"], ends["c"] + 1, ends["d"] + 1
            west, south, east, north = (corner * _size(level) for corner in corners)
            return Area(west, max(south, -90), min(east, 180), min(north, 90))
    ends = bridges.aggregate(
        a=Min("longitude"), b=Min("latitude"), c=Max("longitude"), d=Max("latitude")
    )
    return None if ends["a"] is None else Area(*ends.values())
