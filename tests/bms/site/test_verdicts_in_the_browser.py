"""From an inventory to an honest verdict, as an engineer would click."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from bms.bridges.models import Bridge
from bms.exchange.bridge_file import read_bridge_file
from bms.exchange.services import load_record
from tests.inventories import load, nbi
from tests.support import ROOT, sign_in

# Far stronger than any slab of its time, so that the index alone would reassure.
SLAB = {"thickness": 900, "layers.0.diameter": 40, "layers.0.spacing": 100, "layers.0.cover": 50}


@pytest.fixture(params=["our own", "Rhode Island"])
def inventory(request):
    if request.param == "Rhode Island":
        return (request.getfixturevalue("reference_data") / "nbi" / "RI22.txt").read_bytes()
    return nbi(
        {"number": "1930".zfill(15), "built": 1923, "rating": 3, "status": "P", "load": 6.5},
        {"number": "340".zfill(15), "built": 1918, "type": 11, "load": 57.3},
        {"number": 7, "rating": 2},
    )


def save(page, values):
    for name, value in values.items():
        page.locator(f'[name="{name}"]').fill(str(value))
    page.get_by_role("button", name="Save", exact=True).last.click()


def test_a_model_does_not_clear_what_it_cannot_explain(
    inventory, live_server, page, engineer, run_jobs
):
    load(inventory)
    sign_in(page, live_server.url, engineer.username)
    for number, doubts in (("1930", ("rated 3", "posted", "6.5 t")), ("340", ("arch",))):
        bridge = Bridge.objects.get(reference=number.zfill(15))
        address = live_server.url + bridge.get_absolute_url()
        page.goto(address)
        page.get_by_role("button", name="Start a full model").click()
        page.goto(live_server.url + reverse("screening:section", args=[bridge.pk]))
        save(page, SLAB)
        run_jobs()
        bridge.refresh_from_db()
        assert bridge.reliability_margin > 0
        page.goto(address)
        for words in ("Unconfirmed", "What would settle it", *doubts):
            expect(page.locator("#verdict")).to_contain_text(words)
        expect(page.locator(".answer.good")).to_have_count(0)
        expect(page.locator("main")).not_to_contain_text("No repair is worth")
    page.goto(live_server.url)
    page.get_by_role("link", name="The whole ranking").click()
    page.get_by_label("Number, name or road").fill("1930".zfill(15))
    page.get_by_role("button", name="Filter").click()
    expect(page.get_by_role("row").filter(has_text="1930 ·")).to_contain_text("has not settled it")


def test_the_front_page_leads_with_what_needs_action(inventory, live_server, page, engineer):
    load_record(read_bridge_file(ROOT / "examples" / "corroding-slab.json"), None)
    load(inventory)
    real = Bridge.objects.filter(example=False)
    failing = real.filter(condition_rating__lte=2).count()
    sign_in(page, live_server.url, engineer.username)
    expect(page.locator("#verdict.bad")).to_contain_text(f"0 of {real.count()} have been assessed")
    expect(page.locator("main .badge", has_text="Example")).to_have_count(0)
    page.locator("#verdict").get_by_role("link").first.click()
    expect(page.locator("tbody tr")).to_have_count(failing)
    page.goto(f"{live_server.url}/map/?verdict=act&example=false")
    expect(page.locator(".map-bridge path.bad")).to_have_count(failing)


def test_a_beam_without_links_says_so(live_server, page, engineer, make_bridge, run_jobs):
    bridge = make_bridge(strength={"concrete": 30, "steel": 410})
    sign_in(page, live_server.url, engineer.username)
    page.goto(f"{live_server.url}{bridge.get_absolute_url()}data/")
    page.get_by_label("Kind of cross-section").select_option("beam")
    page.get_by_role("button", name="Add a cross-section").click()
    beam = {"name": "T", "span": 14, "depth": 1100, "web_width": 350, "spacing": 2}
    flange = {"flange_width": 1800, "deck_thickness": 200}
    save(page, beam | flange | {"bars.0.count": 8, "bars.0.diameter": 32, "bars.0.cover": 40})
    run_jobs()
    page.goto(live_server.url + bridge.get_absolute_url())
    for words in ("in shear", "no links were entered"):
        expect(page.locator("#verdict")).to_contain_text(words)
