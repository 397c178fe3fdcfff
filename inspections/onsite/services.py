"""Taking in what was recorded on site."""

from collections.abc import Iterator
from contextlib import contextmanager
from uuid import UUID

from django.db import transaction
from pydantic import ValidationError

from bms.bridges.models import Bridge
from bms.bridges.services import lock, save_section
from bms.bridges.specs.kinds import SectionSpec
from bms.core.models import User
from bms.core.spec import Spec, entry, problems_of, refuse, refuse_all
from inspections.models import Inspection
from inspections.services import receive
from inspections.specs.inspection import InspectionSpec


class SiteReport(Spec):
    inspection: InspectionSpec = entry("Inspection")
    sections: tuple[SectionSpec, ...] = entry("New cross-sections", (), most=100)


@transaction.atomic
def receive_report(
    bridge: Bridge, report: SiteReport, user: User, client_id: UUID
) -> tuple[Inspection, bool]:
    """Store the cross-sections and the draft together or not at all; also whether it is new."""
    lock(bridge)
    known = {section.name: section for section in bridge.section_specs()}
    for index, section in enumerate(report.sections):
        with _faults_under("sections", index):
            if section.name not in known:
                save_section(bridge, section, user)
            elif known[section.name] != section:
                refuse(
                    "name",
                    f"The office has a different cross-section named '{section.name}'. "
                    "Rename this one, or remove it to use theirs.",
                )
    with _faults_under("inspection"):
        return receive(bridge, report.inspection, user, client_id)


@contextmanager
def _faults_under(*path: str | int) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        refuse_all(((*path, *place), cause) for place, cause in problems_of(error))
