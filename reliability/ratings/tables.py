"""A rating in words and tables, alike on the page, in the PDF and at the command line."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from bms.core.sentences import in_system
from bms.core.units import counterpart, factor, in_units
from reliability.concrete.rating.result import Block, Line, Message, RatingResult, Sheet, figure
from reliability.ratings.bridge import shown

CAVEAT = "This is no certified rating. An engineer must check it before any posting or permit."


class Table(NamedTuple):
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]
    numbers: Collection[int]  # The columns that hold them.


def in_words(message: Message) -> str:
    return f"{message.text} ({message.field})" if message.field else message.text


def _weight(tonnes: float | None, units: str) -> str:
    return "" if tonnes is None else "{:.1f} {}".format(*in_units(tonnes, "t", units))


def vehicles(result: RatingResult, units: str = "metric") -> Table:
    """Those of the bridge's own code come first."""
    first = sorted(result.vehicles, key=lambda e: (e.vehicle == "LM1") == (result.code == "lrfr"))
    rows: list[tuple[str, ...]] = [
        (
            each.vehicle,
            "Eurocode" if each.vehicle == "LM1" else each.level.capitalize(),
            shown(each.factor),
            f"{each.section}, {each.mode}",
            _weight(each.weight, units),
            "Barred" if each.posting_load == 0 else _weight(each.posting_load, units),
            shown(each.expected_factor),
            "Now" if each.expected_factor < 1 else str(each.below_1_in or "Later"),
            _weight(each.heaviest, units),
        )
        for each in first
    ]
    headings = ("Vehicle", "Level", "Factor", "Governed by", "Weight", "Post at")
    return Table((*headings, "Expected", "Below 1", "Heaviest"), rows, (2, 4, 5, 6, 7, 8))


def legend(result: RatingResult, units: str = "metric") -> Iterator[str]:
    yield "Factor: from nominal values and the losses that were measured. 1 or more passes."
    yield (
        "Expected: with the corrosion that the model expects as well. Below 1: when that falls "
        f"under 1 without repair; later means after {result.forecast_until}."
    )
    if any(each.heaviest is not None for each in result.vehicles):
        yield (
            f"Heaviest: the weight at which a vehicle of this shape, as each year's largest load, "
            f"brings the index down to its target of {result.target:g}. It allows for no "
            "overloading, so it is no posting load."
        )
    if any(each.heaviest == 0 for each in result.vehicles):
        yield "Where the heaviest is 0, the index is below its target under the lightest traffic."
    if listed := result.inventory:
        yield (
            f"The inventory's operating rating is {_weight(listed.listed, units)}. Ours, from "
            f"HL-93, is {_weight(listed.ours, units)}."
        )


def _names(result: RatingResult) -> set[str]:
    return {name for each in result.ratings for name in (each.section, each.vehicle)}


def worded_in(result: RatingResult, units: str) -> RatingResult:
    """With its sentences in those units. Its numbers stay metric."""
    names = _names(result)

    def convert(text: str) -> str:
        return in_system(text, units, names)

    warnings = [each.model_copy(update={"text": convert(each.text)}) for each in result.warnings]
    sentences = {"headline": convert(result.headline), "assumed": [*map(convert, result.assumed)]}
    return result.model_copy(update=sentences | {"warnings": warnings})


def blocks(result: RatingResult, sheet: Sheet, units: str = "metric") -> list[tuple[str, Table]]:
    """The calculation's steps, each under its title."""
    if units != "us":
        return [(block.title, _lines(block)) for block in sheet.blocks]
    own = [each for each in result.ratings if each.section == sheet.section]
    per_width = any(each.unit.endswith("/m") for each in own)
    return [
        (in_system(block.title, units, _names(result)), _customary_lines(block, per_width))
        for block in sheet.blocks
    ]


def _lines(block: Block) -> Table:
    rows: list[tuple[str, ...]] = [
        (each.name, each.formula, each.metric, each.customary, each.source) for each in block.lines
    ]
    return Table(("Quantity", "Formula", "Value", "US units", "Source"), rows, (2, 3))


def _customary_lines(block: Block, per_width: bool) -> Table:
    rows: list[tuple[str, ...]] = []
    for each in map(_on_a_foot, block.lines) if per_width else block.lines:
        name = in_system(each.name, "us").replace("each metre down", "each foot down")
        formula = in_system(each.formula.removesuffix(" = fck = 0.8 × the cube strength"), "us")
        rows.append((name, formula, each.customary or each.metric, each.source))
    return Table(("Quantity", "Formula", "Value", "Source"), rows, (2,))


def _on_a_foot(line: Line) -> Line:
    """A strip is calculated a metre wide. Its effects are shown per foot, so its steel must be."""
    foot = factor("ft", "m")
    if line.unit == "mm²":
        formula = re.sub(r"^[\d.]+(?= × )", lambda n: f"{float(n[0]) * foot:.4g}", line.formula)
        return line.model_copy(update={"unit": "mm²/m", "formula": formula})
    if line.formula in ("b", "bv", "bw") and line.unit == "mm":
        return line.model_copy(update={"value": line.value * foot})
    return line


def ratings(result: RatingResult, section: str, units: str = "metric") -> Table:
    rows: list[tuple[str, ...]] = []
    for each in result.ratings:
        if each.section == section:
            unit, size = counterpart(each.unit, units)
            effects = (each.resistance, each.permanent, each.live)
            place = in_system(each.place, units)
            rows.append(
                (
                    *(each.mode.capitalize(), each.vehicle, each.level, place, unit),
                    *(figure(effect / size) for effect in effects),
                    *(f"{each.load_factor:.2f}", shown(each.factor)),
                )
            )
    headings = "Mode", "Vehicle", "Level", "Place", "Unit", "C", "G", "Q", "γ", "RF"
    return Table(headings, rows, range(5, 10))
