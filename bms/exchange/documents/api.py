from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse, Http404
from django.urls import reverse
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework.viewsets import ReadOnlyModelViewSet

from bms.bridges.access import get_bridge
from bms.bridges.deletions import DeletionsMixin
from bms.core.api.access import user_of
from bms.core.api.lists import FILTER_AND_ORDER, ChangeFilter
from bms.core.api.negotiation import AnyAccept
from bms.core.api.parsing import JSONParser
from bms.core.api.serializers import validated
from bms.core.api.versions import ETagMixin, expected_version
from bms.core.filters import IdFilter
from bms.core.models import Role
from bms.exchange.documents import access, services
from bms.exchange.documents.formats import ACCEPTED, MAX_BYTES
from bms.exchange.documents.models import BridgePhoto, Document, Kind, Owner


class DocumentSerializer(serializers.ModelSerializer[Document]):
    added_by = serializers.StringRelatedField[Any](allow_null=True)
    url = serializers.SerializerMethodField()

    class Meta:
        model = Document
        read_only_fields = ("bridge", "filename", "format", "size", "sha256", "added_at")
        fields = (
            *("id", "version", "updated_at", "title", "kind", "issued", "added_by", "url"),
            *read_only_fields,
        )

    def get_url(self, document: Document) -> str:
        return reverse("api:document-file", args=[document.pk])


class DocumentUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text=f"{ACCEPTED}. Up to {MAX_BYTES // 2**20} MB.")
    title = serializers.CharField(
        max_length=200, default="", allow_blank=True, help_text="If empty, the file's name."
    )
    kind = serializers.ChoiceField(Kind.choices, default=Kind.OTHER.value)
    issued = serializers.DateField(required=False, help_text="The date on the document.")


class _DocumentFilter(ChangeFilter):
    bridge = IdFilter("bridge_id")
    kind = filters.ChoiceFilter(choices=Kind.choices)


class DocumentViewSet(
    ETagMixin,
    DeletionsMixin,
    mixins.UpdateModelMixin,
    mixins.DestroyModelMixin,
    ReadOnlyModelViewSet[Document],
):
    """Drawings, ratings and letters. Engineers change any, and inspectors those that they added."""

    queryset = Document.objects.none()
    serializer_class = DocumentSerializer
    write_role = Role.INSPECTOR
    filter_backends = FILTER_AND_ORDER
    filterset_class = _DocumentFilter
    ordering_fields = ("id", "title", "issued", "updated_at")

    def get_queryset(self) -> QuerySet[Document]:
        return access.visible_documents(user_of(self.request))

    def get_object(self) -> Document:
        document = super().get_object()
        if self.action in ("update", "partial_update"):
            services.check_may_change(document, user_of(self.request))
        return document

    def perform_update(self, serializer: Any) -> None:
        user, version = user_of(self.request), expected_version(self.request)
        services.describe_document(serializer.instance, user, version, **serializer.validated_data)

    def perform_destroy(self, instance: Document) -> None:
        services.remove_document(instance, user_of(self.request), expected_version(self.request))

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True, content_negotiation_class=AnyAccept)
    def file(self, request: Request, pk: str) -> FileResponse:
        """The file, as it was sent."""
        return access.document_response(self.get_object())


class UploadView(APIView):
    parser_classes = (MultiPartParser,)
    write_role = Role.INSPECTOR

    @extend_schema(
        request=DocumentUploadSerializer,
        responses={201: DocumentSerializer, 200: DocumentSerializer},
    )
    def post(self, request: Request, id: int) -> Response:
        """Add a document. The answer is 200 where the bridge has this very file already."""
        bridge = get_bridge(request, id)
        sent = dict(validated(DocumentUploadSerializer, request.data))
        document, new = services.add_document(bridge, sent.pop("file"), user_of(request), **sent)
        return Response(DocumentSerializer(document).data, 201 if new else 200)


