from dataclasses import asdict
from functools import cached_property
from typing import Any, get_args

from django.db.models import Case, QuerySet, When
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.filters import SearchFilter
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework.viewsets import ModelViewSet

from bms.bridges.access import BridgeField
from bms.core.api.access import SiteWideMixin, user_of
from bms.core.api.negotiation import AnyAccept
from bms.core.api.serializers import SpecField, SpecSerializer, validated
from bms.core.api.versions import ETagMixin, expected_version
from bms.core.forms.uploads import upload_of
from inspections.knowledge import queries, services
from inspections.knowledge.catalogue import NOTICE, Catalogue
from inspections.knowledge.changes import EntryChange
from inspections.knowledge.coverage import Coverage
from inspections.knowledge.drafts import CatalogueFileError
from inspections.knowledge.entries import (
    CauseEntry,
    DefectEntry,
    MethodEntry,
    TechniqueEntry,
    kind_of,
)
from inspections.knowledge.export import FILE_TYPES, download
from inspections.knowledge.likelihood import ANY_BRIDGE
from inspections.knowledge.models import Cause, DefectType, EntryRow, Method, Technique
from inspections.knowledge.setting import setting_of


class _NamedEntrySerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    name = serializers.CharField()


class _ByCorrelationSerializer(serializers.Serializer[Any]):
    high = _NamedEntrySerializer(many=True)
    low = _NamedEntrySerializer(many=True)


class _AssociationSerializer(_NamedEntrySerializer):
    measure = serializers.IntegerField()


class _EntrySerializer(SpecSerializer):
    version = serializers.IntegerField(read_only=True)
    updated_at = serializers.DateTimeField(read_only=True)
    group = serializers.CharField(source="spec.group", read_only=True)
    origin = serializers.SerializerMethodField(
        help_text="What is `shipped` is a model-labelled reconstruction, to be reviewed."
    )
    correlated = serializers.SerializerMethodField(
        help_text="For each other kind of entry, those of high and low correlation, by name. "
        "A defect's are in order of likelihood."
    )

    @cached_property
    def _catalogue(self) -> Catalogue:
        return services.current_catalogue()

    @cached_property
    def _shipped(self) -> Catalogue:
        return services.baseline()

    def get_origin(self, row: EntryRow) -> queries.Origin:
        return queries.origin_of(row.spec, self._shipped)

    @extend_schema_field(serializers.DictField(child=_ByCorrelationSerializer()))
    def get_correlated(self, row: EntryRow) -> dict[str, Any]:
        return {
            kind: {
                strength: [{"code": each.code, "name": each.name} for each in entries]
                for strength, entries in lists.items()
            }
            for kind, lists in queries.correlated(self._catalogue, row.spec).items()
        }


class DefectTypeSerializer(_EntrySerializer):
    spec = DefectEntry
    coverage = serializers.ChoiceField(
        get_args(Coverage),
        source="spec.coverage",
        read_only=True,
        help_text="Whether the reliability model covers it. `no_effect` takes no strength away.",
    )
    coverage_note = serializers.CharField(source="spec.coverage_note", read_only=True)
    associated_defects = serializers.SerializerMethodField(
        help_text="The 20 that share most causes with it, strongest first."
    )
    own_measure = serializers.SerializerMethodField(
        help_text="The measure of the defect with itself, as a scale for the others."
    )

    @extend_schema_field(_AssociationSerializer(many=True))
    def get_associated_defects(self, row: EntryRow) -> list[dict[str, Any]]:
        if row.code not in self._catalogue:  # Deleted since the row was read.
            return []
        return [asdict(each) for each in queries.associated_defects(self._catalogue, row.code)]

    def get_own_measure(self, row: EntryRow) -> int:
        return queries.association_measure(row.spec, row.spec)


class CauseSerializer(_EntrySerializer):
    spec = CauseEntry


class MethodSerializer(_EntrySerializer):
    spec = MethodEntry


class KnowledgeTechniqueSerializer(_EntrySerializer):
    spec = TechniqueEntry


class _WordsFilter(SearchFilter):
    def filter_queryset(self, request: Request, queryset: Any, view: Any) -> Any:
        if not (text := " ".join(self.get_search_terms(request))):
            return queryset
        codes = [each.code for each in queries.search((row.spec for row in queryset), text)]
        best_first = Case(*(When(code=code, then=at) for at, code in enumerate(codes)), default=0)
        return queryset.filter(code__in=codes).order_by(best_first) if codes else queryset.none()


