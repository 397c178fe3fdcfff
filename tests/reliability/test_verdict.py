"""The verdict on a given index. Only the cases from files run a model."""

import datetime
import json
import random
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from bms.bridges.verdicts import STATUSES
from inspections.knowledge.coverage import coverage_of
from inspections.knowledge.shipped import shipped_catalogue
from inspections.specs.inspection import InspectionSpec
from reliability.concrete.evidence.findings import SIGNS
from reliability.concrete.life_model import Doubt
from reliability.decision import decide
from reliability.record import BridgeRecord
from reliability.result import AssessmentResult
from reliability.verdict import verdict_of
from repair.advice import advice_under
from repair.planning.results import Advice
from tests.support import STRIP

CASES = Path(__file__).parent / "verdicts"
TODAY = datetime.date(2030, 1, 1)  # Age 50.
SAFE = [5.0] * 101
FALLING = [4.5 - 0.05 * (age - 50) for age in range(101)]
CODES = list(shipped_catalogue().defects)
NO_RULES = {"rules": []}


def bridge(*inspections, **more):
    return BridgeRecord(
        bridge={"reference": "1", "design": {"built": 1980}},
        sections=[STRIP, STRIP | {"name": "edge"}],
        inspections=inspections,
        **more,
    )


def visit(*defects, date="2029-10-01", **more):
    findings = [{"section": "midspan", "stability": "A"} | each for each in defects]
    return {"date": date, "findings": findings, **more}


def result_for(record, beta=SAFE):
    return AssessmentResult.model_construct(
        assessed_on=TODAY,
        built=1980,
        target=3.72,
        reference_period=1,
        ages=list(range(101)),
        decision=decide(record, TODAY, beta, [0.0] * 101),
        governing_part="midspan",
        modes=[],
        doubts=[],
        assumed=["steel of 400 MPa"],
    )


def status(record, beta=SAFE):
    return verdict_of(record, TODAY, result_for(record, beta)).status


def assess(capsys, path, *flags):
    call_command("assess", str(path), "--on", "2026-12-21", *flags)
    return capsys.readouterr().out


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rated-failed", "act"),
        ("critical-spall", "act"),
        ("broken-bar", "act"),
        ("broken-bar-structural", "act"),
        ("half-joint", "unconfirmed"),  # Its six months ran out on 1 December.
    ],
)
def test_what_the_index_does_not_know_is_not_ignored(capsys, name, expected):
    result = json.loads(assess(capsys, CASES / f"{name}.json", "--json"))
    decision = result["decision"]
    assert result["verdict"]["status"] == expected
    assert (decision["structural_assessment"], decision["due"]) == (True, "2026-12-21")
    words = json.dumps([result["verdict"], decision["reasons"], result["repair_plan"]["summary"]])
    assert "tays above" not in words
    assert "No repair is worth" not in words


def test_a_sound_bridge_with_minor_defects_stays_green_through_the_model(capsys, tmp_path):
    file = json.loads((CASES / "half-joint.json").read_text())
    file["bridge"]["strength"] = {"concrete": 35, "steel": 460}
    minor = [{"defect": code, "section": "s"} for code in ("A_C02", "A_C19", "A_H02", "A_G03")]
    file["inspections"][0] |= {"findings": minor, "ratings": {"superstructure": 6}}
    (tmp_path / "b.json").write_text(json.dumps(file))
    result = json.loads(assess(capsys, tmp_path / "b.json", "--json"))
    assert result["verdict"]["status"] in ("ok", "watch")
    assert not result["decision"]["structural_assessment"]


def test_the_command_leads_with_the_verdict_even_without_a_model(capsys, tmp_path):
    text = assess(capsys, CASES / "rated-failed.json")
    assert text.startswith("Bridge T, on 2026-12-21: Act now.")
    assert "A structural investigation is needed now." in text
    file = json.loads((CASES / "rated-failed.json").read_text()) | {"sections": []}
    (tmp_path / "b.json").write_text(json.dumps(file))
    with pytest.raises(CommandError, match=r"no cross-section\.\n.*Act now"):
        assess(capsys, tmp_path / "b.json")


