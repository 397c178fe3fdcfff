"""The site app in Chromium. With no signal, the browser is offline and the server is stopped."""

import io
import json
import lzma
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import DEFAULT, Mock

import pytest
from django.contrib.sessions.models import Session
from django.test.testcases import LiveServerThread
from PIL import Image
from playwright.sync_api import expect

from inspections import photos, services
from inspections.agenda.models import Entry
from inspections.models import Inspection, Photo
from tests.services import free_port
from tests.support import PASSWORD, sign_in

MARKUP = "<img src=x> Šárka"
# In the page, since Playwright's routes can miss requests that pass a service worker.
DROP_SIGNAL_ONCE = """({ path, arrives }) => {
  const real = window.fetch;
  window.fetch = async (url, options) => {
    if (!url.endsWith(path)) return real(url, options);
    window.fetch = real;
    if (arrives) window.lostStatus = (await real(url, options)).status;
    throw new TypeError("Failed to fetch");
  };
}"""


@pytest.fixture
def site(transactional_db):
    port = free_port()

    @contextmanager
    def running():
        server = LiveServerThread("127.0.0.1", lambda application: application, port=port)
        server.daemon = True
        server.start()
        server.is_ready.wait()
        try:
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()

    return running


@pytest.fixture
def phone(playwright, chromium, tmp_path):
    """Opens the browser anew, with what it has kept on disk."""

    @contextmanager
    def opened(offline=False):
        faults = []
        with playwright.chromium.launch_persistent_context(
            tmp_path / "profile",
            executable_path=chromium,
            offline=offline,
            viewport={"width": 390, "height": 844},
            has_touch=True,
        ) as browser:
            page = browser.pages[0]
            page.on("pageerror", lambda error: faults.append(str(error)))
            page.on("dialog", lambda dialog: dialog.accept())
            yield page
        assert faults == []

    expect.set_options(timeout=30_000)
    return opened


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name, exact=False):
    page.get_by_role("link", name=name, exact=exact).click()


def onward(page, heading, name="Next"):
    follow(page, name, exact=True)
    expect(page.locator("h1")).to_contain_text(heading)


def jump(page, step):
    page.locator(".journey summary").click()
    page.locator(".journey").get_by_role("link", name=step).click()
    expect(page.locator(".journey summary")).to_contain_text(step)


def finish(page):
    jump(page, "Review")
    press(page, "Finish and send")


def field(page, path):
    return page.locator(f'[id="{path}"]')


def add_photo(place, upload, caption):
    file = {"name": "IMG_1.jpg", "mimeType": "image/jpeg", "buffer": upload.read()}
    place.get_by_label("Take a photo").set_input_files(file)
    place.get_by_label("Caption").fill(caption)


def add_defect(page, words, name, upload):
    page.get_by_label("Find a defect to add").fill(words)
    page.locator(".matches button").first.click()
    expect(page.locator("h1")).to_contain_text(name)
    add_photo(page, upload, name)


def through_to_the_list(page, *parts):
    for part in parts:
        follow(page, "Next", exact=True)
        expect(page.locator(".parts [aria-current]")).to_have_text(part)
    onward(page, "New defects", "Done")


def mark_photo(page):
    """An arrow along the middle of the picture. A ring and a line after it are undone."""
    follow(page, "Mark it")
    expect(page.locator(".drawing img")).to_have_js_property("naturalWidth", 640)
    box = page.locator(".drawing").bounding_box()
    for tool, height in (("Arrow", 0.5), ("Ring", 0.3), ("Draw", 0.7)):
        page.get_by_label(tool).check()
        page.mouse.move(box["x"] + box["width"] / 4, box["y"] + box["height"] * height)
        page.mouse.down()
        page.mouse.move(box["x"] + box["width"] * 3 / 4, box["y"] + box["height"] / 2, steps=3)
        page.mouse.up()
    expect(page.locator(".drawing g:last-child > *")).to_have_count(3)
    press(page, "Undo")
    press(page, "Undo")
    follow(page, "Done")


