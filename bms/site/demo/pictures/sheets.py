"""The county's documents, as PDFs."""

from reportlab.lib.pagesizes import A4, landscape
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from bms.bridges.models import Bridge
from bms.bridges.specs.sections import SlabStrip
from bms.exchange.reports import text
from bms.exchange.reports.document import pdf_of
from bms.site.demo.records import ORGANISATION

_INVENTED = "An invented example. Not for construction."


def general_arrangement(bridge: Bridge) -> bytes | None:
    """The elevation and a section, to scale from its slab strips. None if it has none."""
    strips = [each for each in bridge.section_specs() if isinstance(each, SlabStrip)]
    if not strips:
        return None
    sheet = Canvas(None, landscape(A4), invariant=True)
    sheet.setTitle(f"{bridge}: general arrangement")
    sheet.scale(mm, mm)
    sheet.setLineWidth(0.5)
    sheet.rect(10, 10, 277, 190)
    sheet.rect(177, 10, 110, 36)
    sheet.setLineWidth(0.25)
    block = (ORGANISATION.upper(), f"{bridge}: general arrangement", _INVENTED)
    for place, words in enumerate(block):
        sheet.line(177, 46 - 12 * place, 287, 46 - 12 * place)
        _label(sheet, 232, 38.5 - 12 * place, words, 4)
    _elevation(sheet, strips)
    _section(sheet, max(strips, key=lambda each: each.span))
    return sheet.getpdfdata()


def _label(sheet: Canvas, x: float, y: float, words: str, size: float = 3) -> None:
    sheet.setFillGray(0)
    sheet.setFont("Helvetica", size)
    sheet.drawCentredString(x, y, words)


def _concrete(sheet: Canvas, x: float, y: float, width: float, height: float) -> None:
    sheet.setFillGray(0.9)
    sheet.rect(x, y, width, height, fill=1)


def _dimension(sheet: Canvas, left: float, right: float, y: float, words: str) -> None:
    sheet.line(left, y, right, y)
    for x in (left, right):
        sheet.lines([(x, y - 3, x, y + 2), (x - 1, y - 1, x + 1, y + 1)])
    _label(sheet, (left + right) / 2, y + 1.5, words)


def _elevation(sheet: Canvas, strips: list[SlabStrip]) -> None:
    total = sum(each.span for each in strips)
    scale = 100 if total > 10 else 50
    metre, top, ground = 1000 / scale, 172.0, 122.0
    x = 148.5 - total * metre / 2
    sheet.line(x - 28, top, 297 - x + 28, top)
    sheet.line(x, ground, 297 - x, ground)
    for strip in (*strips, None):
        _concrete(sheet, x - 0.3 * metre, ground - 4, 0.6 * metre, top - ground + 1)
        _concrete(sheet, x - 0.9 * metre, ground - 9, 1.8 * metre, 5)
        x += strip.span * metre if strip else -total * metre
    for strip in strips:
        length, depth = strip.span * metre, strip.thickness / scale
        _concrete(sheet, x, top - depth, length, depth)
        _dimension(sheet, x, x + length, top + 10, f"{strip.name}: {strip.span * 1000:.0f}")
        x += length
    _label(sheet, 148.5, 103, f"ELEVATION 1:{scale}", 4)


def _section(sheet: Canvas, strip: SlabStrip) -> None:
    left, bottom, depth = 35, 27, strip.thickness / 10
    _concrete(sheet, left, bottom, 100, depth)
    _dimension(sheet, left, left + 100, bottom + depth + 5, "1000")
    _label(sheet, left + 50, 17, f"SECTION OF {strip.name.upper()} 1:10", 4)
    notes = ["All dimensions are in millimetres.", f"Slab {strip.thickness:g} thick."]
    for layer in strip.layers:
        inset = (layer.cover + layer.diameter / 2) / 10
        y, count = (
            bottom + (inset if layer.face == "bottom" else depth - inset),
            1000 // layer.spacing,
        )
        for place in range(int(count)):
            x = left + 50 + (place - (count - 1) / 2) * layer.spacing / 10
            sheet.circle(x, y, layer.diameter / 20, stroke=0, fill=1)
        bars = f"{layer.diameter:g} at {layer.spacing:g} centres, cover {layer.cover:g}"
        notes.append(f"{layer.face.capitalize()} bars {bars}.")
    sheet.setFont("Helvetica", 3.5)
    for place, note in enumerate(notes):
        sheet.drawString(177, 80 - 6 * place, note)


def weight_limit(bridge: Bridge, tonnes: float) -> bytes:
    title = f"Weight limit on {bridge.name}"
    body = (
        f"No vehicle of more than {tonnes:g} tonnes may cross {bridge.name}, which carries "
        f"{bridge.road} over {bridge.crosses}. The limit holds until the bridge is strengthened or "
        "replaced. Heavier vehicles follow the signed diversion."
    )
    lines = ((ORGANISATION, text.STRONG), (title, text.TITLE), (body, text.BODY))
    return pdf_of(title, "An invented example", lambda: [text.paragraph(*each) for each in lines])
