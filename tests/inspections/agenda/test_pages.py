import csv
import io
import re
from datetime import date
from smtplib import SMTPException

import icalendar
import pytest
from django.core.mail import EmailMessage
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from python_calamine import CalamineWorkbook

from bms.core.models import Job
from bms.core.signals import new_day
from inspections.agenda import services
from inspections.agenda.models import Entry

AWKWARD = "=1+1 <b>Žižkov</b>; a,b\\\r\nEND:VEVENT"


@pytest.fixture
def late(make_bridge, record):
    """Overdue since the leap day of 2024."""
    bridge = make_bridge("N1", name=AWKWARD, site={"district": "North"})
    record("2022-11-30", on=bridge)
    return bridge


def events(response):
    return icalendar.Calendar.from_ical(response.content).walk("VEVENT")


def test_queries_do_not_grow_with_the_rows(client_as, api_as, make_bridge, engineer):
    page, api = client_as("engineer"), api_as("viewer")
    readers = [(page, f"/agenda/{end}") for end in ("", "calendar/", "export.csv", "export.ics")]
    readers += [(page, "/agenda/export.xlsx"), (api, "/api/v1/agenda/")]

    def queries(references):
        for reference in references:
            services.assign(make_bridge(reference).agenda.all(), engineer)
        with CaptureQueriesContext(connection) as made:
            for client, address in readers:
                assert client.get(address).getvalue()
        return len(made)

    assert queries("A") == queries("BCDEFGHIJK")


def test_filters_and_scope(api_as, late, bridge, engineer):
    services.assign(late.agenda.filter(kind="current"), engineer)
    api = api_as("viewer")
    for query, count in (
        ("", 3),
        ("status=overdue", 1),
        ("kind=detailed", 2),
        ("assignee=engineer", 1),
        ("assignee=(nobody)", 2),
        ("search=mill", 1),
        ("district=North&due_from=2024-02-29&due_to=2024-02-29", 1),
        (f"bridge={late.pk}", 2),
    ):
        assert api.get(f"/api/v1/agenda/?{query}").data["count"] == count, query
    assert api_as("viewer", district="South").get("/api/v1/agenda/").data["count"] == 0


def test_a_viewer_sees_it_all_and_changes_nothing(client_as, api_as, late):
    viewer, entry = client_as("viewer"), late.agenda.first()
    for address in ("/agenda/", "/agenda/calendar/?month=2024-02"):
        assert "&lt;b&gt;Žižkov" in viewer.get(address).text
    assert viewer.post("/agenda/assign/", {"entry": entry.pk}).status_code == 403
    assert viewer.post(f"/bridges/{late.pk}/inspections/regime/").status_code == 403
    assert api_as("viewer").patch(f"/api/v1/agenda/{entry.pk}/", {}).status_code == 403


def test_only_someone_with_access_can_be_assigned(client_as, api_as, make_user, late):
    north, south = (make_user("inspector", district=each) for each in ("North", "South"))
    entry = late.agenda.first()
    refused = api_as().patch(f"/api/v1/agenda/{entry.pk}/", {"assignee": south.username})
    assert "no access to bridge N1" in refused.data["assignee"][0]
    client_as().post("/agenda/assign/", {"entry": entry.pk, "assignee": north.pk})
    assert Entry.objects.get(assignee=north) == entry


def test_the_regime_is_set_by_page_and_api(client_as, api_as, late):
    client_as().post(f"/bridges/{late.pk}/inspections/regime/", {"regime": "de", "interval": ""})
    assert late.agenda.first().due == date(2025, 11, 30)
    api, address = api_as(), f"/api/v1/bridges/{late.pk}/regime/"
    assert list(api.put(address, {"regime": "moon"}).data) == ["regime"]
    assert api.put(address, {"regime": "uk"}).data["in_force"]["current_months"] == 24


def test_a_busy_day_in_the_calendar_links_to_the_rest(client_as, make_bridge):
    for reference in "ABCDEFG":
        make_bridge(reference)
    assert "> 3 more <" in client_as("viewer").get("/agenda/calendar/?month=bad").text


def test_exports_hold_no_formula(client_as, api_as, late):
    table = client_as("viewer").get("/agenda/export.csv?kind=current").getvalue()
    (row,) = csv.DictReader(io.StringIO(table.decode("utf-8-sig"), newline=""))
    assert (row["Name"], row["Due"], row["Status"]) == (f"'{AWKWARD}", "2024-02-29", "overdue")
    workbook = api_as("viewer").get("/api/v1/agenda/export/xlsx/?kind=current").content
    cells = CalamineWorkbook.from_filelike(io.BytesIO(workbook)).get_sheet_by_index(0).to_python()
    assert cells[1][1].startswith("=1+1 <b>Žižkov")
    assert cells[1][5] == date(2024, 2, 29)


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "Pacific/Pago_Pago"])
def test_a_feed_needs_no_sign_in_until_it_is_revoked(client, client_as, late, settings, zone):
    settings.TIME_ZONE = zone
    viewer = client_as("viewer")
    made = viewer.post("/agenda/reminders/?kind=current", {"label": "Mine"}).text
    address = re.search(r"/agenda/feeds/[\w-]+\.ics", made)[0]
    (event,) = events(client.get(address))
    assert (event.start, event.end) == (date(2024, 2, 29), date(2024, 3, 1))
    assert event["summary"].endswith("N1 =1+1 <b>Žižkov</b>; a,b\\ END:VEVENT")
    revoke = re.search(r"/agenda/feeds/\d+/revoke/", made)[0]
    assert client_as("admin").post(revoke).status_code == 404
    viewer.post(revoke)
    assert client.get(address).status_code == 404


def test_a_feed_follows_its_users_access(client, api_as, make_user, late):
    api, user = api_as("viewer"), make_user("viewer")
    assert "filters" in api.post("/api/v1/calendar-feeds/", {"filters": "kinds=current"}).data
    address = api.post("/api/v1/calendar-feeds/", {}).data["address"]
    assert api.get("/api/v1/calendar-feeds/").data["results"][0]["address"] is None
    assert len(events(client.get(address))) == Entry.objects.count() == 3
    user.district = "South"
    user.save()
    assert events(client.get(address)) == []
    user.is_active = False
    user.save()
    assert client.get(address).status_code == 404


def test_the_digest_goes_once_a_day_and_outlasts_a_mail_fault(
    api_as, late, settings, mailoutbox, run_jobs, monkeypatch
):
    def subscribe(choice, email):
        return api_as("viewer", email=email).put("/api/v1/account/digest/", {"digest": choice})

    assert "sends no email" in subscribe("all", "a@example.org").data["digest"][0]
    settings.EMAIL_HOST = "localhost"
    subscribe("all", "a@example.org")
    subscribe("mine", "b@example.org")

    def refuse(_):
        raise SMTPException("Mailbox busy")

    with monkeypatch.context() as broken:
        broken.setattr(EmailMessage, "send", refuse)
        new_day.send(None, day=timezone.localdate())
        run_jobs()
    job = Job.objects.get(task__endswith="send_digests")
    assert job.status == "queued"
    Job.objects.update(due_at=timezone.now())
    new_day.send(None, day=timezone.localdate())
    run_jobs()
    (message,) = mailoutbox
    assert message.to == ["a@example.org"]
    assert "1 overdue" in message.subject
    assert "29 Feb 2024: Routine inspection, N1" in message.body


def test_an_empty_calendar_holds_a_component_and_no_event(client_as):
    calendar = icalendar.Calendar.from_ical(client_as().get(reverse("agenda:ics")).content)
    assert [each.name for each in calendar.subcomponents] == ["VTIMEZONE"]
