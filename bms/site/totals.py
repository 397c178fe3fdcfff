"""The network's totals for the front page."""

import hashlib

from django.core.cache import cache
from django.db.models import Count, Q

from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS
from bms.core.models import User

# Counting a larger network takes long enough that a minute's delay is the smaller harm.
_CACHED_FROM = 20_000


def network_totals(user: User) -> dict[str, int]:
    key = f"totals:{hashlib.sha256(repr(user.scope).encode()).hexdigest()}"
    if totals := cache.get(key):
        return totals
    totals = Bridge.objects.visible_to(user).aggregate(
        bridges=Count("pk"),
        assessed=Count("reliability_margin"),
        below_target=Count("pk", filter=Q(reliability_margin__lte=0)),
        **{
            name: Count("pk", filter=Q(condition_rating__range=span))
            for name, span in CONDITIONS.items()
        },
    )
    if totals["bridges"] >= _CACHED_FROM:
        cache.set(key, totals, 60)
    return totals
