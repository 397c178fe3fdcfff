"""Adding, captioning and removing a report's photos."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import IO, Any
from uuid import UUID, uuid4

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction

from bms.bridges.services import lock
from bms.core.models import User
from bms.core.spec import refuse
from inspections.editing import claim_for_editing
from inspections.images import MAX_BYTES, PhotoError, clean_photo
from inspections.models import Inspection, Photo, Status
from inspections.specs.marks import Mark


def add_photo(
    inspection: Inspection,
    upload: IO[bytes],
    user: User | None,
    finding: str = "",
    caption: str = "",
    client_id: UUID | None = None,
    marks: Sequence[Mark] | None = None,
) -> tuple[Photo, bool]:
    """Also whether it is new: a photo with a `client_id` is stored once, however often sent.

    Sent again to a draft, it brings its marks up to date, and gives a caption that was lacking.
    """
    try:
        clean = clean_photo(upload.read(MAX_BYTES + 1))
    except PhotoError as error:
        refuse("file", str(error))
    photo = Photo(inspection=inspection, caption=caption, finding=finding, client_id=client_id)
    photo.width, photo.height = clean.width, clean.height
    photo.marks = _stored(marks or ())
    try:
        with transaction.atomic():
            _catch_up(inspection)
            if client_id and (earlier := inspection.photos.filter(client_id=client_id).first()):
                if marks is not None and inspection.status == Status.DRAFT:
                    caption = earlier.caption or caption
                    if (earlier.marks, earlier.caption) != (photo.marks, caption):
                        describe_photo(earlier, user, earlier.finding, caption, marks)
                return earlier, False
            claim_for_editing(inspection, user, None)
            _check_finding(inspection, finding)
            name = uuid4().hex
            photo.image.save(f"{name}.jpg", ContentFile(clean.image), save=False)
            photo.thumbnail.save(f"{name}-small.jpg", ContentFile(clean.thumbnail), save=False)
            photo.save()
    except Exception:
        _delete_files(photo.image.name, photo.thumbnail.name)
        raise
    return photo, True


@transaction.atomic
def describe_photo(
    photo: Photo, user: User | None, finding: str, caption: str, marks: Sequence[Mark] | None = None
) -> None:
    _catch_up(photo.inspection)
    claim_for_editing(photo.inspection, user, None)
    if finding != photo.finding:
        _check_finding(photo.inspection, finding)
    photo.finding, photo.caption = finding, caption
    if marks is not None:
        photo.marks = _stored(marks)
    photo.save(update_fields=["finding", "caption", "marks"])


@transaction.atomic
def remove_photo(photo: Photo, user: User | None) -> None:
    _catch_up(photo.inspection)
    claim_for_editing(photo.inspection, user, None)
    discard_photos([photo])


def copy_photos(original: Inspection, correction: Inspection) -> None:
    copies = list(original.photos.all())
    for photo in copies:
        photo.pk, photo.inspection = None, correction
    Photo.objects.bulk_create(copies)


def discard_photos(photos: Iterable[Photo]) -> None:
    """The files go too, once committed, unless another revision shows them."""
    for photo in photos:
        photo.delete()
        if not Photo.objects.filter(image=photo.image.name).exists():
            transaction.on_commit(partial(_delete_files, photo.image.name, photo.thumbnail.name))


def _stored(marks: Sequence[Mark]) -> list[dict[str, Any]]:
    return [mark.model_dump(mode="json") for mark in marks]


def _catch_up(inspection: Inspection) -> None:
    # Photos may arrive side by side, and none of them overwrites another's work.
    lock(inspection.bridge)
    inspection.refresh_from_db()


def _check_finding(inspection: Inspection, key: str) -> None:
    if key and key not in inspection.spec.photo_keys:
        refuse("finding", f"The report has no defect with the key '{key}'.")


def _delete_files(*names: str | None) -> None:
    for name in filter(None, names):
        default_storage.delete(name)
