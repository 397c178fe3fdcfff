"""Nominal values, with what inspections measured and with what the model expects."""

import statistics
from collections.abc import Iterator, Sequence
from typing import Any

from bms.bridges.specs.bridge import BridgeSpec
from bms.core.spec import Uncertain
from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.deterioration.damage import DeepBars, LostSteel
from reliability.concrete.deterioration.extents import share_of
from reliability.concrete.life.parts import Parts
from reliability.concrete.life.single import mean_sections
from reliability.concrete.members.member import Member
from reliability.concrete.questions import fractile
from reliability.concrete.rating.places import Found, Step
from reliability.record import BridgeRecord

_ENOUGH_CORES = 3


def _nominal(given: float | None, own: Uncertain | None, otherwise: float) -> float:
    """A distribution that is weaker than the characteristic value holds."""
    return min(filter(None, (given, fractile(own) if own else None)), default=otherwise)


def _strengths(bridge: BridgeSpec) -> tuple[float, float, float]:
    given = bridge.strength
    steel = _nominal(given.steel, given.steel_distribution, bridge.characteristic("steel"))
    return (
        _nominal(given.concrete, given.concrete_distribution, bridge.characteristic("concrete")),
        steel,
        _nominal(given.transverse_steel, given.transverse_steel_distribution, steel),
    )


def _of_cores(cubes: Sequence[float]) -> float:
    """MBE 5.3 (recalled): the mean less 1.65 deviations. Of one or two, the weaker."""
    if len(cubes) < _ENOUGH_CORES:
        return min(cubes)
    return max(statistics.mean(cubes) - 1.65 * statistics.stdev(cubes), min(cubes) / 2)


def as_measured(record: BridgeRecord, parts: Parts, member: Member[Any]) -> Found:
    """The worst of each layer since it was last renewed. Good results raise nothing."""
    name, layers = member.spec.name, member.spec.layers
    part = parts.prior[name]

    def mean(own: Uncertain | None, drawn: float) -> float:
        return own.mean if own else drawn

    built = {each.name: mean(each.diameter_distribution, each.diameter) for each in layers}
    diameters = {each.name: min(built[each.name], each.diameter) for each in layers}
    drawn = {each.name: each.cover for each in layers}
    covers = {each.name: max(mean(each.cover_distribution, 0), each.cover) for each in layers}
    for side, face in part.faces.items():
        for damage in parts.damage_on(name, side):
            later = [each.effect for each in face.setups[face.stage_at(damage.age) + 1 :]]
            whole = [each for each in later if share_of(each) == 1]
            if any(each.replaces for each in whole):
                continue
            if isinstance(damage, LostSteel) and not any(each.restores_steel for each in whole):
                left = max(built[damage.layer] - damage.size, 0)
                diameters[damage.layer] = min(diameters[damage.layer], left)
            elif isinstance(damage, DeepBars):
                own = {each.name: drawn[each.name] for each in face.layers}
                covers |= {n: max(covers[n], mm) for n, mm in damage.least_depth(own).items()}
    shared, steel, link_steel = _strengths(record.bridge)
    cube = member.spec.own_concrete or shared
    if cores := parts.cores_for(name):
        cube = min(cube, _of_cores(cores))
    cylinders = CYLINDER_OVER_CUBE * cube, CYLINDER_OVER_CUBE * shared
    return Found(diameters, covers, *cylinders, steel, link_steel)


def as_expected(
    record: BridgeRecord, name: str, found: Found, ages: Sequence[float]
) -> list[Found]:
    """With the mean corrosion at each age, where that is more than was measured."""
    return [
        found._replace(
            diameters={n: min(d, float(mean.bars[n].diameter)) for n, d in found.diameters.items()}
        )
        for mean in mean_sections(record, name, ages)
    ]


def material_steps(member: Member[Any], found: Found) -> Iterator[Step]:
    yield Step("Cylinder strength", "f'c = fck = 0.8 × the cube strength", found.concrete, "MPa")
    if found.other_concrete != found.concrete and getattr(member.spec, "slab", None):
        yield Step("That of the deck", "f'c", found.other_concrete, "MPa")
    if not member.spec.prestressed:
        yield Step("Yield strength of the bars", "fy", found.steel, "MPa")
    if getattr(member.spec, "links", None):
        yield Step("Yield strength of the links", "fy", found.link_steel, "MPa")
    yield Step("Weight of the concrete", "", member.loads.unit_weight.distribution.mean, "kN/m³")
    for layer in member.spec.layers:
        count = getattr(layer, "count", None) or getattr(layer, "legs", 0)
        lost = found.diameters[layer.name] < layer.diameter
        yield Step(
            f"Steel '{layer.name}'",
            f"{count:.4g} × {found.area(layer):.4g} mm², cover {found.covers[layer.name]:.4g} mm",
            count * found.area(layer),
            "mm²",
            f"As found: {found.area(layer) / layer.bar_area:.0%} is left" if lost else "As drawn",
        )
