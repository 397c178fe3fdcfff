"""Keeps what this version stores: `pytest tests/releases/keep.py`, once for each release."""

import json
import lzma
import sqlite3
import zipfile
from contextlib import closing

from django.db import connection

from bms import __version__
from bms.exchange.backup import write_backup
from tests.releases import in_use, interface
from tests.routes import all_routes
from tests.support import ROOT


def test_keep_this_version(transactional_db, world, api_as, tmp_path):
    api, folder = api_as("admin"), ROOT / "tests" / "releases" / __version__
    files = {name: api.get(f"/api/v1/bridges/{world[name]}/file/") for name in ("bridge", "girder")}
    assert {answer.status_code for answer in files.values()} == {200}
    folder.mkdir()
    for name, answer in files.items():
        (folder / f"{name}.json").write_text(json.dumps(answer.json(), indent=1) + "\n")
    write_backup(folder / "backup.zip")
    data = tmp_path / "data"
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as link:
        link.execute("VACUUM INTO ?", [str(data / "bms.sqlite3")])
    with zipfile.ZipFile(folder / "data.zip", "w", zipfile.ZIP_LZMA) as archive:
        for path in sorted(path for path in data.rglob("*") if path.is_file()):
            archive.write(path, path.relative_to(data))


def test_keep_a_site_in_use(transactional_db, world, api_as, client_as, settings, tmp_path):
    api, folder = api_as("admin"), ROOT / "tests" / "releases" / "sites"
    defaults = in_use.settings_of(api)
    in_use.edit(api)
    in_use.draw_and_mark(api, world)
    in_use.cause_every_event(api, world, settings)
    in_use.leave_work_queued(api, world)
    folder.mkdir(exist_ok=True)
    write_backup(folder / f"{__version__}.zip")
    addresses = [route.address for route in all_routes(world) if "get" in route.methods]
    kept = {
        "world": world,
        "defaults": defaults,
        "settings": in_use.settings_of(api),
        "addresses": addresses,
        "declared": sorted(interface.declared()),
        "answers": sorted({*interface.answers(client_as("admin"), addresses)}),
        "computed": sorted({*interface.computed(api, tmp_path)}),
    }
    with lzma.open(folder / f"{__version__}.json.xz", "xt", encoding="utf-8") as file:
        json.dump(kept, file, indent=0, ensure_ascii=False)
