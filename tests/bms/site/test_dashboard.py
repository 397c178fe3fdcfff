import datetime

import pytest
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.core.models import User
from inspections.agenda.models import Entry
from reliability.screening.services import screen
from tests.forms import inputs_of
from tests.inventories import load, nbi

pytestmark = pytest.mark.django_db


@pytest.fixture
def network():
    """A tenth of the deck area is poor, and lies in the north."""
    today = f"{timezone.localdate():%m%y}"
    ratings = {"poor": 3, "fair": 6, "good": 7}
    load(nbi(*({"number": n, "rating": r, "inspected": today} for n, r in ratings.items())))
    for name, area in {"poor": 100, "fair": 300, "good": 600}.items():
        district = "North" if name == "poor" else "South"
        Bridge.objects.filter(reference=name).update(deck_area=area, district=district)
    screen()


def programme(api, run_jobs, name="Ours"):
    scenario = {"first_year": timezone.localdate().year + 1, "years": 10, "budgets": [5e6]}
    made = api.post("/api/v1/programmes/", scenario | {"name": name}).json()
    run_jobs()
    return api.get(f"/api/v1/programmes/{made['id']}/").json()["result"]


def test_condition_is_by_deck_area_and_the_forecast_agrees_with_a_programmes(
    network, client_as, api_as, run_jobs
):
    page = client_as().get("/")
    assert page.context["now"][:3] == pytest.approx((0.6, 0.3, 0.1))
    [alone] = page.context["later"]
    assert alone.year == timezone.localdate().year + 10
    assert alone.poor > 0.1
    assert "Plan ten years" in page.text
    [north] = client_as(district="North").get("/").context["later"]
    assert north.poor == pytest.approx(1)  # Nothing mends itself.

    years = programme(api_as(), run_jobs)["years"]
    page = client_as().get("/")
    idle, planned = page.context["later"]
    assert idle[:4] == pytest.approx(alone[:4], abs=0.002)
    assert planned.poor == years[-1]["condition"]["by_area"]["poor"] < idle.poor
    assert page.context["plan"].spending == sum(each["spending"] for each in years) > 0
    assert "have changed since" not in page.text
    assert client_as(district="North").get("/").context["plan"] is None


def test_a_districts_programme_and_a_stale_forecast_do_not_speak_for_the_network(
    network, client_as, api_as, run_jobs
):
    programme(api_as(district="North"), run_jobs)
    Bridge.objects.filter(reference="good").update(archived=True)
    page = client_as().get("/")
    assert (page.context["plan"], page.context["later"]) == (None, [])


def test_a_programme_of_examples_does_not_speak_for_real_bridges(
    network, client_as, api_as, run_jobs
):
    Bridge.objects.update(example=True)
    programme(api_as(), run_jobs)
    assert client_as().get("/").context["plan"]
    load(nbi({"number": "real"}))
    page = client_as().get("/")
    assert page.context["plan"] is None
    assert [each.planned for each in page.context["later"]] == [False]


def test_each_inspection_is_counted_once(network, client_as):
    today, day = timezone.localdate(), datetime.timedelta(days=1)
    next_month = (today.replace(day=1) + 32 * day).replace(day=1)
    dates = [(today - 70 * day, today - day), (today - 70 * day, today), (next_month, next_month)]
    Entry.objects.all().delete()
    for bridge, (due, late_after) in zip(Bridge.objects.all(), dates, strict=True):
        Entry.objects.create(bridge=bridge, kind="current", due=due, late_after=late_after)
    agenda = client_as().get("/").context["agenda"]
    assert (agenda.overdue, agenda.due) == (1, 2)
    assert [count for _, count in agenda.by_month] == [1, 1] + [0] * 10


def test_the_checklist_leads_an_owner_through_and_then_goes(client_as, make_bridge):
    client = client_as("admin")
    steps = client.get("/").context["steps"]
    assert [step.done for step in steps] == [False] * 5
    for step in steps[:3]:
        assert client.post(step.address, inputs_of(client.get(step.address))).url == "/"
    make_bridge()
    assert [step.done for step in client.get("/").context["steps"]] == [True] * 4 + [False]
    assert "Make this site yours" not in client_as("engineer").get("/").text
    assert "Make this site yours" not in client.get("/").text  # That was the second user.

    User.objects.filter(role="engineer").delete()
    assert "Make this site yours" in client.get("/").text
    client.post("/checklist/hide/")
    assert "Make this site yours" not in client.get("/").text
