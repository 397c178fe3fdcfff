"""Strength of the materials and loads on the bridge."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, ModelWrapValidatorHandler, model_validator

from bms.bridges.specs.assumptions import Bond
from bms.core.spec import Customary, Number, Spec, Uncertain, entry, refuse

# Beyond this a Gumbel maximum is negative too often to stand for a load.
_MOST_TRAFFIC_VARIATION = 0.4
# Those of `Load` that choose a traffic model or set Load Model 1.
TRAFFIC_INPUTS = ("model", "intensity", "combinations", "static_factor", "dynamic_factor")


def override(title: str, default: str, unit: str = "", us: Customary | None = None) -> Any:
    """Declare an optional distribution, with the default that it replaces."""
    return entry(f"{title}: own distribution", None, unit=unit, hint=f"Default: {default}.", us=us)


def check_override(spec: Spec, field: str, low: float, high: float, unit: str = "") -> None:
    """Refuse a distribution of a positive quantity whose size betrays a wrong unit."""
    distribution: Uncertain | None = getattr(spec, field)
    if distribution is None:
        return
    if not low <= distribution.mean <= high:
        span = f"{low:g} to {high:g} {unit}".strip()
        refuse(
            (field, "mean"), f"{distribution.mean:g} is outside the range {span}. Check the unit."
        )
    if distribution.std > distribution.mean:
        refuse((field, "std"), "The standard deviation is larger than the mean. Check the unit.")


_BY_YEAR = "Empty means assumed from the year built, with wide scatter."


class AssumedStrength(Spec):
    """The values beside it that nobody gave. Sent back unchanged, they stay assumed."""

    concrete: Number | None = entry("Characteristic cube strength", None, unit="MPa")
    steel: Number | None = entry("Characteristic yield strength", None, unit="MPa")
    bond: Bond | None = entry("Bars are", None)


class Strength(Spec):
    concrete: Number | None = entry(
        "Characteristic cube strength",
        None,
        unit="MPa",
        within=(8, 150),
        hint="The second number of a class such as C30/37, or 1.25 times the cylinder strength. "
        + _BY_YEAR,
        us={
            "variant": "cylinder",
            "title": "Concrete strength f'c",
            "hint": f"The specified cylinder strength. {_BY_YEAR}",
        },
    )
    steel: Number | None = entry(
        "Characteristic yield strength",
        None,
        unit="MPa",
        within=(150, 900),
        hint=_BY_YEAR,
        us={"title": "Yield strength fy", "hint": f"60 for Grade 60. {_BY_YEAR}"},
    )
    transverse_steel: Number | None = entry(
        "Yield strength of links and transverse bars",
        None,
        unit="MPa",
        within=(150, 900),
        hint="Empty means the same grade as the main bars.",
    )
    bond: Bond | None = entry(
        "Bars are", None, hint="For crack widths. If not known, assumed from the year built."
    )
    creep: Number = entry(
        "Creep coefficient", 2.0, within=(0, 6), hint="For deflection and slender columns."
    )
    concrete_distribution: Uncertain | None = override(
        "Cube strength",
        "lognormal, mean 10 MPa above the characteristic value, deviation 6",
        "MPa",
        us={
            "variant": "cylinder",
            "title": "Cylinder strength: own distribution",
            "hint": "Default: lognormal, mean 1.16 ksi above f'c, deviation 0.7 ksi.",
        },
    )
    steel_distribution: Uncertain | None = override(
        "Yield strength",
        "lognormal, mean 60 MPa above the characteristic value, deviation 30",
        "MPa",
    )
    transverse_steel_distribution: Uncertain | None = override(
        "Yield strength of links and transverse bars", "as for the main bars", "MPa"
    )
    tensile_distribution: Uncertain | None = override(
        "Tensile strength over that expected from the compressive strength", "lognormal, 1 ± 0.2"
    )
    steel_modulus_distribution: Uncertain | None = override(
        "Modulus of the bars", "normal, 200 ± 6 GPa", "GPa"
    )
    bending_model: Uncertain | None = override(
        "Model factor for bending", "lognormal, fitted to tests; the papers have 1 ± 0.05"
    )
    shear_model: Uncertain | None = override(
        "Model factor for shear", "lognormal, fitted to tests; the papers have 1.2 ± 0.18"
    )
    punching_model: Uncertain | None = override(
        "Model factor for punching", "lognormal, fitted to tests"
    )
    column_model: Uncertain | None = override("Model factor for columns", "lognormal, 1 ± 0.1")
    crack_model: Uncertain | None = override("Model factor for crack width", "lognormal, 1 ± 0.2")
    deflection_model: Uncertain | None = override(
        "Model factor for deflection", "lognormal, 1 ± 0.2"
    )
    # Only in what programs read and send back (`BridgeSpec.public_strength`); never stored.
    assumed: Annotated[AssumedStrength | None, Field(exclude=True)] = entry("Assumed", None)

    @model_validator(mode="wrap")
    @classmethod
    def _assumed_is_not_given(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        strength = handler(data)
        if strength.assumed is None:
            return strength
        echoed = {
            name: None for name, value in strength.assumed if value == getattr(strength, name)
        }
        return strength.model_copy(update=echoed | {"assumed": None})

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        check_override(self, "concrete_distribution", 8, 170, "MPa")
        check_override(self, "steel_distribution", 150, 1000, "MPa")
        check_override(self, "transverse_steel_distribution", 150, 1000, "MPa")
        check_override(self, "steel_modulus_distribution", 150, 250, "GPa")
        check_override(self, "tensile_distribution", 0.3, 2)
        for kind in ("bending", "shear", "punching", "column", "crack", "deflection"):
            check_override(self, f"{kind}_model", 0.3, 3)
        return self


class Combinations(Spec):
    """A factor on each arrangement of Load Model 1. The worst governs, and 0 leaves one out."""

    lane_one: Number = entry("Lane 1 alone", 1.0, within=(0, 3))
    marked_lanes: Number = entry("All marked lanes", 1.0, within=(0, 3))
    packed_lanes: Number = entry("Packed lanes over the whole road", 1.0, within=(0, 3))
    footway: Number = entry("Accidental axle on a footway", 1.0, within=(0, 3))

    @model_validator(mode="after")
    def _some_traffic(self) -> Self:
        if max(self.lane_one, self.marked_lanes, self.packed_lanes) < 0.01:
            refuse("packed_lanes", "Keep at least one arrangement of traffic on the road.")
        return self


class Load(Spec):
    surfacing: Number = entry("Surfacing and finishes", 2.0, unit="kN/m²", within=(0, 100))
    unit_weight: Number = entry("Weight of the concrete", 25.0, unit="kN/m³", within=(12, 40))
    model: Literal["load_model_1", "plain", "us_trucks"] = entry(
        "Traffic load",
        "load_model_1",
        labels={
            "load_model_1": "Eurocode Load Model 1",
            "plain": "A uniform and a point load",
            "us_trucks": "United States trucks",
        },
    )
    intensity: Literal["eurocode", "uk_study"] = entry(
        "Intensity of Load Model 1",
        "eurocode",
        labels={
            "eurocode": "Heavy: the full model once in 1,000 years",
            "uk_study": "Lighter: the UK slab of Thoft-Christensen (1998)",
        },
    )
    combinations: Combinations = entry("Arrangements of Load Model 1", Combinations())
    lorries_a_day: Number | None = entry(
        "Lorries a day, one way",
        None,
        within=(0, 100_000),
        hint="For US trucks. Empty means from the bridge's traffic, or else 5,000.",
    )
    posting_obeyed: Number = entry(
        "Overweight lorries that obey a posting",
        75.0,
        unit="%",
        within=(0, 99),
        hint="For US trucks: it limits what a load restriction can do.",
    )
    uniform: Number = entry(
        "Uniform load",
        0.0,
        unit="kN/m²",
        within=(0, 500),
        hint="In place of Load Model 1. The characteristic value, reached once in 50 years.",
    )
    point: Number = entry(
        "Point load",
        0.0,
        unit="kN",
        within=(0, 10_000),
        hint="In place of Load Model 1, at the worst place. The characteristic value.",
    )
    traffic_variation: Number = entry(
        "Variation of the yearly largest load",
        0.15,
        within=(0.01, _MOST_TRAFFIC_VARIATION),
        hint="Deviation over mean, for uniform and point loads and for imported yearly maxima.",
    )
    surfacing_distribution: Uncertain | None = override(
        "Surfacing", "lognormal, deviation 25% of the mean", "kN/m²"
    )
    unit_weight_distribution: Uncertain | None = override(
        "Weight of the concrete", "normal, deviation 4% of the mean", "kN/m³"
    )
    permanent_factor: Uncertain | None = override(
        "Factor on other permanent loads and imported effects", "normal, 1 ± 0.07"
    )
    effect_model: Uncertain | None = override(
        "Model factor for load effects", "lognormal, 1 ± 0.1; the papers have none"
    )
    static_factor: Uncertain | None = override(
        "Yearly largest static factor", "Gumbel, 0.483 ± 0.036 (heavy) or 0.352 ± 0.026 (lighter)"
    )
    dynamic_factor: Uncertain | None = override("Dynamic factor", "normal, 1.27 ± 0.2")
    uniform_distribution: Uncertain | None = override(
        "Yearly largest uniform load", "Gumbel, from the characteristic value", "kN/m²"
    )
    point_distribution: Uncertain | None = override(
        "Yearly largest point load", "Gumbel, from the characteristic value", "kN"
    )

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        check_override(self, "surfacing_distribution", 0, 100, "kN/m²")
        check_override(self, "unit_weight_distribution", 12, 40, "kN/m³")
        check_override(self, "permanent_factor", 0.5, 2)
        check_override(self, "effect_model", 0.5, 2)
        check_override(self, "static_factor", 0.02, 3)
        check_override(self, "dynamic_factor", 0.8, 3)
        check_override(self, "uniform_distribution", 0.01, 500, "kN/m²")
        check_override(self, "point_distribution", 0.1, 10_000, "kN")
        for field in ("static_factor", "uniform_distribution", "point_distribution"):
            self._check_yearly_maximum(field)
        plain = ("uniform", "point", "uniform_distribution", "point_distribution")
        given = [field for field in plain if getattr(self, field)]
        if self.model == "plain" and not given:
            refuse("uniform", "Enter a uniform load, a point load or both.")
        if self.model != "plain" and given:
            name = "Load Model 1" if self.model == "load_model_1" else "US trucks"
            refuse(given[0], f"{name} would ignore this. Clear it, or change the traffic load.")
        return self

    def _check_yearly_maximum(self, field: str) -> None:
        distribution: Uncertain | None = getattr(self, field)
        if distribution is None:
            return
        if distribution.distribution != "gumbel":
            refuse((field, "distribution"), "The yearly largest traffic must be a Gumbel variable.")
        if (
            not 0.001 * distribution.mean
            <= distribution.std
            <= _MOST_TRAFFIC_VARIATION * distribution.mean
        ):
            refuse((field, "std"), "The standard deviation must be 0.1% to 40% of the mean.")
