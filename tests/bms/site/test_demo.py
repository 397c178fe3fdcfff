"""The example county."""

import datetime

import pytest
from django.apps import apps
from django.core.management import call_command
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.verdicts import CLASSES
from bms.core.jobs import run_next
from bms.core.models import Job
from bms.exchange.backup.files import named_by_records, on_disk
from bms.exchange.bridge_file import read_bridge_file
from bms.exchange.documents.models import Document, Owner
from bms.exchange.services import load_record
from bms.site.demo import records, services
from inspections.agenda.models import Entry
from inspections.models import Photo, awaiting_approval
from reliability.services import ASSESS
from repair.planning.scenario import Scenario
from repair.programmes.models import Programme
from repair.programmes.services import save_programme
from tests.support import ROOT, only_on_sqlite


@pytest.fixture
def only(monkeypatch, settings, tmp_path):
    """Shortens the county to the bridges with these first names."""
    settings.MEDIA_ROOT = tmp_path

    def keep(*names):
        kept = [each for each in records.entries() if each.name.split()[0] in names]
        monkeypatch.setattr(records, "entries", lambda: kept)

    return keep


def rows():
    return {
        model._meta.label: list(model._base_manager.order_by("pk").values())
        for model in apps.get_models()
        if model._meta.label not in ("demo.County", "bridges.Removal", "bridges.ChangedBridge")
    }


@only_on_sqlite
@pytest.mark.parametrize("today", ["2028-02-29", "2041-01-01"])
def test_every_record_is_valid_on_any_day(db, today):
    today = datetime.date.fromisoformat(today)
    for entry in records.entries():
        record = records.record_of(entry, today)
        assert record.bridge.example and all(each.example for each in record.inspections)
        assert not (entry.model and record.obstacles(today))
        assert max(each.date for each in record.inspections) < today


@only_on_sqlite
def test_every_verdict_occurs_and_there_is_work_to_do(db, only):
    only("Millrace", "Ferry", "Dune", "Bracken", "Hazel")
    services.load(None)
    while Job.objects.filter(task=ASSESS, status="queued").exists():
        run_next()
    assert set(Bridge.objects.values_list("verdict_class", flat=True)) == set(CLASSES)
    assert Entry.objects.counts()["overdue"]
    assert awaiting_approval().get().status == "submitted"


def test_removal_leaves_the_site_as_it_was(
    only, make_bridge, client_as, make_user, run_jobs, django_capture_on_commit_callbacks
):
    admin, limited = client_as("admin"), client_as("admin", district="North")
    make_bridge()
    old = read_bridge_file(ROOT / "examples" / "initiation.json")
    load_record(old.model_copy(update={"sections": ()}), None, source="example initiation")
    before = rows()

    only("Curlew", "Limekiln")
    assert admin.post(reverse("demo:load")).status_code == 409  # There is a real bridge.
    call_command("demo", "load")
    run_jobs()
    assert not Job.objects.exclude(status="done").exists()
    programme = Programme.objects.get()
    assert {line.basis for line in programme.outcome.bridges} == {"model", "inventory"}
    assert programme.scope == {"organisation": records.ORGANISATION}
    assert all(model.objects.exists() for model in (Document, Photo, Owner))
    assert set(on_disk()) == named_by_records()
    notice = render_to_string("demo/notice.html", {"user": make_user("admin"), "csrf_token": "x"})
    assert "Also the 1 other example bridge" in notice

    assert limited.post(reverse("demo:remove")).status_code == 403
    with django_capture_on_commit_callbacks(execute=True):
        admin.post(reverse("demo:remove"))
    assert [name for name, now in rows().items() if now != before[name]] == []
    assert not set(on_disk())
    assert services.was_ever_loaded() and not services.is_loaded()
    call_command("demo", "remove", "--other-examples")
    assert Bridge.objects.get().reference == "B1"


def test_what_the_owner_has_made_their_own_stays(only, api_as, engineer, run_jobs):
    only("Dune", "Abbey")
    api = api_as("admin")
    assert api.post("/api/v1/demo/").json() == {"bridges": 2}
    assert api.post("/api/v1/demo/").status_code == 409
    kept = Bridge.objects.first()
    assert api.patch(f"/api/v1/bridges/{kept.pk}/", {"example": False}).status_code == 200
    scenario = Scenario(name="Ours", first_year=timezone.localdate().year, budgets=[1e5], years=2)
    ours = save_programme(scenario, engineer)
    Job.objects.filter(task__contains="demo").delete()
    run_jobs()
    assert Programme.objects.get(pk=ours.pk).outcome.left_out
    assert api.delete("/api/v1/demo/").json() == {"bridges": 1}
    assert Bridge.objects.get().inspections.count() == 6
    assert not Programme.objects.get(pk=ours.pk).outcome.left_out
    assert services.load(None) == 1


@only_on_sqlite
def test_on_an_empty_site_the_dashboard_shows_its_programme(only, client_as, run_jobs):
    only("Limekiln")
    admin = client_as("admin")
    admin.post(reverse("demo:load"))
    run_jobs()
    page = admin.get(reverse("home")).text
    assert "This is an example county" in page
    assert Programme.objects.get().get_absolute_url() in page
    page = admin.post(reverse("demo:remove"), follow=True).text
    assert "This is an example county" not in page and not Programme.objects.exists()
