"""The bridges that need a scour plan of action, and those to inspect after a flood."""

from django.db.models import F, Q, QuerySet
from django.http import QueryDict, StreamingHttpResponse

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.bridges.specs.appraisal import SCOUR_CODES, SCOUR_VULNERABILITIES, ScourClass, scour_class
from bms.core.models import User
from bms.core.tables import csv_chunks
from reliability.screening.scour import LABELS, NEED_A_PLAN

LISTS = {"plan": "Need a plan of action", "flood": "Inspect after a flood"}
_EXPOSED: tuple[ScourClass, ...] = (*NEED_A_PLAN, "not_appraised", "protected")
_POOR = 4
_RATINGS = {
    "scour_rating": "scour",
    "channel_rating": "channel",
    "channel_protection_rating": "channel protection",
    "underwater_rating": "underwater parts",
}


def _of_class(classes: tuple[ScourClass, ...]) -> Q:
    """`scour_class` as a filter, for classes among which is `critical`."""
    newer = [each for each in SCOUR_VULNERABILITIES if scour_class(each, "", False) in classes]
    older = [each for each in SCOUR_CODES if scour_class("", each, False) in classes]
    by_code = Q(scour_vulnerability="", scour_code__in=older)
    return Q(scour_critical=True) | Q(scour_vulnerability__in=newer) | by_code


def list_in(query: QueryDict) -> str:
    return "flood" if query.get("list") == "flood" else "plan"


def listed(user: User, name: str) -> QuerySet[Bridge]:
    """One of `LISTS`, highest screening risk first."""
    if name == "plan":
        wanted = _of_class(NEED_A_PLAN) & Q(scour_plan=False)
    else:
        poor = Q(*((f"{field}__lte", _POOR) for field in _RATINGS), _connector=Q.OR)
        wanted = _of_class(_EXPOSED) | Q(scour_code="4") | poor
    bridges = Bridge.objects.visible_to(user).filter(wanted).defer("engineering")
    return bridges.order_by(F("screening_risk").desc(nulls_last=True), "pk")


def unrecorded(user: User) -> int:
    """The bridges of which nobody can say whether they belong on a list."""
    unknown = {"scour_critical": False, "scour_code": "", "scour_vulnerability": ""}
    return snapshot.count(Bridge.objects.visible_to(user).filter(**unknown))


def reasons(bridge: Bridge) -> list[str]:
    found = [LABELS[bridge.scour].lower()] if bridge.scour in _EXPOSED else []
    if bridge.scour_code == "4":
        found.append("its foundations need protection")
    for field, label in _RATINGS.items():
        if (rating := getattr(bridge, field)) is not None and rating <= _POOR:
            found.append(f"{label} rated {rating}")
    return found


def as_csv(bridges: QuerySet[Bridge], name: str) -> StreamingHttpResponse:
    fields = ("reference", "name", "district", "latitude", "longitude", "scour_plan", "closed")
    header = ("Number", "Name", "District", "Latitude", "Longitude", "Has a plan", "Closed", "Why")
    rows = (
        [*(getattr(each, field) for field in fields), ", ".join(reasons(each))]
        for each in bridges.iterator()
    )
    headers = {"Content-Disposition": f'attachment; filename="scour-{name}.csv"'}
    return StreamingHttpResponse(csv_chunks(header, rows), content_type="text/csv", headers=headers)
