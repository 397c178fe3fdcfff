from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges import services, snapshot
from bms.bridges.access import get_bridge
from bms.bridges.filters import BridgeFilter
from bms.bridges.forms import BridgeForm, section_kinds
from bms.bridges.history import changes_of
from bms.bridges.models import COLUMN_GROUPS, Bridge
from bms.bridges.origins import in_words
from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Role
from bms.core.paging import page_of
from bms.core.sentences import in_system
from bms.core.sorting import Sorting
from bms.core.spec import Spec, problems_of

_COLUMNS = {
    "name": "name",
    "number": "reference",
    "verdict": "rank",
    "index": "reliability_index",
    "condition": "condition_rating",
    "district": "district",
    "material": "material",
    "built": "built",
    "length": "-length",
}


@require_safe
def bridge_list(request: UserRequest) -> HttpResponse:
    archived, sorting = "archived" in request.GET, Sorting.of(request, _COLUMNS, "verdict")
    bridges = Bridge.objects.listed(request.user, archived).defer("engineering")
    filters = BridgeFilter.for_page(request, sorting.apply(bridges))
    page, count = snapshot.page_of(request, filters.qs)
    context = {"filters": filters, "page": page, "count": count}
    context |= {"sorting": sorting, "archived": archived}
    return render(request, "bridges/list.html", context)


@require_safe
def data(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    spec = bridge.spec
    groups = [
        (name, BridgeSpec.model_fields[name].title, value, name in COLUMN_GROUPS)
        for name, value in spec
        if isinstance(value, Spec)
    ]
    kinds, members = section_kinds(), bridge.section_specs()
    context = {
        "bridge": bridge,
        "groups": groups,
        "provenance": [
            (each, [in_words(path, spec, members, request.user.units) for path in each.fields])
            for each in spec.provenance
        ],
        "assumed_strengths": spec.assumed_strengths(),
        "sections": [(section, kinds[section.kind]) for section in bridge.sections.all()],
        "kinds": kinds,
    }
    return render(request, "bridges/data.html", context)


@requires(Role.ENGINEER)
def create(request: UserRequest) -> HttpResponse:
    form = BridgeForm(request, None)
    if form.is_valid():
        with form.showing_errors():
            bridge = services.create_bridge(form.value, request.user)
            messages.success(request, "Saved. Add a cross-section to have the bridge assessed.")
            return redirect("bridges:data", bridge.pk)
    lead = (
        "Only the number is required. An assessment also needs the year built, "
        "the strengths and a cross-section. Check the defaults against the drawings."
    )
    return form_page(request, form, "New bridge", reverse("bridges:list"), lead)


@requires(Role.ENGINEER)
def edit(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    form = BridgeForm(request, bridge)
    if form.is_valid():
        with form.showing_errors():
            services.update_bridge(bridge, form.value, request.user, form.version)
            messages.success(request, "Saved.")
            return redirect("bridges:data", bridge.pk)
    return _data_form(request, bridge, form, "Edit the bridge")


@requires(Role.ENGINEER)
@require_POST
def archive(request: UserRequest, bridge_id: int, archived: bool) -> HttpResponse:
    bridge = get_object_or_404(Bridge.objects.visible_to(request.user, archived=True), pk=bridge_id)
    services.set_archived(bridge, archived, request.user)
    return redirect(bridge)


@requires(Role.INSPECTOR)
def add_section(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    kinds = section_kinds()
    kind = request.GET.get("kind", "slab_strip")
    if kind not in kinds:
        raise Http404
    form = SpecForm(SectionSpec, request, {"kind": kind})
    if form.is_valid():
        with form.showing_errors():
            services.save_section(bridge, form.value, request.user)
            messages.success(request, "Saved.")
            return redirect("bridges:data", bridge.pk)
    return _data_form(request, bridge, form, f"New cross-section: {kinds[kind].lower()}")


@requires(Role.ENGINEER)
def edit_section(request: UserRequest, bridge_id: int, section_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    section = get_object_or_404(bridge.sections, pk=section_id)
    form = SpecForm(SectionSpec, request, section.spec, version=section.version)
    if form.is_valid():
        with form.showing_errors():
            services.save_section(bridge, form.value, request.user, section, form.version)
            messages.success(request, "Saved.")
            return redirect("bridges:data", bridge.pk)
    return _data_form(request, bridge, form, f"Edit {section.name}")


@requires(Role.ENGINEER)
@require_POST
def remove_section(request: UserRequest, bridge_id: int, section_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    try:
        services.remove(get_object_or_404(bridge.sections, pk=section_id), request.user)
    except ValidationError as error:
        cause = in_system(problems_of(error)[0][1], request.user.units, bridge)
        messages.error(request, f"Not removed. {cause}")
    return redirect("bridges:data", bridge.pk)


@require_safe
def history(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    context = {"bridge": bridge, "page": page_of(request, changes_of(bridge))}
    return render(request, "bridges/history.html", context)


def _data_form(request: UserRequest, bridge: Bridge, form: SpecForm, title: str) -> HttpResponse:
    cancel = reverse("bridges:data", args=[bridge.pk])
    return form_page(request, form, title, cancel, bridge=bridge, tab="Data")
