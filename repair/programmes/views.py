from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.models import visible
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Role
from bms.core.owner_settings import CURRENCY
from bms.core.paging import page_of
from bms.core.spec import problems_of, refuse
from repair.planning import summary
from repair.planning.scenario import Allotment, LeftOut, Scenario, WorkChoice
from repair.planning.wording import listed
from repair.programmes import adopting, charts, first_plan, services
from repair.programmes.models import PlannedTreatment, PlannedTreatmentQuerySet, Programme
from repair.programmes.workbook import workbook_response

_MOST_COMPARED = 4
_FIRST_ROWS = 10
_MOST_OFFERED = (
    300  # bridges in a form's list. Beyond, work is pinned from the programme's own lines.
)


def _programme(request: UserRequest, programme_id: int) -> Programme:
    return get_object_or_404(Programme.objects.visible_to(request.user), pk=programme_id)


@require_safe
def programme_list(request: UserRequest) -> HttpResponse:
    mine = Programme.objects.visible_to(request.user)
    asked = [
        int(each) for each in request.GET.getlist("compare") if each.isdecimal() and len(each) < 10
    ]
    compared = [
        (each, each.outcome) for each in mine.filter(pk__in=asked)[:_MOST_COMPARED] if each.outcome
    ]
    context = {
        "page": page_of(request, mine.defer("result").select_related("job", "created_by")),
        "asked": asked,
        "compared": compared,
        "figures": compared
        and charts.yearly_figures([(str(each), result) for each, result in compared]),
    }
    return render(request, "programmes/list.html", context)


def _page(request: UserRequest, programme: Programme, tab: str, **context: Any) -> HttpResponse:
    context |= {
        "programme": programme,
        "scenario": programme.spec,
        "result": programme.outcome,
        "tab": tab,
        "out_of_date": services.is_out_of_date(programme),
    }
    return render(request, f"programmes/{tab}.html", context)


@require_safe
def detail(request: UserRequest, programme_id: int) -> HttpResponse:
    programme = _programme(request, programme_id)
    if not (result := programme.outcome):
        return _page(request, programme, "detail")
    unsettled, modelled = (
        services.unsettled(result),
        [b for b in result.bridges if b.basis == "model"],
    )
    context: dict[str, Any] = {
        "headline": summary.headline(result),
        "sentences": list(summary.sentences(result)),
        "start": result.years[0].condition_without_work,
        "end": result.years[-1],
        "worked": sum(bool(each.works) for each in result.bridges),
        "caveat": summary.CAVEAT,
        "unsettled": unsettled,
        "modelled": modelled,
        "short": result.below_target,
        "gap": 100 * result.gap,
        "rows": [(each, unsettled.get(each.bridge)) for each in result.bridges[:_FIRST_ROWS]],
        "figures": charts.yearly_figures([(str(programme), result)]),
    }
    if result.years[0].condition:
        context["budgets_figure"] = charts.budgets_figure(result)
        context["by_area"] = charts.condition_figure(result)
        context["by_number"] = charts.condition_figure(result, "by_number")
    return _page(request, programme, "detail", **context)


@require_safe
def bridges(request: UserRequest, programme_id: int) -> HttpResponse:
    programme, search = _programme(request, programme_id), request.GET.get("search", "").strip()
    if not (result := programme.outcome):
        return redirect(programme)
    left_out = "left_out" in request.GET
    lines: Sequence[Allotment | LeftOut] = result.left_out if left_out else result.bridges
    page = page_of(request, [each for each in lines if search.casefold() in each.label.casefold()])
    unsettled = services.unsettled(
        result.model_copy(update={"bridges": [] if left_out else page.rows})
    )
    rows = [(each, unsettled.get(each.bridge)) for each in page]
    return _page(
        request, programme, "bridges", page=page, rows=rows, search=search, left_out=left_out
    )


@require_safe
def work(request: UserRequest, programme_id: int) -> HttpResponse:
    programme = _programme(request, programme_id)
    if not (result := programme.outcome):
        return redirect(programme)
    year = next(
        (y for y in result.years if str(y.year) == request.GET.get("year")), result.years[0]
    )
    tasks = result.work_from(year.year)
    return _page(
        request, programme, "work", year=year, count=len(tasks), page=page_of(request, tasks)
    )


@requires(Role.ENGINEER)
@require_POST
def adopt(request: UserRequest, programme_id: int) -> HttpResponse:
    programme, version = _programme(request, programme_id), request.POST.get("version", "")
    try:
        year = adopting.YearChoice.model_validate({"year": request.POST.get("year")}).year
        if version != str(programme.version):
            refuse("year", "The programme has changed since you opened it. Look at it again.")
        outcome = adopting.adopt_year(programme, year, request.user)
    except ValidationError as error:
        messages.error(request, f"Nothing was adopted. {problems_of(error)[0][1]}")
        return redirect(programme)
    before = f" {outcome.already:,} had been before." if outcome.already else ""
    messages.success(
        request, f"Adopted for {year}: work on {summary.bridges(outcome.adopted)}.{before}"
    )
    for reason in dict.fromkeys(each.reason for each in outcome.skipped):
        names = [each.label for each in outcome.skipped if each.reason == reason]
        messages.warning(request, f"Not adopted: {listed(names)}. {reason}")
    return redirect(f"{reverse('programmes:work', args=[programme.pk])}?year={year}")


