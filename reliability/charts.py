"""Figures of an assessment's result."""

import datetime
from collections.abc import Sequence
from typing import Any

from bms.core.charts import BLUE, GREY, RED, Figure, chart_text, figure, line
from reliability.record import BridgeRecord
from reliability.result import AssessmentResult, ModeResult

_BELOW = "rgba(213, 94, 0, 0.07)"


def _with_target(
    traces: list[dict[str, Any]], result: AssessmentResult, target: float, **layout: Any
) -> Figure:
    years = result.years
    traces.append(line(years, [target] * len(years), f"Target {target:g}", color=RED, dash="dot"))
    return figure(
        traces,
        "Year",
        f"Reliability index ({result.period})",
        hovermode="x unified",
        yaxis={"hoverformat": ".2f"},
        **layout,
    )


def profile_figure(result: AssessmentResult, record: BridgeRecord) -> Figure:
    years, beta = result.years, result.beta
    traces = [
        line(years, beta.prior, "Before inspections", color=GREY, dash="dash"),
        line(years, beta.updated, "After inspections", color=BLUE, width=3),
    ]

    def year_of(day: datetime.date) -> float:
        return record.built + record.age_on(day)

    events = (
        ("Inspection", "triangle-up", [each.date for each in record.inspections]),
        ("Repair", "star", [each.date for each in record.works]),
    )
    floor = min(*beta.prior, *beta.updated, result.target)
    for name, symbol, days in events:
        if days:
            marks = {"x": [year_of(day) for day in days], "y": [floor] * len(days), "name": name}
            style = {"symbol": symbol, "size": 11, "color": "#1f2933"}
            traces.append(marks | {"mode": "markers", "marker": style, "hoverinfo": "skip"})
    now = year_of(result.assessed_on)
    upright = {"x0": now, "x1": now, "yref": "paper", "y0": 0, "y1": 1}
    label = {"text": "Assessed", "textangle": 0, "textposition": "end"}
    label |= {"xanchor": "left", "yanchor": "top"}
    today = {"type": "line", "line": {"color": GREY, "width": 1}, "label": label, **upright}
    below = {"type": "rect", "xref": "paper", "x0": 0, "x1": 1, "layer": "below"}
    below |= {"y0": floor - 0.25, "y1": result.target, "fillcolor": _BELOW, "line": {"width": 0}}
    return _with_target(traces, result, result.target, shapes=[today, below], height=340)


def modes_figure(result: AssessmentResult, modes: Sequence[ModeResult]) -> Figure:
    """The updated index of each mode of one limit state; the eight lowest where there are more."""
    dashes = ("solid", "dash", "dashdot", "longdash")
    lowest = sorted(modes, key=lambda mode: min(mode.beta.updated))[:8]
    traces = [
        line(
            result.years,
            mode.beta.updated,
            chart_text(f"{mode.part}, {mode.mode.replace('_', ' ')}"),
            dash=dashes[number % len(dashes)],
        )
        for number, mode in enumerate(lowest)
    ]
    return _with_target(traces, result, modes[0].target, height=340)