class BridgePhotoSerializer(serializers.ModelSerializer[BridgePhoto]):
    url = serializers.SerializerMethodField()

    class Meta:
        model = BridgePhoto
        fields = ("bridge", "caption", "width", "height", "url")

    def get_url(self, photo: BridgePhoto) -> str:
        return reverse("api:bridge-photo-image", args=[photo.bridge_id])


class BridgePhotoChoiceSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(required=False, help_text="JPEG, HEIC, PNG or WebP, up to 25 MB.")
    photo = serializers.IntegerField(required=False, help_text="Or a photo of its inspections.")
    caption = serializers.CharField(max_length=200, default="", allow_blank=True)

    def validate(self, sent: dict[str, Any]) -> dict[str, Any]:
        if ("file" in sent) == ("photo" in sent):
            raise serializers.ValidationError({"file": ["Send either a file or a photo's id."]})
        return sent


class BridgePhotoView(APIView):
    """The photo on a bridge's page and summary."""

    parser_classes = (MultiPartParser, JSONParser)
    write_role = Role.INSPECTOR

    @extend_schema(responses=BridgePhotoSerializer)
    def get(self, request: Request, id: int) -> Response:
        if (photo := access.photo_of(get_bridge(request, id))) is None:
            raise Http404("The bridge has no photo.")
        return Response(BridgePhotoSerializer(photo).data)

    @extend_schema(request=BridgePhotoChoiceSerializer, responses=BridgePhotoSerializer)
    def put(self, request: Request, id: int) -> Response:
        bridge, sent = get_bridge(request, id), validated(BridgePhotoChoiceSerializer, request.data)
        if "file" in sent:
            photo = services.upload_photo(bridge, sent["file"], sent["caption"])
        else:
            photo = services.choose_photo(bridge, sent["photo"], sent["caption"])
        return Response(BridgePhotoSerializer(photo).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, id: int) -> Response:
        services.remove_photo(get_bridge(request, id))
        return Response(status=204)


class BridgeImageView(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "image/jpeg"): OpenApiTypes.BINARY})
    def get(self, request: Request, id: int) -> FileResponse:
        """The bridge's photo itself."""
        return access.photo_response(get_bridge(request, id), small=False)


class OwnerSerializer(serializers.ModelSerializer[Owner]):
    has_logo = serializers.SerializerMethodField()

    class Meta:
        model = Owner
        fields = ("organisation", "name", "has_logo")

    def get_has_logo(self, owner: Owner) -> bool:
        return bool(owner.logo)


class OwnerChangeSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=200, allow_blank=True)
    logo = serializers.FileField(required=False, help_text="If left out, the present one stays.")
    remove_logo = serializers.BooleanField(default=False)


class _Whose(serializers.Serializer[Any]):
    organisation = serializers.CharField(
        max_length=200, default="", allow_blank=True, help_text="By default the site's, or yours."
    )


def _organisation(request: Request, *, to_change: bool = False) -> str:
    asked = validated(_Whose, request.query_params)["organisation"]
    return access.organisation_for(user_of(request), asked, to_change=to_change)


class OwnerView(APIView):
    """The name and logo on printed summaries."""

    parser_classes = (MultiPartParser, JSONParser)
    write_role = Role.ADMIN

    @extend_schema(parameters=[_Whose], responses=OwnerSerializer)
    def get(self, request: Request) -> Response:
        return Response(OwnerSerializer(access.own_entry(_organisation(request))).data)

    @extend_schema(parameters=[_Whose], request=OwnerChangeSerializer, responses=OwnerSerializer)
    def put(self, request: Request) -> Response:
        organisation = _organisation(request, to_change=True)
        owner = services.save_owner(organisation, **validated(OwnerChangeSerializer, request.data))
        return Response(OwnerSerializer(owner).data)


class LogoView(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(parameters=[_Whose], responses={(200, "image/png"): OpenApiTypes.BINARY})
    def get(self, request: Request) -> FileResponse:
        """The owner's logo."""
        return access.logo_response(_organisation(request))
