"""What the Overview and the printed summary say of any bridge."""

from bms.bridges.models import Bridge
from bms.core.units import measured


def key_facts(bridge: Bridge, units: str) -> list[tuple[str, str]]:
    """Those that are known. A size of zero is how inventories say that they do not know."""

    def joined(*parts: object) -> str:
        return ", ".join(str(part) for part in parts if part)

    length, width = (size and measured(size, "m", units) for size in (bridge.length, bridge.width))
    spans = bridge.spans and f"{bridge.spans:,} span{'s' * (bridge.spans > 1)}"
    traffic = bridge.daily_traffic and joined(
        f"{bridge.daily_traffic:,} a day", bridge.truck_share and f"{bridge.truck_share:g}% heavy"
    )
    facts = {
        "Type": bridge.structure_type,
        "Material": bridge.get_material_display(),
        "Built": joined(bridge.built, bridge.reconstructed and f"rebuilt {bridge.reconstructed}"),
        "Length": joined(length, spans),
        "Width": width,
        "Traffic": traffic,
        "Detour": bridge.detour and measured(bridge.detour, "km", units),
        "Owner": joined(bridge.organisation, bridge.district),
    }
    return [(label, str(value)) for label, value in facts.items() if value]


def position_of(bridge: Bridge) -> str:
    """To about a metre; empty if it has none."""
    north, east = bridge.latitude, bridge.longitude
    if north is None or east is None:
        return ""
    return f"{abs(north):.5f}° {'NS'[north < 0]}, {abs(east):.5f}° {'EW'[east < 0]}"
