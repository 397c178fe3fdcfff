"""Figures of a repair plan."""

from typing import Any

from bms.core.charts import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    Figure,
    chart_text,
    figure,
    line,
)
from repair.planning.results import Advice, Option

COST_KINDS = {
    "labour": "Labour",
    "materials": "Materials",
    "travel": "Travel",
    "roadblocks": "Roadblocks",
    "traffic_delay": "Delay to traffic",
    "lost_benefit": "Lost crossings",
    "direct_failure": "Risk: collapse",
    "functional_failure": "Risk: time without the bridge",
}
_COST_COLOURS = (BLUE, SKY, GREY, PURPLE, GREEN, "#004d38", RED, ORANGE)
_DASHES = ("dash", "dashdot", "longdash", "solid")
_SHOWN_AT_FIRST = 3
_YEARS_BEFORE = 10


def profiles_figure(options: list[Option], best: Option, advice: Advice, height: int) -> Figure:
    """Each option's saw-tooth. All but the leading ones wait in the legend."""
    since = max(advice.first_year - _YEARS_BEFORE - advice.built, 0)
    years = list(range(advice.built + since, advice.last_year + 2))
    traces: list[dict[str, Any]] = []
    for place, option in enumerate(options):
        style: dict[str, Any] = {"dash": _DASHES[place % len(_DASHES)]}
        if option == best:
            style = {"color": BLUE, "width": 4}
        elif not option.repairs:
            style = {"color": "#1f2933", "width": 2}
        shown = place < _SHOWN_AT_FIRST or option == best or not option.repairs
        trace = line(years, option.beta[since:], chart_text(option.name), **style)
        traces.append(trace | {"visible": shown or "legendonly"})
    target = [advice.target] * len(years)
    traces.append(line(years, target, f"Target {advice.target:g}", color=RED, dash="dot"))
    return figure(
        traces,
        "Year",
        "Reliability index",
        hovermode="x unified",
        hoverlabel={"namelength": -1},
        yaxis={"hoverformat": ".2f"},
        colorway=[ORANGE, GREEN, PURPLE, SKY, GREY],
        height=height,
    )


def costs_figure(options: list[Option], advice: Advice) -> Figure:
    """Leaves out options so dear that they would flatten the rest."""
    cheapest = min(
        sum(each.costs.values()) for each in options if each.repairs or len(options) == 1
    )
    shown = [
        each for each in options if not each.repairs or sum(each.costs.values()) <= 8 * cheapest
    ]
    places = list(range(len(shown)))
    traces = [
        {
            "type": "bar",
            "orientation": "h",
            "y": places,
            "x": [round(each.costs[kind]) for each in shown],
            "name": label,
            "marker": {"color": colour, "pattern": {"shape": "/" if "failure" in kind else ""}},
        }
        for (kind, label), colour in zip(COST_KINDS.items(), _COST_COLOURS, strict=True)
        if any(each.costs[kind] for each in shown)
    ]
    names = [chart_text(each.name if len(each.measures) < 2 else each.technique) for each in shown]
    return figure(
        traces,
        f"Expected cost, discounted ({chart_text(advice.currency)})",
        "",
        barmode="stack",
        yaxis={"autorange": "reversed", "tickvals": places, "ticktext": names},
        legend={"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom", "traceorder": "normal"},
        height=170 + 32 * len(shown),
    )
