"""The county's bridges as records, with dates that count back from a given day."""

import datetime
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

import yaml
from django.conf import settings
from pydantic import Field

from bms.bridges.specs.effects import RepairEffect
from bms.bridges.specs.general import Material
from bms.core.spec import Spec
from bms.exchange.bridge_file import read_bridge_file
from inspections.specs.inspection import InspectionSpec
from inspections.specs.regimes import STANDARD_REGIMES
from reliability.record import BridgeRecord
from repair.price_book import effect_of

ORGANISATION = "Example County"
PROGRAMME = f"{ORGANISATION}: ten years"
SOURCE = "example county"
Shape = Literal["slab", "girder", "steel girder", "frame", "culvert", "arch", "truss", "trestle"]

_ROUNDS = 6
_REGIME = STANDARD_REGIMES["uk"]
_MONTH = datetime.timedelta(days=365.25 / 12)
_COMPONENTS = ("deck", "superstructure", "substructure")
_WEATHER = ("Dry and bright", "Overcast", "Showers", "Dry, with a cold wind", "Mist, clearing")
_NOTE = "Invented for the example county, like all its inspections and works."


class _Sighting(Spec):
    key: str = Field(alias="is")
    since: int
    until: int = _ROUNDS + 1


class _Work(Spec):
    technique: str
    ago: float
    cost: float


class Entry(Spec):
    """A bridge of county.yaml, which explains the fields."""

    number: int
    name: str
    road: str
    crosses: str
    at: tuple[float, float]
    shape: Shape
    age: int
    seen: float
    ratings: tuple[int, ...]
    model: str = ""
    exposure: str = ""
    bars: float | None = None
    material: Material = "reinforced_concrete"
    size: tuple[int, float, float] | None = None
    defects: tuple[_Sighting, ...] = ()
    works: tuple[_Work, ...] = ()
    detailed: int | None = None
    posted: float | None = None
    scour_critical: bool = False
    pending: str = ""
    drawing: bool = False

    @property
    def reference(self) -> str:
        return f"EC-{self.number:02}"


class _County(NamedTuple):
    roads: dict[str, dict[str, Any]]
    defects: dict[str, dict[str, Any]]
    entries: list[Entry]


@cache
def _county() -> _County:
    data = yaml.safe_load(Path(__file__).with_name("county.yaml").read_text("utf-8"))
    entries = [Entry(number=number, **each) for number, each in enumerate(data["bridges"], 1)]
    return _County(data["roads"], data["defects"], entries)


def entries() -> list[Entry]:
    return _county().entries


def picture_of(key: str, defect: str) -> str | None:
    """Which close-up shows a finding. Those from the files in examples/ go by their code."""
    if own := _county().defects.get(key):
        return own.get("picture")
    return {"A_C01": "rust", "A_D05": "spall"}.get(defect)


def record_of(entry: Entry, today: datetime.date) -> BridgeRecord:
    base: dict[str, Any] = _model(entry) if entry.model else {"bridge": _unmodelled(entry)}
    bridge, road = base["bridge"], dict(_county().roads[entry.road])
    site = {"organisation": ORGANISATION, "district": road.pop("district"), "road": entry.road}
    site |= {"crosses": entry.crosses, "latitude": entry.at[0], "longitude": entry.at[1]}
    bridge |= {"reference": entry.reference, "name": entry.name, "example": True, "notes": _NOTE}
    bridge |= {"site": site, "traffic": road | {"traffic_year": today.year - 1}}
    bridge["design"] |= {
        "built": today.year - entry.age,
        "life": max(100, min(entry.age + 40, 200)),
    }
    reports = [_inspection(entry, number, today) for number in range(1, _ROUNDS + 1)]
    for tested in base.get("inspections", ()):
        reports[-1]["findings"] += tested.get("findings", ())
        reports[-1]["measurements"] = tested.get("measurements", ())
    works = [
        {
            "technique": work.technique,
            "date": today - 12 * work.ago * _MONTH,
            "cost": work.cost,
            "effect": effect_of(work.technique) or RepairEffect(),
        }
        for work in entry.works
    ]
    inventory = {"posted": bool(entry.posted), "load_rating": entry.posted}
    return BridgeRecord.model_validate(
        {
            "bridge": bridge,
            "sections": base.get("sections", ()),
            "inspections": reports,
            "works": works,
            "regime": _REGIME,
            "inventory": inventory | {"scour_critical": entry.scour_critical},
        }
    )


def pending_report(entry: Entry, today: datetime.date) -> InspectionSpec:
    """One that has just come in from site, with a new defect."""
    report = _inspection(entry, _ROUNDS, today)
    report |= {"date": today - datetime.timedelta(days=2), "kind": "current"}
    report["findings"].append(_finding(entry.pending, "new"))
    return InspectionSpec.model_validate(report)


def _model(entry: Entry) -> dict[str, Any]:
    example = read_bridge_file(settings.ASSETS_DIR / "examples" / f"{entry.model}.json")
    base = example.model_dump(mode="json", exclude_unset=True)
    bridge = base["bridge"]
    # Its sources, and the papers' formulas, belong to the example and not to this bridge.
    for name in ("provenance", "assumptions"):
        bridge.pop(name, None)
    bridge.get("load", {}).pop("intensity", None)
    bridge["deterioration"] = {"exposure": entry.exposure or bridge["deterioration"]["exposure"]}
    bridge.setdefault("costs", {"failure_cost": 6e6})
    if entry.bars:
        base["sections"][0]["layers"][0]["diameter"] = entry.bars
    return base


def _unmodelled(entry: Entry) -> dict[str, Any]:
    design = dict(zip(("spans", "length", "width"), entry.size or (), strict=True))
    kind = {"material": entry.material, "structure_type": entry.shape.capitalize()}
    return {"design": design | kind}


def _inspection(entry: Entry, number: int, today: datetime.date) -> dict[str, Any]:
    months = entry.seen + _REGIME.current_months * (_ROUNDS - number)
    components = _COMPONENTS if len(entry.ratings) > 1 else ("culvert",)
    ratings = (int(str(digits)[number - 1]) for digits in entry.ratings)
    findings = [
        _finding(each.key, {each.since: "new", each.until: "repaired"}.get(number, "unchanged"))
        for each in entry.defects
        if each.since <= number <= each.until
    ]
    is_detailed = (number - (entry.detailed or entry.number)) % 3 == 0
    return {
        "date": today - months * _MONTH,
        "kind": "detailed" if is_detailed else "current",
        "example": True,
        "weather": _WEATHER[(entry.number + 2 * number) % len(_WEATHER)],
        "ratings": dict(zip(components, ratings, strict=True)),
        "findings": findings,
    }


def _finding(key: str, state: str) -> dict[str, Any]:
    described = {name: value for name, value in _county().defects[key].items() if name != "picture"}
    return described | {"key": key, "state": state}
