from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS
from bms.core.access import UserRequest, check_site_wide, requires
from bms.core.models import Job, Role, User
from bms.exchange.inventory.tiles import allows_tiles
from bms.site.dashboard import charts
from bms.site.dashboard.checklist import CHECKLIST, Checklist, steps_for
from bms.site.dashboard.outlook import Condition, newest_plan, without_work
from bms.site.dashboard.workload import workload
from bms.site.job_views import visible_jobs
from bms.site.totals import examples_left_out, network_totals
from reliability.stored_record import ASSESS

_WORST = 6


@require_safe
@allows_tiles
def home(request: UserRequest) -> HttpResponse:
    user = request.user
    left_out = examples_left_out(user)
    totals = network_totals(user, left_out)
    context: dict[str, Any] = {"left_out": left_out, "totals": totals, "steps": steps_for(user)}
    if totals["bridges"]:
        bridges = Bridge.objects.visible_to(user).exclude(pk__in=left_out)
        worst = list(bridges.worst_first().defer("engineering")[:_WORST])
        assessing = visible_jobs(user).filter(status__in=Job.ACTIVE, task=ASSESS).last()
        agenda = workload(user, left_out)
        figure = charts.inspections_figure(agenda.overdue, agenda.by_month)
        context |= {"worst": worst, "assessing": assessing}
        context |= {"agenda": agenda, "inspections_figure": figure}
        context |= _condition_and_money(user, totals, only_examples=worst[0].example)
    return render(request, "site/home.html", context)


def _condition_and_money(user: User, totals: dict[str, Any], only_examples: bool) -> dict[str, Any]:
    plan = newest_plan(user, only_examples)
    found: dict[str, Any] = {"plan": plan, "spending_figure": plan and charts.spending_figure(plan)}
    areas = [totals[f"area_{name}"] for name in ("good", "fair", "poor")]
    if not sum(areas):
        return found
    later = plan.conditions if plan else []
    rated = sum(totals[name] for name in CONDITIONS)
    if not later and (forecast := without_work(user, only_examples, rated)):
        later, found["forecast_on"] = [forecast[0]], forecast[1]
    now = Condition.of(areas)
    figure = charts.condition_figure([now, *later])
    return found | {"now": now, "later": later, "condition_figure": figure}


@require_POST
@requires(Role.ADMIN)
def hide_checklist(request: UserRequest) -> HttpResponse:
    check_site_wide(request.user, Role.ADMIN)
    CHECKLIST.write(Checklist(hidden=True))
    return redirect("home")
