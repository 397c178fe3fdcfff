"""What an owner does to a site, beyond filling it: edits, and work that is still queued."""

from bms.core.jobs import run_next
from tests.inventories import nbi
from tests.world import named_file

OWN_RULE = {"reason": "Our own rule", "defects": ["A_C01"]}
EDITS = {
    "settings/currency/": {"code": "DKK"},
    "settings/repair-rates/": {"labour": 410.0, "placeholder": False},
    "repair-techniques/R_D02/": {"materials": 2100.0},
    "defect-types/A_C01/": {"name": "Rustløber"},
    "knowledge/techniques/R_C01/": {"unit_price": 123.0},
}
SETTINGS = ("rules", "repair-rates", "regimes", "screening", "approval", "currency")
SETTINGS += ("treatments", "element-catalogue", "units", "street-map")


def send(api, method, route, data=None, **options):
    answer = getattr(api, method)(f"/api/v1/{route}", data, **options)
    assert answer.status_code < 300, (route, answer.text)
    return answer.json() if answer.content else None


def settings_of(api):
    return {name: send(api, "get", f"settings/{name}/") for name in SETTINGS}


def edit(api):
    """Every setting is saved, so that each is stored whole. The first rule is taken out."""
    for name, value in settings_of(api).items():
        if name == "rules":
            value["rules"] = [*value["rules"][1:], OWN_RULE]
        send(api, "put", f"settings/{name}/", value | EDITS.get(f"settings/{name}/", {}))
    for route, values in EDITS.items():
        if not route.startswith("settings/"):
            send(api, "patch", route, values)
    send(api, "post", "knowledge/causes/", {"code": "C_A50", "name": "Our own cause"})


def draw_and_mark(api, world):
    """What the site app adds to a report: a place on the sketch, a rating of N, a marked photo."""
    finding = {"defect": "A_C01", "spot": {"x": 10, "y": 50}}
    report = {"bridge": world["bridge"], "date": "2024-07-01", "findings": [finding]}
    made = send(api, "post", "inspections/", report | {"not_applicable": ["deck"]})
    picture = named_file(api.get(f"/api/v1/photos/{world['photo']}/image/").getvalue(), "a.jpg")
    photo = send(
        api, "post", f"inspections/{made['id']}/photos/", {"file": picture}, format="multipart"
    )
    marks = [{"kind": "arrow", "points": [[0.1, 0.5], [0.9, 0.5]]}]
    assert send(api, "patch", f"photos/{photo['id']}/", {"marks": marks})["marks"] == marks


def cause_every_event(api, world, settings):
    """Only interactive jobs run meanwhile, so the messages are queued and never sent."""
    settings.WEBHOOKS_ALLOW_PRIVATE = True
    events = ["inspection.approved", "assessment.finished", "bridge.below_target"]
    hook = send(
        api, "post", "webhooks/", {"url": "http://127.0.0.1/never-called", "events": events}
    )
    bridge = f"bridges/{world['bridge']}/"
    for target in (1.0, 7.0):
        send(api, "patch", bridge, {"targets": {"collapse": target}})
        while run_next(["interactive"]):
            pass
    report = {"bridge": world["bridge"], "date": "2024-06-01", "status": "approved"}
    send(api, "post", "inspections/", report)
    send(api, "patch", f"webhooks/{hook['id']}/", {"active": False})


def leave_work_queued(api, world):
    inventory = named_file(nbi({"number": 55}), "queued.txt")
    send(api, "post", "imports/", {"file": inventory}, format="multipart")
    send(api, "post", "programmes/", {"name": "Queued", "first_year": 2030, "budgets": [1e6]})
    send(api, "patch", f"bridges/{world['bridge']}/", {"traffic": {"daily_traffic": 6000}})
