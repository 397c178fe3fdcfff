"""Reading a file through: for a preview, or to import it batch by batch.

Each batch commits together with the count of rows done, so another attempt goes on from there.
A batch changes only what differs, so importing a file anew does nothing twice either.
"""

import datetime
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager
from dataclasses import asdict, dataclass, field, replace
from itertools import islice
from typing import Any

from django.db import transaction
from django.utils import timezone
from pydantic import TypeAdapter

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.core.bulk import (
    analyse,
    collecting_rarely,
    commit_without_waiting,
    insert_rows,
    take_turns,
    work_in_bulk,
)
from bms.core.tables import AmbiguousError, Source, TableError
from bms.exchange.inventory.batch import IMPORTS, Batch, BridgeBatch, Context, ElementBatch
from bms.exchange.inventory.formats.entries import Entry, QuestionError, Rejected
from bms.exchange.inventory.formats.files import InventoryFile, signature_of
from bms.exchange.inventory.formats.listing import ListedColumn, list_columns
from bms.exchange.inventory.formats.options import ImportOptions
from bms.exchange.inventory.journal import Journal
from bms.exchange.inventory.models import (
    InventoryImport,
    InventoryRecord,
    RememberedMapping,
    RowProblem,
)
from bms.exchange.inventory.read_ahead import ReadAhead
from inspections.elements.catalogue import CATALOGUE
from inspections.models import Inspection
from reliability.screening.services import screen

BATCH_ROWS = 5000
PREVIEW_ROWS = 2000
COUNTS = (
    *("created", "updated", "unchanged", "rejected"),
    *("inspections_added", "warnings", "edits_kept", "older", "held"),
)
_REMEMBERED = {
    *("organisation", "source", "units", "scale", "grades", "materials", "decimal"),
    *("date_order", "crs"),
}
ONLY_FOR_TABLES = ("source", "units", "scale", "grades", "materials")
_PROBLEM = ("line", "reference", "rejected", "message", "held", "cells", "entry")
_HELD = TypeAdapter(tuple[Entry, datetime.date | None])
_MANY = 1000

Progress = Callable[[float, str], None]


@dataclass
class Preview:
    """What importing the first rows would do, or what must be answered first."""

    options: ImportOptions
    format: str = ""
    header: tuple[str, ...] = ()
    listing: list[ListedColumn] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    columns_can_be_chosen: bool = False
    remembered: bool = False
    question: str = ""
    question_option: str = ""
    notes: list[str] = field(default_factory=list)
    rows: int = 0
    whole_file: bool = False
    counts: dict[str, int] = field(default_factory=dict)
    bridges: list[dict[str, Any]] = field(default_factory=list)
    problems: list[dict[str, Any]] = field(default_factory=list)


def option_at_fault(error: TableError) -> str:
    """The option that would settle it, if any."""
    return error.option if isinstance(error, AmbiguousError | QuestionError) else ""


