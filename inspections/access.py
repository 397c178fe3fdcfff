"""Finding the report, photo or defect of a request, among those that the user may see."""

from contextlib import suppress

from django.db.models import QuerySet
from django.http import FileResponse, Http404
from rest_framework.generics import get_object_or_404

from bms.bridges.models import visible
from bms.core.models import User
from inspections.marking import marked_picture
from inspections.models import FormerItem, Inspection, Item, ItemQuerySet, Photo


def visible_inspections(user: User) -> QuerySet[Inspection]:
    return Inspection.objects.filter(visible(user, archived=True))


def get_inspection(user: User, inspection_id: int) -> Inspection:
    return get_object_or_404(visible_inspections(user).select_related("bridge"), pk=inspection_id)


def visible_photos(user: User) -> QuerySet[Photo]:
    return Photo.objects.filter(visible(user, "inspection__bridge", archived=True))


def visible_items(user: User, *, archived: bool = False) -> ItemQuerySet:
    items = Item.objects.filter(visible(user, archived=archived))
    return items.described().select_related("bridge")


def get_item(user: User, item_id: int) -> Item:
    """Also by an id that the defect had before two records of it became one."""
    items = visible_items(user, archived=True)
    with suppress(Http404):
        return get_object_or_404(items, pk=item_id)
    former = get_object_or_404(FormerItem.objects.filter(visible(user, archived=True)), pk=item_id)
    if (
        item := items.filter(bridge=former.bridge_id, key=former.key)
        .order_by("provisional")
        .first()
    ):
        return item
    raise Http404("No report that counts holds this defect any longer.")


def photo_response(photo: Photo, small: bool, marked: bool = False) -> FileResponse:
    try:
        file = marked_picture(photo, small) if small or marked else photo.image.open("rb")
    except FileNotFoundError:
        raise Http404("The photo's file is missing from the server.") from None
    response = FileResponse(file, content_type="image/jpeg", filename=f"photo-{photo.pk}.jpg")
    # No cache may go on serving it to someone who has lost access.
    response["Cache-Control"] = "private, no-cache"
    return response