@pytest.mark.parametrize(
    ("beta", "expected"), [(SAFE, "ok"), (FALLING, "watch"), ([3.72] * 101, "act")]
)
def test_the_index_decides_for_a_bridge_with_minor_defects(beta, expected):
    minor = [{"defect": "A_C19"}, {"defect": "A_C01"}, {"defect": "A_C05", "stability": "B"}]
    minor += [{"defect": "A_H02", "stability": "C", "urgency": 1}]
    record = bridge(visit(*minor, ratings={"deck": 5}), inventory={"load_rating": 50})
    verdict = verdict_of(record, TODAY, result_for(record, beta))
    assert verdict.status == expected
    assert all(words in verdict.scope for words in ("scour", "Assumed: steel of 400 MPa"))


def test_the_catalogue_and_the_model_agree_on_what_is_covered():
    assert {code for code in CODES if coverage_of(code) == "covered"} == set(SIGNS)


@pytest.mark.parametrize("rules", [{}, NO_RULES])
def test_every_defect_of_a_main_element_is_in_the_index_or_in_doubt(rules):
    for code in [*CODES, "A_C50", "own code"]:

        def judged(code=code, **finding):
            return status(bridge(visit({"defect": code, **finding}), rules=rules))

        in_index = code in ("A_C01", "A_C07", "A_C13", "A_D01", "A_D04")
        assert judged(urgency=1) == ("ok" if in_index else "unconfirmed"), code
        assert judged(urgency=1, section="") == judged(urgency=1, section="x") == "unconfirmed"
        harmless = in_index or coverage_of(code) == "no_effect"
        assert judged() == ("ok" if harmless else "unconfirmed"), code
        assert judged(stability="C", critical=True) == judged(urgency=0) == "act", code


@pytest.mark.parametrize("code", ["A_A07", "A_D11", "A_C21", "A_D12", "A_A06"])
def test_a_half_joint_and_its_like_are_assessed_within_six_months(code):
    record = bridge(visit({"defect": code, "urgency": 1}), rules=NO_RULES)
    assert status(record) == "unconfirmed"
    assert result_for(record).decision.due == datetime.date(2030, 4, 1)


def test_a_grave_defect_counts_where_nobody_chose_its_importance():
    inspection = {"date": "2029-10-01", "findings": [{"defect": "A_D07"}]}
    assert status(bridge(inspection, rules=NO_RULES)) == "unconfirmed"


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ({"ratings": {"superstructure": 7, "substructure": 7}}, "act"),
        ({"ratings": {"superstructure": 7, "substructure": 7}, "not_applicable": ["deck"]}, "ok"),
        ({"ratings": {"deck": 7}}, "ok"),
    ],
)
def test_a_deck_that_is_left_empty_keeps_its_rating(later, expected):
    record = bridge(visit(date="2028-10-01", ratings={"deck": 2}), visit(**later))
    assert status(record) == expected


def test_rating_a_defect_lower_does_not_clear_it():
    again = visit({"defect": "A_A06", "stability": "C", "state": "unchanged"}, date="2029-12-01")
    assert status(bridge(visit({"defect": "A_A06"}), again)) == "unconfirmed"


def test_thinned_bars_are_a_doubt_until_measured_and_again_once_worse():
    reading = [{"kind": "bar_diameter", "section": "midspan", "value": 18}]
    measured = visit({"defect": "A_D05"}, measurements=reading)
    assert status(bridge(measured)) == "ok"
    worse = visit({"defect": "A_D05", "state": "worse"}, date="2029-12-01")
    assert status(bridge(measured, worse)) == "unconfirmed"


