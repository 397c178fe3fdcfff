"""Single cells as values. A cell that cannot be right raises `TableError`, which is a warning."""

import datetime
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from bms.core.tables import DecimalMark, TableError, header_key, parse_number
from bms.core.tables.errors import quoted
from bms.core.tables.values import is_blank
from bms.core.tables.writing import unguarded
from bms.exchange.inventory.formats.fields import Field
from bms.exchange.inventory.formats.options import Scale
from bms.exchange.inventory.formats.survey import Survey

Converter = Callable[[str], Any]

_TEXT_LENGTH = 200
_SELDOM_REPEATED = {
    "reference",
    "name",
    "road",
    "crosses",
    "location",
    "latitude",
    "longitude",
    "deck_area",
}
_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")
_FLAGS = {
    **dict.fromkeys(["yes", "y", "true", "1", "x", "ja", "oui"], True),
    **dict.fromkeys(["no", "n", "false", "0", "nein", "non"], False),
}
_MATERIALS = (  # The first match counts: "Stahlbeton" is concrete, "steel and concrete" is not.
    ("prestress|pretension|posttension|spannbeton|precontraint|^psc$", "prestressed_concrete"),
    ("stahlbeton|steelreinforced|^rc$", "reinforced_concrete"),
    ("alumin|iron|^other", "other"),
    ("steel|stahl|acier|acero", "steel"),
    ("timber|wood|holz|bois", "timber"),
    ("masonry|stone|brick|mauerwerk|maconnerie", "masonry"),
    ("concrete|beton|hormigon", "reinforced_concrete"),
)
# Each word stands for the rating in its class that is nearest to fair.
CONDITION_WORDS = {"good": 7, "g": 7, "fair": 5, "f": 5, "poor": 4, "p": 4}
_MORE_WORDS = {"excellent": 9, "verygood": 8, "satisfactory": 6, "serious": 3, "verypoor": 3} | {
    "critical": 2,
    "failed": 0,
}
# Ontario's index is good from 70 and poor below 60; Germany's mark is adequate up to 2.9.
_PERCENT_FROM = ((95, 9), (85, 8), (70, 7), (65, 6), (60, 5), (50, 4), (40, 3), (25, 2), (10, 1))
_MARK_BELOW = ((1.5, 8), (2.0, 7), (2.5, 6), (3.0, 5), (3.5, 4))
_FIVE_GRADES = (8, 7, 5, 4, 2)
_SCALE_RANGES = {"nbi": (0, 9), "percent": (0, 100), "one_best_of_four": (1, 4)}
_SEXAGESIMAL = re.compile(
    r"([-NSEW]?) ?(\d+(?:\.\d+)?)[°º: ]*(?:(\d+(?:\.\d+)?)['′’: ]*(?:(\d+(?:\.\d+)?)[\"″”' ]*)?)?"
    r"([NSEW]?)"
)


class Column(NamedTuple):
    position: int
    header: str
    target: str
    convert: Converter


def column(survey: Survey, position: int, target: str, convert: Converter) -> Column:
    if target not in _SELDOM_REPEATED:
        # A stored number and a text with the same digits can mean different things.
        convert = lru_cache(maxsize=16_384, typed=not survey.only_text)(convert)
    return Column(position, survey.header[position], target, convert)


def read_cells(columns: Sequence[Column], cells: list[str], warnings: list[str]) -> dict[str, Any]:
    """The values of a row, without blanks and without those that cannot be right."""
    values = {}
    for position, header, target, convert in columns:
        try:
            value = convert(cells[position])
        except TableError as error:
            warnings.append(f"{header}: {error.cause} The value was left out.")
        else:
            if value is not None:
                values[target] = value
    return values


def trimmed(cell: str) -> str:
    cell = unguarded(cell)
    return (cell if cell.isprintable() else _CONTROL.sub(" ", cell.replace("\xa0", " "))).strip()


def text(cell: str) -> str | None:
    return " ".join(trimmed(cell).split())[:_TEXT_LENGTH] or None


