"""Comparing catalogues, and merging a new release with the owner's edits. Imports no Django."""

from dataclasses import dataclass
from typing import Any, Literal

from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.entries import MOST_SYNONYMS, Entry, TechniqueEntry

_PRICE = ("unit", "unit_price", "price_is_placeholder")


@dataclass(frozen=True)
class Difference:
    field: str  # a field's name, or for a correlation the other entry's code
    old: Any
    new: Any


@dataclass(frozen=True)
class EntryChange:
    code: str
    name: str
    action: Literal["added", "changed", "deleted"]
    differences: list[Difference]


def differences(old: Entry, new: Entry) -> list[Difference]:
    found = []
    for field, before in old:
        after = getattr(new, field)
        if field in old.links:
            cells = (
                Difference(code, before.get(code, "none"), after.get(code, "none"))
                for code in sorted(before | after)
            )
            found += [cell for cell in cells if cell.old != cell.new]
        elif before != after:
            found.append(Difference(field, before, after))
    return found


def changes_between(old: Catalogue, new: Catalogue) -> list[EntryChange]:
    changes = [EntryChange(e.code, e.name, "deleted", []) for e in old if e.code not in new]
    for entry in new:
        before = old.get(entry.code)
        if before is None:
            changes.append(EntryChange(entry.code, entry.name, "added", []))
        elif found := differences(before, entry):
            changes.append(EntryChange(entry.code, entry.name, "changed", found))
    return changes


def with_price_marked(before: Entry | None, after: Entry) -> Entry:
    """A price that the owner changes is no longer a placeholder."""
    if (
        isinstance(before, TechniqueEntry)
        and isinstance(after, TechniqueEntry)
        and before.price_is_placeholder
        and before.unit_price != after.unit_price
    ):
        return after.model_copy(update={"price_is_placeholder": False})
    return after


def merge_release(
    base: Catalogue, owners: Catalogue, release: Catalogue
) -> tuple[Catalogue, Catalogue]:
    """The owner's catalogue after an upgrade, and the base for the next one.

    `base` is what was shipped before. Each field, synonym and cell of a matrix follows the release
    unless the owner has changed it. What the owner deleted stays deleted, and what the release
    drops stays in place, since inspections may name it.
    """
    # Where the owner had already taken a code that is now shipped, it means something else.
    release = release.without({e.code for e in owners if e.code not in base})
    merged = []
    for entry in release:
        before, own = base.get(entry.code), owners.get(entry.code)
        if before is None:
            merged.append(entry)
        elif own is not None:
            merged.append(_merged_entry(before, own, entry))
    result = owners.with_entries(merged).without()
    # A review covers what was there to be read. Words to search by are no advice.
    unread = [
        entry.model_copy(update={"reviewed": False})
        for entry in result
        if entry.reviewed and _says_more(owners.get(entry.code), entry)
    ]
    return result.with_entries(unread), base.with_entries(release)


def _says_more(before: Entry | None, after: Entry) -> bool:
    return before is None or any(each.field != "synonyms" for each in differences(before, after))


def _merged_entry(base: Entry, own: Entry, release: Entry) -> Entry:
    was, ours, theirs = dict(base), dict(own), dict(release)
    fields = _three_way(was, ours, theirs)
    for kind in own.links:
        fields[kind] = _three_way(was[kind], ours[kind], theirs[kind])
    if own.synonyms != base.synonyms:
        kept = [each for each in own.synonyms if each in release.synonyms + _added(base, own)]
        fields["synonyms"] = (kept + _added(base, release))[:MOST_SYNONYMS]
    # A price means nothing apart from its unit.
    if isinstance(own, TechniqueEntry) and any(ours[name] != was[name] for name in _PRICE):
        fields |= {name: ours[name] for name in _PRICE}
    return type(own).model_validate(fields)


def _added(before: Entry, after: Entry) -> list[str]:
    return [each for each in after.synonyms if each not in before.synonyms]


def _three_way(
    base: dict[str, Any], ours: dict[str, Any], theirs: dict[str, Any]
) -> dict[str, Any]:
    chosen = {
        key: (theirs if ours.get(key) == base.get(key) else ours).get(key) for key in ours | theirs
    }
    return {key: value for key, value in chosen.items() if value is not None}
