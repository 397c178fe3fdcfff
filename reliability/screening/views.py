from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from bms.bridges import snapshot
from bms.bridges.access import get_bridge
from bms.bridges.filters import BridgeFilter
from bms.bridges.services import update_appraisal
from bms.bridges.specs.appraisal import Appraisal
from bms.bridges.specs.kinds import SectionSpec
from bms.core.access import UserRequest, check_site_wide, requires
from bms.core.forms import SpecForm, form_page
from bms.core.forms.shapes import shape_of
from bms.core.models import Role
from bms.core.paging import PAGE_SIZE
from bms.core.sorting import Sorting
from inspections.models import Inspection
from reliability.screening import display, modelling, services, water
from reliability.screening.scour import LABELS

_COLUMNS = {
    "name": "name",
    "verdict": "rank",
    "condition": "condition_rating",
    "rating": "load_rating",
    "traffic": "-daily_traffic",
    "index": "screening_beta",
    "risk": "-screening_risk",
}


@require_safe
def ranking(request: UserRequest) -> HttpResponse:
    sorting = Sorting.of(request, _COLUMNS, "verdict")
    filters = BridgeFilter.for_page(request, sorting.apply(services.ranked(request.user)))
    filters.form.fields.pop("reliability", None)
    page, count = snapshot.page_of(request, filters.qs)
    job = services.latest_screening()
    context = {
        "filters": filters,
        "page": page,
        "screenings": display.screenings(page.rows),
        "count": count,
        "sorting": sorting,
        "first_place": PAGE_SIZE * (page.number - 1),
        "job": job if job and job.created_by_id == request.user.pk else None,
    }
    return render(request, "screening/ranking.html", context)


@requires(Role.ENGINEER)
@require_POST
def screen_again(request: UserRequest) -> HttpResponse:
    check_site_wide(request.user, Role.ENGINEER)
    services.start_screening(request.user)
    return redirect("screening:ranking")


@require_safe
def scour(request: UserRequest) -> HttpResponseBase:
    name, sorting = water.list_in(request.GET), Sorting.of(request, _COLUMNS, "-risk")
    filters = BridgeFilter.for_page(request, sorting.apply(water.listed(request.user, name)))
    if "csv" in request.GET:
        return water.as_csv(filters.qs, name)
    page, count = snapshot.page_of(request, filters.qs)
    context = {
        "name": name,
        "lists": water.LISTS,
        "filters": filters,
        "sorting": sorting,
        "count": count,
        "page": page,
        "rows": [(bridge, water.reasons(bridge)) for bridge in page],
        "unrecorded": water.unrecorded(request.user),
    }
    return render(request, "screening/scour.html", context)


@requires(Role.ENGINEER)
def appraisal(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    stored = bridge.appraisal.model_dump(mode="json")
    form = SpecForm(Appraisal, request, stored, version=bridge.version)
    back = reverse("screening:bridge", args=[bridge.pk])
    if form.is_valid():
        with form.showing_errors():
            update_appraisal(bridge, form.value, request.user, form.version)
            messages.success(request, "Saved.")
            return redirect(back)
    lead = "Screening and the agenda follow these. Later imports keep what you change here."
    title = "Load rating, scour and special inspections"
    return form_page(request, form, title, back, lead, bridge=bridge, tab="Data")


@require_safe
def of_bridge(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    context = {
        "bridge": bridge,
        "tab": "Overview",
        "screening": next(iter(display.screenings([bridge])), None),
        "scour": LABELS[bridge.scour],
        "why_not": display.why_not_screened(bridge),
    }
    if found := display.forecast_of(bridge):
        ahead, rates = found.lowest, found.rates["overall"]
        rated = Inspection.objects.filter(bridge=bridge, status="approved").exclude(
            condition_rating=None
        )
        history = [
            (date.year + (date.month - 0.5) / 12, rating or 0)
            for date, rating in rated.values_list("date", "condition_rating")
        ]
        rows = display.forecast_rows(ahead)
        context |= {
            "forecast": ahead,
            "rates": rates,
            "figure": display.forecast_figure(found, history),
            "rows": rows[::5],
            "in_ten_years": rows[10],
            "components": [
                (name, display.forecast_rows(own)[:11:10], found.rates[name])
                for name, own in found.components.items()
            ],
        }
    return render(request, "screening/bridge.html", context)


@requires(Role.ENGINEER, to_read=Role.VIEWER)
def model(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    if request.method == "POST":
        if "basis" in request.POST:
            modelling.confirm_sections(bridge, request.POST["basis"], request.user)
        else:
            modelling.start_model(bridge, request.user)
        return redirect("screening:model", bridge.pk)
    needs = modelling.still_missing(bridge)
    context = {
        "bridge": bridge,
        "tab": "Data",
        "costs": bridge.spec.costs,
        "required": [need for need in needs if need.required],
        "defaults": [need for need in needs if not need.required],
        "misfit": modelling.misfit(bridge),
        "cautions": modelling.cautions(bridge),
        "unconfirmed": modelling.unconfirmed(bridge),
    }
    return render(request, "screening/model.html", context)


@requires(Role.ENGINEER)
def first_section(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    modelling.check_concrete(bridge)
    draft = modelling.section_draft(bridge)
    fields = shape_of(SectionSpec).members[draft["kind"]].members
    draft = {name: [{}] for name, each in fields.items() if each.required and each.item} | draft
    form = SpecForm(SectionSpec, request, draft)
    back = reverse("screening:model", args=[bridge.pk])
    if form.is_valid():
        with form.showing_errors():
            modelling.save_first_section(bridge, form.value, request.user)
            messages.success(request, "Saved.")
            return redirect(back)
    lead = (
        modelling.misfit(bridge)
        or "Its kind and span come from the inventory. Check them against the drawings. Other "
        "kinds of cross-section are under Data."
    )
    title = "The first cross-section"
    return form_page(request, form, title, back, lead, bridge=bridge, tab="Data")
