import json
import sqlite3
import zipfile
from contextlib import closing

import pytest
from django.apps import apps
from django.db import connection

from bms.exchange.backup import BackupError, restore_backup, write_backup
from bms.exchange.backup.archive import kept_models
from tests.support import contents_of, only_on_sqlite, run_bms


def rows_in(path, table):
    with closing(sqlite3.connect(path)) as link:
        return sorted(link.execute(f"SELECT * FROM {table}"), key=repr)


@pytest.mark.services
@only_on_sqlite  # It uses both databases there.
def test_every_record_and_photo_goes_to_postgresql_and_back(
    transactional_db, world, postgres_url, tmp_path
):
    first, second = tmp_path / "first.zip", tmp_path / "second.zip"
    write_backup(first)
    on_postgres = {"DATABASE_URL": postgres_url}
    assert "Restored" in run_bms(tmp_path / "there", "restore", first, **on_postgres).stdout
    run_bms(tmp_path / "there", "backup", second, **on_postgres)
    assert contents_of(second) == contents_of(first)
    # The sequences go on from the restored rows.
    assert run_bms(tmp_path / "there", "create_token", "new", **on_postgres).returncode == 0
    assert "--overwrite" in run_bms(tmp_path / "there", "restore", first, **on_postgres).stderr
    assert (
        run_bms(tmp_path / "there", "restore", first, "--overwrite", **on_postgres).returncode == 0
    )

    run_bms(tmp_path / "back", "restore", second)
    original, restored = connection.settings_dict["NAME"], tmp_path / "back" / "bms.sqlite3"
    for model in kept_models(apps).values():
        before, after = (rows_in(each, model._meta.db_table) for each in (original, restored))
        assert list(map(normalised, after)) == list(map(normalised, before)), model

    def files(folder):
        return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    assert files(tmp_path / "back" / "files") == files(tmp_path / "data" / "files") != {}


def normalised(row):
    """PostgreSQL keeps JSON's values but not its spelling."""
    return [json.loads(cell) if str(cell)[:1] in ("{", "[") else cell for cell in row]


def rewritten(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            if (content := change(name, old.read(name))) is not None:
                new.writestr(name, content)


def test_a_damaged_backup_changes_nothing(transactional_db, bridge, tmp_path):
    good, bad = tmp_path / "good.zip", tmp_path / "bad.zip"
    write_backup(good)
    with pytest.raises(BackupError, match="--overwrite"):
        restore_backup(good, overwrite=False)
    for change, words in [
        (lambda name, data: data.replace(b"Mill Lane", b"Hill Lane"), "checksum"),
        (lambda name, data: None if "crosssection" in name else data, "missing"),
        (lambda name, data: None if "manifest" in name else data, "not a backup"),
        (lambda name, data: data.replace(b'"0001_initial"', b'"0099_later"'), "newer version"),
    ]:
        rewritten(good, bad, change)
        with pytest.raises(BackupError, match=words):
            restore_backup(bad, overwrite=True)
    bad.write_bytes(good.read_bytes()[:-200])
    with pytest.raises(BackupError, match="damaged"):
        restore_backup(bad, overwrite=True)
    write_backup(bad)
    assert contents_of(bad) == contents_of(good)
