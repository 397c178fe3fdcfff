from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from bms.bridges.access import get_bridge
from bms.bridges.models import Bridge
from bms.bridges.specs.effects import RepairEffect
from bms.bridges.verdicts import REASSURING
from bms.core.access import UserRequest, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Job, Role
from reliability.concrete.deterioration.extents import extent_in_words
from reliability.record import BridgeRecord
from repair import charts, services
from repair.headline import headline_of
from repair.maintenance import costed, maintenance_items, totals_of
from repair.models import RepairPlan
from repair.planning.prices import NO_REPAIR
from repair.planning.results import Option
from repair.planning.wording import listed, money
from repair.price_book import technique_names
from repair.specs import Choice

_TESTS_SHOWN = 8


@require_safe
def bridge_page(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    plan = bridge.repair_plans.first()
    names = technique_names()
    lines = list(costed(maintenance_items(request.user, archived=True).filter(bridge=bridge)))
    works = [(work, work.spec) for work in bridge.works.select_related("planned").reverse()]
    record = BridgeRecord.model_construct(bridge=bridge.spec, sections=bridge.section_specs())
    is_assessed = bridge.assessments.filter(out_of_date=False).exists()
    running = Job.objects.filter(bridge_id=bridge.pk, status__in=Job.ACTIVE).first()
    context: dict[str, Any] = {
        "bridge": bridge,
        "may_edit": request.user.has_role(Role.ENGINEER) and not bridge.archived,
        "job": running or services.planning_job(bridge),
        "is_assessed": is_assessed,
        "planned_works": bridge.planned_works.open().with_job_price().select_related("adoption"),
        "works": [
            (
                work,
                spec,
                names.get(spec.technique, ""),
                spec.effect != RepairEffect(),
                extent_in_words(record, spec),
            )
            for work, spec in works
        ],
        "lines": lines,
        "totals": totals_of(lines),
        "maintenance_budget": bridge.spec.budget.yearly_maintenance,
        "earlier": bridge.repair_plans.only("planned_on", "bridge_id", "created_at")[1:11],
    }
    if plan:
        context |= _adoption_context(bridge, plan)
        context |= _plan_context(plan, context["adopted"], services.next_job(bridge))
        context["may_adopt"] = context["may_edit"] and not context["why_out_of_date"]
    return render(request, "repair/bridge.html", context)


@require_safe
def plan_page(request: UserRequest, bridge_id: int, plan_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    plan = get_object_or_404(bridge.repair_plans, pk=plan_id)
    replaced = bridge.repair_plans.filter(pk__gt=plan.pk).exists()
    context = {"bridge": bridge, "tab": "Repair", "replaced": replaced} | _plan_context(plan)
    return render(request, "repair/plan.html", context)


def _plan_context(
    plan: RepairPlan, adopted: Option | None = None, job: services.NextJob | None = None
) -> dict[str, Any]:
    planning = plan.planning
    advice, options, best = plan.advice, planning.options, planning.recommended
    # Once part of it is done, the adopted option no longer describes what is left.
    if adopted and job and (adopted.name, adopted.first_repair_year) == (job.name, job.year):
        shown, price = adopted, job.price
    else:
        shown, price = best, best.price
    headline, follows_adoption = (
        headline_of(planning, plan.verdict_status),
        bool(job) and shown is adopted,
    )
    # A distant year in large figures would contradict a verdict that says to act now.
    waits = plan.verdict_status == "act" and headline.model_only and not follows_adoption
    compared = [shown, options[NO_REPAIR]] if shown.repairs else [shown]
    best_years = {(test.kind, test.part): test for test in reversed(advice.tests)}
    tests = [test for test in advice.tests if test is best_years[test.kind, test.part]]
    return {
        "plan": plan,
        "advice": advice,
        "reassures": plan.verdict_status in REASSURING,
        "recommends": _recommends(plan),
        "headline": headline,
        "has_figures": shown.repairs and not waits,
        "best": best,
        "shown": shown,
        "shown_price": price,
        "follows_adoption": follows_adoption,
        "options": [(each, best.saving - each.saving) for each in planning.repair_options],
        "why_out_of_date": services.Freshness().why_out_of_date(plan),
        "outlook": charts.profiles_figure(compared, shown, advice, height=320),
        "profiles": charts.profiles_figure(planning.repair_options, best, advice, height=480),
        "costs": charts.costs_figure(planning.repair_options, advice),
        "cost_kinds": charts.COST_KINDS.values(),
        "cost_rows": [
            (each, [each.costs[kind] for kind in charts.COST_KINDS])
            for each in planning.repair_options
        ],
        "delays": [(delay, options[delay.option]) for delay in advice.delays],
        "what_ifs": [(each, options[each.option]) for each in advice.robustness],
        "tests": [test for test in tests if test.value > 0][:_TESTS_SHOWN],
    }


def _recommends(plan: RepairPlan) -> bool:
    """Doing nothing is never recommended against the verdict."""
    return plan.verdict_status in REASSURING or plan.planning.recommended.repairs > 0


def _adoption_context(bridge: Bridge, plan: RepairPlan) -> dict[str, Any]:
    adoption = bridge.adoptions.filter(ended_at=None).select_related("created_by").first()
    return {"adoption": adoption, "adopted": adoption and services.adopted_option(adoption, plan)}


@requires(Role.ENGINEER)
@require_POST
def plan_again(request: UserRequest, bridge_id: int) -> HttpResponse:
    services.start_planning(get_bridge(request, bridge_id), request.user)
    return redirect("repair:bridge", bridge_id)


@requires(Role.ENGINEER)
def adopt(request: UserRequest, bridge_id: int, plan_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    plan = get_object_or_404(bridge.repair_plans, pk=plan_id)
    advice = plan.planning.repair_plan
    labels = [
        (key, _label(option, advice.currency, key == advice.recommended and _recommends(plan)))
        for key, option in plan.planning.options.items()
    ]
    asked = {"option": request.GET.get("option", advice.recommended)}
    form = SpecForm(Choice, request, asked, choices={"option": labels})
    if form.is_valid():
        with form.showing_errors():
            services.adopt(plan, form.value, request.user)
            messages.success(request, "The plan is adopted.")
            return redirect("repair:bridge", bridge.pk)
    lead = "Its repairs become planned work, in place of any that is planned now."
    cancel = reverse("repair:bridge", args=[bridge.pk])
    title = "Adopt a plan"
    return form_page(
        request, form, title, cancel, lead, bridge=bridge, tab="Repair", submit="Adopt"
    )


def _label(option: Option, currency: str, recommended: bool) -> str:
    words = option.name
    if option.repairs:
        words += f", {listed(option.repair_years)}, {money(option.price, currency)}"
        words += " each" if option.repairs > 1 else ""
    if not option.feasible:
        return f"{words} (misses the requirement)"
    return f"{words} (recommended)" if recommended else words


@requires(Role.ENGINEER)
@require_POST
def withdraw(request: UserRequest, bridge_id: int, adoption_id: int) -> HttpResponse:
    services.withdraw(get_object_or_404(get_bridge(request, bridge_id).adoptions, pk=adoption_id))
    messages.success(request, "The plan is withdrawn, and its planned work cancelled.")
    return redirect("repair:bridge", bridge_id)