@pytest.mark.parametrize(
    ("defect", "work", "expected"),
    [
        ({}, {}, "ok"),
        ({}, {"parts": ["edge"]}, "act"),
        ({}, {"faces": ["top"]}, "act"),
        ({}, {"cost": 900}, "act"),
        ({}, {"extent": 2}, "act"),
        ({"extent": 2}, {"extent": 2}, "ok"),
        ({"extent": 3}, {"extent": 2}, "act"),
        ({}, {"date": "2029-09-30"}, "act"),
        ({}, {"date": "2029-10-01"}, "ok"),
        ({}, {"date": "2030-02-01"}, "act"),
        ({}, {"effect": {"strength_factor": 1.3}}, "act"),
        ({"defect": "A_D06"}, {}, "act"),
        ({"defect": "A_C21"}, {}, "act"),
        ({"defect": "A_C21"}, {"effect": {"replaces": True}}, "ok"),
        ({"defect": "A_B01"}, {"effect": {"replaces": True}}, "act"),
    ],
)
def test_only_a_fitting_repair_that_covered_it_clears_a_defect(defect, work, expected):
    works = [{"technique": "R", "date": "2029-12-01", "effect": {"renews_cover": True}} | work]
    spall = {"defect": "A_C07", "urgency": 0} | defect
    assert status(bridge(visit(spall), works=works)) == expected


@pytest.mark.parametrize(("day", "expected"), [("2029-11-01", "ok"), ("2031-01-01", "act")])
def test_an_engineers_decision_clears_a_defect_from_its_date(day, expected):
    seen = visit({"defect": "A_C21", "key": "k", "critical": True})
    assert status(bridge(seen, closed_defects={"k": day})) == expected


@pytest.mark.parametrize(
    ("inspection", "inventory", "expected"),
    [
        ({"ratings": {"substructure": 2}}, {}, "act"),
        ({"ratings": {"overall": 4}}, {}, "unconfirmed"),
        ({}, {"condition_rating": 0}, "act"),
        ({}, {"posted": True}, "unconfirmed"),
        ({}, {"closed": True}, "unconfirmed"),
        ({}, {"scour_critical": True}, "unconfirmed"),
        ({"elements": [{"element": 110, "good": 99, "severe": 1}]}, {}, "unconfirmed"),
        ({"elements": [{"element": 110, "good": 80, "poor": 20}]}, {}, "unconfirmed"),
    ],
)
def test_ratings_and_the_inventory_count_with_or_without_a_model(inspection, inventory, expected):
    record = bridge(visit(**inspection), visit(date="2029-11-01"), inventory=inventory)
    assert status(record) == expected
    assert result_for(record).decision.structural_assessment
    alone = verdict_of(record, TODAY, None)
    assert (alone.status, alone.neutral, bool(alone.settle)) == (expected, False, True)


def test_worn_joints_and_coatings_and_a_modelled_restriction_raise_no_doubt():
    worn = [{"element": 301, "severe": 9}, {"element": 515, "parent": 107, "severe": 9}]
    works = [{"technique": "R_A04", "date": "2029-01-01", "effect": {"traffic_factor": 0.6}}]
    assert status(bridge(visit(elements=worn), works=works, inventory={"posted": True})) == "ok"


def test_a_bridge_of_which_nothing_is_known_is_neutral():
    record = BridgeRecord(bridge={"reference": "1", "design": {"material": "steel"}})
    verdict = verdict_of(record, TODAY, None)
    assert (verdict.status, verdict.neutral, verdict.detail) == ("unconfirmed", True, "")


@pytest.mark.parametrize(("beta", "expected"), [(SAFE, "unconfirmed"), ([3.0] * 101, "act")])
def test_an_old_stale_or_doubted_result_warns_but_never_reassures(beta, expected):
    record = bridge()
    result = result_for(record, beta)
    old = result.model_copy(update={"doubts": None, "assumed": None})
    doubted = result.model_copy(update={"doubts": [Doubt("Why.", "How.")]})
    assert verdict_of(record, TODAY, old).status == expected
    assert verdict_of(record, TODAY, result, out_of_date=True).status == expected
    verdict = verdict_of(record, TODAY, doubted)
    assert (verdict.status, verdict.reasons[-1], verdict.settle[-1]) == (expected, "Why.", "How.")


