"""A defect's place on the bridge's sketch."""

from reportlab.graphics.shapes import Circle, Drawing, Rect, String
from reportlab.lib.colors import HexColor, white

from bms.exchange.reports.text import ALARM, REGULAR, SOFT
from inspections.specs.sketch import HEIGHT, WIDTH, Spot, View


def draw(view: View, spot: Spot, width: float) -> Drawing:
    """The sketch counts down from its top, and the page up from its foot."""
    scale = width / WIDTH
    drawing = Drawing(width, HEIGHT * scale, initialFontName=REGULAR)
    drawing.scale(scale, scale)
    for part in view.parts:
        box = part.x, HEIGHT - part.y - part.height, part.width, part.height
        drawing.add(Rect(*box, fillColor=HexColor(part.fill), strokeColor=SOFT, strokeWidth=0.6))
    lettering = {"fontName": REGULAR, "fontSize": 11, "fillColor": SOFT, "textAnchor": "middle"}
    for label in view.labels:
        drawing.add(String(label.x, HEIGHT - label.y, label.text, **lettering))
    x, y = spot.point
    drawing.add(Circle(x, HEIGHT - y, 9, fillColor=ALARM, strokeColor=white, strokeWidth=2.5))
    return drawing
