"""Finding entries, and what the matrices say about one defect or several. Imports no Django."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from inspections.knowledge import words
from inspections.knowledge.catalogue import NOTICE, Catalogue
from inspections.knowledge.entries import KINDS, SCORES, DefectEntry, Entry, Strength
from inspections.knowledge.likelihood import ANY_BRIDGE, Setting, commonness, doubt, misfit, prior

# Judgements that turn three grades into a ranking; nothing has calibrated them.
_DEFECT_GIVEN_CAUSE = {"high": 1.0, "low": 0.4, "none": 0.05}
_POSITIVE_GIVEN_CAUSE = {"high": 0.9, "low": 0.5, "none": 0.1}
_LEAST_BITS = 0.01
_ASSOCIATED_SHOWN = 20
_LONGEST_SEARCH = 200  # characters
_NAME_WORTH, _SYNONYM_WORTH, _DESCRIPTION_WORTH = 1.0, 0.9, 0.3
_NEARLY_AS_GOOD = 0.5  # of the best score, for an entry that lacks a word

Origin = Literal["shipped", "edited", "own"]
Grade = Literal["high", "low", "unfit"]
AnEntry = TypeVar("AnEntry", bound=Entry)


@dataclass(frozen=True)
class Suggestion:
    """A cause, test or repair for a defect. Its grade is the correlation, held to the bridge."""

    entry: Entry
    grade: Grade
    why: str  # that the grade is below the correlation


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


def search(entries: Iterable[AnEntry], text: str, setting: Setting = ANY_BRIDGE) -> list[AnEntry]:
    """The entries, of a catalogue or of one kind, that the typed words find. Best match first.

    Spelling, endings, hyphens and word order do not matter. An entry that lacks a word is given
    if it matches nearly as well as the best. No text finds everything.
    """
    entries, text = list(entries), text.strip()[:_LONGEST_SEARCH]
    if not text:
        return entries
    code = text.upper().replace("-", "_").replace(" ", "_")
    if "_" in code and (coded := [each for each in entries if each.code.startswith(code)]):
        return coded
    scores = _scores(entries, text)
    found = [(s * (0.7 if misfit(e.code, setting) else 1.0), e) for s, e in scores if s]
    ranked = [each for _, each in sorted(found, key=lambda pair: -pair[0])]
    # Last those with the text inside a word, as "stress" is in "prestress".
    return ranked + [each for score, each in scores if not score and each.mentions(text)]


def _scores(entries: list[AnEntry], text: str) -> list[tuple[float, AnEntry]]:
    """Rare words count most, and so does a name or synonym that was typed whole."""
    known = {stem for e in entries for each, _ in _phrases(e) for stem in words.stems_of(each)}
    known.update(*(words.compounds_of(each) for e in entries for each in (e.name, *e.synonyms)))
    typed = words.readings(text, known)
    matches = [
        [(worth, *words.match(typed, phrase)) for phrase, worth in _phrases(each)]
        for each in entries
    ]
    worths = [
        [max(worth * found[at] for worth, found, _ in phrases) for at in range(len(typed))]
        for phrases in matches
    ]
    rarity = [math.log(1 + len(entries) / (1 + sum(each))) for each in zip(*worths, strict=True)]

    def weighed(found: list[float]) -> float:
        return sum(each * weight for each, weight in zip(found, rarity, strict=True))

    scores = [
        weighed(own) + max(worth * weighed(found) * (1 + share) for worth, found, share in phrases)
        for own, phrases in zip(worths, matches, strict=True)
    ]
    least = _NEARLY_AS_GOOD * max(scores, default=0.0)
    return [
        (score if all(own) or score >= least else 0.0, entry)
        for score, own, entry in zip(scores, worths, entries, strict=True)
    ]


def _phrases(entry: Entry) -> list[tuple[str, float]]:
    return [
        (entry.name, _NAME_WORTH),
        *((each, _SYNONYM_WORTH) for each in entry.synonyms),
        (f"{entry.code} {entry.description}", _DESCRIPTION_WORTH),
    ]


def suggestions(
    catalogue: Catalogue, defect: DefectEntry, kind: str, setting: Setting = ANY_BRIDGE
) -> list[Suggestion]:
    """A defect's causes, methods or techniques: the likeliest first, and last what does not fit.

    Within a grade the commoner come first, and the methods that confirm the likelier causes.
    """
    seen, entries = (defect.code,), catalogue.of_kind(kind)
    causes = [
        (catalogue.causes[code], _DEFECT_GIVEN_CAUSE[strength] * prior(code, setting, seen))
        for code, strength in defect.causes.items()
        if kind == "methods" and code in catalogue.causes
    ]
    total = sum(weight for _, weight in causes) or 1.0
    ranked = []
    for code, strength in getattr(defect, kind).items():
        if code not in entries:
            continue
        unfit, doubtful = misfit(code, setting, seen), doubt(code, setting, seen)
        grade: Grade = "unfit" if unfit else "low" if doubtful else strength
        confirmed = sum(w * SCORES[cause.methods.get(code, "none")] for cause, w in causes) / total
        weight = prior(code, setting, seen) * _DEFECT_GIVEN_CAUSE[strength] * (1 + confirmed)
        ranked.append(
            (SCORES.get(grade, 0), weight, Suggestion(entries[code], grade, unfit or doubtful))
        )
    return [each for *_, each in sorted(ranked, key=lambda each: (-each[0], -each[1]))]


def association_measure(first: DefectEntry, second: DefectEntry) -> int:
    """Σ c₁ₖ·c₂ₖ over the causes k, with c = 0, 1 or 2 for no, low or high correlation."""
    shared = first.causes.keys() & second.causes.keys()
    return sum(SCORES[first.causes[code]] * SCORES[second.causes[code]] for code in shared)


def associated_defects(
    catalogue: Catalogue,
    code: str,
    most: int | None = _ASSOCIATED_SHOWN,
    setting: Setting = ANY_BRIDGE,
) -> list[Association]:
    """Other defects that the bridge can have and that share causes with this. Strongest first."""
    defect = catalogue.defects[code]
    found = (
        Association(other.code, other.name, measure)
        for other in catalogue.defects.values()
        if other.code != code
        and not misfit(other.code, setting, [code])
        and (measure := association_measure(defect, other))
    )
    return sorted(found, key=lambda each: -each.measure)[:most]


def correlated(catalogue: Catalogue, entry: Entry) -> dict[str, dict[str, list[Entry]]]:
    """An entry's rows and columns of the matrices: other entries by kind, then by strength."""
    found: dict[str, dict[str, list[Entry]]] = {}
    for kind, other_type in KINDS.items():
        others = list(catalogue.of_kind(kind).values())
        if kind in entry.links:
            if isinstance(entry, DefectEntry):
                others = [each.entry for each in suggestions(catalogue, entry, kind)]
            else:
                others.sort(key=lambda other: -commonness(other.code))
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


