"""Filtering the agenda, alike on its pages, in the API, in exports and in feeds."""

from typing import Any

from django import forms
from django.db.models import Exists, OuterRef, QuerySet
from django.http import QueryDict
from django_filters import rest_framework as filters

from bms.bridges.filters import BridgeFilter, offer_places
from bms.bridges.models import Bridge
from bms.core.filters import IdFilter
from bms.core.models import User
from inspections.agenda.models import STATUS_LABELS, Entry, EntryQuerySet
from inspections.agenda.services import assignable_users
from inspections.models import awaiting_approval
from inspections.specs.inspection import KIND_LABELS

_DATE = forms.DateInput({"type": "date"})


class AgendaFilter(filters.FilterSet):
    search = filters.CharFilter(method="_search", label="Bridge", max_length=200)
    status = filters.ChoiceFilter(
        method="_status", label="Status", choices=list(STATUS_LABELS.items()), empty_label="Any"
    )
    kind = filters.ChoiceFilter(label="Kind", choices=list(KIND_LABELS.items()), empty_label="Any")
    assignee = filters.CharFilter(
        method="_assignee", label="Assigned to", help_text="", max_length=150, widget=forms.Select
    )
    organisation = filters.CharFilter("bridge__organisation", label="Organisation")
    district = filters.CharFilter("bridge__district", label="District")
    road = filters.CharFilter("bridge__road", label="Road")
    due_from = filters.DateFilter("due", "gte", label="Due from", widget=_DATE)
    due_to = filters.DateFilter("due", "lte", label="Due to", widget=_DATE)
    bridge = IdFilter("bridge_id", widget=forms.HiddenInput)

    def _search(self, entries: EntryQuerySet, name: str, text: str) -> EntryQuerySet:
        return entries.filter(bridge__in=BridgeFilter({"search": text}, Bridge.objects.all()).qs)

    def _status(self, entries: EntryQuerySet, name: str, status: str) -> EntryQuerySet:
        return entries.with_status(status)

    def _assignee(self, entries: EntryQuerySet, name: str, username: str) -> EntryQuerySet:
        # No username can hold brackets.
        if username == "(nobody)":
            return entries.filter(assignee=None)
        return entries.filter(assignee__in=list(User.objects.filter(username=username)))


def agenda_of(user: User, query: QueryDict) -> AgendaFilter:
    return AgendaFilter(query, Entry.objects.visible_to(user))


def offer_choices(chosen: AgendaFilter, user: User) -> None:
    offer_places(chosen.form, Bridge.objects.visible_to(user))
    people = [(each.username, str(each)) for each in assignable_users(user)]
    chosen.form.fields["assignee"].widget.choices = [
        ("", "Anyone"),
        ("(nobody)", "Nobody"),
        *people,
    ]


def for_listing(entries: QuerySet[Entry, Any]) -> QuerySet[Entry, Any]:
    """With all that a row shows, in one query."""
    reports = awaiting_approval().filter(
        bridge=OuterRef("bridge"), kind=OuterRef("kind"), replaces=None
    )
    entries = entries.select_related("bridge", "assignee").defer("bridge__engineering")
    return entries.annotate(report_in_progress=Exists(reports))
