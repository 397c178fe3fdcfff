"""What the user says about a table, where the table itself is silent."""

from typing import TYPE_CHECKING, Literal

from bms.core.spec import Line, Number, Spec, entry
from inspections.specs.measurements import CHLORIDE_UNITS, ChlorideUnit, Electrode
from reliability.concrete.evidence.kinds import SECTION_TESTS

OLDEST = 200  # years

if TYPE_CHECKING:
    ResultKind = str
else:  # A girder's columns are known by their own headings.
    ResultKind = Literal[*(kind for kind, test in SECTION_TESTS.items() if test.column)]


class TableOptions(Spec):
    sheet: Line = entry("Sheet", "", hint="Of a workbook that has several.")
    decimal: Literal["point", "comma"] | None = entry(
        "Decimal mark", None, hint="Only where 1,234 could be read in two ways."
    )


class _UnitOptions(TableOptions):
    length_unit: Literal["mm", "cm", "m", "in"] | None = entry(
        "Unit of depths and sizes",
        None,
        labels={"mm": "mm", "cm": "cm", "m": "m", "in": "inches"},
        us={"default": "in"},
    )
    chloride_unit: ChlorideUnit | None = entry("Unit of chlorides", None, labels=CHLORIDE_UNITS)


class FitOptions(_UnitOptions):
    age: Number | None = entry("Age when sampled", None, unit="years", within=(0.01, OLDEST))
    background: Number | None = entry(
        "Background content",
        None,
        within=(0, 25_000),
        hint="In the unit of the chlorides. Empty means that it is fitted.",
    )


class MapOptions(TableOptions):
    electrode: Electrode | None = entry("Half-cell electrode", None)
    grid_step: Number | None = entry(
        "One step of a grid's labels",
        None,
        unit="m",
        within=(0.001, 100),
        hint="0.0254 if they are inches. Letters count A = 1, B = 2.",
        us={"default": 0.3048, "hint": "1 in if they are inches. Letters count A = 1, B = 2."},
    )
    sign_omitted: bool = entry("Potentials are written without their minus sign", False)


class _Place(Spec):
    section: Line = entry("Cross-section", "")
    layer: Line = entry("Layer", "", hint="Empty means the section's first layer.")
    kind: ResultKind | None = entry(
        "Test", None, hint="For a column that is only called 'value' or 'result'."
    )


class ResultOptions(MapOptions, _UnitOptions, _Place):
    specimen: Literal["cube", "cylinder"] | None = entry(
        "Strengths are reported as", None, us={"default": "cylinder"}
    )
    bridge_name: Line = entry(
        "This bridge's name in the table", "", hint="Where the table covers several bridges."
    )
    replace: bool = entry(
        "Replace earlier results",
        False,
        hint="Removes this inspection's results of the same tests at the same sections and layers.",
    )
