"""What a new owner should settle first."""

from typing import NamedTuple

from django.urls import reverse

from bms.bridges.models import Bridge
from bms.core.models import Role, Setting, User
from bms.core.owner_settings import CURRENCY, UNITS, OwnerSetting
from bms.core.setting_views import THEN_HOME
from bms.core.spec import Spec, entry
from inspections.agenda.regimes import REGIMES


class Checklist(Spec):
    hidden: bool = entry("Hidden", False)


CHECKLIST = OwnerSetting("checklist", Checklist, "The checklist", role=Role.ADMIN)


class Step(NamedTuple):
    label: str
    hint: str
    address: str
    done: bool


def steps_for(user: User) -> list[Step]:
    """None once all are done or the list is hidden, and none for those who cannot take them."""
    if not user.has_role(Role.ADMIN) or user.scope or CHECKLIST.read().hidden:
        return []
    saved = set(Setting.objects.values_list("key", flat=True))

    def choice(label: str, hint: str, route: str, key: str) -> Step:
        return Step(label, hint, f"{reverse(route)}?{THEN_HOME}", key in saved)

    has_bridges = Bridge.objects.filter(example=False).exists()
    steps = [
        choice("Choose units", "Metric or US customary", "units", UNITS.key),
        choice("Set the currency", "For prices and budgets", "currency", CURRENCY.key),
        choice("Pick a regime", "How often you inspect", "agenda:regimes", REGIMES.key),
        Step(
            "Bring your bridges",
            "From the file you have",
            reverse("inventory:imports"),
            has_bridges,
        ),
        Step(
            "Add users",
            "With their roles",
            reverse("new_user"),
            User.objects.filter(is_active=True).count() > 1,
        ),
    ]
    return [] if all(step.done for step in steps) else steps
