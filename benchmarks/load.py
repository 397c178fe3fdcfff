"""Fifty users on 50,000 bridges while assessments run; then one worker against two.

    python -m benchmarks.load postgres://USER@HOST/DATABASE

It makes a database of its own there, and runs the compose file's web server, workers and a Redis
of its own on loopback.
"""

import argparse
import os
import random
import socket
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import django
import numpy as np
import requests
import yaml

from benchmarks.network import database
from benchmarks.network_inventory import write_inventory

ROOT = Path(__file__).parent.parent
BRIDGES, USERS, MODELLED, SECONDS = 50_000, 50, 50, 60

Timing = tuple[str, float, bool]


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running(*command: object) -> Iterator[None]:
    quiet = subprocess.DEVNULL
    with subprocess.Popen(list(map(str, command)), stdout=quiet, stderr=quiet) as process:
        try:
            yield
        finally:
            process.terminate()


def service(name: str, port: int = 0) -> Any:
    words = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"][name]["command"]
    return running(
        sys.executable, "-m", *(w.replace("0.0.0.0:8000", f"127.0.0.1:{port}") for w in words)
    )


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 900
    while time.monotonic() < deadline:
        with suppress(requests.ConnectionError):
            if condition():
                return
        time.sleep(0.1)
    sys.exit("Waited in vain.")


def populate(folder: Path) -> list[int]:
    """The ids of the bridges that have a model."""
    from django.core.management import call_command

    from bms.exchange.bridge_file import read_bridge_file
    from bms.exchange.services import load_record

    write_inventory(folder / "inventory.txt", BRIDGES)
    call_command("import_inventory", folder / "inventory.txt")
    example = read_bridge_file(ROOT / "examples" / "corroding-slab.json")
    return [load_record(example, None, source=f"copy {n}").pk for n in range(MODELLED)]


def signed_in(number: int) -> requests.Session:
    from django.test import Client

    from bms.core.models import Token, User

    user, client = User.objects.get_or_create(username=f"u{number}", role="engineer")[0], Client()
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    session = requests.Session()
    session.cookies["sessionid"] = client.cookies["sessionid"].value
    session.headers["Authorization"] = f"Token {Token.issue(user)[1]}"
    return session


def work_day(
    session: requests.Session, site: str, number: int, own: int, pause: float
) -> list[Timing]:
    """Each user writes to bridges of their own, since two edits of one are refused by design."""
    rng, end, timings = random.Random(number), time.monotonic() + SECONDS, []
    while time.sleep(rng.uniform(0, 2 * pause)) or time.monotonic() < end:  # type: ignore[func-returns-value]
        pk = 1 + number + USERS * rng.randrange(BRIDGES // USERS)
        cover = {"kind": "cover", "section": "centre span", "value": rng.randint(25, 35)}
        report = {"date": "2024-06-01", "status": "approved"}
        actions: list[tuple[int, str, str, str, Any]] = [
            (2, "Front page", "GET", "/", None),
            (3, "List and search", "GET", f"/bridges/?search={pk}", None),
            (4, "Bridge", "GET", f"/bridges/{rng.choice([pk, own])}/", None),
            (2, "Agenda", "GET", "/agenda/", None),
            (2, "API list", "GET", "/api/v1/bridges/?condition=poor", None),
            (3, "Edit a bridge", "PATCH", f"/api/v1/bridges/{pk}/", {"notes": str(rng.random())}),
            (3, "Approve an inspection", "POST", "/api/v1/inspections/", report | {"bridge": pk}),
            (1, "Approve an inspection", "POST", "/api/v1/inspections/",
             report | {"bridge": own, "measurements": [cover]}),
        ]  # fmt: skip
        ((_, name, method, path, body),) = rng.choices(actions, [each[0] for each in actions])
        start, status = time.perf_counter(), 0
        with suppress(requests.RequestException):
            answer = session.request(
                method, site + path, json=body, timeout=60, allow_redirects=False
            )
            status = answer.status_code
        timings.append((name, time.perf_counter() - start, status in (200, 201)))
    return timings


def under_load(site: str, modelled: list[int], pause: float) -> None:
    from reliability.models import Assessment

    sessions, before = [signed_in(number) for number in range(USERS)], Assessment.objects.count()
    with ThreadPoolExecutor(USERS) as pool:
        days = pool.map(work_day, sessions, [site] * USERS, range(USERS), modelled, [pause] * USERS)
        timings = [timing for day in days for timing in day]
    print(
        f"\n{pause:g} s between a user's requests: {len(timings):,} requests, "
        f"{sum(not ok for *_, ok in timings)} errors, "
        f"{Assessment.objects.count() - before} assessments meanwhile"
    )
    by_name = defaultdict(list)
    for name, seconds, _ in timings:
        by_name[name].append(1000 * seconds)
    print("| Request | Median, ms | 95%, ms |\n|---|---|---|")
    for name, values in sorted(by_name.items()):
        print(
            f"| {name} | {np.median(values):,.0f} | {np.quantile(values, 0.95):,.0f} |", flush=True
        )


def batch_seconds(modelled: list[int], workers: int) -> float:
    """To assess and plan them all, once the workers have warmed up."""
    from bms.bridges.models import Bridge
    from bms.core.models import Job
    from reliability.services import request_assessment

    def assess(ids: list[int]) -> float:
        start = time.perf_counter()
        for bridge in Bridge.objects.filter(pk__in=ids):
            request_assessment(bridge, None)
        wait_until(lambda: not Job.objects.filter(status__in=Job.ACTIVE).exists())
        return time.perf_counter() - start

    with ExitStack() as stack:
        for _ in range(workers):
            stack.enter_context(running(sys.executable, "-m", "bms", "work"))
        assess(modelled[:6])
        return assess(modelled[:30])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("server")
    with ExitStack() as stack:
        url = stack.enter_context(database(parser.parse_args().server, "bms_load", keep=False))
        folder, redis, port = (
            stack.enter_context(tempfile.TemporaryDirectory()),
            free_port(),
            free_port(),
        )
        stack.enter_context(
            running("redis-server", "--bind", "127.0.0.1", "--port", redis, "--save", "")
        )
        os.environ.update(
            DATABASE_URL=url,
            REDIS_URL=f"redis://127.0.0.1:{redis}/0",
            BMS_DATA_DIR=folder,
            BMS_SECRET_KEY=os.urandom(32).hex(),
            DJANGO_SETTINGS_MODULE="bms.site.settings",
            OPENBLAS_NUM_THREADS="1",
        )
        django.setup()
        from bms.core.models import Job

        modelled, site = populate(Path(folder)), f"http://127.0.0.1:{port}"
        with service("web", port), service("worker"):
            wait_until(lambda: requests.get(f"{site}/healthz", timeout=60).ok)
            for pause in (5.0, 0.0):
                under_load(site, modelled, pause)
        # In turns, since a shared machine's speed drifts.
        rounds = [[batch_seconds(modelled, workers) for workers in (1, 2)] for _ in range(3)]
        one, two = np.mean(rounds, axis=0)
        print(
            f"\n30 bridges: one worker {one:.1f} s, two {two:.1f} s, {one / two:.2f} times as fast"
        )
        print("By round:", ", ".join(f"{first / second:.2f}" for first, second in rounds))
        print(f"Failed jobs: {Job.objects.filter(status=Job.Status.FAILED).count()}")


if __name__ == "__main__":
    main()
