"""Laboratory tests as specimens whose strength the assessment's own functions predict.

A specimen's dimensions, strengths and load are known, so only the model's own scatter is drawn.
Concrete strengths are read as cylinder strengths.
"""

import csv
import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import special
from scipy.stats import qmc

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.deterioration import Deterioration
from bms.bridges.specs.reinforcement import AnyLayer, Layer, Links
from bms.core.spec import Uncertain
from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.calibration import Calibration
from reliability.concrete.deterioration.damage import LostOnAverage
from reliability.concrete.deterioration.defaults import bounded, constant, distribution_of
from reliability.concrete.deterioration.exposures import PLACES
from reliability.concrete.deterioration.faces import Face, Slot
from reliability.concrete.equations.corroded import unbonded_share
from reliability.concrete.materials import Materials
from reliability.concrete.members.checks import Quantity, bending, shear
from reliability.concrete.members.outline import Outline
from reliability.concrete.members.punching import punching
from reliability.concrete.modes import Array, Bars, Variable

Row = Mapping[str, float]

SLOW = 200  # µA/cm²
_BRIDGE = BridgeSpec(reference="specimen", deterioration=Deterioration(exposure="sea_splash"))
_BAR, _LINK, _COVER = 16.0, 8.0, 25.0  # mm. The tables give areas, and little hangs on these.
_NORMALS = special.ndtri(qmc.Sobol(4, rng=0).random(2048)).T
_SHAPES = {"square": 0.0, "rectangle": 0.0, "circle": 1.0}


class Prediction(NamedTuple):
    samples: Array
    unbonded: float = 0.0  # The weight of the fitted loss of bond.


class Table(NamedTuple):
    measured: Callable[[Row], float]
    predict: Callable[[Row, Calibration], Prediction]
    groups: Mapping[str, Callable[[Row], bool]]
    series: tuple[str, ...] = ("series",)  # The columns that tell laboratories apart.


def read(path: Path) -> list[Row]:
    names: dict[str, float] = dict(_SHAPES)

    def number(cell: str) -> float:
        try:
            return float(cell or "nan")
        except ValueError:
            return names.setdefault(cell, len(names))

    with path.open(encoding="utf-8-sig", newline="") as file:
        return [{name: number(cell) for name, cell in row.items()} for row in csv.DictReader(file)]


@cache
def drawn(distribution: Uncertain, axis: int) -> Array:
    return np.asarray(distribution_of(distribution).from_standard(_NORMALS[axis]))


def _corroded(layer: AnyLayer, percent: float, calibration: Calibration) -> Bars:
    """After this mean loss of mass, by chlorides."""

    def source(slot: Slot) -> Array:
        if slot.key.quantity == "pitting":
            return bounded("pitting", drawn(calibration.pitting or constant(1), 0))
        return np.array(1.0 if slot.key.quantity == "found" else slot.variable.distribution.mean)

    loss = LostOnAverage(0, layer.name, layer.diameter * (1 - math.sqrt(1 - percent / 100)))
    face = Face(_BRIDGE, layer.face, [layer], ()).damaged([loss], ())
    return face.stages(source)[0].bars(layer.name, 0.0)


def _outline(width: float, depth: float, area: float) -> Outline:
    spacing = 1000 * math.pi / 4 * _BAR**2 / area
    layer = Layer.model_construct(diameter=_BAR, spacing=spacing, cover=_COVER)
    return Outline(
        Variable("height", "", "mm", constant(depth + _COVER + _BAR / 2)), width, (layer,)
    )


@cache
def _materials(calibration: Calibration) -> Materials:
    return Materials.of(_BRIDGE, replace(calibration, load_effect=None))


def _predict(
    quantity: Quantity, bars: Mapping[str, Bars], cylinder: float, **known: float
) -> Prediction:
    known["concrete_strength"], values = cylinder / CYLINDER_OVER_CUBE, {}
    for each in quantity.variables:
        axis = 1 if each.name.endswith("_model") else 2
        values[each.name] = (
            np.array(known[each.name]) if each.name in known else drawn(each.distribution, axis)
        )
    unbonded = float(np.median(unbonded_share(bars.get("links", bars["main"]).lost)))
    return Prediction(quantity.at(values, bars), unbonded)


def moment(row: Row, calibration: Calibration) -> Prediction:
    outline = _outline(row["width_mm"], row["effective_depth_mm"], row["steel_area_mm2"])
    bars = {"main": _corroded(outline.tension[0], row["mass_loss_percent"], calibration)}
    materials = _materials(calibration)
    quantity = bending(outline, materials, materials.steel)
    return _predict(quantity, bars, row["concrete_mpa"], steel_strength=row["yield_mpa"])


def _shear_without_links(row: Row, calibration: Calibration) -> Prediction:
    outline = _outline(row["width_mm"], row["effective_depth_mm"], row["steel_area_mm2"])
    bars = {"main": _corroded(outline.tension[0], 0, calibration)}
    return _predict(shear(outline, _materials(calibration), None), bars, row["cylinder_mpa"])


def main_steel(row: Row) -> float:
    return row["steel_percent"] / 100 * row["width_mm"] * row["effective_depth_mm"]


