"""The long-running processes: workers, the scheduler, and what keeps them alive."""

import logging
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from datetime import timedelta
from typing import NoReturn

from django.conf import settings
from django.db import Error, connection, transaction
from django.utils import timezone

from bms.core.jobs.broker import celery_app
from bms.core.jobs.queueing import sweep
from bms.core.jobs.running import run_next
from bms.core.models import DailyRun, Worker
from bms.core.signals import new_day

_log = logging.getLogger(__name__)


def _repeat(step: Callable[[], object], pause: float) -> NoReturn:
    """Call `step` for ever, pausing unless it returns true, and outlast database outages."""
    while True:
        try:
            if not step():
                time.sleep(pause)
        except Error as error:
            _log.warning("The database does not answer: %s", str(error).strip())
            connection.close()
            time.sleep(2)
        except Exception:
            _log.exception("A routine step failed")
            time.sleep(10)


def _show_life(duty: str) -> None:
    name = f"{socket.gethostname()}:{os.getpid()}"

    def report() -> None:
        Worker.objects.update_or_create(
            name=name, defaults={"duty": duty, "seen_at": timezone.now()}
        )
        connection.close()

    threading.Thread(
        target=_repeat, args=(report, Worker.REPORTS_EVERY.seconds), daemon=True
    ).start()


def work(queues: Sequence[str]) -> None:
    """Run jobs one at a time: from Redis where it is configured, else by polling the database."""
    duty = f"{' and '.join(queues)} jobs"
    if not settings.REDIS_URL:
        _show_life(duty)
        _repeat(lambda: run_next(queues, in_worker=True), 0.25)
    from celery.signals import worker_ready

    worker_ready.connect(lambda **_: _show_life(f"{duty} (Celery)"), weak=False)
    connection.close()
    options = "--concurrency=1 --loglevel=WARNING --without-gossip --without-mingle"
    celery_app().worker_main(
        ["--quiet", "worker", f"--queues={','.join(queues)}", *options.split()]
    )


def schedule() -> NoReturn:
    """Sweep the queue and start each day's routine work. Several may run at once."""
    _show_life("scheduler")
    _repeat(tick, min(5.0, settings.JOB_LEASE_SECONDS / 2))


def tick() -> None:
    sweep()
    today = timezone.localdate()
    if DailyRun.objects.filter(day=today).exists():
        return
    with transaction.atomic():
        if DailyRun.objects.get_or_create(day=today)[1]:
            Worker.objects.filter(seen_at__lt=timezone.now() - timedelta(days=1)).delete()
            new_day.send(DailyRun, day=today)


def keep_running(*arguments: str) -> None:
    """Run `bms ARGUMENTS` as a child that is restarted if it dies, and ends when we do."""

    def run_once() -> None:
        command = [sys.executable, "-m", "bms", *arguments, "--end-with-parent"]
        # Its own session, so that Ctrl-C reaches only us.
        child = subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True)
        _log.warning("Restarting `bms %s`, which ended with %d", " ".join(arguments), child.wait())

    threading.Thread(target=_repeat, args=(run_once, 1), daemon=True).start()


def end_with_parent() -> None:
    """The pipe from `keep_running` closes however the parent ends, even by `kill -9`."""

    def watch() -> None:
        os.read(0, 1)
        os.kill(os.getpid(), signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()
