"""The network's totals for the front page."""

from django.db.models import Count, Q

from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS
from bms.core.counting import counted
from bms.core.models import User


def network_totals(user: User) -> dict[str, int]:
    counts = {
        "bridges": Count("pk"),
        "assessed": Count("reliability_margin"),
        "below_target": Count("pk", filter=Q(reliability_margin__lte=0)),
    } | {name: Count("pk", filter=Q(condition_rating__range=r)) for name, r in CONDITIONS.items()}
    bridges = Bridge.objects.visible_to(user)
    return counted(("network", user.scope), lambda: bridges.aggregate(**counts))
