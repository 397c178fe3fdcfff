from typing import Any

from django.db.models import QuerySet
from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView, RetrieveAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from bms.bridges.access import get_bridge
from bms.bridges.filters import BridgeFilter
from bms.bridges.models import Bridge
from bms.bridges.specs.conditions import CONDITIONS
from bms.bridges.verdicts import STATUSES
from bms.core.api.access import user_of
from bms.core.api.negotiation import AnyAccept
from bms.core.api.serializers import validated
from bms.exchange.inventory import exporting
from bms.exchange.inventory.maps import Area, map_view
from bms.exchange.inventory.models import InventoryRecord
from inspections.agenda.models import STATUS_LABELS


class _OverBridges(GenericAPIView[Bridge]):
    queryset = Bridge.objects.none()
    filterset_class = BridgeFilter
    pagination_class = None

    def get_queryset(self) -> QuerySet[Bridge]:
        return Bridge.objects.visible_to(user_of(self.request))


class _ExportQuery(serializers.Serializer[Any]):
    units = serializers.ChoiceField(["metric", "us"], default="metric")


class ExportView(_OverBridges):
    """The inventory as a file, with the filters of the list of bridges."""

    content_negotiation_class = AnyAccept

    @extend_schema(
        parameters=[
            OpenApiParameter("kind", str, "path", enum=list(exporting.KINDS)),
            _ExportQuery,
        ],
        responses={(200, kind): OpenApiTypes.BINARY for kind in exporting.KINDS.values()},
        filters=True,
    )
    def get(self, request: Request, kind: str) -> HttpResponseBase:
        if kind not in exporting.KINDS:
            raise Http404
        query = validated(_ExportQuery, request.query_params)
        bridges = self.filter_queryset(self.get_queryset())
        if reason := exporting.too_many(bridges, kind):
            raise serializers.ValidationError({"kind": [reason]})
        return exporting.export(bridges, kind, query["units"])


class _MapQuery(serializers.Serializer[Any]):
    bbox = serializers.CharField(required=False, help_text="West,south,east,north in degrees.")

    def validate_bbox(self, text: str) -> Area:
        try:
            return Area.parse(text)
        except ValueError as error:
            raise serializers.ValidationError("Give west,south,east,north in degrees.") from error


class _PlaceSerializer(serializers.Serializer[Any]):
    latitude = serializers.FloatField()
    longitude = serializers.FloatField()


class _MapVerdictSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(STATUSES)
    neutral = serializers.BooleanField()


class MapBridgeSerializer(_PlaceSerializer):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    name = serializers.CharField(allow_blank=True)
    condition_rating = serializers.IntegerField(allow_null=True)
    condition = serializers.ChoiceField(list(CONDITIONS), allow_null=True)
    verdict = _MapVerdictSerializer()
    due = serializers.DateField(allow_null=True, help_text="Its next inspection of any kind.")
    due_status = serializers.ChoiceField(list(STATUS_LABELS), allow_null=True)
    rank = serializers.FloatField(help_text="Danger first, as in the list of bridges.")


class MapClusterSerializer(_PlaceSerializer):
    count = serializers.IntegerField()
    good = serializers.IntegerField()
    fair = serializers.IntegerField()
    poor = serializers.IntegerField()
    verdicts = serializers.DictField(
        child=serializers.IntegerField(),
        help_text="Counts by status. The neutral ones are apart, under `not_assessed`.",
    )
    due_statuses = serializers.DictField(
        child=serializers.IntegerField(),
        help_text="Counts by each bridge's most pressing status on the agenda.",
    )


class MapSerializer(serializers.Serializer[Any]):
    area = serializers.ListField(child=serializers.FloatField(), allow_null=True)
    bridges = MapBridgeSerializer(many=True)
    clusters = MapClusterSerializer(many=True)


class MapView(_OverBridges):
    """The bridges in an area, or their counts in squares where there are over 1,000."""

    @extend_schema(parameters=[_MapQuery], responses=MapSerializer, filters=True)
    def get(self, request: Request) -> Response:
        query = validated(_MapQuery, request.query_params)
        bridges = self.filter_queryset(self.get_queryset())
        return Response(map_view(bridges, query.get("bbox")))


class InventoryRecordSerializer(serializers.ModelSerializer[InventoryRecord]):
    inventory_year = serializers.IntegerField(source="bridge.inventory_year", allow_null=True)
    extras = serializers.DictField(help_text="Owner, location and special inspections.")

    class Meta:
        model = InventoryRecord
        fields = ("bridge", "inventory_year", "inspected", "extras")


class RecordView(RetrieveAPIView[InventoryRecord]):
    """What the latest inventory said of a bridge, beyond the bridge's own fields."""

    serializer_class = InventoryRecordSerializer

    def get_object(self) -> InventoryRecord:
        bridge = get_bridge(self.request, self.kwargs["bridge_id"])
        return get_object_or_404(InventoryRecord, bridge=bridge)
