"""Takes the manual's pictures from the example county: `python -m tests.pictures`."""

import io
import os
import re
import shutil
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.services import Process, answers, free_port, wait_until
from tests.support import ROOT, command_environment, sign_in

FOLDER = ROOT / "docs" / "pictures"
BRIDGE = "Harbour Gate Flyover"


def picture_of(page):
    page.wait_for_function("() => !document.querySelector('[data-chart]:empty:not(details *)')")
    page.wait_for_load_state("networkidle")
    page.evaluate("document.activeElement.blur(); scrollTo(0, 0)")
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def keep(name, picture):
    small = picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE)
    small.save(FOLDER / f"{name}.png", optimize=True)


def office(page, address):
    def has_programme():
        page.goto(address)
        return page.locator("#money .chart").count()

    wait_until(has_programme, 600)
    page.get_by_role("button", name="Hide this list").click()
    keep("dashboard", picture_of(page))
    page.get_by_role("link", name=BRIDGE).first.click()
    keep("verdict", picture_of(page))
    page.get_by_role("link", name="Repair", exact=True).click()
    keep("repair", picture_of(page))

    page.goto(address)
    page.get_by_role("link", name="New bridge").click()
    page.get_by_text("Slab", exact=True).click()
    steps = (
        {"Bridge number": "B1", "Year built": "1975"},
        {"Span (m)": "8", "Deck width": "9", "Thickness": "550", "Skew": "0"},
        {"Bar diameter": "25", "Spacing": "125", "Cover": "40", "cube strength": "37"},
    )
    for typed in steps:
        for label, value in typed.items():
            page.get_by_role("textbox", name=label).first.fill(value)
        if "Skew" in typed:
            page.get_by_label("Supports").select_option(label="Simply supported")
        if typed is not steps[-1]:
            with page.expect_navigation():
                page.get_by_role("button", name="Next").click()
    page.locator("#sketch circle").first.wait_for()
    keep("new-bridge", picture_of(page).crop((0, 0, 1280, 760)))


def phone(page, address):
    [token] = (each["value"] for each in page.context.cookies() if each["name"] == "csrftoken")
    change = {"filters": {"road": "Coast Road"}, "change": {"assignee": "admin"}}
    page.request.post(
        f"{address}/api/v1/bulk-changes/", data=change, headers={"X-CSRFToken": token}
    )
    page.set_viewport_size({"width": 390, "height": 780})
    page.goto(f"{address}/onsite/")
    take = page.get_by_role("button", name=re.compile(r"Take \d+ bridges? along"))
    take.wait_for()
    screens = [picture_of(page)]
    take.click()
    page.get_by_text(re.compile(r"\d bridges? taken along")).wait_for()
    page.locator(".rows a").first.click()
    page.get_by_role("button", name="Start an inspection").click()
    while not page.get_by_label("Find a defect to add").count():
        page.get_by_role("link", name="Next", exact=True).click()
        page.wait_for_timeout(500)
    page.get_by_label("Find a defect to add").fill("spalling")
    page.locator(".matches button").first.click()
    page.get_by_role("link", name="Place").click()
    page.locator(".sketch").click(position={"x": 110, "y": 62})
    screens.append(picture_of(page))
    page.locator(".journey summary").click()
    page.locator(".journey").get_by_role("link", name="Ratings").click()
    page.get_by_label("5 Fair").check()
    screens.append(picture_of(page))
    side_by_side = Image.new("RGB", (3 * 420 + 30, 820), "#dde3ea")
    for place, screen in enumerate(screens):
        side_by_side.paste(screen, (30 + 420 * place, 20))
    keep("on-site", side_by_side)


def main():
    FOLDER.mkdir(exist_ok=True)
    port = free_port()
    address = f"http://127.0.0.1:{port}"
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver:
        log, environment = Path(folder, "log"), command_environment(Path(folder, "data"))
        with Process.bms("serve", "--demo", "--port", port, log=log, environment=environment):
            wait_until(lambda: answers(address))
            chromium = os.environ.get("BMS_CHROMIUM") or shutil.which("chromium")
            page = driver.chromium.launch(executable_path=chromium).new_page()
            page.set_viewport_size({"width": 1280, "height": 940})
            sign_in(page, address, "admin", re.search(r"Password: (\S+)", log.read_text())[1])
            office(page, address)
            phone(page, address)


if __name__ == "__main__":
    main()