def record_on_site(page, jpeg):
    press(page, "Start an inspection")
    onward(page, "Rust stain")
    expect(page.get_by_alt_text("Last year")).to_have_js_property("naturalWidth", 640)
    expect(page.get_by_text("Start abutment (side view)")).to_be_visible()
    page.get_by_label("Unchanged").check()
    onward(page, "New defects")

    add_defect(page, "section loss", "Bar with reduced cross-section", jpeg("blue"))
    mark_photo(page)
    follow(page, "Place")
    page.get_by_label("Underside").check()
    page.locator(".sketch").tap()
    page.get_by_label("Location").fill(MARKUP)
    page.get_by_label("Extent (m²)").fill("1,5")
    expect(page.get_by_text("Kept on this device")).to_be_visible()
    page.reload()
    expect(page.get_by_text("Soffit (underside view)")).to_be_visible()
    follow(page, "Next")
    page.get_by_label("1: within 6 months").check()
    page.get_by_label("A: main element").check()
    expect(page.get_by_text("75 points: medium priority")).to_be_visible()
    follow(page, "Next")
    page.get_by_text("Probable causes").click()
    page.get_by_label("C_F03").check()
    through_to_the_list(page)

    add_defect(page, "guard rails", "Damaged vehicle barrier", jpeg("green"))
    follow(page, "Next")
    page.get_by_label("Or choose the part").select_option("Parapet")
    page.locator(".sketch").press("ArrowRight")
    follow(page, "Next")
    page.get_by_label("0: act now").check()
    through_to_the_list(page, "Notes")

    add_defect(page, "plugged scupers", "Blocked gully", jpeg("red"))
    through_to_the_list(page, "Place", "Rating", "Notes")

    onward(page, "Elements")
    onward(page, "Test results")
    press(page, "Add cross-section")
    section = {"name": "edge", "span": "8", "thickness": "450", "layers.0.name": "main"}
    section |= {"layers.0.diameter": "25", "layers.0.spacing": "150", "layers.0.cover": "40"}
    for path, value in section.items():
        field(page, f"sections.0.{path}").fill(value)
    follow(page, "Done")
    page.get_by_label("Kind of test result").select_option(label="Half-cell potential")
    press(page, "Add test result")
    field(page, "inspection.measurements.0.section").select_option("edge")
    field(page, "inspection.measurements.0.value").fill("-3800")
    onward(page, "Test results", "Done")

    onward(page, "Deck rating")
    page.get_by_label("N Not applicable").check()
    onward(page, "Superstructure rating")
    expect(page.get_by_text("Last time: 6 Satisfactory, on 31 Mar 2024")).to_be_visible()
    page.get_by_label("5 Fair").check()
    expect(page.get_by_text("Kept on this device")).to_be_visible()


def colour_at_the_middle(page, address):
    picture = Image.open(io.BytesIO(page.request.get(address).body()))
    return tuple(level > 127 for level in picture.getpixel((320, 240)))


