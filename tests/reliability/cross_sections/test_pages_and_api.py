import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from bms.bridges import services
from tests.reliability.concrete.members.samples import BEAM, COLUMN, SLAB, STRIP, section
from tests.support import sign_in

TABLE = """section,load case,kind,moment (kNm),shear (kN),axial (kN)
strip,self-weight,permanent,100,45,
Strip,tandem,LM1,310,90,
column,deck,permanent,20,,1500
column,braking,traffic,150,,600
"""
NARROW_SLAB = SLAB | {"width": 6, "mechanisms": "full_width"}


@pytest.fixture
def bridge(make_bridge):
    sections = [section(each) for each in (STRIP, COLUMN, BEAM, NARROW_SLAB)]
    return make_bridge(sections=sections, site={"organisation": "North"})


def upload(text=TABLE):
    return SimpleUploadedFile("effects.csv", text.encode())


def page_of(bridge, name):
    return reverse("cross_sections:section", args=[bridge.pk, bridge.sections.get(name=name).pk])


def route_of(bridge, name):
    return reverse("api:section-resistance", args=[bridge.sections.get(name=name).pk])


def cases_of(bridge, name):
    return [(c.name, c.action, c.moment) for c in bridge.sections.get(name=name).spec.load_cases]


@pytest.mark.parametrize(("name", "bars"), [("strip", 8), ("column", 10), ("beam", 16)])
def test_each_kind_is_drawn_with_its_bars(bridge, client_as, name, bars):
    text = client_as("viewer").get(page_of(bridge, name)).text
    assert text.count('<circle class="steel"') == bars
    assert "times the largest traffic" in text


def test_a_slab_shows_its_yield_line_and_wheels(bridge, client_as, api_as):
    text = client_as("viewer").get(page_of(bridge, "slab")).text
    assert text.count('class="sagging"') == 1
    assert text.count('class="wheel"') == 8
    plan = api_as("viewer").get(route_of(bridge, "slab")).json()["plan"]
    assert plan["sagging_lines"] == [pytest.approx([5, 0, 5, 6], abs=0.35)]
    assert sum(wheel["load"] for wheel in plan["wheels"]) == 1000
    assert plan["arrangement"] == plan["arrangements"][0]["name"] == "Packed lanes"


def test_the_whole_library_is_ranked(make_bridge, api_as):
    bridge = make_bridge(sections=[section(SLAB)])
    found = api_as().get(route_of(bridge, "slab"), {"age": 100}).json()
    ranked = found["plan"]["mechanisms"]
    assert len({each["name"] for each in ranked}) == 10
    drawn = found["modes"][0]["traffic_multiple"]
    assert ranked[0]["traffic_multiple"] == pytest.approx(drawn, rel=0.01)


def test_resistance_falls_with_age(bridge, api_as):
    new, old = (api_as().get(route_of(bridge, "strip"), {"age": age}).json() for age in (0, 100))
    assert (new["year"], old["year"]) == (1980, 2080)
    assert new["layers"][0]["area_left"] == pytest.approx(100, abs=0.1)
    left = old["layers"][0]["area_left"] / 100
    assert 0.7 < left < 0.9
    ratio = old["modes"][0]["resistance"] / new["modes"][0]["resistance"]
    assert ratio == pytest.approx(left * (1 - 0.3 * (1 - left)), abs=0.04)  # Less ductile too.


@pytest.mark.parametrize("age", ["-1", "900", "old"])
def test_an_impossible_age_is_refused(bridge, client_as, api_as, age):
    assert client_as().get(page_of(bridge, "strip"), {"age": age}).status_code == 400
    assert list(api_as().get(route_of(bridge, "strip"), {"age": age}).json()) == ["age"]


def test_without_a_year_the_section_is_shown_as_built(make_bridge, client_as):
    bridge = make_bridge(sections=[section(STRIP)], design={})
    assert "As built, this cross-section" in client_as().get(page_of(bridge, "strip")).text


def test_a_senseless_margin_is_explained(make_bridge, client_as, api_as):
    bridge = make_bridge(sections=[section(STRIP, margin={"expression": "M_Q - M_R"})])
    assert "does not fall to zero" in client_as().get(page_of(bridge, "strip")).text
    assert api_as().get(route_of(bridge, "strip")).status_code == 409


def test_names_stay_text(make_bridge, client_as):
    layers = [STRIP["layers"][0] | {"name": "<b>x</b>"}]
    bridge = make_bridge(sections=[section(STRIP, layers=layers)])
    text = client_as().get(page_of(bridge, "strip")).text
    assert "&lt;b&gt;x" in text
    assert "<b>x" not in text


