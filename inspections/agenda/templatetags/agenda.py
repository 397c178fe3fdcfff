"""Panels for the front page and a bridge's pages."""

from typing import Any

from django import template
from django.template import Context
from django.utils import timezone

from bms.bridges.models import Bridge
from inspections.agenda.filters import for_listing
from inspections.agenda.models import DUE_SOON, Entry
from inspections.agenda.regimes import regime_in_force
from inspections.agenda.services import outlook_of

register = template.Library()


@register.inclusion_tag("agenda/panels/due.html", takes_context=True)
def agenda_due(context: Context) -> dict[str, Any]:
    entries = Entry.objects.visible_to(context["user"])
    entries = entries.exclude(bridge__in=context.get("left_out") or ())
    pressing = entries.filter(due__lte=timezone.localdate() + DUE_SOON)
    return {"entries": list(for_listing(pressing)[:5]) or list(for_listing(entries)[:3])}


@register.inclusion_tag("agenda/panels/bridge.html", takes_context=True)
def bridge_agenda(context: Context, bridge: Bridge, full: bool = False) -> dict[str, Any]:
    regime, shortened = regime_in_force(bridge)
    return {
        "bridge": bridge,
        "user": context["user"],
        "entries": for_listing(bridge.agenda.all()),
        "regime": regime,
        "shortened": shortened,
        "full": full,
        "outlook": outlook_of(bridge, regime) if full and not bridge.archived else (),
    }
