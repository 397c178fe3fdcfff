"""Exposure to chlorides and carbonation, and how the bars then corrode."""

from typing import Literal, Self

from pydantic import model_validator

from bms.bridges.specs.structure import check_override, override
from bms.core.spec import Number, Spec, Uncertain, entry, refuse
from bms.core.units import FARADAY

Level = Literal["none", "low", "medium", "high"]
Exposure = Literal[
    Level, "sea_splash", "sea_air", "de_icing", "leaking_joint", "waterproofed", "inland"
]
CHLORIDE_UNIT = "% of cement"
_EXPOSURES = {
    "none": "No chlorides",
    "low": "Low",
    "medium": "Medium",
    "high": "High",
    "sea_splash": "Sea: tides and splash",
    "sea_air": "Sea air",
    "de_icing": "De-icing spray",
    "leaking_joint": "Under a leaking joint",
    "waterproofed": "Under waterproofing",
    "inland": "Inland, with no salt",
}

# The means that can be meant in the stated unit.
PLAUSIBLE_MEANS = {
    "cover": (5.0, 300.0, "mm"),
    "diffusion": (0.1, 3000.0, "mm²/year"),
    "ageing": (0.0, 0.9, ""),
    "surface_chloride": (0.0, 15.0, CHLORIDE_UNIT),
    "initial_chloride": (0.0, 5.0, CHLORIDE_UNIT),
    "critical_chloride": (0.05, 10.0, CHLORIDE_UNIT),
    "carbonation_rate": (0.0, 30.0, "mm/√year"),
    "corrosion_rate": (0.01, 50.0, "µA/cm²"),
    "crack_factor": (0.2, 30.0, ""),
    "pitting": (1.0, 10.0, ""),
}


class FaceExposures(Spec):
    """Where a face differs from the rest."""

    top: Exposure | None = entry("Top face", None, labels=_EXPOSURES)
    bottom: Exposure | None = entry("Bottom face", None, labels=_EXPOSURES)
    side: Exposure | None = entry("Sides", None, labels=_EXPOSURES)


OWN_EXPOSURES = entry("Exposure by face", FaceExposures(), hint="Empty means as for the bridge.")


class Deterioration(Spec):
    exposure: Exposure = entry(
        "Exposure to chlorides",
        "medium",
        labels=_EXPOSURES,
        hint="Name the place if you can: even the level High is far milder than the sea. "
        "Test results correct it.",
    )
    presets: Literal["1998", "1997"] = entry(
        "Values for low, medium and high",
        "1998",
        labels={
            "1998": "Thoft-Christensen 1998: corrosion at 1 to 3 µA/cm²",
            "1997": "Thoft-Christensen 1997b: corrosion at 2 to 5 µA/cm²",
        },
    )
    carbonation: Level = entry(
        "Carbonation",
        "low",
        hint="Low, medium and high advance 2, 4 and 6 mm/√year: from dense, wet concrete to "
        "porous, sheltered concrete.",
    )
    ageing: Literal["none", "portland", "fly_ash", "slag"] = entry(
        "Ageing of the concrete",
        "none",
        hint="Slows diffusion with time. It needs your own diffusion coefficient, at 28 days.",
        labels={
            "none": "Left out",
            "portland": "Portland cement",
            "fly_ash": "With fly ash",
            "slag": "With slag",
        },
    )
    critical_crack: Number = entry(
        "Critical width of a corrosion crack",
        0.3,
        unit="mm",
        within=(0.05, 5),
        hint="It ends the third service life.",
    )
    corrosion_coefficient: Number = entry(
        "Loss of bar diameter",
        FARADAY,
        unit="mm a year for 1 µA/cm²",
        within=(0.01, 0.2),
        hint=f"{FARADAY} is Faraday's law for uniform corrosion. A higher value takes the place of "
        "as much of the pitting factor.",
        us={
            "hint": "0.913 is Faraday's law for uniform corrosion. A higher value takes the "
            "place of as much of the pitting factor."
        },
    )
    cement_content: Number = entry(
        "Cement content",
        350.0,
        unit="kg/m³",
        within=(100, 800),
        hint="Converts chloride results to a share of the cement.",
    )
    concrete_density: Number = entry(
        "Density of chloride samples",
        2350.0,
        unit="kg/m³",
        within=(1200, 3500),
        us={"variant": "pcf"},
    )
    correlation: Number = entry(
        "Correlation between cross-sections",
        0.5,
        within=(0, 0.8),
        hint="Of diffusion, surface chloride, carbonation and corrosion rate. It decides how far "
        "a test at one cross-section informs the others.",
    )
    exposures: FaceExposures = OWN_EXPOSURES
    diffusion_distribution: Uncertain | None = override(
        "Diffusion coefficient", "by exposure, with a mean of 25 to 35 mm²/year", "mm²/year"
    )
    ageing_distribution: Uncertain | None = override(
        "Ageing exponent", "by cement, normal with mean 0.30, 0.60 or 0.45"
    )
    surface_chloride_distribution: Uncertain | None = override(
        "Surface chloride", "by exposure, with a mean of up to 4.4", CHLORIDE_UNIT
    )
    initial_chloride_distribution: Uncertain | None = override(
        "Initial chloride", "none", CHLORIDE_UNIT
    )
    critical_chloride_distribution: Uncertain | None = override(
        "Critical chloride", "0.6 ± 0.15, or 0.3 ± 0.05 for low, medium and high", CHLORIDE_UNIT
    )
    carbonation_rate_distribution: Uncertain | None = override(
        "Carbonation rate", "lognormal, varying by 35%", "mm/√year"
    )
    corrosion_rate_distribution: Uncertain | None = override(
        "Corrosion rate", "by exposure, with a mean of 1 to 6", "µA/cm²"
    )
    crack_factor_distribution: Uncertain | None = override(
        "Crack width over lost diameter", "uniform from 1.5 to 5"
    )
    pitting_distribution: Uncertain | None = override(
        "Diameter lost at the thinnest place over the mean loss",
        "lognormal, fitted to tests; the papers have no pits",
    )

    def at_face(self, side: str, own: FaceExposures | None = None) -> Self:
        """A face that is exposed otherwise does not take the bridge's own salt and rate."""
        exposure = getattr(own, side, None) or getattr(self.exposures, side) or self.exposure
        if exposure == self.exposure:
            return self
        replaced = {"surface_chloride_distribution": None, "corrosion_rate_distribution": None}
        return self.model_copy(update={"exposure": exposure, **replaced})

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        for variable, (low, high, unit) in PLAUSIBLE_MEANS.items():
            if variable != "cover":
                check_override(self, f"{variable}_distribution", low, high, unit)
        ages = self.ageing != "none" or (self.ageing_distribution and self.ageing_distribution.mean)
        if ages and self.diffusion_distribution is None:
            refuse(
                "ageing",
                "Ageing starts from the diffusion coefficient at 28 days, which is many times the "
                "exposure's long-term value. Enter its distribution, or leave ageing out.",
            )
        return self