def number(field: Field, decimal: DecimalMark | None, factor: float = 1.0) -> Converter:
    low, high = field.within

    def convert(cell: str) -> float | None:
        value = parse_number(cell.strip().removesuffix("%") if "%" in cell else cell, decimal)
        if value is None or (value == 0 and low > 0):  # Registers write 0 for "not known".
            return None
        if not low <= value * factor <= high:
            span = f"{low:.10g} to {high:.10g} {field.unit}".strip()
            raise TableError(f"{quoted(cell)} is outside the range {span}.")
        if field.kind != "whole":
            return round(value * factor, 3)
        if value % 1 and high < 1e6:  # Only traffic may be a mean.
            raise TableError(f"{quoted(cell)} is not a whole number.")
        return round(value)

    return convert


def degrees(field: Field, decimal: DecimalMark | None) -> Converter:
    def convert(cell: str) -> float | None:
        try:
            # No angle has thousands, so 43.167 and 43,167 are the same.
            value = parse_number(cell, "," if "," in cell else "." if "." in cell else decimal)
        except TableError:
            parts = _SEXAGESIMAL.fullmatch(cell.strip().upper().replace(",", "."))
            if not parts or max(float(parts[3] or 0), float(parts[4] or 0)) > 60:
                raise TableError(f"{quoted(cell)} is not an angle.") from None
            value = float(parts[2]) + float(parts[3] or 0) / 60 + float(parts[4] or 0) / 3600
            value *= -1 if {parts[1], parts[5]} & {"-", "S", "W"} else 1
        if value is not None and abs(value) > field.within[1]:
            raise TableError(f"{quoted(cell)} is not a {field.title.lower()} in degrees (WGS 84).")
        return None if value is None else round(value, 6)

    return convert


def flag(cell: str) -> bool | None:
    if is_blank(cell):
        return None
    if header_key(cell) not in _FLAGS:
        raise TableError(f"{quoted(cell)} is neither yes nor no.")
    return _FLAGS[header_key(cell)]


def material(cell: str) -> str | None:
    key = header_key(cell)
    if is_blank(cell) or key == "unknown":
        return None
    for pattern, name in _MATERIALS:
        if re.search(pattern, key):
            return name
    raise TableError(f"{quoted(cell)} is not a material that we know.")


def condition(scale: Scale, decimal: DecimalMark | None) -> Converter:
    """Any scale as a rating from 0 to 9."""
    low, high = _SCALE_RANGES.get(scale, (1, 5))

    def convert(cell: str) -> int | None:
        key = header_key(cell)
        if is_blank(cell) or key == "n" or key.startswith(("notapplicable", "nnotapplicable")):
            return None
        if key in CONDITION_WORDS or key in _MORE_WORDS:
            return (CONDITION_WORDS | _MORE_WORDS)[key]
        labelled = re.match(r"\s*(\d+) *[-:] *[A-Za-z]", cell)
        value = parse_number(labelled[1] if labelled else cell, decimal)
        if value is None or not low <= value <= high:
            raise TableError(f"{quoted(cell)} is not on the scale from {low} to {high}.")
        if scale == "percent":
            return next((rating for least, rating in _PERCENT_FROM if value >= least), 0)
        if scale == "one_best_of_four":
            return next((rating for below, rating in _MARK_BELOW if value < below), 2)
        if scale == "nbi":
            return int(value)
        return _FIVE_GRADES[round(value) - 1 if scale == "one_best_of_five" else 5 - round(value)]

    return convert


def check_position(values: dict[str, Any], warnings: list[str]) -> None:
    position = values.get("latitude"), values.get("longitude")
    if position == (0, 0):
        drop_position(values, warnings, "The position is 0° north, 0° east.")
    elif position.count(None) == 1:
        drop_position(values, warnings, "A position needs both latitude and longitude.")


def drop_position(values: dict[str, Any], warnings: list[str], reason: str) -> None:
    values.pop("latitude", None)
    values.pop("longitude", None)
    warnings.append(f"{reason} It was left out.")


def possible_date(
    date: datetime.date | None, built: int | None, latest: datetime.date, warnings: list[str]
) -> datetime.date | None:
    """An inspection's date, unless it is too late for the file or too early for the bridge."""
    if date is None or (date <= latest and date.year >= max(built or 0, 1800)):
        return date
    fault = "later than the inventory" if date > latest else "before the bridge was built"
    warnings.append(f"The inspection of {date:%Y-%m} is {fault}. Its date was left out.")
    return None


def check_years(values: dict[str, Any], this_year: int, warnings: list[str]) -> None:
    for name in ("built", "reconstructed"):
        if values.get(name, 0) > this_year + 5:
            warnings.append(f"The year {name}, {values.pop(name)}, is far ahead. It was left out.")
