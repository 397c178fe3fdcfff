"""Laying out a load rating and its calculation."""

from collections.abc import Sequence

from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import CondPageBreak

from bms.bridges.models import Bridge
from bms.exchange.reports import text
from bms.exchange.reports.document import WIDTH, Story, pdf_of, verdict_of
from bms.exchange.reports.text import HEADING, SMALL, STRONG, SUBHEADING, WARNING, paragraph
from reliability.concrete.rating.result import RatingResult
from reliability.ratings import tables

# A title that kept with its whole table would leave half of many pages empty.
_TITLE, _FEW_LINES = ParagraphStyle("block", SUBHEADING, keepWithNext=False), 90
_SECTION = ParagraphStyle("section", HEADING, keepWithNext=False)


def sheet_pdf(bridge: Bridge, result: RatingResult, units: str = "metric") -> bytes:
    result = tables.worded_in(result, units)
    title = f"Load rating of bridge {bridge.reference}, {result.rated_on}"
    footer = f"{title} · not a certified rating"
    return pdf_of(
        title, footer, lambda: [*_summary(bridge, result, units), *_calculation(result, units)]
    )


def _table(table: tables.Table, shares: Sequence[float]) -> Story:
    yield text.table(table.headings, table.rows, [WIDTH * each / sum(shares) for each in shares])


def _summary(bridge: Bridge, result: RatingResult, units: str) -> Story:
    yield paragraph("Load rating", text.TITLE)
    yield paragraph(
        f"Bridge {bridge}, on {result.rated_on}, by version {result.program_version}", STRONG
    )
    if bridge.example:
        yield paragraph("This is an example, not a real record.", WARNING)
    yield paragraph(result.headline, STRONG if result.passes else WARNING)
    yield paragraph(tables.CAVEAT, SMALL)
    yield from (paragraph(tables.in_words(each), WARNING) for each in result.warnings)
    # Before the factors, which may all pass on a bridge that needs action.
    yield from verdict_of(bridge, units)
    yield paragraph("Rating factors", SUBHEADING)
    yield from _table(tables.vehicles(result, units), (3.5, 4, 2.6, 5.6, 4.4, 4.4, 3.4, 3, 4.4))
    yield from (paragraph(each, SMALL) for each in tables.legend(result, units))
    yield paragraph("Assumed", SUBHEADING)
    yield from map(paragraph, result.assumed)


def _calculation(result: RatingResult, units: str) -> Story:
    for sheet in result.sheets:
        yield CondPageBreak(2 * _FEW_LINES)
        yield paragraph(f"Cross-section '{sheet.section}'", _SECTION)
        for title, lines in tables.blocks(result, sheet, units):
            yield CondPageBreak(_FEW_LINES)
            yield paragraph(title, _TITLE)
            yield from _table(lines, (9, 11, *[4.6] * len(lines.numbers), 5.6))
        yield CondPageBreak(_FEW_LINES)
        yield paragraph("Every vehicle", _TITLE)
        yield from _table(
            tables.ratings(result, sheet.section, units), (4, 3.6, 3.6, 8.4, 3.4, 3, 3, 3, 2, 2)
        )
