import pytest
from axe_playwright_python.sync_playwright import Axe

from bms.core.models import User
from tests.routes import ACCESS, all_routes
from tests.support import sign_in

TABLET = 768


@pytest.mark.parametrize("half", [0, 1])
def test_pages_fit_a_tablet_and_have_no_serious_fault(live_server, page, world, client, half):
    """Any error in the console fails it too, and so does markup in a name that is not escaped."""
    User.objects.update(organisation="")
    user = User.objects.get()
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    page.set_viewport_size({"width": TABLET, "height": 1024})
    sign_in(page, live_server.url, user.username)
    routes = [r for r in all_routes(world) if ACCESS[r.name][0] and not r.name.startswith("api:")]
    axe, faults, seen = Axe(), [], 0
    for route in routes[half::2]:
        answer = client.get(route.address)
        if answer.status_code != 200 or answer.streaming or b"<main" not in answer.content:
            continue
        page.goto(live_server.url + route.address)
        page.wait_for_function("() => !document.querySelector('[data-chart]:empty:not(details *)')")
        seen += 1
        if page.evaluate("document.documentElement.scrollWidth") > TABLET:
            faults.append((route.name, "too wide"))
        options = {"resultTypes": ["violations"], "runOnly": ["wcag2a", "wcag2aa", "wcag21aa"]}
        faults += [
            (route.name, each["id"], each["nodes"][0]["html"])
            for each in axe.run(page, options=options).response["violations"]
            if each["impact"] in ("serious", "critical")
        ]
    assert seen > 30
    assert faults == []
