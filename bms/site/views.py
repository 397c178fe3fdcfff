"""Pages that span apps."""

from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from bms.bridges.access import get_bridge
from bms.core.access import UserRequest
from bms.exchange.inventory.tiles import allows_tiles
from reliability.services import latest_assessment


@require_safe
@allows_tiles
def bridge_overview(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    context = {"bridge": bridge, "assessment": latest_assessment(bridge)}
    return render(request, "site/bridge.html", context)


@login_not_required
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except Error:
        return HttpResponse("The database does not answer.\n", "text/plain", status=503)
    return HttpResponse("ok\n", "text/plain")
