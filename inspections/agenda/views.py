import datetime

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import BadRequest
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from pydantic import ValidationError

from bms.bridges import snapshot
from bms.bridges.access import get_bridge
from bms.core.access import UserRequest, back_to, requires
from bms.core.forms import SpecForm, form_page
from bms.core.models import Role
from bms.core.sorting import Sorting
from bms.core.spec import problems_of, refuse
from inspections.agenda import exports, reminders, services
from inspections.agenda.choices import DigestChoice, RegimeChoice
from inspections.agenda.filters import AgendaFilter, agenda_of, for_listing, offer_choices
from inspections.agenda.models import Entry
from inspections.agenda.month import weeks_of
from inspections.agenda.regimes import REGIMES, regime_choices
from inspections.specs.dates import add_months

_COLUMNS = {
    "bridge": "bridge__reference",
    "kind": "kind",
    "due": "due",
    "periodic": "periodic_date",
    "reliability": "reliability_date",
    "inspected": "last_inspected",
    "assignee": "assignee__username",
}


def _query(request: HttpRequest) -> str:
    """The filters in use, to carry from one view of the agenda to another."""
    query = QueryDict(mutable=True)
    query.update({name: v for name in AgendaFilter.base_filters if (v := request.GET.get(name))})
    return query.urlencode()


def _frame(request: UserRequest, chosen: AgendaFilter) -> dict[str, object]:
    offer_choices(chosen, request.user)
    return {"filters": chosen, "query": _query(request), "counts": chosen.qs.counts()}


@require_safe
def agenda_list(request: UserRequest) -> HttpResponse:
    chosen = agenda_of(request.user, request.GET)
    sorting = Sorting.of(request, _COLUMNS, "due")
    page, count = snapshot.page_of(request, for_listing(sorting.apply(chosen.qs)))
    context = _frame(request, chosen) | {
        "page": page,
        "count": count,
        "sorting": sorting,
        "people": services.assignable_users(request.user) if request.user.is_engineer else None,
    }
    return render(request, "agenda/list.html", context)


@require_safe
def calendar(request: UserRequest) -> HttpResponse:
    today = timezone.localdate()
    try:
        month = datetime.date.fromisoformat(f"{request.GET['month']}-01")
    except (KeyError, ValueError):
        month = today.replace(day=1)
    if not 1800 <= month.year <= 2500:
        raise Http404
    chosen = agenda_of(request.user, request.GET)
    context = _frame(request, chosen) | {
        "month": month,
        "today": today,
        "weeks": weeks_of(month, chosen.qs),
        "previous": add_months(month, -1),
        "next": add_months(month, 1),
    }
    return render(request, "agenda/calendar.html", context)


@require_safe
def export(request: UserRequest, file_type: str) -> HttpResponseBase:
    chosen = agenda_of(request.user, request.GET)
    if not chosen.is_valid():
        return redirect(f"{reverse('agenda:list')}?{_query(request)}")
    return exports.export(chosen.qs, file_type)


def _ticked(request: UserRequest) -> QuerySet[Entry]:
    """`all` is the number that the user saw of those which the address's filters leave."""
    if "all" not in request.POST:
        rows = forms.ModelMultipleChoiceField(Entry.objects.visible_to(request.user))
        return rows.clean(request.POST.getlist("entry"))
    chosen = agenda_of(request.user, request.GET)
    if not chosen.is_valid():
        refuse("all", "A filter is at fault.")
    if str(count := snapshot.count(chosen.qs)) != request.POST["all"]:
        refuse("all", f"The filters now leave {count:,}. Check them and assign again.")
    return chosen.qs


@requires(Role.ENGINEER)
@require_POST
def assign(request: UserRequest) -> HttpResponse:
    people = forms.ModelChoiceField(services.assignable_users(request.user), required=False)
    try:
        assignee = people.clean(request.POST.get("assignee"))
        count = services.assign(_ticked(request), assignee)
        messages.success(request, f"Assigned {count:,} to {assignee or 'nobody'}.")
    except forms.ValidationError:
        messages.error(request, "Tick the rows to assign and choose who will do them.")
    except ValidationError as error:
        messages.error(request, f"Nothing was assigned. {problems_of(error)[0][1]}")
    return redirect(back_to(request, reverse("agenda:list")))


@requires(Role.ENGINEER)
def bridge_regime(request: UserRequest, bridge_id: int) -> HttpResponse:
    bridge = get_bridge(request, bridge_id)
    current = {"regime": bridge.inspection_regime, "interval": bridge.inspection_interval}
    default = f"The site's default: {REGIMES.read().regime('').name}"
    choices = {"regime": [("", default), *regime_choices()]}
    form = SpecForm(RegimeChoice, request, current, version=bridge.version, choices=choices)
    back = reverse("inspections:bridge", args=[bridge.pk])
    if form.is_valid():
        with form.showing_errors():
            chosen = form.value
            services.set_regime(bridge, chosen.regime, chosen.interval, request.user, form.version)
            return redirect(back)
    return form_page(request, form, "Inspection regime", back, bridge=bridge, tab="Inspections")


@never_cache
def my_reminders(request: UserRequest) -> HttpResponse:
    user, address = request.user, None
    form = SpecForm(DigestChoice, request, {"digest": reminders.digest_of(user)})
    if "label" in request.POST:
        try:
            label = forms.CharField(max_length=80, required=False).clean(request.POST["label"])
            filters = forms.CharField(max_length=1000, required=False).clean(_query(request))
            address = reminders.create_feed(user, label, filters)[1]
        except (forms.ValidationError, ValidationError) as error:
            raise BadRequest("The name or the filters cannot be used.") from error
    elif form.is_valid():
        with form.showing_errors():
            reminders.set_digest(user, form.value.digest)
            messages.success(request, "Saved.")
            return redirect(request.get_full_path())
    context = {
        "form": form,
        "feeds": user.feeds.all(),
        "address": address,
        "query": _query(request),
        "sends_mail": bool(settings.EMAIL_HOST),
    }
    return render(request, "agenda/reminders.html", context)


@require_POST
def revoke_feed(request: UserRequest, feed_id: int) -> HttpResponse:
    get_object_or_404(request.user.feeds, pk=feed_id).delete()
    messages.success(request, "The address no longer works.")
    return redirect("agenda:reminders")


@login_not_required
@require_safe
def feed(request: HttpRequest, secret: str) -> HttpResponse:
    """Calendar programs cannot sign in, so the secret in the address stands for its user."""
    found = reminders.feed_with(secret)
    if found is None:
        raise Http404
    return exports.calendar_response(agenda_of(found.user, QueryDict(found.filters)).qs, str(found))
