import hashlib
from collections.abc import Callable
from dataclasses import asdict

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge
from bms.core.access import UserRequest, requires
from bms.core.bulk import among
from bms.core.models import Job, Role, User
from bms.core.spec import problems_of
from bms.exchange.inventory.bulk import changes
from bms.exchange.inventory.bulk.actions import ValueForm, offered
from reliability.screening import services as screening
from reliability.screening import water

_NAMED = 10
# Each list that has the bar of bulk changes, by its route: its bridges before any filter.
_LISTS: dict[str, Callable[[User, QueryDict], QuerySet[Bridge]]] = {
    "bridges:list": lambda user, query: Bridge.objects.listed(user, "archived" in query),
    "screening:ranking": lambda user, query: screening.ranked(user),
    "screening:scour": lambda user, query: water.listed(user, water.list_in(query)),
}


def _chosen(request: UserRequest, route: str) -> list[int]:
    """None at all where a filter is at fault: leaving it out would choose more."""
    if "all" in request.POST:
        filters = BridgeFilter(request.GET, _LISTS[route](request.user, request.GET))
        bridges = filters.qs if filters.is_valid() else Bridge.objects.none()
    else:
        ticked = [each for each in request.POST.getlist("bridge") if each.isdecimal()]
        ids = [int(each) for each in ticked if len(each) < 19]
        bridges = Bridge.objects.visible_to(request.user, archived=True).filter(among("pk", ids))
    return list(bridges.order_by("pk").values_list("pk", flat=True)[: changes.MOST + 1])


@requires(Role.ENGINEER)
@require_POST
def change(request: UserRequest) -> HttpResponse:
    """Asks for the value and the go-ahead. Its address has the query of the list."""
    route = request.POST.get("list", "")
    route = route if route in _LISTS else "bridges:list"
    back = f"{reverse(route)}?{request.GET.urlencode()}".removesuffix("?")
    name, ids = request.POST.get("action", ""), _chosen(request, route)
    action = offered(request.user, "archived" in request.GET).get(name)
    if not (action and ids):
        messages.error(request, "Tick some bridges, and choose what to do with them.")
        return redirect(back)
    if len(ids) > changes.MOST:
        messages.error(request, changes.TOO_MANY)
        return redirect(back)
    seen = hashlib.sha256(repr(ids).encode()).hexdigest()
    form = ValueForm(name, request.user, request.POST if "seen" in request.POST else None)
    if form.is_valid():
        try:
            if request.POST["seen"] != seen:
                raise forms.ValidationError(
                    "Nothing was changed: other bridges match now. Check them and confirm again."
                )
            return _ended(request, changes.start(form.change(), ids, request.user), back)
        except forms.ValidationError as error:
            form.add_error(None, error)
        except ValidationError as error:
            form.add_error(None, problems_of(error)[0][1])
    context = {"name": name, "action": action, "form": form, "route": route, "back": back}
    context |= {"ids": ids, "seen": seen, "all": "all" in request.POST}
    context["first"] = Bridge.objects.filter(pk__in=ids[:_NAMED]).order_by("pk")
    return render(request, "inventory/bulk_confirm.html", context)


def _ended(request: UserRequest, outcome: changes.Outcome | Job, back: str) -> HttpResponse:
    if isinstance(outcome, Job):
        return redirect("inventory:bulk_outcome", outcome.pk)
    if outcome.refused:
        context = {"outcome": asdict(outcome), "back": back}
        return render(request, "inventory/bulk_outcome.html", context)
    already = f" {outcome.unchanged} had that already." if outcome.unchanged else ""
    plural = "" if outcome.changed == 1 else "s"
    messages.success(request, f"Changed {outcome.changed} bridge{plural}.{already}")
    return redirect(back)


@requires(Role.ENGINEER)
@require_safe
def outcome(request: UserRequest, job_id: int) -> HttpResponse:
    own = Job.objects.filter(created_by=request.user, task=f"{changes.__name__}.change_many")
    job = get_object_or_404(own.defer("arguments"), pk=job_id)
    context = {"job": job, "outcome": job.result, "back": reverse("bridges:list")}
    return render(request, "inventory/bulk_outcome.html", context)
