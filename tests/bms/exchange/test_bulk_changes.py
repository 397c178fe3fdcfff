import re

import pytest

from bms.bridges.history import changes_of
from bms.bridges.models import Bridge
from bms.exchange.inventory.bulk import changes
from inspections.agenda.models import Entry
from tests.inventories import load

pytestmark = pytest.mark.django_db
TABLE = """id,name,organisation,district,year built,condition
A,Mill,North,2,1990,poor
B,Ford,North,10,,good
C,<b>Quay</b>,North,2,1950,poor
A,Weir,South,Secret,1970,poor
"""
API = "/api/v1/bulk-changes/"


@pytest.fixture
def ids():
    load(TABLE)
    return dict(Bridge.objects.values_list("name", "pk"))


def districts():
    return list(Bridge.objects.order_by("pk").values_list("district", flat=True))


def confirmation(client, address, asked):
    page = client.post(address, asked)
    return page.text, asked | {"seen": re.search(r'name="seen" value="(\w+)"', page.text)[1]}


def test_lists_sort_and_offer_only_what_the_user_sees(ids, client_as):
    north = client_as("viewer", organisation="North")

    def names(query):
        return [bridge.name for bridge in north.get(f"/bridges/?{query}").context["page"]]

    assert names("sort=built") == ["<b>Quay</b>", "Mill", "Ford"]
    assert names("sort=-built") == ["Mill", "<b>Quay</b>", "Ford"]
    assert names("sort=engineering") == names("")
    page = north.get("/bridges/?sort=built&condition=poor&page=1").text
    assert 'aria-sort="ascending"><a href="?sort=-built&amp;condition=poor">Built' in page
    assert 'name="bridge"' not in page
    for address in ("/bridges/", "/agenda/", "/map/", "/screening/", "/screening/scour/"):
        page = north.get(address).text
        assert '<option value="2">2</option><option value="10">10</option></select>' in page
        assert "Secret" not in page
    assert 'value="&lt;x&gt;" selected' in north.get("/bridges/?district=<x>").text


def test_all_that_match_are_changed_as_if_by_hand(ids, client_as):
    north, address = client_as(organisation="North"), "/bridges/bulk/?condition=poor"
    page, sent = confirmation(north, address, {"all": "2", "action": "district"})
    assert "Set the district of 2 bridges" in page
    assert "required" in north.post(address, sent).text
    # Another bridge has come to match since the user saw the count.
    Bridge.objects.filter(name="Ford").update(condition_rating=3)
    assert "Nothing was changed" in north.post(address, sent | {"district": "East"}).text
    Bridge.objects.filter(name="Ford").update(condition_rating=8)
    assert districts() == ["2", "10", "2", "Secret"]
    assert north.post(address, sent | {"district": "East"}).url == "/bridges/?condition=poor"
    load(TABLE.replace("1990", "1991"))
    assert districts() == ["East", "10", "East", "Secret"]
    (edit,) = (each for each in changes_of(Bridge.objects.get(name="Mill")) if each.user)
    assert [vars(each) for each in edit.fields] == [
        {"field": "district", "old": "2", "new": "East"}
    ]

    for query, asked in (
        ("?condition=odd", {"all": "2", "action": "archive"}),
        ("", {"bridge": [ids["Weir"], "x", 10**30], "action": "archive"}),
        ("", {"bridge": ids["Mill"], "action": "organisation"}),
    ):
        assert north.post(f"/bridges/bulk/{query}", asked).status_code == 302


def test_a_large_set_is_a_job_that_names_the_bridges_it_left(ids, client_as, run_jobs, monkeypatch):
    monkeypatch.setattr(changes, "MOST_AT_ONCE", 2)
    client = client_as()
    _, sent = confirmation(client, "/bridges/bulk/", {"all": "4", "action": "organisation"})
    address = client.post("/bridges/bulk/", sent | {"organisation": "South"}).url
    assert "waiting for a worker" in client.get(address).text
    run_jobs()
    page = client.get(address).text
    assert "Changed 2 bridges. 1 had that already. <strong>1 could not be changed" in page
    assert "Another bridge of this organisation has this number" in page
    assert Bridge.objects.get(organisation="North").name == "Mill"
    assert changes_of(Bridge.objects.get(name="Ford"))[0].user == "engineer"


def test_through_the_api(ids, api_as, make_user):
    api, local = api_as(organisation="North"), make_user("inspector", district="2")

    def send(change, **chosen):
        return api.post(API, {"change": change} | (chosen or {"filters": {}}), format="json")

    assert send({"archived": True}, filters={"district": "2"}, dry_run=True).json()["count"] == 2
    outcome = send({"assignee": local.username, "interval": 6}).json()["outcome"]
    assert (outcome["changed"], [each["reference"] for each in outcome["refusals"]]) == (2, ["B"])
    assert set(Entry.objects.filter(assignee=local).values_list("bridge__reference")) == {
        *zip("AC")
    }
    # The one that the inspector cannot reach got no part of the change.
    intervals = Bridge.objects.order_by("pk").values_list("inspection_interval", flat=True)
    assert list(intervals) == [6, None, 6, None]
    assert send({"assignee": ""}).json()["outcome"]["changed"] == 2
    assert not Entry.objects.exclude(assignee=None).exists()
    for archived in (True, False):
        assert send({"archived": archived}, bridges=[ids["Mill"]]).json()["outcome"]["changed"] == 1
        assert Entry.objects.filter(bridge=ids["Mill"]).exists() != archived

    for change, chosen in (
        ({"district": "X"}, {"filters": {"distrikt": "2"}}),
        ({"district": "X"}, {"filters": {"condition": "odd"}}),
        ({"district": "X"}, {"filters": {"example": "maybe"}}),
        ({"district": "X"}, {"filters": {"district": " "}}),
        ({"district": "X"}, {"bridges": [ids["Mill"], ids["Weir"]]}),
        ({"district": "X"}, {"dry_run": False}),
        ({"district": "X", "organisation": "South"}, {}),
        ({"district": "X", "regime": "none such"}, {}),
        ({"district": "X", "assignee": "none such"}, {}),
        ({"distrikt": "X"}, {}),
        ({}, {}),
    ):
        assert send(change, **chosen).status_code == 400, (change, chosen)
    assert districts() == ["2", "10", "2", "Secret"]


def test_all_of_the_agenda_that_matches_is_assigned(ids, client_as, engineer):
    client, theirs = client_as(), Entry.objects.filter(bridge__district="2")
    for count in (theirs.count() + 1, theirs.count()):
        assert not Entry.objects.filter(assignee=engineer).exists()
        client.post("/agenda/assign/?district=2", {"all": count, "assignee": engineer.pk})
    assert set(Entry.objects.filter(assignee=engineer)) == set(theirs)