def test_a_day_with_no_signal(site, phone, bridge, make_bridge, record, engineer, make_user, jpeg):
    rust = {"defect": "A_C01", "key": "rust", "spot": {"x": 10, "y": 50}}
    last = record(status="draft", findings=[rust], ratings={"superstructure": 6})
    photos.add_photo(last, jpeg(), engineer, "rust", "Last year")
    services.approve(last, engineer)
    inspector, second = make_user("inspector"), make_bridge("B2", name="Ford Road")
    make_bridge("B3", name="Someone else's")
    for each in (bridge, second):
        Entry.objects.filter(pk=each.agenda.first().pk).update(assignee=inspector)

    with site() as address, phone() as page:
        sign_in(page, address, inspector.username)
        page.goto(f"{address}/onsite/")
        press(page, "Take 2 bridges along")
        expect(page.get_by_text("2 bridges taken along")).to_be_visible()
        expect(page.get_by_text("Ready for no signal", exact=True)).to_be_visible()

    with phone(offline=True) as page:
        page.goto(f"{address}/onsite/")
        expect(page.locator(".rows strong")).to_have_text(["B1 Mill Lane", "B2 Ford Road"])
        follow(page, "B2 Ford Road")
        press(page, "Start an inspection")  # and never finish it
        expect(page.locator("h1")).to_have_text("The visit")
        follow(page, "On site")
        follow(page, "B1 Mill Lane")
        record_on_site(page, jpeg)

    with phone(offline=True) as page:
        page.goto(f"{address}/onsite/")
        page.get_by_role("link", name="B1 Mill Lane").first.click()
        expect(page.get_by_label("5 Fair")).to_be_checked()
        finish(page)
        follow(page, "Half-cell potential 1: Potential")
        expect(page.get_by_text("outside the range -1500 to 500 mV")).to_be_visible()
        expect(field(page, "inspection.measurements.0.value")).to_be_focused()
        field(page, "inspection.measurements.0.value").fill("-380")
        follow(page, "To the review")
        press(page, "Finish and send")
        expect(page.get_by_text("It sends itself when there is a signal")).to_be_visible()
        expect(page.get_by_text("The office knows nothing")).to_be_visible()

        with site():
            # The report arrives, but the signal drops before the answer does.
            page.evaluate(DROP_SIGNAL_ONCE, {"path": "/onsite/reports/", "arrives": True})
            page.context.set_offline(False)
            page.wait_for_function("() => window.lostStatus === 201")
            page.context.set_offline(True)
            Session.objects.all().delete()
            page.context.set_offline(False)
            follow(page, "Sign in again")
            page.get_by_label("Username").fill(inspector.username)
            page.get_by_label("Password").fill(PASSWORD)
            press(page, "Sign in")
            expect(page.get_by_text("Sent, with 3 photos")).to_be_visible()
            expect(page.get_by_text("The office knows nothing")).to_have_count(0)

            report = Inspection.objects.exclude(pk=last.pk).get()
            assert (report.status, report.author) == ("submitted", inspector)
            page.context.clear_cookies()
            sign_in(page, address, engineer.username)
            page.goto(address + report.get_absolute_url())
            press(page, "Approve")
            expect(page.get_by_text("Approved and locked")).to_be_visible()
            marked = report.photos.first()
            shown = address + marked.get_absolute_url()
            assert colour_at_the_middle(page, shown) == (False, False, True)
            assert colour_at_the_middle(page, f"{shown}small/") == (True, True, False)

    report.refresh_from_db()
    rust, steel, rail, drain = report.spec.findings
    assert (report.status, rust.state, rust.spot.x) == ("approved", "unchanged", 10)
    assert (steel.location, steel.extent, steel.causes) == (MARKUP, 1.5, ("C_F03",))
    assert (steel.spot.view, rail.spot.x, drain.spot) == ("underside", 51, None)
    assert [each.finding for each in report.photos.all()] == [steel.key, rail.key, drain.key]
    assert [mark["kind"] for mark in marked.marks] == ["arrow"]
    assert (report.deck, report.spec.not_applicable, report.condition_rating) == (
        None,
        ("deck",),
        5,
    )
    assert [(each.section, each.value) for each in report.spec.measurements] == [("edge", -380)]
    assert bridge.sections.get(name="edge").spec.thickness == 450


