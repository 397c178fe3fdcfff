"""Figures of a girder's assessment, and the data of its two views."""

from typing import Any

import numpy as np
from scipy import special

from bms.bridges.specs.girder import FACE_LABELS, FACES, BoxGirder
from bms.core.charts import BLUE, GREEN, GREY, ORANGE, RED, Figure, chart_text, figure, line
from bms.core.units import counterpart
from reliability.result import AssessmentResult

_GROUPS = (
    ("prior", "Before inspections", {"color": GREY, "dash": "dash"}),
    ("inspected", "Inspected elements", {"color": BLUE, "width": 3}),
    ("uninspected", "The other elements", {"color": ORANGE, "dash": "dashdot"}),
)
_STATES = {"initiation": "Corrosion has started", "visible": "Corrosion is visible"}


def view_data(girder: BoxGirder, result: AssessmentResult | None, system: str) -> dict[str, Any]:
    """For static/along_girder/views.js. `result` must be of a girder that is cut the same way."""
    unit, size = counterpart("m", system)
    decimals = 2 if system == "us" else 4
    data = {
        "unit": unit,
        "edges": np.round(np.divide(girder.edges, size), decimals).tolist(),
        "supports": np.round(girder.supports / size, decimals).tolist(),
        "depths": (girder.along("depth", girder.edges) / 1000 / size).round(3).tolist(),
        "width": girder.width / size,
        "bottomWidth": girder.bottom_width / size,
        "faces": FACES,
        "faceLabels": list(FACE_LABELS.values()),
        "zoneNames": [chart_text(name) for name in girder.zone_names],
        "zones": girder.element_zones().ravel().tolist(),
    }
    if result is None:
        return data
    # Elements with the same past share their curves.
    elements = result.details["elements"]
    groups = {element["group"]: element for element in elements}
    curves = {state: {n: each[state] for n, each in groups.items()} for state in _STATES}
    return data | {
        "built": result.built,
        "groups": [element["group"] for element in elements],
        "inspected": [element["inspected"] for element in elements],
        "curves": curves | {"loss": dict(enumerate(result.details["girder"]["loss"]))},
    }


def zone_figures(result: AssessmentResult) -> list[tuple[str, Figure]]:
    """After figures 9 and 10 of Schneider et al."""
    years = result.years
    return [
        (
            f"{zone['name']}: {title.lower()}",
            figure(
                [
                    line(years, zone[key][state], n, **style)
                    for key, n, style in _GROUPS
                    if zone[key]
                ],
                "Year",
                "Chance, for one element",
                yaxis={"tickformat": "~%", "hoverformat": ".1%", "rangemode": "tozero"},
                height=300,
            ),
        )
        for zone in result.details["girder"]["zones"]
        for state, title in _STATES.items()
    ]


def collapse_figure(result: AssessmentResult) -> Figure:
    """After figure 11."""
    years = result.years
    curves = (
        ("Before inspections", result.beta.prior, {"color": GREY, "dash": "dash"}),
        ("After inspections", result.beta.updated, {"color": BLUE, "width": 3}),
        ("Target", [result.target] * len(years), {"color": RED, "dash": "dot"}),
    )
    traces = [line(years, [*map(_chance, beta)], name, **style) for name, beta, style in curves]
    period = result.reference_period
    title = f"Chance of collapse in {'a year' if period == 1 else f'{period} years'}"
    axis = {"type": "log", "exponentformat": "power", "dtick": 1, "hoverformat": ".1e"}
    return figure(traces, "Year", title, yaxis=axis, height=340)


def _chance(beta: float) -> float:
    return float(f"{special.ndtr(-beta):.3g}")


def moments_figure(result: AssessmentResult, system: str) -> Figure:
    girder, end = result.details["girder"], result.years[-1]
    curves = (
        ("resistance", "Resistance as built", {"color": GREY, "dash": "dash"}),
        ("resistance_today", "Expected today", {"color": BLUE}),
        ("resistance_at_end", f"Expected in {end}", {"color": GREEN, "dash": "dashdot"}),
        ("with_traffic", "Moment with the traffic of 1,000 years", {"color": RED, "width": 3}),
    )
    length, moment = counterpart("m", system), counterpart("MNm", system)
    along, size = [round(x / length.size, 4) for x in girder["x"]], 1000 * moment.size
    traces = [
        line(along, [sign * max(each, 0) / size for each in moments[key]], name, **style)
        | {"legendgroup": key, "showlegend": sign > 0}
        for moments, sign in ((girder["moments"]["sagging"], 1), (girder["moments"]["hogging"], -1))
        for key, name, style in curves
    ]
    axis = {"autorange": "reversed", "hoverformat": ".0f", "exponentformat": "none"}
    titles = f"Along the bridge ({length.name})", f"{moment.name}, sagging downwards"
    return figure(traces, *titles, yaxis=axis)
