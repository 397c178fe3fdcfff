"""Restoring a backup, of this version or an earlier one, in one transaction."""

import json
import shutil
import tempfile
import zipfile
from itertools import islice
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import JSONField, Model, Value

from bms.bridges.models import Bridge
from bms.core.models import User
from bms.exchange.backup.archive import (
    FILES,
    BackupError,
    Manifest,
    Table,
    kept_models,
    records_name,
    stored_fields,
    verified_manifest,
)


def restore_backup(path: Path, *, overwrite: bool) -> Manifest:
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError) as error:
        raise BackupError("It is damaged, or is not a backup.") from error
    media = Path(settings.MEDIA_ROOT)
    with archive, tempfile.TemporaryDirectory(dir=media.parent) as staging:
        manifest = verified_manifest(archive)
        if set(manifest.migrations) - set(MigrationExecutor(connection).loader.graph.nodes):
            raise BackupError("It was made by a newer version. Upgrade the program first.")
        if not overwrite and (Bridge.objects.exists() or User.objects.exists()):
            raise BackupError(
                "This installation already holds data. To replace all of it, add --overwrite."
            )
        unpacked = Path(staging, FILES)
        unpacked.mkdir()
        archive.extractall(staging, [name for name in manifest.checksums if name.startswith(FILES)])
        try:
            with connection.constraint_checks_disabled(), transaction.atomic():
                _replace_records(archive, manifest)
        except (DataError, IntegrityError, ValidationError, ValueError, KeyError) as error:
            raise BackupError(f"Its records do not fit together: {error}") from error
        if media.exists():
            media.rename(Path(staging, "replaced"))
        shutil.move(unpacked, media)
    return manifest


def _replace_records(archive: zipfile.ZipFile, manifest: Manifest) -> None:
    """Build the tables as the backup's version had them, fill them, and migrate from there."""
    ours = [*connection.introspection.django_table_names(only_existing=True), "django_migrations"]
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for name in ours:
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(name)}{cascade}")
    executor = MigrationExecutor(connection)
    graph, applied = executor.loader.graph, set(manifest.migrations)
    plan = [step for step in executor.migration_plan(graph.leaf_nodes()) if _key(step) in applied]
    models = kept_models(executor.migrate(None, plan=plan).apps)
    with connection.cursor() as cursor:
        for label in manifest.tables:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(models[label]._meta.db_table)}")
        for label, table in manifest.tables.items():
            _load(archive, label, table, models[label])
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
    connection.check_constraints()
    call_command("migrate", verbosity=0, interactive=False, skip_checks=True)


def _key(step: Any) -> tuple[str, str]:
    return step[0].app_label, step[0].name


def _load(archive: zipfile.ZipFile, label: str, table: Table, model: type[Model]) -> None:
    fields = [stored_fields(model)[column] for column in table.columns]
    for field in fields:
        # These fields belong to the migrations' copy of the model, not to the program's.
        field.auto_now = field.auto_now_add = False  # type: ignore[attr-defined]

    def row_of(line: bytes) -> Model:
        values = {}
        for field, value in zip(fields, json.loads(line), strict=True):
            is_json_null = value is None and isinstance(field, JSONField) and not field.null
            values[field.attname] = Value(None, field) if is_json_null else field.to_python(value)
        return model(**values)

    with archive.open(records_name(label)) as lines:
        while batch := [row_of(line) for line in islice(lines, 500)]:
            model._base_manager.bulk_create(batch)
    if model._base_manager.count() != table.rows:
        raise ValueError(f"{label} does not have the {table.rows} rows that were saved.")
