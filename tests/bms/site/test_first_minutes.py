"""From an empty site to a verdict, and to a printed plan, in Chromium."""

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.inventories import nbi
from tests.support import only_on_sqlite, sign_in

pytestmark = only_on_sqlite

# The browser counts, so that the test cannot leave anything out.
COUNTING = """
addEventListener("click", (event) => event.isTrusted && report("click"), true);
addEventListener("input", ({ target }) => target.type === "text" && report(target.name), true);
"""


@pytest.fixture
def done(page, live_server, make_user):
    """Each click, and the name of each field that is typed in, from the front page on."""
    sign_in(page, live_server.url, make_user("admin").username)
    events = []
    page.expose_function("report", events.append)
    page.add_init_script(COUNTING)
    page.reload()
    return events


def test_a_slabs_verdict_from_at_most_twelve_typed_values(page, done, run_jobs):
    def answer(typed, chosen=(), button="Next"):
        for label, value in typed.items():
            page.get_by_role("textbox", name=label).first.fill(value)
        for label, option in chosen:
            page.get_by_label(label).select_option(label=option)
        if button:
            with page.expect_navigation():
                page.get_by_role("button", name=button).click()

    page.get_by_role("main").get_by_role("link", name="Enter a bridge").click()
    page.get_by_text("Slab", exact=True).click()
    answer({"Bridge number": "B1", "Year built": "1975"})
    size = {"Span (m)": "8", "Deck width": "9", "Thickness": "550", "Skew": "0"}
    answer(size, [("Supports", "Simply supported")])
    answer({"Bar diameter": "25", "Spacing": "125", "Cover": "40"}, button=None)
    expect(page.locator("#sketch circle")).to_have_count(8)
    answer({"cube strength": "37", "yield strength": "410"})
    answer({}, [("Exposure to chlorides", "Low")])
    answer({}, [("dimensions and bars", "From the drawings")], "Save and assess")
    expect(page.locator(".job")).to_contain_text("Assessment")
    run_jobs()
    expect(page.locator("#verdict")).to_contain_text("above its target", timeout=15_000)
    assert 8 <= len(set(done) - {"click"}) <= 12


def test_a_printed_plan_from_an_nbi_file_in_at_most_ten_clicks(
    page, done, run_jobs, settings, tmp_path
):
    def press(button):
        with page.expect_navigation():
            page.get_by_role("button", name=button, exact=True).click()

    settings.MEDIA_ROOT, inventory = tmp_path, tmp_path / "RI22.txt"
    rows = ({"number": n, "lat": f"41{20 + n}3600", "rating": 4 + n % 4} for n in range(1, 30))
    inventory.write_bytes(nbi(*rows))

    page.get_by_role("main").get_by_role("link", name="Import an inventory").first.click()
    with page.expect_file_chooser() as chooser:
        page.get_by_label("Inventory file").click()
    chooser.value.set_files(inventory)
    press("Upload and preview")
    press("Import")
    run_jobs()
    page.get_by_role("link", name="Plan ten years").click()
    press("Make the plan")
    run_jobs()
    with page.expect_download() as download:
        page.get_by_role("link", name="Printable plan").click()

    printed = " ".join(each.extract_text() for each in PdfReader(download.value.path()).pages)
    assert "With 160,000 USD a year" in printed  # A hundredth of 29 × 300 m² × 1,825.
    assert printed.count("Work that begins in") == 10
    assert "Outlines" in printed
    assert set(done) == {"click"}
    assert 5 <= len(done) + 2 <= 10  # With two in the file dialogue.
