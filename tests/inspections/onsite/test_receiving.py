import json
from uuid import uuid4

import pytest

from inspections import photos, services
from inspections.models import Inspection, Photo
from tests.support import STRIP

URL = "/api/v1/onsite/reports/"


@pytest.fixture
def body(bridge):
    cover = {"kind": "cover", "section": "edge", "value": 30}
    return {
        "client_id": uuid4(),
        "bridge": bridge.pk,
        "sections": [STRIP | {"name": "edge"}],
        "inspection": {"date": "2024-05-01", "measurements": [cover]},
    }


def test_sending_twice_makes_one_inspection_and_one_cross_section(api_as, body, bridge, record):
    record("2024-05-01")
    api = api_as("inspector")
    first, again = api.post(URL, body), api.post(URL, body)
    assert (first.status_code, again.status_code, again.data) == (201, 200, first.data)
    assert (Inspection.objects.count(), bridge.sections.count(), first.data["same_day"]) == (
        2,
        2,
        1,
    )


def test_nothing_is_stored_by_halves(api_as, body, bridge):
    api = api_as("inspector")
    early = body | {"inspection": {"date": "1950-01-01"}}
    assert list(api.post(URL, early).data) == ["inspection.date"]
    clash = body | {"sections": [*body["sections"], STRIP | {"thickness": 600}]}
    assert list(api.post(URL, clash).data) == ["sections.1.name"]
    assert (Inspection.objects.count(), bridge.sections.count()) == (0, 1)


def test_a_pack_has_the_open_defects_with_their_photos(api_as, bridge, record, engineer, jpeg):
    gone = {"defect": "A_C07", "key": "gone", "state": "repaired"}
    report = record(status="draft", findings=[{"defect": "A_C01", "key": "rust"}, gone])
    for key in ("rust", "gone"):
        photos.add_photo(report, jpeg(), engineer, key)
    services.approve(report, engineer)
    address = f"/api/v1/onsite/packs/{bridge.pk}/"
    pack = api_as("inspector").get(address).json()
    assert [(f["key"], f["state"]) for f in pack["start"]["findings"]] == [
        ("rust", "not_inspected")
    ]
    assert [photo["finding"] for photo in pack["photos"]] == ["rust"]
    assert pack["ratings"]["1 A 3"] == {"points": 75, "priority": "medium"}
    assert api_as("viewer").get(address).status_code == 403
    assert api_as("inspector", district="North").get(address).status_code == 404


def test_a_report_that_arrived_before_an_upgrade_can_be_sent_again(api_as, body):
    api = api_as("inspector")
    first = api.post(URL, body)
    Inspection.objects.update(received_digest="as an earlier release made it")
    assert api.post(URL, body).data == first.data


def test_faults_are_worded_in_the_apps_units(api_as, body):
    body["sections"][0]["thickness"], body["inspection"]["measurements"][0]["value"] = 254, 381
    faults = api_as("inspector").post(f"{URL}?units=us", body).data
    (cause,) = faults["inspection.measurements.0.value"]
    assert (
        cause.replace("\u00a0", " ")
        == "A cover of 15 in, with the bars, is deeper than the cross-section's 10 in."
    )


def test_marks_are_checked_and_follow_a_photo_that_is_sent_again(api_as, record, jpeg):
    api, photo = api_as("inspector"), {"client_id": uuid4()}
    address = f"/api/v1/inspections/{record(status='draft').pk}/photos/"

    def send(marks):
        return api.post(address, photo | {"file": jpeg(), "marks": marks}, format="multipart")

    ring = {"kind": "ring", "points": [[0, 0], [1, 1]]}
    outside, short = ring | {"points": [[0, 0], [1, 2]]}, ring | {"points": [[0, 0]]}
    for bad in ("[", "7", *map(json.dumps, ([outside], [short], [ring] * 51))):
        assert send(bad).status_code == 400
    assert (send("[]").status_code, send(json.dumps([ring])).data["marks"]) == (201, [ring])
    changing = f"/api/v1/photos/{Photo.objects.get().pk}/"
    assert api.patch(changing, {"caption": "Pier"}).json()["marks"] == [ring]
    assert api.patch(changing, {"marks": []}).json()["marks"] == []
