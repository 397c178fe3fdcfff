"""Reading and changing the owner's knowledge base."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.db.models import F

from bms.core.access import check_site_wide
from bms.core.models import Conflict, Role, StaleVersion, User
from bms.core.spec import refuse, refuse_all
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.changes import (
    EntryChange,
    changes_between,
    merge_release,
    with_price_marked,
)
from inspections.knowledge.drafts import apply_drafts
from inspections.knowledge.entries import KINDS, Entry
from inspections.knowledge.models import MODELS, Baseline, EntryRow
from inspections.knowledge.shipped import shipped_catalogue, shipped_digest
from inspections.knowledge.workbook import is_workbook, read_workbook
from inspections.knowledge.yaml_file import read_yaml


def current_catalogue() -> Catalogue:
    """With the owner's edits."""
    # The queries are not one snapshot, so a link may have lost its entry between them.
    return Catalogue.of(
        model.entry_type.model_validate(row)
        for model in MODELS.values()
        for row in model._default_manager.values(*model.entry_type.model_fields)
    ).without()


def names() -> dict[str, str]:
    """The name of every code, those of deleted entries too, which old reports still show."""
    living = [m._default_manager.order_by().values_list("code", "name") for m in MODELS.values()]
    return {code: name for code, name, _ in _deletions()} | dict(
        living[0].union(*living[1:], all=True)
    )


def _deletions() -> Sequence[tuple[str, str, Any]]:
    first, *rest = (
        model.history.filter(history_type="-")
        .order_by()
        .values_list("code", "name", "history_date")
        for model in MODELS.values()
    )
    return first.union(*rest, all=True).order_by("history_date")


def baseline() -> Catalogue:
    """What was shipped, less any codes that the owner had taken first."""
    stored = Baseline.objects.values_list("entries", flat=True).first() or []
    return Catalogue.of(KINDS[kind].model_validate(fields) for kind, fields in stored)


def add_entry(entry: Entry, user: User) -> EntryRow:
    with _editing(user) as catalogue:
        if entry.code in catalogue:
            refuse("code", f"{entry.code} is already '{catalogue.name_of(entry.code)}'.")
        if former := names().get(entry.code):
            refuse(
                "code", f"{entry.code} was '{former}', and old reports may use it. Take another."
            )
        _check_links(catalogue, entry)
        _store(catalogue, catalogue.with_entries([entry]), user)
    return _row(entry)


def change_entry(code: str, entry: Entry, user: User, version: int | None = None) -> EntryRow:
    if entry.code != code:
        refuse("code", "A code cannot change, since inspections refer to it.")
    with _editing(user) as catalogue:
        before = _unchanged_since(catalogue, code, version)
        _check_links(catalogue, entry)
        _store(catalogue, catalogue.with_entries([with_price_marked(before, entry)]), user)
    return _row(entry)


def delete_entry(code: str, user: User, version: int | None = None) -> None:
    """Its correlations go with it. Inspections that name it keep their code and its name."""
    with _editing(user) as catalogue:
        _unchanged_since(catalogue, code, version)
        _store(catalogue, catalogue.without({code}), user)


def restore_entry(code: str, user: User) -> EntryRow:
    """Put an entry back as it was shipped; a deleted one also into the rows that linked to it."""
    with _editing(user) as catalogue:
        shipped = baseline()
        if (entry := shipped.get(code)) is None:
            raise Conflict(f"{code} did not come with the program, so there is nothing to restore.")
        restored = [entry]
        for own in catalogue if code not in catalogue else ():
            row = getattr(shipped.get(own.code), entry.kind, {}) if entry.kind in own.links else {}
            if code in row:
                links = getattr(own, entry.kind) | {code: row[code]}
                restored.append(own.model_validate(dict(own) | {entry.kind: links}))
        _store(catalogue, catalogue.with_entries(restored).without(), user)
    return _row(entry)


def import_file(
    content: bytes, user: User, *, delete_others: bool = False, save: bool = True
) -> list[EntryChange]:
    """Take a YAML file or a workbook whole, or raise `CatalogueFileError` and change nothing."""
    with _editing(user) as catalogue:
        drafts = read_workbook(content, catalogue) if is_workbook(content) else read_yaml(content)
        result = apply_drafts(catalogue, drafts, delete_others)
        shipped = baseline()
        result = Catalogue.of(
            # Going back to the shipped price leaves it a placeholder.
            each
            if _has_price_of(each, shipped)
            else with_price_marked(catalogue.get(each.code), each)
            for each in result
        )
        if save:
            _store(catalogue, result, user)
    return changes_between(catalogue, result)


def _has_price_of(entry: Entry, shipped: Catalogue) -> bool:
    return getattr(entry, "unit_price", None) == getattr(
        shipped.get(entry.code), "unit_price", None
    )


def install_shipped() -> None:
    """Load the shipped files, or merge them in if they have changed since they were loaded."""
    if not Baseline.objects.filter(digest=shipped_digest()).exists():
        install_release(shipped_catalogue(), shipped_digest())


@transaction.atomic
def install_release(release: Catalogue, digest: str) -> None:
    Baseline.objects.get_or_create(pk=1)
    _lock()
    owners = current_catalogue()
    merged, base = merge_release(baseline(), owners, release)
    for kind, model in MODELS.items():
        new = (each for each in merged.of_kind(kind).values() if each.code not in owners)
        model._default_manager.bulk_create(model(**dict(each)) for each in new)
    _store(owners, Catalogue.of(each for each in merged if each.code in owners), None)
    entries = [[each.kind, each.model_dump()] for each in base]
    Baseline.objects.update(digest=digest, entries=entries)


@contextmanager
def _editing(user: User) -> Iterator[Catalogue]:
    check_site_wide(user, Role.ENGINEER)
    with transaction.atomic():
        _lock()
        yield current_catalogue()


def _lock() -> None:
    # One writer at a time, or a link could be added to an entry that is just being deleted.
    Baseline.objects.update(digest=F("digest"))


def _row(entry: Entry) -> EntryRow:
    return MODELS[entry.kind]._default_manager.get(pk=entry.code)


def _unchanged_since(catalogue: Catalogue, code: str, version: int | None) -> Entry:
    if (entry := catalogue.get(code)) is None:
        raise Conflict(f"{code} has been deleted.")
    if version is not None and (current := _row(entry).version) != version:
        raise StaleVersion(current)
    return entry


def _check_links(catalogue: Catalogue, entry: Entry) -> None:
    if broken := catalogue.broken_links(entry):
        refuse_all(((kind,), f"{code} is not among the {kind}.") for kind, code in broken)


def _store(old: Catalogue, new: Catalogue, user: User | None) -> None:
    for change in changes_between(old, new):
        entry = new.get(change.code) or old.get(change.code)
        assert entry
        row = MODELS[entry.kind]() if change.action == "added" else _row(entry)
        row._history_user = user  # type: ignore[attr-defined]
        if change.action == "deleted":
            row.delete()
            continue
        if change.action == "changed":
            row.claim()
        for field, value in entry:
            setattr(row, field, value)
        row.save()
