"""Searching and filtering bridges, alike on pages, in the API and in exports."""

from typing import Any, Self

from django import forms
from django.db import connection
from django.db.models import Q, QuerySet, Value
from django.db.models.functions import Upper
from django_filters import rest_framework as filters

from bms.bridges import snapshot
from bms.bridges.models import Bridge, BridgeQuerySet
from bms.bridges.specs.conditions import CONDITIONS
from bms.core.access import UserRequest
from bms.core.filters import Choosing, Suggesting

_RELIABILITY = {
    "below_target": ("Below target", Q(reliability_margin__lte=0)),
    "above_target": ("Above target", Q(reliability_margin__gt=0)),
    "not_assessed": ("Not assessed", Q(reliability_margin=None)),
}
# `unconfirmed` is the whole status, so that the filter agrees with what the API shows.
_VERDICTS = {
    "act": ("Act", ("act",)),
    "in_doubt": ("Unconfirmed", ("unconfirmed",)),
    "not_assessed": ("Not assessed", ("not_assessed",)),
    "unconfirmed": ("Unconfirmed or not assessed", ("unconfirmed", "not_assessed")),
    "watch": ("Watch", ("watch",)),
    "ok": ("OK", ("ok",)),
}


_PLACES = ("organisation", "district", "road")
_MOST_CHOICES = 150


def offer_places(form: Any, bridges: QuerySet[Bridge]) -> None:
    """Give a filter's form the organisations, districts and roads of these bridges.

    Each narrows the next. Where there is nothing to choose between, the field is hidden.
    """
    for name in _PLACES:
        found, chosen = snapshot.frequencies(bridges, name, _MOST_CHOICES + 1), form[name].data
        if len(found) < 2 and not chosen:
            form.fields[name].widget = forms.HiddenInput()
        elif len(found) <= _MOST_CHOICES:
            form.fields[name].widget = Choosing(found)
        else:
            form.fields[name].widget = Suggesting(dict(found.most_common(_MOST_CHOICES)))
        if chosen:
            bridges = bridges.filter(**{name: chosen})


class BridgeFilter(filters.FilterSet):
    search = filters.CharFilter(method="_search", label="Number, name or road", max_length=200)
    verdict = filters.ChoiceFilter(
        method="_verdict",
        label="Verdict",
        choices=[(key, label) for key, (label, _) in _VERDICTS.items()],
        empty_label="Any",
    )
    example = filters.BooleanFilter(widget=forms.HiddenInput)
    condition = filters.ChoiceFilter(
        method="_condition",
        label="Condition",
        choices=[(name, name.capitalize()) for name in CONDITIONS],
        empty_label="Any",
    )
    reliability = filters.ChoiceFilter(
        method="_reliability",
        label="Index",
        choices=[(key, label) for key, (label, _) in _RELIABILITY.items()],
        empty_label="Any",
    )
    material = filters.ChoiceFilter(
        choices=Bridge._meta.get_field("material").choices, empty_label="Any"
    )

    class Meta:
        model = Bridge
        fields = (
            *("search", "verdict", "condition", "reliability", "material"),
            *("organisation", "district", "road", "example"),
        )

    @classmethod
    def for_page(cls, request: UserRequest, bridges: QuerySet[Bridge]) -> Self:
        """With a form that offers the choices which the user's bridges have."""
        chosen = cls(request.GET, bridges)
        offer_places(chosen.form, Bridge.objects.listed(request.user, "archived" in request.GET))
        return chosen

    def _search(self, bridges: BridgeQuerySet, name: str, text: str) -> BridgeQuerySet:
        for word in text.split()[:8]:
            if connection.vendor == "postgresql":  # The form that its index serves.
                bridges = bridges.filter(search_text__contains=Upper(Value(word)))
            else:
                bridges = bridges.filter(search_text__icontains=word)
        return bridges

    def _verdict(self, bridges: BridgeQuerySet, name: str, choice: str) -> BridgeQuerySet:
        return bridges.with_verdict(*_VERDICTS[choice][1])

    def _condition(self, bridges: BridgeQuerySet, name: str, condition: str) -> BridgeQuerySet:
        return bridges.in_condition(condition)

    def _reliability(self, bridges: BridgeQuerySet, name: str, state: str) -> BridgeQuerySet:
        return bridges.filter(_RELIABILITY[state][1])
