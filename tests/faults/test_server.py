"""A real server, killed in an import and out of disk space."""

import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import requests
from django.db import connection
from PIL import Image

from bms.bridges.models import Bridge
from bms.core.models import Token
from bms.exchange.inventory.models import InventoryImport
from inspections.models import Inspection, Photo
from inspections.services import create_inspection
from inspections.specs.inspection import InspectionSpec
from tests.inventories import nbi
from tests.services import Process, answers, free_port, wait_until
from tests.support import command_environment, missing, only_on_sqlite

ROWS = 11_000  # Three batches.


def upload(port, route, user, name, content):
    address, headers = (
        f"http://127.0.0.1:{port}",
        {"Authorization": f"Token {Token.issue(user)[1]}"},
    )
    wait_until(lambda: answers(address))
    files = {"file": (name, content)}
    return requests.post(f"{address}/api/v1/{route}/", files=files, headers=headers, timeout=60)


def test_the_server_killed_during_an_import(start, engineer):
    port = free_port()
    server = start("serve", "--port", port)
    inventory = nbi(*({"number": number} for number in range(1, ROWS + 1)))
    assert upload(port, "imports", engineer, "nbi.txt", inventory).ok
    wait_until(lambda: InventoryImport.objects.get().rows_done)
    server.kill()
    assert InventoryImport.objects.get().finished_at is None

    start("serve", "--port", free_port())
    wait_until(lambda: InventoryImport.objects.get().finished_at)
    report = InventoryImport.objects.get().report
    assert (report["created"], report["unchanged"], report["inspections_added"]) == (ROWS, 0, ROWS)
    assert Bridge.objects.count() == Inspection.objects.count() == ROWS


@only_on_sqlite  # The database plays no part in it.
def test_a_full_disk_during_an_upload(transactional_db, bridge, engineer, tmp_path):
    # A tiny file system over the folder of uploads, which only that server sees.
    alone = ["unshare", "--map-root-user", "--mount"]
    if not shutil.which("unshare") or subprocess.run([*alone, "true"]).returncode:
        missing("This system does not let a process have mounts of its own")
    (files := tmp_path / "files").mkdir()
    port, script = free_port(), 'mount -t tmpfs -o size=64k tmpfs "$0" && exec "$@"'
    command = [*alone, "sh", "-c", script, files, sys.executable, "-m", "bms", "serve"]
    database = f"sqlite:///{connection.settings_dict['NAME']}"
    environment = command_environment(tmp_path, DATABASE_URL=database)
    report = create_inspection(bridge, InspectionSpec(date="2020-01-01"), engineer)

    def send_photo(side):
        photo = io.BytesIO()
        Image.frombytes("RGB", (side, side), os.urandom(3 * side**2)).save(photo, "JPEG")
        return upload(port, f"inspections/{report.pk}/photos", engineer, "a.jpg", photo.getvalue())

    with Process(
        [*command, "--no-workers", "--port", port], tmp_path / "log", environment
    ) as server:
        refused = send_photo(900)
        assert refused.status_code == 507
        assert "disk is full" in refused.json()["detail"]
        inventory = nbi(*({"number": number} for number in range(1, 1000)))
        assert upload(port, "imports", engineer, "nbi.txt", inventory).status_code == 507
        assert not Photo.objects.exists()
        assert not InventoryImport.objects.exists()
        its_files = Path(f"/proc/{server.pid}/root{files}")
        assert not any(path.is_file() for path in its_files.rglob("*"))
        assert send_photo(40).status_code == 201
