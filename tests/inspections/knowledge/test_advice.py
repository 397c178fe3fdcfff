"""Finding entries by everyday words, and advice that fits the bridge. Model-labelled cases."""

import pytest

from bms.bridges.models import Bridge
from inspections.knowledge.entries import DefectEntry
from inspections.knowledge.likelihood import Setting
from inspections.knowledge.queries import diagnose, search, snapshot, suggestions
from inspections.knowledge.setting import setting_of
from inspections.knowledge.shipped import shipped_catalogue
from tests.forms import inputs_of

CATALOGUE = shipped_catalogue()
INLAND_SLAB = Setting(True, False, False, False, False, 60)
STEEL = Setting(concrete=False, prestressed=False)


def found(text, entries=None):
    return [each.code for each in search(entries or CATALOGUE.defects.values(), text)]


def advised(defect, kind, setting):
    listed = suggestions(CATALOGUE, CATALOGUE.defects[defect], kind, setting)
    return {each.entry.code: each.grade for each in listed}


@pytest.mark.parametrize(
    ("spellings", "code"),
    [
        (["rebar", "Re-bars", "rebra", "exposed stirrups"], "A_D01"),
        (["section loss", "loss of section", "secton-loss"], "A_D05"),
        (["shear crack", "cracks, shear", "shear cracking"], "A_C12"),
        (["guardrail", "guard rails", "gaurdrail"], "A_I04"),
        (["curb", "kerbs", "a_i09"], "A_I09"),
        (["scupper", "plugged scuppers", "scuper"], "A_H02"),
        (["efflorecence", "effl"], "A_C02"),
        (["sulfate attack"], "A_C15"),
        (["cracked sidewalk"], "A_I10"),
    ],
)
def test_everyday_words_find_their_defect_first(spellings, code):
    assert [found(each)[:1] for each in spellings] == [[code]] * len(spellings)


def test_search_takes_any_text_and_an_owners_words():
    assert found("xyzzy") == found("(.*") == found("\x00") == []
    assert len(found(" ")) == len(CATALOGUE.defects)
    own = DefectEntry(code="A_C50", name="Ours", synonyms=["Rostfläck", "锈迹"])
    assert found("rostflack", [*CATALOGUE, own]) == found("锈迹", [*CATALOGUE, own]) == ["A_C50"]


@pytest.mark.parametrize(
    ("defect", "kind", "code", "setting"),
    [
        ("A_C10", "techniques", "R_D05", INLAND_SLAB),  # regrouting ducts
        ("A_A01", "causes", "C_A06", INLAND_SLAB),  # prestress losses
        ("A_A03", "causes", "C_C02", INLAND_SLAB),  # flood
        ("A_C01", "causes", "C_G02", INLAND_SLAB),  # de-icing salts
        ("A_A06", "techniques", "R_C02", STEEL),  # patching concrete
    ],
)
def test_what_does_not_fit_comes_last_unless_the_bridge_is_unknown(defect, kind, code, setting):
    grades = advised(defect, kind, setting)
    assert (grades[code], list(grades.values())[-1]) == ("unfit", "unfit")
    assert advised(defect, kind, Setting())[code] == "high"
    offline = snapshot(CATALOGUE, setting)["defects"][defect][kind]
    assert code not in offline["high"] + offline["low"]


def test_a_defect_that_was_seen_outweighs_the_record():
    assert advised("A_C07", "techniques", STEEL)["R_C02"] == "high"
    assert advised("A_D11", "techniques", INLAND_SLAB)["R_D11"] == "high"
    assert advised("A_B01", "techniques", INLAND_SLAB)["R_B01"] == "high"


def test_age_and_exposure_decide_the_likeliest_cause():
    def likeliest(defect, setting):
        first = next(iter(advised(defect, "causes", setting)))
        assert diagnose(CATALOGUE, [defect], setting).causes[0].code == first
        return CATALOGUE.name_of(first)

    assert likeliest("A_C11", Setting(age=2)) == "Drying shrinkage"
    assert likeliest("A_C11", Setting(age=60)) == "Overloaded vehicle"
    assert likeliest("A_C07", Setting(sea_salt=True)) == "Salt or salty water (chlorides)"
    assert likeliest("A_C07", Setting(road_salt=True)) == "De-icing salts"


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"material": "other"}, dict.fromkeys(Setting.__annotations__)),
        ({"material": "timber"}, {"concrete": False, "prestressed": False}),
        ({"material": "steel", "span_codes": "S02/G02 C03/G03"}, {"prestressed": True}),
        ({"material": "steel", "span_codes": "1/01"}, {"concrete": True, "prestressed": False}),
        ({"crosses": "Mill Road and the railway"}, {"over_water": False}),
        ({"crosses": "Thames and A4"}, {"over_water": None}),
        ({"crosses": "Mill Road", "scour_code": "5"}, {"over_water": True}),
        ({"engineering": {"deterioration": {"exposure": "inland"}}}, {"road_salt": False}),
    ],
)
def test_a_bridges_record_rules_out_only_what_it_knows(columns, expected):
    setting = setting_of(Bridge.objects.create(reference="1", **columns))
    assert {name: getattr(setting, name) for name in expected} == expected


def test_pages_and_the_api_search_and_fit_advice(api_as, client_as):
    api, client = api_as(organisation="Ours"), client_as(organisation="Ours")
    steel = Bridge.objects.create(reference="1", material="steel", organisation="Ours")
    foreign = Bridge.objects.create(reference="2", organisation="Theirs")
    assert api.get("/api/v1/defect-types/?search=curbs").json()["results"][0]["code"] == "A_I09"
    page = "/knowledge/entries/A_A06/?bridge="
    assert "the main structure is not concrete" in client.get(f"{page}{steel.pk}").text
    assert "Not for this bridge" not in client.get(page).text
    assert client.get(f"{page}{foreign.pk}").status_code == 404
    diagnosis = "/api/v1/knowledge/diagnosis/?defect=A_A01&bridge="
    causes = [each["code"] for each in api.get(f"{diagnosis}{steel.pk}").json()["causes"]]
    assert causes.index("C_A06") > causes.index("C_I02")  # Prestress losses after added weight.
    assert api.get(f"{diagnosis}{foreign.pk}").status_code == 400


def test_an_owners_word_finds_its_entry(api_as, client_as):
    client, edit = client_as(), "/knowledge/entries/A_I09/edit/"
    client.post(edit, inputs_of(client.get(edit)) | {"synonyms": "curb\r\nbordure"})
    (kerb,) = api_as().get("/api/v1/defect-types/?search=bordures").json()["results"]
    assert kerb["synonyms"] == ["curb", "bordure"]
    refused = api_as().patch("/api/v1/defect-types/A_I09/", {"synonyms": ["x" * 81]})
    assert "longer than 80" in refused.json()["synonyms"][0]
