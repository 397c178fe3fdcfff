"""Finding the documents that a user may see, and serving their files."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.db.models.fields.files import FieldFile
from django.http import FileResponse, Http404

from bms.bridges.models import Bridge, visible
from bms.core.models import User
from bms.exchange.documents.formats import FORMATS
from bms.exchange.documents.models import BridgePhoto, Document, Owner


def visible_documents(user: User) -> QuerySet[Document]:
    documents = Document.objects.filter(visible(user, archived=True))
    return documents.select_related("bridge", "added_by")


def photo_of(bridge: Bridge) -> BridgePhoto | None:
    return BridgePhoto.objects.filter(bridge=bridge).first()


def organisation_for(user: User, asked: str, *, to_change: bool = False) -> str:
    """Whose name and logo a request means. A limited account always means its own."""
    if to_change and user.district:
        raise PermissionDenied("This affects every district, and your account is limited to one.")
    if user.organisation and asked not in ("", user.organisation):
        raise PermissionDenied("Your account is limited to another organisation.")
    return user.organisation or asked


def own_entry(organisation: str) -> Owner:
    return Owner.objects.filter(organisation=organisation).first() or Owner(
        organisation=organisation
    )


def document_response(document: Document) -> FileResponse:
    """Always a download, since the file is as its sender made it."""
    media_type = FORMATS[document.format].media_type
    return _served(document.file, media_type, document.filename, as_attachment=True)


def photo_response(bridge: Bridge, small: bool) -> FileResponse:
    if (photo := photo_of(bridge)) is None:
        raise Http404("The bridge has no photo.")
    file = photo.thumbnail if small else photo.image
    return _served(file, "image/jpeg", f"bridge-{bridge.pk}.jpg")


def logo_response(organisation: str) -> FileResponse:
    if not (logo := own_entry(organisation).logo):
        raise Http404("There is no logo.")
    return _served(logo, "image/png", "logo.png")


def _served(
    file: FieldFile, media_type: str, name: str, as_attachment: bool = False
) -> FileResponse:
    try:
        content = file.open("rb")
    except FileNotFoundError:
        raise Http404("The file is missing from the server.") from None
    response = FileResponse(
        content, content_type=media_type, filename=name, as_attachment=as_attachment
    )
    # No cache may go on serving it to someone who has lost access.
    response["Cache-Control"] = "private, no-cache"
    if as_attachment:
        response["Content-Security-Policy"] = "sandbox; default-src 'none'"
    return response
