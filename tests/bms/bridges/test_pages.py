from html import unescape

import pytest

from bms.bridges.models import Bridge
from bms.bridges.specs.sections import SlabStrip
from tests.forms import inputs_of
from tests.support import STRIP


def test_a_bridge_needs_only_its_number(client_as):
    client = client_as()
    form = inputs_of(client.get("/bridges/new/")) | {"reference": "7"}
    assert client.post("/bridges/new/", form).status_code == 302
    assert Bridge.objects.get().spec.targets.collapse == 3.72


@pytest.mark.parametrize("units", ["metric", "us"])
def test_saving_an_untouched_form_changes_nothing(client_as, make_bridge, units):
    bridge = make_bridge(design={"built": 1980, "length": 12.3456789}, notes="Two\nlines")
    client, address = client_as(units=units), f"/bridges/{bridge.pk}/edit/"
    assert client.post(address, inputs_of(client.get(address))).status_code == 302
    assert Bridge.objects.get().version == 1


def test_feet_are_stored_as_metres(client_as, bridge):
    client, address = client_as(units="us"), f"/bridges/{bridge.pk}/edit/"
    client.post(address, inputs_of(client.get(address)) | {"design.length": "100"})
    assert Bridge.objects.get().length == pytest.approx(30.48)
    assert '100 <span class="unit">ft' in client.get(f"/bridges/{bridge.pk}/data/").text


def test_bad_input_is_kept_and_explained(client_as, bridge):
    client, address = client_as(), f"/bridges/{bridge.pk}/edit/"
    typed = {"name": "<b>New</b>", "design.length": "12,5"}
    answer = client.post(address, inputs_of(client.get(address)) | typed)
    assert "with a point for decimals" in answer.text
    assert "<b>New" not in answer.text
    assert {name: inputs_of(answer)[name][0] for name in typed} == typed
    assert Bridge.objects.get().name == "Mill Lane"


def test_the_second_of_two_editors_is_warned(client_as, bridge):
    client, address = client_as(), f"/bridges/{bridge.pk}/edit/"
    opened = inputs_of(client.get(address))
    client.post(address, opened | {"name": "First"})
    warned = client.post(address, opened | {"name": "Second"})
    assert "Someone else has changed" in warned.text
    assert Bridge.objects.get().name == "First"
    client.post(address, inputs_of(warned))
    assert Bridge.objects.get().name == "Second"


def test_layers_are_added_and_removed_without_saving(client_as, bridge):
    section = bridge.sections.get()
    client, address = client_as(), f"/bridges/{bridge.pk}/sections/{section.pk}/edit/"
    two = inputs_of(client.post(address, inputs_of(client.get(address)) | {"#add": "layers"}))
    second = {"layers.1.diameter": "20", "layers.1.spacing": "150", "layers.1.cover": "45"}
    one = inputs_of(client.post(address, two | second | {"#remove": "layers.0"}))
    assert bridge.sections.get().spec == section.spec
    assert client.post(address, one).status_code == 302
    assert [layer.diameter for layer in bridge.sections.get().spec.layers] == [20]


def test_a_distribution_can_be_overridden_and_reset(client_as, bridge):
    section = bridge.sections.get()
    client, address = client_as(), f"/bridges/{bridge.pk}/sections/{section.pk}/edit/"
    mean, std = "layers.0.cover_distribution.mean", "layers.0.cover_distribution.std"
    assert "required" in client.post(address, inputs_of(client.get(address)) | {mean: "38"}).text
    client.post(address, inputs_of(client.get(address)) | {mean: "38", std: "6"})
    assert bridge.sections.get().spec.layers[0].cover_distribution.std == 6
    client.post(address, inputs_of(client.get(address)) | {mean: "", std: ""})
    assert bridge.sections.get().spec == section.spec


def test_search_matches_every_word(client_as, make_bridge):
    make_bridge("1", name="Mill Lane", site={"crosses": "River Ouse"})
    make_bridge("2", name="Mill Road")
    found = client_as("viewer").get("/bridges/", {"search": "ouse MILL"}).context["page"]
    assert [bridge.reference for bridge in found] == ["1"]


def test_the_origins_of_values_are_named_as_in_the_forms(client_as, make_bridge):
    fields = ["bridge.strength.steel", "sections.0.layers.0.cover", "sections.7", "sheet 3"]
    bridge = make_bridge(
        sections=[SlabStrip(**STRIP)], provenance=[{"fields": fields, "basis": "drawings"}]
    )
    page = unescape(client_as(units="us").get(f"/bridges/{bridge.pk}/data/").text)
    assert "Strength: Yield strength fy; Cross-section 'midspan': " in page
    assert ": row 1: Cover; sections.7; sheet 3" in page
