"""Pages that list, show, edit and sign off reports."""

from collections.abc import Callable
from uuid import NAMESPACE_OID, uuid4, uuid5

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.access import get_bridge
from bms.bridges.models import visible
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Role, StaleVersion
from bms.core.paging import page_of
from bms.core.sentences import in_system
from bms.core.spec import problems_of
from inspections import services
from inspections.access import get_inspection
from inspections.background import LastRating, last_ratings, rating_tiles
from inspections.contents import Contents
from inspections.editing import editable_statuses
from inspections.elements.services import carried_elements
from inspections.forms import InspectionForm
from inspections.items import carried_forward
from inspections.models import Inspection, Status, awaiting_approval
from inspections.policy import obstacle_to_approving
from inspections.specs.actions import Reason
from inspections.specs.inspection import PERIODIC_KINDS, InspectionSpec

_SAVED = {
    Status.DRAFT: "Saved as a draft. Photos can be added below.",
    Status.SUBMITTED: "Saved. It awaits an engineer's approval.",
    Status.APPROVED: "Approved and locked. The bridge's reliability and agenda follow from it.",
}


@require_safe
def of_bridge(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    reports = bridge.inspections.exclude(status=Status.SUPERSEDED).order_by("-date", "-pk")
    items = list(bridge.items.described())
    context = {
        "bridge": bridge,
        "page": page_of(request, reports),
        "latest": reports.filter(status=Status.APPROVED).first(),
        "ratings": rating_tiles(last_ratings(bridge)),
        "critical": sum(item.critical and not item.closed_on for item in items),
        "open_items": [item for item in items if not item.closed_on],
        "closed_items": [item for item in items if item.closed_on],
    }
    return render(request, "inspections/bridge.html", context)


@require_safe
def unapproved(request: UserRequest) -> HttpResponse:
    reports = awaiting_approval().filter(visible(request.user)).select_related("bridge", "author")
    page = page_of(request, reports.order_by("-status", "date", "pk"))
    return render(request, "inspections/unapproved.html", {"page": page})


@require_safe
def detail(request: UserRequest, inspection_id: int) -> HttpResponse:
    inspection, user = get_inspection(request.user, inspection_id), request.user
    active, contents = not inspection.bridge.archived, Contents(inspection)
    given = contents.spec.given_ratings
    context = {
        "bridge": inspection.bridge,
        "tab": "Inspections",
        "inspection": inspection,
        "contents": contents,
        "ratings": rating_tiles({name: LastRating(each, None) for name, each in given.items()}),
        "correction": inspection.corrections.first(),
        "active": active,
        "can_edit": active and inspection.status in editable_statuses(user),
        "is_own": user.is_engineer or (user.is_inspector and user.pk == inspection.author_id),
        "obstacle": obstacle_to_approving(user, inspection.author_id),
    }
    return render(request, "inspections/detail.html", context)


@requires(Role.INSPECTOR)
def create(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge, user = get_bridge(request, bridge_id), request.user
    due = bridge.agenda.filter(kind__in=PERIODIC_KINDS).values_list("kind", flat=True).first()
    start = {
        "date": timezone.localdate(),
        "kind": due or "current",
        "inspector": str(user)[:200],
        "findings": carried_forward(bridge)[:1000],
        "elements": carried_elements(bridge),
    }
    form = InspectionForm(request, bridge, InspectionSpec.model_validate(start))
    token = request.POST.get("#token") or uuid4().hex

    def save(status: str) -> Inspection:
        # A second click sends the very same form, which must not make a second inspection.
        sent = uuid5(NAMESPACE_OID, f"{token} {status} {form.value.model_dump_json()}")
        return services.receive(bridge, form.value, user, sent, status)[0]

    context = {"bridge": bridge, "title": "New inspection", "token": token, "is_draft": True}
    return _saving(request, form, save, context, author_id=user.pk)


@requires(Role.INSPECTOR)
def edit(request: UserRequest, inspection_id: int) -> HttpResponse:
    inspection, user = get_inspection(request.user, inspection_id), request.user
    if request.method != "POST" and inspection.status not in editable_statuses(user):
        messages.warning(request, f"The report is {inspection.status}, so you cannot change it.")
        return redirect(inspection)
    form = InspectionForm(request, inspection.bridge, inspection.spec, inspection)

    def save(status: str) -> Inspection:
        onward = None if status == Status.DRAFT else status
        services.update_inspection(inspection, form.value, user, form.version, onward)
        return inspection

    context = {
        "bridge": inspection.bridge,
        "title": str(inspection),
        "cancel": inspection.get_absolute_url(),
        "is_draft": inspection.status == Status.DRAFT,
    }
    return _saving(request, form, save, context, inspection.author_id)


def _saving(
    request: UserRequest,
    form: InspectionForm,
    save: Callable[[str], Inspection],
    context: dict[str, object],
    author_id: int | None,
) -> HttpResponse:
    if form.is_valid():
        try:
            with form.showing_errors():
                inspection = save(request.POST.get("#status", Status.DRAFT))
                messages.success(request, _SAVED.get(Status(inspection.status), "Saved."))
                return redirect(inspection)
        except PermissionDenied as error:
            form.add_error("", str(error))
    can_approve = not obstacle_to_approving(request.user, author_id)
    context |= {"form": form, "tab": "Inspections", "can_approve": can_approve}
    return render(request, "inspections/edit.html", context)


@requires(Role.INSPECTOR)
@require_POST
def act(request: UserRequest, inspection_id: int, action: str) -> HttpResponse:
    """The actions that are one button each."""
    inspection, user = get_inspection(request.user, inspection_id), request.user
    seen = request.POST.get("version", "")
    version = int(seen) if seen.isdecimal() and len(seen) < 10 else None
    try:
        if action == "delete":
            services.delete_draft(inspection, user, version)
            messages.success(request, "The draft was deleted.")
            return redirect("inspections:bridge", inspection.bridge_id)
        if action == "remove_results":
            section, kind = request.POST.get("section", ""), request.POST.get("kind", "")
            services.remove_measurements(inspection, section, kind, user, version)
        else:
            (services.submit if action == "submit" else services.approve)(inspection, user, version)
            messages.success(request, _SAVED[Status(inspection.status)])
    except ValidationError as error:
        causes = dict.fromkeys(cause for _, cause in problems_of(error))
        words = in_system(" ".join(causes), request.user.units, inspection.bridge, inspection.spec)
        messages.error(request, f"Edit the report first. {words}")
    except StaleVersion as error:
        messages.error(request, f"{error} Read it again before you go on.")
    return redirect("inspections:detail", inspection_id)


_WITH_REASON = {
    "revise": (
        "Start a correction",
        "The correction is a new revision. This one holds until that is approved.",
    ),
    "return": ("Return to draft", "Say what is missing; the reason shows on the report."),
    "withdraw": (
        "Withdraw the report",
        "It stays on file, but no longer counts for the reliability, the defects or the agenda.",
    ),
}


@requires(Role.INSPECTOR)
def act_with_reason(request: UserRequest, inspection_id: int, action: str) -> HttpResponse:
    inspection, user = get_inspection(request.user, inspection_id), request.user
    form = SpecForm(Reason, request, version=inspection.version)
    if form.is_valid():
        with form.showing_errors():
            reason = form.value.reason
            if action == "revise":
                return redirect("inspections:edit", services.revise(inspection, user, reason).pk)
            service = services.withdraw if action == "withdraw" else services.return_to_draft
            service(inspection, user, reason, form.version)
            return redirect(inspection)
    title, introduction = _WITH_REASON[action]
    cancel = inspection.get_absolute_url()
    return form_page(
        request,
        form,
        str(inspection),
        cancel,
        introduction,
        bridge=inspection.bridge,
        tab="Inspections",
        submit=title,
    )
