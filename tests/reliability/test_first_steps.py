"""Entering a bridge in steps, as a browser without scripts does it."""

import re

import pytest
from django.urls import reverse

from bms.bridges.models import Bridge
from reliability.assessment import DEFAULT_SEED, life_model, result_of
from reliability.first_steps.structures import effective_flange
from reliability.record import BridgeRecord
from tests.forms import inputs_of
from tests.inventories import load, nbi
from tests.support import only_on_sqlite

pytestmark = only_on_sqlite


class Steps:
    def __init__(self, client, address="/bridges/enter/"):
        self.client, self.address, self.page = client, address, client.get(address)

    @property
    def values(self):
        return {name: each[0] for name, each in inputs_of(self.page).items()}

    @property
    def step(self):
        return re.search(r'aria-current="step">(\w+)', self.page.text)[1]

    @property
    def faults(self):
        return dict(re.findall(r'class="error" id="id_(\S+)_error1">(.*?)</p>', self.page.text))

    def _posted(self, values):
        form = inputs_of(self.page)
        form["structure"] = re.findall(r'name="structure" value="(\w+)" checked', self.page.text)
        return form | values

    def send(self, values=None, **more):
        self.page = self.client.post(self.address, self._posted((values or {}) | more), follow=True)
        if self.page.redirect_chain:
            self.address = self.page.redirect_chain[-1][0]
        return self

    def sketch(self, values):
        return self.client.post(self.address, self._posted(values | {"#sketch": ""})).text

    def begin(self, structure, **more):
        return self.send(structure=structure, reference="B7", built=1975, **more)

    def finish(self, basis="drawings"):
        assert self.faults == {}
        self.send(exposure="de_icing").send(basis=basis)
        return Bridge.objects.get()


def group(name, **values):
    return {f"{name}.{key}": value for key, value in values.items()}


def bars(name, diameter=25, spacing=125, cover=40):
    return group(name, diameter=diameter, spacing=spacing, cover=cover)


def plain(section):
    return section.model_dump(mode="json", exclude_defaults=True)


STRENGTHS = group("strength", concrete=37, steel=410)
SLAB = {"span": 8, "width": 9, "thickness": 550, "skew": 0, "ends": "simple"}
BEAMS = {"span": 14, "width": 10, "beams": 4, "spacing": 2.5, "depth": 1200, "web_width": 450}
BEAMS |= {"deck_thickness": 200, "skew": 0, "ends": "simple"}
ROW = group("bottom.0", count=6, diameter=32, cover=52)


@pytest.fixture
def steps(client_as):
    return Steps(client_as())


def test_a_slab_has_the_index_of_its_bridge_file(steps, run_jobs):
    bridge = steps.begin("slab").send(SLAB).send(bars("bottom") | STRENGTHS).finish()
    assert steps.address == bridge.get_absolute_url()
    run_jobs()
    layer = {"diameter": 25, "spacing": 125, "cover": 40}
    record = BridgeRecord(
        bridge={
            "reference": "B7",
            "design": {"built": 1975, "width": 9},
            "strength": {"concrete": 37, "steel": 410},
            "deterioration": {"exposure": "de_icing"},
        },
        sections=[
            {"kind": "slab_strip", "name": "Slab", "span": 8, "thickness": 550, "layers": [layer]}
        ],
    )
    stored = bridge.assessments.get()
    day = stored.assessed_on
    expected = result_of(record, life_model(record, day, DEFAULT_SEED), day, DEFAULT_SEED)
    assert stored.computed.beta == pytest.approx(expected.beta, abs=1e-9)


def test_a_continuous_slab_needs_its_neighbour_and_its_top_bars(steps):
    steps.begin("slab").send(SLAB, ends="one", span_after=30)
    assert set(steps.faults) == {"span_before", "spans"}
    steps.send(span_before=7, spans=2).send(bars("bottom"))
    assert set(steps.faults) == {"top.diameter", "top.spacing", "top.cover"}
    (strip,) = steps.send(bars("top", 20)).finish().section_specs()
    assert (strip.span_before, strip.span_after) == (7, None)
    assert [(each.face, each.diameter) for each in strip.layers] == [("bottom", 25), ("top", 20)]


