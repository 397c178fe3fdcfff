"""Import, screening and pages for a national inventory, beside `csv` and a small network.

    python -m benchmarks.network postgres://USER@HOST/DATABASE [--bridges 620000] [--keep]
        [--release CHECKOUT]

It makes two databases of its own on that server, and drops them unless told to keep them.
"""

import argparse
import csv
import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django
import psycopg2

from benchmarks.network_inventory import write_inventory

SMALL, ROUNDS = 1000, 5
HERE = Path(__file__).resolve().parent.parent
PAGES = {
    "Front page": "/",
    "List": "/bridges/",
    "List of poor bridges": "/bridges/?condition=poor",
    "List of a district": "/bridges/?organisation={organisation}&district={district}",
    "List of a road": "/bridges/?road={road}",
    "List, page 20": "/bridges/?page=20",
    **{
        f"List sorted by {column}": f"/bridges/?sort={column}"
        for column in ("name", "-number", "index", "condition", "material", "built", "-length")
    },
    "List, filtered and sorted": "/bridges/?material=steel&condition=poor&sort=built",
    "Search for a number": "/bridges/?search={reference}",
    "Search for a word": "/bridges/?search=millrock",
    "Search for a word that all have": "/bridges/?search=creek",
    "Search for a digit": "/bridges/?search=1",
    "Search that finds nothing": "/bridges/?search=zzzzzz",
    "Search from the top bar": "/search/?q=millrock",
    "Search from the top bar for two letters": "/search/?q=zz",
    "Agenda": "/agenda/",
    "Agenda of a district": "/agenda/?district={district}",
    "Agenda of nobody's": "/agenda/?assignee=(nobody)&status=overdue",
    "Agenda, searched": "/agenda/?search=millrock",
    **{
        f"Agenda sorted by {column}": f"/agenda/?sort={column}"
        for column in ("bridge", "-inspected", "assignee")
    },
    "Calendar": "/agenda/calendar/?month=2023-06",
    "Map's page": "/map/",
    # One answer holds all three colourings.
    "Map, whole network": "/api/v1/map/",
    "Map, a state": "/api/v1/map/?bbox=-104,40,-95,43",
    "Map, a region": "/api/v1/map/?bbox=-102,40,-98.6,42.5",
    "Map, a county": "/api/v1/map/?bbox=-100,41,-99,41.5",
    "Map, poor bridges": "/api/v1/map/?condition=poor",
    "Map, steel bridges": "/api/v1/map/?material=steel",
    "Map, not assessed": "/api/v1/map/?reliability=not_assessed",
    "Map, below target": "/api/v1/map/?reliability=below_target",
    "Map, searched": "/api/v1/map/?search=millrock",
    "Map, a word that all have": "/api/v1/map/?search=creek",
    "Ranking": "/screening/",
    "Ranking sorted by traffic": "/screening/?sort=-traffic",
    "Scour list": "/screening/scour/?list=flood",
    "Scour list sorted by name": "/screening/scour/?list=flood&sort=name",
    "Bridge": "/bridges/{id}/",
    "Bridge's forecast": "/bridges/{id}/screening/",
}
# These are timed again for an account that is limited to a district, and after some edits.
AGAIN = ("Front page", "List", "Agenda", "Map, whole network")
EDITS = 100


def server_seconds() -> float | None:
    """CPU time of our PostgreSQL session, where that runs on this Linux machine."""
    from django.db import connection

    connection.ensure_connection()
    try:
        stat = Path(f"/proc/{connection.connection.get_backend_pid()}/stat").read_text()
    except OSError:
        return None
    ticks = stat.rpartition(")")[2].split()[11:13]
    return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK") if "(postgres)" in stat else None


