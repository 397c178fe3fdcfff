import io

import pytest
from PIL import Image
from pypdf import PdfReader

from bms.core import jobs
from bms.core.models import Job
from bms.exchange.reports.document import report_pdf
from bms.exchange.reports.selection import assessment_after
from inspections import photos, services
from inspections.specs.inspection import InspectionSpec
from inspections.specs.marks import Mark
from reliability.services import assessment_job, latest_assessment, overrule

NAMES = "Łukasz Øvrebø, Şebnem Győző, Ἀθηνᾶ Παππά, Їжак Ђорђевић, ნინო, Siân Ṁaol"
MARKUP = '<img src="missing.png"/> <b>&amp;'


@pytest.fixture
def record(bridge, engineer):
    def make(date="2024-03-31", status="approved", **fields):
        spec = InspectionSpec(date=date, **fields)
        return services.create_inspection(bridge, spec, engineer, status)

    return make


def assess(bridge):
    Job.objects.exclude(pk=assessment_job(bridge).pk).delete()
    jobs.run_next()
    return latest_assessment(bridge)


def read(content):
    pages = PdfReader(io.BytesIO(content)).pages
    return pages, " ".join(" ".join(page.extract_text() for page in pages).split())


def test_the_report_has_every_part(record, bridge, engineer, client_as, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    report = record(
        status="draft",
        inspector=NAMES,
        notes=MARKUP,
        findings=[
            {"defect": "A_D05", "key": "bar", "urgency": 1, "stability": "A", "extent": 2.5}
            | {"spot": {"x": 50, "y": 30}}
        ],
        not_applicable=["culvert"],
        measurements=[{"kind": "cover", "section": "midspan", "value": 37.5}],
    )
    upload = io.BytesIO()
    Image.new("RGB", (300, 400), "brown").save(upload, "PNG")
    across = [Mark(kind="line", points=((0, 0.5), (1, 0.5)))]
    photos.add_photo(
        report, io.BytesIO(upload.getvalue()), engineer, "bar", "Pitted bar", marks=across
    )
    assert "Provisional" in read(report_pdf(report))[1]

    services.approve(report, engineer)
    assessment = assess(bridge)
    overrule(assessment, False, "Checked by hand", engineer)
    pages, words = read(client_as("viewer").get(f"/inspections/{report.pk}/report.pdf").getvalue())
    for expected in (
        NAMES,
        MARKUP,
        "1 A 3 75 Medium Structural repair",
        "2.5 m²",
        "Pitted bar",
        "Deck (side view)",
        "Culvert N Not applicable",
        "Cover (mm) 37.5",
        "After inspections",
        f"{assessment.result['decision']['beta_now']:.2f} against a target of 3.72",
        "Act now",
        "An engineer waived the structural investigation. The verdict stands.",
        "Checked by hand",
        "Approved by engineer",
    ):
        assert expected in words
    assert "Provisional" not in words
    (picture,) = (image.image for page in pages for image in page.images)
    assert picture.size == (300, 400)
    assert (
        picture.getpixel((150, 200))[1] > 150 > picture.getpixel((150, 100))[1]
    )  # Yellow on brown
    fonts = [font.get_object() for page in pages for font in page["/Resources"]["/Font"].values()]
    assert {font["/Subtype"] for font in fonts} == {"/TrueType"}


def test_a_report_keeps_the_assessment_that_followed_it(record, bridge):
    first = record("2020-01-01")
    after_first = assess(bridge)
    second, entered_late = record("2024-01-01"), record("2022-01-01")
    assert assessment_after(second) is None
    after_all = assess(bridge)
    chosen = [assessment_after(each) for each in (first, entered_late, second)]
    assert chosen == [after_first, after_all, after_all]


def test_the_longest_and_oddest_text_still_prints(record):
    tall = "x\n" * 99
    report = record(
        status="draft",
        weather="\x07橋",
        notes="word\n" * 999,
        findings=[{"defect": "A_C01", "location": tall, "notes": "m" * 5000}],
        measurements=[{"kind": "half_cell", "section": "midspan", "value": -300}] * 301,
    )
    report.reason = "why\n" * 1000
    _, words = read(report_pdf(report))
    assert "[U+6A4B]" in words
    assert "The first 300 of 301" in words


def test_only_those_who_see_the_bridge_get_it(record, api_as):
    address, wanted = f"/api/v1/inspections/{record().pk}/pdf/", {"Accept": "application/pdf"}
    assert api_as("viewer").get(address, headers=wanted)["Content-Type"] == "application/pdf"
    assert api_as("admin", organisation="Other").get(address, headers=wanted).status_code == 404
