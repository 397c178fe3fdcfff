"""From the test results at one face to the terms of its likelihood."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from bms.bridges.specs.deterioration import Deterioration
from bms.core.spec import Uncertain
from inspections.specs.measurements import (
    ChlorideReading,
    HalfCellReading,
    SectionReading,
    VisualReading,
)
from reliability.concrete.deterioration.faces import Face, Key
from reliability.concrete.deterioration.stages import Stage
from reliability.concrete.evidence import errors
from reliability.concrete.evidence.quality import HALF_CELL, VISUAL
from reliability.concrete.evidence.samples import Sample, cover_meter_error, revise
from reliability.concrete.evidence.terms import Gauge, Term, Verdict
from reliability.concrete.modes import Array

KIND_NAMES = {
    "cover": "cover",
    "chloride": "chloride content",
    "carbonation": "carbonation depth",
    "half_cell": "half-cell potential",
    "corrosion_rate": "corrosion rate",
    "bar_diameter": "bar diameter",
    "core_strength": "core strength",
    "visual": "visible corrosion",
    "crack_width": "crack width",
}
_OF_ONE_LAYER = ("cover", "bar_diameter")


class Dated(NamedTuple):
    reading: SectionReading
    layer: str
    age: float
    year: int


@dataclass
class FaceEvidence:
    terms: list[Term] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def _has_own_error(reading: SectionReading) -> bool:
    return getattr(reading, "error", None) is not None


def revised_covers(face: Face, readings: Sequence[Dated]) -> tuple[dict[Key, Uncertain], bool]:
    """The covers' distributions after the readings, and whether these conflict with them."""
    samples: dict[float, list[Sample]] = {}
    for reading, layer, age, _ in readings:
        if reading.kind == "cover" and not _has_own_error(reading):
            setup = face.setups[face.stage_before(age)]
            slot, cover = setup.slots["cover", layer], max(reading.value - setup.added_cover, 1)
            sample = Sample(cover, slot.variable.law, cover_meter_error(reading.value))
            samples.setdefault(slot.key.born, []).append(sample)
    revisions = {born: revise(each) for born, each in samples.items()}
    laws = {
        slot.key: revisions[slot.key.born].of(slot.variable.law)
        for slot in face.slots
        if slot.key.quantity == "cover" and slot.key.born in revisions
    }
    return laws, any(revision.conflicts for revision in revisions.values())


def face_evidence(face: Face, readings: Sequence[Dated], spec: Deterioration) -> FaceEvidence:
    surveys: dict[tuple[object, ...], list[Dated]] = {}
    for index, each in enumerate(readings):
        kind, alone = each.reading.kind, _has_own_error(each.reading)
        if kind != "core_strength" and (kind != "cover" or alone):
            layer = each.layer if kind in _OF_ONE_LAYER else ""
            key = kind, layer, face.stage_before(each.age), each.year, index if alone else None
            surveys.setdefault(key, []).append(each)
    evidence = FaceEvidence()
    for members in surveys.values():
        evidence.terms += _Survey(face, members, spec, evidence.notes).terms()
    return evidence


class _Survey:
    def __init__(
        self, face: Face, members: Sequence[Dated], spec: Deterioration, notes: list[str]
    ) -> None:
        first, self.layer, _, year = members[0]
        self.readings = [each.reading for each in members]
        self.values = [getattr(each, "value", 0.0) for each in self.readings]
        self.age = float(np.mean([each.age for each in members]))
        self.kind, self.own_error = first.kind, getattr(first, "error", None)
        self.stage = face.stage_before(members[0].age)
        self.label = f"{KIND_NAMES[self.kind]} in {year}"
        self.face, self.spec, self.notes = face, spec, notes
        self.overlay = face.setups[self.stage].overlay

    def terms(self) -> Iterator[Term]:
        age, layer, values = self.age, self.layer, self.values
        match self.kind:
            case "cover":
                yield self._plain(lambda stage: stage.materials.cover[layer], values[0])
            case "bar_diameter":
                drawn = next(each.diameter for each in self.face.layers if each.name == layer)
                # The bars of a layer act together, so it is their mean area that counts.
                mean = float(np.sqrt(np.mean(np.square(values))))
                error = float(errors.diameter_error(drawn, mean))
                yield self._plain(
                    lambda stage: stage.diameter(layer, age), mean, error, drawn - mean
                )
            case "corrosion_rate":
                yield self._logged(errors.CORROSION_RATE, lambda stage: stage.current(age), values)
            case "crack_width":
                widest = [max(values)]
                yield self._logged(errors.CRACK_WIDTH, lambda stage: stage.crack_width(age), widest)
            case "carbonation" if self.overlay:
                self.notes.append(f"the {self.label} is of added cover, and was not used")
            case "carbonation":
                yield self._logged(errors.CARBONATION, lambda stage: stage.carbonation(age), values)
            case "chloride":
                yield from self._chloride()
            case "half_cell":
                yield from self._half_cell()
            case "visual":
                seen = any(
                    each.indicated for each in self.readings if isinstance(each, VisualReading)
                )
                yield Verdict(*self._names, lambda stage: stage.cracking - age, seen, VISUAL)

    @property
    def _names(self) -> tuple[str, str, int]:
        return self.kind, self.label, self.stage

    def _plain(
        self, predict: errors.Residuals, value: float, error: float = 1.0, effect: float = 0.0
    ) -> Gauge:
        """`effect` is the part of the value that the deterioration model has to explain."""
        deviation = max(self.own_error or error, errors.MODEL_ERROR * effect)
        return Gauge(*self._names, lambda stage: (predict(stage) - value) / deviation)

    def _logged(
        self, error: errors.LogError, predict: errors.Residuals, values: Sequence[float]
    ) -> Gauge:
        if self.own_error:
            return self._plain(predict, values[0], effect=values[0])
        return Gauge(*self._names, error.residuals(predict, values))

    def _half_cell(self) -> Iterator[Term]:
        potentials = [
            each.against_copper_sulphate
            for each in self.readings
            if isinstance(each, HalfCellReading)
        ]
        indicated, age = errors.half_cell_verdict(potentials), self.age
        if indicated is not None:
            yield Verdict(*self._names, lambda stage: stage.initiation - age, indicated, HALF_CELL)

    def _chloride(self) -> Iterator[Term]:
        mix, overlay = (self.spec.cement_content, self.spec.concrete_density), self.overlay
        slices = [
            errors.Slice(each.core, each.depth, each.percent_of_cement(*mix))
            for each in self.readings
            if isinstance(each, ChlorideReading)
        ]
        if any(each.depth < overlay for each in slices):
            self.notes.append(f"slices of the {self.label} that lie in added cover were not used")
        slices = errors.unwashed([each for each in slices if each.depth >= overlay])
        outer, age = self.face.layers[0].name, self.age

        def predict(stage: Stage, depth: Array | float) -> Array:
            if overlay:  # The profile is stretched over the thicker cover, and true at the bars.
                cover = stage.materials.cover[outer]
                depth = (depth - overlay) * cover / np.maximum(cover - overlay, 1)
            return stage.chloride(depth, age)

        if slices and self.own_error:
            _, depth, content = slices[0]
            yield self._plain(lambda stage: predict(stage, depth), content, effect=content)
        elif slices:
            yield Gauge(*self._names, *errors.chloride_residuals(predict, slices))
