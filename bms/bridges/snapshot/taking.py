"""Taking a snapshot, and finding the one that holds."""

import datetime
import os
import shutil
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from django.conf import settings
from django.core.cache import cache
from django.db import OperationalError, connection, transaction
from django.db.models import Q
from django.utils import timezone

from bms.bridges.models import Bridge, ChangedBridge, Snapshot
from bms.bridges.snapshot import triggers
from bms.bridges.snapshot.layouts import LAYOUTS
from bms.bridges.snapshot.tables import write_table
from bms.core.bulk import collecting_rarely, take_turns
from bms.core.database import is_migrated
from bms.core.jobs import Run, enqueue
from bms.core.models import Job

# The database answers as quickly for a smaller network.
TAKEN_FROM = 5000
# Each change adds a little to each request.
_RENEWED_AFTER = 500
_PAUSE = datetime.timedelta(minutes=1)


class Current(NamedTuple):
    folder: Path
    changed: list[int]  # The bridges of which it may be wrong.


def _root() -> Path:
    return Path(settings.DATA_DIR) / "snapshots"


def _is_large() -> bool:
    return Bridge.objects.order_by()[TAKEN_FROM:].exists()


def _state() -> tuple[Current | None, bool]:
    """The snapshot if it can be used, and whether a new one is due."""
    with connection.cursor() as cursor:  # One statement, so that both are of one moment.
        cursor.execute(
            f"SELECT folder, noted.id, bridge_id FROM {Snapshot._meta.db_table} LEFT JOIN (SELECT "
            f"* FROM {ChangedBridge._meta.db_table} LIMIT {triggers.MOST_CHANGES}) noted ON 1 = 1 "
            "WHERE ready"
        )
        rows = cursor.fetchall()
    if not rows:
        return None, _is_large()
    folder = _root() / rows[0][0]
    changed = {bridge for _, noted, bridge in rows if noted}
    if None in changed or len(rows) >= triggers.MOST_CHANGES or not folder.is_dir():
        return None, True
    return Current(folder, sorted(changed)), len(rows) > _RENEWED_AFTER


def current() -> Current | None:
    snapshot, is_due = _state()
    # A page asks several times, and must open even if an import keeps it from queueing a job.
    if is_due and cache.add("snapshot-asked", True, 10):
        with suppress(OperationalError):
            _ask()
    return snapshot


def _ask() -> None:
    now = timezone.now()
    lately = Q(status__in=Job.ACTIVE) | Q(finished_at__gt=now - _PAUSE)
    lately |= Q(status=Job.Status.FAILED, finished_at__gt=now - 30 * _PAUSE)
    if not Job.objects.filter(lately, task=f"{__name__}.renew").exists():
        enqueue(renew, "Indexing the bridges for lists and the map", bulk=True)


def renew(run: Run | None = None) -> None:
    """Take a snapshot if one is due. Work that changes many bridges ends with this."""
    if _state()[1]:
        take()


@collecting_rarely()
def take() -> None:
    """Notes that were committed before the reading began go; all later ones stay."""
    with transaction.atomic():
        take_turns("snapshot")
        snapshot = Snapshot.objects.create(folder=uuid.uuid4().hex)
        ChangedBridge.objects.filter(seen_by=None).update(seen_by=snapshot.pk)
    folder, is_large = _root() / snapshot.folder, _is_large()
    if is_large:
        folder.mkdir(parents=True)
        try:
            for model in LAYOUTS:
                write_table(folder, model)
            for path in folder.iterdir():  # A power cut must not leave it ready but blank.
                with path.open("r+b") as file:
                    os.fsync(file.fileno())
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
    with transaction.atomic():
        take_turns("snapshot")
        # Its row is gone if one that was begun later has finished first.
        if Snapshot.objects.filter(pk=snapshot.pk).update(ready=True):
            ChangedBridge.objects.filter(seen_by__lte=snapshot.pk).delete()
            replaced = Snapshot.objects.filter(pk__lt=snapshot.pk + (not is_large))
            _clear_out(sparing=set(Snapshot.objects.values_list("folder", flat=True)))
            replaced.delete()


def _clear_out(sparing: set[str]) -> None:
    """The snapshot just replaced stays for the requests that are reading it."""
    for folder in _root().glob("*"):
        if folder.name not in sparing:
            shutil.rmtree(folder, ignore_errors=True)


def on_new_day(**signal: Any) -> None:
    if not _is_large():
        take()  # It only clears the notes.
    elif _state()[1]:
        _ask()


def _has_table() -> bool:
    return Snapshot._meta.db_table in connection.introspection.table_names()


def before_migrating(plan: Any = None, **signal: Any) -> None:
    if plan and _has_table():
        Snapshot.objects.all().delete()
        triggers.remove()


def after_migrating(**signal: Any) -> None:
    """Also after a restore, whose rows no trigger has seen."""
    if _has_table():
        with transaction.atomic():
            Snapshot.objects.all().delete()
            triggers.install()
        if _is_large() and is_migrated():
            _ask()
