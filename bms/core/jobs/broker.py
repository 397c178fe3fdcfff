"""Celery on Redis, which carries nothing but the numbers of jobs."""

import logging
import time
from contextlib import suppress
from functools import cache
from typing import Any

from django.conf import settings
from django.db import close_old_connections

_log = logging.getLogger(__name__)
# By default a frozen Redis would hang the web request that publishes a job.
_IMPATIENT = {"socket_timeout": 1, "socket_connect_timeout": 1, "max_retries": 0}
_PAUSE_SECONDS = 5.0
_paused_until = 0.0


@cache
def celery_app() -> Any:
    from celery import Celery

    app = Celery("bms", broker=settings.REDIS_URL)
    app.conf.update(
        task_acks_late=True,
        task_reject_on_worker_lost=True,
        task_ignore_result=True,
        worker_prefetch_multiplier=1,
        worker_hijack_root_logger=False,
        worker_enable_remote_control=False,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        worker_cancel_long_running_tasks_on_connection_loss=False,
    )

    @app.task(name="bms.execute")
    def execute_job(job_id: int) -> None:
        from bms.core.jobs.running import execute

        close_old_connections()
        execute(job_id, in_worker=True)

    return app


def publish(job_id: int, queue: str) -> bool:
    """Tell the workers of a job. A failure loses nothing: the sweeper tells them later."""
    global _paused_until
    if not settings.REDIS_URL or time.monotonic() < _paused_until:
        return False
    link = celery_app().connection_for_write(
        settings.REDIS_URL, transport_options=_IMPATIENT, connect_timeout=1
    )
    try:
        celery_app().send_task("bms.execute", [job_id], queue=queue, connection=link, retry=False)
    except Exception as error:
        # Wait out one timeout, not one for each job of a batch.
        _paused_until = time.monotonic() + _PAUSE_SECONDS
        _log.warning("Job %d waits, because Redis does not answer: %s", job_id, error)
        return False
    finally:
        with suppress(Exception):
            link.release()
    return True


def broker_answers() -> bool:
    from redis import Redis, RedisError

    try:
        with Redis.from_url(settings.REDIS_URL, socket_timeout=1, socket_connect_timeout=1) as link:
            return bool(link.ping())
    except RedisError:
        return False
