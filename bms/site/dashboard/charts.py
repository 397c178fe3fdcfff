import datetime
from collections.abc import Sequence
from typing import Any

from bms.core.charts import BLUE, GREY, RED, Figure, chart_text, figure
from bms.site.dashboard.outlook import Condition, Plan
from repair.programmes.charts import CLASS_LOOKS

_SMALL: dict[str, Any] = {"height": 190, "margin": {"l": 5, "r": 5, "t": 30, "b": 5}}
_FIXED = {"fixedrange": True}


def _small(traces: list[dict[str, Any]], **layout: Any) -> Figure:
    """No axis titles, zoom or toolbar: the card's heading says what it is."""
    for axis in ("xaxis", "yaxis"):
        layout[axis] = _FIXED | layout.get(axis, {})
    return figure(traces, "", "", **_SMALL | layout) | {"config": {"displayModeBar": False}}


def condition_figure(conditions: Sequence[Condition]) -> Figure:
    traces = [
        {
            "type": "bar",
            "orientation": "h",
            "name": name.capitalize(),
            "y": [each.label for each in conditions],
            "x": [round(100 * getattr(each, name), 1) for each in conditions],
            "texttemplate": "%{x:.0f}%",
            "textposition": "inside",
            "textangle": 0,
            "insidetextanchor": "middle",
            "marker": {"color": colour, "line": {"color": "#fff", "width": 1.5}},
        }
        for name, colour, _ in CLASS_LOOKS
    ]
    return _small(
        traces,
        barmode="stack",
        showlegend=False,
        margin={"l": 5, "r": 5, "t": 5, "b": 5},
        uniformtext={"minsize": 10, "mode": "hide"},
        xaxis={"range": [0, 100], "visible": False},
        yaxis={"autorange": "reversed", "ticksuffix": " "},
    )


def inspections_figure(overdue: int, by_month: Sequence[tuple[datetime.date, int]]) -> Figure:
    counts = [overdue, *(count for _, count in by_month)]
    bars = {
        "type": "bar",
        "x": ["Late", *(f"{month:%b}" for month, _ in by_month)],
        "y": counts,
        "marker": {"color": [RED] + [BLUE] * len(by_month)},
        "hovertemplate": "%{x}: %{y:,}<extra></extra>",
    }
    whole_numbers = {"rangemode": "nonnegative"} | ({"dtick": 1} if max(counts) < 6 else {})
    return _small(
        [bars], xaxis={"dtick": 2, "tickangle": 0, "showgrid": False}, yaxis=whole_numbers
    )


def spending_figure(plan: Plan) -> Figure:
    years = [each.year for each in plan.years]
    hover = {"hovertemplate": f"%{{x}}: %{{y:,.3r}} {chart_text(plan.currency)}<extra></extra>"}
    spending: dict[str, Any] = {"type": "bar", "name": "Spending", "marker": {"color": BLUE}}
    budget: dict[str, Any] = {"mode": "lines", "name": "Budget"}
    limit = {"line": {"color": GREY, "dash": "dot", "shape": "hvh"}}
    traces: list[dict[str, Any]] = [
        spending | hover | {"x": years, "y": [round(each.spending) for each in plan.years]},
        budget | limit | hover | {"x": years, "y": [each.budget for each in plan.years]},
    ]
    return _small(
        traces, xaxis={"tickformat": "d", "showgrid": False}, yaxis={"rangemode": "nonnegative"}
    )
