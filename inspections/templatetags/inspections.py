"""Panels for the front page and a bridge's overview."""

from typing import Any

from django import template
from django.template import Context

from bms.bridges.models import Bridge, visible
from bms.core.units import factor
from inspections.access import visible_items
from inspections.contents import Contents, Results
from inspections.models import Status, awaiting_approval
from inspections.specs.scale import rating_in_words

register = template.Library()
_SHOWN = 20


@register.inclusion_tag("inspections/panels/critical.html", takes_context=True)
def critical_findings(context: Context) -> dict[str, Any]:
    """Nothing where there are none."""
    counted = visible_items(context["user"]).exclude(bridge__in=context.get("left_out") or ())
    items = list(counted.critical()[: _SHOWN + 1])
    return {"items": items[:_SHOWN], "more": len(items) > _SHOWN}


@register.inclusion_tag("inspections/panels/unapproved.html", takes_context=True)
def unapproved_reports(context: Context) -> dict[str, Any]:
    """Nothing where there are none."""
    reports = awaiting_approval().filter(visible(context["user"]))
    reports = reports.exclude(bridge__in=context.get("left_out") or ())
    return {"reports": reports.select_related("bridge", "author").order_by("-status", "date")[:5]}


@register.inclusion_tag("inspections/panels/summary.html", takes_context=True)
def inspection_summary(context: Context, bridge: Bridge) -> dict[str, Any]:
    approved = bridge.inspections.filter(status=Status.APPROVED)
    items = bridge.items.filter(closed_on=None).described()
    return {
        "bridge": bridge,
        "user": context["user"],
        "latest": approved.order_by("-date", "-pk").first(),
        "unapproved": awaiting_approval().filter(bridge=bridge).order_by("date"),
        "items": sorted(items, key=lambda item: not item.critical),
    }


@register.filter
def results_in(contents: Contents, system: str) -> list[Results]:
    return contents.results_in(system)


@register.filter
def days_in_words(days: int) -> str:
    if days >= 731:
        return f"{days / factor('years', 'days'):.1f} years"
    if days >= 61:
        return f"{int(days / factor('months', 'days'))} months"
    return "1 day" if days == 1 else f"{days} days"


@register.filter
def rating_words(rating: int | None) -> str:
    return "–" if rating is None else rating_in_words(rating)
