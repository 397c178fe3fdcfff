"""A site that each release was running goes on working, and so do the programs that use it.

`sites/VERSION.zip` is its backup. `xz -dc sites/VERSION.json.xz` lists that release's interface.
"""

from pathlib import Path

import pytest
from django.db import connection

from bms import __version__
from bms.bridges.models import Bridge
from bms.core.models import Job
from bms.exchange.backup import restore_backup
from inspections.knowledge.services import current_catalogue
from tests.releases import in_use, interface
from tests.releases.in_use import send
from tests.releases.interface import assert_none_lost, kept_by

SITES = sorted(Path(__file__).parent.glob("sites/*.zip"))
each_release = pytest.mark.parametrize("site", SITES, ids=lambda path: path.stem)


def expected_setting(owners, shipped_then, shipped_now):
    """What the owner changed stays. What the owner left alone follows this version."""
    if owners == shipped_then:
        return shipped_now
    if isinstance(owners, dict):
        return {
            key: expected_setting(owners[key], shipped_then.get(key), now) if key in owners else now
            for key, now in shipped_now.items()
        }
    if isinstance(owners, list):
        return owners + [each for each in shipped_now if each not in shipped_then]
    return owners


@each_release
def test_no_command_flag_variable_task_route_or_field_has_gone(site):
    assert_none_lost(kept_by(site.stem)["declared"], interface.declared())


@each_release
def test_a_site_in_use_is_upgraded(
    site, transactional_db, api_as, client_as, run_jobs, settings, tmp_path
):
    kept, defaults = kept_by(site.stem), in_use.settings_of(api_as("admin"))
    settings.MEDIA_ROOT = tmp_path / "files"
    restore_backup(site, overwrite=True)
    api = api_as("admin")

    for route, values in in_use.EDITS.items():
        assert send(api, "get", route).items() >= values.items(), route
    assert {"C_A50", "C_F11"} <= current_catalogue().causes.keys()  # The owner's, and a new one.
    settings_now = in_use.settings_of(api)
    for name in kept["settings"]:
        now = settings_now[name]
        expected = expected_setting(kept["settings"][name], kept["defaults"][name], defaults[name])
        assert now == expected, f"A changed default must reach the stored setting '{name}'."

    start = "/" if connection.vendor == "sqlite" else "/api/"  # The pages once are enough.
    addresses = [each for each in kept["addresses"] if each.startswith(start)]
    assert_none_lost(
        (line for line in kept["answers"] if line.startswith(start)),
        interface.answers(client_as("admin"), addresses),
    )

    assert Job.objects.filter(status="queued").values("task").distinct().count() >= 5
    # The girder is slow, and test_releases.py renews it.
    send(api, "delete", f"bridges/{kept['world']['girder']}/")
    run_jobs()
    assert list(Job.objects.exclude(status="done").values_list("task", "error")) == []
    assert Bridge.objects.filter(reference__endswith="55").exists()  # From the queued import.
    for bridge in Bridge.objects.filter(source="", archived=False):
        assert bridge.assessments.first().program_version == __version__
    if connection.vendor == "sqlite":
        in_use.cause_every_event(api, kept["world"], settings)
        before = [line for line in kept["computed"] if " of B2 " not in line]
        assert_none_lost(before, interface.computed(api, tmp_path))
