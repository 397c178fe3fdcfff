"""Whether an inspection can be stored for a bridge, beyond what its spec checks."""

import datetime
from collections.abc import Iterator

from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.specs.checks import part_names
from bms.core.spec import Location, refuse_all
from inspections.knowledge.services import names
from inspections.specs.checks import inspection_problems
from inspections.specs.inspection import InspectionSpec

_Problems = Iterator[tuple[Location, str]]
_CODE_LETTERS = {"defect": "A", "cause": "C", "method": "M"}


def check_inspection(spec: InspectionSpec, bridge: Bridge, *, final: bool) -> None:
    """A draft may be dated tomorrow, which is today for an inspector east of the server."""
    sections = bridge.section_specs()
    places = {"", *(section.name for section in sections), *part_names(sections)}
    problems = [
        *date_problems(spec, days_ahead=0 if final else 1),
        *inspection_problems(spec, bridge.spec, sections),
        *_finding_problems(spec, places),
    ]
    if problems:
        refuse_all(problems)


def date_problems(spec: InspectionSpec, days_ahead: int = 0) -> _Problems:
    today = timezone.localdate()
    if spec.date > today + datetime.timedelta(days_ahead):
        zone = timezone.get_current_timezone_name()
        yield ("date",), f"The date is in the future: today is {today} ({zone})."


def _finding_problems(spec: InspectionSpec, places: set[str]) -> _Problems:
    known = names() if spec.findings else {}
    for index, finding in enumerate(spec.findings):
        if finding.section not in places:
            cause = f"The bridge has no cross-section '{finding.section}'."
            yield ("findings", index, "section"), cause
        for field, kind, codes in (
            ("defect", "defect", [finding.defect]),
            ("causes", "cause", finding.causes),
            ("methods", "method", finding.methods),
        ):
            for code in codes:
                if code not in known or not code.startswith(_CODE_LETTERS[kind]):
                    yield ("findings", index, field), f"The knowledge base has no {kind} '{code}'."
