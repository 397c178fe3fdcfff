"""Expected values are by hand, from 1 in = 25.4 mm and 1 lbf = 4.4482216 N."""

import json
import re
from types import SimpleNamespace

import pytest
from django.http import HttpResponse
from django.test import RequestFactory
from hypothesis import given
from hypothesis import strategies as st

from bms.bridges.models import Bridge
from bms.bridges.specs.effects import VariableChange
from bms.bridges.specs.general import Traffic
from bms.bridges.specs.girder import BoxGirder
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.sections import SlabStrip
from bms.bridges.specs.slabs import Slab
from bms.bridges.specs.structure import Load, Strength
from bms.core.api.serializers import adapter_for
from bms.core.forms import SpecForm
from bms.core.forms.customary import shape_in
from bms.core.forms.notation import lengths_in, stored, written
from bms.core.forms.shapes import Shape, shape_of
from bms.core.models import User
from bms.core.owner_settings import Currency
from bms.core.spec import Spec
from bms.core.units import COUNTERPARTS, VARIANTS
from inspections.specs.measurements import CoreStrengthReading
from reliability.laboratory.options import ResultOptions
from repair.planning.prices import Technique
from tests.forms import inputs_of
from tests.support import GIRDER, ROOT, STRIP

US = SimpleNamespace(units="us")
SLAB = shape_in(SlabStrip, "us").members
BAR = SLAB["layers"].item.members["diameter"]
# Units that both systems share. "A unit" follows the choice beside it.
SHARED = re.compile(
    r"%.*|°.*|days|months|years.*|points|mV|µA/cm²|vehicles a day|units a day|hours a unit"
    r"|money( (a year|an hour|a vehicle|a unit|a lane for 8 hours))?"
)


def opened(spec, initial=None):
    request = RequestFactory().get("/")
    request.user = US
    return HttpResponse(str(SpecForm(spec, request, initial)))


def posted(spec, initial, typed=None):
    request = RequestFactory().post("/", inputs_of(opened(spec, initial)) | (typed or {}))
    request.user = US
    form = SpecForm(spec, request, initial)
    form.is_valid()
    return form


def all_specs(base=Spec):
    for each in base.__subclasses__():
        if not each.__module__.startswith("tests."):
            yield each
        yield from all_specs(each)


def test_no_unit_of_a_spec_is_forgotten(client):
    from bms.site import urls  # noqa: F401 (it imports every spec)

    units = {member.unit for spec in all_specs() for member in shape_of(spec).members.values()}
    assert len(units) > 30
    assert {unit for unit in units - {"", *COUNTERPARTS} if not SHARED.fullmatch(unit)} == set()


@given(
    st.decimals(-(10**6), 10**6, places=4),
    st.sampled_from([*COUNTERPARTS.values(), *VARIANTS.values()]),
)
def test_what_is_typed_comes_back(number, unit):
    typed, shape = f"{number.normalize() + 0:f}", Shape("number", unit=unit.name, size=unit.size)
    assert written(json.loads(json.dumps(stored(typed, shape))), shape) == typed


@given(st.integers(0, 2000), st.sampled_from([1, 2, 4, 5, 7, 8, 10, 11, 0.5, 4.25]))
def test_feet_and_inches_come_back(feet, inches):
    typed = f"{feet}'-{inches}\""
    assert written(stored(typed, SLAB["span"]), SLAB["span"]) == typed


@pytest.mark.parametrize(
    ("shape", "notations", "metric", "back"),
    [
        (SLAB["span"], "32'-6\"|32' 6|32′6″|32 ft 6 in|32 1/2|390 in|32.5'", 9.906, "32.5"),
        (SLAB["span"], "1,000|1e3", 304.8, "1000"),
        (SLAB["span"], "-1'-6\"|−1.5", -0.4572, "-1.5"),
        (SLAB["thickness"], '1 1/2|1-1/2"|1½|3/2|1.5 in.', 38.1, "1.5"),
        (SLAB["thickness"], "1'-6 1/2\"", 469.9, "18.5"),
        (BAR, "#8|No. 8|1|1 in", 25.4, "#8"),
        (BAR, "#11|1.41", 35.814, "#11"),
        (shape_in(Load, "us").members["surfacing"], "0.025|25 psf", 1.1970065, "0.025"),
        (BAR, "5/8", 15.875, "#5"),
        (BAR, "1 1/8", 28.575, "1.125"),
        (BAR, '2"|2 in', 50.8, "2 in"),
        (shape_in(Strength, "us").members["concrete"], "4|4,000 psi", 34.473786, "4"),
    ],
)
def test_engineers_notations(shape, notations, metric, back):
    for typed in notations.split("|"):
        assert stored(typed, shape) == pytest.approx(metric)
        assert written(stored(typed, shape), shape) == back


