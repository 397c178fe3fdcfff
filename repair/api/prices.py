from typing import Any

from django.http import Http404
from rest_framework import serializers
from rest_framework.viewsets import ModelViewSet

from bms.core.api.access import SiteWideMixin
from bms.core.api.serializers import SpecSerializer
from bms.core.api.versions import ETagMixin, expected_version
from repair import price_book
from repair.models import OwnTechnique
from repair.planning.prices import Technique


class RepairTechniqueSerializer(SpecSerializer):
    spec = Technique
    version = serializers.IntegerField(read_only=True, help_text="0 while it is as shipped.")
    shipped = serializers.BooleanField(read_only=True)


class TechniqueViewSet(SiteWideMixin, ETagMixin, ModelViewSet[Any]):
    """Structural techniques. Deleting a shipped one undoes the owner's changes to it."""

    queryset = OwnTechnique.objects.none()
    serializer_class = RepairTechniqueSerializer
    filter_backends = ()
    lookup_field = "code"

    def get_queryset(self) -> Any:
        return list(price_book.listed_techniques().values())

    def get_object(self) -> price_book.ListedTechnique:
        if listed := price_book.listed_techniques().get(self.kwargs["code"]):
            return listed
        raise Http404

    def perform_create(self, serializer: Any) -> None:
        spec = serializer.validated_data["spec"]
        price_book.add_technique(spec)
        serializer.instance = price_book.listed_techniques()[spec.code]

    def perform_update(self, serializer: Any) -> None:
        spec, version = serializer.validated_data["spec"], expected_version(self.request)
        price_book.change_technique(self.kwargs["code"], spec, version)
        serializer.instance = self.get_object()

    def perform_destroy(self, instance: price_book.ListedTechnique) -> None:
        price_book.reset_technique(instance.spec.code, expected_version(self.request))
