"""Searching and filtering bridges, alike on pages, in the API and in exports."""

from django.db.models import Q, Value
from django.db.models.functions import Upper
from django_filters import rest_framework as filters

from bms.bridges.models import Bridge, BridgeQuerySet
from bms.bridges.specs.conditions import CONDITIONS

_RELIABILITY = {
    "below_target": ("Below target", Q(reliability_margin__lte=0)),
    "above_target": ("Above target", Q(reliability_margin__gt=0)),
    "not_assessed": ("Not assessed", Q(reliability_margin=None)),
}


class BridgeFilter(filters.FilterSet):
    search = filters.CharFilter(method="_search", label="Number, name or road", max_length=200)
    condition = filters.ChoiceFilter(
        method="_condition",
        label="Condition",
        choices=[(name, name.capitalize()) for name in CONDITIONS],
        empty_label="Any",
    )
    reliability = filters.ChoiceFilter(
        method="_reliability",
        label="Reliability",
        choices=[(key, label) for key, (label, _) in _RELIABILITY.items()],
        empty_label="Any",
    )
    material = filters.ChoiceFilter(
        choices=Bridge._meta.get_field("material").choices, empty_label="Any"
    )

    class Meta:
        model = Bridge
        fields = ("search", "condition", "reliability", "material", "organisation", "district")

    def _search(self, bridges: BridgeQuerySet, name: str, text: str) -> BridgeQuerySet:
        for word in text.split()[:8]:
            bridges = bridges.filter(search_text__contains=Upper(Value(word)))
        return bridges

    def _condition(self, bridges: BridgeQuerySet, name: str, condition: str) -> BridgeQuerySet:
        return bridges.in_condition(condition)

    def _reliability(self, bridges: BridgeQuerySet, name: str, state: str) -> BridgeQuerySet:
        return bridges.filter(_RELIABILITY[state][1])
