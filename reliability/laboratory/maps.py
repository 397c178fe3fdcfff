"""Half-cell surveys summed up and drawn."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from bms.core.charts import Figure, figure
from bms.core.units import counterpart
from inspections.specs.measurements import HalfCellReading
from reliability.concrete.evidence.quality import CORRODING_BELOW, PASSIVE_ABOVE

_LOWEST, _HIGHEST = -650.0, 0.0
_MOST_CELLS = 100_000
_MOST_LABELS = 400


@dataclass(frozen=True)
class Survey:
    name: str
    readings: list[HalfCellReading]

    @property
    def potentials(self) -> list[float]:
        return [each.against_copper_sulphate for each in self.readings]

    def as_json(self) -> dict[str, Any]:
        potentials = self.potentials
        corroding = sum(value < CORRODING_BELOW for value in potentials)
        passive = sum(value > PASSIVE_ABOVE for value in potentials)
        return {
            "name": self.name,
            "count": len(potentials),
            "corroding": corroding,
            "uncertain": len(potentials) - corroding - passive,
            "passive": passive,
            "lowest": min(potentials),
            "indicated": bool(corroding) if corroding or passive == len(potentials) else None,
            "points": [
                {"x": each.x, "y": each.y, "potential": value}
                for each, value in zip(self.readings, potentials, strict=True)
            ],
        }


def surveys_of(named: Iterable[tuple[str, object]]) -> list[Survey]:
    """The half-cell readings among these results, by the name that comes with each."""
    groups: dict[str, list[HalfCellReading]] = {}
    for name, reading in named:
        if isinstance(reading, HalfCellReading):
            groups.setdefault(name, []).append(reading)
    return [Survey(name, readings) for name, readings in groups.items()]


def potential_map(survey: Survey, system: str = "metric") -> Figure | None:
    """None where no reading has a position. Of two readings at one place, the lower is shown."""
    unit, size = counterpart("m", system)
    cells: dict[tuple[float, float], float] = {}
    for each, value in zip(survey.readings, survey.potentials, strict=True):
        if each.x is not None or each.y is not None:
            place = round((each.x or 0.0) / size, 6), round((each.y or 0.0) / size, 6)
            cells[place] = min(value, cells.get(place, value))
    if not cells:
        return None
    xs, ys = sorted({x for x, _ in cells}), sorted({y for _, y in cells})
    trace: dict[str, Any]
    where = "%{x:.3~f}, %{y:.3~f} " + unit
    # A heat map would paint the gaps between scattered readings as if they had been surveyed.
    if len(xs) * len(ys) <= min(3 * len(cells), _MOST_CELLS):
        z = [[cells.get((x, y)) for x in xs] for y in ys]
        trace = {"type": "heatmap", "x": xs, "y": ys, "z": z, "coloraxis": "coloraxis"}
        trace |= {"hoverongaps": False, "hovertemplate": where + ": %{z:.0f} mV<extra></extra>"}
        if len(xs) * len(ys) <= _MOST_LABELS and len(xs) <= 12:
            trace |= {"texttemplate": "%{z:.0f}", "textfont": {"size": 10}}
    else:
        marker = {"color": list(cells.values()), "coloraxis": "coloraxis", "size": 12}
        trace = {"type": "scatter", "mode": "markers", "marker": marker}
        trace |= {"x": [x for x, _ in cells], "y": [y for _, y in cells]}
        trace["hovertemplate"] = where + ": %{marker.color:.0f} mV<extra></extra>"
    height = min(max(120 + 16 * len(ys), 320), 640)
    return figure(
        [trace],
        f"x ({unit})",
        f"y ({unit})",
        coloraxis=_colours(),
        yaxis={"autorange": "reversed"},
        height=height,
    )


def _colours() -> dict[str, Any]:
    """The same for every map, with a step at each limit, and darker where it is worse."""
    low, high = (
        (limit - _LOWEST) / (_HIGHEST - _LOWEST) for limit in (CORRODING_BELOW, PASSIVE_ABOVE)
    )
    stops = zip(
        (0, low, low, high, high, 1),
        ("#5c0f08", "#d0502a", "#f0b44c", "#f8dc9c", "#cfe3f1", "#f3f8fc"),
        strict=True,
    )
    bar = {
        "title": {"text": "mV"},
        "thickness": 14,
        "tickvals": [_LOWEST, CORRODING_BELOW, PASSIVE_ABOVE, _HIGHEST],
    }
    return {
        "cmin": _LOWEST,
        "cmax": _HIGHEST,
        "colorscale": list(map(list, stops)),
        "colorbar": bar,
    }
