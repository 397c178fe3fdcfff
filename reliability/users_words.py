"""The users' own words that verdicts and decisions repeat, which no change of units may alter."""

from collections.abc import Iterator

from bms.bridges.models import Bridge
from reliability.models import Overruling
from reliability.stored_record import RULES


def words_on(bridge: Bridge) -> Iterator[str]:
    for details in bridge.inspections.values_list("details", flat=True):
        yield from (each.get("location", "") for each in details.get("findings", ()))
    yield from (rule.reason for rule in RULES.read().rules)
    yield from Overruling.objects.filter(bridge=bridge).values_list("reason", flat=True)
