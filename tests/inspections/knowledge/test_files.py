import io

import pytest

from bms.core.tables import write_xlsx
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.drafts import CatalogueFileError, apply_drafts
from inspections.knowledge.entries import CauseEntry
from inspections.knowledge.shipped import shipped_catalogue
from inspections.knowledge.workbook import read_workbook, write_workbook
from inspections.knowledge.yaml_file import read_yaml, write_yaml

EMPTY = Catalogue.of([])
HEAD = "format: bms-knowledge\nversion: 1\n"


def from_yaml(text, **options):
    return apply_drafts(shipped_catalogue(), read_yaml(text.encode()), **options)


def from_sheets(**sheets):
    file = io.BytesIO()
    write_xlsx(file, {name.replace("_", " "): (rows[0], rows[1:]) for name, rows in sheets.items()})
    return apply_drafts(shipped_catalogue(), read_workbook(file.getvalue(), shipped_catalogue()))


def test_both_exports_read_back_as_they_were():
    awkward = [
        CauseEntry(code="C_Z50", name="No", description="1.10"),
        CauseEntry(code="C_Z51", name="=SUM(A1)", description="Łódź: *a\n\n- b #c", reviewed=True),
    ]
    catalogue = shipped_catalogue().with_entries(awkward)
    assert apply_drafts(EMPTY, read_yaml(write_yaml(catalogue).encode())) == catalogue
    assert apply_drafts(EMPTY, read_workbook(write_workbook(catalogue), EMPTY)) == catalogue


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_what_a_file_leaves_out_is_kept(encoding):
    text = HEAD + "defects:\r\n- code: A_C01\r\n  name: Rostfläck\r\n  methods: {high: [M_C01]}\r\n"
    before = shipped_catalogue()
    stain = apply_drafts(before, read_yaml(text.encode(encoding))).defects["A_C01"]
    assert (stain.name, stain.methods) == ("Rostfläck", {"M_C01": "high"})
    assert stain.causes == before.defects["A_C01"].causes


def test_synonyms_are_a_list_or_one_text_and_an_empty_cell_clears_them():
    typed = "Rand stein; bordure,\n rand  Stein;"
    listed = from_sheets(Defects=[["code", "Synonyms"], ["A_I09", typed], ["A_I10", None]]).defects
    assert (listed["A_I09"].synonyms, listed["A_I10"].synonyms) == (["Rand stein", "bordure"], [])
    for written in ("[No, 1.10]", "No; 1.10"):
        text = f"{HEAD}defects:\n- code: A_I09\n  synonyms: {written}"
        assert from_yaml(text).defects["A_I09"].synonyms == ["No", "1.10"]


def test_deleting_others_reaches_only_the_kinds_in_the_file():
    catalogue = from_yaml(HEAD + "methods: [{code: M_A01}]", delete_others=True)
    assert list(catalogue.methods) == ["M_A01"]
    assert catalogue.defects["A_C01"].methods == {"M_A01": "high"}
    assert len(catalogue.defects) == len(shipped_catalogue().defects)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("code,name\nA_C01,x", "not a knowledge base"),
        ("format: bms-knowledge\nversion: 2", "version: 1"),
        (HEAD, "no entries"),
        (HEAD + "defect: []", "'defect' is not one of"),
        (HEAD + "defects: [a", "Line 4 is not valid YAML"),
        (HEAD + "defects: [{code: A_C01, name: a, name: b}]", "Line 3: 'name' stands twice"),
        (HEAD + "defects: [{code: A_C01}, {code: A_C01}]", "A_C01 stands twice"),
        (HEAD + "defects: [&a {code: A_C01}, *a]", "Line 3: write the value out"),
        (HEAD + "defects: " + "[" * 20, "nested"),
        (HEAD + "defects: [{code: C_F03, name: x}]", "The code of a defect is A_"),
        (HEAD + "defects: [{code: A_C50}]", "Defect A_C50, name: This value is required"),
        (HEAD + "defects: [{code: A_C01, nmae: x}]", "nmae: There is no such field"),
        (HEAD + "defects: [{code: A_C01, causes: [C_F03]}]", "two lists"),
        (HEAD + "defects: [{code: A_C01, causes: {high: [M_A01]}}]", "M_A01 is not among the"),
        (HEAD + "causes: [{code: C_F03, methods: {high: [M_A01], low: [M_A01]}}]", "both high"),
        (HEAD + "techniques: [{code: R_C01, unit_price: -1}]", "outside the range"),
        (HEAD + "techniques: [{code: R_C01, unit_price: nan}]", "unit_price"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_faulty_file_is_refused_with_the_place_and_the_cause(text, message):
    with pytest.raises(CatalogueFileError, match=message):
        from_yaml(text)


def test_part_of_a_matrix_changes_only_its_own_cells():
    rows = [["code", "C_A14 Cover", "C_F03", "C_D01"], ["A_C01", None, 1, "High"]]
    causes = from_sheets(Defects_by_causes=rows).defects["A_C01"].causes
    assert [causes.get(code) for code in ("C_A14", "C_F03", "C_D01", "C_F02")] == [
        None, "low", "high", "high",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"Defects_by_causes": [["code", "C_F03"], ["A_C01", 3]]}, "row 2, column C_F03: write 2"),
        ({"Defects_by_causes": [["code", "M_A01"], ["A_C01", 1]]}, "'M_A01' is not"),
        ({"Defects_by_causes": [["code", "C_F03"], ["A_C99", 1]]}, "'A_C99' is not among"),
        ({"Defects_by_causes": [["code", "C_F03"], ["A_C01", 1], ["A_C01", 2]]}, "stands twice"),
        ({"Prices": [["code"], ["R_C01"]]}, "'Prices' is not part"),
        ({"Techniques": [["code", "Unit price"], ["R_C01", "cheap"]]}, "row 2, unit_price"),
        ({"Techniques": [["name"], ["x"]]}, "must have 'code'"),
    ],
)
def test_a_faulty_workbook_is_refused_with_the_place_and_the_cause(sheets, message):
    with pytest.raises(CatalogueFileError, match=message):
        from_sheets(**sheets)
