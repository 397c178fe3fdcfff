import datetime
import io

import numpy as np
import pytest
from django.utils import timezone
from PIL import Image

from bms.exchange.inventory import maps
from bms.exchange.inventory.outlines import county_names, outlines
from inspections.agenda.models import Entry
from tests.inventories import load
from tests.support import sign_in

PUBLIC = "https://tile.openstreetmap.org"


def is_inside(rings, x, y):
    """A ray from the point crosses the outline an odd number of times."""
    crossings = 0
    for ring in rings:
        (x1, y1), (x2, y2) = ring.T, np.roll(ring, 1, axis=0).T
        spans = (y1 > y) != (y2 > y)
        at = x1[spans] + (y - y1[spans]) * (x2 - x1)[spans] / (y2 - y1)[spans]
        crossings += np.count_nonzero(at > x)
    return crossings % 2 == 1


@pytest.mark.parametrize(("zoom", "half"), [(2, 60), (5, 5), (12, 0.05)])
def test_land_and_water_are_where_they_belong_however_little_is_in_view(zoom, half):
    places = {"Madrid": (-3.7, 40.4), "Biscay": (-5, 45.5), "Lake Superior": (-87.3, 47.6)}
    found = {}
    for name, (x, y) in places.items():
        layers = outlines((x - half, y - half / 2, x + half, y + half / 2), zoom)
        found[name] = is_inside(layers["land"], x, y), is_inside(layers["lakes"], x, y)
        assert sum(map(len, layers["land"])) < 20_000
    assert list(found.values()) == [(True, False), (False, False), (True, True)]


def test_counties_are_drawn_and_named():
    lincoln = (-96.9, 40.6, -96.5, 41.0)
    assert [name for name, _, _ in county_names(lincoln, 10)] == ["Lancaster"]
    assert is_inside(outlines(lincoln, 10)["counties"], -96.7, 40.8)


@pytest.mark.django_db
def test_squares_count_each_colouring(api_as, monkeypatch):
    monkeypatch.setattr(maps, "MOST_POINTS", 10)
    rows = (f"{n},{-3 + n / 5},{-1 + n % 4},{(4, 6, 8)[n % 3]},{'NS'[n % 2]}" for n in range(60))
    load("id,lon,lat,condition,organisation\n" + "\n".join(rows))
    today = timezone.localdate()
    for condition, days in ((4, -1), (6, 90), (8, 91)):
        day = today + datetime.timedelta(days)
        Entry.objects.filter(bridge__condition_rating=condition).update(due=day, late_after=day)
    Entry.objects.filter(bridge__reference="2").delete()

    def totals(api):
        clusters = api.get("/api/v1/map/?bbox=-20,-20,20,20").json()["clusters"]
        flat = [
            [
                *(each[name] for name in ("count", "good", "fair", "poor")),
                *each["verdicts"].values(),
                *each["due_statuses"].values(),
            ]
            for each in clusters
        ]
        return np.sum(flat, axis=0).tolist()

    assert totals(api_as("viewer")) == [60, *(20, 20, 20), *(0, 20, 40, 0, 0), *(20, 20, 19)]
    assert totals(api_as("viewer", organisation="N"))[0] == 30
    near = api_as("viewer").get("/api/v1/map/?bbox=-3,-5,-2.5,5").json()["bridges"]
    statuses = {each["reference"]: each["due_status"] for each in near}
    assert statuses == {"0": "overdue", "1": "due", "2": None}


@pytest.mark.django_db
def test_the_public_tiles_are_allowed_only_while_they_are_on(client_as, settings):
    def allowed(address="/map/"):
        page = client_as("viewer").get(address)
        return [PUBLIC in page["Content-Security-Policy"], PUBLIC in page.text]

    on = {"public_tiles": "on"}
    assert client_as("admin", district="North").post("/map/tiles/", on).status_code == 403
    assert allowed() == [False, False]
    client_as("admin").post("/map/tiles/", on)
    assert allowed() == [True, True]
    assert allowed("/bridges/") == [False, False]
    settings.MAP_TILE_URL = "/tiles/{z}/{x}/{y}.png"
    assert allowed() == [False, False]
    settings.MAP_TILE_URL = ""
    client_as("admin").post("/map/tiles/")
    assert allowed() == [False, False]
    assert client_as().get("/map/outlines.json?bbox=1,2,nan,4&zoom=3").status_code == 400


def test_one_click_brings_the_street_map(live_server, page, make_user):
    load("id,name,lat,lon,condition\nA,Mill,56.1,10.2,poor\nB,Ford,56.2,10.4,good")
    tile, outside = io.BytesIO(), []
    Image.new("RGB", (1, 1)).save(tile, "PNG")

    def stand_in(route):  # Nothing leaves this machine.
        outside.append((route.request.url, route.request.headers.get("referer")))
        route.fulfill(body=tile.getvalue())

    page.route(lambda address: not address.startswith(live_server.url), stand_in)
    sign_in(page, live_server.url, make_user("admin").username)
    page.goto(f"{live_server.url}/map/")
    page.locator(".map.drawn").wait_for()
    page.get_by_role("radio", name="Condition").check()
    page.get_by_text("Poor 1").wait_for()
    assert len({each.get_attribute("d") for each in page.locator(".map-bridge path").all()}) == 2
    assert outside == []
    page.get_by_role("button", name="Turn the street map on").click()
    page.locator(".leaflet-tile-loaded").first.wait_for()
    page.get_by_role("link", name="© OpenStreetMap contributors").wait_for()
    assert page.get_by_role("radio", name="Condition").is_checked()
    sent = {(address.rsplit("/", 3)[0], referer) for address, referer in outside}
    assert sent == {(PUBLIC, f"{live_server.url}/")}
