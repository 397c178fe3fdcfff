"""Reading all that is stored of a bridge into its record."""

from typing import Any

from pydantic import ValidationError

from bms.bridges.models import Bridge
from bms.bridges.services import lock
from bms.core.owner_settings import OwnerSetting
from bms.core.spec import Location, problems_of, refuse
from inspections.agenda import services as agenda
from inspections.elements import services as elements
from inspections.items import closed_dates
from inspections.services import approved_specs
from reliability.record import BridgeRecord, Inventory
from reliability.rules import DecisionRules

RULES = OwnerSetting(
    "decision_rules",
    DecisionRules,
    "Decision rules",
    "Defects that call for a structural investigation even where the index is above its target. "
    "The shipped rules are model-labelled: have your engineers review them.",
)
ASSESS = "reliability.tasks.assess"


def inventory_of(bridge: Bridge) -> Inventory:
    return Inventory.model_construct(
        **{name: getattr(bridge, name) for name in Inventory.model_fields}
    )


def has_own_records(bridge: Bridge) -> bool:
    inspected = bridge.inspections.filter(source="")
    surveyed = bridge.element_surveys.filter(alarming=True)
    records = (bridge.sections, bridge.assessments, bridge.works, inspected, surveyed)
    return any(each.exists() for each in records)


def parts_of(bridge: Bridge) -> dict[str, Any]:
    return {
        "bridge": bridge.spec,
        "sections": bridge.section_specs(),
        "inspections": approved_specs(bridge),
        "works": [work.spec for work in bridge.works.all()],
        "regime": agenda.regime_of(bridge),
        "closed_defects": closed_dates(bridge),
        "rules": RULES.read(),
        "inventory": inventory_of(bridge),
        "imported_elements": elements.imported_specs(bridge),
        "element_catalogue": elements.catalogue_of(bridge),
    }


def record_of(bridge: Bridge) -> BridgeRecord:
    """Raises a ValidationError that says which stored record contradicts the bridge's data."""
    parts = parts_of(bridge)
    try:
        return BridgeRecord(**parts)
    except ValidationError as error:
        place, cause = problems_of(error)[0]
        if place[0] not in ("inspections", "works"):
            raise
        event = "inspection" if place[0] == "inspections" else "work"
        refuse((), f"This contradicts the {event} of {parts[place[0]][place[1]].date}. {cause}")


def record_problems(bridge: Bridge) -> list[tuple[Location, str]]:
    """Where the stored records contradict each other. Call it in a transaction."""
    if has_own_records(bridge):
        lock(bridge)
        try:
            record_of(Bridge.objects.get(pk=bridge.pk))
        except ValidationError as error:
            return problems_of(error)
    return []
