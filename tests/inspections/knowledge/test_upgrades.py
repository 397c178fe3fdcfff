import pytest
from django.core.management.sql import emit_post_migrate_signal

from inspections.knowledge import services
from inspections.knowledge.entries import CauseEntry
from inspections.knowledge.shipped import shipped_catalogue

pytestmark = pytest.mark.django_db


def changed(entry, **fields):
    merged = {k: getattr(entry, k) | v if isinstance(v, dict) else v for k, v in fields.items()}
    return entry.model_validate(dict(entry) | merged)


def edit(user, code, **fields):
    services.change_entry(code, changed(services.current_catalogue().get(code), **fields), user)


def upgrade(*new, without=(), **edits):
    shipped = shipped_catalogue()
    entries = [changed(shipped.get(code), **fields) for code, fields in edits.items()]
    services.install_release(shipped.with_entries([*new, *entries]).without(without), "next")
    return services.current_catalogue()


def test_migrating_loads_the_catalogue_and_is_one_query_afterwards(django_assert_num_queries):
    assert services.current_catalogue() == shipped_catalogue()
    with django_assert_num_queries(1):
        services.install_shipped()


def test_migrating_installs_files_that_differ_from_those_installed():
    assert upgrade(A_C01={"name": "Earlier name"}).name_of("A_C01") == "Earlier name"
    emit_post_migrate_signal(0, False, "default", plan=[])
    assert services.current_catalogue() == shipped_catalogue()


def test_edits_are_kept_field_by_field_and_cell_by_cell(engineer):
    edit(engineer, "A_C01", name="Ours", causes={"C_A14": "none", "C_F03": "low", "C_D01": "low"})
    theirs = {"C_A14": "low", "C_F02": "none", "C_C01": "high", "C_F01": "low"}
    stain = upgrade(A_C01={"name": "Theirs", "description": "New", "causes": theirs}).get("A_C01")
    assert (stain.name, stain.description) == ("Ours", "New")
    expected = {"C_A14": None, "C_F03": "low", "C_D01": "low"}
    expected |= {"C_F02": None, "C_C01": "high", "C_F01": "low"}
    assert {code: stain.causes.get(code) for code in expected} == expected


def test_a_deleted_entry_stays_deleted_and_keeps_its_name(engineer):
    services.delete_entry("C_D05", engineer)
    for name in ("Renamed", "Renamed again"):
        catalogue = upgrade(C_D05={"name": name}, A_C01={"causes": {"C_D05": "high"}})
        assert "C_D05" not in catalogue
        assert not any("C_D05" in row.causes for row in services.MODELS["defects"].objects.all())
    assert services.names()["C_D05"] == "Vandalism or theft"


def test_new_entries_arrive_and_dropped_ones_stay():
    new = CauseEntry(code="C_A40", name="New")
    catalogue = upgrade(new, without={"A_I13"}, A_C01={"causes": {"C_A40": "low"}})
    assert catalogue.defects["A_C01"].causes["C_A40"] == "low"
    assert catalogue.name_of("A_I13") == "Worn road markings"


def test_a_code_that_the_owner_took_first_stays_theirs(engineer):
    services.add_entry(CauseEntry(code="C_A40", name="Ours"), engineer)
    for description in ("First", "Second"):
        new = CauseEntry(code="C_A40", name="Theirs", description=description)
        catalogue = upgrade(new, A_C01={"causes": {"C_A40": "high"}})
        assert catalogue.get("C_A40") == CauseEntry(code="C_A40", name="Ours")
        assert "C_A40" not in catalogue.defects["A_C01"].causes


def test_an_owners_price_keeps_its_unit(engineer):
    edit(engineer, "R_C05", unit_price=42)
    technique = upgrade(R_C05={"unit": "m2", "unit_price": 900}).techniques["R_C05"]
    assert (technique.unit, technique.unit_price, technique.price_is_placeholder) == (
        "m",
        42,
        False,
    )


def test_an_entry_that_an_upgrade_changes_needs_a_new_review(engineer):
    edit(engineer, "A_C01", reviewed=True)
    edit(engineer, "A_C02", reviewed=True)
    defects = upgrade(A_C01={"description": "New"}).defects
    assert (defects["A_C01"].reviewed, defects["A_C02"].reviewed) == (False, True)


def test_restoring_a_deleted_entry_brings_back_its_correlations(engineer):
    services.delete_entry("M_K01", engineer)
    services.restore_entry("M_K01", engineer)
    assert services.current_catalogue() == shipped_catalogue()


def test_synonyms_are_merged_word_by_word_and_cost_no_review(engineer):
    upgrade(A_I09={"synonyms": ["curb", "median", "old"]}, A_I10={"synonyms": []})
    edit(engineer, "A_I09", synonyms=["curb", "old", "bordure"], reviewed=True)
    edit(engineer, "A_I10", name="Ours", reviewed=True)
    defects = upgrade(A_I09={"synonyms": ["curb", "median", "new"]}).defects
    assert defects["A_I09"].synonyms == ["curb", "bordure", "new"]
    assert "sidewalk" in defects["A_I10"].synonyms
    assert defects["A_I10"].name == "Ours"
    assert defects["A_I09"].reviewed and defects["A_I10"].reviewed
