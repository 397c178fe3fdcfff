import datetime
import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from bms.bridges.models import Bridge
from bms.core.tables import read_table
from bms.exchange.inventory import services
from bms.exchange.inventory.models import InventoryImport
from tests.inventories import counts, load, nbi
from tests.support import sign_in

pytestmark = pytest.mark.django_db

TABLE = b"Kode,Name,Inspected\nA,<b>Mill</b>,01/02/2020\n,=1+1,\n"


def content_of(response):
    assert response.status_code == 200
    return b"".join(response.streaming_content)


def send(api, content, **fields):
    file = SimpleUploadedFile("bridges.csv", content)
    return api.post("/api/v1/imports/", {"file": file, **fields}, format="multipart")


def test_the_api_imports_at_once_where_there_is_no_question(api_as, run_jobs):
    api = api_as("engineer")
    sent = send(api, nbi({}), options='{"organisation": "North"}').json()
    run_jobs()
    done = api.get(f"/api/v1/imports/{sent['id']}/").json()
    assert (done["status"], done["report"]["created"], done["job"]["progress"]) == ("done", 1, 1)
    bridge = Bridge.objects.get(organisation="North")
    record = api.get(f"/api/v1/bridges/{bridge.pk}/inventory/").json()
    assert record["extras"]["owner"] == "State Highway Agency"
    assert api.post(f"/api/v1/imports/{sent['id']}/start/").status_code == 409
    assert api.delete(f"/api/v1/imports/{sent['id']}/").status_code == 409


def test_the_api_asks_and_takes_the_answers(api_as, run_jobs):
    api = api_as("engineer")
    address = f"/api/v1/imports/{send(api, TABLE).json()['id']}/"
    assert api.get(f"{address}preview/").json()["question_option"] == "columns"
    api.patch(address, {"columns": {"Kode": "reference", "Inspected": "inspection_date"}})
    assert "date_order" in api.post(f"{address}start/").json()
    api.patch(address, {"options": {"date_order": "mdy"}})
    assert api.get(f"{address}preview/").json()["counts"]["created"] == 1
    assert not Bridge.objects.exists()
    assert api.post(f"{address}start/").status_code == 202
    run_jobs()
    assert Bridge.objects.get().inspections.get().date == datetime.date(2020, 1, 2)
    assert api.get(f"{address}problems/").json()["results"][0]["line"] == 3
    assert b"number is missing.,,'=1+1" in content_of(api.get(f"{address}rejected/"))


def test_an_unreadable_file_is_refused_at_once_and_not_kept(api_as, client_as):
    assert "PDF" in send(api_as("engineer"), b"%PDF-1.4").json()["file"][0]
    page = client_as("engineer").post("/imports/", {"file": SimpleUploadedFile("a", b"%PDF-1.4")})
    assert b"a PDF document" in page.content
    assert not InventoryImport.objects.exists()


def test_imports_are_for_engineers_and_private_where_accounts_are_limited(api_as, client_as):
    number = send(api_as("engineer"), TABLE).json()["id"]
    assert send(api_as("inspector"), TABLE).status_code == 403
    assert client_as("viewer").get("/imports/").status_code == 403
    limited = client_as("engineer", organisation="North")
    for address in f"/imports/{number}/", f"/imports/{number}/rejected.csv":
        assert limited.get(address).status_code == 404
    other = send(api_as("engineer", organisation="North"), TABLE, options='{"organisation": "S"}')
    assert "organisation" in other.json()


def test_forgotten_drafts_are_discarded(api_as):
    for _ in range(2):
        send(api_as("engineer"), TABLE)
    first = InventoryImport.objects.last()
    first.created_at -= datetime.timedelta(days=15)
    first.save()
    services.discard_old_uploads()
    assert InventoryImport.objects.get() != first


@pytest.mark.parametrize(("kind", "units"), [("csv", "us"), ("xlsx", "metric"), ("geojson", "us")])
def test_an_export_imports_again_as_it_was(api_as, kind, units):
    load(nbi({"crosses": "'=A1'", "rating": 3}, {"number": 2, "lat": "", "rating": 2}), "RI22.txt")
    exported = content_of(api_as("viewer").get(f"/api/v1/exports/bridges.{kind}?units={units}"))
    assert counts(load(exported)) == {"unchanged": 2}
    if kind == "geojson":
        one, two = json.loads(exported)["features"]
        assert (one["geometry"]["coordinates"], two["geometry"]) == ([-71.255, 41.51], None)
    elif kind == "csv":
        table = read_table(exported)
        assert table.numbers(table.require("Total length (ft)")) == pytest.approx([82.021] * 2)
        assert b",'=A1," in exported


def test_exports_and_the_map_show_only_what_is_selected_and_visible(client_as):
    load(nbi({"number": 1}, {"number": 2, "rating": 3}))
    load(nbi({"number": 3, "rating": 3}), organisation="North")
    client = client_as("viewer", organisation="Rhode Island")
    assert read_table(content_of(client.get("/export/bridges.csv?condition=poor"))).texts(0) == [
        "2"
    ]
    shown = client.get("/api/v1/map/?condition=poor").json()
    assert [bridge["reference"] for bridge in shown["bridges"]] == ["2"]
    assert client.get("/export/bridges.csv?condition=odd").status_code == 400
    assert client.get("/api/v1/map/?bbox=1,2,nan,4").status_code == 400


def test_from_a_file_to_the_map_in_the_browser(live_server, page, engineer, run_jobs, settings):
    sign_in(page, live_server.url, engineer.username)
    page.goto(f"{live_server.url}/imports/")
    table = b"Kode;Name;Lat;Lon;Condition\nA;<b>Mill</b>;56,1;10,2;poor\nB;Ford;56,2;10,4;good"
    file = {"name": "ours.csv", "mimeType": "text/csv", "buffer": table}
    page.get_by_label("Inventory file").set_input_files(file)
    page.get_by_role("button", name="Upload and preview").click()
    page.get_by_label("Kode").select_option("reference")
    page.get_by_role("button", name="Update the preview").click()
    page.get_by_text("2 would create a bridge").wait_for()
    page.get_by_role("button", name="Import", exact=True).click()
    page.get_by_text("waiting for a worker").wait_for()
    run_jobs()
    page.get_by_role("link", name="the map").click()
    page.get_by_text("2 bridges in view").wait_for()
    for _ in range(3):
        with page.expect_response("**/api/v1/map/*"):
            page.get_by_role("button", name="Zoom in").click()
    page.get_by_text("0 bridges in view").wait_for()

    tile, asked = io.BytesIO(), []
    Image.new("RGB", (1, 1)).save(tile, "PNG")
    page.route(
        "**/tiles/**", lambda r: asked.append(r.request.url) or r.fulfill(body=tile.getvalue())
    )
    settings.MAP_TILE_URL = "/tiles/{z}/{x}/{y}.png"
    page.goto(f"{live_server.url}/map/?condition=poor#56.1,10.2,10")
    page.locator(".map-bridge").click()
    page.locator(".leaflet-popup").get_by_role("link").click()
    page.get_by_role("heading", name="<b>Mill</b>").wait_for()
    assert f"{live_server.url}/tiles/10/541/318.png" in asked
