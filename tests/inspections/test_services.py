from datetime import UTC, date, datetime, timedelta
from uuid import uuid4

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone
from pydantic import ValidationError

from bms.bridges.signals import bridge_changed
from bms.core.models import Conflict, StaleVersion
from bms.core.spec import problems_of
from inspections import items, photos, services
from inspections.knowledge.models import DefectType
from inspections.models import Inspection, Item
from inspections.policy import APPROVAL, ApprovalPolicy
from inspections.specs.inspection import InspectionSpec
from inspections.specs.measurements import CoverReading

RUST = {"defect": "A_C01", "section": "midspan", "urgency": 2}
BROKEN = {"defect": "A_D06", "urgency": 0, "stability": "A"}


@pytest.fixture
def changes(bridge):
    heard = []

    def listen(bridge, **_):
        heard.append(bridge.pk)

    bridge_changed.connect(listen)
    yield heard
    bridge_changed.disconnect(listen)


def test_only_approval_counts_and_it_locks(record, bridge, engineer, changes):
    report = record(status="submitted", ratings={"deck": 4, "superstructure": 7}, findings=[RUST])
    assert (services.approved_specs(bridge), changes, bridge.items.count()) == ([], [], 0)
    services.approve(report, engineer)
    bridge.refresh_from_db()
    assert services.approved_specs(bridge) == [report.spec]
    assert (bridge.condition, bridge.condition_date) == ("poor", date(2024, 3, 31))
    assert changes == [bridge.pk]
    with pytest.raises(Conflict, match="Start a correction"):
        services.update_inspection(report, report.spec, engineer)


def test_nobody_approves_what_they_have_not_seen(record, engineer):
    report = record(status="draft")
    seen = Inspection.objects.get()
    services.update_inspection(report, InspectionSpec(date="2024-04-01"), engineer)
    with pytest.raises(StaleVersion):
        services.approve(seen, engineer)


def test_a_second_person_can_be_required(record, engineer, make_user):
    APPROVAL.write(ApprovalPolicy(second_person=True))
    with pytest.raises(PermissionDenied, match="other than its author"):
        record()
    assert not Inspection.objects.exists()
    report = record(status="submitted")
    with pytest.raises(PermissionDenied, match="role engineer"):
        services.approve(report, make_user("inspector"))
    services.approve(report, make_user("admin"))
    assert report.status == "approved"


def test_the_approved_report_holds_until_its_correction_is_approved(record, bridge, engineer, jpeg):
    first = record(status="draft")
    photos.add_photo(first, jpeg(), engineer, caption="North side")
    services.approve(first, engineer)
    cover = CoverReading(section="midspan", value=31)
    second = services.add_measurements(first, [cover], engineer)
    assert services.add_measurements(first, [cover], engineer) == second
    assert services.approved_specs(bridge)[0].measurements == ()
    with pytest.raises(Conflict, match="under way"):
        services.revise(first, engineer, "Again")
    second.refresh_from_db()
    services.approve(second, engineer)
    first.refresh_from_db()
    assert (first.status, first.spec.measurements, second.revision) == ("superseded", (), 2)
    assert [spec.measurements for spec in services.approved_specs(bridge)] == [(cover, cover)]
    assert second.photos.get().caption == "North side"


def test_files_outlive_a_deleted_correction_but_not_their_last_photo(
    record, engineer, jpeg, settings, django_capture_on_commit_callbacks
):
    kept, dropped = record(status="draft"), record(status="draft")
    for report in (kept, dropped):
        photos.add_photo(report, jpeg(), engineer)
    services.approve(kept, engineer)
    with django_capture_on_commit_callbacks(execute=True):
        services.delete_draft(services.revise(kept, engineer, "Typo"), engineer)
        services.delete_draft(dropped, engineer)
    photo = kept.photos.get()
    files = {str(path) for path in settings.MEDIA_ROOT.rglob("*.jpg")}
    assert files == {photo.image.path, photo.thumbnail.path}


def test_a_withdrawn_report_stops_counting(record, bridge, engineer):
    services.withdraw(record(ratings={"overall": 2}, findings=[BROKEN]), engineer, "Wrong bridge")
    bridge.refresh_from_db()
    assert (services.approved_specs(bridge), bridge.condition) == ([], None)
    assert not Item.objects.exists()