class _EntryViewSet(SiteWideMixin, ETagMixin, ModelViewSet[Any]):
    queryset: QuerySet[Any]
    filter_backends = (_WordsFilter,)
    lookup_field = "code"

    def perform_create(self, serializer: Any) -> None:
        entry = serializer.validated_data["spec"]
        serializer.instance = services.add_entry(entry, user_of(self.request))

    def perform_update(self, serializer: Any) -> None:
        row, entry = serializer.instance, serializer.validated_data["spec"]
        version = expected_version(self.request)
        serializer.instance = services.change_entry(
            row.code, entry, user_of(self.request), row.version if version is None else version
        )

    def perform_destroy(self, instance: EntryRow) -> None:
        services.delete_entry(instance.code, user_of(self.request), expected_version(self.request))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, code: str) -> Response:
        """Put an edited or deleted entry back as it was shipped."""
        if kind_of(code) is not self.queryset.model.entry_type:
            raise NotFound
        return Response(self.get_serializer(services.restore_entry(code, user_of(request))).data)


class DefectTypeViewSet(_EntryViewSet):
    """Kinds of defect, each with its causes, methods, techniques and associated defects."""

    queryset = DefectType.objects.all()
    serializer_class = DefectTypeSerializer


class CauseViewSet(_EntryViewSet):
    """Causes of defects, each with the methods that confirm it."""

    queryset = Cause.objects.all()
    serializer_class = CauseSerializer


class MethodViewSet(_EntryViewSet):
    """Diagnostic methods."""

    queryset = Method.objects.all()
    serializer_class = MethodSerializer


class TechniqueViewSet(_EntryViewSet):
    """Techniques of maintenance and repair."""

    queryset = Technique.objects.all()
    serializer_class = KnowledgeTechniqueSerializer


class _DiagnosisQuery(serializers.Serializer[Any]):
    defect = serializers.ListField(
        child=serializers.CharField(), min_length=1, help_text="A code. Repeat it for each defect."
    )
    bridge = BridgeField(required=False, help_text="The bridge, so that the advice fits it.")


class DiagnosisSerializer(serializers.Serializer[Any]):
    defects = SpecField(list[str])
    causes = SpecField(list[queries.CommonCause], help_text="The likeliest first.")
    tests = SpecField(list[queries.DiscriminatingTest], help_text="The most telling first.")
    unexplained = SpecField(list[str], help_text="Defects that share no cause with another.")
    notice = serializers.CharField()


class DiagnosisView(APIView):
    """The likely common causes of several defects, and the tests that best tell them apart."""

    @extend_schema(parameters=[_DiagnosisQuery], responses=DiagnosisSerializer)
    def get(self, request: Request) -> Response:
        query = validated(_DiagnosisQuery, request.query_params, request=request)
        codes, catalogue = query["defect"], services.current_catalogue()
        if unknown := [code for code in codes if code not in catalogue.defects]:
            problems = [f"There is no defect {code[:40]!r}." for code in unknown]
            raise serializers.ValidationError({"defect": problems})
        setting = setting_of(query["bridge"]) if "bridge" in query else ANY_BRIDGE
        return Response(asdict(queries.diagnose(catalogue, codes, setting)) | {"notice": NOTICE})


class _ExportQuery(serializers.Serializer[Any]):
    type = serializers.ChoiceField(list(FILE_TYPES), default="yaml")


class ExportView(APIView):
    """The whole knowledge base as a file that can be edited and imported."""

    content_negotiation_class = AnyAccept

    @extend_schema(
        parameters=[_ExportQuery],
        responses={(200, media): OpenApiTypes.BINARY for media in FILE_TYPES.values()},
    )
    def get(self, request: Request) -> HttpResponse:
        return download(validated(_ExportQuery, request.query_params)["type"])


class KnowledgeImportSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(write_only=True, help_text="YAML or a workbook, as exported.")
    delete_others = serializers.BooleanField(
        default=False, help_text="Delete entries that the file lacks, of the kinds that it holds."
    )
    preview = serializers.BooleanField(default=False, help_text="List the changes; save nothing.")
    changes = SpecField(list[EntryChange], read_only=True)


class ImportView(SiteWideMixin, APIView):
    """Add and update entries from a file: all of them or, if any is at fault, none."""

    parser_classes = (MultiPartParser,)
    serializer_class = KnowledgeImportSerializer

    def post(self, request: Request) -> Response:
        sent = validated(KnowledgeImportSerializer, request.data)
        content = upload_of(sent.pop("file")).content
        try:
            changes = services.import_file(
                content,
                user_of(request),
                delete_others=sent["delete_others"],
                save=not sent["preview"],
            )
        except CatalogueFileError as error:
            raise serializers.ValidationError({"file": error.problems}) from error
        return Response(sent | {"changes": [asdict(change) for change in changes]})
