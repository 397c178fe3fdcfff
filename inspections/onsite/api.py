from typing import Any

from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from bms.bridges.access import BridgeField, check_not_archived, get_bridge
from bms.core.api.access import user_of
from bms.core.api.serializers import SpecSerializer, validated
from bms.core.models import Role
from bms.core.sentences import in_system
from inspections.onsite.pack import assigned_to, pack_of
from inspections.onsite.services import SiteReport, receive_report


class AssignedView(APIView):
    read_role = Role.INSPECTOR

    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        """The site app's list of your inspections. Its layout is the app's own, and may change."""
        return Response(assigned_to(user_of(request)))


class PackView(APIView):
    read_role = Role.INSPECTOR

    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, bridge_id: int) -> Response:
        """What the site app takes along. Its layout is the app's own, and may change."""
        bridge = get_bridge(request, bridge_id)
        check_not_archived(bridge)
        return Response(pack_of(bridge, user_of(request)))


class SiteReportSerializer(SpecSerializer):
    spec = SiteReport
    bridge = BridgeField(
        error_messages={"does_not_exist": "The bridge is archived, or you have no access to it."}
    )
    client_id = serializers.UUIDField(help_text="Sending it again makes no second inspection.")


class ReceiptSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    url = serializers.CharField()
    photos_url = serializers.CharField()
    submit_url = serializers.CharField()
    status = serializers.CharField()
    same_day = serializers.IntegerField(help_text="Other reports of this bridge and date.")


class ReportView(APIView):
    write_role = Role.INSPECTOR

    def handle_exception(self, exc: Exception) -> Response:
        """The inspector reads these faults, so they are in the units in which the app asked."""
        response = super().handle_exception(exc)
        if self.request.query_params.get("units") == "us" and isinstance(response.data, dict):
            for causes in response.data.values():
                if isinstance(causes, list):
                    causes[:] = [self._in_us_units(str(cause)) for cause in causes]
        return response

    def _in_us_units(self, cause: str) -> str:
        # A range's fault starts with a bare metric number. The app finds those itself.
        is_range = "is outside the range" in cause
        return cause if is_range else in_system(cause, "us", self.request.data)

    @extend_schema(
        parameters=[
            OpenApiParameter(
                "units",
                enum=["metric", "us"],
                description="Of the faults' words. Values are always metric.",
            )
        ],
        request=SiteReportSerializer,
        responses={201: ReceiptSerializer, 200: ReceiptSerializer},
    )
    def post(self, request: Request) -> Response:
        """Send a provisional report with its new cross-sections. It becomes a draft."""
        sent = validated(SiteReportSerializer, request.data, request=request)
        bridge = sent["bridge"]
        report, created = receive_report(bridge, sent["spec"], user_of(request), sent["client_id"])
        receipt = {
            "id": report.pk,
            "url": report.get_absolute_url(),
            "photos_url": reverse("api:inspection-photos", args=[report.pk]),
            "submit_url": reverse("api:inspection-submit", args=[report.pk]),
            "status": report.status,
            "same_day": bridge.inspections.filter(date=report.date, revision=1)
            .exclude(pk=report.pk)
            .count(),
        }
        return Response(receipt, 201 if created else 200)
