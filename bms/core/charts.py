"""What all Plotly figures share. A figure is a plain dict of `data` and `layout`."""

from collections.abc import Sequence
from html import escape
from typing import Any

Figure = dict[str, Any]

# Okabe and Ito's colours, which stay apart for colour-blind readers.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY = (
    "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#6b7280",
)  # fmt: skip
_TYPEFACE = "-apple-system, Segoe UI, Roboto, Noto Sans, Liberation Sans, sans-serif"
_AXIS = {"automargin": True, "gridcolor": "#e8ecf1", "zerolinecolor": "#b9c3ce"}


def chart_text(text: str) -> str:
    """Users' text for a label. Plotly would read tags and %{...} templates in it."""
    return escape(text, quote=False).replace("%{", "%\u200b{")


def line(x: Sequence[float], y: Sequence[float], name: str, **style: Any) -> dict[str, Any]:
    return {"x": x, "y": y, "name": name, "mode": "lines", "line": style}


def figure(traces: list[dict[str, Any]], x_title: str, y_title: str, **layout: Any) -> Figure:
    for axis, title in (("xaxis", x_title), ("yaxis", y_title)):
        layout[axis] = (
            _AXIS | {"title": {"text": title, "font": {"size": 13}}} | layout.get(axis, {})
        )
    shared = {
        "colorway": [BLUE, ORANGE, GREEN, PURPLE, SKY, RED, GREY],
        "font": {"family": _TYPEFACE, "size": 12, "color": "#3a4757"},
        "legend": {
            "orientation": "h",
            "x": 0,
            "y": 1.02,
            "yanchor": "bottom",
            "traceorder": "normal",
        },
        "margin": {"l": 55, "r": 15, "t": 35, "b": 45},
    }
    return {"data": traces, "layout": shared | layout}
