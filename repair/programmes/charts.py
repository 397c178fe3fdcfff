"""Figures of one programme, or of several side by side."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from bms.core.charts import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, Figure, chart_text, figure, line
from repair.planning.scenario import Condition, ProgrammeResult, ProgrammeYear
from repair.planning.wording import money
from repair.programmes.first_plan import Rated, condition_class

_Value = Callable[[ProgrammeYear], float | None]

CLASS_LOOKS = (("poor", RED, "x"), ("fair", "#f0d27a", ""), ("good", GREEN, "/"))
_DASHES = ("solid", "dash", "dashdot", "longdash")
_BAND = "rgba(0, 114, 178, 0.12)"
_BUDGET_LOOKS: tuple[dict[str, Any], ...] = (
    {"color": BLUE, "width": 3.5},
    {"color": GREY, "dash": "dot"},
    {"color": ORANGE, "dash": "dash"},
    {"color": GREEN, "dash": "dashdot"},
    {"color": PURPLE, "dash": "longdash"},
    {"color": RED, "dash": "longdashdot"},
)


def condition_figure(result: ProgrammeResult, measure: str = "by_area") -> Figure:
    """Good, fair and poor, stacked."""
    rated = [(year.year, getattr(year.condition, measure)) for year in result.years]
    traces = [
        {
            "x": [year for year, _ in rated],
            "y": [round(100 * getattr(shares, name), 1) for _, shares in rated],
            "name": name.capitalize(),
            "type": "bar",
            "marker": {"color": colour, "pattern": {"shape": pattern, "fillmode": "overlay"}},
        }
        for name, colour, pattern in CLASS_LOOKS
    ]
    title = "% of deck area" if measure == "by_area" else "% of bridges"
    return _by_year(traces, title, barmode="stack", yaxis={"range": [0, 100]})


def ratings_figure(by_rating: Sequence[Rated]) -> Figure:
    """The bridges as last inspected."""
    traces = [
        {
            "x": [each.rating for each in own],
            "y": [each.bridges for each in own],
            "name": name.capitalize(),
            "type": "bar",
            "marker": {"color": colour, "pattern": {"shape": pattern, "fillmode": "overlay"}},
        }
        for name, colour, pattern in CLASS_LOOKS
        if (own := [each for each in by_rating if condition_class(each.rating) == name])
    ]
    axis = {"dtick": 1, "range": [-0.5, 9.5]}
    title = "Lowest rating, from 0 (failed) to 9"
    return figure(traces, title, "Bridges", xaxis=axis, barmode="stack", height=300)


def budget_curves(result: ProgrammeResult) -> list[tuple[str, list[Condition]]]:
    """This programme, no work, and the other budgets, each with its name."""
    mean = sum(year.budget for year in result.years) / len(result.years)
    return [
        (
            f"This programme, {money(mean, result.currency)}",
            [year.condition for year in result.years if year.condition],
        ),
        ("No work", [idle for year in result.years if (idle := year.condition_without_work)]),
        *(
            (f"{each.name}, {money(each.budget, result.currency)}", each.years)
            for each in result.other_budgets
        ),
    ]


def budgets_figure(result: ProgrammeResult) -> Figure:
    """The poor share under each budget, with this programme's range."""
    years, curves = [year.year for year in result.years], budget_curves(result)
    low, high = np.round([100 * np.array(each.by_area.poor_range) for each in curves[0][1]], 1).T
    edge = {"x": years, "mode": "lines", "line": {"width": 0}, "hoverinfo": "skip"}
    band = {"name": "Its range, 9 times in 10", "fill": "tonexty", "fillcolor": _BAND}
    lines = [
        line(years, [round(100 * each.by_area.poor, 1) for each in conditions], name, **look)
        | {"mode": "lines" if len(years) > 1 else "markers"}
        for (name, conditions), look in zip(curves, _BUDGET_LOOKS, strict=False)
    ]
    traces = [edge | {"y": high.tolist(), "showlegend": False}, edge | band | {"y": low.tolist()}]
    legend = {"orientation": "h", "x": 0, "y": -0.25, "yanchor": "top", "traceorder": "normal"}
    return _by_year([*traces, *lines], "% of deck area that is poor", height=420, legend=legend)


def _by_year(traces: list[dict[str, Any]], title: str, **layout: Any) -> Figure:
    years = {"tickformat": "d", "dtick": 1 + len(traces[0]["x"]) // 16}
    usual = {"xaxis": years, "yaxis": {"rangemode": "tozero"}, "height": 300}
    return figure(traces, "Year", title, **usual | layout)


def yearly_figures(named: Sequence[tuple[str, ProgrammeResult]]) -> list[tuple[str, Figure]]:
    first = named[0][1]
    currency = chart_text(first.currency)

    def series(name: str, result: ProgrammeResult, value: _Value) -> dict[str, Any]:
        values = [value(year) for year in result.years]
        return {"x": [year.year for year in result.years], "y": values, "name": chart_text(name)}

    def lines(field: str, shown: Callable[[Any], float] = round) -> list[dict[str, Any]]:
        def value(field: str) -> _Value:
            return lambda year: None if (own := getattr(year, field)) is None else shown(own)

        own = [
            series(name, result, value(field)) | {"mode": "lines+markers", "line": {"dash": dash}}
            for (name, result), dash in zip(named, _DASHES * len(named), strict=False)
        ]
        idle = series("Without any work", first, value(f"{field}_without_work"))
        return [*own, idle | {"mode": "lines", "line": {"color": GREY, "dash": "dot"}}]

    spending = [
        series(name, result, lambda year: round(year.spending)) | {"type": "bar"}
        for name, result in named
    ]
    figures = []
    if len(named) == 1:
        limit = {"mode": "lines", "line": {"color": GREY, "dash": "dot", "shape": "hvh"}}
        spending.append(series("Budget", first, lambda year: year.budget) | limit)
    if any(result.years[0].condition for _, result in named):
        if len(named) > 1:
            poor = lines("condition", lambda each: round(100 * each.by_area.poor, 1))
            figures.append(("Poor deck area", _by_year(poor, "%")))
        backlog = lines("condition", lambda each: each.backlog)
        figures.append(
            ("Backlog: the price of mending all that is poor", _by_year(backlog, currency))
        )
    figures.append(("Spending", _by_year(spending, currency)))
    if any(each.basis == "model" for _, result in named for each in result.bridges):
        most = max(year.below_target_without_work for year in first.years)
        axis = {"rangemode": "tozero", "dtick": 1 + most // 8}
        below = _by_year(lines("below_target"), "Bridges", yaxis=axis)
        figures.append(("Modelled bridges below their target", below))
    risk = _by_year(lines("risk"), f"{currency} a year")
    return [*figures, ("Risk: the expected cost of collapses, by models or else screening", risk)]
