"""Defects' places on the bridge's sketch."""

from collections.abc import Iterable
from typing import Any

from django import template

from bms.bridges.models import Bridge
from inspections.background import bridge_sketch
from inspections.models import Item
from inspections.specs.sketch import HEIGHT, WIDTH, Spot

register = template.Library()


@register.filter
def spot_on(spot: Spot | None, bridge: Bridge) -> str:
    return bridge_sketch(bridge)[spot.view].words_for(spot) if spot else ""


@register.inclusion_tag("inspections/sketch.html")
def sketch_of_spot(bridge: Bridge, spot: Spot | None) -> dict[str, Any]:
    return _drawn(bridge, [(spot, None)] if spot else [])


@register.inclusion_tag("inspections/sketch.html")
def sketch_of_items(bridge: Bridge, items: Iterable[Item]) -> dict[str, Any]:
    """Each view that has any of these defects, which are numbered."""
    return _drawn(bridge, [(spot, item) for item in items if (spot := item.finding.spot)])


def _drawn(bridge: Bridge, spots: list[tuple[Spot, Item | None]]) -> dict[str, Any]:
    views = []
    for name, view in bridge_sketch(bridge).items():
        pins = [
            {"number": number, "item": item, "words": view.words_for(spot)}
            | {"x": round(spot.point[0], 1), "y": round(spot.point[1], 1)}
            for number, (spot, item) in enumerate(spots, 1)
            if spot.view == name
        ]
        if pins:
            views.append({"parts": view.parts, "labels": view.labels, "pins": pins})
    return {"views": views, "width": WIDTH, "height": HEIGHT}
