"""What a backup holds, and checking that it still does."""

import datetime
import hashlib
import io
import zipfile
import zlib
from typing import Any, Literal, cast

from django.db.models import Field, Model
from pydantic import BaseModel, ValidationError

MANIFEST, RECORDS, FILES = "manifest.json", "records/", "files/"
# Made anew by the program, or meaningful only while it runs.
_PASSING_APPS = {"auth", "axes", "contenttypes", "sessions"}
_PASSING_MODELS = {"core.worker", "core.user_groups", "core.user_user_permissions"}


class BackupError(Exception):
    """The message is for the operator."""


class Table(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: Literal["bms-backup"] = "bms-backup"
    version: int = 1
    program_version: str
    created_at: datetime.datetime
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]
    checksums: dict[str, str]


def kept_models(apps: Any) -> dict[str, type[Model]]:
    return {
        model._meta.label_lower: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.app_label not in _PASSING_APPS
        and model._meta.label_lower not in _PASSING_MODELS
        and not model._meta.proxy
    }


def stored_fields(model: type[Model]) -> dict[str, "Field[Any, Any]"]:
    return {field.attname: field for field in model._meta.concrete_fields if not field.generated}


def records_name(label: str) -> str:
    return f"{RECORDS}{label}.jsonl"


def verified_manifest(archive: zipfile.ZipFile) -> Manifest:
    """The manifest, once every member has been read and found as it describes."""
    try:
        manifest = Manifest.model_validate_json(archive.read(MANIFEST))
        if manifest.version > 1:
            raise BackupError("It was made by a newer version. Upgrade the program first.")
        expected = {*manifest.checksums, *map(records_name, manifest.tables), MANIFEST}
        for name in sorted(expected ^ set(archive.namelist())):
            raise BackupError(f"It is damaged: {name!r} is missing or does not belong.")
        for name, checksum in manifest.checksums.items():
            if {"..", ""} & set(name.split("/")) or set(name) & set("\\:"):
                raise BackupError(f"It is damaged: {name!r} is not a name that backups use.")
            with archive.open(name) as member:
                if (
                    hashlib.file_digest(cast(io.BufferedReader, member), "sha256").hexdigest()
                    != checksum
                ):
                    raise BackupError(f"It is damaged: {name!r} does not match its checksum.")
    except (KeyError, ValidationError) as error:
        raise BackupError("It is damaged, or is not a backup: it has no valid manifest.") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise BackupError(f"It is damaged: {error}.") from error
    return manifest


def contents(manifest: Manifest) -> str:
    records = sum(table.rows for table in manifest.tables.values())
    files = sum(name.startswith(FILES) for name in manifest.checksums)
    return f"{records:,} records and {files:,} files"
