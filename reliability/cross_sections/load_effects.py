"""Reading load effects from a table: one row for each cross-section and load case."""

import math
import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from pydantic import ValidationError

from bms.bridges.specs.load_cases import ACTION_LABELS, Action, LoadCase, permanent_sum
from bms.core.spec import problems_of
from bms.core.tables import DecimalMark, Source, Table, TableError, header_key, read_table
from bms.core.tables.errors import quoted
from reliability.cross_sections.effect_columns import EFFECTS, effect_columns

_SECTION = (
    *("section", "cross-section", "section name", "section cut", "member"),
    *("member no", "frame", "beam", "bar", "element", "elem"),
)
_CASE = ("load case", "case", "load case name", "output case", "lc", "load")
_KIND = ("kind", "kind of load", "action", "type", "load type")
_STEP, _CASE_TYPE = ("step type",), ("case type",)
# Only names that leave no doubt. A tandem or a lane load is but a part of a traffic case.
_PERMANENT_NAME = re.compile(
    r"(?:super(?:imposed)?)?dead(?:load)?\d*|s?i?dl\d*|dc\d*|dw|selfweight|surfacing|permanent"
)
_TRAFFIC_NAME = re.compile(r"(?:live(?:load)?|ll|traffic|(lm1))\d*(?:max|min)?")
_PART_OF_TRAFFIC = re.compile(r"\b(?:udl|lane load)\b", re.I)
_SUM = re.compile(r"(?:sub|grand)?total.*|sum(?:me)?")
_ACTIONS: dict[str, Action] = {
    **dict.fromkeys(("permanent", "dead", "deadload", "selfweight", "g"), "permanent"),
    **dict.fromkeys(("lm1", "loadmodel1"), "load_model_1"),
    **dict.fromkeys(("yearly", "yearlytraffic", "yearlymaximum"), "yearly_traffic"),
    **{header_key(label): action for action, label in ACTION_LABELS.items()},
}
_ANY_TRAFFIC = ("traffic", "live", "liveload", "variable", "q")
_ADD_KINDS = "The table has no column 'kind': add one with permanent, LM1, yearly or traffic."


class _Labels(NamedTuple):
    section: int
    case: int
    kind: int | None
    step: int | None


@dataclass(frozen=True)
class Options:
    """What a table does not say about itself."""

    traffic: Literal["load_model_1", "yearly_traffic"] = "load_model_1"
    hogging_positive: bool = False
    tension_positive: bool = False
    decimal: DecimalMark | None = None
    sheet: str | None = None
    # Headings, where the table has an effect about several axes.
    moment_column: str = ""
    shear_column: str = ""
    axial_column: str = ""
    # For users of US units, whose bare numbers must not pass for kN on a metre's width.
    insist_on_units: bool = False


@dataclass(frozen=True)
class Row:
    line: int
    section: str
    case: LoadCase


@dataclass(frozen=True)
class LoadEffects:
    rows: tuple[Row, ...]
    per_width: bool | None  # Whether the units say so; None if there are no units.
    notes: tuple[str, ...]


def read_load_effects(source: Source, options: Options) -> LoadEffects:
    """Raises TableError, with the line and the cause."""
    table = read_table(source, expect=(*_SECTION, *_CASE, *_KIND), sheet=options.sheet)
    labels = _Labels(
        table.require(*_SECTION), table.require(*_CASE), table.find(*_KIND), table.find(*_STEP)
    )
    notes = list(table.notes)
    _check_combinations(table, labels, notes)
    chosen = {effect: getattr(options, f"{effect}_column") for effect in EFFECTS}
    columns = effect_columns(table, {n for n in labels if n is not None}, chosen, notes)
    for column in columns.values():
        if options.insist_on_units and column.per_width is None:
            cause = "Give the unit in the heading, such as (kip-ft), (kip) or (kip-ft/ft)."
            raise TableError(cause, column=table.header[column.position])
    signs = {"moment": options.hogging_positive, "axial": options.tension_positive}
    numbers = {
        effect: [
            number and number * column.size * (-1 if signs.get(effect) else 1)
            for number in table.numbers(column.position, options.decimal)
        ]
        for effect, column in columns.items()
    }
    rows: list[Row] = []
    for index, line in enumerate(table.lines):
        effects = {effect: values[index] for effect, values in numbers.items()}
        if _sums_up(table.rows[index], labels, effects, rows):
            notes.append(f"Line {line} sums up the others and was left out.")
        else:
            rows.append(_row(table, index, labels, effects, options, notes))
    if any(None in values for values in numbers.values()):
        notes.append("Empty cells were read as 0.")
    _question(rows, notes)
    stated = {column.per_width for column in columns.values()} - {None}
    if len(stated) > 1:
        raise TableError("Some effects are per unit of width and others are not.")
    return LoadEffects(tuple(rows), next(iter(stated), None), tuple(dict.fromkeys(notes)))


