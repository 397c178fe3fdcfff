"""The bridge on one page."""

import io
import re

from django.urls import reverse
from PIL import Image
from pypdf import PdfReader

from bms.bridges.models import Bridge
from bms.exchange.documents.services import save_owner, upload_photo
from bms.exchange.reports.summary.contents import Contents, Said
from inspections.services import load_approved
from inspections.specs.inspection import InspectionSpec
from tests.support import only_on_sqlite


def printed(client, bridge):
    """The words, and the level of each piece of them."""
    content = b"".join(client.get(reverse("reports:summary", args=[bridge.pk])))
    [page], levels = PdfReader(io.BytesIO(content)).pages, []

    def note(words, placed, within, *_):
        if words.strip():
            levels.append((placed[5] + placed[3] * within[5], words.strip()))

    return " ".join(page.extract_text(visitor_text=note).split()), levels, page


def jpeg(size):
    file = io.BytesIO()
    Image.new("RGB", size, "navy").save(file, "JPEG")
    return io.BytesIO(file.getvalue())


@only_on_sqlite
def test_the_worst_bridge_fits_and_hides_no_danger(make_bridge, client_as, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    long = ("Мост <b>Γέφυρα</b> 橋 " * 20)[:200].strip()
    site = dict.fromkeys(("organisation", "district", "road", "crosses"), "W" * 200)
    design = {"built": 1950, "length": 30.48, "structure_type": long}
    bridge = make_bridge(
        "R" * 80, name=long, site=site | {"latitude": -90, "longitude": 180}, design=design
    )
    Bridge.objects.update(closed=True, posted=True, scour_critical=True)
    findings = [
        {"defect": "A_D06", "location": f"{n} {long}"[:200], "urgency": 0} for n in range(30)
    ]
    report = InspectionSpec(date="2020-05-01", ratings={"deck": 2}, findings=findings)
    load_approved(bridge, [report], None)
    upload_photo(bridge, jpeg((20, 900)))
    save_owner("", long, jpeg((900, 30)))
    bridge.refresh_from_db()

    words, levels, page = printed(client_as("viewer", units="us", own_units=True), bridge)
    assert (
        "30 critical findings · Rated 2 of 9 · Closed · Posted for load · Scour critical" in words
    )
    shown = words.partition("What to do")[0].count("•")
    left_out = int(re.search(r"No room here for (\d+) more reasons", words)[1])
    assert 1 + shown + left_out == len(bridge.verdict["reasons"])  # One is the headline.
    assert "Мост <b>Γέφυρα</b>" in words and "100 ft" in words and "90.00000° S" in words
    assert len(page.images) == 2
    footer = next(level for level, text in levels if text.startswith("There is no index"))
    assert [text[:11] for level, text in levels if level < footer] == ["As known on"]


@only_on_sqlite
def test_it_agrees_with_the_tabs(corroding, client_as, run_jobs, monkeypatch):
    client = client_as("viewer")
    assert "load rating is still being worked out" in printed(client, corroding)[0]
    run_jobs()
    words = printed(client, corroding)[0]
    price = re.search(r"Price ([\d,]+) EUR", words)[1]
    assert price in client.get(reverse("repair:bridge", args=[corroding.pk])).text
    assert f"index is {corroding.assessments.get().computed.decision.beta_now:.2f}" in words
    assert "Index not above its target" in words and "Fails its load rating" in words
    assert "No room here" not in words

    # With every line as long as it may be, the chart gives way and the footer stays clear.
    long = Said("word " * 200)
    for part, count in (("inspections", 2), ("ratings", 2), ("repair", 5)):
        monkeypatch.setattr(Contents, part, lambda _, count=count: [long] * count)
    words, levels, _ = printed(client, corroding)
    note, footer = (
        next(level for level, text in levels if text.startswith(start))
        for start in ("Assessed on", "The index covers only")
    )
    assert note > footer + 9 and "No room here" in words