@requires(Role.ENGINEER)
def start(request: UserRequest) -> HttpResponse:
    user = request.user
    network, unchosen = first_plan.overview(user.scope), first_plan.currency_is_open()
    budget = first_plan.suggested_budget(network)
    initial: dict[str, Any] = {"first_year": timezone.localdate().year}
    initial |= {"budget": f"{budget:,.0f}"} if budget else {}
    chooses = unchosen and user.has_role(CURRENCY.role) and user.sees_everything
    if chooses:
        american = network.is_american or user.units == "us"
        initial["currency"] = "USD" if american else CURRENCY.read().code
    spec = first_plan.FirstPlanAndCurrency if chooses else first_plan.FirstPlan
    form = SpecForm(spec, request, initial)
    if form.is_valid():
        with form.showing_errors():
            return redirect(first_plan.start(form.value, user))
    context = {
        "form": form,
        "network": network,
        "suggested": budget,
        "figure": charts.ratings_figure(network.by_rating) if network.bridges else None,
        "can_plan": network.bridges or services.planned_bridges(user.scope).exists(),
        "currency_unchosen": unchosen,
        "chooses_currency": chooses,
    }
    return render(request, "programmes/start.html", context)


@requires(Role.ENGINEER)
def edit(request: UserRequest, programme_id: int | None = None, copy: bool = False) -> HttpResponse:
    source = None if programme_id is None else _programme(request, programme_id)
    programme = None if copy else source
    initial: dict[str, Any] = (
        dict(source.data) if source else {"first_year": timezone.localdate().year}
    )
    if copy:
        initial["name"] = f"Copy of {source}"[:80]
    planned = services.planned_bridges(programme.scope if programme else request.user.scope)
    if planned.count() > _MOST_OFFERED:
        named = [each["bridge"] for key in ("pinned", "excluded") for each in initial.get(key, ())]
        planned = planned.filter(Q(pk__in=named) | Q(reliability_index__isnull=False))
    offered = [(each.pk, str(each)) for each in planned.only("name", "reference").order_by("name")]
    form = SpecForm(
        Scenario,
        request,
        initial,
        version=programme.version if programme else None,
        choices={"pinned.*.bridge": offered, "excluded.*.bridge": offered},
    )
    if form.is_valid():
        with form.showing_errors():
            return redirect(
                services.save_programme(form.value, request.user, programme, form.version)
            )
    lead = (
        "It plans every bridge that has a condition rating or a repair plan. Bridges to act on "
        "come first, then keeping modelled bridges above their targets, then the most benefit."
    )
    cancel = source.get_absolute_url() if source else reverse("programmes:list")
    title = "Edit the programme" if programme else "New programme"
    return form_page(request, form, title, cancel, lead, submit="Save and run")


@requires(Role.ENGINEER)
@require_POST
def run(request: UserRequest, programme_id: int) -> HttpResponse:
    """Again, perhaps with one more piece of work pinned or excluded."""
    programme = _programme(request, programme_id)
    scenario, post = programme.spec, request.POST
    try:
        if "bridge" in post:
            values = {name: post[name] for name in WorkChoice.model_fields if post.get(name)}
            choice = WorkChoice.model_validate(values)
            scenario = services.with_choice(scenario, choice, pinned="pin" in post)
        services.save_programme(scenario, request.user, programme)
    except ValidationError as error:
        messages.error(request, f"Not run. Edit the programme: {problems_of(error)[0][1]}")
    return redirect(programme)


@requires(Role.ENGINEER)
@require_POST
def delete(request: UserRequest, programme_id: int) -> HttpResponse:
    services.delete_programme(_programme(request, programme_id))
    return redirect("programmes:list")


@require_safe
def export(request: UserRequest, programme_id: int) -> HttpResponse:
    return workbook_response(_programme(request, programme_id))


def _planned(request: UserRequest) -> PlannedTreatmentQuerySet:
    return PlannedTreatment.objects.filter(visible(request.user)).select_related("bridge")


@require_safe
def planned_list(request: UserRequest) -> HttpResponse:
    planned = _planned(request).open()
    context = {"planned": page_of(request, planned), "years": services.totals_by_year(planned)}
    return render(request, "programmes/planned.html", context)


@requires(Role.ENGINEER)
def complete(request: UserRequest, treatment_id: int) -> HttpResponse:
    planned = get_object_or_404(_planned(request), pk=treatment_id)
    form = SpecForm(adopting.Completion, request, {"date": timezone.localdate().isoformat()})
    back = reverse("repair:bridge", args=[planned.bridge_id])
    if form.is_valid():
        with form.showing_errors():
            adopting.complete(planned, form.value, request.user)
            messages.success(
                request, "Recorded. Inspect the bridge to bring its ratings up to date."
            )
            return redirect(back)
    title = f"Record as done: {planned.name}"
    return form_page(request, form, title, back, bridge=planned.bridge, tab="Repair")


@requires(Role.ENGINEER)
@require_POST
def withdraw(request: UserRequest, treatment_id: int) -> HttpResponse:
    adopting.withdraw(planned := get_object_or_404(_planned(request), pk=treatment_id))
    messages.success(request, "Withdrawn.")
    return redirect("repair:bridge", planned.bridge_id)
