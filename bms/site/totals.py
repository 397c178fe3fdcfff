"""The network's totals for the front page."""

from django.db.models import Case, Count, Q, Sum, When

from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS
from bms.bridges.verdicts import CLASSES
from bms.core.models import User
from reliability.screening.estimate import ASSUMED


def examples_left_out(user: User) -> list[int]:
    """Examples count only while there is no real bridge."""
    bridges = Bridge.objects.visible_to(user)
    examples = list(bridges.filter(example=True).values_list("pk", flat=True))
    return examples if examples and bridges.filter(example=False).exists() else []


def network_totals(user: User, left_out: list[int]) -> dict[str, float]:
    counts = {
        "bridges": Count("pk"),
        "assessed": Count("reliability_margin"),
        "below_target": Count("pk", filter=Q(reliability_margin__lte=0)),
    } | {name: Count("pk", filter=Q(condition_rating__range=r)) for name, r in CONDITIONS.items()}
    counts |= {name: Count("pk", filter=Q(verdict_class=name)) for name in CLASSES}
    area = _deck_area()
    counts["whole_area"] = Sum(area, default=0.0)
    for name, ratings in CONDITIONS.items():
        counts[f"area_{name}"] = Sum(area, filter=Q(condition_rating__range=ratings), default=0.0)
    bridges = Bridge.objects.visible_to(user).exclude(pk__in=left_out)
    totals = bridges.aggregate(**counts)
    totals["deck_area"] = totals.pop("whole_area")
    return totals


def _deck_area() -> Case:
    """In m², as a programme reckons it. A zero is how inventories say that they do not know."""
    length, width = (
        Case(When(Q(**{f"{name}__gt": 0}), then=name), default=ASSUMED[name])
        for name in ("length", "width")
    )
    return Case(When(deck_area__gt=0, then="deck_area"), default=length * width)
