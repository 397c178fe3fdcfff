"""Laying out the summary.

Every text is held to a number of lines, which bounds all but the verdict's reasons. Those get the
room that is left, and the page says how many found none.
"""

import io
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from django.conf import settings
from django.utils import timezone
from reportlab.graphics.shapes import Drawing
from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Paragraph, Spacer

from bms.exchange.documents.access import photo_of
from bms.exchange.documents.models import Owner
from bms.exchange.reports import text
from bms.exchange.reports.summary import figures
from bms.exchange.reports.summary.contents import Contents, Said, day
from bms.exchange.reports.summary.facts import key_facts, position_of
from bms.exchange.reports.text import CELL, SMALL, STRONG

_MARGIN, _GAP, _PADDING, _SIDE = 13 * mm, 14, 9, 180
_WIDTH = A4[0] - 2 * _MARGIN
_MAIN, _INSIDE = _WIDTH - _SIDE - _GAP, _WIDTH - 2 * _PADDING - 4
_LINE = ParagraphStyle("line", CELL, spaceAfter=1.5)
_ALARM = ParagraphStyle("alarm", _LINE, fontName=text.BOLD, textColor=text.ALARM)
_POINT = ParagraphStyle("point", _LINE, leftIndent=6, firstLineIndent=-6)
_HEADING = ParagraphStyle("heading", STRONG, spaceAfter=1.5)
_FINE = ParagraphStyle("fine", SMALL, fontSize=7, leading=9, spaceAfter=1.5)
# The box's edge and its ground, by the verdict's tone.
_TONES = {
    "bad": ("#a8261b", "#fce9e6"),
    "warn": ("#7d4e00", "#fdf2d9"),
    "watch": ("#005a8d", "#dcecf8"),
    "good": ("#17663f", "#e5f4eb"),
    "": ("#55616d", "#eef0f3"),
}
_LEAST_VERDICT = 125  # points: its headline, the dangers, and what is left out
_LETTERS_A_LINE = 200  # at the most
Column = Sequence[Flowable]


def summary_pdf(contents: Contents) -> bytes:
    output = io.BytesIO()
    with text.one_at_a_time:
        text.load_fonts()
        canvas = Canvas(output, A4, initialFontName=text.REGULAR, lang="en")
        canvas.setTitle(f"Summary of bridge {contents.bridge.reference}")
        top = _draw_heading(canvas, contents) - 6
        foot, main, side = (list(part(contents)) for part in (_foot, _main, _side))
        bottom = _MARGIN + _height(foot, _WIDTH)
        _shrink_chart(main, top - bottom - 2 * _GAP - _LEAST_VERDICT)
        below = max(_height(main, _MAIN), _height(side, _SIDE))
        top = _draw_verdict(canvas, contents, top, top - bottom - below - 2 * _GAP) - _GAP
        _draw(canvas, main, _MARGIN, top, _MAIN)
        _draw(canvas, side, _MARGIN + _MAIN + _GAP, top, _SIDE)
        _rule(canvas, bottom + 4)
        _draw(canvas, foot, _MARGIN, bottom, _WIDTH)
        canvas.save()
    return output.getvalue()


def _held_to(lines: int, words: str, style: ParagraphStyle, width: float) -> Paragraph:
    """If need be without its middle, where a name stands: our sentences end with their point."""
    words = " ".join(words.split())

    def shortened(kept: int) -> Paragraph:
        if kept >= len(words):
            return text.paragraph(words, style)
        return text.paragraph(
            f"{words[: kept - kept // 3]}…{words[len(words) - kept // 3 :]}", style
        )

    def overflows(kept: int) -> bool:
        return shortened(kept).wrap(width, A4[1])[1] > lines * style.leading + 0.1

    most = min(len(words), lines * _LETTERS_A_LINE)
    return shortened(bisect_left(range(most), True, key=overflows) - 1 if overflows(most) else most)


def _height(column: Column, width: float) -> float:
    return sum(each.wrap(width, A4[1])[1] + each.getSpaceAfter() for each in column)


def _draw(canvas: Canvas, column: Column, left: float, top: float, width: float) -> float:
    """Gives the level at which it ends."""
    for each in column:
        top -= each.wrapOn(canvas, width, A4[1])[1]
        each.drawOn(canvas, left, top)
        top -= each.getSpaceAfter()
    return top


def _shrink_chart(column: Column, room: float) -> None:
    """Words come first where the column is too long for its room."""
    excess = _height(column, _MAIN) - room
    for chart in (each for each in column if isinstance(each, Drawing) and excess > 0):
        share = max(1 - excess / chart.height, 0.2)
        chart.scale(share, share)
        chart.width, chart.height = share * chart.width, share * chart.height


def _rule(canvas: Canvas, level: float) -> None:
    canvas.setStrokeColor(text.LINE)
    canvas.line(_MARGIN, level, _MARGIN + _WIDTH, level)


