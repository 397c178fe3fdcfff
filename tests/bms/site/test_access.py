"""Every route, file and feed, as every role, as an outsider and as nobody."""

import io
import json
import zipfile

from django.db import transaction
from django.test import Client

from tests.routes import ACCESS, ROLES, all_routes
from tests.support import only_on_sqlite
from tests.world import SECRET

# Records that are one user's own, and so are hidden from the others of any role.
PRIVATE = (
    "problems:detail",
    "inventory:bulk_outcome",
    "revoke_token",
    "agenda:revoke_feed",
    "api:feed-detail",
    "api:token-detail",
)
# An inspector may do these, but only to a report of their own.
FOR_THE_AUTHOR = (
    "inspections:delete",
    "inspections:return",
    "api:inspection-return",
    "api:inspection-detail",
)


def send(client, route, method):
    """The status and the text of the answer, with all that the request changed undone."""
    with transaction.atomic():
        body = {"content_type": "application/json"} if route.name.startswith("api:") else {}
        answer = getattr(client, method)(route.address, {}, **({} if method == "get" else body))
        content = b"".join(answer) if answer.streaming else answer.content
        transaction.set_rollback(True)
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"".join(map(archive.read, archive.namelist()))
    to_sign_in = answer.get("Location", "").startswith("/login/?next=")
    return 401 if to_sign_in else answer.status_code, content.decode(errors="ignore")


def expected(route, method, role):
    least = ACCESS[route.name][method != "get"]
    if role == "anyone" and least != "anyone":
        return {401, 405} if least is None else {401}
    if least is None:
        return {403, 405}
    if ROLES.index(role) < ROLES.index(least):
        return {403}
    allowed = {200, 302} if method == "get" else {200, 201, 202, 204, 302, 400, 409, 415}
    if route.name.startswith("api:bridge-rating"):
        allowed.add(202)
    if route.name in PRIVATE:
        allowed.add(404)
    if route.name in FOR_THE_AUTHOR and role == "inspector" and method != "get":
        allowed.add(403)
    return allowed | {{"api:import-preview": 409, "api:knowledge-diagnosis": 400}.get(route.name)}


@only_on_sqlite
def test_every_route_as_everyone(world, client_as):
    routes, faults = all_routes(world), []
    assert {route.name for route in routes} == set(ACCESS)
    routes.sort(key=lambda route: route.name == "logout")
    clients = {role: client_as(role) for role in ROLES[1:]} | {"anyone": Client()}
    outsider, shown_to_viewers = client_as("admin", organisation="Theirs"), 0
    for route in routes:
        for method in route.methods:
            for role, client in clients.items():
                status, text = send(client, route, method)
                if status not in expected(route, method, role):
                    faults.append((route.name, method, role, status))
                shown_to_viewers += role == "viewer" and SECRET in text
            status, text = send(outsider, route, method)
            told = SECRET in text or json.dumps(SECRET)[1:-1] in text
            reached = route.names_a_record and status not in (403, 404, 405)
            # A feed's address is its key.
            if status >= 500 or reached or (told and route.name != "agenda:feed"):
                faults.append((route.name, method, "outsider", status))
    assert not faults, "\n".join(map(str, faults))
    assert shown_to_viewers > 30


def test_a_limited_account_cannot_change_what_holds_for_all(world, client_as):
    site_wide = ("rules", "rates", "costs", "regimes", "technique", "knowledge", "defect-type")
    site_wide += ("policy", "approval", "currency", "webhook")
    limited = client_as("admin", district="North")
    statuses = {
        (route.name, method): send(limited, route, method)[0]
        for route in all_routes(world)
        for method in route.methods
        if method != "get"
        and ACCESS[route.name][1]
        and any(word in route.name for word in site_wide)
    }
    assert len(statuses) > 40
    assert [key for key, status in statuses.items() if status != 403] == []