def test_conflicts_lose_nothing(site, phone, bridge, engineer, jpeg):
    with site() as address, phone() as page:
        sign_in(page, address, engineer.username)
        page.goto(f"{address}/onsite/")
        page.get_by_label("Number, name or road").fill("mill")
        press(page, "Find")
        press(page, "Take along")
        press(page, "Start an inspection")
        page.get_by_label("Date").fill("1970-01-01")
        expect(page.get_by_text("Kept on this device")).to_be_visible()

        second_tab = page.context.new_page()
        second_tab.goto(page.url)
        expect(second_tab.get_by_label("Date")).to_have_value("1970-01-01")
        page.get_by_label("Weather").fill("Sleet")
        expect(page.get_by_text("Kept on this device")).to_be_visible()
        second_tab.get_by_label("Weather").fill("Sun")
        expect(second_tab.get_by_role("alert")).to_contain_text("changed in another tab")
        second_tab.close()

        jump(page, "Photos and notes")
        add_photo(page, jpeg(), "Elevation")
        finish(page)
        follow(page, "See what to correct")
        follow(page, "The visit: Date")
        expect(page.get_by_text("before the bridge was built")).to_be_visible()
        page.get_by_label("Date").fill("2024-01-01")

        # The report arrives without its photo, and the office approves it before the next try.
        page.evaluate(DROP_SIGNAL_ONCE, {"path": "/photos/", "arrives": False})
        finish(page)
        expect(page.get_by_text("arrived without 1 photo")).to_be_visible()
        services.approve(Inspection.objects.get(), engineer)

        with page.expect_download() as saved:
            press(page, "Save as a file")
        press(page, "Delete")
        expect(page.get_by_role("button", name="Start an inspection")).to_be_visible()
        follow(page, "On site")
        page.get_by_label("Saved report").set_input_files(saved.value.path())

        press(page, "Finish and send")
        expect(page.get_by_text("The report is approved")).to_be_visible()
        press(page, "Send as a separate draft")
        expect(page.get_by_text("Sent, with 1 photo")).to_be_visible()

    draft = Photo.objects.get(caption="Elevation").inspection
    assert (draft.status, draft.spec.weather, Inspection.objects.count()) == ("draft", "Sleet", 2)


def fill_chloride(page, prefix):
    field(page, f"{prefix}.0.section").select_option("midspan")
    page.get_by_label("Depth (in)").fill("1.2")
    field(page, f"{prefix}.0.value").fill("0.12")
    unit = field(page, f"{prefix}.0.unit")
    expect(unit).to_have_value("")
    return unit


def test_both_forms_take_us_units_and_insist_on_a_chloride_results_unit(
    site, phone, bridge, make_user
):
    with site() as address, phone() as page:
        sign_in(page, address, make_user(units="us").username)
        page.goto(f"{address}/bridges/{bridge.pk}/inspections/new/")
        follow(page, "Defects")
        page.get_by_label("Defect to add").select_option("A_C01")
        press(page, "Add to defects")
        page.get_by_label("Or choose the part").select_option("Deck")
        field(page, "id_findings.0.extent").fill("10")
        follow(page, "Test results")
        page.get_by_label("Kind to add to Test results").select_option(label="Chloride content")
        press(page, "Add to test results")
        unit = fill_chloride(page, "id_measurements")
        press(page, "Save as draft")
        expect(unit.locator("..")).to_contain_text("required")
        assert not Inspection.objects.exists()
        unit.select_option(label="% of concrete")
        press(page, "Save as draft")
        page.wait_for_url(lambda url: "/new/" not in url)

        page.goto(f"{address}/onsite/#/take/{bridge.pk}")
        press(page, "Start an inspection")
        onward(page, "New defects")
        page.get_by_label("Find a defect to add").fill("A_C01")
        page.locator(".matches button").first.click()
        follow(page, "Place")
        page.get_by_label("Or choose the part").select_option("Deck")
        page.get_by_label("Extent (ft²)").fill("10")
        page.get_by_label("Extent in").select_option(label="ft")
        expect(page.get_by_label("Extent (ft)")).to_have_value("10")
        page.get_by_label("Extent in").select_option(label="ft²")
        jump(page, "Tests")
        page.get_by_label("Kind of test result").select_option(label="Chloride content")
        press(page, "Add test result")
        unit = fill_chloride(page, "inspection.measurements")
        finish(page)
        follow(page, "Chloride content 1: Unit")
        expect(unit.locator("..")).to_contain_text("required")
        expect(page.get_by_label("Depth (in)")).to_have_value("1.2")
        unit.select_option(label="% of concrete")
        finish(page)
        expect(page.get_by_text("Sent, with 0 photos")).to_be_visible()

    office, on_site = (report.spec for report in Inspection.objects.all())
    for spec in (office, on_site):
        ((rust,), (core,)) = spec.findings, spec.measurements
        assert (core.unit, core.unit_assumed) == ("percent_concrete", False)
        assert (core.depth, rust.extent) == (30.48, 0.9290304)  # 1.2 in and 10 ft², exactly
    assert office.findings[0].spot == on_site.findings[0].spot is not None


