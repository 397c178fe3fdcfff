from typing import Any

from django import template
from django.template import Context

from bms.bridges.models import Bridge
from bms.exchange.documents.access import photo_of
from bms.exchange.documents.models import Document, Kind

register = template.Library()

_SHOWN = 5
_ICONS: dict[str, str] = {
    Kind.DRAWING: "drafting-compass",
    Kind.RATING: "weight",
    Kind.LETTER: "mail",
}


@register.filter
def icon_name(document: Document) -> str:
    return _ICONS.get(document.kind, "file-text")


def _may_add(context: Context, bridge: Bridge) -> bool:
    return context["user"].is_inspector and not bridge.archived


@register.inclusion_tag("documents/panels/photo.html", takes_context=True)
def bridge_photo(context: Context, bridge: Bridge) -> dict[str, Any]:
    return {"bridge": bridge, "photo": photo_of(bridge), "may_add": _may_add(context, bridge)}


@register.inclusion_tag("documents/panels/latest.html", takes_context=True)
def latest_documents(context: Context, bridge: Bridge) -> dict[str, Any]:
    return {
        "bridge": bridge,
        "documents": bridge.documents.all()[:_SHOWN],
        "count": bridge.documents.count(),
        "may_add": _may_add(context, bridge),
    }
