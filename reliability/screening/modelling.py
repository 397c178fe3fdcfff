"""Starting a full model from what the inventory knows, and saying what it still lacks."""

from typing import Any, NamedTuple, get_args

from django.db import transaction
from django.urls import reverse

from bms.bridges.models import Bridge
from bms.bridges.services import save_section, update_bridge
from bms.bridges.specs.bridge import BridgeSpec, Provenance
from bms.bridges.specs.costs import CostFactors
from bms.bridges.specs.culverts import Place
from bms.bridges.specs.kinds import SectionSpec
from bms.core.models import Conflict, User
from reliability.concrete.questions import family
from reliability.plausibility import fit
from reliability.screening import services
from reliability.screening.estimate import detour_per_vehicle, direct_cost
from reliability.screening.loading import network_of

_FROM_INVENTORY = "Worked out from the inventory's deck area, traffic and detour."
_UNCHECKED = "Begun from the inventory, and not yet checked on the drawings or on site."
_SHAPES = {
    "box": "box",
    "slab": "slab",
    "tee": "i_or_t",
    "channel": "i_or_t",
}  # By the type's words.
_LONGEST_SPAN = 60


class Need(NamedTuple):
    key: str
    text: str
    required: bool  # Otherwise a default stands in, which should be checked.
    address: str


def check_concrete(bridge: Bridge) -> None:
    if not bridge.is_concrete:
        raise Conflict(
            "The structural models are for concrete bridges. This one has inventory, "
            "inspections, an agenda and screening, but cannot be assessed here."
        )


def start_model(bridge: Bridge, user: User) -> None:
    """Fill in the cost factors that are still at their defaults. No reinforcement is guessed."""
    check_concrete(bridge)
    spec, network, costs = bridge.spec, network_of([bridge]), services.COSTS.read()
    worked_out = {}
    if bridge.deck_area or (bridge.length and bridge.width):
        worked_out["failure_cost"] = min(float(f"{direct_cost(network, costs)[0]:.2g}"), 1e13)
    if bridge.detour:
        per_vehicle = float(detour_per_vehicle(network, costs)[0])
        worked_out["benefit_per_vehicle"] = min(round(per_vehicle, 2), 1e6)
    defaults = CostFactors()
    fresh = {n: v for n, v in worked_out.items() if getattr(spec.costs, n) == getattr(defaults, n)}
    if not fresh or any(each.note == _FROM_INVENTORY for each in spec.provenance):
        return
    paths = tuple(f"bridge.costs.{name}" for name in fresh)
    origin = Provenance(fields=paths, basis="assumed", note=_FROM_INVENTORY)
    changes = {
        "costs": spec.costs.model_copy(update=fresh),
        "provenance": (*spec.provenance, origin),
    }
    update_bridge(bridge, spec.model_copy(update=changes), user)


def _longest_span(bridge: Bridge) -> float | None:
    return bridge.max_span or (bridge.length if bridge.spans == 1 else None)


def _fitting_kind(bridge: Bridge) -> str | None:
    return fit.fitting_kind(bridge.spec.design, _longest_span(bridge))


def section_draft(bridge: Bridge) -> dict[str, Any]:
    """As much of the first cross-section as the inventory tells.

    Where no member fits it is a slab strip, which can take own load effects.
    """
    kind, span = _fitting_kind(bridge) or "slab_strip", _longest_span(bridge)
    draft: dict[str, Any] = {"kind": kind, "name": "Longest span"}
    words = bridge.structure_type.lower()
    if kind == "box_girder":
        return draft | {"name": "Girder"} | ({"width": bridge.width} if bridge.width else {})
    if kind == "prestressed_girder":
        shape = next((shape for word, shape in _SHAPES.items() if word in words), "standard")
        draft["shape"] = {"kind": shape}
    if kind == "culvert":
        places = [each for each in get_args(Place) if "culvert" in words or "floor" not in each]
        layers = [{"name": place.replace("_", " "), "place": place} for place in places]
        draft |= {"name": "Barrel", "cells": bridge.spans or 1, "layers": layers}
    return draft | ({"span": span} if span and 1 <= span <= _LONGEST_SPAN else {})


