"""The four kinds of entry in the knowledge base. Imports no Django."""

import re
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, StringConstraints, field_validator

from bms.core.spec import Line, Number, Spec, Text, entry
from inspections.knowledge.coverage import Coverage, coverage_note, coverage_of
from inspections.specs.rating import TREATMENT_LABELS, Treatment

CODE_PATTERN = "[ACMR]_[A-Z][0-9]{2,3}"
UNIT_LABELS = {"m2": "m²", "m": "m", "each": "piece"}
SCORES = {"none": 0, "low": 1, "high": 2}
MOST_SYNONYMS = 200
_LONGEST_SYNONYM = 80

Code = Annotated[str, StringConstraints(pattern=f"^{CODE_PATTERN}$")]
Strength = Literal["high", "low", "none"]


def _without_blanks(links: dict[str, Strength]) -> dict[str, Strength]:
    return {code: links[code] for code in sorted(links) if links[code] != "none"}


def as_words(text: str) -> list[str]:
    """Synonyms that were written as one text, with commas, semicolons or line ends between."""
    return [" ".join(each.split()) for each in re.split(r"[,;\r\n]", text) if each.strip()]


def _each_once(words: list[str]) -> list[str]:
    found: dict[str, str] = {}
    for word in as_words(",".join(words)):
        found.setdefault(word.casefold(), word)
    if len(found) > MOST_SYNONYMS:
        raise ValueError(f"Give at most {MOST_SYNONYMS} words or phrases.")
    if long := next((each for each in found.values() if len(each) > _LONGEST_SYNONYM), None):
        raise ValueError(f"'{long[:40]}…' is longer than {_LONGEST_SYNONYM} characters.")
    return list(found.values())


Synonyms = Annotated[list[Text], AfterValidator(_each_once)]

# One row of a matrix. "none" is taken so that a change can clear a cell, and is never kept.
Links = Annotated[dict[Code, Strength], AfterValidator(_without_blanks)]
_LINKS_HINT = "Code to `high` or `low`. A code that is absent, or `none`, has no correlation."


class Entry(Spec):
    kind: ClassVar[str]  # the plural, which also names a catalogue's field and a row of links
    noun: ClassVar[str]
    prefix: ClassVar[str]
    groups: ClassVar[dict[str, str]]
    links: ClassVar[tuple[str, ...]] = ()

    code: Code = entry("Code")
    name: Line = entry("Name")
    description: Text = entry("Description", "")
    synonyms: Synonyms = entry("Other words for it", [], hint="What people may type to find it.")
    reviewed: bool = entry("Reviewed by the owner's engineers", False)

    @field_validator("code", mode="before")
    @classmethod
    def _of_this_kind(cls, code: object) -> object:
        if isinstance(code, str) and kind_of(code.strip()) is not cls:
            raise ValueError(
                f"The code of a {cls.noun} is {cls.prefix}_, a capital letter for its group and "
                f"two or three digits, such as {cls.prefix}_C50."
            )
        return code

    @field_validator("name")
    @classmethod
    def _on_one_line(cls, name: str) -> str:
        if not name:
            raise ValueError("This value is required.")
        return " ".join(name.split())

    @field_validator("description")
    @classmethod
    def _with_plain_line_ends(cls, text: str) -> str:
        return "\n".join(text.splitlines())

    @property
    def group(self) -> str:
        return self.groups.get(self.code[2], "Other")

    def mentions(self, words: str) -> bool:
        text = f"{self.code} {self.name} {self.description}".casefold()
        return all(word in text for word in words.casefold().split())

    def linked(self, kind: str, strength: Strength) -> list[str]:
        return [code for code, found in getattr(self, kind).items() if found == strength]


_PARTS = {
    "A": "Behaviour of the whole structure",
    "B": "Foundations, abutments and embankments",
    "C": "Concrete",
    "D": "Reinforcement and tendons",
    "E": "Bearings",
    "F": "Joints",
    "G": "Surfacing and waterproofing",
    "H": "Drainage",
    "I": "Secondary elements",
}


class DefectEntry(Entry):
    kind, noun, prefix, groups = "defects", "defect", "A", _PARTS
    links = ("causes", "methods", "techniques")

    treatment: Treatment = entry("Usually needs", "maintenance", labels=TREATMENT_LABELS)
    causes: Links = entry("Probable causes", {}, hint=_LINKS_HINT)
    methods: Links = entry("Diagnostic methods", {}, hint=_LINKS_HINT)
    techniques: Links = entry("Repair techniques", {}, hint=_LINKS_HINT)

    @property
    def coverage(self) -> Coverage:
        return coverage_of(self.code)

    @property
    def coverage_note(self) -> str:
        return coverage_note(self.code)


class CauseEntry(Entry):
    kind, noun, prefix, links = "causes", "cause", "C", ("methods",)
    groups = {
        "A": "Design",
        "B": "Construction",
        "C": "Natural accidents",
        "D": "Accidents caused by people",
        "E": "Weather, ground and use",
        "F": "Natural aggressive agents",
        "G": "Aggressive agents from human activity",
        "H": "Lack of maintenance",
        "I": "Changed conditions",
    }

    methods: Links = entry("Methods that confirm it", {}, hint=_LINKS_HINT)


class MethodEntry(Entry):
    kind, noun, prefix = "methods", "method", "M"
    groups = {
        "A": "Observation and records",
        "B": "Mechanical tests on site",
        "C": "Electrochemical tests",
        "D": "Magnetic and electrical tests",
        "E": "Sound, radar and radiation",
        "F": "Geometry and movement",
        "G": "Moisture and permeability",
        "H": "Ground and water",
        "K": "Chemical tests",
        "L": "Loads and response",
        "N": "Laboratory tests on samples",
    }


class TechniqueEntry(Entry):
    kind, noun, prefix, groups = "techniques", "technique", "R", _PARTS

    treatment: Treatment = entry("Kind of work", "maintenance", labels=TREATMENT_LABELS)
    unit: Literal["m2", "m", "each"] = entry("Priced per", "m2", labels=UNIT_LABELS)
    unit_price: Number = entry(
        "Unit price",
        0.0,
        unit="money",
        within=(0, 1e12),
        hint="For the maintenance list. Repair plans take theirs from Prices and techniques.",
    )
    price_is_placeholder: bool = entry(
        "The price is a placeholder", True, hint="Changing the price clears this."
    )

    @property
    def unit_label(self) -> str:
        return UNIT_LABELS[self.unit]

    @property
    def price_unit(self) -> str:
        return "money each" if self.unit == "each" else f"money a {self.unit_label}"


KINDS: dict[str, type[Entry]] = {
    each.kind: each for each in (DefectEntry, CauseEntry, MethodEntry, TechniqueEntry)
}
_BY_PREFIX = {each.prefix: each for each in KINDS.values()}


def kind_of(code: str) -> type[Entry] | None:
    """The kind of entry that a code stands for; None if it is not a code."""
    return _BY_PREFIX[code[0]] if re.fullmatch(CODE_PATTERN, code) else None
