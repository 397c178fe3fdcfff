from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from bms.core.access import UserRequest, check_site_wide, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Job, Role
from repair import price_book, services
from repair.planning.prices import Technique


@require_safe
def prices(request: UserRequest) -> HttpResponse:
    rates, user = price_book.RATES.read(), request.user
    techniques = price_book.listed_techniques().values()
    context = {
        "rates": rates,
        "techniques": [(each, each.spec.unit_price(rates)) for each in techniques],
        "placeholders": rates.placeholder or any(each.spec.placeholder for each in techniques),
        "may_edit": user.has_role(Role.ENGINEER) and user.sees_everything,
        "job": Job.objects.filter(task=services.REPLAN, created_by=user).first(),
    }
    return render(request, "repair/prices.html", context)


@requires(Role.ENGINEER)
def technique(request: UserRequest, code: str | None = None) -> HttpResponse:
    check_site_wide(request.user, Role.ENGINEER)
    if code is None:
        form, title = SpecForm(Technique, request, exclude=["coverage"]), "New technique"
    elif listed := price_book.listed_techniques().get(code):
        form = SpecForm(
            Technique, request, listed.spec, version=listed.version, exclude=["code", "coverage"]
        )
        title = f"{code} {listed.spec.name}"
    else:
        raise Http404
    if form.is_valid():
        with form.showing_errors():
            if code is None:
                price_book.add_technique(form.value)
            else:
                price_book.change_technique(code, form.value, form.version)
            messages.success(request, "Saved. Repair plans made before are now out of date.")
            return redirect("repair:prices")
    lead = (
        "A technique is considered for the defects that the knowledge base "
        "relates to its code. Work already done keeps the effect that it was recorded with."
    )
    return form_page(request, form, title, reverse("repair:prices"), lead)


@require_POST
def reset_technique(request: UserRequest, code: str) -> HttpResponse:
    check_site_wide(request.user, Role.ENGINEER)
    price_book.reset_technique(code)
    return redirect("repair:prices")


@requires(Role.ENGINEER)
@require_POST
def replan(request: UserRequest) -> HttpResponse:
    services.start_replanning(request.user)
    messages.success(request, "Plans that are out of date will be made again in the background.")
    return redirect("repair:prices")
