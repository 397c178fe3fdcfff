"""The summary's pictures."""

import io
import math
from typing import Any

import numpy as np
from django.db.models.fields.files import FieldFile
from reportlab.graphics.shapes import (
    Circle,
    Drawing,
    Group,
    Line,
    Path,
    Polygon,
    PolyLine,
    Rect,
    String,
)
from reportlab.lib.colors import HexColor, white
from reportlab.platypus import Image

from bms.core.charts import BLUE, RED, line
from bms.exchange.inventory import outlines
from bms.exchange.reports import chart
from bms.exchange.reports.text import INK, LINE, REGULAR, SOFT
from reliability.models import Assessment

_KM_A_DEGREE = 111.2
_MAP_KM = 120  # across: the outlines are good to about a kilometre
_LAND, _WATER = HexColor("#f4f3ee"), HexColor("#d6e6f2")
_CHART_SCALE = 0.8


def picture(file: FieldFile, width: float, height: float) -> Image | None:
    """Within that size. None if there is no file, or the server has lost it."""
    if not file:
        return None
    try:
        with file.open("rb") as opened:
            return Image(io.BytesIO(opened.read()), width, height, "proportional", hAlign="LEFT")
    except FileNotFoundError:
        return None


def index_over_time(assessment: Assessment, width: float) -> Drawing:
    result = assessment.computed
    now = result.built + assessment.record.age_on(result.assessed_on)
    traces = [
        line(result.years, result.beta.updated, "Index", color=BLUE, width=3),
        line(result.years, [result.target] * len(result.years), "Target", color=RED, dash="dash"),
        {
            "x": [now],
            "y": [result.decision.beta_now],
            "name": "When assessed",
            "marker": {"symbol": ""},
        },
    ]
    drawing = chart.draw(
        {"data": traces}, width / _CHART_SCALE, f"Reliability index ({result.period})"
    )
    drawing.scale(_CHART_SCALE, _CHART_SCALE)
    drawing.width, drawing.height = width, drawing.height * _CHART_SCALE
    return drawing


def small_map(
    latitude: float, longitude: float, width: float, height: float, units: str
) -> Drawing:
    """North is up."""
    middle, frame, km = np.array([longitude, latitude]), np.array([width, height]), width / _MAP_KM
    points = km * _KM_A_DEGREE * np.array([max(math.cos(math.radians(latitude)), 0.02), 1])
    box: Any = (*(middle - frame / 2 / points), *(middle + frame / 2 / points))
    edge = Path([0, 0, width, 0, width, height, 0, height], [0, 1, 1, 1, 3], True, strokeColor=None)
    ground = Group(edge, Rect(0, 0, width, height, fillColor=_WATER, strokeColor=None))
    for layer, lines in outlines.outlines(box, outlines.zoom_for(box, 3 * width)).items():
        fill = {"land": _LAND, "lakes": _WATER, "islands": _LAND}.get(layer)
        stroke = HexColor("#9dc0dc") if layer == "rivers" else HexColor("#b5bcc4")
        for each in lines:
            path = ((each - middle) * points + frame / 2).round(1).ravel().tolist()
            ground.add(
                Polygon(path, fillColor=fill, strokeColor=None)
                if fill
                else PolyLine(path, strokeColor=stroke, strokeWidth=0.5)
            )
    bar, words = (16.09 * km, "10 mi") if units == "us" else (20 * km, "20 km")
    lettering = {"fontName": REGULAR, "fontSize": 6, "fillColor": SOFT}
    return Drawing(
        width,
        height,
        ground,
        Rect(0, 0, width, height, fillColor=None, strokeColor=LINE, strokeWidth=0.5),
        Circle(width / 2, height / 2, 4, fillColor=INK, strokeColor=white),
        Line(5, 5, 5 + bar, 5, strokeColor=SOFT),
        String(5, 8, words, **lettering),
        String(width - 4, 4, outlines.CREDIT, textAnchor="end", **lettering),
        initialFontName=REGULAR,
    )
