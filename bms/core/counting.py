"""Totals over a whole network."""

import hashlib
from collections.abc import Callable

from django.core.cache import cache

# Counting more takes long enough that a minute's delay is the smaller harm.
_KEPT_FROM = 20_000


def counted(what: object, count: Callable[[], dict[str, int]]) -> dict[str, int]:
    """Small totals are always current. Large ones are kept for a minute, by `repr(what)`."""
    key = f"counted:{hashlib.sha256(repr(what).encode()).hexdigest()}"
    if totals := cache.get(key):
        return totals
    totals = count()
    if max(totals.values()) >= _KEPT_FROM:
        cache.set(key, totals, 60)
    return totals
