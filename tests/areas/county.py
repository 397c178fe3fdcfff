"""Documents, the printed summary and the example county."""

from django.core.files.uploadedfile import SimpleUploadedFile

from bms.exchange.documents import services
from inspections.models import Photo

ACCESS = {
    ("viewer", None): """
        documents:download documents:photo documents:thumbnail documents:logo api:document-list
        api:document-deleted api:document-file api:bridge-photo-image api:owner-logo
        reports:summary api:bridge-summary-pdf
    """,
    ("viewer", "inspector"): "documents:bridge api:bridge-photo",
    ("viewer", "engineer"): "api:document-detail",  # An inspector may change their own.
    ("viewer", "admin"): "api:owner",
    ("inspector", "inspector"): "documents:change_photo",
    (None, "inspector"): "api:bridge-documents",
    ("engineer", "engineer"): "documents:edit",
    (None, "engineer"): "documents:remove",
    (None, "admin"): "demo:load demo:remove api:demo",
    ("admin", "admin"): "documents:owner",
}


def furnish(api, world, name):
    bridge = f"/api/v1/bridges/{world['bridge']}"
    sent = {"file": SimpleUploadedFile("letter.txt", name.encode()), "title": name}
    document = api.post(f"{bridge}/documents/", sent, format="multipart").json()["id"]
    assert api.put(f"{bridge}/photo/", {"photo": world["photo"]}).status_code == 200
    for organisation in ("", "Theirs"):
        with Photo.objects.get(pk=world["photo"]).image.open("rb") as logo:
            services.save_owner(organisation, "Roads department", logo)
    return {"document": document}