def _draw_heading(canvas: Canvas, contents: Contents) -> float:
    bridge, top = contents.bridge, A4[1] - _MARGIN
    owner = Owner.of(bridge.organisation) or Owner()
    logo = figures.picture(owner.logo, 45 * mm, 16 * mm)
    width = _WIDTH - (logo.drawWidth + _GAP if logo else 0)
    ends = [_draw(canvas, [logo], _MARGIN + width + _GAP, top, 45 * mm)] if logo else []
    about = [f"Bridge {bridge.reference}", bridge.road and f"carries {bridge.road}"]
    about.append(bridge.crosses and f"over {bridge.crosses}")
    column = [
        _held_to(1, " · ".join(filter(None, (owner.name, "Bridge summary"))), SMALL, width),
        _held_to(2, bridge.name or bridge.reference, text.TITLE, width),
        _held_to(2, " · ".join(filter(None, about)), _LINE, width),
    ]
    marks = ["This is an example, not a real record."] * bridge.example
    if marks := marks + ["The bridge is archived."] * bridge.archived:
        column.append(text.paragraph(" ".join(marks), _ALARM))
    return min([*ends, _draw(canvas, column, _MARGIN, top, width)])


def _draw_verdict(canvas: Canvas, contents: Contents, top: float, room: float) -> float:
    edge, ground = map(HexColor, _TONES[contents.bridge.verdict_look.tone])
    large = ParagraphStyle("verdict", _HEADING, fontSize=12, leading=15, textColor=edge)
    column = _verdict(contents, large, room - 2 * _PADDING)
    height = _height(column, _INSIDE) + 2 * _PADDING
    for colour, width in ((ground, _WIDTH), (edge, 4)):
        canvas.setFillColor(colour)
        canvas.rect(_MARGIN, top - height, width, height, stroke=0, fill=1)
    _draw(canvas, column, _MARGIN + 4 + _PADDING, top - _PADDING, _INSIDE)
    return top - height


def _verdict(contents: Contents, large: ParagraphStyle, room: float) -> list[Flowable]:
    bridge, reasons, steps = contents.bridge, contents.reasons(), contents.steps()
    lead = [
        text.paragraph(f"Verdict: {bridge.verdict_look.label}", large),
        _held_to(3, contents.ours(bridge.verdict["headline"]), _HEADING, _INSIDE),
    ]
    if dangers := contents.dangers():
        lead.append(text.paragraph(" · ".join(dangers), _ALARM))
    why, what = (list(_points(each, room - _height(lead, _INSIDE))) for each in (reasons, steps))
    while True:
        column = [*lead, *why, *[text.paragraph("What to do", _HEADING)] * bool(what), *what]
        if left_out := _left_out(len(reasons) - len(why), len(steps) - len(what)):
            column.append(text.paragraph(left_out, _ALARM))
        if _height(column, _INSIDE) <= room or not (why or what):
            return column
        (what if len(what) > 2 or not why else why).pop()


def _points(sentences: list[str], room: float) -> Iterator[Paragraph]:
    """As many as could fit by themselves."""
    for sentence in sentences:
        point = _held_to(3, f"• {sentence}", _POINT, _INSIDE)
        if (room := room - _height([point], _INSIDE)) < 0:
            return
        yield point


def _left_out(reasons: int, steps: int) -> str:
    counts = {"reason": reasons, "step": steps}
    named = [f"{count:,} more {name}{'s' * (count > 1)}" for name, count in counts.items() if count]
    if not named:
        return ""
    return f"No room here for {' and '.join(named)}. Read the bridge's page before you decide."


def _block(title: str, lines: Iterable[Said]) -> Iterator[Flowable]:
    yield text.paragraph(title, _HEADING)
    for said in lines:
        yield _held_to(3, said.words, _ALARM if said.alarming else _LINE, _MAIN)
    yield Spacer(0, 6)


def _main(contents: Contents) -> Iterator[Flowable]:
    yield from _block("Inspections", contents.inspections())
    yield from _block("Ratings", contents.ratings())
    yield from _block("Next repair", contents.repair())
    if not contents.assessment and (defects := contents.defects()):  # in the chart's place
        yield from _block("Open defects, worst first", defects)
    yield text.paragraph("Reliability over time", _HEADING)
    if assessment := contents.assessment:
        yield _held_to(4, contents.ours(contents.bridge.verdict["detail"]), _LINE, _MAIN)
        yield figures.index_over_time(assessment, _MAIN)
        note = (
            f"Assessed on {day(assessment.assessed_on)}. Higher is safer. No future repair counts."
        )
        yield text.paragraph(note, _FINE)
    else:
        yield text.paragraph("The bridge is not assessed, so it has no index.", _LINE)


def _side(contents: Contents) -> Iterator[Flowable]:
    bridge, photo = contents.bridge, photo_of(contents.bridge)
    if photo and (picture := figures.picture(photo.thumbnail, _SIDE, 0.7 * _SIDE)):
        yield from (picture, Spacer(0, 7))
    if bridge.latitude is not None and bridge.longitude is not None:
        yield figures.small_map(bridge.latitude, bridge.longitude, _SIDE, 95, contents.units)
        yield Spacer(0, 2)
    yield text.paragraph(position_of(bridge) or "No position is on record.", SMALL)
    yield from (Spacer(0, 4), text.paragraph("Key facts", _HEADING))
    rows = [
        [text.paragraph(label, SMALL), _held_to(2, value, CELL, _SIDE - 50)]
        for label, value in key_facts(bridge, contents.units)
    ]
    yield text.grid(rows, [44, _SIDE - 44])


def _foot(contents: Contents) -> Iterator[Flowable]:
    bridge = contents.bridge
    yield _held_to(4, contents.ours(bridge.verdict["scope"]), _FINE, _WIDTH)
    address = settings.SITE_URL + bridge.get_absolute_url()
    yield _held_to(
        1, f"As known on {day(timezone.localdate())}. Today's page: {address}", _FINE, _WIDTH
    )
