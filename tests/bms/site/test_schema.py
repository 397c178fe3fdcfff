"""The OpenAPI schema: it is valid, it is the kept one, and no request that it suggests crashes."""

import io
import os
import subprocess
import sys

import pytest
import yaml
from django.core.management import call_command

from bms.core.models import Token, User
from tests.support import ROOT, only_on_sqlite

KEPT = ROOT / "docs" / "openapi.yaml"


@only_on_sqlite  # The bounds of whole numbers in answers are the database's own.
def test_the_schema_is_valid_and_has_not_changed_unannounced(db):
    written = io.StringIO()
    call_command("spectacular", validate=True, fail_on_warn=True, stdout=written)
    unchanged = yaml.safe_load(written.getvalue()) == yaml.safe_load(KEPT.read_text("utf-8"))
    assert unchanged, "The API has changed. If no client can break, run `make schema`."


# Once is all that CI has time for, and PostgreSQL refuses more values than SQLite does.
@pytest.mark.skipif(
    os.environ.get("BMS_TEST_ON") != "postgres", reason="Runs in the pass on PostgreSQL"
)
@pytest.mark.services
def test_schemathesis_finds_no_server_error(live_server, world, make_user, tmp_path):
    User.objects.update(organisation="")
    _, secret = Token.issue(make_user("admin"))
    # Left out: what would end the run's own access, and webhooks, which look up the hosts given.
    skipped = "^/api/v1/(tokens|users|webhooks)/"
    command = [sys.executable, "-m", "schemathesis.cli", "run", KEPT, "--url", live_server.url]
    command += ["--header", f"Authorization: Token {secret}", "--exclude-path-regex", skipped]
    command += ["--checks", "not_a_server_error", "--phases", "fuzzing", "--max-examples", "3"]
    command += ["--seed", "1", "--suppress-health-check", "all", "--generation-database", "none"]
    command += ["--request-timeout", "120"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr[-2000:]
