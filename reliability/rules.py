"""Which defects call for a structural investigation whatever the index. Imports no Django.

The shipped rules are model-labelled, for the owner's engineers to review.
"""

from typing import Literal, Self

from pydantic import model_validator

from bms.core.spec import Count, Name, Spec, entry, refuse

Clearing = Literal["replacement", "new_bars", "new_cover"]


class DefectRule(Spec):
    reason: Name = entry("Why it matters", hint="Shown with the decision.")
    defects: tuple[Name, ...] = entry(
        "Open defects",
        (),
        hint="Codes, such as A_D05. All must be present. None means any defect.",
        most=10,
    )
    together: bool = entry("Only if they are at the same cross-section", True)
    stability: Literal["A", "B", "C"] = entry(
        "On",
        "C",
        labels={"A": "A main element", "B": "A main or secondary element", "C": "Any element"},
    )
    points: Count = entry("Rated at least", 0, unit="points", within=(0, 100))
    cleared_by: Clearing = entry(
        "Work that clears it",
        "replacement",
        labels={"replacement": "Replacement", "new_bars": "New bars", "new_cover": "New cover"},
        hint="Closing the defect always does. Being seen in an investigation never does.",
    )

    @model_validator(mode="after")
    def _has_a_condition(self) -> Self:
        if not self.defects and not self.points:
            refuse("defects", "Name a defect or a least rating, or every defect would count.")
        return self


_SHIPPED = (
    DefectRule(
        reason="Steel has been lost", defects=("A_D05",), stability="B", cleared_by="new_bars"
    ),
    DefectRule(reason="A bar is broken", defects=("A_D06",), stability="B", cleared_by="new_bars"),
    DefectRule(reason="A tendon is broken", defects=("A_D07",)),
    DefectRule(reason="Shear failure gives little warning", defects=("A_C12",), stability="B"),
    DefectRule(reason="Concrete is being crushed", defects=("A_C08",), stability="B"),
    DefectRule(reason="A column is out of plumb", defects=("A_A03",), stability="B"),
    DefectRule(reason="The index does not cover scour", defects=("A_B01",), stability="A"),
    DefectRule(reason="The index does not cover settlement", defects=("A_B02",), stability="A"),
    DefectRule(
        reason="Deflection with bending cracks points to overload",
        defects=("A_A01", "A_C11"),
        together=False,
    ),
    DefectRule(
        reason="Corroding bars have lost their cover and so their bond",
        defects=("A_D04", "A_C07"),
        stability="A",
        cleared_by="new_cover",
    ),
    DefectRule(
        reason="Rust with a crack along the bar points to advanced corrosion",
        defects=("A_C01", "A_C13"),
        stability="A",
        cleared_by="new_cover",
    ),
    DefectRule(reason="A main element has a defect of high priority", stability="A", points=80),
)


class DecisionRules(Spec):
    rules: tuple[DefectRule, ...] = entry("Rules", _SHIPPED, most=200)
