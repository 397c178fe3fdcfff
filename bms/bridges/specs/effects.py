"""What a repair does to the variables of the model (Thoft-Christensen 1997a, section 3)."""

from typing import Literal, Self

from pydantic import model_validator

from bms.bridges.specs.deterioration import PLAUSIBLE_MEANS
from bms.bridges.specs.structure import check_override
from bms.core.spec import Customary, Number, Spec, Uncertain, entry, refuse

Side = Literal["top", "bottom", "side"]

# Properties of the concrete itself, which go with it when the cover is renewed.
OF_THE_CONCRETE = (
    "diffusion",
    "ageing",
    "initial_chloride",
    "critical_chloride",
    "carbonation_rate",
)
_BY_VARIABLE: Customary = {
    "by": "variable",
    "units": {name: unit for name, (*_, unit) in PLAUSIBLE_MEANS.items()},
    "hint": "Cover in inches, diffusion in in²/year, carbonation in in/√year, chlorides in % of "
    "cement and corrosion in µA/cm².",
}


class VariableChange(Spec):
    """A variable's fate in a repair"""

    variable: Literal[
        "cover",
        "diffusion",
        "ageing",
        "surface_chloride",
        "initial_chloride",
        "critical_chloride",
        "carbonation_rate",
        "corrosion_rate",
    ] = entry("Variable", hint="A changed cover protects the bars but does not move them.")
    how: Literal["unchanged", "known", "afresh", "new"] = entry(
        "After the repair it is",
        labels={
            "unchanged": "Unchanged",
            "known": "A known value",
            "afresh": "Drawn afresh from the same distribution",
            "new": "A new distribution",
        },
    )
    value: Number | None = entry(
        "Known value",
        None,
        hint="In the unit that the bridge's deterioration data uses.",
        us=_BY_VARIABLE,
    )
    new: Uncertain | None = entry("New distribution", None, us=_BY_VARIABLE)
    correlation: Number = entry("Correlation with the old value", 0.0, within=(-1, 1))

    @model_validator(mode="after")
    def _complete(self) -> Self:
        low, high, unit = PLAUSIBLE_MEANS[self.variable]
        if (self.how == "known") != (self.value is not None):
            refuse("value", "A known value is needed for a known variable, and only for that.")
        if (self.how == "new") != (self.new is not None):
            refuse("new", "A distribution is needed for a new variable, and only for that.")
        if self.correlation and self.how != "new":
            refuse("correlation", "Only a new distribution can be correlated with the old value.")
        if self.value is not None and not low <= self.value <= high:
            span = f"{low:g} to {high:g} {unit}".strip()
            refuse("value", f"{self.value:g} is outside the range {span}. Check the unit.")
        check_override(self, "new", low, high, unit)
        return self


class RepairEffect(Spec):
    """The default changes nothing. Lost steel stays lost unless `restores_steel` is set."""

    renews_cover: bool = entry(
        "Renews the cover",
        False,
        hint="Chlorides and carbonation start again from the surface, and the concrete's own "
        "properties are drawn afresh unless they are listed below.",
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
        "Factor on bending resistance",
        1.0,
        within=(1, 3),
        hint="It adds no shear strength, unless the structure is replaced. "
        "Repeating the repair does not compound it.",
    )
    traffic_factor: Number = entry(
        "Traffic load factor", 1.0, within=(0.05, 1), hint="For the whole bridge, from then on."
    )
    replaces: bool = entry(
        "Replaces the structure", False, hint="Every variable is drawn afresh, strength included."
    )
    faces: tuple[Side, ...] = entry(
        "Faces treated", (), hint="None means all. An overlay reaches only the top.", most=3
    )
    changes: tuple[VariableChange, ...] = entry(
        "Changed variables", (), hint="The others stay as they are.", most=10
    )

    @property
    def treats_concrete(self) -> bool:
        """Whether it has an area, as a load restriction has not."""
        return self != RepairEffect(traffic_factor=self.traffic_factor, faces=self.faces)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if min(self.ingress_factor, self.corrosion_factor) < 1 and not self.protection_life:
            refuse("protection_life", "Say how long the protection lasts.")
        if self.replaces and self.faces:
            refuse("faces", "A replacement renews every face. Choose none.")
        for index, change in enumerate(self.changes):
            if any(other.variable == change.variable for other in self.changes[:index]):
                refuse(("changes", index, "variable"), "This variable is listed twice.")
        return self
