"""Every office page in Chromium. `BMS_SCREENSHOTS` names a folder in which to keep pictures."""

import os
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe

from bms.core.models import User
from tests.routes import ACCESS, all_routes
from tests.support import sign_in

PHONE, TABLET, DESKTOP = 390, 768, 1280
_AXE = {"resultTypes": ["violations"], "runOnly": ["wcag2a", "wcag2aa", "wcag21aa"]}
_SETTLED = """() => !document.querySelector('[data-chart]:empty:not(details *)')
  && [...document.querySelectorAll('.js-plotly-plot')].every((chart) =>
    chart.querySelector('.main-svg').clientWidth <= chart.clientWidth + 1)"""
# Controls that reach past the window or past a box that cuts them off, or whose own words do not
# fit. One in a box that scrolls can be reached, and one far to the left is for screen readers.
_CLIPPED = """() =>
  [...document.querySelectorAll('button, .button, input, select, textarea, summary')]
  .filter((control) => {
    const box = control.getBoundingClientRect();
    if (!control.checkVisibility() || box.width < 2 || box.right < -1000) return false;
    const overflows = control.scrollWidth > control.clientWidth + 1;
    if (overflows && control.matches('button, .button')) return true;
    for (let above = control.parentElement; above; above = above.parentElement) {
      const overflow = getComputedStyle(above).overflowX;
      if (overflow === 'auto' || overflow === 'scroll') return false;
      const sticksOut = box.right > above.getBoundingClientRect().right + 1;
      if (sticksOut && overflow !== 'visible') return true;
    }
    return box.left < -1 || box.right > innerWidth + 1;
  }).map((control) => control.outerHTML.slice(0, 120))"""


def layout_faults(page, width):
    page.set_viewport_size({"width": width, "height": 900})
    page.wait_for_function(_SETTLED)
    too_wide = page.evaluate("document.documentElement.scrollWidth") > width
    return ["too wide"] * too_wide + page.evaluate(_CLIPPED)


def serious_faults(page):
    found = Axe().run(page, options=_AXE).response["violations"]
    serious = (each for each in found if each["impact"] in ("serious", "critical"))
    return [(each["id"], each["nodes"][0]["html"][:200]) for each in serious]


@pytest.mark.parametrize("half", [0, 1])
def test_pages_fit_every_screen_and_have_no_serious_fault(live_server, page, world, client, half):
    """Any error in the console fails it too, and so does markup in a name that is not escaped."""
    User.objects.update(organisation="")
    user, folder = User.objects.get(), os.environ.get("BMS_SCREENSHOTS")
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    sign_in(page, live_server.url, user.username)
    routes = [r for r in all_routes(world) if ACCESS[r.name][0] and not r.name.startswith("api:")]
    faults, seen = [], 0
    for route in routes[half::2]:
        answer = client.get(route.address)
        if answer.status_code != 200 or answer.streaming or b"<main" not in answer.content:
            continue
        page.set_viewport_size({"width": DESKTOP, "height": 900})
        page.goto(live_server.url + route.address)
        seen += 1
        for width in (DESKTOP, TABLET, PHONE):
            found = layout_faults(page, width)
            # Axe is slow, and the most goes wrong on a phone, where tables scroll.
            found += serious_faults(page) if folder or width == PHONE else []
            faults += [(route.name, width, each) for each in found]
            if folder:
                name = f"{width}-{route.name.replace(':', '-')}.png"
                page.screenshot(path=Path(folder, name), full_page=True)
    assert seen > 30
    assert faults == []


def test_the_checks_find_what_is_wrong(page):
    page.set_content(
        '<div style="width: 50px; overflow: hidden"><input style="width: 90px"></div>'
        '<p style="width: 500px">Wide</p>'
    )
    assert layout_faults(page, PHONE) == ["too wide", '<input style="width: 90px">']
    assert "label" in dict(serious_faults(page))
