from uuid import uuid4

import pytest

from inspections.models import Inspection

URL = "/api/v1/inspections/"
FIGURE_17 = [
    {"defect": "A_C01", "urgency": 2, "stability": "B"},
    {"defect": "A_D05", "urgency": 1, "stability": "A"},
    {"defect": "A_D04", "urgency": 2, "stability": "A"},
]


@pytest.fixture
def body(bridge):
    return {"bridge": bridge.pk, "date": "2024-03-31", "findings": FIGURE_17}


def test_one_call_records_and_approves(api_as, body):
    api = api_as("engineer")
    made = api.post(URL, body | {"status": "approved"})
    assert (made.status_code, made.data["approver"]) == (201, "engineer")
    assert [(each["defect"], each["points"]) for each in made.data["ranking"]] == [
        ("A_D05", 75),
        ("A_D04", 65),
        ("A_C01", 50),
    ]
    address = f"{URL}{made.data['id']}/"
    assert api.patch(address, {"notes": "Late"}).status_code == 409
    assert api.delete(address).status_code == 409


def test_what_is_refused_stores_nothing(api_as, body):
    inspector = api_as("inspector")
    assert api_as("viewer").post(URL, body).status_code == 403
    assert inspector.post(URL, body | {"status": "approved"}).status_code == 403
    assert list(inspector.post(URL, body | {"status": "superseded"}).data) == ["status"]
    assert list(api_as("admin", organisation="Other").post(URL, body).data) == ["bridge"]
    deep = {"kind": "cover", "section": "pier", "value": 30}
    refused = inspector.post(URL, body | {"measurements": [deep]})
    assert list(refused.data) == ["measurements.0.section"]
    assert not Inspection.objects.exists()


def test_what_was_read_can_be_sent_back_and_stale_copies_cannot(api_as, body):
    api = api_as("inspector")
    made = api.post(URL, body)
    address, stale = f"{URL}{made.data['id']}/", {"If-Match": made["ETag"]}
    assert api.put(address, made.data | {"notes": "Dry"}, headers=stale).data["notes"] == "Dry"
    assert api.patch(address, {"notes": "Wet"}, headers=stale).status_code == 412
    assert api_as("engineer").post(f"{address}approve/", headers=stale).status_code == 412


def test_late_laboratory_results_make_a_new_revision(api_as, body):
    api = api_as("engineer")
    first = api.post(URL, body).data["id"]
    for step in ("submit", "return", "approve"):
        assert api.post(f"{URL}{first}/{step}/").status_code == 200
    result = {"kind": "chloride", "section": "midspan", "depth": 30, "value": 0.4}
    second = api.post(f"{URL}{first}/measurements/", {"measurements": [result]}).data
    assert (second["revision"], second["replaces"], second["status"]) == (2, first, "draft")
    api.post(f"{URL}{second['id']}/approve/")
    assert [each["id"] for each in api.get(URL).data["results"]] == [second["id"]]
    assert api.get(URL, {"status": "superseded"}).data["count"] == 1
    api.post(f"{URL}{second['id']}/withdraw/", {"reason": "Wrong bridge"})
    assert api.get(URL).data["count"] == 0


def test_reports_and_photos_can_be_sent_twice(api_as, body, jpeg):
    api, body = api_as("inspector"), body | {"client_id": uuid4()}
    first, again = api.post(URL, body), api.post(URL, body)
    assert (first.status_code, again.status_code, again.data["id"]) == (201, 200, first.data["id"])
    upload = {"client_id": uuid4(), "finding": first.data["findings"][0]["key"]}
    address = f"{URL}{first.data['id']}/photos/"
    sent = [api.post(address, upload | {"file": jpeg()}, "multipart") for _ in range(2)]
    assert [each.status_code for each in sent] == [201, 200]
    assert "finding" in api.post(address, {"file": jpeg(), "finding": "x"}, "multipart").data
    (photo,) = api.get(f"{URL}{first.data['id']}/").data["photos"]
    image = api.get(photo["url"], headers={"Accept": "image/jpeg"})
    assert image.getvalue().startswith(b"\xff\xd8")
    assert api_as("admin", district="North").get(photo["url"]).status_code == 404
    own = f"/api/v1/photos/{photo['id']}/"
    assert api.patch(own, {"caption": "Soffit"}).data["finding"] == upload["finding"]
    api_as("engineer").post(f"{URL}{first.data['id']}/approve/")
    assert api.delete(own).status_code == 409


def test_defects_are_listed_closed_and_reopened(api_as, record):
    record(findings=FIGURE_17)
    api = api_as("engineer")
    worst = api.get("/api/v1/defects/", {"treatment": "structural"}).data["results"][0]
    assert (worst["defect"], worst["priority"], worst["act_by"]) == (
        "A_D05",
        "medium",
        "2024-09-30",
    )
    address = f"/api/v1/defects/{worst['id']}/"
    assert api.post(f"{address}close/", {"note": "Spliced"}).status_code == 204
    assert api.get("/api/v1/defects/", {"open": True}).data["count"] == 2
    assert api.post(f"{address}reopen/").status_code == 204
    assert api.get(address).data["closed_on"] is None


def test_the_lists_queries_do_not_grow(api_as, record, django_assert_max_num_queries):
    for year in range(2010, 2020):
        record(f"{year}-01-01", findings=FIGURE_17)
    api = api_as("viewer")
    with django_assert_max_num_queries(7):
        assert api.get(URL).data["count"] == 10
