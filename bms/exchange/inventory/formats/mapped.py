"""Any other table, through a mapping of its columns to our fields."""

import datetime
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from bms.core.tables import TableError, header_key, parse_date, parse_number
from bms.core.tables.errors import quoted
from bms.exchange.inventory.formats import cells as read
from bms.exchange.inventory.formats.cells import Converter
from bms.exchange.inventory.formats.entries import Entry, QuestionError, Rated, Rejected
from bms.exchange.inventory.formats.fields import FIELDS, HISTORY, unit_factor, year_heading
from bms.exchange.inventory.formats.options import ImportOptions, Scale
from bms.exchange.inventory.formats.survey import Survey
from inspections.specs.inspection import COMPONENTS

_SIMPLE: dict[str, Converter] = {"text": read.text, "flag": read.flag, "material": read.material}
_CONVERTED = "The file's condition was {}, converted to the scale from 0 to 9."


def check_mapping(mapping: Mapping[str, str], header: Sequence[str]) -> None:
    for name, target in mapping.items():
        if name not in header:
            raise QuestionError(f"The file has no column {quoted(name)}.", "columns")
        if header.count(name) > 1:
            raise QuestionError(f"Two columns are called {quoted(name)}. Rename one.", "columns")
        if target not in FIELDS:
            known = ", ".join(FIELDS)
            raise QuestionError(f"There is no field {quoted(target)}. Use: {known}.", "columns")
        if target == HISTORY and not year_heading(name):
            raise QuestionError(f"The column {quoted(name)} has no year in its name.", "columns")
    for target, count in Counter(mapping.values()).items():
        if count > 1 and target != HISTORY:
            raise QuestionError(f"Two columns are mapped to '{FIELDS[target].title}'.", "columns")
    if "reference" not in mapping.values():
        present = ", ".join(quoted(name) for name in header[:12] if name)
        raise QuestionError(
            f"Say which column holds the bridge's number. The file has {present}.", "columns"
        )


def surveyed(mapping: Mapping[str, str]) -> list[str]:
    return [name for name, target in mapping.items() if FIELDS[target].kind not in _SIMPLE]


class MappedRows:
    def __init__(
        self, mapping: Mapping[str, str], survey: Survey, options: ImportOptions, year: int | None
    ) -> None:
        self.notes: list[str] = []
        self._options, self._survey, self._year = options, survey, options.year or year
        self._today = datetime.date.today()
        positions = {name: survey.header.index(name) for name in mapping}
        rated = [
            positions[n] for n, target in mapping.items() if FIELDS[target].kind == "condition"
        ]
        self._scale = options.scale or self._find_scale(rated, mapping)
        self.columns = [
            read.column(
                survey,
                positions[name],
                f"{HISTORY}{year_heading(name)}" if target == HISTORY else target,
                self._converter(positions[name], target),
            )
            for name, target in mapping.items()
        ]
        self._position_of = {column.target: column.position for column in self.columns}
        self._past_years = sorted(
            {year_heading(name) or 0 for name, target in mapping.items() if target == HISTORY}
        )
        if self._scale != "nbi":
            self.notes.append("The file's condition scale was converted to ratings from 0 to 9.")
        if self._past_years:
            self.notes.append("Conditions of past years were dated 1 July of their year.")

    def _decimal(self, position: int) -> Any:
        return self._options.decimal or self._survey.decimal(position)

    def _find_scale(self, positions: list[int], mapping: Mapping[str, str]) -> Scale:
        numbers: list[float] = []
        for position in positions:
            decimal = self._decimal(position)
            for cell, count in self._survey.values[position].items():
                try:
                    value = parse_number(cell, decimal)
                except TableError:
                    continue
                numbers += [] if value is None else [value] * min(count, 100)
        if not numbers or any(header_key(name).endswith("0to9") for name in mapping):
            return "nbi"
        # A stray 99 among ratings, or one index below 10, must not change the scale.
        if sum(value > 10 for value in numbers) > len(numbers) / 2:
            return "percent"
        small = [value for value in numbers if value < 10]
        if max(small, default=0) > 5 and 10 not in numbers and not any(v % 1 for v in small):
            self.notes.append("Condition was read as ratings from 0 (failed) to 9 (excellent).")
            return "nbi"
        raise QuestionError(
            f"The condition runs from {min(numbers):g} to {max(numbers):g}, which fits more "
            "than one scale. Say which scale the file uses.",
            "scale",
        )

    def _converter(self, position: int, target: str) -> Converter:
        field = FIELDS[target]
        if target == "reference":
            return lambda cell: read.trimmed(cell) or None
        if field.kind in _SIMPLE:
            return _SIMPLE[field.kind]
        if field.kind == "date":
            order = self._options.date_order or self._survey.date_order(position)
            return lambda cell: parse_date(cell, order)
        if field.kind == "degrees":
            return read.degrees(field, self._options.decimal)
        if field.kind == "condition":
            return read.condition(self._scale, self._decimal(position))
        factor = unit_factor(field, self._survey.header[position], self._options.units == "us")
        return read.number(field, self._decimal(position), factor)

    def entry(self, line: int, cells: list[str]) -> Entry | Rejected:
        warnings: list[str] = []
        values = read.read_cells(self.columns, cells, warnings)
        reference, source = values.pop("reference", ""), values.pop("source", self._options.source)
        if reference.casefold().rstrip(":") in ("total", "totals", "grand total", "sum"):
            return Rejected(line, cells, reference, "A row of totals, not a bridge.")
        year = values.pop("year", None) or self._year
        read.check_position(values, warnings)
        read.check_years(values, self._today.year, warnings)
        built = values.get("built")
        date = read.possible_date(values.pop("inspection_date", None), built, self._today, warnings)
        ratings = [values.pop(component, None) for component in COMPONENTS]
        given = [
            rating for rating in (*ratings, values.pop("condition", None)) if rating is not None
        ]
        note = self._note(cells, "condition")
        latest = None
        if date or given:
            deck, superstructure, substructure, culvert = ratings
            lowest = min(given, default=None)
            latest = Rated(date, lowest, deck, superstructure, substructure, culvert, note)
        history = self._history(values, cells, date, built)
        return Entry(
            line, cells, source, reference, values, year, "", latest, history, {}, warnings
        )

    def _note(self, cells: list[str], target: str) -> str:
        cell = read.text(cells[self._position_of[target]]) if target in self._position_of else None
        converted = cell and (self._scale != "nbi" or not cell[0].isdigit())
        return _CONVERTED.format(cell) if converted else ""

    def _history(
        self,
        values: dict[str, Any],
        cells: list[str],
        last: datetime.date | None,
        built: int | None,
    ) -> list[Rated]:
        history = []
        for year in self._past_years:
            target = f"{HISTORY}{year}"
            rating = values.pop(target, None)
            # Earlier years are those of a bridge that this one replaced; the last is `latest`.
            if rating is not None and (built or 0) <= year < (last or self._today).year:
                note = f"Only the year is known. {self._note(cells, target)}".strip()
                history.append(Rated(datetime.date(year, 7, 1), rating, note=note))
        return history