def _shear_with_links(row: Row, calibration: Calibration) -> Prediction:
    width, spacing = row["width_mm"], row["links_spacing_mm"]
    outline = _outline(width, row["effective_depth_mm"], main_steel(row))
    legs = row["links_percent"] / 100 * width * spacing / (math.pi / 4 * _LINK**2)
    links = Links.model_construct(legs=legs, diameter=_LINK, spacing=spacing, cover=_COVER - _LINK)
    bars = {
        "main": _corroded(outline.tension[0], row["mass_loss_percent"], calibration),
        "links": _corroded(links, row["links_loss_percent"], calibration),
    }
    quantity, steel = shear(outline, _materials(calibration), links), row["links_yield_mpa"]
    return _predict(quantity, bars, row["concrete_mpa"], transverse_steel_strength=steel)


def _punching(row: Row, calibration: Calibration) -> Prediction:
    depth, size, other = row["effective_depth_mm"], row["size_mm"], row["other_size_mm"]
    outline = _outline(1000, depth, 10 * row["steel_percent"] * depth)
    around = 2 * (size + (size if math.isnan(other) else other))
    if row["loaded_shape"] == _SHAPES["circle"]:  # As the square of the same perimeter.
        around = math.pi * size
    bars = {"main": _corroded(outline.tension[0], 0, calibration)}
    quantity = punching(outline, outline, _materials(calibration), around)
    return _predict(quantity, bars, row["cylinder_mpa"])


def _yield_force(row: Row, calibration: Calibration) -> Prediction:
    """With the scatter of a known grade, since the sound bar beside it is another bar."""
    layer = Layer.model_construct(diameter=row["diameter_mm"], spacing=100, cover=_COVER)
    left = 1 - _corroded(layer, row["mass_loss_percent"], calibration).lost
    given = _BRIDGE.strength.model_copy(update={"steel": 460})
    steel = Materials.of(_BRIDGE.model_copy(update={"strength": given})).steel.distribution
    return Prediction(row["uncorroded_yield_kn"] * left * drawn(steel, 3) / steel.mean)


def surface_chloride(row: Row) -> float:
    """In % of the binder."""
    binder = sum(row[each] for each in ("Cement", "Fly ash", "Silica fume", "Blast furnace slag"))
    return row["Surface chloride concentration"] * _BRIDGE.deterioration.concrete_density / binder


def _bands(name: str, column: str, *limits: float) -> dict[str, Callable[[Row], bool]]:
    def band(low: float, high: float) -> tuple[str, Callable[[Row], bool]]:
        span = f"{low:g}_to_{high:g}" if high < math.inf else f"over_{low:g}"
        return f"{name}_{span}", lambda row: low < row[column] <= high

    return dict(map(band, (0, *limits), (*limits, math.inf)))


def is_slow(row: Row) -> bool:
    return row["mass_loss_percent"] > 0 and row["current_ua_cm2"] <= SLOW


def is_slender(row: Row) -> bool:
    return row["shear_span_ratio"] >= 2.5


def is_splashed(row: Row) -> bool:
    return bool(row["Tidal zone"] or row["Splash zone"])


_ALL: dict[str, Callable[[Row], bool]] = {"all": lambda row: True}
TABLES = {
    "corroded-beams": Table(
        lambda row: row["moment_knm"],
        moment,
        {
            "uncorroded": lambda row: not row["mass_loss_percent"],
            "corroded": lambda row: row["mass_loss_percent"] > 0,
            "slowly_corroded": is_slow,
        }
        | _bands("loss", "mass_loss_percent", 10, 20),
    ),
    "corroded-shear": Table(
        lambda row: row["shear_kn"],
        _shear_with_links,
        _ALL
        | {"slender": is_slender, "sound_links": lambda row: not row["links_loss_percent"]}
        | _bands("loss", "links_loss_percent", 10, 20)
        | {"slender_loss_over_20": lambda row: is_slender(row) and row["links_loss_percent"] > 20}
        | _bands("depth", "effective_depth_mm", 200)
        | _bands("strength", "concrete_mpa", 30),
        ("width_mm", "height_mm"),
    ),
    "shear-without-links": Table(
        lambda row: row["shear_kn"],
        _shear_without_links,
        _ALL
        | _bands("depth", "effective_depth_mm", 250, 600)
        | _bands("strength", "cylinder_mpa", 30, 60),
        ("width_mm",),
    ),
    "punching": Table(
        lambda row: row["load_kn"],
        _punching,
        _ALL
        | _bands("depth", "effective_depth_mm", 100, 200)
        | _bands("strength", "cylinder_mpa", 30, 60),
    ),
    "corroded-bars": Table(
        lambda row: row["yield_kn"],
        _yield_force,
        {
            "natural": lambda row: bool(row["natural"]),
            "accelerated": lambda row: not row["natural"],
        },
    ),
    "marine-surface-chloride": Table(
        surface_chloride,
        lambda row, _: Prediction(drawn(PLACES["sea_splash"].surface_chloride, 0)),
        {
            "tidal_and_splash": is_splashed,
            "after_5_years": lambda row: is_splashed(row) and row["Exposure time"] >= 5,
        },
        ("Cl content in seawater", "Annual temperature"),
    ),
}


def tables_in(folder: Path) -> dict[str, list[Row]]:
    paths = {name: folder / f"{name}.csv" for name in TABLES}
    found = {name: read(path) for name, path in paths.items() if path.exists()}
    if not found:
        raise SystemExit(f"{folder} has none of {', '.join(path.name for path in paths.values())}.")
    return found


def series_of(name: str, rows: list[Row]) -> np.ndarray:
    keys = np.array([[row[column] for column in TABLES[name].series] for row in rows])
    return np.unique(keys, axis=0, return_inverse=True)[1].ravel()
