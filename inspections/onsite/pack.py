"""Everything that a device needs to inspect one bridge with no signal."""

from collections import Counter
from dataclasses import asdict
from itertools import product
from typing import Any

from django.urls import reverse
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.specs.checks import part_names
from bms.bridges.specs.kinds import SectionSpec
from bms.core.forms.listing import lines_of
from bms.core.models import User
from bms.core.owner_settings import CURRENCY
from bms.core.spec import Spec
from inspections import images
from inspections.agenda.models import Entry
from inspections.background import is_culvert, last_ratings, sketch_data
from inspections.contents import Contents
from inspections.elements.catalogue import CATALOGUE
from inspections.elements.services import carried_elements
from inspections.items import carried_forward
from inspections.knowledge.queries import snapshot
from inspections.knowledge.services import current_catalogue
from inspections.knowledge.setting import setting_of
from inspections.knowledge.words import ALIKE
from inspections.models import Inspection, Photo, Status, awaiting_approval
from inspections.onsite.measures import schema_in, units_of
from inspections.specs.element_catalogue import GROUPS
from inspections.specs.inspection import PERIODIC_KINDS, InspectionSpec
from inspections.specs.rating import points_of, priority_of

_PHOTOS_A_DEFECT = 4
_GENERAL_PHOTOS = 12
_MOST_ASSIGNED = 100


def assigned_to(user: User) -> dict[str, Any]:
    """The user's entries of the agenda, the earliest first."""
    entries = Entry.objects.visible_to(user).filter(assignee=user).select_related("bridge")
    found = list(entries.defer("bridge__engineering")[: _MOST_ASSIGNED + 1])
    return {
        "as_of": timezone.localdate(),
        "more": len(found) > _MOST_ASSIGNED,
        "entries": [
            {
                "bridge": entry.bridge_id,
                "title": str(entry.bridge),
                "road": entry.bridge.road,
                "kind": entry.kind,
                "kind_label": entry.get_kind_display(),
                "due": entry.due,
                "late_after": entry.late_after,
                "status": entry.status,
            }
            for entry in found[:_MOST_ASSIGNED]
        ],
    }


def pack_of(bridge: Bridge, user: User) -> dict[str, Any]:
    spec, sections, items = bridge.spec, bridge.section_specs(), list(bridge.items.open())
    approved = bridge.inspections.filter(status=Status.APPROVED).order_by("-date", "-pk")
    due = bridge.agenda.filter(kind__in=PERIODIC_KINDS).first()
    currency = CURRENCY.read().code
    elements = carried_elements(bridge)
    pictured = {item.key for item in items}.union(*(each.photo_keys for each in elements))
    return {
        "id": bridge.pk,
        "title": str(bridge),
        "taken_on": timezone.localdate(),
        "taken_by": user.username,
        "notes": bridge.notes,
        "data": [
            {
                "title": type(spec).model_fields[name].title,
                "facts": _facts(group, currency, user.units),
            }
            for name, group in spec
            if isinstance(group, Spec)
        ],
        "sections": [
            {
                "name": section.name,
                "layers": [layer.name for layer in section.layers],
                "facts": _facts(section, currency, user.units),
            }
            for section in sections
        ],
        "parts": part_names(sections),
        "sketch": sketch_data(bridge),
        "culvert": is_culvert(bridge),
        "last_ratings": {name: asdict(last) for name, last in last_ratings(bridge).items()},
        "last_report": _last_report(approved.first(), user.units),
        "unapproved": [str(report) for report in awaiting_approval().filter(bridge=bridge)],
        "items": [
            {
                "finding": item.data,
                "first_seen": item.first_seen,
                "repeats": item.repeats,
                "critical": item.critical,
            }
            for item in items
        ],
        "photos": _photos(bridge, pictured),
        "start": {
            "kind": due.kind if due else "current",
            "inspector": str(user)[:200],
            "findings": [each.model_dump(mode="json") for each in carried_forward(bridge)],
            "elements": [each.model_dump(mode="json") for each in elements],
        },
        "elements": _element_catalogue(),
        "knowledge": snapshot(current_catalogue(), setting_of(bridge)) | {"alike": ALIKE},
        "ratings": {
            "{} {} {}".format(*rating): {"points": points, "priority": priority_of(points)}
            for rating in product((0, 1, 2, 3), "ABC", (1, 2, 3))
            if (points := points_of(*rating))
        },
        "schemas": {
            "inspection": schema_in(InspectionSpec, user.units),
            "section": schema_in(SectionSpec, user.units),
        },
        "units": units_of(user.units),
        "photo_limits": {"bytes": images.MAX_BYTES, "pixels": images.MAX_PIXELS},
    }


def _element_catalogue() -> dict[str, Any]:
    catalogue = CATALOGUE.read()
    defects = catalogue.defect_types()
    return {
        "groups": {name: group.title for name, group in GROUPS.items()},
        "kinds": [
            kind.model_dump() | {"defects": [d.number for d in defects if d.is_usual_on(kind)]}
            for kind in catalogue.element_types()
        ],
        "defects": {each.number: {"name": each.name, "states": each.states} for each in defects},
    }


def _facts(spec: Spec, currency: str, system: str) -> list[tuple[str, str]]:
    return [
        (label, f"{value:.10g} {unit}" if isinstance(value, float) else f"{value} {unit}")
        for _, label, value, raw_unit in lines_of(spec, system=system)
        for unit in [raw_unit.replace("money", currency)]
    ]


def _last_report(report: Inspection | None, system: str) -> dict[str, Any] | None:
    if report is None:
        return None
    contents = Contents(report)
    return {
        "title": str(report),
        "summary": contents.summary,
        "notes": contents.spec.notes,
        "results": [asdict(results) for results in contents.results_in(system)],
    }


def _photos(bridge: Bridge, keys: set[str]) -> list[dict[str, Any]]:
    """The latest few of each open defect and each element, and of the bridge in general."""
    photos = Photo.objects.filter(
        inspection__bridge=bridge, inspection__status=Status.APPROVED, finding__in=["", *keys]
    )
    latest_first = photos.order_by("-inspection__date", "pk")
    taken: Counter[str] = Counter()
    chosen = []
    for pk, key, caption, date in latest_first.values_list(
        "pk", "finding", "caption", "inspection__date"
    ):
        taken[key] += 1
        if taken[key] <= (_PHOTOS_A_DEFECT if key else _GENERAL_PHOTOS):
            url = reverse("inspections:thumbnail", args=[pk])
            chosen.append({"url": url, "finding": key, "caption": caption, "date": date})
    return chosen