def test_a_skew_slab_is_a_whole_slab(steps):
    steps.begin("slab").send(SLAB, skew=30)
    steps.send(
        bars("bottom") | bars("bottom_across", 16), along="longitudinal", across="transverse"
    )
    assert "run into" in steps.faults["bottom_across.cover"]
    (slab,) = steps.send({"bottom_across.cover": 65}).finish().section_specs()
    assert (slab.kind, slab.skew, slab.width) == ("slab", 30, 9)
    assert [each.direction for each in slab.layers] == ["longitudinal", "transverse"]


def test_beams_must_answer_for_their_links(steps):
    steps.begin("beams").send(BEAMS, kerb=0.6, width=11)
    assert "<details" not in steps.page.text.partition('class="first-steps"')[2]
    assert "tick that it has none" in steps.send(ROW).faults["links.diameter"]
    assert "miss the crack" in steps.send(bars("links", 12, 1000, 40), **{
        "bottom.0.cover": 300
    }).faults["links.spacing"]  # fmt: skip
    inner, outer = steps.send(ROW | bars("links", 12, 200, 40)).finish().section_specs()
    assert plain(inner) == {
        "name": "Inner beam",
        **{"span": 14, "depth": 1200, "web_width": 450, "deck_thickness": 200, "spacing": 2.5},
        "flange_width": 2500,
        "bars": [{"name": "bottom 1", "count": 6, "diameter": 32, "cover": 52}],
        "links": {"diameter": 12, "spacing": 200, "cover": 40},
        "position": {"beams": 4},
    }
    # It carries 0.5 m more of deck, at 25 × 0.2 + 2 kN/m².
    assert (outer.position.kerb, outer.extra_load) == (0.6, pytest.approx(3.5))


@pytest.mark.parametrize(("ends", "expected"), [("simple", 2040), ("both", 1680)])
def test_the_flange_of_a_short_beam_is_narrower_than_its_spacing(ends, expected):
    """b = bw + 2 (0.2 bi + 0.1 l0), with bi = 1,100 mm and l0 = 6 or 4.2 m."""
    size = {"span": 6, "ends": ends, "web_width": 400, "spacing": 2.6}
    assert effective_flange(size, 1300, 1300) == pytest.approx(expected)


def test_girders(steps):
    steps.begin("girders").send({"shape.kind": "standard", "#refresh": ""})
    size = {"span": 27.4, "width": 12.2, "beams": 5, "spacing": 2.44, "skew": 10}
    assert "gaps" in steps.send(size | {"shape.type": "IV"}, deck="none").faults["deck"]
    steps.send(deck="composite", deck_thickness=200).send({"#add": "strands"})
    rows = group("strands.0", count=12, height=51) | group("strands.1", count=99, height=102)
    steps.send(rows | bars("links", 12, 200, 38), concrete=52, strand_strength=1725)
    assert set(steps.faults) == {"relaxation"}
    assert set(steps.send(relaxation="normal").faults) == {"strands.1.count"}
    bridge = steps.send({"strands.1.count": 12}).finish()
    (girder,) = bridge.section_specs()
    assert bridge.material == "prestressed_concrete"
    assert (girder.low_relaxation, girder.strand_strength, girder.composite) == (False, 1725, True)
    assert (girder.position.skew, girder.links.spacing, len(girder.strands)) == (10, 200, 2)


def test_a_frame_is_not_asked_for_a_floor(steps):
    steps.begin("culvert").send(span=9, height=4.5, width=11, roof=550, wall=600, fill=0)
    assert "floor_inside.cover" not in steps.values
    faces = ("roof_inside", "roof_outside", "wall_inside", "wall_outside")
    bridge = steps.send({k: v for face in faces for k, v in bars(face).items()}).finish()
    assert (bridge.structure_type, bridge.length) == ("Frame", 10.2)
    assert tuple(each.place for each in bridge.section_specs()[0].layers) == faces


def test_another_material_is_inventory_only(steps):
    steps.send(structure="other", reference="T1").send(material="timber", length=12)
    bridge = Bridge.objects.get()
    assert (bridge.material, bridge.length, bridge.sections.count()) == ("timber", 12, 0)


