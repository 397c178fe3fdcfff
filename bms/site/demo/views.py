from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from bms.core.access import UserRequest, check_site_wide
from bms.core.models import Role
from bms.site.demo import services


@require_POST
def load(request: UserRequest) -> HttpResponse:
    check_site_wide(request.user, Role.ADMIN)
    services.check_site_is_empty()
    count = services.load(request.user)
    messages.success(
        request,
        f"The example county's {count} bridges are loaded. "
        "Their assessments, pictures and programme follow within about a minute.",
    )
    return redirect("home")


@require_POST
def remove(request: UserRequest) -> HttpResponse:
    check_site_wide(request.user, Role.ADMIN)
    count = services.remove(other_examples_too="others" in request.POST)
    messages.success(request, services.removal_in_words(count))
    return redirect("home")