def diagnose(
    catalogue: Catalogue, codes: Iterable[str], setting: Setting = ANY_BRIDGE
) -> Diagnosis:
    """The causes that these defects share, and the tests that best tell those causes apart."""
    defects = [catalogue.defects[code] for code in dict.fromkeys(codes)]
    causes = _common_causes(catalogue, defects, setting)
    explained = {code for cause in causes for code in cause.explains}
    seen, tests = [defect.code for defect in defects], _discriminating_tests(catalogue, causes)
    return Diagnosis(
        seen,
        causes,
        [test for test in tests if not misfit(test.code, setting, seen)],
        [defect.code for defect in defects if defect.code not in explained],
    )


def _common_causes(
    catalogue: Catalogue, defects: list[DefectEntry], setting: Setting
) -> list[CommonCause]:
    found, seen = [], frozenset(defect.code for defect in defects)
    for cause in catalogue.causes.values():
        explains = {d.code: d.causes[cause.code] for d in defects if cause.code in d.causes}
        if explains and len(explains) >= min(2, len(defects)):
            grades = (explains.get(defect.code, "none") for defect in defects)
            # In logarithms, since the product underflows with some hundreds of defects.
            log_weight = math.fsum(math.log(_DEFECT_GIVEN_CAUSE[grade]) for grade in grades)
            log_weight += math.log(prior(cause.code, setting, seen))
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


def snapshot(catalogue: Catalogue, setting: Setting = ANY_BRIDGE) -> dict[str, Any]:
    """Everything that an inspector looks up, as JSON, for use with no connection.

    With `setting.setting_of(bridge)`, a defect's `high` and `low` lists hold only what fits that
    bridge, the likeliest first, and its `misfit` says why the defect itself does not, if so.
    """
    content: dict[str, Any] = {"notice": NOTICE, **{kind: {} for kind in KINDS}}
    for entry in catalogue:
        shown = entry.model_dump(exclude={"code"}) | {"group": entry.group}
        for kind in entry.links:
            shown[kind] = {"high": entry.linked(kind, "high"), "low": entry.linked(kind, "low")}
        if isinstance(entry, DefectEntry):
            for kind in entry.links:
                advised = suggestions(catalogue, entry, kind, setting)
                shown[kind] = {
                    grade: [each.entry.code for each in advised if each.grade == grade]
                    for grade in ("high", "low")
                }
            shown["misfit"] = misfit(entry.code, setting)
            associated = associated_defects(catalogue, entry.code, setting=setting)
            shown["associated"] = [[each.code, each.measure] for each in associated]
        content[entry.kind][entry.code] = shown
    return content
