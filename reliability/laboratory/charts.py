"""A chloride profile drawn with its fit."""

from typing import Any

import numpy as np

from bms.core.charts import BLUE, GREY, Figure, figure
from bms.core.units import counterpart
from reliability.laboratory.profiles import Profile


def profile_chart(profile: Profile, system: str = "metric") -> Figure:
    unit, size = counterpart("mm", system)
    traces: list[dict[str, Any]] = []
    if profile.fit:
        depths = np.linspace(0, profile.slices[-1].depth, 150)
        curve = {
            "x": (depths / size).round(3).tolist(),
            "y": profile.fit.content(depths).round(5).tolist(),
        }
        traces.append(curve | {"name": "Fitted", "mode": "lines", "line": {"color": BLUE}})
    for left_out, name, marker in (
        (False, "Measured", {"color": "#1f2933", "size": 9}),
        (True, "Left out", {"color": GREY, "size": 10, "symbol": "circle-open"}),
    ):
        if slices := [each for each in profile.slices if each.left_out is left_out]:
            points = {
                "x": [round(s.depth / size, 4) for s in slices],
                "y": [s.content for s in slices],
            }
            traces.append(points | {"name": name, "mode": "markers", "marker": marker})
    return figure(
        traces,
        f"Depth ({unit})",
        f"Chloride content ({profile.unit})" if profile.unit else "Chloride content",
        yaxis={"rangemode": "tozero"},
        showlegend=True,
        height=340,
    )
