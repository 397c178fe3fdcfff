"""What each release stored opens whole in this one."""

import json
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from bms import __version__
from bms.bridges.models import Bridge
from bms.core.models import Job
from bms.exchange.backup import restore_backup, write_backup
from inspections.specs.elements import STATES
from reliability.models import Assessment
from tests.releases.interface import assert_none_lost, kept_by, newest_results
from tests.support import contents_of, only_on_sqlite, run_bms

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/backup.zip"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def assert_holds(new, old, place=""):
    """Later versions may add keys, and rows at the end."""
    if isinstance(old, dict):
        for key, value in old.items():
            assert_holds(new[key], value, f"{place}/{key}")
    elif isinstance(old, list):
        assert len(new) >= len(old), place
        for index, value in enumerate(old):
            assert_holds(new[index], value, f"{place}/{index}")
    else:
        assert new == old, place


def assert_site_holds(new, old):
    """An upgrade may mend the links of shipped entries, but of none that the owner has edited."""
    new, old = contents_of(new), contents_of(old)
    del old["knowledge.baseline"]  # The shipped catalogue, as last installed.
    old.pop("inventory.mapcell", None)  # Counts for the map, which follow from the bridges.
    for table in ("defecttype", "cause", "method", "technique"):
        now = {row["code"]: row for row in new[f"knowledge.{table}"]}
        for row in old.pop(f"knowledge.{table}"):
            kept = row if row["version"] > 1 else {"name": row["name"]}
            assert_holds(now[row["code"]], kept, row["code"])
    moved = {row["id"]: row for row in new["elements.elementsurvey"]}
    for row in old.pop("inventory.elementsurvey", ()):
        now = moved[row["id"]]
        assert_holds(now, {name: row[name] for name in ("bridge_id", "year", "imported_at")})
        assert row["data"] == [
            [each["element"], each.get("parent"), [each.get(state, 0) for state in STATES]]
            for each in now["data"]
        ]
    assert_holds(new, old)


@pytest.mark.skipif("dev" in __version__, reason="Only releases are kept")
def test_this_version_is_kept():
    assert __version__ in [folder.name for folder in RELEASES]


# It had no verdicts, so its bridges are all judged anew.
first_release = pytest.mark.parametrize("release", RELEASES[:1], ids=lambda folder: folder.name)


@each_release
def test_the_database_opens(release, tmp_path):
    with zipfile.ZipFile(release / "data.zip") as archive:
        archive.extractall(tmp_path / "data")
    done = run_bms(tmp_path / "data", "backup", tmp_path / "now.zip")
    assert done.returncode == 0, done.stderr
    assert_site_holds(tmp_path / "now.zip", release / "backup.zip")


@each_release
def test_the_backup_opens_and_its_results_show(
    release, transactional_db, client_as, settings, tmp_path
):
    settings.MEDIA_ROOT = tmp_path / "files"
    restore_backup(release / "backup.zip", overwrite=True)
    write_backup(tmp_path / "now.zip")
    assert_site_holds(tmp_path / "now.zip", release / "backup.zip")
    client, bridge = client_as(), Bridge.objects.get(reference="B1")
    for tab in ("", "reliability/", "inspections/", "repair/"):
        assert client.get(f"/bridges/{bridge.pk}/{tab}").status_code == 200, tab


@first_release
def test_an_upgraded_database_has_its_verdicts_and_a_renewal_queued(release, tmp_path):
    with zipfile.ZipFile(release / "data.zip") as archive:
        archive.extractall(tmp_path / "data")
    with closing(sqlite3.connect(tmp_path / "data" / "bms.sqlite3")) as link, link:
        link.execute("UPDATE bridges_bridge SET condition_rating = 2 WHERE source != ''")
    for name in ("first", "again"):
        assert run_bms(tmp_path / "data", "backup", tmp_path / f"{name}.zip").returncode == 0
    stored = contents_of(tmp_path / "again.zip")
    classes = {row["reference"]: row["verdict_class"] for row in stored["bridges.bridge"]}
    assert classes == {"B1": "act", "B2": "unconfirmed", "000000000000010": "act"}
    queued = [job["task"] for job in stored["core.job"] if job["status"] == "queued"]
    assert sorted(queued) == [
        "inspections.agenda.tasks.refresh_all",
        "reliability.screening.services.screen_network",
        "reliability.tasks.review_assessments",
    ]


@only_on_sqlite  # test_upgrade.py renews on PostgreSQL.
@first_release
def test_restored_assessments_do_not_reassure_and_are_renewed(
    release, transactional_db, api_as, client_as, run_jobs, settings, tmp_path
):
    settings.MEDIA_ROOT = tmp_path / "files"
    restore_backup(release / "backup.zip", overwrite=True)
    api, client, girder = api_as(), client_as(), Bridge.objects.get(reference="B2")
    old = girder.assessments.get()
    assert old.result["decision"]["structural_assessment"] is False
    assert (old.computed.verdict, old.computed.doubts) == (None, None)
    for each in Assessment.objects.all():
        served = api.get(f"/api/v1/assessments/{each.pk}/").json()["result"]
        assert served == each.result == each.computed.as_json()
    assert api.get(f"/api/v1/assessments/{old.pk}/").json()["verdict"]["status"] == "unconfirmed"
    for tab in ("", "reliability/", "repair/"):
        text = client.get(f"/bridges/{girder.pk}/{tab}").text
        assert "answer good" not in text
        assert "No structural investigation" not in text
    assert api.post(f"/api/v1/assessments/{old.pk}/reproduce/").status_code == 202
    run_jobs()
    assert not Job.objects.exclude(status="done").exists()
    current = Assessment.objects.filter(out_of_date=False)
    assert [each.program_version for each in current] == [__version__] * 2
    girder.refresh_from_db()
    assert girder.verdict["status"] == girder.assessments.first().result["verdict"]["status"]
    assert "a difference is to be expected" in client.get(old.get_absolute_url()).text
    assert Assessment.objects.get(pk=old.pk).result == old.result
    before = [line for line in kept_by(release.name)["computed"] if " of B2 " in line]
    assert_none_lost(before, newest_results(api))


@each_release
@pytest.mark.parametrize("name", ["bridge", "girder"])
def test_the_bridge_files_open(release, name, api_as):
    api, kept = api_as(), json.loads((release / f"{name}.json").read_text())
    loaded = api.post("/api/v1/bridge-files/", kept)
    assert loaded.status_code == 201, loaded.text
    assert_holds(api.get(f"/api/v1/bridges/{loaded.json()['id']}/file/").json(), kept)
