from typing import Any

from django.contrib import messages
from django.db.models import Count, Sum
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from bms.bridges import services as bridges
from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge, Work, visible
from bms.bridges.specs.checks import part_names
from bms.bridges.specs.effects import RepairEffect
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Role
from bms.core.paging import page_of
from bms.core.sorting import Sorting
from inspections.knowledge.services import current_catalogue
from repair import works
from repair.models import PlannedWork
from repair.price_book import listed_techniques, technique_names
from repair.specs import WorkEntry

_COLUMNS = {"year": "year", "bridge": "bridge__reference", "work": "name", "price": "-estimate"}


@require_safe
def planned_list(request: UserRequest) -> HttpResponse:
    planned = PlannedWork.objects.open().filter(visible(request.user))
    sorting = Sorting.of(request, _COLUMNS, "year")
    rows = sorting.apply(planned.with_job_price().select_related("bridge", "adoption"))
    context = {
        "page": page_of(request, rows),
        "sorting": sorting,
        "years": planned.values("year")
        .annotate(cost=Sum("estimate"), works=Count("adoption", distinct=True))
        .order_by("year")[:6],
        "may_edit": request.user.has_role(Role.ENGINEER),
    }
    return render(request, "repair/planned.html", context)


@requires(Role.ENGINEER)
def record(request: UserRequest, bridge_id: int, planned_id: int | None = None) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    initial: dict[str, Any] = {"date": timezone.localdate().isoformat()}
    planned = None
    if planned_id is not None:
        planned = get_object_or_404(bridge.planned_works, pk=planned_id)
        closes = _defects_treated(planned)
        initial |= {"technique": planned.technique, "parts": planned.parts, "closes": closes}
        initial |= {"faces": planned.faces, "extent": planned.extent}
    elif item := bridge.items.open().filter(key=request.GET.get("defect", "")).first():
        section = item.finding.section
        initial |= {"technique": request.GET.get("technique"), "closes": [item.key]}
        initial["extent"] = item.finding.extent if item.finding.extent_unit == "m2" else None
        initial["parts"] = [section] if section in part_names(bridge.section_specs()) else []
    return _form_page(request, bridge, initial, planned=planned)


def _defects_treated(planned: PlannedWork) -> list[str]:
    catalogue = current_catalogue()
    return [
        item.key
        for item in planned.bridge.items.open()
        if item.finding.section in planned.parts
        and any(each.code == planned.technique for each in catalogue.techniques_for(item.defect))
    ]


@requires(Role.ENGINEER)
def edit(request: UserRequest, bridge_id: int, work_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    work = get_object_or_404(bridge.works, pk=work_id)
    return _form_page(request, bridge, works.entry_of(work).model_dump(mode="json"), work=work)


def _form_page(
    request: UserRequest,
    bridge: Bridge,
    initial: dict[str, Any],
    *,
    planned: PlannedWork | None = None,
    work: Work | None = None,
) -> HttpResponse:
    modelled, names = listed_techniques(), technique_names()
    if work:
        names.setdefault(work.spec.technique, "")
    defects = bridge.items.open().described()
    choices = {
        "technique": [
            (code, f"{code} {name}" + ("" if code in modelled else " (not in the model)"))
            for code, name in names.items()
        ],
        "parts": [(part, part) for part in part_names(bridge.section_specs())],
        "closes": [
            (each.key, ": ".join(filter(None, (each.name or each.defect, each.place))))
            for each in defects
        ],
    }
    hidden = [name for name, options in choices.items() if not options]
    version = work.version if work else None
    form = SpecForm(WorkEntry, request, initial, version=version, choices=choices, exclude=hidden)
    if form.is_valid():
        with form.showing_errors():
            saved = works.record(
                bridge, form.value, request.user, planned=planned, work=work, version=form.version
            )
            if saved.spec.effect == RepairEffect():
                messages.success(request, "Recorded. This technique does not change the index.")
            else:
                messages.success(request, "Recorded. The reliability is being updated.")
            return redirect("repair:bridge", bridge.pk)
    lead = (
        "The model renews only the faces and the area that you enter. "
        "Bars outside a patch stay as they were."
    )
    cancel = reverse("repair:bridge", args=[bridge.pk])
    title = "Correct the work" if work else "Record work as done"
    return form_page(request, form, title, cancel, lead, bridge=bridge, tab="Repair")


@requires(Role.ENGINEER)
@require_POST
def remove(request: UserRequest, bridge_id: int, work_id: int) -> HttpResponse:
    work = get_object_or_404(get_bridge(request, bridge_id).works, pk=work_id)
    bridges.remove(work, request.user)
    messages.success(request, "Removed. Any defects that it closed stay closed until reopened.")
    return redirect("repair:bridge", bridge_id)
