import json

import pytest

from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.entries import CauseEntry, DefectEntry, MethodEntry
from inspections.knowledge.queries import associated_defects, correlated, diagnose, snapshot

SMALL = Catalogue.of(
    [
        DefectEntry(
            code="A_A01", name="a", causes={"C_A01": "high", "C_A02": "high", "C_A03": "low"}
        ),
        DefectEntry(code="A_A02", name="b", causes={"C_A01": "high", "C_A02": "high"}),
        DefectEntry(code="A_A03", name="c", causes={"C_A01": "low", "C_A03": "low"}),
        DefectEntry(code="A_A04", name="d", causes={"C_A04": "high"}),
        CauseEntry(code="C_A01", name="w", methods={"M_A01": "high", "M_A02": "high"}),
        CauseEntry(code="C_A02", name="x", methods={"M_A01": "high", "M_A03": "low"}),
        CauseEntry(code="C_A03", name="y"),
        CauseEntry(code="C_A04", name="z"),
        *(MethodEntry(code=f"M_A0{number}", name="m") for number in (1, 2, 3)),
    ]
)


def test_the_measure_sums_products_over_shared_causes():
    found = [(each.code, each.measure) for each in associated_defects(SMALL, "A_A01")]
    assert found == [("A_A02", 2 * 2 + 2 * 2), ("A_A03", 2 * 1 + 1 * 1)]


def test_weights_multiply_over_the_defects():
    causes = diagnose(SMALL, ["A_A01", "A_A02", "A_A03"]).causes
    products = {"C_A01": 0.4, "C_A02": 0.05, "C_A03": 0.4 * 0.05 * 0.4}
    assert [cause.code for cause in causes] == list(products)
    assert [c.weight for c in causes] == pytest.approx([p / 0.458 for p in products.values()])


def test_a_test_that_both_causes_pass_tells_nothing():
    best, second = diagnose(SMALL, ["A_A01", "A_A02"]).tests
    assert (best.code, best.confirms, best.leaves) == ("M_A02", ["C_A01"], ["C_A02"])
    # A binary symmetric channel with 10% errors carries 1 - H(0.1) bits.
    assert best.information == pytest.approx(0.531, abs=5e-4)
    assert (second.code, second.confirms) == ("M_A03", ["C_A02"])


def test_defects_with_nothing_in_common_get_no_cause():
    diagnosis = diagnose(SMALL, ["A_A01", "A_A04"])
    assert (diagnosis.causes, diagnosis.tests) == ([], [])
    assert diagnosis.unexplained == ["A_A01", "A_A04"]
    assert diagnose(SMALL, ["A_A01", "A_A02", "A_A04"]).unexplained == ["A_A04"]
    assert diagnose(SMALL, []).causes == []


def test_a_repeated_defect_counts_once():
    assert diagnose(SMALL, ["A_A01", "A_A01"]) == diagnose(SMALL, ["A_A01"])


def test_a_matrix_is_read_by_row_and_by_column():
    found = correlated(SMALL, SMALL.causes["C_A01"])
    assert {k: {s: [e.code for e in v] for s, v in by.items()} for k, by in found.items()} == {
        "defects": {"high": ["A_A01", "A_A02"], "low": ["A_A03"]},
        "methods": {"high": ["M_A01", "M_A02"], "low": []},
    }


def test_the_snapshot_is_json():
    defect = json.loads(json.dumps(snapshot(SMALL)))["defects"]["A_A01"]
    assert defect["causes"] == {"high": ["C_A01", "C_A02"], "low": ["C_A03"]}
    assert defect["associated"] == [["A_A02", 8], ["A_A03", 3]]
