import datetime
import math
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from inspections.models import Inspection
from inspections.services import approve, create_inspection
from inspections.specs.inspection import InspectionSpec
from tests.forms import inputs_of
from tests.support import sign_in

COVERS = b"Cover (in)\n1.5\n2"
GRID = b",B,D\n2,-542,-480\n4,-350,-190"
# D = 10 mm²/year at the age of 40 years, which the bridge has on the day of the inspection.
PROFILE = "Core,Depth (mm),Chloride (% cement)\n" + "\n".join(
    f"=<b>K1,{depth},{2 * math.erfc(depth / 40):.5f}" for depth in (5, 15, 25, 35, 55)
)


def file(content):
    return SimpleUploadedFile("lab.csv", content.encode() if isinstance(content, str) else content)


@pytest.fixture
def inspection(bridge, engineer):
    return create_inspection(bridge, InspectionSpec(date=datetime.date(2020, 1, 1)), engineer)


def values_in(inspection):
    return [each.value for each in Inspection.objects.get(pk=inspection.pk).spec.measurements]


def confirmation(preview):
    return inputs_of(preview) | {"save": re.search('name="save" value="(.*?)"', preview.text)[1]}


def send(api, inspection, content, **fields):
    address = f"/api/v1/inspections/{inspection.pk}/upload-results/"
    return api.post(address, {"file": file(content), **fields}, format="multipart")


def test_results_are_saved_only_as_previewed_and_only_once(client_as, inspection):
    client, address = client_as("inspector"), f"/inspections/{inspection.pk}/results/upload/"
    preview = client.post(address, {"file": file(COVERS)})
    assert "2 results are ready" in preview.text and "38.1 mm" in preview.text
    other = client.post(address, confirmation(preview) | {"file": file(b"Cover\n44")})
    assert "the preview has changed" in other.text
    assert values_in(inspection) == []
    assert client.post(address, confirmation(preview)).status_code == 302
    assert "must not count twice" in client.post(address, confirmation(preview)).text
    assert values_in(inspection) == [38.1, 50.8]


def test_the_file_is_kept_while_a_question_is_answered(client_as, inspection):
    client, address = client_as("inspector"), f"/inspections/{inspection.pk}/results/upload/"
    asked = client.post(address, {"file": file("Depth (mm),Chloride (%)\n20,0.05")})
    assert "lab.csv: Column" in asked.text
    answered = client.post(address, inputs_of(asked) | {"chloride_unit": "percent_concrete"})
    assert "1 result is ready" in answered.text


def test_one_bad_value_saves_nothing(api_as, inspection):
    answer = send(api_as("inspector"), inspection, "Cover (mm)\n40\n4000")
    assert answer.status_code == 400 and answer.json()["file"][0].startswith("Line 3")
    assert values_in(inspection) == []


def test_the_api_previews_adds_and_replaces(api_as, inspection):
    api = api_as("inspector")
    preview = send(api, inspection, COVERS, preview=True, section="").json()
    assert (preview["inspection"], len(preview["measurements"])) == (None, 2)
    assert values_in(inspection) == []
    send(api, inspection, COVERS)
    send(api, inspection, "Crack width (mm)\n0.3")
    send(api, inspection, "Layer,Cover (mm)\nmain,44", replace=True)
    assert values_in(inspection) == [0.3, 44]


def test_results_for_an_approved_report_go_into_one_correction(api_as, inspection, engineer):
    approve(inspection, engineer)
    first = send(api_as("inspector"), inspection, COVERS).json()["inspection"]
    assert send(api_as("inspector"), inspection, COVERS).status_code == 400
    assert send(api_as("inspector"), inspection, "Cover (mm)\n44").json()["inspection"] == first
    assert (values_in(inspection), values_in(inspection.corrections.get())) == (
        [],
        [38.1, 50.8, 44],
    )


def test_saved_results_are_fitted_at_the_bridges_age_and_mapped(api_as, client_as, inspection):
    send(api_as(), inspection, PROFILE)
    send(api_as(), inspection, GRID)
    saved = api_as("viewer").get(f"/api/v1/inspections/{inspection.pk}/laboratory/").json()
    assert saved["profiles"][0]["diffusion"] == pytest.approx(10, rel=1e-3)
    assert (saved["surveys"][0]["corroding"], saved["surveys"][0]["indicated"]) == (2, True)
    text = client_as("viewer").get(f"/inspections/{inspection.pk}/results/").text
    assert "is 10\xa0mm²/year" in text and "likely at 2 of 4 points" in text
    assert "&lt;b&gt;K1" in text and "<b>K1" not in text


def test_roles_and_organisations_are_checked(api_as, client_as, inspection):
    pages = f"/inspections/{inspection.pk}/results/"
    for address in (f"{pages}upload/", "/laboratory/chlorides/", "/laboratory/half-cell/"):
        assert client_as("viewer").post(address, {"file": file(COVERS)}).status_code == 403
    assert send(api_as("viewer"), inspection, COVERS).status_code == 403
    outsider, api = client_as(organisation="North"), api_as(organisation="North")
    assert [outsider.get(each).status_code for each in (pages, f"{pages}upload/")] == [404, 404]
    assert send(api, inspection, COVERS).status_code == 404
    assert api.get(f"/api/v1/inspections/{inspection.pk}/laboratory/").status_code == 404


def test_fits_download_with_no_formula(client_as):
    sent = {"file": file(PROFILE), "age": "40", "download": ""}
    row = (
        client_as("inspector").post("/laboratory/chlorides/", sent).text.splitlines()[1].split(",")
    )
    assert (row[1], float(row[3])) == ("'=<b>K1", pytest.approx(10, rel=1e-3))


def test_the_tools_in_the_api(api_as):
    def post(route, **fields):
        return api_as("inspector").post(f"/api/v1/laboratory/{route}/", fields, format="multipart")

    (profile,) = post("chloride-fits", file=file(PROFILE), age=20).json()["profiles"]
    assert profile["diffusion"] == pytest.approx(20, rel=1e-3)
    assert post("half-cell-maps", file=file(GRID)).json()["surveys"][0]["lowest"] == -542
    assert "no half-cell" in post("half-cell-maps", file=file(COVERS)).json()["file"][0]
    assert "outside the range" in post("chloride-fits", file=file(PROFILE), age=-1).json()["age"][0]
    assert list(post("chloride-fits", file=file("age;depth;cl\n9;15;1,234")).json()) == ["decimal"]
    assert "limit of 5 MB" in post("chloride-fits", file=file(b"1" * 6_000_000)).json()["file"][0]


def test_uploading_a_grid_in_a_browser(page, live_server, inspection, engineer):
    sign_in(page, live_server.url, engineer.username)
    page.goto(f"{live_server.url}/inspections/{inspection.pk}/results/upload/")
    page.get_by_label("File").first.set_input_files(
        {"name": "grid.csv", "mimeType": "text/csv", "buffer": GRID}
    )
    page.get_by_role("button", name="Preview").click()
    page.locator(".heatmaplayer image").wait_for()
    page.get_by_role("button", name="Save to the inspection").click()
    page.get_by_text("Saved 4 results from grid.csv.").wait_for()
    assert values_in(inspection) == [-542, -480, -350, -190]
