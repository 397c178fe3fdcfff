"""The network's totals for the front page."""

import numpy as np
from django.db.models import Case, Q, QuerySet, Sum, When

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS
from bms.bridges.verdicts import CLASSES
from bms.core.models import User
from reliability.screening.estimate import ASSUMED

_RATED = {name: Q(condition_rating__range=ratings) for name, ratings in CONDITIONS.items()}
_AREAS = ("deck_area", *(f"area_{name}" for name in CONDITIONS))


def examples_left_out(user: User) -> list[int]:
    """Examples count only while there is no real bridge."""
    bridges = Bridge.objects.visible_to(user)
    examples = list(bridges.filter(example=True).values_list("pk", flat=True))
    return examples if examples and snapshot.count(bridges) > len(examples) else []


def network_totals(user: User, left_out: list[int]) -> dict[str, float]:
    """Counts, and deck areas in m². `deck_area` includes the bridges that have no rating."""
    bridges = Bridge.objects.visible_to(user).exclude(pk__in=left_out)
    parts = {
        "bridges": Q(),
        "assessed": Q(reliability_margin__isnull=False),
        "below_target": Q(reliability_margin__lte=0),
    }
    parts |= _RATED | {name: Q(verdict_class=name) for name in CLASSES}
    held, rest = snapshot.split(bridges, _held_areas)
    areas = np.add(_stored_areas(rest), held or 0.0).tolist()
    return {**snapshot.counts(bridges, parts), **dict(zip(_AREAS, areas, strict=True))}


# Both reckon an area as a programme does. A zero is how inventories say that they do not know.
def _stored_areas(bridges: QuerySet[Bridge]) -> list[float]:
    if bridges.query.is_empty():
        return [0.0] * len(_AREAS)
    length, width = (
        Case(When(Q(**{f"{name}__gt": 0}), then=name), default=ASSUMED[name])
        for name in ("length", "width")
    )
    area = Case(When(deck_area__gt=0, then="deck_area"), default=length * width)
    sums = [Sum(area, filter=each, default=0.0) for each in (None, *_RATED.values())]
    return list(bridges.aggregate(**{f"sum_{n}": each for n, each in enumerate(sums)}).values())


def _held_areas(table: snapshot.Table, chosen: np.ndarray) -> list[float]:
    areas = table.worked_out(_areas)
    return (areas @ chosen.astype(float)).tolist()


def _areas(table: snapshot.Table) -> np.ndarray:
    length, width = (np.where(table[n] > 0, table[n], ASSUMED[n]) for n in ("length", "width"))
    area = np.where(table["deck_area"] > 0, table["deck_area"], length * width)
    ratings = table["condition_rating"]
    rated = ((ratings >= low) & (ratings <= high) for low, high in CONDITIONS.values())
    return np.array([area, *(area * each for each in rated)])
