"""Starting a full model from what the inventory knows, and saying what it still lacks."""

from typing import Any, NamedTuple

from django.urls import reverse

from bms.bridges.models import Bridge
from bms.bridges.services import update_bridge
from bms.bridges.specs.bridge import BridgeSpec, Provenance
from bms.bridges.specs.costs import CostFactors
from bms.core.models import Conflict, User
from reliability.screening import services
from reliability.screening.estimate import detour_per_vehicle, direct_cost

_FROM_INVENTORY = "Worked out from the inventory's deck area, traffic and detour."
_BEAM_WORDS = ("beam", "girder", "stringer")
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
    spec, network, costs = bridge.spec, services.network_of([bridge]), services.COSTS.read()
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


def section_draft(bridge: Bridge) -> dict[str, Any]:
    """As much of the first cross-section as the inventory tells."""
    words = bridge.structure_type.lower()
    is_beam = any(word in words for word in _BEAM_WORDS) and "slab" not in words
    draft: dict[str, Any] = {"kind": "beam" if is_beam else "slab_strip", "name": "Longest span"}
    span = bridge.max_span or (bridge.length if bridge.spans == 1 else None)
    return draft | ({"span": span} if span and 1 <= span <= _LONGEST_SPAN else {})


def cautions(bridge: Bridge) -> list[str]:
    words, found = bridge.structure_type.lower(), []
    if bridge.material == "prestressed_concrete":
        found.append(
            "The bridge is prestressed. Slab strips and beams model reinforcing bars only; "
            "tendons are in the box girder model."
        )
    if any(word in words for word in ("culvert", "frame", "arch")):
        found.append(
            "Fill, earth pressure and frame or arch action are not worked out. Enter the "
            "cross-section's own load effects from a structural analysis."
        )
    if bridge.scour_critical:
        found.append("The inventory marks it as scour critical. No model here covers scour.")
    return found


def still_missing(bridge: Bridge) -> list[Need]:
    spec, blank = bridge.spec, BridgeSpec(reference="blank")
    edit = reverse("bridges:edit", args=[bridge.pk])
    section = "A cross-section: its depth, bars and cover from the drawings"
    candidates = (
        (bridge.built is None, Need("built", "The year of construction", True, edit)),
        (
            not bridge.sections.exists(),
            Need("section", section, True, reverse("screening:section", args=[bridge.pk])),
        ),
        (
            spec.strength == blank.strength,
            Need("strength", "The strengths of the concrete and the steel", False, edit),
        ),
        (
            spec.deterioration == blank.deterioration,
            Need("deterioration", "The exposure to chlorides", False, edit),
        ),
        (spec.load == blank.load, Need("load", "The surfacing and the traffic load", False, edit)),
        (spec.targets == blank.targets, Need("targets", "The target index", False, edit)),
        (
            bridge.daily_traffic is None,
            Need("traffic", "The traffic, for repair costs", False, edit),
        ),
        (bridge.width is None, Need("width", "The deck width, for repair costs", False, edit)),
    )
    return [need for applies, need in candidates if applies]
