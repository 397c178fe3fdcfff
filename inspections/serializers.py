import json
from functools import cached_property
from typing import Any, get_args

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bms.bridges.access import BridgeField
from bms.bridges.api import RecordSerializer
from bms.core.api.serializers import SpecField, SpecSerializer, validate_spec
from bms.core.spec import Spec, entry
from inspections.contents import usual_treatments
from inspections.models import Inspection, Item, Photo, Status
from inspections.specs.actions import Closing, Reason
from inspections.specs.inspection import FindingSpec, InspectionSpec
from inspections.specs.marks import Marks
from inspections.specs.measurements import MeasurementSpec
from inspections.specs.rating import TREATMENT_LABELS, Priority


class PhotoSerializer(serializers.ModelSerializer[Photo]):
    url = serializers.SerializerMethodField()
    marks = SpecField(Marks, required=False, help_text="The picture at `url` is without them.")

    class Meta:
        model = Photo
        fields = ("id", "inspection", "finding", "caption", "width", "height", "url", "marks")
        read_only_fields = ("inspection", "width", "height")

    def get_url(self, photo: Photo) -> str:
        return reverse("api:photo-image", args=[photo.pk])


class PhotoUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(
        help_text="JPEG, HEIC, PNG or WebP, up to 25 MB and 65 million pixels."
    )
    finding = serializers.CharField(
        max_length=40, default="", allow_blank=True, help_text="The defect's key."
    )
    caption = serializers.CharField(max_length=200, default="", allow_blank=True)
    client_id = serializers.UUIDField(required=False, help_text="Makes sending twice harmless.")
    marks = serializers.CharField(required=False, help_text="A photo's `marks`, as JSON.")

    def validate_marks(self, text: str) -> Any:
        try:
            return validate_spec(Marks, json.loads(text))
        except (ValueError, RecursionError):
            raise serializers.ValidationError("The marks are not valid JSON.") from None


class _RankSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    defect = serializers.CharField()
    points = serializers.IntegerField()
    priority = serializers.ChoiceField(get_args(Priority))
    treatment = serializers.ChoiceField(list(TREATMENT_LABELS))
    critical = serializers.BooleanField()


class InspectionSerializer(RecordSerializer):
    spec = InspectionSpec
    bridge = BridgeField()
    status = serializers.ChoiceField(
        Status.values,
        required=False,
        help_text="A new report is a draft. Send submitted or approved to take it there at once.",
    )
    client_id = serializers.UUIDField(
        required=False,
        allow_null=True,
        help_text="Your own id for a new report. Sending it again makes no second one.",
    )
    source = serializers.CharField(read_only=True)  # type: ignore[assignment]
    condition_rating = serializers.IntegerField(read_only=True, allow_null=True)
    revision = serializers.IntegerField(read_only=True)
    replaces = serializers.IntegerField(source="replaces_id", read_only=True, allow_null=True)
    reason = serializers.CharField(read_only=True, help_text="Why this revision was made.")
    remark = serializers.CharField(read_only=True, help_text="Why it was returned or withdrawn.")
    author = serializers.CharField(source="author.username", read_only=True, allow_null=True)
    approver = serializers.CharField(source="approver.username", read_only=True, allow_null=True)
    approved_at = serializers.DateTimeField(read_only=True, allow_null=True)
    photos = PhotoSerializer(many=True, read_only=True)
    ranking = serializers.SerializerMethodField(help_text="Defects not repaired, worst first.")

    @cached_property
    def _usual(self) -> dict[str, str]:
        return usual_treatments()

    @extend_schema_field(_RankSerializer(many=True))
    def get_ranking(self, inspection: Inspection) -> list[dict[str, Any]]:
        findings = inspection.spec.ranked_findings if inspection.details.get("findings") else []
        return [
            {
                "key": finding.key,
                "defect": finding.defect,
                "points": finding.points,
                "priority": finding.priority,
                "treatment": finding.treatment(self._usual.get(finding.defect)),
                "critical": finding.is_critical,
            }
            for finding in findings
            if finding.state != "repaired"
        ]


class ReasonSerializer(SpecSerializer):
    spec = Reason


class ClosingSerializer(SpecSerializer):
    spec = Closing


class _TestResults(Spec):
    measurements: tuple[MeasurementSpec, ...] = entry("Test results", most=10_000)


class TestResultsSerializer(SpecSerializer):
    spec = _TestResults


class ItemSerializer(serializers.ModelSerializer[Item]):
    name = serializers.CharField(read_only=True)
    finding = SpecField(FindingSpec, read_only=True)
    priority = serializers.ChoiceField(get_args(Priority))
    treatment = serializers.ChoiceField(list(TREATMENT_LABELS), read_only=True)
    age_days = serializers.IntegerField(read_only=True)

    class Meta:
        model = Item
        fields = (
            "id",
            "bridge",
            "inspection",
            "key",
            "defect",
            "name",
            "finding",
            "points",
            "priority",
            "treatment",
            "critical",
            "provisional",
            "first_seen",
            "last_seen",
            "age_days",
            "repeats",
            "act_by",
            "closed_on",
        )