class _Reading:
    """A file with its options and columns: the user's, else as last time, else guessed."""

    def __init__(self, upload: InventoryImport, source: Source) -> None:
        self.options, self.remembered = upload.spec, False
        self.file = InventoryFile(source, upload.name, self.options)
        self.columns: dict[str, str] | None = upload.columns
        self._key = _mapping_key(upload, self.file.header)
        last_time = RememberedMapping.objects.filter(**self._key).first()
        if self.file.is_mapped and self.columns is None and last_time:
            self.options = ImportOptions.model_validate(last_time.options | upload.options)
            self.file = InventoryFile(source, upload.name, self.options)
            self.columns, self.remembered = last_time.columns, True
            kept = (f"{n} {v}" for n, v in last_time.options.items() if n not in upload.options)
            answers = ", ".join(kept).replace("_", " ")
            self.file.notes.append(
                "The columns were read as in the last file that had them"
                + (f", with {answers}." if answers else ".")
            )
        elif self.columns is not None:
            self.file.confirmed = upload.confirmed or self.columns
        unused = [name for name in ONLY_FOR_TABLES if upload.options.get(name)]
        if unused and not self.file.is_mapped:
            self.file.notes.append(f"The format settles these itself: {', '.join(unused)}.")
        self.context = Context(self.options, upload.created_by, upload.name)
        self.context.is_fhwa = not self.file.is_mapped
        self.context.year = self.options.year or self.file.year

    def rows(
        self, most: int | None, progress: Callable[[float], None] = lambda share: None
    ) -> tuple[int, Iterator[Any]]:
        if self.file.format == "elements":
            if self.columns:
                raise QuestionError("The columns of element data cannot be chosen.", "columns")
            groups, rejected = self.file.elements(most)
            if not self.context.year:
                self.file.notes.append("The file states no year, so its data is shown as undated.")
            return len(groups) + len(rejected), iter([*groups, *rejected])
        self.file.prepare(self.columns, most, progress)
        self.context.as_of = self.file.as_of
        assumed = self.file.assumed
        self.context.weak_numbers = any(self.file.mapping[n] == "reference" for n in assumed)
        if "material" not in self.file.mapping.values():
            self.file.notes.append(
                "The file gives no material, so new bridges have 'other'. Set it to concrete "
                "on those that you want to assess."
            )
        return self.file.rows, islice(self.file.entries(keep_cells=False), most)

    def batch(self, rows: list[Any]) -> Batch:
        kind = ElementBatch if self.file.format == "elements" else BridgeBatch
        return kind(rows, self.context)

    def remember(self) -> None:
        if self.file.is_mapped:
            options = self.options.model_dump(include=_REMEMBERED, exclude_defaults=True)
            remembered = {"columns": self.file.choices, "options": options}
            RememberedMapping.objects.update_or_create(**self._key, defaults=remembered)


def _mapping_key(upload: InventoryImport, header: Collection[str]) -> dict[str, Any]:
    owner = upload.created_by.organisation if upload.created_by else ""
    return {"signature": signature_of(header), "organisation": owner}


def forget_mapping(upload: InventoryImport) -> None:
    """An import is often undone because its answers were wrong."""
    RememberedMapping.objects.filter(**_mapping_key(upload, upload.header)).delete()


def preview(upload: InventoryImport, source: Source) -> Preview:
    shown, file = Preview(upload.spec), None
    try:
        reading = _Reading(upload, source)
        file = reading.file
        shown.options, shown.remembered = reading.options, reading.remembered
        shown.format, shown.header, shown.notes = file.format, file.header, file.notes
        shown.columns_can_be_chosen = file.is_mapped
        shown.columns = reading.columns if file.is_mapped and reading.columns else file.mapping
        rows = list(reading.rows(PREVIEW_ROWS)[1])
    except TableError as error:
        shown.question, shown.question_option = str(error), option_at_fault(error)
        shown.listing = _listing(file) if file else []
        return shown
    shown.listing = _listing(file)
    shown.bridges = [_summary(row) for row in rows if not isinstance(row, Rejected)][:8]
    batch = reading.batch(rows)
    shown.counts = _added({}, batch)
    shown.rows = sum(shown.counts[name] for name in COUNTS[:4])
    shown.whole_file = shown.rows < PREVIEW_ROWS
    problems = islice(_problems(batch, reading.context), 10)
    shown.problems = [dict(zip(_PROBLEM[:5], each, strict=False)) for each in problems]
    return shown


def _listing(file: InventoryFile) -> list[ListedColumn]:
    return [] if file.format == "elements" else list_columns(file)


def _summary(row: Any) -> dict[str, Any]:
    if not isinstance(row, Entry):
        index = CATALOGUE.read().health_index(row.elements)
        return {"reference": row.reference, "health_index": index}
    rated = (
        {"condition_rating": row.latest.lowest, "inspected": row.latest.date} if row.latest else {}
    )
    return {"reference": row.reference, **row.values, **rated}


def _problems(batch: Batch, context: Context) -> Iterator[tuple[Any, ...]]:
    """The values of `_PROBLEM`."""
    for line, cells, number, reason, held in batch.rejected:
        entry = held and _HELD.dump_python((replace(held, cells=[]), context.as_of), mode="json")
        yield line, number[:80], True, reason, bool(held), cells, entry
    for line, number, text in batch.warnings:
        yield line, number[:80], False, text, False, [], None


def thawed(stored: Any) -> tuple[Entry, datetime.date | None]:
    """A held row, and the date of its file's latest inspections."""
    entry, as_of = _HELD.validate_python(stored)
    fields: dict[str, Any] = {name: Bridge._meta.get_field(name) for name in entry.values}
    entry.values = {name: fields[name].to_python(value) for name, value in entry.values.items()}
    return entry, as_of


