"""Everything that changes a bridge's documents, its photo, or the owner's name and logo."""

import datetime
import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO, Any
from uuid import uuid4

from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile, File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models.fields.files import FieldFile

from bms.bridges.models import Bridge
from bms.bridges.services import begin_change, touch
from bms.core.models import User
from bms.core.spec import refuse
from bms.exchange.documents.formats import DocumentError, format_of
from bms.exchange.documents.models import BridgePhoto, Document, Kind, Owner
from bms.exchange.documents.names import safe_name
from inspections.images import MAX_BYTES, CleanPhoto, PhotoError, clean_logo, clean_photo
from inspections.models import Photo


def add_document(
    bridge: Bridge,
    upload: "File[Any]",
    user: User | None,
    title: str = "",
    kind: str = Kind.OTHER,
    issued: datetime.date | None = None,
) -> tuple[Document, bool]:
    """Also whether it is new: a bridge keeps a file once, however often it is sent."""
    content: Any = upload.file
    try:
        format = format_of(content, upload.name or "")
    except DocumentError as error:
        refuse("file", str(error))
    filename = safe_name(upload.name or "", format)
    document = Document(bridge=bridge, kind=kind, issued=issued, added_by=user, size=upload.size)
    document.title = title or filename.rpartition(".")[0]
    document.filename, document.format = filename, format
    content.seek(0)
    document.sha256 = hashlib.file_digest(content, "sha256").hexdigest()
    same = bridge.documents.filter(sha256=document.sha256)
    with _stored_unless_failing(document.file):
        # Before the transaction, in which a large file would keep SQLite's other writers waiting.
        document.file.save(f"{uuid4().hex}.{format}", upload, save=False)
        with transaction.atomic():
            begin_change(bridge)
            if earlier := same.first():
                discard_files(document.file)
                return earlier, False
            document.save()
    return document, True


@transaction.atomic
def describe_document(
    document: Document, user: User, version: int | None = None, **described: Any
) -> None:
    """`described` may hold its `title`, `kind` and `issued`."""
    _claim(document, user, version)
    for name, value in described.items():
        setattr(document, name, value)
    document.save()


@transaction.atomic
def remove_document(document: Document, user: User, version: int | None = None) -> None:
    """The file goes. The bridge's history says who removed it."""
    _claim(document, user, version)
    touch(document.bridge)
    document.delete()
    discard_files(document.file)


def check_may_change(document: Document, user: User) -> None:
    if not document.may_be_changed_by(user):
        raise PermissionDenied("Only an engineer, or whoever added it, may change a document.")


def _claim(document: Document, user: User, version: int | None) -> None:
    check_may_change(document, user)
    begin_change(document.bridge)
    document.claim(version)


def upload_photo(bridge: Bridge, upload: IO[bytes], caption: str = "") -> BridgePhoto:
    try:
        return _set_photo(bridge, clean_photo(upload.read(MAX_BYTES + 1)), caption)
    except PhotoError as error:
        refuse("file", str(error))


def choose_photo(bridge: Bridge, photo_id: int, caption: str = "") -> BridgePhoto:
    """One from the bridge's own inspections."""
    photo = Photo.objects.filter(inspection__bridge=bridge, pk=photo_id).first()
    if photo is None:
        refuse("photo", "No inspection of this bridge has that photo.")
    try:
        with photo.image.open("rb") as image, photo.thumbnail.open("rb") as thumbnail:
            copy = CleanPhoto(image.read(), thumbnail.read(), photo.width, photo.height)
    except FileNotFoundError:
        refuse("photo", "The photo's file is missing from the server.")
    return _set_photo(bridge, copy, caption or photo.caption)


def _set_photo(bridge: Bridge, clean: CleanPhoto, caption: str) -> BridgePhoto:
    photo = BridgePhoto(bridge=bridge, caption=caption, width=clean.width, height=clean.height)
    with _stored_unless_failing(photo.image, photo.thumbnail):
        name = uuid4().hex
        photo.image.save(f"{name}.jpg", ContentFile(clean.image), save=False)
        photo.thumbnail.save(f"{name}-small.jpg", ContentFile(clean.thumbnail), save=False)
        with transaction.atomic():
            remove_photo(bridge)
            photo.save()
    return photo


@transaction.atomic
def remove_photo(bridge: Bridge) -> None:
    begin_change(bridge)
    for photo in BridgePhoto.objects.filter(bridge=bridge):
        photo.delete()
        discard_files(photo.image, photo.thumbnail)


def save_owner(
    organisation: str, name: str, logo: IO[bytes] | None = None, remove_logo: bool = False
) -> Owner:
    """With no `logo`, the present one stays. With neither name nor logo, the site's apply."""
    new = Owner().logo
    with _stored_unless_failing(new):
        if logo:
            try:
                content = ContentFile(clean_logo(logo.read(MAX_BYTES + 1)))
            except PhotoError as error:
                refuse("logo", str(error).replace("photo", "logo"))
            new.save(f"{uuid4().hex}.png", content, save=False)
        with transaction.atomic():
            owner, _ = Owner.objects.select_for_update().get_or_create(organisation=organisation)
            if logo or remove_logo:
                discard_files(owner.logo)
                owner.logo = new.name or ""
            owner.name = name
            if owner.name or owner.logo:
                owner.save()
            else:
                owner.delete()
    return owner


def discard_files(*files: FieldFile) -> None:
    """Once the transaction is committed."""
    for file in filter(None, files):
        transaction.on_commit(partial(default_storage.delete, str(file.name)))


@contextmanager
def _stored_unless_failing(*files: FieldFile) -> Iterator[None]:
    try:
        yield
    except Exception:
        for file in filter(None, files):
            default_storage.delete(str(file.name))
        raise
