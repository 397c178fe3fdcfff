from typing import Any

from django import template
from django.template import Context

from bms.bridges.models import Bridge
from bms.exchange.inventory.bulk.actions import offered
from bms.exchange.inventory.formats.entries import NBI
from bms.exchange.inventory.formats.snbi.codes import POSTING_TYPES
from bms.exchange.inventory.formats.snbi.items import KEPT, entries_of
from bms.exchange.inventory.formats.snbi.reading import Reading
from bms.exchange.inventory.models import InventoryRecord
from bms.exchange.inventory.outlines import CREDIT
from bms.exchange.inventory.tiles import tiles_for

register = template.Library()


@register.inclusion_tag("inventory/bridge_panel.html", takes_context=True)
def inventory_panel(context: Context, bridge: Bridge) -> dict[str, Any]:
    """What imports have brought for this bridge; nothing if they have not."""
    record = InventoryRecord.objects.filter(bridge=bridge).first()
    return {
        "user": context.get("user"),
        "bridge": bridge,
        "record": record,
    }


@register.inclusion_tag("inventory/export_links.html", takes_context=True)
def export_links(context: Context) -> dict[str, Any]:
    """Links that export the bridges which the page's filters select."""
    # From the index on the keys: no other would spare a look at every bridge.
    keys = InventoryRecord.objects.filter(key__gte=NBI).order_by("key")
    in_the_us = (keys.values_list("key", flat=True).first() or "").startswith(NBI)
    return {"query": context["request"].GET.urlencode(), "in_the_us": in_the_us}


@register.inclusion_tag("inventory/postings.html")
def postings(record: InventoryRecord) -> dict[str, Any]:
    """The posting status and the legal loads' rating factors, of an SNBI record."""
    snbi = record.extras.get(KEPT)
    if not snbi:
        return {}
    return {
        "status": Reading(snbi).posting,
        "legal_factor": str(snbi.get("BLR07", "")),
        "evaluations": [
            each | {"limit": POSTING_TYPES.get(str(each.get("BEP03")), each.get("BEP03", ""))}
            for each in entries_of(snbi, "PostingEvaluations")
        ],
    }


@register.inclusion_tag("inventory/bulk_bar.html", takes_context=True)
def bulk_bar(context: Context, count: int) -> dict[str, Any]:
    """Under a list of `count` bridges, in a form that posts to `inventory:bulk`."""
    request = context["request"]
    return {
        "actions": request.user.is_engineer and offered(request.user, "archived" in request.GET),
        "route": request.resolver_match.view_name,
        "count": count,
        "csrf_token": context.get("csrf_token"),
    }


def _map(context: Context, **values: Any) -> dict[str, Any]:
    """A page shows the public tiles only if its view is marked `tiles.allows_tiles`."""
    request = context["request"]
    first, request.has_map = not hasattr(request, "has_map"), True
    shared = {"user": context["user"], "tiles": tiles_for(request), "credit": CREDIT}
    return shared | {"needs_scripts": first} | values


@register.inclusion_tag("inventory/map_frame.html", takes_context=True)
def bridge_map(context: Context, bridge: Bridge) -> dict[str, Any]:
    """A small map of one bridge; nothing if it has no position."""
    if bridge.latitude is None or bridge.longitude is None:
        return {}
    return _map(context, size="small", bridge=bridge)


@register.inclusion_tag("inventory/map_frame.html", takes_context=True)
def network_map(context: Context, size: str = "compact") -> dict[str, Any]:
    """The user's bridges. The `full` map takes its filters and its view from the address."""
    return _map(context, size=size, query="example=false" if context.get("left_out") else "")