def test_a_list_of_spans_may_hold_feet_and_inches():
    spans = shape_in(BoxGirder, "us").members["spans"].item
    typed = "100 120' 6\" 90 ft - 6 1/2 in; 80 1/2, 70'"
    feet = [stored(each, spans) / 0.3048 for each in lengths_in(typed)]
    assert feet == pytest.approx([100, 120.5, 90 + 6.5 / 12, 80.5, 70])


@pytest.mark.parametrize(
    ("path", "typed", "cause"),
    [
        ("layers.0.diameter", "8", "with its sign, such as #8"),
        ("layers.0.diameter", "2", "with its sign, such as #8"),
        ("layers.0.diameter", "#12", "The sizes are #3 to #11"),
        ("thickness", "450", "450 is outside the range 3.15 to 118 in."),
        ("thickness", "4_50", "Enter inches"),
        ("thickness", "450 mm", "Enter inches"),
        ("thickness", "12,5", "Enter inches"),
        ("span", "32-6", "Enter feet"),
        ("span", "nan", "Enter feet"),
        ("span", "1/0", "Enter feet"),
        ("span", "32'-14\"", "fewer than 12"),
        ("layers.0.spacing", "0.8", "do not fit at 0.8 in centres"),
    ],
)
def test_bad_input_is_explained_in_the_users_units(db, path, typed, cause):
    form = posted(SlabStrip, SlabStrip(**STRIP), {path: typed})
    assert cause in form.errors[path][0]
    assert inputs_of(HttpResponse(str(form)))[path] == [typed]


@pytest.mark.parametrize("example", ["box-culvert", "box-girder", "prestressed-girders", "uk-slab"])
def test_values_left_as_shown_do_not_drift(db, example):
    data = json.loads((ROOT / "examples" / f"{example}.json").read_text())["sections"][0]
    spec = adapter_for(SectionSpec).validate_python(data)
    assert posted(SectionSpec, spec).value == spec


def test_defaults_and_moved_rows_do_not_drift(db):
    assert posted(Strength, None).value == Strength()
    girder = BoxGirder(**GIRDER)
    spans = inputs_of(opened(BoxGirder, girder))["spans"][0].split()
    assert posted(BoxGirder, girder, {"spans": " ".join(spans[::-1])}).cleaned()["spans"] == [
        f"{span:g}" for span in girder.spans[::-1]
    ]


def test_a_strips_effects_are_per_foot_of_width(db):
    cases = [
        {"name": "G", "moment": 100, "shear": 50},
        {"name": "Q", "action": "load_model_1", "moment": 200},
    ]
    strip = SlabStrip(**STRIP, load_cases=cases)
    assert "kip·ft/ft" in opened(SlabStrip, strip).text
    typed = {"load_cases.0.moment": "20", "load_cases.0.shear": "2"}
    case = posted(SlabStrip, strip, typed).value.load_cases[0]
    assert (case.moment, case.shear) == pytest.approx((88.96443, 29.18781))


def test_a_unit_may_follow_the_choice_beside_it(db):
    known = {"how": "known", "value": "2"}
    assert posted(VariableChange, None, known | {"variable": "cover"}).value.value == 50.8
    assert posted(VariableChange, None, known | {"variable": "corrosion_rate"}).value.value == 2
    typed = {"code": "R_D01", "name": "Patch", "hours": "1", "materials": "10", "output": "100"}
    by_area = posted(Technique, None, typed).value
    assert (by_area.materials, by_area.output) == pytest.approx((107.6391, 9.290304))
    assert posted(Technique, None, typed | {"unit": "each"}).value.materials == 10