def timed(work: Callable[[], object], repeats: int = 1) -> dict[str, float]:
    """The median elapsed time, and the mean CPU time of Python and the database together."""
    elapsed, before, server_before = [], time.process_time(), server_seconds()
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        elapsed.append(time.perf_counter() - start)
    server = (server_seconds() or 0) - (server_before or 0)
    cpu = time.process_time() - before + server
    return {"elapsed": statistics.median(elapsed), "cpu": cpu / repeats, "server": server / repeats}


def read_with_csv(path: Path) -> None:
    with path.open(newline="") as file:
        for _ in csv.reader(file):
            pass


def measure(path: Path, screening: bool) -> dict[str, Any]:
    from django.core.management import call_command
    from django.db import connection

    from bms.exchange.inventory import importing
    from bms.exchange.inventory.models import InventoryImport
    from reliability.screening.services import screen

    call_command("migrate", verbosity=0)
    upload = InventoryImport(name=path.name)

    try:
        from bms.bridges.snapshot import renew as index
    except ImportError:  # Release 0.1.0 counted the map's squares instead.
        index = import_module("bms.exchange.inventory.maps").count_cells

    def import_file() -> None:
        importing.import_rows(upload, path)
        index()

    # A shared machine's speed drifts, so the baseline is taken on both sides of the import.
    before = timed(lambda: read_with_csv(path), 3)
    imported = timed(import_file)
    after = timed(lambda: read_with_csv(path), 3)
    steps = {
        "Reading with csv": {name: (before[name] + after[name]) / 2 for name in before},
        "Import": imported,
    } | ({"Screening": timed(screen), "Snapshot anew": timed(index)} if screening else {})
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")  # as PostgreSQL does by itself soon after an import
    return {"steps": steps, "peak": peak, "report": importing.finish(upload)}


