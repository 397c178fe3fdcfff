from contextlib import ExitStack

import pytest
from django.db import connection

from bms.core.jobs import broker
from tests.services import Process, postgres_url_of
from tests.support import command_environment


@pytest.fixture
def start(transactional_db, settings, tmp_path, request, monkeypatch):
    """Starts `bms` commands on the test's database: with Celery on PostgreSQL, else without."""
    name = connection.settings_dict["NAME"]
    variables = {"DATABASE_URL": f"sqlite:///{name}", "BMS_JOB_LEASE_SECONDS": "2"}
    settings.JOB_LEASE_SECONDS = 2
    monkeypatch.setattr(broker, "_paused_until", 0.0)
    if connection.vendor == "postgresql":
        settings.REDIS_URL = request.getfixturevalue("redis_server").url
        variables |= {"DATABASE_URL": postgres_url_of(name), "REDIS_URL": settings.REDIS_URL}
    log = tmp_path / "processes.log"
    with ExitStack() as running:

        def start(*arguments, **more):
            environment = command_environment(settings.DATA_DIR, **variables | more)
            return running.enter_context(Process.bms(*arguments, log=log, environment=environment))

        yield start
    print(log.read_text())