@pytest.mark.parametrize(
    ("fields", "place"),
    [
        ({"date": "1979-12-31"}, ("date",)),
        ({"date": "2399-01-01"}, ("date",)),
        ({"findings": [RUST | {"defect": "C_F03"}]}, ("findings", 0, "defect")),
        ({"findings": [RUST | {"causes": ["C_Z99"]}]}, ("findings", 0, "causes")),
        ({"findings": [RUST | {"section": "pier"}]}, ("findings", 0, "section")),
    ],
)
def test_bad_input_is_refused_at_its_field(record, fields, place):
    with pytest.raises(ValidationError) as caught:
        record(**fields)
    assert [where for where, _ in problems_of(caught.value)] == [place]
    assert not Inspection.objects.exists()


def test_today_is_the_sites_and_a_draft_may_be_a_day_ahead(record, settings, monkeypatch):
    monkeypatch.setattr(timezone, "now", lambda: datetime(2024, 2, 28, 23, 30, tzinfo=UTC))
    record("2024-02-29", "draft")
    with pytest.raises(ValidationError, match="future"):
        record("2024-02-29")
    settings.TIME_ZONE = "Europe/Athens"
    assert record("2024-02-29").status == "approved"


def test_sending_again_updates_only_an_untouched_draft(bridge, engineer):
    sent = uuid4()
    first, second, third = (InspectionSpec(date="2024-01-01", notes=text) for text in "abc")
    report, created = services.receive(bridge, first, engineer, sent)
    assert created
    assert services.receive(bridge, second, engineer, sent) == (report, False)
    report.refresh_from_db()
    assert report.spec == second
    services.update_inspection(report, third, engineer)
    assert services.receive(bridge, second, engineer, sent) == (report, False)
    with pytest.raises(Conflict, match="office has worked"):
        services.receive(bridge, first, engineer, sent)
    assert Inspection.objects.get().spec == third


def test_an_item_counts_its_repeats_and_keeps_its_id(record, bridge):
    record("2021-01-01", findings=[RUST])
    first = Item.objects.get().pk
    (carried,) = items.carried_forward(bridge)
    record("2022-01-01", findings=[carried])
    latest = record("2023-01-01", findings=[dict(carried) | {"state": "worse", "urgency": 1}])
    item = Item.objects.open().get()
    assert (item.pk, item.inspection, item.repeats, item.points) == (first, latest, 1, 60)
    assert item.age_days == (timezone.localdate() - date(2021, 1, 1)).days


def test_an_items_treatment_follows_the_knowledge_base(record):
    record(findings=[RUST, RUST | {"location": "kerb", "stability": "C"}])
    for usual in ("structural", "maintenance"):
        DefectType.objects.filter(code="A_C01").update(treatment=usual)
        assert [item.treatment for item in Item.objects.described()] == [usual, "maintenance"]


def test_a_critical_finding_shows_at_once_and_until_closed(record, engineer):
    report = record(status="draft", findings=[BROKEN, RUST])
    assert [(i.defect, i.provisional) for i in Item.objects.critical()] == [("A_D06", True)]
    services.approve(report, engineer)
    record("2025-01-01", findings=[BROKEN | {"state": "unchanged", "urgency": 3}])
    item = Item.objects.critical().get()
    with pytest.raises(ValidationError, match="still seen"):
        items.close_item(item, engineer, "Spliced", date(2024, 12, 31))
    items.close_item(item, engineer, "Spliced")
    assert not Item.objects.critical().exists()
    item.refresh_from_db()
    items.reopen_item(item, engineer)
    assert Item.objects.critical().get() == item


@pytest.mark.parametrize(("days_ago", "critical"), [(0, 1), (1, 0)])
def test_a_sighting_after_closing_reopens_even_on_the_same_day(
    record, engineer, days_ago, critical
):
    record(findings=[BROKEN])
    items.close_item(Item.objects.get(), engineer, "Spliced")
    record(timezone.localdate() - timedelta(days_ago), findings=[BROKEN])
    assert Item.objects.critical().count() == critical


def test_reports_approved_elsewhere_are_loaded_with_their_closings(bridge):
    spec = InspectionSpec(date="2020-05-01", findings=[{"defect": "A_X77", "key": "k"}])
    services.load_approved(bridge, [spec], None, {"k": date(2021, 1, 1)})
    assert services.approved_specs(bridge) == [spec]
    assert Item.objects.get().closed_on == items.closed_dates(bridge)["k"] == date(2021, 1, 1)


def test_imported_inspections_of_a_replaced_bridge_are_only_history(bridge):
    for year in (1975, 1985):
        bridge.inspections.create(
            date=date(year, 1, 1), status="approved", source="NBI", condition_rating=5
        )
    (spec,) = services.approved_specs(bridge)
    assert (spec.date.year, spec.ratings.lowest) == (1985, 5)
