"""What the matrices say about one defect, and about several together. Imports no Django."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from inspections.knowledge.catalogue import NOTICE, Catalogue
from inspections.knowledge.entries import KINDS, SCORES, DefectEntry, Entry, Strength

# Judgements that turn three grades into a ranking; nothing has calibrated them.
_DEFECT_GIVEN_CAUSE = {"high": 1.0, "low": 0.4, "none": 0.05}
_POSITIVE_GIVEN_CAUSE = {"high": 0.9, "low": 0.5, "none": 0.1}
_LEAST_BITS = 0.01
_ASSOCIATED_SHOWN = 20

Origin = Literal["shipped", "edited", "own"]


@dataclass(frozen=True)
class Association:
    code: str
    name: str
    measure: int


@dataclass(frozen=True)
class CommonCause:
    code: str
    name: str
    weight: float  # its share among the common causes: a ranking, not a probability
    explains: dict[str, Strength]


@dataclass(frozen=True)
class DiscriminatingTest:
    code: str
    name: str
    information: float  # bits that its result is expected to give about the cause
    confirms: list[str]  # causes that a positive result points to, the likeliest first
    leaves: list[str]  # causes that a negative result points to


@dataclass(frozen=True)
class Diagnosis:
    defects: list[str]
    causes: list[CommonCause]
    tests: list[DiscriminatingTest]
    unexplained: list[str]  # defects that share no cause with any of the others


def association_measure(first: DefectEntry, second: DefectEntry) -> int:
    """Σ c₁ₖ·c₂ₖ over the causes k, with c = 0, 1 or 2 for no, low or high correlation."""
    shared = first.causes.keys() & second.causes.keys()
    return sum(SCORES[first.causes[code]] * SCORES[second.causes[code]] for code in shared)


def associated_defects(
    catalogue: Catalogue, code: str, most: int | None = _ASSOCIATED_SHOWN
) -> list[Association]:
    """Other defects to look for, because they share causes with this one. Strongest first."""
    defect = catalogue.defects[code]
    found = (
        Association(other.code, other.name, measure)
        for other in catalogue.defects.values()
        if other.code != code and (measure := association_measure(defect, other))
    )
    return sorted(found, key=lambda each: -each.measure)[:most]


def correlated(catalogue: Catalogue, entry: Entry) -> dict[str, dict[str, list[Entry]]]:
    """An entry's rows and columns of the matrices: other entries by kind, then by strength."""
    found: dict[str, dict[str, list[Entry]]] = {}
    for kind, other_type in KINDS.items():
        others = catalogue.of_kind(kind).values()
        if kind in entry.links:
            cells = [(other, getattr(entry, kind).get(other.code)) for other in others]
        elif entry.kind in other_type.links:
            cells = [(other, getattr(other, entry.kind).get(entry.code)) for other in others]
        else:
            continue
        found[kind] = {
            strength: [other for other, cell in cells if cell == strength]
            for strength in ("high", "low")
        }
    return found


def origin_of(entry: Entry, shipped: Catalogue) -> Origin:
    if (original := shipped.get(entry.code)) is None:
        return "own"
    return "shipped" if entry.model_copy(update={"reviewed": False}) == original else "edited"


def diagnose(catalogue: Catalogue, codes: Iterable[str]) -> Diagnosis:
    """The causes that these defects share, and the tests that best tell those causes apart."""
    defects = [catalogue.defects[code] for code in dict.fromkeys(codes)]
    causes = _common_causes(catalogue, defects)
    explained = {code for cause in causes for code in cause.explains}
    return Diagnosis(
        [defect.code for defect in defects],
        causes,
        _discriminating_tests(catalogue, causes),
        [defect.code for defect in defects if defect.code not in explained],
    )


def _common_causes(catalogue: Catalogue, defects: list[DefectEntry]) -> list[CommonCause]:
    found = []
    for cause in catalogue.causes.values():
        explains = {d.code: d.causes[cause.code] for d in defects if cause.code in d.causes}
        if explains and len(explains) >= min(2, len(defects)):
            grades = (explains.get(defect.code, "none") for defect in defects)
            # In logarithms, since the product underflows with some hundreds of defects.
            log_weight = math.fsum(math.log(_DEFECT_GIVEN_CAUSE[grade]) for grade in grades)
            found.append((cause, explains, log_weight))
    largest = max((log_weight for _, _, log_weight in found), default=0.0)
    total = sum(math.exp(log_weight - largest) for _, _, log_weight in found)
    causes = (
        CommonCause(cause.code, cause.name, math.exp(log_weight - largest) / total, explains)
        for cause, explains, log_weight in found
    )
    return sorted(causes, key=lambda each: -each.weight)


def _discriminating_tests(
    catalogue: Catalogue, causes: list[CommonCause]
) -> list[DiscriminatingTest]:
    """Methods by the mutual information between their result and the cause."""
    tests = []
    for method in catalogue.methods.values():
        grades = {c.code: catalogue.causes[c.code].methods.get(method.code, "none") for c in causes}
        chances = [(c.weight, _POSITIVE_GIVEN_CAUSE[grades[c.code]]) for c in causes]
        bits = _entropy(math.fsum(weight * chance for weight, chance in chances))
        bits -= math.fsum(weight * _entropy(chance) for weight, chance in chances)
        if bits >= _LEAST_BITS:
            strongest = max(grades.values(), key=SCORES.__getitem__)
            weakest = min(grades.values(), key=SCORES.__getitem__)
            confirms = [code for code, grade in grades.items() if grade == strongest]
            leaves = [code for code, grade in grades.items() if grade == weakest]
            tests.append(DiscriminatingTest(method.code, method.name, bits, confirms, leaves))
    return sorted(tests, key=lambda each: -round(each.information, 9))


def _entropy(chance: float) -> float:
    return -sum(part * math.log2(part) for part in (chance, 1 - chance) if part > 0)


def snapshot(catalogue: Catalogue) -> dict[str, Any]:
    """Everything that an inspector looks up, as JSON, for use with no connection."""
    content: dict[str, Any] = {"notice": NOTICE, **{kind: {} for kind in KINDS}}
    for entry in catalogue:
        shown = entry.model_dump(exclude={"code"}) | {"group": entry.group}
        for kind in entry.links:
            shown[kind] = {"high": entry.linked(kind, "high"), "low": entry.linked(kind, "low")}
        if isinstance(entry, DefectEntry):
            associated = associated_defects(catalogue, entry.code)
            shown["associated"] = [[each.code, each.measure] for each in associated]
        content[entry.kind][entry.code] = shown
    return content