def test_elements_with_no_signal(site, phone, bridge, record, engineer, make_user, jpeg):
    deck = {"element": 38, "unit": "m²", "good": 80, "poor": 20}
    last = record(status="draft", elements=[deck, {"element": 215, "good": 12}])
    photos.add_photo(last, jpeg(), engineer, "element-38-0", "Last year")
    services.approve(last, engineer)

    with phone() as page:
        with site() as address:
            sign_in(page, address, make_user("inspector").username)
            page.goto(f"{address}/onsite/#/take/{bridge.pk}")
            expect(page.get_by_text("Ready for no signal", exact=True)).to_be_visible()
            page.get_by_role("button", name="Start an inspection").wait_for()
        page.context.set_offline(True)
        press(page, "Start an inspection")
        jump(page, "Elements")
        follow(page, "38 Slab, reinforced concrete")
        expect(page.get_by_alt_text("Last year")).to_have_js_property("naturalWidth", 640)
        page.get_by_label("Defect of this element").select_option("1090")
        press(page, "Add to this element")
        bars = page.locator(".entry")
        bars.get_by_label("In state 3").fill("15")  # They are among last time's 20.
        bars.get_by_label("In state 4").fill("90")
        expect(page.get_by_text("add up to 110, which is more than the total")).to_be_visible()
        bars.get_by_label("In state 4").fill("2,5")
        add_photo(bars, jpeg("red"), "Bare bars")
        onward(page, "Elements", "Back")
        page.get_by_label("Element to add").select_option("510")
        press(page, "Add element")
        expect(page.locator("h1")).to_contain_text("510")
        finish(page)
        expect(page.locator("#problems")).to_contain_text("Give the total quantity")
        follow(page, "on 38")
        page.get_by_label("Total (ft²)").fill("900")
        follow(page, "To the review")
        page.get_by_label("Submit it for approval").uncheck()
        press(page, "Finish and send")
        expect(page.get_by_text("It sends itself")).to_be_visible()
        with site():
            page.context.set_offline(False)
            expect(page.get_by_text("Sent, with 1 photo")).to_be_visible()

    report = Inspection.objects.get(status="draft")
    assert [(each.key, each.status, each.quantities) for each in report.spec.elements] == [
        ((38, None), "inspected", (77.5, 0, 20, 2.5)),
        ((215, None), "not_inspected", (12, 0, 0, 0)),
        ((510, 38), "inspected", (900, 0, 0, 0)),
    ]
    assert [(d.defect, d.poor, d.severe) for d in report.spec.elements[0].defects] == [
        (1090, 15, 2.5)
    ]
    assert report.photos.get().finding == "element-38-0-1090"


# As iOS does to a page in the background. `refusing` stands for a database that stays away.
LOSABLE_STORAGE = """
  const open = indexedDB.open.bind(indexedDB);
  window.indexedDB.open = (...given) => {
    if (window.refusing) throw new DOMException("Connection lost", "UnknownError");
    const request = open(...given);
    request.addEventListener("success", () => (window.database = request.result));
    return request;
  };"""
KEEP_AS_RELEASED = """async ({ pack, report, picture }) => {
  const saving = database.transaction(["packs", "reports", "files"], "readwrite");
  saving.objectStore("packs").put(pack, pack.id);
  saving.objectStore("reports").put(report, report.id);
  const file = new Blob([new Uint8Array(picture)], { type: "image/jpeg" });
  for (const { id } of report.photos) saving.objectStore("files").put(file, id);
  await new Promise((done) => (saving.oncomplete = done));
}"""


