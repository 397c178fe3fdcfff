from datetime import UTC, date, datetime

import pytest
from django.utils import timezone
from pydantic import ValidationError

from bms.bridges.models import Bridge
from bms.bridges.services import set_archived
from inspections.agenda import services
from inspections.agenda.models import Entry
from inspections.agenda.regimes import REGIMES, Regimes
from inspections.models import Inspection
from inspections.specs.regimes import STANDARD_REGIMES, Regime

OURS = {"code": "ours", "name": "Ours", "current_months": 6}


def dues(bridge):
    return {entry.kind: entry.due.isoformat() for entry in bridge.agenda.all()}


def at(monkeypatch, *moment):
    monkeypatch.setattr(timezone, "now", lambda: datetime(*moment, tzinfo=UTC))


def test_a_bridge_never_inspected_is_due_from_the_day_it_was_entered(make_bridge, monkeypatch):
    at(monkeypatch, 2024, 2, 29)
    bridge = make_bridge()
    at(monkeypatch, 2024, 3, 5)
    services.refresh_agenda(Bridge.objects.all())
    assert dues(bridge) == {"detailed": "2024-02-29"}
    assert dues(make_bridge("Planned", design={"built": 2030})) == {"detailed": "2030-01-01"}


def test_only_an_approved_report_moves_the_agenda_and_the_assignee_stays(bridge, record, engineer):
    services.assign(bridge.agenda.all(), engineer)
    before = dues(bridge)
    record("2022-11-30", "submitted", kind="detailed")
    assert dues(bridge) == before
    record("2022-11-30", kind="detailed")
    assert dues(bridge) == {"current": "2024-02-29", "detailed": "2027-11-30"}
    assert {entry.assignee for entry in bridge.agenda.all()} == {engineer}
    set_archived(bridge, True, engineer)
    assert dues(bridge) == {}


def test_the_earlier_of_the_two_dates_governs(bridge, record):
    services.set_regime(bridge, "us", None, None)
    record("2024-01-15")
    for latest, due, late_after, governs in (
        (date(2025, 6, 1), date(2025, 6, 1), date(2025, 6, 1), "reliability"),
        (date(2026, 2, 1), date(2026, 1, 15), date(2026, 2, 1), "regime"),
        (date(2040, 1, 1), date(2026, 1, 15), date(2026, 4, 30), "regime"),
    ):
        services.set_reliability_limits(bridge, latest, None)
        entry = bridge.agenda.get()
        assert (entry.due, entry.late_after, entry.governed_by) == (due, late_after, governs)
        assert (entry.periodic_date, entry.reliability_date) == (date(2026, 1, 15), latest)
    services.set_reliability_limits(bridge, None, date(2025, 1, 1))
    assert dues(bridge) == {"structural": "2025-01-01", "current": "2026-01-15"}


@pytest.mark.parametrize(
    ("zone", "status"), [("America/Los_Angeles", "due"), ("UTC", "due"), ("Asia/Tokyo", "overdue")]
)
def test_overdue_begins_at_the_sites_midnight(bridge, record, settings, monkeypatch, zone, status):
    record("2022-11-30")
    settings.TIME_ZONE = zone
    at(monkeypatch, 2024, 2, 29, 20)
    assert bridge.agenda.get(kind="current").status == status
    assert Entry.objects.with_status(status).get().kind == "current"


def test_a_changed_default_reaches_the_bridges_that_follow_it(make_bridge, record, run_jobs):
    follows, own = make_bridge("A"), make_bridge("B")
    services.set_regime(own, "uk", 12, None)
    for bridge in (follows, own):
        record("2024-08-31", on=bridge)
    REGIMES.write(Regimes(default="ours", own=[OURS]))
    run_jobs()
    assert dues(follows) == {"current": "2025-02-28"}
    assert dues(own) == {"current": "2025-08-31", "detailed": "2030-08-31"}


def test_a_regime_in_use_cannot_be_removed(bridge):
    REGIMES.write(Regimes(own=[OURS]))
    services.set_regime(bridge, "ours", None, None)
    with pytest.raises(ValidationError, match="still under the regime 'ours'"):
        REGIMES.write(Regimes())
    assert services.regime_of(bridge).name == "Ours"


@pytest.mark.parametrize(
    ("regime", "added"),
    [
        (STANDARD_REGIMES["de"], 0),
        (STANDARD_REGIMES["us"].with_interval(6), 0),
        (Regime(name="Theirs", current_months=9), 1),
    ],
)
def test_a_files_regime_is_adopted(bridge, regime, added):
    services.adopt_regime(bridge, regime, None)
    assert services.regime_of(Bridge.objects.get()) == regime
    assert len(REGIMES.read().own) == added


def test_a_bulk_refresh_takes_a_fixed_number_of_queries(db, django_assert_max_num_queries):
    bridges = Bridge.objects.bulk_create(
        Bridge(reference=str(number), inspection_regime="us") for number in range(100)
    )
    Inspection.objects.bulk_create(
        Inspection(bridge=each, date=date(2021, 5, 1), status="approved", condition_rating=n % 10)
        for n, each in enumerate(bridges)
    )
    with django_assert_max_num_queries(10):
        services.refresh_agenda(Bridge.objects.exclude(reference="19"))
    assert Entry.objects.filter(due=date(2022, 5, 1)).count() == 40
    assert Entry.objects.filter(due=date(2023, 5, 1)).count() == 59