@transaction.atomic
def save_first_section(bridge: Bridge, section: SectionSpec, user: User) -> None:
    """It counts as assumed until an engineer says where its values came from."""
    save_section(bridge, section, user)
    path = f"sections.{bridge.sections.count() - 1}"
    origin = Provenance(fields=(path,), basis="assumed", note=_UNCHECKED)
    _set_provenance(bridge, (*bridge.spec.provenance, origin), user)


def unconfirmed(bridge: Bridge) -> bool:
    return any(
        each.basis == "assumed" and each.note == _UNCHECKED for each in bridge.spec.provenance
    )


def confirm_sections(bridge: Bridge, basis: str, user: User) -> None:
    if basis not in ("drawings", "measured"):
        raise Conflict("Say whether the values are from the drawings or were measured.")
    confirmed = {"basis": basis, "note": "Confirmed by an engineer."}
    origins = tuple(
        each.model_copy(update=confirmed) if each.note == _UNCHECKED else each
        for each in bridge.spec.provenance
    )
    _set_provenance(bridge, origins, user)


def _set_provenance(bridge: Bridge, origins: tuple[Provenance, ...], user: User) -> None:
    update_bridge(bridge, bridge.spec.model_copy(update={"provenance": origins}), user)


def misfit(bridge: Bridge) -> str:
    """Why no member suits this type of structure, and what to do; empty if one does."""
    sections = bridge.section_specs()
    if not sections and _fitting_kind(bridge):
        return ""
    if doubt := fit.no_fitting_member(bridge.spec.design, sections):
        if sections or family(bridge.structure_type) not in ("a culvert", "a frame"):
            return f"{doubt.reason} {doubt.remedy} Without that, no index confirms it."
    elif sections:
        return ""
    return (
        "No member of the model fits this bridge: spans are at most 60 m, and culverts and frames "
        "are reinforced, with at most 12 cells or one span of 30 m. Assess it with a structural "
        "analysis of its own."
    )


def cautions(bridge: Bridge) -> list[str]:
    found, sections = [text] if (text := misfit(bridge)) else [], bridge.section_specs()
    if (
        bridge.material == "prestressed_concrete"
        and sections
        and not any(each.prestressed for each in sections)
    ):
        found.append(
            "The bridge is prestressed. Slab strips and beams model reinforcing bars only, and "
            "cannot confirm it: add a prestressed girder or a box girder."
        )
    if not sections and _fitting_kind(bridge) == "culvert":
        found.append("The member is a box or a frame. It does not fit a pipe or an arch.")
    if bridge.scour_critical:
        found.append("The inventory marks it as scour critical. No model here covers scour.")
    return found


def still_missing(bridge: Bridge) -> list[Need]:
    spec, blank = bridge.spec, BridgeSpec(reference="blank")
    edit = reverse("bridges:edit", args=[bridge.pk])
    section = "A cross-section: its depth, bars and cover from the drawings"
    in_steps = _fitting_kind(bridge) not in (None, "box_girder", "column")
    first_section = "first_steps:describe" if in_steps else "screening:section"
    strengths = " and ".join(map(spec.assumed_strength, spec.assumed_materials))
    candidates = (
        (bridge.built is None, Need("built", "The year of construction", True, edit)),
        (
            not bridge.sections.exists(),
            Need("section", section, True, reverse(first_section, args=[bridge.pk])),
        ),
        (
            bool(spec.assumed_materials),
            Need("strength", f"The strengths, assumed as {strengths}", False, edit),
        ),
        (
            spec.deterioration == blank.deterioration,
            Need("deterioration", "The exposure to chlorides", False, edit),
        ),
        (
            spec.load.model_copy(update={"model": blank.load.model}) == blank.load,
            Need("load", "The surfacing and the traffic load", False, edit),
        ),
        (spec.targets == blank.targets, Need("targets", "The target index", False, edit)),
        (
            bridge.daily_traffic is None,
            Need("traffic", "The traffic, for repair costs", False, edit),
        ),
        (bridge.width is None, Need("width", "The deck width, for repair costs", False, edit)),
    )
    return [need for applies, need in candidates if applies]
