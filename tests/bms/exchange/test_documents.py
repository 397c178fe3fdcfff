"""A bridge's documents and photo, and the owner's logo."""

import io
import zipfile
from urllib.parse import unquote

import pytest
import xlsxwriter
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from bms.bridges.history import changes_of
from bms.bridges.models import Bridge
from bms.exchange.backup.files import named_by_records, on_disk
from bms.exchange.documents import formats
from bms.exchange.documents.formats import DocumentError, format_of
from bms.exchange.documents.models import Document, Owner
from bms.exchange.documents.names import safe_name
from bms.exchange.inventory.models import InventoryImport
from bms.exchange.inventory.undoing import undo
from tests.inventories import load, nbi


def picture(kind, mode="RGB", colour="white", **options):
    file = io.BytesIO()
    Image.new(mode, (300, 200), colour).save(file, kind, **options)
    return file.getvalue()


def pdf():
    canvas = Canvas(None, invariant=True)
    canvas.drawString(50, 50, "General arrangement")
    return canvas.getpdfdata()


def workbook(macros=False):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        book.add_worksheet().write(0, 0, 1.25)
        if macros:
            book.add_vba_project(io.BytesIO(b"code"), is_stream=True)
    return file.getvalue()


def package(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


ODT = {"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "<a/>"}
DXF = b"999\r\nmade by hand\r\n  0\r\nSECTION\r\n  2\r\nENTITIES\r\n  0\r\nENDSEC\r\n  0\r\nEOF\r\n"
TWO_PAGES = picture("TIFF", save_all=True, append_images=[Image.new("RGB", (300, 200))])
KEPT = {
    "a.pdf": ("pdf", pdf()),
    "really a pdf.exe": ("pdf", pdf()),
    "a.jpeg": ("jpg", picture("JPEG")),
    "a.png": ("png", picture("PNG")),
    "a.webp": ("webp", picture("WEBP")),
    "fax.tif": ("tif", picture("TIFF", "1", compression="group4")),
    "pages.tiff": ("tif", TWO_PAGES),
    "big.tif": ("tif", picture("TIFF", big_tiff=True)),
    "a.dwg": ("dwg", b"AC1032" + bytes(2000)),
    "a.dxf": ("dxf", DXF),
    "a.xlsx": ("xlsx", workbook()),
    "a.odt": ("odt", package(ODT | {"Basic/script-lc.xml": "<a/>"})),
    "a.csv": ("txt", "dybde;værdi\r\n1;2\r\n".encode("cp1252")),
    "NOTES": ("txt", "Мост".encode("utf-16")),
}
REFUSED = {
    "empty.pdf": ("empty", b""),
    "cut.pdf": ("cut short", pdf()[:-200]),
    "cut.png": ("cut short", picture("PNG")[:-60]),
    "cut.tif": ("cut short", TWO_PAGES[:-2000]),
    "cut.dxf": ("cut short", DXF[:-10]),
    "cut.xlsx": ("cut short", workbook()[:-100]),
    "page.pdf": ("none of the kinds", b"<html><script>alert(1)</script>"),
    "drawing.txt": ("none of the kinds", b" <svg onload='alert(1)'/>"),
    "run.bat": ("none of the kinds", b"echo hello"),
    "program.txt": ("none of the kinds", b"MZ\x90\0\3\0"),
    "macros.xlsx": ("macros", workbook(macros=True)),
    "macros.odt": ("macros", package(ODT | {"Basic/Standard/Module1.xml": "<a/>"})),
    "old.doc": ("old Office format", b"\xd0\xcf\x11\xe0" + bytes(600)),
    "all.docx": ("archive", package({"a.pdf": pdf()})),
}


@pytest.mark.parametrize("name", KEPT)
def test_a_file_is_known_by_its_content(name):
    assert format_of(io.BytesIO(KEPT[name][1]), name) == KEPT[name][0]


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_its_cause(name):
    with pytest.raises(DocumentError, match=REFUSED[name][0]):
        format_of(io.BytesIO(REFUSED[name][1]), name)


@pytest.mark.parametrize(
    ("sent", "kept"),
    [
        ("C:\\plans\\..\\Sheet 1.PDF", "Sheet 1.PDF"),
        ('a"b\r\nSet-Cookie: c.pdf', "a_b Set-Cookie_ c.pdf"),
        ("plan\u202efdp.exe", "planfdp.exe.pdf"),
        ("nul.pdf", "_nul.pdf"),
        ("..", "document.pdf"),
        (".pdf", "document.pdf"),
        ("橋" * 300 + ".pdf", "橋" * 60 + ".pdf"),
    ],
)
def test_awkward_names(sent, kept):
    assert safe_name(sent, "pdf") == kept


@pytest.fixture
def files(settings, tmp_path, django_capture_on_commit_callbacks):
    """Call it for a block whose deletions are carried out."""
    settings.MEDIA_ROOT = tmp_path
    return lambda: django_capture_on_commit_callbacks(execute=True)


def add(api, bridge, name="Мост 1.pdf", content=None):
    sent = {"file": SimpleUploadedFile(name, content or pdf()), "kind": "drawing"}
    return api.post(f"/api/v1/bridges/{bridge.pk}/documents/", sent, format="multipart")


def test_a_document_from_upload_to_removal(make_bridge, api_as, files):
    bridge, api = make_bridge(), api_as("inspector")
    with files():
        first, again = add(api, bridge), add(api, bridge, "copy.pdf")
    assert (first.status_code, again.status_code) == (201, 200)
    assert set(on_disk()) == named_by_records() == {Document.objects.get().file.name}

    served = api_as("viewer").get(first.json()["url"])
    assert b"".join(served) == pdf()
    assert unquote(served["Content-Disposition"]) == "attachment; filename*=utf-8''Мост 1.pdf"
    assert served["X-Content-Type-Options"] == "nosniff"
    assert served["Content-Security-Policy"].startswith("sandbox")

    address = f"/api/v1/documents/{first.json()['id']}/"
    assert api.patch(address, {"title": "Deck", "size": 1}).json()["size"] == len(pdf())
    assert api_as("inspector", username="another").delete(address).status_code == 403
    with files():
        assert api.delete(address).status_code == 204
    assert not set(on_disk())
    last = changes_of(bridge)[0]
    assert (last.action, last.label, last.user) == ("removed", "Deck", "inspector")


def test_one_bad_file_stops_no_other(make_bridge, client_as, files, monkeypatch):
    monkeypatch.setattr(formats, "MAX_BYTES", 2**20)
    sent = {"a.pdf": pdf(), "b.txt": b"a" * (2**20 + 1), "c.dxf": DXF}
    page = client_as("inspector").post(
        reverse("documents:bridge", args=[make_bridge().pk]),
        {"file": [SimpleUploadedFile(*each) for each in sent.items()], "kind": "drawing"},
    )
    assert "b.txt was not added. The file is over the limit of 1 MB." in page.text
    assert [each.title for each in Document.objects.all()] == ["c", "a"]


def test_documents_outlast_undoing_an_import_and_archiving(api_as, engineer, files):
    load(nbi({"number": "1"}, {"number": "2"}), "inventory.txt", engineer)
    bridge, api = Bridge.objects.first(), api_as("engineer")
    url = add(api, bridge).json()["url"]
    counts = undo(InventoryImport.objects.get())
    assert (counts["removed"], counts["kept_numbers"]) == (1, [bridge.reference])
    assert api.delete(f"/api/v1/bridges/{bridge.pk}/").status_code == 204
    assert b"".join(api.get(url)) == pdf()
    stored = set(on_disk())
    assert add(api, bridge, "c.dxf", DXF).status_code == 409
    assert set(on_disk()) == stored


def test_a_chosen_photo_outlives_its_report(make_bridge, api_as, files):
    bridge, other, api = make_bridge(), make_bridge("B2"), api_as("inspector")
    report = api.post("/api/v1/inspections/", {"bridge": bridge.pk, "date": "2024-05-01"}).json()
    report, address = f"/api/v1/inspections/{report['id']}/", f"/api/v1/bridges/{bridge.pk}/photo/"
    red, blue = (SimpleUploadedFile("a", picture("PNG", colour=each)) for each in ("red", "blue"))
    chosen = {"photo": api.post(f"{report}photos/", {"file": red}, format="multipart").json()["id"]}
    assert api.put(f"/api/v1/bridges/{other.pk}/photo/", chosen).status_code == 400
    with files():
        assert api.put(address, {"file": blue}, format="multipart").status_code == 200
        url = api.put(address, chosen).json()["url"]
        assert api.delete(report).status_code == 204
    shown = Image.open(io.BytesIO(b"".join(api.get(url))))
    assert shown.getpixel((5, 5)) == pytest.approx((255, 0, 0), abs=3)
    assert len(set(on_disk())) == 2


def test_an_organisation_has_its_own_logo_or_the_sites(client_as, files):
    address = reverse("documents:owner")
    logo = SimpleUploadedFile("a.png", picture("PNG", "RGBA", (0, 0, 0, 0)))
    client_as("admin").post(address, {"name": "The state", "logo": logo})
    limited = client_as("admin", organisation="North")
    limited.post(address, {"name": "North County"})
    assert [Owner.of(each).name for each in ("North", "South")] == ["North County", "The state"]
    assert Image.open(Owner.of("").logo).getpixel((0, 0)) == (255, 255, 255)
    assert limited.post(f"{address}?organisation=South", {"name": "x"}).status_code == 403
    assert client_as("admin", district="East").post(address, {"name": "x"}).status_code == 403
    page = limited.post(address, {"name": "x", "logo": SimpleUploadedFile("a.png", b"<svg/>")})
    assert "This is not a JPEG, HEIC, PNG or WebP picture" in page.text
    limited.post(address, {"name": ""})
    assert Owner.of("North").name == "The state"
