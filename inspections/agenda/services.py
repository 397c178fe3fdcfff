"""Everything that changes the agenda."""

import datetime
import hashlib
from itertools import islice

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from bms.bridges.access import check_not_archived
from bms.bridges.models import Bridge, visible
from bms.bridges.services import validate_and_announce
from bms.core.models import Role, User
from bms.core.spec import refuse
from inspections.agenda.models import Entry, Limits
from inspections.agenda.refreshing import Scheduled, refresh_agenda, start_agenda, visits_of
from inspections.agenda.regimes import REGIMES, OwnRegime, Regimes, regime_of
from inspections.specs.regimes import Due, Regime, Visit, outlook

__all__ = [
    "Scheduled",
    "adopt_regime",
    "assign",
    "assignable_users",
    "outlook_of",
    "refresh_agenda",
    "regime_of",
    "set_regime",
    "set_reliability_limits",
    "start_agenda",
]


@transaction.atomic
def set_reliability_limits(
    bridge: Bridge, latest_inspection: datetime.date | None, structural_by: datetime.date | None
) -> None:
    """The latest date that the reliability allows, and when a structural investigation is due.

    None lifts each.
    """
    dates = {"latest_inspection": latest_inspection, "structural_by": structural_by}
    Limits.objects.update_or_create(bridge=bridge, defaults=dates)
    refresh_agenda(Bridge.objects.filter(pk=bridge.pk))


@transaction.atomic
def set_regime(
    bridge: Bridge, code: str, interval: int | None, user: User | None, version: int | None = None
) -> None:
    """An empty code is the site's default. `interval` replaces the regime's usual months."""
    check_not_archived(bridge)
    regimes = REGIMES.read()
    if code and code not in regimes.by_code():
        refuse("regime", f"There is no regime with the code '{code}'.")
    longest = regimes.regime(code).detailed_months
    if interval and longest and interval > longest:
        refuse("interval", f"This regime has a detailed inspection every {longest} months.")
    wanted = {"inspection_regime": code, "inspection_interval": interval}
    changed = [name for name, value in wanted.items() if getattr(bridge, name) != value]
    if not changed:
        return
    bridge.claim(version)
    bridge.inspection_regime, bridge.inspection_interval = code, interval
    bridge.edited_fields = sorted({*bridge.edited_fields, *changed})
    bridge.save(update_fields=[*changed, "edited_fields"])
    validate_and_announce(bridge, user)


@transaction.atomic
def adopt_regime(bridge: Bridge, regime: Regime, user: User | None) -> None:
    """Put a bridge under the regime that its file gives, which is added if the site lacks it."""
    if regime == regime_of(bridge):
        return
    regimes = REGIMES.read()
    for interval in (None, regime.current_months):
        for code, known in regimes.by_code().items():
            if known.with_interval(interval) == regime:
                return set_regime(bridge, code, interval, user)
    if user and not user.sees_everything:
        refuse("regime", "The site has no such regime, and your account cannot add one.")
    code = f"file-{hashlib.sha256(regime.model_dump_json().encode()).hexdigest()[:8]}"
    own = (*regimes.own, OwnRegime(code=code, **dict(regime)))
    REGIMES.write(Regimes(default=regimes.default, own=own))
    set_regime(bridge, code, None, user)


def outlook_of(bridge: Bridge, regime: Regime) -> list[Due]:
    """The next five periodic inspections by the regime alone."""
    rows = visits_of(Q(bridge=bridge))[bridge.pk]
    visits = [Visit(row[0], row[1], row[2:]) for row in rows if row[0].year >= (bridge.built or 0)]
    return list(islice(outlook(regime, visits, timezone.localdate()), 5))


def assignable_users(user: User) -> QuerySet[User]:
    """Those who can inspect some of the bridges that this user sees."""
    users = User.objects.filter(is_active=True).exclude(role=Role.VIEWER)
    for field, own in user.scope.items():
        users = users.filter(Q(**{field: ""}) | Q(**{field: own}))
    return users


def assign(entries: QuerySet[Entry], assignee: User | None) -> int:
    limits = visible(assignee, archived=True) if assignee else None
    if limits and (unseen := entries.exclude(limits).first()):
        refuse("assignee", f"{assignee} has no access to bridge {unseen.bridge.reference}.")
    return entries.update(assignee=assignee)