def test_roles_and_organisations(bridge, client_as, api_as):
    assert client_as(organisation="South").get(page_of(bridge, "strip")).status_code == 404
    assert api_as(organisation="South").get(route_of(bridge, "strip")).status_code == 404
    for name in ("cross_sections:load_effects", "cross_sections:save_load_effects"):
        address = reverse(name, args=[bridge.pk])
        assert client_as("inspector").post(address).status_code == 403
        assert client_as(organisation="South").post(address).status_code == 404
    address = reverse("api:load-effects", args=[bridge.pk])
    for client, status in ((api_as("inspector"), 403), (api_as(organisation="South"), 404)):
        assert client.post(address, {"file": upload()}, format="multipart").status_code == status


def test_the_api_previews_and_then_saves(bridge, api_as):
    address = reverse("api:load-effects", args=[bridge.pk])
    preview = api_as().post(address, {"file": upload(), "preview": True}, format="multipart").json()
    assert not preview["saved"]
    assert [each["name"] for each in preview["sections"]] == ["strip", "column"]
    assert any("eccentricity" in note for note in preview["notes"])
    assert cases_of(bridge, "strip") == []
    assert api_as().post(address, {"file": upload()}, format="multipart").json()["saved"]
    assert cases_of(bridge, "column") == [
        ("deck", "permanent", 20),
        ("braking", "load_model_1", 150),
    ]
    bending = api_as().get(route_of(bridge, "strip")).json()["modes"][0]
    assert (bending["permanent"], bending["traffic"]) == pytest.approx((100, 310 * 0.483 * 1.27))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("pier,g,permanent,1,1,", "Line 6: The bridge has no cross-section 'pier'"),
        ("slab,g,permanent,1,1,", "Line 6: 'slab' works out its own loads"),
        ("strip,tandem,LM1,1,1,", "Line 6: 'strip': Another load case"),
        ("strip,crane,LM1,310000,1,", "Line 6: 'strip': The moment is far beyond"),
        ("beam,g,permanent,500,100,", "'beam': Add a traffic load case"),
    ],
)
def test_one_bad_row_saves_nothing(bridge, api_as, row, cause):
    address = reverse("api:load-effects", args=[bridge.pk])
    answer = api_as().post(address, {"file": upload(TABLE + row)}, format="multipart")
    assert f"effects.csv: {cause}" in answer.json()["file"][0]
    assert cases_of(bridge, "strip") == []


def test_a_preview_does_not_overwrite_a_later_edit(bridge, client_as):
    client = client_as()
    form = {"file": upload(), "traffic": "load_model_1"}
    preview = client.post(reverse("cross_sections:load_effects", args=[bridge.pk]), form)
    column = bridge.sections.get(name="column")
    services.save_section(bridge, section(COLUMN, height=7), None, column)
    save = reverse("cross_sections:save_load_effects", args=[bridge.pk])
    for changes in (preview.context["changes"], "not a preview"):
        assert "Nothing was saved" in client.post(save, {"changes": changes}, follow=True).text
    assert cases_of(bridge, "strip") == []


def test_upload_in_the_browser(page, live_server, bridge, engineer, tmp_path):
    (tmp_path / "effects.csv").write_text(TABLE)
    sign_in(page, live_server.url, engineer.username)
    page.goto(live_server.url + page_of(bridge, "strip"))
    page.get_by_role("link", name="Import load effects").click()
    page.get_by_label("Table", exact=True).set_input_files(tmp_path / "effects.csv")
    page.get_by_role("button", name="Preview").click()
    page.get_by_text("Nothing is saved yet").wait_for()
    assert cases_of(bridge, "strip") == []
    page.get_by_role("button", name="Save the load effects").click()
    page.get_by_text("Saved the load effects of strip, column").wait_for()
    assert cases_of(bridge, "strip") == [
        ("self-weight", "permanent", 100),
        ("tandem", "load_model_1", 310),
    ]


def test_links_are_never_folded_away(client_as, bridge):
    for kind in ("beam", "column", "prestressed_girder"):
        page = client_as().get(f"/bridges/{bridge.pk}/sections/new/", {"kind": kind}).text
        tags = re.findall(r"(<details[^>]*>) <summary>Links</summary>", page)
        assert [tag.endswith(" open>") for tag in tags] == [True], kind
