"""Panels about repairs for other apps' pages."""

from typing import Any

from django import template
from django.db.models import Q
from django.template import Context

from bms.bridges.models import Bridge, visible
from inspections.knowledge.entries import TechniqueEntry
from repair.headline import headline_of
from repair.models import PlannedWork
from repair.planning.wording import figures
from repair.price_book import current_prices
from repair.programmes.models import PlannedTreatment
from repair.services import Freshness, next_job

register = template.Library()
_SHOWN = 5


@register.filter
def price(amount: float | None) -> str:
    """A job's price as every page shows it, and as `wording.money` does in sentences and PDFs.

    It is what the owner pays for one visit, `Visit.direct`, which is kept as `Option.price`,
    `Task.cost` and a planned work's `estimate`. `Option.repair_cost` is not a price: it is
    discounted, and adds the repeats and the delay to traffic.
    """
    return "–" if amount is None else figures(amount).replace("-", "−")


@register.filter
def loss(saving: float) -> float:
    return -saving


@register.inclusion_tag("repair/parts/unit_price.html", takes_context=True)
def unit_price(context: Context, entry: TechniqueEntry) -> dict[str, Any]:
    """A technique that repair plans know has their price, and not the knowledge base's."""
    request = context["request"]
    prices = request._prices = getattr(request, "_prices", None) or current_prices()
    planned = next((each for each in prices.techniques if each.code == entry.code), None)
    shown = {"request": request, "user": request.user, "entry": entry, "planned": planned}
    return shown | {"planned_price": planned and planned.unit_price(prices.rates)}


@register.inclusion_tag("repair/summary.html", takes_context=True)
def repair_summary(context: Context, bridge: Bridge) -> dict[str, Any]:
    job = next_job(bridge)
    shown = {"request": context.get("request"), "bridge": bridge, "next_job": job}
    if (plan := bridge.repair_plans.first()) is None:
        return shown
    best, headline = plan.planning.recommended, headline_of(plan.planning, plan.verdict_status)
    as_advised = job and (job.name, job.year) == (best.name, best.first_repair_year)
    return shown | {
        "advice": plan.advice,
        "best": best,
        "headline": headline,
        "as_advised": as_advised and best.feasible and not headline.model_only,
        "why_out_of_date": Freshness().why_out_of_date(plan),
    }


@register.inclusion_tag("repair/coming.html", takes_context=True)
def coming_work(context: Context) -> dict[str, Any]:
    """The first few, of repair plans and of programmes."""
    mine = visible(context["user"]) & ~Q(bridge__in=context.get("left_out") or ())
    works = PlannedWork.objects.open().filter(mine).with_job_price()
    treatments = PlannedTreatment.objects.open().filter(mine)
    coming: list[PlannedWork | PlannedTreatment] = [
        *works.select_related("bridge", "adoption")[:_SHOWN],
        *treatments.select_related("bridge")[:_SHOWN],
    ]
    coming.sort(key=lambda each: each.year)
    return {"request": context.get("request"), "coming": coming[:_SHOWN]}