def _check_combinations(table: Table, labels: _Labels, notes: list[str]) -> None:
    column = table.find(*_CASE_TYPE)
    for line, row in zip(table.lines, table.rows, strict=True):
        if column is not None and header_key(row[column]) == "combination":
            if labels.kind is None:
                raise TableError(f"A combination may be factored. {_ADD_KINDS}", line=line)
            notes.append(f"{quoted(row[labels.case])} is a combination. It must be unfactored.")


def _sums_up(
    cells: tuple[str, ...], labels: _Labels, effects: dict[str, float | None], above: list[Row]
) -> bool:
    """A total would count its cases twice. One that stands alone is a case like any other."""
    section, name = cells[labels.section], cells[labels.case]
    if not any(_SUM.fullmatch(header_key(text)) for text in (section, name)):
        return False
    if not section or not name or (labels.kind is not None and not cells[labels.kind]):
        return True
    own = [row.case for row in above if row.section == section]
    return any(
        cases
        and all(
            math.isclose(value or 0, sum(getattr(c, effect) for c in cases), rel_tol=0.01)
            for effect, value in effects.items()
        )
        for cases in (own, [case for case in own if case.action == "permanent"])
    )


def _question(rows: list[Row], notes: list[str]) -> None:
    """What would make the effects too small, if it is a mistake."""
    for section in dict.fromkeys(row.section for row in rows):
        cases = [row.case for row in rows if row.section == section]
        traffic = [case.name for case in cases if case.action != "permanent"]
        if len(traffic) > 1 and any(map(_PART_OF_TRAFFIC.search, traffic)):
            notes.append("Traffic cases are alternatives. Add up those that act together.")
        if permanent_sum(cases, "axial") < 0:
            notes.append(
                f"{quoted(section)} is in tension under permanent load. Most programs count "
                "tension as positive: if yours does, say so."
            )


def _action(
    table: Table, index: int, labels: _Labels, options: Options, notes: list[str]
) -> Action:
    line, cells = table.lines[index], table.rows[index]
    key = header_key(cells[labels.case if labels.kind is None else labels.kind])
    if labels.kind is None:
        if not (traffic := _TRAFFIC_NAME.fullmatch(key)) and not _PERMANENT_NAME.fullmatch(key):
            cause = f"{quoted(cells[labels.case])} does not tell its kind of load. {_ADD_KINDS}"
            raise TableError(cause, line=line)
        notes.append("The kinds of load were taken from the names of the cases.")
        key = (traffic[1] or "traffic") if traffic else "permanent"
    elif key not in _ACTIONS and key not in _ANY_TRAFFIC:
        raise TableError(
            f"{quoted(cells[labels.kind])} is no kind of load. Use permanent, LM1, yearly or "
            "traffic. Factored combinations cannot be used.",
            line=line,
            column=table.header[labels.kind],
        )
    if key in _ANY_TRAFFIC:
        notes.append(f"Traffic cases were read as: {ACTION_LABELS[options.traffic]}.")
    return _ACTIONS.get(key, options.traffic)


def _row(
    table: Table,
    index: int,
    labels: _Labels,
    effects: dict[str, float | None],
    options: Options,
    notes: list[str],
) -> Row:
    line, cells = table.lines[index], table.rows[index]
    for column in labels[:3]:
        if column is not None and not cells[column]:
            raise TableError("The cell is empty.", line=line, column=table.header[column])
    name, action = cells[labels.case], _action(table, index, labels, options, notes)
    # A moving load has a row for each end of its envelope. Permanent rows would add up.
    if labels.step is not None and action != "permanent":
        name = f"{name} {cells[labels.step]}".strip()
    if all(value is None for value in effects.values()):
        raise TableError("The row has no load effect.", line=line)
    given = {effect: float(f"{value:.10g}") for effect, value in effects.items() if value}
    try:
        return Row(line, cells[labels.section], LoadCase(name=name, action=action, **given))
    except ValidationError as error:
        place, cause = problems_of(error)[0]
        raise TableError(cause, line=line, column=str(place[0])) from None
