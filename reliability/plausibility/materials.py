"""Strengths, sizes and durability that are better than is likely. The limits are judged."""

from collections.abc import Iterator, Sequence

from bms.bridges.specs.assumptions import ASSUMPTIONS, Material
from bms.bridges.specs.structure import Strength
from bms.bridges.specs.works import WorkSpec
from reliability.concrete.calibration import CALIBRATIONS, Model
from reliability.concrete.evidence.core_strength import as_cubes
from reliability.concrete.materials import Materials
from reliability.concrete.questions import DURABILITY, Question, fractile, too_durable
from reliability.record import BridgeRecord

HISTORY = ASSUMPTIONS["calibrated"]
_STRENGTHS: dict[str, tuple[Material, str]] = {
    "concrete": ("concrete", "concrete"),
    "steel": ("steel", "steel"),
    "transverse_steel": ("steel", "links and transverse bars"),
}
_LEAST_VARIATION = {"concrete": 0.06, "steel": 0.025}
_COLLAPSE_MODELS: tuple[Model, ...] = ("bending", "shear", "punching", "column")
_NO_SALT = ("none", "inland")
_CORRODING_AGE = 20
_CORES_THAT_SETTLE = 3


def cores(record: BridgeRecord) -> list[float]:
    """As cube strengths in MPa, if there are enough to speak for the concrete."""
    found = as_cubes(m for each in record.inspections for m in each.measurements)
    return found if len(found) >= _CORES_THAT_SETTLE else []


def strength_questions(record: BridgeRecord) -> Iterator[Question]:
    bridge, built = record.bridge, record.bridge.design.built
    for field, (material, title) in _STRENGTHS.items():
        given, own = (getattr(bridge.strength, field + end) for end in ("", "_distribution"))
        path = f"bridge.strength.{field}{'_distribution' if own else ''}"
        value = fractile(own) if own else given
        if material == "concrete" and value and min(cores(record), default=0) >= value:
            continue
        if built and value and value > HISTORY.grade(material, built).strongest:
            claim = f"{title} of {value:.4g} MPa, stronger than was made for bridges in {built}"
            yield Question(path, claim)
        elif own and given and value > 1.25 * given:
            yield Question(path, f"a distribution for {title} far above the grade of {given:g} MPa")
        elif own and own.std < _LEAST_VARIATION[material] * own.mean:
            yield Question(path, f"{title} with hardly any scatter in strength")
    effect, usual_effect = bridge.load.effect_model, CALIBRATIONS[bridge.assumptions].load_effect
    if effect and fractile(effect, -2) < 0.95 * (fractile(usual_effect, -2) if usual_effect else 1):
        claim = f"load effects of only {effect.mean:g} ± {effect.std:g} times those calculated"
        yield Question("bridge.load.effect_model", claim)
    plain = bridge.model_copy(update={"strength": Strength()})
    for model in _COLLAPSE_MODELS:
        own, usual = (
            Materials.of(each).model_factor(model).distribution for each in (bridge, plain)
        )
        if fractile(own, 2) > 1.1 * fractile(usual, 2):
            yield Question(
                f"bridge.strength.{model}_model",
                f"a model factor for {model} of {own.mean:g} ± {own.std:g}, "
                f"where {usual.mean:g} ± {usual.std:g} is usual",
            )


def is_salted(record: BridgeRecord) -> bool:
    """Whether any face with bars meets chlorides. A box girder's zones always do."""
    spec = record.bridge.deterioration
    faces = [spec.at_face(a.face, s.own_exposures) for s in record.sections for a in s.layers]
    return not faces or any(
        f.exposure not in _NO_SALT or f.surface_chloride_distribution for f in faces
    )


def durability_questions(record: BridgeRecord, age: float) -> Iterator[Question]:
    spec, path, salted = record.bridge.deterioration, "bridge.deterioration", is_salted(record)
    carbonates = spec.carbonation != "none" or spec.carbonation_rate_distribution
    if not (salted or carbonates):
        ordinary = {f"{path}.exposure": "low", f"{path}.carbonation": "low"}
        claim = "bars that never corrode, with neither chlorides nor carbonation"
        yield Question(f"{path}.exposure", claim, ordinary if age < _CORRODING_AGE else {})
    for quantity in DURABILITY:
        own = getattr(spec, f"{quantity}_distribution", None)
        # Little salt is no claim where none is expected, nor slow carbonation where salt governs.
        moot = {
            "surface_chloride": spec.exposure in _NO_SALT and carbonates,
            "carbonation_rate": salted,
        }
        if own and not moot.get(quantity):
            yield from too_durable(f"{path}.{quantity}_distribution", quantity, own.mean)
    if spec.corrosion_coefficient < 0.02:
        claim = "bars that lose less than Faraday's law gives"
        yield Question(f"{path}.corrosion_coefficient", claim)
    if spec.cement_content > 500:
        claim = f"{spec.cement_content:g} kg/m³ of cement, which lowers every chloride result"
        yield Question(f"{path}.cement_content", claim)
    if spec.concrete_density < 2000:
        claim = f"samples of {spec.concrete_density:g} kg/m³, which lowers every chloride result"
        yield Question(f"{path}.concrete_density", claim)


def work_questions(works: Sequence[WorkSpec]) -> Iterator[Question]:
    for index, work in enumerate(works):
        effect, path = work.effect, f"works.{index}.effect"
        what = f"the work {work.technique} of {work.date.year}"
        if effect.strength_factor > 1.5:
            claim = f"{what} adding {effect.strength_factor - 1:.0%} to the resistance"
            yield Question(f"{path}.strength_factor", claim)
        if effect.traffic_factor < 0.5:
            claim = f"{what} keeping {1 - effect.traffic_factor:.0%} of the load off the bridge"
            yield Question(f"{path}.traffic_factor", claim)
        if effect.protection_life > 50:
            claim = f"{what} protecting the bars for {effect.protection_life:g} years"
            yield Question(f"{path}.protection_life", claim)
        if effect.added_cover > 120:
            claim = f"{what} adding {effect.added_cover:g} mm of cover that weighs nothing"
            yield Question(f"{path}.added_cover", claim)
        for change in effect.changes:
            mean = change.new.mean if change.new else change.value
            if mean is not None:
                yield from too_durable(f"{path}.changes", change.variable, mean, f" after {what}")
