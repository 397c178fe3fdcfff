"""What a repair does to the variables of the model (Thoft-Christensen 1997, section 3)."""

from typing import Literal

from bms.core.spec import Number, Spec, Uncertain, entry


class VariableChange(Spec):
    """A variable's fate in a repair. Variables that are not listed stay unchanged."""

    variable: Literal[
        "cover",
        "diffusion",
        "surface_chloride",
        "initial_chloride",
        "critical_chloride",
        "carbonation_rate",
        "corrosion_rate",
    ] = entry("Variable")
    how: Literal["unchanged", "known", "afresh", "new"] = entry("After the repair it is")
    value: Number | None = entry("Known value", None)
    new: Uncertain | None = entry("New distribution", None)
    correlation: Number = entry("Correlation with the old value", 0.0, within=(-1, 1))


class RepairEffect(Spec):
    """The default changes nothing. Lost steel stays lost unless `restores_steel` is set."""

    renews_cover: bool = entry(
        "Renews the cover", False, hint="Chlorides and carbonation start again from the surface."
    )
    residual_corrosion: Number = entry(
        "Corrosion that goes on under new cover",
        0.0,
        within=(0, 1),
        hint="Share of the old rate, on bars that were corroding and were not cleaned.",
    )
    restores_steel: bool = entry("Replaces corroded bars", False)
    added_cover: Number = entry(
        "Added cover", 0.0, unit="mm", within=(0, 300), hint="The bars stay where they are."
    )
    ingress_factor: Number = entry(
        "Speed of ingress while protected", 1.0, within=(0, 1), hint="1 is no protection."
    )
    corrosion_factor: Number = entry(
        "Corrosion rate while protected", 1.0, within=(0, 1), hint="1 is no protection."
    )
    protection_life: Number = entry("Life of the protection", 0.0, unit="years", within=(0, 100))
    strength_factor: Number = entry(
        "Resistance factor", 1.0, within=(1, 3), hint="Repeating the repair does not compound it."
    )
    traffic_factor: Number = entry(
        "Traffic load factor", 1.0, within=(0.05, 1), hint="For the whole bridge, from then on."
    )
    replaces: bool = entry(
        "Replaces the structure", False, hint="Every variable is drawn afresh, strength included."
    )
    changes: tuple[VariableChange, ...] = entry("Changed variables", (), most=10)
