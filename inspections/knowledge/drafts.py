"""Entries as a file gives them, laid over a catalogue. Imports no Django."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from bms.core.spec import dotted, problems_of
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.entries import KINDS, Entry, as_words

_PROBLEMS_SHOWN = 20


class CatalogueFileError(ValueError):
    """Each of `problems` names a place in the file and a cause."""

    def __init__(self, *problems: str) -> None:
        self.problems = list(problems[:_PROBLEMS_SHOWN])
        if len(problems) > _PROBLEMS_SHOWN:
            self.problems.append(f"And {len(problems) - _PROBLEMS_SHOWN} more.")
        super().__init__(" ".join(self.problems))


@dataclass(frozen=True)
class Draft:
    """An entry that has not been checked. Fields that it leaves out keep their values."""

    kind: str
    place: str
    fields: dict[str, Any]


def apply_drafts(
    catalogue: Catalogue, drafts: Iterable[Draft], delete_others: bool = False
) -> Catalogue:
    """`delete_others` drops the entries that are not drafted, of the kinds that are."""
    entries: dict[str, Entry] = {}
    places: dict[str, str] = {}
    problems = []
    for draft in drafts:
        before = catalogue.of_kind(draft.kind).get(str(draft.fields.get("code")).strip())
        fields = dict(before or {}) | draft.fields
        if isinstance(fields.get("synonyms"), str):
            fields["synonyms"] = as_words(fields["synonyms"])
        try:
            entry = KINDS[draft.kind].model_validate(fields)
        except ValidationError as error:
            problems += [f"{draft.place}, {dotted(at)}: {why}" for at, why in problems_of(error)]
            continue
        if entry.code in entries:
            problems.append(f"{draft.place}: {entry.code} stands twice.")
        entries[entry.code], places[entry.code] = entry, draft.place
    if problems:
        raise CatalogueFileError(*problems)
    if not entries:
        raise CatalogueFileError("The file holds no entries.")
    result = catalogue.with_entries(entries.values())
    for entry in entries.values():
        problems += [
            f"{places[entry.code]}, {kind}: {code} is not among the {kind}."
            for kind, code in result.broken_links(entry)
        ]
    if problems:
        raise CatalogueFileError(*problems)
    if not delete_others:
        return result
    kinds = {entry.kind for entry in entries.values()}
    return result.without({e.code for e in result if e.kind in kinds and e.code not in entries})
