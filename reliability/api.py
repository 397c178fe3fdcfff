from typing import Any

from django.db.models import QuerySet
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ReadOnlyModelViewSet

from bms.bridges.access import BridgeField
from bms.bridges.api import VerdictSerializer
from bms.bridges.models import visible
from bms.core.api.access import user_of
from bms.core.api.lists import FILTER_AND_ORDER, ChangeFilter
from bms.core.api.serializers import JobSerializer, validated
from bms.core.filters import IdFilter
from reliability import services
from reliability.models import Assessment


class DecisionSerializer(serializers.Serializer[Any]):
    structural_assessment = serializers.BooleanField()
    reasons = serializers.ListField(child=serializers.CharField())
    overruled = serializers.BooleanField()
    due = serializers.DateField(allow_null=True)
    next_inspection = serializers.DateField()
    beta_now = serializers.FloatField()
    beta_at_next_inspection = serializers.FloatField()
    target_reached_on = serializers.DateField(allow_null=True)


class AssessmentSummarySerializer(serializers.ModelSerializer[Assessment]):
    decision = DecisionSerializer(read_only=True)
    verdict = VerdictSerializer(
        read_only=True, help_text="Of the latest, the bridge's. No earlier one reassures."
    )

    class Meta:
        model = Assessment
        fields: tuple[str, ...] = (
            "id",
            "bridge",
            "assessed_on",
            "seed",
            "program_version",
            "out_of_date",
            "created_at",
            "updated_at",
            "decision",
            "verdict",
        )


class AssessmentSerializer(AssessmentSummarySerializer):
    result = serializers.JSONField(help_text="As `bms assess --json` prints it, less the plan.")

    class Meta(AssessmentSummarySerializer.Meta):
        fields = (*AssessmentSummarySerializer.Meta.fields, "result", "inputs")


class AssessSerializer(serializers.Serializer[Any]):
    bridge = BridgeField()


class OverrulingSerializer(serializers.Serializer[Any]):
    structural_assessment = serializers.BooleanField()
    reason = serializers.CharField(max_length=2000)


class _AssessmentFilter(ChangeFilter):
    bridge = IdFilter("bridge_id")
    out_of_date = filters.BooleanFilter()


class AssessmentViewSet(ReadOnlyModelViewSet[Assessment]):
    """Assessments, newest first. One starts by itself whenever a bridge's data changes."""

    queryset = Assessment.objects.none()
    filter_backends = FILTER_AND_ORDER
    filterset_class = _AssessmentFilter
    ordering_fields = ("id", "assessed_on")
    ordering = ("-id",)

    def get_queryset(self) -> QuerySet[Assessment]:
        rows = Assessment.objects.filter(visible(user_of(self.request), archived=True))
        return rows.prefetch_related("bridge", "overrulings__created_by")

    def get_serializer_class(self) -> type[AssessmentSummarySerializer]:
        return AssessmentSerializer if self.detail else AssessmentSummarySerializer

    @extend_schema(request=AssessSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Assess a bridge now. The finished job's result names the assessment."""
        sent = validated(AssessSerializer, request.data, request=request)
        job = services.request_assessment(sent["bridge"], user_of(request))
        return Response(JobSerializer(job).data, status=202)

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(detail=True, methods=["post"])
    def reproduce(self, request: Request, pk: str) -> Response:
        """Compute it again from its own inputs. The job's result has the largest difference."""
        job = services.request_reproduction(self.get_object(), user_of(request))
        return Response(JobSerializer(job).data, status=202)

    @extend_schema(request=OverrulingSerializer, responses=DecisionSerializer)
    @action(detail=True, methods=["post"])
    def overrule(self, request: Request, pk: str) -> Response:
        """Replace the decision on a structural investigation, until the next assessment."""
        assessment, sent = self.get_object(), validated(OverrulingSerializer, request.data)
        services.overrule(
            assessment, sent["structural_assessment"], sent["reason"], user_of(request)
        )
        return Response(DecisionSerializer(self.get_object().decision).data)
