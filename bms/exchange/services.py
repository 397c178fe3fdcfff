"""Bringing bridge files into the database."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction
from pydantic import ValidationError

from bms.bridges import services as bridges
from bms.bridges.models import Bridge
from bms.bridges.services import validate_and_announce
from bms.core.models import User
from bms.core.spec import problems_of, refuse_all
from inspections.agenda.services import adopt_regime
from inspections.elements.services import load_imported
from inspections.services import load_approved
from reliability.record import BridgeRecord, Inventory


@contextmanager
def _at(*place: str | int) -> Iterator[None]:
    """Name a service's faults by their place in the file."""
    try:
        yield
    except ValidationError as error:
        refuse_all(((*place, *inner), cause) for inner, cause in problems_of(error))


@transaction.atomic
def load_record(record: BridgeRecord, user: User | None, *, source: str = "") -> Bridge:
    """Store a new bridge. It is judged by this site's decision rules, not by the file's."""
    with _at("bridge"):
        bridge = bridges.create_bridge(record.bridge, user, source=source)
    if "regime" in record.model_fields_set:
        adopt_regime(bridge, record.regime, user)
    for index, section in enumerate(record.sections):
        with _at("sections", index):
            bridges.save_section(bridge, section, user)
    load_imported(bridge, record.imported_elements)
    load_approved(bridge, record.inspections, user, record.closed_defects)
    for index, work in enumerate(record.works):
        with _at("works", index):
            bridges.record_work(bridge, work, user)
    _take_inventory(bridge, record.inventory, user)
    return bridge


def _take_inventory(bridge: Bridge, inventory: Inventory, user: User | None) -> None:
    values = inventory.model_dump(exclude_defaults=True)
    if bridge.condition_rating is not None and "condition_rating" in values:
        values["condition_rating"] = min(values["condition_rating"], bridge.condition_rating)
    if values:
        for name, value in values.items():
            setattr(bridge, name, value)
        bridge.save(update_fields=list(values))
        validate_and_announce(bridge, user)
