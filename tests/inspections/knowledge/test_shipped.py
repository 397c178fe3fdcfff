"""The shipped catalogue, against the figures of Thoft-Christensen (1997a)."""

import subprocess
import sys

import pytest

from inspections.knowledge.queries import associated_defects, association_measure, diagnose
from inspections.knowledge.shipped import shipped_catalogue
from tests.support import ROOT

FIGURE_12 = {
    "A_D04": 55, "A_D05": 55, "A_I14": 37, "A_C07": 32, "A_C13": 30, "A_D01": 20, "A_E02": 17,
    "A_E06": 17, "A_E07": 17, "A_F05": 17, "A_F06": 17, "A_E08": 14, "A_F07": 14,
}  # fmt: skip


@pytest.fixture
def catalogue():
    return shipped_catalogue()


@pytest.mark.parametrize(
    ("kind", "least"), [("defects", 90), ("causes", 100), ("methods", 60), ("techniques", 60)]
)
def test_each_list_is_full_and_its_entries_are_distinct(catalogue, kind, least):
    entries = catalogue.of_kind(kind).values()
    assert len(entries) >= least
    assert len({e.name for e in entries}) == len({e.description for e in entries}) == len(entries)
    assert all(len(e.description) > 30 and e.group != "Other" for e in entries)


def test_nothing_ships_as_reviewed_or_really_priced_or_with_a_number_kept_for_owners(catalogue):
    assert not any(entry.reviewed or int(entry.code[3:]) >= 50 for entry in catalogue)
    assert all(t.price_is_placeholder and t.unit_price > 0 for t in catalogue.techniques.values())


def test_every_row_has_a_high_correlation_and_every_column_is_used(catalogue):
    assert [(e.code, k) for e in catalogue for k in e.links if not e.linked(k, "high")] == []
    for kind in ("causes", "methods", "techniques"):
        used = {code for defect in catalogue.defects.values() for code in getattr(defect, kind)}
        assert used == set(catalogue.of_kind(kind))


def test_any_defect_can_go_on_the_maintenance_list(catalogue):
    assert all(catalogue.techniques_for(code, "maintenance") for code in catalogue.defects)
    assert catalogue.techniques_for("not a code") == []


def test_methods_for_a_rust_stain_are_those_of_figure_10(catalogue):
    stain = catalogue.defects["A_C01"]
    assert stain.name == "Rust stain"
    assert stain.linked("methods", "high") == ["M_A01", "M_K01"]
    assert stain.linked("methods", "low")[:3] == ["M_A02", "M_A04", "M_B01"]


def test_causes_of_a_rust_stain_begin_as_in_figure_11(catalogue):
    assert catalogue.defects["A_C01"].linked("causes", "high")[:9] == [
        "C_A14", "C_A26", "C_B09", "C_B11", "C_F01", "C_F02", "C_F03", "C_G01", "C_G02",
    ]  # fmt: skip


def test_defects_associated_with_a_rust_stain_have_the_measures_of_figure_12(catalogue):
    found = [(each.code, each.measure) for each in associated_defects(catalogue, "A_C01")]
    assert [pair for pair in found if pair[0] in FIGURE_12] == list(FIGURE_12.items())
    assert found[:6] == list(FIGURE_12.items())[:6]
    assert association_measure(catalogue.defects["A_C01"], catalogue.defects["A_C01"]) == 75


def test_repairs_for_a_rust_stain_are_those_of_figure_19(catalogue):
    assert catalogue.defects["A_C01"].linked("techniques", "high") == ["R_C02", "R_D01", "R_D02"]


@pytest.mark.parametrize(
    ("defects", "cause"),
    [
        (["A_C09", "A_C03"], "C_F06"),  # map cracks and gel: alkali-aggregate reaction
        (["A_B01", "A_A03", "A_B08"], "C_C02"),  # scour, a leaning pier and debris: a flood
        (["A_A01", "A_C11"], "C_A09"),  # sag and bending cracks: too little main steel
        (["A_C04", "A_C17", "A_I14"], "C_E02"),  # scaling, pop-outs, a bad edge beam: frost
        (["A_D08", "A_D11"], "C_B14"),  # voids in a duct and a rusty tendon: poor grouting
    ],
)
def test_textbook_patterns_lead_to_their_cause(catalogue, defects, cause):
    assert diagnose(catalogue, defects).causes[0].code == cause


def test_signs_of_corrosion_call_for_a_chloride_profile_or_a_cover_meter(catalogue):
    tests = diagnose(catalogue, ["A_C01", "A_C07", "A_C13"]).tests
    assert {test.code for test in tests[:3]} == {"M_K03", "M_K04", "M_D01"}


def test_it_is_read_without_django():
    script = (
        "import sys; from inspections.knowledge.shipped import shipped_catalogue as s;"
        "print(s().name_of('A_D04'), 'django' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "Corroded bar False\n"


def test_hidden_steel_is_suspected_examined_and_recalculated(catalogue):
    expected = {
        "A_C10": "C_F03 M_D02",
        "A_A07": "C_G02 M_B06 M_C01 R_A04",
        "A_D11": "M_L08 C_H02 C_F11",
        "A_D07": "M_L08",
        "A_D05": "M_L08",
        "A_C12": "M_B06",
        "A_C07": "C_H02",
        "A_B01": "R_A07 R_B09",
    }
    high = {
        code: {each for kind in defect.links for each in defect.linked(kind, "high")}
        for code, defect in catalogue.defects.items()
    }
    assert [code for code, links in expected.items() if set(links.split()) - high[code]] == []
    assert not high["A_C10"] & {"R_C03", "R_C05"}  # Sealing would hide corroding strands.