def test_a_distribution_of_strength_is_of_cylinders(db):
    typed = {"concrete_distribution.mean": "5", "concrete_distribution.std": "0.5"}
    law = posted(Strength, None, typed).value.concrete_distribution
    assert (law.mean, law.std) == pytest.approx((43.09223, 4.309223))


@pytest.mark.parametrize(
    ("opened_in", "posted_in", "says", "length", "steel"),
    [
        ("us", "metric", True, 30.48, 413.6854),
        ("metric", "us", True, 100, 400),
        ("metric", "us", False, 30.48, 400),  # As release 0.1.0 read it.
    ],
)
def test_a_form_is_read_as_it_was_shown(
    client_as, make_bridge, opened_in, posted_in, says, length, steel
):
    client, address = client_as(units=opened_in), f"/bridges/{make_bridge().pk}/edit/"
    form = inputs_of(client.get(address)) | {"design.length": "100"}
    form["strength.steel"] = "60" if opened_in == "us" else "400"
    User.objects.update(units=posted_in)
    client.post(address, {name: value for name, value in form.items() if says or name != "#units"})
    bridge = Bridge.objects.get()
    assert (bridge.length, bridge.spec.strength.steel) == pytest.approx((length, steel))


def test_users_follow_the_site_until_they_choose(client_as, api_as, make_user):
    admin, chooser = client_as("admin"), client_as("viewer")
    chooser.post("/account/", {"units": "metric"})
    admin.post("/settings/units/", {"system": "us"})
    make_user("inspector")

    def units():
        return dict(User.objects.values_list("username", "units"))

    assert units() == {"admin": "us", "viewer": "metric", "inspector": "us"}
    chooser.post("/account/", {"units": ""})
    api_as("inspector").patch("/api/v1/account/", {"units": "us"}, format="json")
    assert units()["viewer"] == "us"
    api_as("admin").put("/api/v1/settings/units/", {"system": "metric"}, format="json")
    assert units() == {"admin": "metric", "viewer": "metric", "inspector": "us"}


def test_strengths_as_drawings_give_them(db):
    assert posted(Strength, None, {"steel": "Grade 60"}).value.steel == pytest.approx(413.6854)
    faults = posted(Strength, None, {"concrete": "3,500", "steel": "Grade 60 ksi 2"}).errors
    assert faults["concrete"][0].endswith("If you mean psi, write 3,500 psi.")
    assert "steel" in faults
    assert "concrete" in posted(Strength, None, {"concrete": "Grade 10"}).errors


def test_counts_take_thousands_and_shares_their_sign(db):
    traffic = posted(Traffic, None, {"daily_traffic": "1,200", "truck_share": "8 %"}).value
    assert (traffic.daily_traffic, traffic.truck_share) == (1200, 8)
    assert len(posted(Traffic, None, {"daily_traffic": "1,20", "truck_share": "%"}).errors) == 2


def test_a_code_is_refused_in_words(db):
    assert posted(Currency, None, {"code": "$"}).errors == {
        "code": ["Enter three capital letters, such as USD."]
    }


def test_a_round_metric_price_has_four_digits():
    per_ft2 = Shape("number", size=1 / 0.3048**2)
    assert written(250, per_ft2) == "23.23"
    assert written(stored("23.22575", per_ft2), per_ft2) == "23.22575"


def test_cross_bars_may_lie_on_the_main_ones_as_drawings_round_them(db):
    main = {"name": "main", "diameter": 28.6512, "spacing": 152.4, "cover": 50.8}  # #9, at 2 in.
    cross = main | {"name": "cross", "direction": "transverse", "cover": 100}
    slab = Slab(name="Slab", span=7, width=10, thickness=500, layers=[main, cross])
    assert not posted(Slab, slab, {"layers.1.cover": "3 1/8"}).errors
    [cause] = posted(Slab, slab, {"layers.1.cover": "3"}).errors["layers.1.cover"]
    assert cause.endswith("the cover is 3.128 in or more.")


def test_a_core_is_a_cylinder_whether_it_is_typed_or_uploaded(db):
    for spec in (CoreStrengthReading, ResultOptions):
        assert inputs_of(opened(spec))["specimen"] == ["cylinder"]
