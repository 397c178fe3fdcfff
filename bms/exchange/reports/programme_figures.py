"""A programme's charts and map, drawn as vectors."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from reportlab.graphics.charts.barcharts import VerticalBarChart
from reportlab.graphics.charts.linecharts import HorizontalLineChart
from reportlab.graphics.shapes import Drawing, Group, Line, Path, Polygon, PolyLine, Rect, String
from reportlab.graphics.widgets.markers import makeMarker
from reportlab.lib.colors import HexColor

from bms.core.units import counterpart
from bms.exchange.inventory import outlines
from bms.exchange.reports.chart import LETTERING, style_line
from bms.exchange.reports.text import INK, LINE, REGULAR, SOFT
from repair.planning.scenario import ProgrammeResult
from repair.programmes.charts import budgets_figure, condition_figure
from repair.programmes.places import MAP_LOOKS

_MARKERS = {"circle": "FilledCircle", "square": "FilledSquare", "triangle": "FilledTriangle"}
_KM_A_DEGREE = 111.2
_ROW = 12  # points, of a legend
_LAND, _WATER = HexColor("#ffffff"), HexColor("#e3eef7")
_FILLS = {"land": _LAND, "lakes": _WATER, "islands": _LAND}
_STROKES = {
    "rivers": (HexColor("#b9d4ea"), 0.5),
    "counties": (LINE, 0.4),
    "states": (SOFT, 0.4),
    "countries": (SOFT, 0.8),
}


def _on_axes(chart: Any, traces: Sequence[dict[str, Any]], width: float, rows: int) -> Drawing:
    """With room below for so many rows of a legend."""
    chart.x, chart.y, chart.width, chart.height = 24, 20 + rows * _ROW, width - 28, 125
    chart.data = [trace["y"] for trace in traces]
    years = traces[0]["x"]
    every = 1 + len(years) // 16
    chart.categoryAxis.categoryNames = [str(y) * (at % every == 0) for at, y in enumerate(years)]
    chart.valueAxis.valueMin = 0
    chart.valueAxis.visibleGrid, chart.valueAxis.gridStrokeColor = True, LINE
    for axis in (chart.categoryAxis, chart.valueAxis):
        axis.labels.fontName, axis.labels.fontSize, axis.labels.fillColor = REGULAR, 8, SOFT
        axis.strokeColor = SOFT
    return Drawing(width, chart.y + chart.height + 6, chart, initialFontName=REGULAR)


def draw_condition(result: ProgrammeResult, width: float) -> Drawing:
    traces, chart = condition_figure(result)["data"], VerticalBarChart()
    drawing = _on_axes(chart, traces, width, rows=1)
    chart.categoryAxis.style, chart.valueAxis.valueMax = "stacked", 100
    if len(result.years) <= 20:
        chart.barLabelFormat = lambda value: f"{value:.0f}" if value >= 6 else ""
        chart.barLabels.boxTarget, chart.barLabels.fontName = "mid", REGULAR
        chart.barLabels.fontSize = 7
    for at, trace in enumerate(traces):
        colour = HexColor(trace["marker"]["color"])
        chart.bars[at].fillColor, chart.bars[at].strokeColor = colour, None
        drawing.add(Rect(24 + 110 * at, 2, 14, 7, fillColor=colour, strokeColor=None))
        place = ("bottom", "middle", "top")[at]
        drawing.add(String(42 + 110 * at, 3, f"{trace['name']} ({place})", **LETTERING))
    return drawing


def draw_budgets(result: ProgrammeResult, width: float) -> Drawing:
    traces = [each for each in budgets_figure(result)["data"] if "color" in each["line"]]
    chart, rows = HorizontalLineChart(), math.ceil(len(traces) / 2)
    drawing = _on_axes(chart, traces, width, rows)
    chart.valueAxis.valueMax = 1.1 * max(max(trace["y"]) for trace in traces) or 1
    for at, trace in enumerate(traces):
        left, bottom = 24 + at % 2 * width / 2, (rows - 1 - at // 2) * _ROW + 3
        drawing.add(style_line(chart.lines[at], trace, left, bottom + 3))
        drawing.add(String(left + 22, bottom, trace["name"], **LETTERING))
        if len(result.years) == 1:
            chart.lines[at].symbol = makeMarker("FilledCircle")
    return drawing


def draw_map(
    places: Mapping[str, Sequence[tuple[float, float, str]]],
    width: float,
    height: float,
    units: str,
) -> tuple[Drawing, int]:
    """North is up. Also gives how many bridges it shows: stray positions would shrink the rest."""
    drawing = Drawing(width, height, initialFontName=REGULAR)
    if not places:
        return drawing, 0
    points = {name: np.array([place[:2] for place in own]) for name, own in places.items()}
    everywhere = np.vstack(list(points.values()))
    low, high = np.quantile(everywhere, [0.02, 0.98], axis=0, method="nearest")
    reach = (high - low).max() / 2 + 0.01
    for name, own in points.items():
        points[name] = own[((own >= low - reach) & (own <= high + reach)).all(axis=1)]
    shown = np.vstack(list(points.values()))
    middle = (shown.min(axis=0) + shown.max(axis=0)) / 2
    km = _KM_A_DEGREE * np.array([math.cos(math.radians(middle[1])), 1])
    frame = np.array([width, height - 2 * _ROW])
    scale = ((frame - 40) / np.maximum(np.ptp(shown, axis=0) * km, 1)).min()  # points a km

    def on_paper(degrees: outlines.Line) -> outlines.Line:
        return (degrees - middle) * km * scale + frame / 2 + [0, 2 * _ROW]

    half = frame / 2 / km / scale
    drawing.add(_ground((*(middle - half), *(middle + half)), on_paper, frame))
    for at, (name, own) in enumerate(points.items()):
        colour, shape, size = MAP_LOOKS[name]
        looks = {"size": size, "fillColor": HexColor(colour), "strokeColor": None}
        left = 6 + (0, 70, 190, 340)[at] if len(points) == 4 else 6 + 150 * at
        for x, y in (*np.unique(on_paper(own).round(), axis=0).tolist(), (left, 11)):
            drawing.add(makeMarker(_MARKERS[shape], x=x, y=y, **looks).draw())
        drawing.add(String(left + 8, 8, name, **LETTERING))
    unit, in_km = counterpart("km", units)
    bar = 10 ** math.floor(math.log10(width / 3 / scale / in_km))
    drawing.add(Line(8, 2 * _ROW + 6, 8 + bar * in_km * scale, 2 * _ROW + 6, strokeColor=INK))
    drawing.add(String(8, 2 * _ROW + 10, f"{bar:g} {unit}. North is up.", **LETTERING))
    return drawing, len(shown)


def _ground(
    box: outlines.Box, on_paper: Callable[[outlines.Line], outlines.Line], frame: outlines.Line
) -> Group:
    """Coasts and borders within the map's frame."""
    width, height = frame.tolist()
    edge = Path(isClipPath=True, fillColor=None, strokeColor=None)
    edge.moveTo(0, 2 * _ROW)
    for x, y in ((width, 0), (width, height), (0, height)):
        edge.lineTo(x, y + 2 * _ROW)
    edge.closePath()
    ground = Group(edge, Rect(0, 2 * _ROW, width, height, fillColor=_WATER, strokeColor=None))
    for layer, lines in outlines.outlines(box, outlines.zoom_for(box, width)).items():
        for line in lines:
            points = on_paper(line).round(1).ravel().tolist()
            if layer in _FILLS:
                ground.add(Polygon(points, fillColor=_FILLS[layer], strokeColor=None))
            else:
                colour, weight = _STROKES[layer]
                ground.add(PolyLine(points, strokeColor=colour, strokeWidth=weight))
    credit = String(width - 4, 2 * _ROW + 4, outlines.CREDIT, textAnchor="end", **LETTERING)
    return Group(ground, credit, Rect(0, 2 * _ROW, width, height, fillColor=None, strokeColor=LINE))
