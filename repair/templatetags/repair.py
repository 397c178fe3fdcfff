"""Panels about repairs for other apps' pages."""

from typing import Any

from django import template
from django.template import Context

from bms.bridges.models import Bridge, visible
from repair.models import PlannedWork
from repair.planning.wording import figures
from repair.services import Freshness

register = template.Library()
_SHOWN = 8


@register.filter
def price(amount: float | None) -> str:
    """A job's price as every page shows it, and as `wording.money` does in sentences and PDFs.

    It is what the owner pays for one visit, `Visit.direct`, which is kept as `Option.price`,
    `Task.cost` and a planned work's `estimate`. `Option.repair_cost` is not a price: it is
    discounted, and adds the repeats and the delay to traffic.
    """
    return "–" if amount is None else figures(amount).replace("-", "−")


@register.inclusion_tag("repair/summary.html", takes_context=True)
def repair_summary(context: Context, bridge: Bridge) -> dict[str, Any]:
    plan = bridge.repair_plans.first()
    return {
        "request": context.get("request"),
        "bridge": bridge,
        "advice": plan and plan.advice,
        "why_out_of_date": plan and Freshness().why_out_of_date(plan),
        "next_work": bridge.planned_works.open().first(),
    }


@register.inclusion_tag("repair/coming.html", takes_context=True)
def coming_work(context: Context) -> dict[str, Any]:
    planned = PlannedWork.objects.open().filter(visible(context["user"]))
    planned = planned.exclude(bridge__in=context.get("left_out") or ())
    return {
        "request": context.get("request"),
        "planned_works": planned.select_related("bridge", "adoption")[:_SHOWN],
    }
