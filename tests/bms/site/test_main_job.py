"""From an inspection to a repair, in the browser and through the API."""

import datetime
import re

from playwright.sync_api import expect

from tests.services import Process, answers, free_port, wait_until
from tests.support import command_environment, sign_in

YEAR = datetime.date.today().year
RESULTS = [
    ("cover", {"value": 27}),
    ("chloride", {"depth": 30, "value": 0.5}),
    ("half_cell", {"value": -430}),
    ("bar_diameter", {"value": 13.2}),
]


def fill(page, values):
    for name, value in values.items():
        page.locator(f'[name="{name}"]').fill(str(value))


def tab(page, name):
    page.get_by_role("navigation", name="This bridge").get_by_role("link", name=name).click()


def curves(page):
    """Once the assessment is up to date."""
    expect(page.locator(".job")).to_have_count(0, timeout=90_000)
    page.locator("#profile .js-plotly-plot").wait_for()
    traces = page.evaluate("document.querySelector('#profile [data-chart]').data")
    return {trace["name"]: dict(zip(trace["x"], trace["y"], strict=True)) for trace in traces}


def test_in_the_browser(page, tmp_path):
    port = free_port()
    address, environment = f"http://127.0.0.1:{port}", command_environment(tmp_path / "data")
    with Process.bms(
        "serve", "--port", port, log=tmp_path / "log", environment=environment
    ) as site:
        wait_until(lambda: answers(address))
        sign_in(page, address, "admin", re.search(r"Password: (\S+)", site.log.read_text())[1])

        page.get_by_role("link", name="Enter a bridge").click()
        page.get_by_role("link", name="All fields").click()
        fill(page, {"reference": "B1", "name": "Mill Lane", "design.built": YEAR - 58})
        fill(page, {"design.width": 9, "traffic.daily_traffic": 9000, "strength.steel": 410})
        fill(page, {"strength.concrete": 37})
        page.get_by_role("button", name="Save", exact=True).last.click()
        page.get_by_label("Kind of cross-section").select_option("slab_strip")
        page.get_by_role("button", name="Add a cross-section").click()
        fill(page, {"name": "midspan", "span": 8, "thickness": 600, "load_width": 4.5})
        fill(page, {"layers.0.diameter": 16, "layers.0.spacing": 60, "layers.0.cover": 700})
        page.get_by_role("button", name="Save", exact=True).last.click()
        expect(page.locator('[name="layers.0.cover"]')).to_have_attribute("aria-invalid", "true")
        fill(page, {"layers.0.cover": 35})
        page.get_by_role("button", name="Save", exact=True).last.click()

        page.goto(address)
        expect(page.locator(".card", has_text="Worst first")).to_contain_text("Mill Lane")
        expect(page.locator(".card", has_text="Inspect next")).to_contain_text("Mill Lane")
        page.get_by_role("link", name="Mill Lane").first.click()
        expect(page.locator("#verdict")).to_be_visible(timeout=90_000)

        page.get_by_role("link", name="New inspection").click()
        page.locator("#form-parts").get_by_role("link", name="Defects").click()
        page.get_by_label("Defect to add").select_option("A_D05")
        page.get_by_role("button", name="Add to defects").click()
        page.locator('[name="findings.0.section"]').select_option("midspan")
        page.locator('[name="findings.0.stability"]').select_option("A")
        page.locator("#form-parts").get_by_role("link", name="Test results").click()
        for row, (kind, values) in enumerate(RESULTS):
            page.get_by_label("Kind to add to Test results").select_option(kind)
            page.get_by_role("button", name="Add to test results").click()
            page.locator(f'[name="measurements.{row}.section"]').select_option("midspan")
            fill(page, {f"measurements.{row}.{name}": value for name, value in values.items()})
        page.locator('[name="measurements.1.unit"]').select_option("percent_cement")
        page.get_by_role("button", name="Save and approve").click()

        page.get_by_role("link", name="See the reliability").click()
        inspected = curves(page)
        assert inspected["After inspections"][YEAR] < inspected["Before inspections"][YEAR] - 0.2
        assert "Target 3.72" in inspected
        expect(page.locator("#decision")).to_contain_text("A structural investigation is needed")
        expect(page.locator("#verdict")).to_contain_text("Steel has been lost")
        page.goto(f"{address}/agenda/")
        expect(page.locator("tbody")).to_contain_text("Structural investigation")

        page.goto(f"{address}/bridges/1/repair/")
        expect(page.locator(".job")).to_have_count(0, timeout=90_000)
        expect(page.locator(".answer")).to_contain_text("against doing nothing")
        page.get_by_text("Compare the options").click()
        row = page.get_by_role("row", name=re.compile("^Patching, with bar replacement")).first
        row.get_by_role("link", name="Adopt").click()
        fill(page, {"reason": "The road is closed this year anyway."})
        page.get_by_role("button", name="Adopt").last.click()
        page.get_by_role("link", name="Record as done").first.click()
        fill(page, {"cost": 41000})
        page.locator(".actions button").last.click()

        tab(page, "Reliability")
        later = YEAR + 10
        assert curves(page)["After inspections"][later] > inspected["After inspections"][later] + 1
        expect(page.locator("#decision")).to_contain_text("No structural investigation is needed")
        page.goto(f"{address}/agenda/")
        expect(page.locator("tbody")).not_to_contain_text("Structural investigation")


def test_through_the_api(api_as, run_jobs):
    api, today = api_as(), datetime.date.today().isoformat()

    def post(route, **data):
        answer = api.post(f"/api/v1/{route}/", data)
        assert answer.status_code == 201, answer.text
        run_jobs()
        return answer.json()

    def listed(route):
        return api.get(f"/api/v1/{route}/?bridge={bridge}").json()["results"]

    def profile():
        return api.get(f"/api/v1/assessments/{listed('assessments')[0]['id']}/").json()["result"][
            "beta"
        ]

    data = {"design": {"built": YEAR - 58, "width": 9}, "traffic": {"daily_traffic": 9000}}
    bridge = post("bridges", reference="B1", strength={"concrete": 37, "steel": 410}, **data)["id"]
    strip = {
        "kind": "slab_strip",
        "name": "midspan",
        "span": 8,
        "thickness": 600,
        "load_width": 4.5,
    }
    post("sections", bridge=bridge, layers=[{"diameter": 16, "spacing": 60, "cover": 35}], **strip)
    post(
        "inspections",
        bridge=bridge,
        date=today,
        status="approved",
        findings=[{"defect": "A_D05", "section": "midspan", "stability": "A"}],
        measurements=[{"kind": kind, "section": "midspan", **values} for kind, values in RESULTS],
    )
    inspected = profile()
    assert inspected["updated"][58] < inspected["prior"][58] - 0.2
    assert listed("assessments")[0]["decision"]["structural_assessment"]
    assert "structural" in {entry["kind"] for entry in listed("agenda")}
    options = listed("repair-plans")[0]["repair_options"]
    assert options[0]["feasible"]
    assert options[0]["saving"] > 0
    post("works", bridge=bridge, technique="R_D02", date=today, cost=41000)
    assert profile()["updated"][68] > inspected["updated"][68] + 1
    assert "structural" not in {entry["kind"] for entry in listed("agenda")}
