"""Putting jobs on the queue, and back on it."""

import logging
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import F, Q
from django.utils import timezone

from bms.core.jobs.broker import publish
from bms.core.models import Conflict, Job, User

# A function, or its dotted name where importing it would be circular or slow.
Task = Callable[..., dict[str, Any] | None] | str
_log = logging.getLogger(__name__)


def _name_of(task: Task) -> str:
    return task if isinstance(task, str) else f"{task.__module__}.{task.__name__}"


def enqueue(
    task: Task,
    title: str,
    arguments: dict[str, Any] | None = None,
    *,
    user: User | None = None,
    bridge_id: int | None = None,
    bulk: bool = False,
    attempt_limit: int = 3,
) -> Job:
    """Queue `task(run, **arguments)`; it starts once the current transaction commits.

    Long work is `bulk`, and has workers of its own so that it holds up nobody's assessment.
    """
    job = Job.objects.create(
        task=_name_of(task),
        title=title[:200],
        arguments=arguments or {},
        queue=Job.Queue.BULK if bulk else Job.Queue.INTERACTIVE,
        bridge_id=bridge_id,
        created_by=user,
        attempt_limit=attempt_limit,
        published_at=timezone.now(),
    )
    transaction.on_commit(lambda: publish(job.pk, job.queue))
    return job


def latest_job(task: Task, bridge_id: int) -> Job | None:
    return Job.objects.filter(task=_name_of(task), bridge_id=bridge_id).first()


def run_again(job: Job) -> None:
    # Attempts keep counting up: the number is what shuts out an earlier, stalled run.
    if not Job.objects.filter(pk=job.pk, status=Job.Status.FAILED).update(
        status=Job.Status.QUEUED,
        attempt_limit=F("attempts") + 3,
        due_at=timezone.now(),
        progress=0,
        message="",
        error="",
        finished_at=None,
    ):
        raise Conflict("Only a failed job can be run again.")
    job.refresh_from_db()
    transaction.on_commit(lambda: publish(job.pk, job.queue))


def sweep() -> None:
    """Requeue jobs whose worker is gone, and tell Redis again of jobs that it may have lost."""
    now = timezone.now()
    abandoned = Job.objects.filter(status=Job.Status.RUNNING, lease_until__lt=now)
    if given_up := abandoned.filter(attempts__gte=F("attempt_limit")).update(
        status=Job.Status.FAILED,
        finished_at=now,
        error="Its worker stopped on every attempt. It may have run out of memory.",
    ):
        _log.error("Gave up on %d job(s) whose workers kept stopping", given_up)
    if requeued := abandoned.update(status=Job.Status.QUEUED, published_at=None):
        _log.warning("Requeued %d job(s) whose workers had stopped", requeued)
    if not settings.REDIS_URL:
        return
    long_ago = now - timedelta(seconds=settings.JOB_LEASE_SECONDS)
    for queue in Job.Queue.values:
        # Only the head of each queue, so that a long backlog does not multiply its messages.
        waiting = Job.objects.filter(status=Job.Status.QUEUED, queue=queue, due_at__lte=now)
        head = list(waiting.order_by("pk").values_list("pk", flat=True)[:200])
        unheard = Q(published_at=None) | Q(published_at__lt=long_ago)
        for job_id in (
            waiting.filter(unheard, pk__in=head).order_by("pk").values_list("pk", flat=True)
        ):
            if not publish(job_id, queue):
                return
            Job.objects.filter(pk=job_id).update(published_at=now)
