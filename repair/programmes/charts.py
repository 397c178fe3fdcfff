"""Figures of one programme, or of several side by side."""

from collections.abc import Sequence
from typing import Any

from bms.core.charts import GREY, Figure, chart_text, figure
from repair.planning.scenario import ProgrammeResult

_DASHES = ("solid", "dash", "dashdot", "longdash")


def yearly_figures(named: Sequence[tuple[str, ProgrammeResult]]) -> list[tuple[str, Figure]]:
    first = named[0][1]
    money = chart_text(first.currency)

    def series(name: str, result: ProgrammeResult, field: str) -> dict[str, Any]:
        values = [round(getattr(year, field)) for year in result.years]
        return {"x": [year.year for year in result.years], "y": values, "name": chart_text(name)}

    def lines(field: str) -> list[dict[str, Any]]:
        own = [
            series(name, result, field) | {"mode": "lines+markers", "line": {"dash": dash}}
            for (name, result), dash in zip(named, _DASHES * len(named), strict=False)
        ]
        idle = series("Without any work", first, f"{field}_without_work")
        return [*own, idle | {"mode": "lines", "line": {"color": GREY, "dash": "dot"}}]

    spending = [series(name, result, "spending") | {"type": "bar"} for name, result in named]
    if len(named) == 1:
        limit = {"mode": "lines", "line": {"color": GREY, "dash": "dot", "shape": "hvh"}}
        spending.append(series("Budget", first, "budget") | limit)
    most = max(year.below_target_without_work for year in first.years)

    def chart(traces: list[dict[str, Any]], title: str, **axis: Any) -> Figure:
        years = {"tickformat": "d", "dtick": 1 + len(first.years) // 16}
        return figure(
            traces, "Year", title, xaxis=years, yaxis={"rangemode": "tozero", **axis}, height=300
        )

    return [
        ("Spending", chart(spending, money)),
        (
            "Bridges below their target",
            chart(lines("below_target"), "Bridges", dtick=1 + most // 8),
        ),
        ("Risk: the expected cost of collapses", chart(lines("risk"), f"{money} a year")),
    ]