def test_a_result_turns_to_act_on_the_day_that_it_foresaw():
    result = result_for(bridge(), FALLING)  # 4.5 falls to 3.72 in 15.6 years.
    days = (datetime.date(2045, month, 1) for month in (8, 9))
    assert [verdict_of(bridge(), day, result).status for day in days] == ["watch", "act"]


def test_a_plan_keeps_its_work_and_loses_its_reassurance():
    summary = "Without repair it falls below the target in 2060. Best plan: sealing now."
    advice = Advice.model_construct(
        summary=summary, recommended="R_C04-1", test_summary="No test is worth it."
    )
    assert advice_under("watch", advice) == advice
    held = advice_under("act", advice)
    assert "sealing now" in held.summary
    assert "2060" not in held.summary
    assert "No test" not in held.test_summary
    assert advice_under("act", held) == held


def test_a_critical_finding_comes_first_and_is_never_of_low_priority():
    findings = [
        {"defect": "A_C12", "urgency": 1, "stability": "A", "traffic": 1},
        {"defect": "A_C07", "urgency": 0, "stability": "B", "traffic": 3},
    ]
    first = InspectionSpec(date=TODAY, findings=findings).ranked_findings[0]
    assert (first.points, first.priority) == (65, "highest")


def _random_defect(rng):
    return {
        "defect": rng.choice(rng.choice([CODES, list(SIGNS), ["A_A07", "A_C19"]])),
        "section": rng.choice(["midspan", "edge", ""]),
        "urgency": rng.choice([0, 1, 1, 2, 2, 3, 3, 3, 3, 3, 3, 3]),
        "stability": rng.choice("ABC"),
        "extent": rng.choice([None, 1, 4]),
    }


def _random_day(rng, within=900):
    return TODAY - datetime.timedelta(days=rng.randrange(within))


def _worsened(rng, visits):
    worse = json.loads(json.dumps(visits))
    chosen, how = rng.choice(worse), rng.randrange(4)
    if how == 0:
        chosen["ratings"]["deck"] = rng.randint(0, chosen["ratings"]["deck"])
    elif how == 1 and chosen["findings"]:
        finding = rng.choice(chosen["findings"])
        finding["urgency"] = rng.randint(0, finding["urgency"])
    elif how == 2:
        worse.append(visit(_random_defect(rng), date=str(TODAY)))
    else:
        chosen["findings"].append(_random_defect(rng))
    return worse


def test_worse_news_never_improves_the_verdict_or_delays_the_deadline():
    rng, seen = random.Random(12), set()
    for _ in range(400):
        visits = [
            visit(
                *(_random_defect(rng) for _ in range(rng.randrange(3))),
                date=str(_random_day(rng)),
                kind=rng.choice(["current", "detailed", "structural"]),
                ratings={"deck": rng.randint(2, 9)},
            )
            for _ in range(rng.randint(1, 3))
        ]
        work = {"technique": "R", "date": _random_day(rng), "extent": rng.choice([None, 4])}
        effect = {rng.choice(["renews_cover", "restores_steel", "replaces"]): True}
        works, beta = [work | {"effect": effect}] * rng.randrange(2), rng.choice([SAFE, FALLING])
        records = [bridge(*each, works=works) for each in (visits, _worsened(rng, visits))]
        before, after = (STATUSES.index(status(each, beta)) for each in records)
        due, later = (result_for(each, beta).decision.due or datetime.date.max for each in records)
        assert after <= before
        assert later <= due
        assert after > 1 or later != "never"
        seen.add(before)
    assert len(seen) == 4
