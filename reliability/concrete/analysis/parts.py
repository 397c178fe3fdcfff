"""A bridge's record as cross-sections with their modes, faces, works and evidence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from bms.bridges.specs.effects import RepairEffect
from bms.bridges.specs.girder import BoxGirder
from bms.core.spec import Uncertain
from inspections.specs.measurements import GirderReading
from reliability.concrete.deterioration.faces import Face, Key, Slot
from reliability.concrete.evidence import samples
from reliability.concrete.evidence.surveys import Dated, face_evidence, revised_covers
from reliability.concrete.evidence.terms import Term
from reliability.concrete.life import AnalysisError, Intervention
from reliability.concrete.modes import FailureMode, Variable
from reliability.concrete.structure import Section, failure_modes
from reliability.concrete.structure.variables import concrete_strength
from reliability.record import BridgeRecord

Work = tuple[float, RepairEffect]


@dataclass(frozen=True, eq=False)
class Part:
    """One cross-section. Faces and their likelihood terms are keyed by side."""

    section: Section
    modes: tuple[FailureMode, ...]
    works: tuple[Work, ...]
    faces: Mapping[str, Face]
    terms: Mapping[str, Sequence[Term]]
    # After core tests, by the age at which the concrete was cast.
    concrete: Mapping[float, Variable]
    warnings: tuple[str, ...]

    @property
    def name(self) -> str:
        return self.section.name

    @cached_property
    def side_of(self) -> dict[str, str]:
        return {layer.name: layer.face for layer in self.section.layers}

    @cached_property
    def collapse_modes(self) -> tuple[FailureMode, ...]:
        return tuple(mode for mode in self.modes if mode.limit_state == "collapse")

    @cached_property
    def births(self) -> list[float]:
        """The ages at which the section was built, and built again."""
        return list(dict.fromkeys([0.0, *(age for age, effect in self.works if effect.replaces)]))

    def variables(self, mode: FailureMode, born: float) -> tuple[Variable, ...]:
        tested = self.concrete.get(born)
        return tuple(
            tested if tested and each.name == tested.name else each for each in mode.variables
        )


def works_on(name: str, interventions: Sequence[Intervention]) -> tuple[Work, ...]:
    """In order of age. A load restriction anywhere holds for the whole bridge."""
    works = []
    for each in sorted(interventions, key=lambda each: each.age):
        if not each.parts or name in each.parts:
            works.append((each.age, each.effect))
        elif each.effect.traffic_factor < 1:
            works.append((each.age, RepairEffect(traffic_factor=each.effect.traffic_factor)))
    return tuple(works)


class Survey:
    """What is the same for a bridge's parts whatever is believed about their deterioration."""

    def __init__(self, record: BridgeRecord) -> None:
        self.record = record
        sections = [each for each in record.sections if not isinstance(each, BoxGirder)]
        if not sections or len(sections) < len(record.sections):
            raise AnalysisError("This analysis needs cross-sections of slabs, beams or columns.")
        self.sections = {each.name: each for each in sections}
        done = [Intervention(record.age_on(w.date), w.parts, w.effect) for w in record.works]
        self.works = {name: works_on(name, done) for name in self.sections}
        self.readings: dict[str, list[Dated]] = {name: [] for name in self.sections}
        for inspection in record.inspections:
            age, year = record.age_on(inspection.date), inspection.date.year
            for each in inspection.measurements:
                if not isinstance(each, GirderReading):
                    layer = each.layer or self.sections[each.section].layers[0].name
                    self.readings[each.section].append(Dated(each, layer, age, year))
        self._modes: dict[str, tuple[FailureMode, ...]] = {}
        self._priors: dict[str, Part] = {}
        self.concrete, self.warnings = self._tested_concrete()

    @property
    def has_evidence(self) -> bool:
        return any(self.readings.values())

    def prior(self, name: str) -> Part:
        if name not in self._priors:
            self._priors[name] = self._part(name, [], {}, {})
        return self._priors[name]

    def updated(self, name: str, widened: Mapping[Key, Uncertain]) -> Part:
        """The prior part itself, where no evidence touches it."""
        if not (self.readings[name] or widened or self.concrete):
            return self.prior(name)
        return self._part(name, self.readings[name], widened, self.concrete)

    def without(self, record: BridgeRecord) -> "Survey":
        """For the same bridge with other inspections, keeping what does not depend on them."""
        survey = Survey(record)
        survey._modes, survey._priors = self._modes, self._priors
        return survey

    def _part(
        self,
        name: str,
        readings: Sequence[Dated],
        widened: Mapping[Key, Uncertain],
        concrete: Mapping[float, Variable],
    ) -> Part:
        bridge, section, works = self.record.bridge, self.sections[name], self.works[name]
        if name not in self._modes:
            self._modes[name] = failure_modes(bridge, section)
        faces: dict[str, Face] = {}
        terms: dict[str, Sequence[Term]] = {}
        warnings = []
        for side in dict.fromkeys(layer.face for layer in section.layers):
            layers = [layer for layer in section.layers if layer.face == side]
            here = [each for each in readings if any(each.layer == at.name for at in layers)]
            face = Face(bridge, side, layers, works, widened)
            covers, conflicts = revised_covers(face, here)
            if covers:
                face = Face(bridge, side, layers, works, {**widened, **covers})
            evidence = face_evidence(face, here, bridge.deterioration)
            if conflicts:
                evidence.notes.append(
                    "the measured cover is far from the drawings'. The analysis follows the "
                    "readings; check them, and the drawings of the other cross-sections"
                )
            faces[side], terms[side] = face, evidence.terms
            warnings += [f"{place(name, side)}: {note}." for note in evidence.notes]
        return Part(section, self._modes[name], works, faces, terms, concrete, tuple(warnings))

    def _tested_concrete(self) -> tuple[dict[float, Variable], list[str]]:
        variable = concrete_strength(self.record.bridge)
        cores: dict[float, list[samples.Sample]] = {}
        for name, readings in self.readings.items():
            for reading, _, age, _ in readings:
                if reading.kind == "core_strength":
                    cast = [at for at, effect in self.works[name] if effect.replaces and at < age]
                    cylinder = reading.specimen == "cylinder"
                    cube = reading.value / (samples.CYLINDER_OVER_CUBE if cylinder else 1)
                    sample = samples.Sample(cube, variable.law, samples.core_error(cube))
                    cores.setdefault(max(cast, default=0.0), []).append(sample)
        revisions = {born: samples.revise(each) for born, each in cores.items()}
        warnings = []
        if any(revision.conflicts for revision in revisions.values()):
            warnings.append(
                f"The cores are far from the {variable.law.mean:.0f} MPa expected of this "
                "concrete. The analysis follows the cores; check their unit and the drawings."
            )
        tested = {
            born: replace(variable, law=revision.of(variable.law))
            for born, revision in revisions.items()
        }
        return tested, warnings


def place(part: str, side: str) -> str:
    return f"'{part}', {side} face"


def slot_variable(side: str, slot: Slot) -> Variable:
    """With a name and a title that tell it from the others of its cross-section."""
    quantity, layer, born = slot.key
    name, title = f"{layer or side}/{quantity}", f"{slot.variable.title}, {layer or f'{side} face'}"
    if born:
        name, title = f"{name}@{born:.10g}", f"{title}, from age {born:.0f}"
    return replace(slot.variable, name=name, title=title)
