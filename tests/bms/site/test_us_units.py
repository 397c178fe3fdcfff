"""Pages and reports as a user of US customary units reads them."""

import html
import io
import json
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pypdf import PdfReader

from bms.bridges import services
from bms.bridges.specs.girder import BoxGirder
from bms.bridges.specs.sections import SlabStrip
from reliability.along_girder.forms import PickForm
from tests.forms import inputs_of
from tests.support import GIRDER, STRIP

METRIC = re.compile(
    r"(?<![\w'’.])(?:mm[²³⁴]?|[kM]Nm?|[kMG]Pa|km|kg|m[²³]|metres?|tonnes?|[Cc]ube|Ø\d\d)\b"
    r"|(?<=\d\s)[mt]\b|\(m\)|, m\b(?!\.)"
)
# Users' own words; choices of a file's unit; and own formulas, which are metric for everyone.
ALLOWED = re.compile(
    r"(?i:Span 12 m)|<select.*?</select>|<p class=\"hint\"[^>]*>It fails at 0.*?</p>", re.DOTALL
)
NAME = "Span 12 m"


def words_of(answer):
    """With the texts of charts, which stand in the page as JSON."""
    if answer.streaming:
        pages = PdfReader(io.BytesIO(answer.getvalue())).pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())
    text = re.sub(r"\\u[0-9a-f]{4}", lambda code: json.loads(f'"{code[0]}"'), answer.text)
    text = re.sub(r"<[^>]*>", " ", ALLOWED.sub(lambda found: NAME * (found[0] == NAME), text))
    return " ".join(html.unescape(text).split())


def leftovers(words):
    words = ALLOWED.sub("", words)
    return [words[max(each.start() - 40, 0) : each.end() + 20] for each in METRIC.finditer(words)]


def test_the_check_finds_metric_units():
    assert len(leftovers("12 m, 3 mm², Depth (m), 5 kNm, 20 t, a metre, Ø25 at 100")) == 7


def test_no_metric_unit_is_left(make_bridge, client_as, api_as, run_jobs):
    layer = {"name": "main", "face": "bottom", "diameter": 25.4, "spacing": 152.4, "cover": 38.1}
    strip = SlabStrip(**STRIP | {"name": NAME, "layers": [layer], "load_width": 20})
    design = {"built": 1980, "life": 50, "length": 30.48}
    bridge = make_bridge(name=NAME, sections=[strip], design=design, strength={})
    section, api, client = bridge.sections.get(), api_as(), client_as(units="us")
    services.save_section(bridge, strip.model_copy(update={"thickness": 508.0}), None, section)
    results = [{"kind": "cover", "section": NAME, "value": 44.45}] + [
        {"kind": "chloride", "section": NAME, "core": "A", "depth": depth, "value": value}
        for depth, value in ((10, 1.0), (20, 0.7), (30, 0.4), (40, 0.2), (60, 0.06))
    ]
    findings = [{"defect": "A_C01", "extent": 9.290304}]
    report = {"bridge": bridge.pk, "date": "2024-05-01", "measurements": results}
    report = api.post("/api/v1/inspections/", report | {"findings": findings}).json()["id"]
    api.post(f"/api/v1/inspections/{report}/approve/", {})
    client.get(reverse("ratings:bridge", args=[bridge.pk]))
    run_jobs()

    expected = {
        ("bridge", bridge.pk): NAME,
        ("bridges:data", bridge.pk): "Bar diameter #8",
        ("bridges:edit", bridge.pk): "Concrete strength f'c (ksi)",
        ("bridges:edit_section", bridge.pk, section.pk): "Thickness (in)",
        ("bridges:history", bridge.pk): "→ 20 in",
        ("cross_sections:section", bridge.pk, section.pk): "main: #8 at 6 in",
        ("cross_sections:load_effects", bridge.pk): "(kip-ft/ft)",
        ("reliability:bridge", bridge.pk): "Cylinder strength Lognormal",
        ("ratings:bridge", bridge.pk): "1.571 in²/ft",  # Two bars of π/4 in² in each foot.
        ("reports:rating", bridge.pk): "Width b 12 in",
        ("inspections:detail", report): "Extent 100 ft²",
        ("reports:pdf", report): "Cover (in) 1.75",
        ("laboratory:results", report): "in²/year",
    }
    left = {}
    for (route, *arguments), phrase in expected.items():
        words = words_of(client.get(reverse(route, args=arguments)))
        assert phrase in words, route
        left[route] = leftovers(words)
    assert {route: found for route, found in left.items() if found} == {}


@pytest.mark.parametrize(
    ("headings", "said"),
    [
        ("moment,shear", "Give the unit in the heading"),
        ("moment (kip-ft),shear (kip)", "Give its effects per foot of width"),
        ("moment (kip-ft/ft),shear (kip/ft)", "Permanent load 22.5 10 "),
    ],
)
def test_load_effects_are_not_taken_for_metric_ones(bridge, client_as, headings, said):
    client, address = (
        client_as(units="us"),
        reverse("cross_sections:load_effects", args=[bridge.pk]),
    )
    table = f"section,load case,kind,{headings}\nmidspan,g,permanent,22.5,10\nmidspan,q,LM1,60,20"
    form = inputs_of(client.get(address)) | {"file": SimpleUploadedFile("a.csv", table.encode())}
    assert said in words_of(client.post(address, form))


def test_a_girders_elements_are_picked_in_feet():
    girder = BoxGirder(**GIRDER)
    picked = {"start": "10", "end": f"{girder.length / 0.3048 + 0.005:.3f}", "faces": ["deck"]}
    form = PickForm(girder, 1, "us", picked)
    assert form.is_valid()
    assert (form.cleaned_data["start"], form.cleaned_data["end"]) == (3.048, girder.length)
    assert (
        "5,000 ft is off the girder"
        in PickForm(girder, 1, "us", picked | {"end": "5000"}).errors["end"][0]
    )
