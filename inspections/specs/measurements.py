"""Test results at a cross-section."""

from typing import Annotated, Literal

from pydantic import Field

from bms.core.spec import Line, Name, Number, Spec, entry


class Reading(Spec):
    section: Name = entry("Cross-section")
    layer: Line = entry("Layer", "", hint="Empty means the section's first layer.")


class CoverReading(Reading):
    """Cover"""

    kind: Literal["cover"] = "cover"
    value: Number = entry("Cover", unit="mm", within=(1, 300))


class ChlorideReading(Reading):
    """Chloride content"""

    kind: Literal["chloride"] = "chloride"
    depth: Number = entry("Depth", unit="mm", within=(0, 300))
    value: Number = entry("Chloride content", unit="% of cement", within=(0, 15))


class HalfCellReading(Reading):
    """Half-cell potential"""

    kind: Literal["half_cell"] = "half_cell"
    value: Number = entry("Potential", unit="mV", within=(-1500, 500))
    electrode: Literal["copper_sulphate", "calomel", "silver_chloride"] = entry(
        "Electrode", "copper_sulphate"
    )


class BarDiameterReading(Reading):
    """Bar diameter"""

    kind: Literal["bar_diameter"] = "bar_diameter"
    value: Number = entry("Remaining diameter", unit="mm", within=(0, 60))


MeasurementSpec = Annotated[
    CoverReading | ChlorideReading | HalfCellReading | BarDiameterReading,
    Field(discriminator="kind"),
]
