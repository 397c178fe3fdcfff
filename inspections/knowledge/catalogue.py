"""The whole knowledge base as one value. Imports no Django."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Self

from inspections.knowledge.entries import (
    KINDS,
    CauseEntry,
    DefectEntry,
    Entry,
    MethodEntry,
    TechniqueEntry,
    kind_of,
)
from inspections.specs.rating import Treatment

NOTICE = (
    "The catalogue as shipped is a model-labelled reconstruction: a language model wrote its "
    "entries and correlations, and no bridge engineer has checked them. The owner's engineers "
    "should review it. Its prices are placeholders."
)


@dataclass(frozen=True)
class Catalogue:
    """Entries by code, in the order of their codes."""

    defects: dict[str, DefectEntry]
    causes: dict[str, CauseEntry]
    methods: dict[str, MethodEntry]
    techniques: dict[str, TechniqueEntry]

    @classmethod
    def of(cls, entries: Iterable[Entry]) -> Self:
        sorted_in: dict[str, dict[str, Any]] = {kind: {} for kind in KINDS}
        for each in sorted(entries, key=lambda each: each.code):
            sorted_in[each.kind][each.code] = each
        return cls(**sorted_in)

    def __iter__(self) -> Iterator[Entry]:
        for kind in KINDS:
            yield from self.of_kind(kind).values()

    def __contains__(self, code: str) -> bool:
        return self.get(code) is not None

    def of_kind(self, kind: str) -> dict[str, Entry]:
        return getattr(self, kind)

    def get(self, code: str) -> Entry | None:
        kind = kind_of(code)
        return self.of_kind(kind.kind).get(code) if kind else None

    def name_of(self, code: str) -> str:
        found = self.get(code)
        return found.name if found else code

    def techniques_for(self, code: str, treatment: Treatment | None = None) -> list[TechniqueEntry]:
        """A defect's techniques, the highly correlated first. An unknown defect has none."""
        if (defect := self.defects.get(code)) is None:
            return []
        codes = defect.linked("techniques", "high") + defect.linked("techniques", "low")
        found = (self.techniques[each] for each in codes if each in self.techniques)
        return [each for each in found if treatment in (None, each.treatment)]

    def broken_links(self, entry: Entry) -> list[tuple[str, str]]:
        """The kind and code of each link that leads to no entry of that kind."""
        return [
            (kind, code)
            for kind in entry.links
            for code in getattr(entry, kind)
            if code not in self.of_kind(kind)
        ]

    def with_entries(self, entries: Iterable[Entry]) -> Self:
        return self.of([*self, *entries])

    def without(self, codes: Collection[str] = ()) -> Self:
        """Less these entries, and less every link that then leads nowhere."""
        rest = self.of(each for each in self if each.code not in codes)
        return self.of(rest.pruned(each) for each in rest)

    def pruned(self, entry: Entry) -> Entry:
        """The entry without its broken links."""
        if not self.broken_links(entry):
            return entry
        kept = {
            kind: {c: s for c, s in getattr(entry, kind).items() if c in self.of_kind(kind)}
            for kind in entry.links
        }
        return entry.model_copy(update=kept)
