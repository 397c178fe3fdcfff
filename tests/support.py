import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PASSWORD = "a-password-for-tests"
STRIP = {
    "kind": "slab_strip",
    "name": "midspan",
    "span": 8,
    "thickness": 500,
    "layers": [{"name": "main", "diameter": 25, "spacing": 125, "cover": 40}],
}
PIER = {
    "kind": "column",
    "name": "pier",
    "height": 6,
    "depth": 500,
    "width": 600,
    "bars": {"count": 5, "diameter": 25, "cover": 50},
    "span": 30,
    "deck_weight": 18,
    "load_width": 5,
}
GIRDER = {
    "kind": "box_girder",
    "name": "girder",
    "spans": [30, 30],
    "width": 12,
    "bottom_width": 6,
    "element_length": 5,
    "boxes": [{"name": "box", "depth": 2500, "deck_bars": 40_000, "bottom_bars": 40_000}],
}


only_on_sqlite = pytest.mark.skipif(
    os.environ.get("BMS_TEST_ON") == "postgres", reason="Runs in the pass on SQLite"
)
posix_only = pytest.mark.skipif(os.name != "posix", reason="Needs POSIX files or folders")


def missing(reason):
    """Skip for want of a program or service, except in CI, where that is a failure."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def command_environment(data_dir, **variables):
    """The environment of a fresh installation."""
    inherited = ("DJANGO_", "BMS_", "DATABASE_URL", "REDIS_URL")
    clean = {name: value for name, value in os.environ.items() if not name.startswith(inherited)}
    return clean | {"BMS_DATA_DIR": str(data_dir), "PYTHONPATH": str(ROOT)} | variables


def run_bms(data_dir, *arguments, **variables):
    """Run the real command in a process of its own."""
    return subprocess.run(
        [sys.executable, "-m", "bms", *map(str, arguments)],
        env=command_environment(data_dir, **variables),
        capture_output=True,
        text=True,
        timeout=300,
    )


def contents_of(backup):
    """Each table's rows by column, and each file's bytes."""
    with zipfile.ZipFile(backup) as archive:
        manifest = json.loads(archive.read("manifest.json"))
        return {
            label: [
                dict(zip(table["columns"], json.loads(line), strict=True))
                for line in archive.read(f"records/{label}.jsonl").splitlines()
            ]
            for label, table in manifest["tables"].items()
        } | {name: archive.read(name) for name in archive.namelist() if name.startswith("files/")}


def sign_in(page, address, username, password=PASSWORD):
    page.goto(f"{address}/login/")
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("search", name="Whole site").wait_for()