def _added(report: dict[str, Any], batch: Batch) -> dict[str, int]:
    counts = Counter(rejected=len(batch.rejected), warnings=len(batch.warnings))
    counts.update(batch.counts)
    return {name: report.get(name, 0) + counts[name] for name in COUNTS}


@collecting_rarely()
def import_rows(
    upload: InventoryImport,
    source: Source,
    progress: Progress = lambda share, message: None,
    writing: Callable[[], AbstractContextManager[Any]] = transaction.atomic,
) -> None:
    """Raises `TableError` before it changes anything, if the file cannot be read to its end."""
    reading = _Reading(upload, source)
    total, rows = reading.rows(None, lambda share: progress(0.1 * share, "checking the file."))
    file, resumed = reading.file, upload.rows_done > 0
    reading.remember()
    upload.header = list(file.header)
    upload.report = dict.fromkeys(COUNTS, 0) | {"organisations": []} | upload.report
    upload.report |= {"format": file.format, "fhwa": not file.is_mapped, "notes": file.notes}
    upload.report["columns"] = [asdict(column) for column in _listing(file)]
    upload.save()
    for _ in islice(rows, upload.rows_done):
        pass
    sources: set[str] = set()
    with ReadAhead(rows) as ahead:
        while chunk := ahead.take(BATCH_ROWS):
            sources.update(row.source for row in chunk if isinstance(row, Entry))
            with writing():
                take_turns(IMPORTS)
                commit_without_waiting()
                work_in_bulk()
                journal, batch = Journal(), reading.batch(chunk)
                ahead.read(BATCH_ROWS * 2 // 3)  # while the database stores these
                batch.store(journal)
                journal.close(upload)
                record(upload, batch, reading.context, len(chunk))
                ahead.read(BATCH_ROWS)  # while it checks their keys, at the commit
            done = upload.rows_done
            progress(0.1 + 0.7 * done / total, f"{done:,} of {total:,} rows.")
            if done == BATCH_ROWS or done == total >= _MANY:
                analyse(Bridge, Inspection, InventoryRecord)
    if not resumed:
        _note_absent(upload, sources, len(reading.context.taken))


def record(upload: InventoryImport, batch: Batch, context: Context, rows: int = 0) -> None:
    """Add a stored batch to the report. `rows` is how much further it is through the file."""
    insert_rows(RowProblem, _PROBLEM, _problems(batch, context), {"upload": upload.pk})
    organisations = sorted(batch.organisations.union(upload.report["organisations"]))
    upload.report |= _added(upload.report, batch) | {"organisations": organisations}
    upload.rows_done += rows
    upload.save(update_fields=["report", "rows_done"])


def _note_absent(upload: InventoryImport, sources: set[str], present: int) -> None:
    scope = upload.created_by.scope if upload.created_by else {}
    sources -= {""}
    absent = Bridge.objects.filter(source__in=sources, **scope).count() - present
    notes = upload.report["notes"]
    if absent > 0 and not upload.report["older"]:
        notes.append(
            f"The same register has {absent:,} more on record than this file has. None was "
            "removed: archive those that are gone."
        )
    if upload.report["older"] and (created := upload.report["created"]):
        notes.append(
            f"This inventory is older than the one on record, and added {created:,} that "
            "the later one lacks. Archive those that are gone."
        )


def follow_up(upload: InventoryImport, progress: Progress = lambda share, message: None) -> None:
    """Bring the screening and the snapshot up to date. It may be repeated."""
    organisations = upload.report["organisations"]
    screen(organisations, lambda share: progress(0.8 + 0.17 * share, "screening the bridges."))
    snapshot.renew()


def finish(upload: InventoryImport) -> dict[str, Any]:
    """The report. The uploaded file goes once this is committed."""
    storage, stored = upload.file.storage, upload.file.name
    upload.report = {"rows": sum(upload.report[name] for name in COUNTS[:4])} | upload.report
    upload.report["import"] = upload.pk
    upload.file, upload.finished_at = "", timezone.now()
    upload.save()
    if stored:
        transaction.on_commit(lambda: storage.delete(stored))
    return upload.report
