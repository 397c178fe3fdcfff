"""A programme on paper, for a council: a page of words and charts, a map, then the work by year."""

import datetime
from collections.abc import Sequence

from reportlab.platypus import KeepInFrame, PageBreak

from bms.core.sentences import in_system
from bms.exchange.reports import programme_figures as figures
from bms.exchange.reports import text
from bms.exchange.reports.document import HEIGHT, WIDTH, Story, pdf_of
from bms.exchange.reports.text import HEADING, SMALL, STRONG, SUBHEADING, WARNING, paragraph
from repair.planning import summary
from repair.planning.scenario import ProgrammeResult
from repair.planning.wording import money
from repair.programmes.places import places_of

_MOST_ROWS = 150  # of each table. The workbook has them all.


def programme_pdf(
    name: str, result: ProgrammeResult, computed: datetime.datetime | None, units: str = "metric"
) -> bytes:
    title = f"{name}, {result.years[0].year} to {result.years[-1].year}"
    footer = f"{title} · worked out on {computed:%d %b %Y}" if computed else title
    places = places_of(result)

    def story() -> Story:
        yield KeepInFrame(WIDTH, HEIGHT, list(_front(title, result)), mode="shrink")
        yield PageBreak()
        yield paragraph("Where the work is", HEADING)
        drawing, shown = figures.draw_map(places, WIDTH, 0.62 * HEIGHT, units)
        if shown:
            yield drawing
        if missing := len(result.bridges) - shown:
            yield paragraph(
                f"Not shown, for want of a position nearby: {summary.bridges(missing)}.", SMALL
            )
        yield from _years(result)
        yield PageBreak()
        yield from _work(result, units)

    return pdf_of(title, footer, lambda: list(story()))


def _front(title: str, result: ProgrammeResult) -> Story:
    yield paragraph(title, text.TITLE)
    yield paragraph(summary.headline(result), STRONG)
    yield from map(paragraph, summary.sentences(result))
    if short := len(result.below_target):
        yield paragraph(f"Below the safety target in some year: {summary.bridges(short)}.", WARNING)
    if result.years[0].condition:
        yield paragraph("Condition with this programme, % of deck area", SUBHEADING)
        yield figures.draw_condition(result, WIDTH)
        yield paragraph("Poor deck area by yearly budget, %", SUBHEADING)
        yield figures.draw_budgets(result, WIDTH)
    ratings = "A bridge is poor if a main part is rated 4 or less out of 9, and good from 7."
    yield from (
        paragraph(each, SMALL) for each in (f"{ratings} {summary.CAVEAT}", *result.warnings)
    )


def _table(headings: Sequence[str], rows: list[list[str]], shares: Sequence[float]) -> Story:
    yield text.table(headings, rows[:_MOST_ROWS], [share * WIDTH for share in shares])
    if len(rows) > _MOST_ROWS:
        yield paragraph(f"The workbook has {len(rows) - _MOST_ROWS:,} more.", SMALL)


def _years(result: ProgrammeResult) -> Story:
    rows = []
    for year in result.years:
        row = [str(year.year), money(year.spending, result.currency), *"––––"]
        if condition := year.condition:
            area = condition.by_area
            low, high = map(summary.share, area.poor_range)
            poor = f"{summary.share(area.poor)} ({low} to {high})"
            backlog = money(condition.backlog, result.currency)
            row[2:] = summary.share(area.good), summary.share(area.fair), poor, backlog
        rows.append(row)
    yield paragraph("Year by year, by deck area", SUBHEADING)
    headings = ("Year", "Spending", "Good", "Fair", "Poor", "Backlog")
    yield from _table(headings, rows, (0.1, 0.22, 0.1, 0.1, 0.26, 0.22))


def _work(result: ProgrammeResult, units: str) -> Story:
    if result.unresolved:
        yield paragraph("Bridges to act on that the programme does not put right", HEADING)
        rows = [[each.label, each.unresolved] for each in result.unresolved]
        yield from _table(("Bridge", "Why"), rows, (0.5, 0.5))
    for year in result.years:
        yield paragraph(f"Work that begins in {year.year}", HEADING)
        rows = [
            [
                line.label + " (verdict Act)" * line.act,
                task.name + f", until {task.year}" * (task.year > task.from_year),
                money(task.cost, result.currency),
                in_system(line.rests_on, units),
            ]
            for line, task in result.work_from(year.year)
        ]
        if rows:
            yield from _table(
                ("Bridge", "Work", "Price", "Rests on"), rows, (0.38, 0.17, 0.17, 0.28)
            )
        else:
            yield paragraph("None.")
    if result.left_out:
        yield paragraph("Left out", HEADING)
        rows = [[each.label, each.reason] for each in result.left_out]
        yield from _table(("Bridge", "Why"), rows, (0.5, 0.5))
