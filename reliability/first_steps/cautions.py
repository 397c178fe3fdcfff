"""What the form says about the answers before anything is calculated. Imports no Django."""

from collections.abc import Iterator, Sequence

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from reliability.concrete.members.kinds import members_of
from reliability.first_steps.structures import Answers


def out_of_range(bridge: BridgeSpec, sections: Sequence[SectionSpec], steel: bool) -> Iterator[str]:
    """Where a formula is used outside its range. Without `steel`, by the dimensions alone."""
    american = bridge.load.model == "us_trucks"
    for member in members_of(bridge, sections):
        if american:
            yield from (remark.text for remark in member.remarks())
        elif (place := getattr(member.spec, "position", None)) and place.skew:
            yield "With Eurocode traffic, the skew does not change what a beam carries."
        if steel:
            for each in member.untested():
                yield f"It is outside the tests behind the model: it has {each.what}."


def of_steel(steel: Answers) -> Iterator[str]:
    links = steel.get("links", {})
    if links.get("diameter") and links.get("cover"):
        least = links["cover"] + links["diameter"]
        if any(row["cover"] < least - 1 for row in steel.get("bottom", ())):
            yield (
                f"Bars inside these links have a cover of at least {least:.0f} mm. "
                "A row's cover is to its own bars, and too little overrates the beam."
            )


def assumed_of_bridge(bridge: BridgeSpec) -> Iterator[str]:
    """The defaults that no step asks about."""
    yield f"concrete that weighs {bridge.load.unit_weight:g} kN/m³"
    if bridge.load.model == "us_trucks" and bridge.counted_load.lorries_a_day is None:
        yield "5,000 trucks a day each way, for want of a count"
    yield "the same exposure on every face, and no damage until an inspection records it"
    yield f"a target index of {bridge.targets.collapse:g}, and a life of {bridge.design.life} years"