def test_work_from_before_an_upgrade_survives_lost_storage_and_a_bad_photo(
    site, phone, bridge, engineer, jpeg, monkeypatch
):
    here = Path(__file__).parent
    kept = json.loads(lzma.decompress((here / "device-0.1.0.json.xz").read_bytes()))
    kept["pack"]["id"] = kept["report"]["bridge"] = bridge.pk
    with site() as address, phone() as page:
        page.add_init_script(LOSABLE_STORAGE)
        sign_in(page, address, engineer.username)
        page.goto(f"{address}/onsite/")
        expect(page.get_by_text("may erase unsent reports")).to_be_visible()
        page.evaluate(KEEP_AS_RELEASED, kept | {"picture": list(jpeg().read())})
        page.goto(f"{address}/onsite/#/edit/{kept['report']['id']}")
        onward(page, "Rust stain")
        expect(page.get_by_label("Caption")).to_have_value("Spreading")
        # Every screen opens with what that release took along.
        while not page.url.endswith("/review"):
            shown = page.locator("h1").element_handle()
            follow(page, "Next", exact=True)
            shown.wait_for_element_state("hidden")
            expect(page.get_by_role("alert")).to_be_empty()

        onward(page, "The bridge in general", "Back")
        page.evaluate("database.close()")
        page.get_by_label("Gallery").set_input_files(here.parent / "sideways.heic")
        expect(page.get_by_label("Caption")).to_have_count(1)
        jump(page, "Visit")
        page.evaluate("() => { window.refusing = true; database.close(); }")
        page.get_by_label("Weather").fill("Sleet")
        expect(page.get_by_text("Kept on this device")).to_be_visible()
        page.reload()
        expect(page.get_by_label("Weather")).to_have_value("Sleet")

        crashing_once = Mock(
            wraps=photos.clean_photo, side_effect=[RuntimeError, DEFAULT, DEFAULT, DEFAULT]
        )
        monkeypatch.setattr(photos, "clean_photo", crashing_once)
        finish(page)
        expect(page.get_by_text("arrived without 1 photo")).to_be_visible()
        assert list(Photo.objects.values_list("width", flat=True)) == [640, 64]
        press(page, "Try now")
        expect(page.get_by_text("Sent, with 3 photos")).to_be_visible()

    report = Inspection.objects.get()
    assert (report.spec.weather, report.photos.count()) == ("Sleet", 3)
    assert [each.value for each in report.spec.measurements] == [-380, 0.12]
    assert [each.location for each in report.spec.findings] == ["", MARKUP]


def test_an_unsent_report_of_release_0_2_0_arrives_whole(site, phone, bridge, make_user, jpeg):
    """It is the one that `record_on_site` made with that release."""
    kept = json.loads(
        lzma.decompress(Path(__file__).with_name("device-0.2.0.json.xz").read_bytes())
    )
    kept["pack"]["id"] = kept["report"]["bridge"] = bridge.pk
    kept["report"]["inspection"]["measurements"][0]["value"] = -380
    kept["report"]["inspection"]["date"] = "2025-06-02"
    with site() as address, phone() as page:
        page.add_init_script(LOSABLE_STORAGE)
        sign_in(page, address, make_user("inspector").username)
        page.goto(f"{address}/onsite/")
        expect(page.get_by_text("may erase unsent reports")).to_be_visible()
        page.evaluate(KEEP_AS_RELEASED, kept | {"picture": list(jpeg().read())})
        page.goto(f"{address}/onsite/#/edit/{kept['report']['id']}")
        finish(page)
        expect(page.get_by_text("Sent, with 3 photos")).to_be_visible()

    report = Inspection.objects.get()
    assert (report.spec.not_applicable, report.superstructure) == (("deck",), 5)
    assert [bool(each.spot) for each in report.spec.findings] == [True, True, True, False]
    assert [len(each.marks) for each in report.photos.all()] == [1, 0, 0]