def time_pages() -> dict[str, dict[str, float]]:
    from django.core.cache import cache
    from django.db import connection, transaction
    from django.db.models import F
    from django.test import Client

    from bms.bridges.models import Bridge
    from bms.core.models import User

    with connection.cursor() as cursor:
        cursor.execute("SET max_parallel_workers_per_gather = 0")  # so that all CPU time is seen
    bridge = Bridge.objects.values("id", "reference", "organisation", "district", "road").latest(
        "pk"
    )
    times = {}

    def time_as(username: str, names: Iterable[str], note: str = "", **scope: Any) -> None:
        client = Client(headers={"Host": "localhost"})
        user = User.objects.get_or_create(username=username, role="engineer", **scope)[0]
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")

        def fetch(address: str) -> None:
            cache.clear()  # so that every total is counted anew
            if (status := client.get(address).status_code) != 200:
                sys.exit(f"{address} answered {status}.")

        for name in names:
            once = partial(fetch, PAGES[name].format(**bridge))
            first = timed(once)["cpu"]
            times[name + note] = timed(once, 8) | {"first": first}

    time_as("benchmark", PAGES)
    time_as(
        "local", AGAIN, ", for a district", **{n: bridge[n] for n in ("organisation", "district")}
    )
    with transaction.atomic():
        edited = range(bridge["id"], 0, -(bridge["id"] // EDITS))
        Bridge.objects.filter(pk__in=edited).update(version=F("version"))
        time_as("benchmark", AGAIN, f", after {EDITS} edits")
        transaction.set_rollback(True)
    return times


@contextmanager
def database(server: str, name: str, keep: bool) -> Iterator[str]:
    with closing(psycopg2.connect(server)) as link:
        link.autocommit = True
        link.cursor().execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(server)._replace(path=f"/{name}").geturl()
        finally:
            if not keep:
                link.cursor().execute(f"DROP DATABASE {name} WITH (FORCE)")


def in_own_process(url: str, folder: str, *arguments: str, code: Path = HERE) -> dict[str, Any]:
    own = Path(folder, url.rpartition("_")[2])
    settings = {"DATABASE_URL": url, "BMS_DATA_DIR": str(own), "REDIS_URL": ""}
    settings["PYTHONPATH"] = str(code)
    environment = os.environ | settings | {"DJANGO_SETTINGS_MODULE": "bms.site.settings"}
    command = [sys.executable, "-P", __file__, url, *arguments]
    return dict(json.loads(subprocess.check_output(command, env=environment)))


def run(server: str, count: int, keep: bool) -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        database(server, "bms_benchmark_small", keep) as small,
        database(server, "bms_benchmark_large", keep) as large,
    ):
        path = Path(folder) / "inventory.txt"
        for url, bridges in ((small, SMALL), (large, count)):
            write_inventory(path, bridges)
            measured = in_own_process(url, folder, "--measure", str(path))
            assert measured["report"]["created"] == bridges, measured["report"]
        print(f"{count:,} bridges, {path.stat().st_size / 1e6:.0f} MB.", end=" ")
        report_steps(measured)
        # By turns, so that both networks meet the machine in the same state.
        rounds = [
            [in_own_process(url, folder, "--pages") for url in (small, large)]
            for _ in range(ROUNDS)
        ]
        report_pages(rounds, count)


def compare(server: str, count: int, release: Path) -> None:
    """The import alone, by turns with that of another release's checkout."""
    print("| Code | csv, s | Import, s | csv, CPU s | Import, CPU s | PostgreSQL's | Peak, MB |")
    print("|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "inventory.txt"
        write_inventory(path, count)
        for code in (release, HERE, HERE, release):
            with database(server, "bms_benchmark_import", keep=False) as url:
                measured = in_own_process(url, folder, "--measure", str(path), "--bare", code=code)
            assert measured["report"]["created"] == count, measured["report"]
            steps = [measured["steps"][name] for name in ("Reading with csv", "Import")]
            times = [step[kind] for kind in ("elapsed", "cpu") for step in steps]
            cells = " | ".join(f"{each:.2f}" for each in (*times, steps[1]["server"]))
            name = "This" if code == HERE else "The release"
            print(f"| {name} | {cells} | {measured['peak']:.0f} |", flush=True)


def report_steps(large: dict[str, Any]) -> None:
    print(f"Peak memory {large['peak']:.0f} MB.\n")
    print("| Step | Elapsed, s | Times csv | CPU, s | Of it PostgreSQL | Times csv |")
    print("|---|---|---|---|---|---|")
    baseline = large["steps"]["Reading with csv"]
    for name, t in large["steps"].items():
        print(
            f"| {name} | {t['elapsed']:.1f} | {t['elapsed'] / baseline['elapsed']:.1f} "
            f"| {t['cpu']:.1f} | {t['server']:.1f} | {t['cpu'] / baseline['cpu']:.1f} |"
        )


def report_pages(rounds: list[list[dict[str, Any]]], count: int) -> None:
    """A process's first request for a page also opens the parts of the snapshot that it reads."""
    print(f"\n| Page | CPU with {SMALL:,}, ms | With {count:,} | Ratio | Of first requests |")
    print("|---|---|---|---|---|")
    for name in rounds[0][0]:
        few, many, first_few, first_many = (
            1e3 * statistics.median(each[network][name][kind] for each in rounds)
            for kind in ("cpu", "first")
            for network in (0, 1)
        )
        ratios = f"{many / few:.1f} | {first_many / first_few:.1f}"
        print(f"| {name} | {few:.0f} | {many:.0f} | {ratios} |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("server")
    parser.add_argument("--bridges", type=int, default=620_000)
    parser.add_argument("--keep", action="store_true")
    parser.add_argument("--release", type=Path, help="a checkout to compare the import with")
    parser.add_argument("--measure", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--bare", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--pages", action="store_true", help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.measure or given.pages:
        django.setup()
        print(json.dumps(time_pages() if given.pages else measure(given.measure, not given.bare)))
    elif given.release:
        compare(given.server, given.bridges, given.release.resolve())
    else:
        run(given.server, given.bridges, given.keep)
