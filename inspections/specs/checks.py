"""Whether an inspection fits the bridge that it is about."""

from collections.abc import Iterator, Sequence

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.girder import BoxGirder
from bms.bridges.specs.kinds import SectionSpec
from bms.core.spec import Location
from inspections.specs.inspection import InspectionSpec
from inspections.specs.measurements import (
    BarDiameterReading,
    CarbonationReading,
    ChlorideReading,
    CoverReading,
    GirderReading,
    MeasurementSpec,
)

Problems = Iterator[tuple[Location, str]]

# Ribs and rolling tolerance can add this much to a bar's diameter as drawn.
_THICKEST_BAR = 1.2


def inspection_problems(
    inspection: InspectionSpec, bridge: BridgeSpec, sections: Sequence[SectionSpec]
) -> Problems:
    built = bridge.design.built
    if built is not None and inspection.date.year < built:
        yield ("date",), f"The inspection is before the bridge was built in {built}."
    by_name = {section.name: section for section in sections}
    for index, measurement in enumerate(inspection.measurements):
        for place, cause in measurement_problems(measurement, by_name.get(measurement.section)):
            yield ("measurements", index, *place), cause


def measurement_problems(measurement: MeasurementSpec, section: SectionSpec | None) -> Problems:
    """Why a result cannot come from the section that it names, by the field at fault."""
    if section is None:
        yield ("section",), f"The bridge has no cross-section '{measurement.section}'."
        return
    if isinstance(measurement, GirderReading):
        if isinstance(section, BoxGirder):
            yield from section.range_problems(measurement.start, measurement.end, measurement.faces)
        else:
            yield ("section",), f"This result is for a box girder, which '{section.name}' is not."
        return
    if isinstance(section, BoxGirder):
        yield ("section",), "A box girder takes only the girder's visual and half-cell results."
        return

    layers = {layer.name: layer for layer in section.layers}
    layer = layers.get(measurement.layer or section.layers[0].name)
    if layer is None:
        known = ", ".join(f"'{name}'" for name in layers)
        yield ("layer",), f"'{section.name}' has no layer '{measurement.layer}'. It has {known}."
        return
    too_deep = f"is deeper than the cross-section's {section.depth:g} mm."
    match measurement:
        case CoverReading(value=cover) if cover + layer.diameter > section.depth:
            yield ("value",), f"A cover of {cover:g} mm, with the bars, {too_deep}"
        case CarbonationReading(value=depth) if depth > section.depth:
            yield ("value",), f"{depth:g} mm {too_deep}"
        case ChlorideReading(depth=depth) if depth > section.depth:
            yield ("depth",), f"{depth:g} mm {too_deep}"
        case BarDiameterReading(value=diameter) if diameter > _THICKEST_BAR * layer.diameter:
            yield (
                ("value",),
                f"{diameter:g} mm is far thicker than the {layer.diameter:g} mm bars of layer "
                f"'{layer.name}'. Check the layer, or correct the cross-section.",
            )
