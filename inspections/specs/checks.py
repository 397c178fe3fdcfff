"""Whether an inspection fits the bridge that it is about."""

from collections.abc import Iterator, Sequence

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from bms.core.spec import Location
from inspections.specs.inspection import InspectionSpec


def inspection_problems(
    inspection: InspectionSpec, bridge: BridgeSpec, sections: Sequence[SectionSpec]
) -> Iterator[tuple[Location, str]]:
    built = bridge.design.built
    if built is not None and inspection.date.year < built:
        yield ("date",), f"The inspection is before the bridge was built in {built}."
    names = {section.name for section in sections}
    for index, measurement in enumerate(inspection.measurements):
        if measurement.section not in names:
            yield (
                ("measurements", index, "section"),
                f"The bridge has no cross-section '{measurement.section}'.",
            )
