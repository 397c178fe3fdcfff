"""A programme's figures, and planned treatments for the pages of the repair app."""

from typing import Any

from django import template
from django.template import Context

from bms.bridges.models import Bridge, visible
from repair.planning import summary
from repair.programmes.models import PlannedTreatment
from repair.programmes.services import totals_by_year

register = template.Library()
register.filter("poor_share", summary.share)


@register.filter
def short_amount(value: float) -> str:
    """To three digits, as in "12.5 million"."""
    value = float(f"{value:.3g}")
    for size, word in ((1e12, "trillion"), (1e9, "billion"), (1e6, "million")):
        if abs(value) >= size:
            return f"{value / size:g} {word}"
    return f"{value:,.0f}"


@register.inclusion_tag("programmes/panel.html", takes_context=True)
def planned_treatments(context: Context, bridge: Bridge | None = None) -> dict[str, Any]:
    """A bridge's own; or else the totals of all that the user may see."""
    planned = PlannedTreatment.objects.open().filter(visible(context["user"]))
    shown = (
        {"planned": planned.filter(bridge=bridge)} if bridge else {"years": totals_by_year(planned)}
    )
    passed_on = {name: context.get(name) for name in ("request", "user", "csrf_token")}
    return passed_on | shown | {"bridge": bridge}
