from django.http import HttpResponse
from django.shortcuts import redirect

from bms.bridges.access import get_bridge
from bms.core.access import UserRequest, requires
from bms.core.models import Role


@requires(Role.ENGINEER)
def new(request: UserRequest) -> HttpResponse:
    return redirect("bridges:create")


@requires(Role.ENGINEER)
def describe(request: UserRequest, bridge_id: int) -> HttpResponse:
    return redirect("screening:section", get_bridge(request, bridge_id).pk)
