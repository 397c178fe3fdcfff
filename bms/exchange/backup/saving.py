"""Writing a backup while the site runs."""

import base64
import hashlib
import json
import os
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.apps import apps
from django.conf import settings
from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from bms import __version__
from bms.exchange.backup.archive import (
    FILES,
    MANIFEST,
    Manifest,
    Table,
    kept_models,
    records_name,
    stored_fields,
)


def write_backup(path: Path) -> Manifest:
    """The file appears whole or not at all, and only its owner can read it."""
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(handle, "wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
                manifest = _fill(archive)
            file.flush()
            os.fsync(file.fileno())
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return manifest


def _fill(archive: zipfile.ZipFile) -> Manifest:
    checksums: dict[str, str] = {}
    tables: dict[str, Table] = {}

    def add(name: str, chunks: Iterable[bytes]) -> int:
        digest, count = hashlib.sha256(), 0
        with archive.open(name, "w", force_zip64=True) as member:
            for chunk in chunks:
                digest.update(chunk)
                member.write(chunk)
                count += 1
        checksums[name] = digest.hexdigest()
        return count

    with _one_moment():
        migrations = sorted(MigrationRecorder(connection).applied_migrations())
        for label, model in kept_models(apps).items():
            columns = list(stored_fields(model))
            rows = model._base_manager.order_by("pk").values_list(*columns).iterator(500)
            lines = (json.dumps(row, default=_as_text).encode() + b"\n" for row in rows)
            tables[label] = Table(columns=columns, rows=add(records_name(label), lines))
    # Files are stored before their records, so reading them afterwards misses none.
    for file in sorted(Path(settings.MEDIA_ROOT).rglob("*")):
        if file.is_file():
            with file.open("rb") as source:
                name = FILES + file.relative_to(settings.MEDIA_ROOT).as_posix()
                add(name, iter(lambda: source.read(2**20), b""))
    manifest = Manifest(
        program_version=__version__,
        created_at=timezone.now(),
        migrations=migrations,
        tables=tables,
        checksums=checksums,
    )
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    return manifest


def _as_text(value: Any) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _one_moment() -> Iterator[None]:
    """A transaction that sees one state of the database, and keeps no writer waiting."""
    connection.ensure_connection()
    if connection.vendor == "sqlite":
        connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            if connection.vendor == "postgresql":
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    finally:
        connection.close()