def test_us_users_type_their_own_units_and_get_their_own_trucks(client_as):
    steps = Steps(client_as(units="us")).begin("beams")
    size = {"span": 40, "width": 26, "beams": 3, "spacing": 9, "depth": 42, "web_width": 18}
    sketch = steps.sketch(BEAMS | size | {"deck_thickness": 8})
    assert "40\N{NO-BREAK SPACE}ft" in sketch
    assert "number of beams is 3, and AASHTO&#x27;s distribution factors need at least 4" in sketch
    steps.send(BEAMS | size, deck_thickness=8)
    steel = group("bottom.0", count=5, diameter="#11", cover=2.5) | bars("links", "#4", 9, 1.5)
    bridge = steps.send(steel | group("strength", concrete=4, steel=60)).finish()
    (beam,) = bridge.section_specs()
    assert (beam.span, beam.bars[0].diameter) == pytest.approx((12.192, 35.814), abs=0.02)
    assert bridge.spec.strength.concrete == pytest.approx(4 * 6.894757 / 0.8)
    assert (bridge.spec.load.model, bridge.spec.load.surfacing) == ("us_trucks", 2)


def test_going_back_loses_nothing_and_no_step_can_be_skipped(steps):
    steps.begin("slab").send(SLAB).send({"bottom.diameter": "2x", "#go": "type"})
    steps.send(structure="culvert").send({"#go": "type"}).send(structure="slab")
    assert steps.values["thickness"] == "550"
    assert steps.send().values["bottom.diameter"] == "2x"
    steps.send(bars("bottom", cover=200)).send({"#go": "size"}).send(thickness=300)
    assert steps.send({"#go": "check"}).step == "Steel"
    assert "more than half" in steps.faults["bottom.cover"]


def test_the_last_step_says_what_is_assumed_and_saves_once(steps):
    steps.begin("beams").send(BEAMS).send(ROW | {"links.none": "on"}).send(exposure="low")
    for phrase in (
        "steel of 415 MPa as usual in 1975",
        "no links in",
        "outer beams, which are not",
    ):
        assert phrase in steps.page.text
    assert set(steps.send().faults) == {"basis"}
    address, again = steps.address, inputs_of(steps.page) | {"basis": "assumed"}
    steps.send(basis="assumed")
    bridge = Bridge.objects.get()
    assert steps.client.post(address, again).url == bridge.get_absolute_url()
    assert ("assumed", ("sections.0",)) in [(e.basis, e.fields) for e in bridge.spec.provenance]


def test_the_first_step_refuses_what_the_last_could_not_save(steps, make_bridge):
    make_bridge("B7")
    assert "Choose the type" in steps.send(reference="B8").page.text
    assert set(steps.send(structure="slab", reference="B7").faults) == {"reference", "built"}
    assert "not built until" in steps.send(reference="B8", built=2150).faults["built"]


def test_the_sketch_is_to_scale(steps):
    sketch = steps.begin("slab").send(SLAB).sketch(bars("bottom", 20, 200, 30))
    corners = re.search(r'class="concrete" d="M (\S+) (\S+) L (\S+) \S+ L \S+ (\S+)', sketch)
    left, top, right, bottom = map(float, corners.groups())
    scale = (right - left) / 1000
    found = re.findall(r'cx="(\S+)" cy="(\S+)" r="(\S+)"', sketch)
    circles = [[float(value) / scale for value in each] for each in found]
    assert ((bottom - top) / scale, len(circles)) == (pytest.approx(550, abs=1), 5)
    assert circles[1][0] - circles[0][0] == pytest.approx(200, abs=1)
    assert (bottom / scale - circles[0][1], circles[0][2]) == pytest.approx((40, 10), abs=0.5)


def test_the_sketch_takes_whatever_is_half_typed(steps):
    steps.begin("beams")
    for size, typed in ((BEAMS, BEAMS), (None, ROW | bars("links"))):
        for junk in ("", "nan", "1e999", "-5", "<b>"):
            sketch = steps.sketch(dict.fromkeys(typed, junk))
            assert ("Elevation" in sketch, "Bottom bars" in sketch) == (size is None, False)
        steps.send(size)


def test_an_imported_bridge_keeps_its_inventory(client_as):
    load(nbi({}))
    before = Bridge.objects.get()
    client, address = client_as(units="us"), reverse("first_steps:describe", args=[before.pk])
    assert address in client.get(reverse("screening:model", args=[before.pk])).text
    steps = Steps(client, address).send()
    assert steps.values["skew"] == ""
    bridge = (
        steps.send(thickness=20, skew=0, ends="simple").send(bars("bottom", "#8", 5, 2)).finish()
    )
    assert bridge.section_specs()[0].span == 9.5
    assert bridge.spec.design == before.spec.design
    assert bridge.spec.traffic == before.spec.traffic
    assert client.get(address).url == reverse("bridges:data", args=[bridge.pk])
