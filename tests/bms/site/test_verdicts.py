"""One verdict everywhere, in step with all that can change it."""

import datetime
import io
import json
from itertools import product

import pytest
from django.utils import timezone
from django.utils.html import escape
from pypdf import PdfReader

from bms.bridges.models import Bridge
from bms.bridges.specs.sections import SlabStrip
from bms.bridges.verdicts import class_of
from bms.core.signals import new_day
from bms.exchange.reports.document import report_pdf
from bms.exchange.webhooks.models import Webhook
from bms.exchange.webhooks.services import deliveries
from inspections import items, services
from inspections.specs.inspection import InspectionSpec
from reliability import standing, tasks
from reliability.concrete.life_model import AnalysisError
from tests.inventories import load, nbi
from tests.support import STRIP

CRITICAL = {"defect": "A_C21", "stability": "A", "critical": True}
REASSURANCES = (
    *("answer good", 'badge good">Met', 'badge good">OK', "No structural investigation is needed"),
    *("No repair is worth", "No test is worth", "repair is needed", "tays above", "still meets"),
)


@pytest.fixture
def sound(make_bridge, run_jobs):
    bridge = make_bridge(
        sections=[SlabStrip(**STRIP | {"thickness": 900})],
        design={"built": 2015, "life": 40, "width": 9},
        strength={"concrete": 40, "steel": 500},
        site={"latitude": 55, "longitude": 10},
    )
    run_jobs()
    assert status(bridge) == "ok"
    return bridge


@pytest.fixture
def report(engineer):
    def make(bridge, status="approved", **fields):
        spec = InspectionSpec(date=timezone.localdate(), **fields)
        return services.create_inspection(bridge, spec, engineer, status)

    return make


@pytest.fixture
def told(db):
    """The changes of verdict that a webhook is about to be sent. No job here is run."""
    Webhook.objects.create(url="http://127.0.0.1/never-called", events=["bridge.verdict_changed"])
    messages = deliveries().order_by("pk").values_list("arguments__message", flat=True)
    return lambda: [(m["previous"]["status"], m["verdict"]["status"]) for m in messages.all()]


def status(bridge):
    bridge.refresh_from_db()
    assert bridge.verdict_class == class_of(bridge.verdict)
    return bridge.verdict["status"]


def pdf_text(inspection):
    inspection.refresh_from_db()
    pages = PdfReader(io.BytesIO(report_pdf(inspection))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


@pytest.mark.parametrize(
    ("expected", "found"),
    [
        ("ok", {"ratings": {"deck": 8}}),
        ("unconfirmed", {"ratings": {"deck": 4}}),
        ("act", {"ratings": {"superstructure": 0}}),
        ("act", {"findings": [CRITICAL]}),
    ],
)
def test_it_is_the_same_everywhere(sound, report, run_jobs, api_as, client_as, expected, found):
    api, client = api_as(), client_as()
    inspection = report(sound, **found)
    scenario = {"name": "P", "first_year": timezone.localdate().year, "budgets": [1e8]}
    run_jobs()
    programme = api.post("/api/v1/programmes/", scenario).json()["id"]
    run_jobs()

    def first(route):
        return api.get(f"/api/v1/{route}").json()["results"][0]

    verdict = first(f"bridges/?verdict={expected}")["verdict"]
    assert verdict["status"] == expected
    assert (
        first("assessments/")["verdict"] == verdict == sound.assessments.first().result["verdict"]
    )
    assert api.get("/api/v1/map/").json()["bridges"][0]["verdict"]["status"] == expected
    exported = json.loads(client.get("/export/bridges.geojson").getvalue())["features"][0]
    assert exported["properties"]["verdict"] == expected
    assert exported["properties"]["verdict_headline"] == verdict["headline"]
    own = f"/bridges/{sound.pk}/"
    for address in ("/", "/bridges/", own, f"{own}reliability/"):
        assert escape(verdict["headline"]) in client.get(address).text, address
    assert verdict["headline"] in pdf_text(inspection)
    assert verdict["scope"] in pdf_text(inspection)

    addresses = ("/", own, f"{own}reliability/", f"{own}repair/", f"/programmes/{programme}/")
    texts = [*(client.get(each).text for each in addresses), pdf_text(inspection)]
    for text in (*texts, first("repair-plans/")["summary"]):
        assert any(words in text for words in REASSURANCES) == (expected == "ok"), text


def test_a_waiver_turns_nothing_green(sound, report, run_jobs, api_as, client_as):
    report(sound, findings=[CRITICAL])
    run_jobs()
    waiver = {"structural_assessment": False, "reason": "Seen it."}
    api_as().post(f"/api/v1/assessments/{sound.assessments.first().pk}/overrule/", waiver)
    text = client_as().get(sound.get_absolute_url()).text
    assert status(sound) == "act"
    assert "An engineer waived" in text
    assert not any(words in text for words in REASSURANCES)


def test_a_critical_finding_counts_before_its_approval(sound, report, engineer, client_as, told):
    before = sound.updated_at
    draft = report(sound, "draft", findings=[CRITICAL])
    assert status(sound) == "act"
    assert sound.updated_at > before
    for tab in ("", "repair/"):
        text = client_as().get(f"{sound.get_absolute_url()}{tab}").text
        assert not any(words in text for words in REASSURANCES)
    services.delete_draft(draft, engineer)
    assert told() == [("ok", "act"), ("act", "ok")]


def test_it_follows_a_bridge_without_a_model(make_bridge, report, engineer, told):
    bridge = make_bridge()
    assert (status(bridge), bridge.verdict["neutral"]) == ("unconfirmed", True)
    inspection = report(bridge, findings=[CRITICAL], ratings={"deck": 4})
    assert status(bridge) == "act"
    items.close_item(bridge.items.get(), engineer, "Propped, and checked.")
    assert (status(bridge), bridge.verdict["neutral"]) == ("unconfirmed", False)
    services.withdraw(inspection, engineer, "Another bridge.")
    assert (status(bridge), bridge.verdict["neutral"]) == ("unconfirmed", True)
    assert told() == [("unconfirmed", "act"), ("act", "unconfirmed"), ("unconfirmed",) * 2]


def test_an_overtaken_assessment_never_reassures(sound, api_as, run_jobs, monkeypatch):
    api, first = api_as(), sound.assessments.get()
    edited = api.patch(f"/api/v1/bridges/{sound.pk}/", {"strength": {"concrete": 41}}).json()
    assert edited["verdict"]["status"] == "unconfirmed"
    run_jobs()
    assert status(sound) == "ok"
    assert api.get(f"/api/v1/assessments/{first.pk}/").json()["verdict"]["status"] == "unconfirmed"

    def fail(*_):
        raise AnalysisError("It did not converge.")

    monkeypatch.setattr(tasks, "life_model", fail)
    sound.assessments.update(renew_on=timezone.localdate())
    new_day.send(None, day=timezone.localdate())
    run_jobs()
    assert status(sound) == "unconfirmed"
    assert "It did not converge." in sound.verdict["reasons"][-1]


def test_removing_the_model_leaves_no_reassurance(sound, api_as, run_jobs):
    api_as().delete(f"/api/v1/sections/{sound.sections.get().pk}/")
    run_jobs()
    assert status(sound) == "unconfirmed"
    assert "no cross-section" in sound.verdict["reasons"][-1]


def test_imports_give_verdicts_and_change_them(api_as, report, told):
    def listed(query=""):
        rows = api_as().get(f"/api/v1/bridges/?ordering=rank{query}").json()["results"]
        return [row["reference"] for row in rows]

    load(
        nbi({"number": 1}, {"number": 2, "status": "P"}, {"number": 3, "rating": 2}, {"number": 10})
    )
    assert listed()[:2] == ["3", "2"]
    assert listed("&verdict=in_doubt") == ["2"]
    assert len(listed("&verdict=unconfirmed")) == 3
    assert told() == []
    report(Bridge.objects.get(reference="10"), "draft")
    later = {"inspected": 823}
    rows = {"number": 1, "rating": 1}, {"number": 3, "rating": 8}, {"number": 10, "rating": 2}
    load(nbi(*(row | later for row in rows)))
    assert set(listed("&verdict=act")) == {"1", "10"}
    assert listed("&verdict=not_assessed") == ["3"]
    assert sorted(told()) == [("act", "unconfirmed"), *[("unconfirmed", "act")] * 2]
    assert {status(bridge) for bridge in Bridge.objects.with_verdict("act")} == {"act"}


def test_the_bulk_update_agrees_with_the_verdict_of_each(db):
    flags, loads = [(False, True)] * 3, (None, 3.0, 60.0)
    names = (*standing.DECIDING, "load_rating", "material", "built")
    combinations = product(
        (None, *range(10)), *flags, loads, ("steel", "reinforced_concrete"), (None, 1920)
    )
    Bridge.objects.bulk_create(
        Bridge(reference=str(number), verdict_class="ok", **dict(zip(names, each, strict=True)))
        for number, each in enumerate(combinations)
    )
    standing.catch_up()
    for bridge in Bridge.objects.all():
        assert bridge.verdict_class == class_of(bridge.verdict)
        assert (bridge.verdict_class == "act") == (bridge.condition_rating in (0, 1, 2))


def test_a_bridge_file_brings_what_its_inventory_says(sound, api_as, run_jobs):
    api = api_as()
    file = api.get(f"/api/v1/bridges/{sound.pk}/file/").json()
    file["bridge"]["reference"], file["inventory"] = "B2", {"posted": True, "condition_rating": 2}
    loaded = Bridge.objects.get(pk=api.post("/api/v1/bridge-files/", file).json()["id"])
    run_jobs()
    assert (status(loaded), loaded.posted) == ("act", True)


def test_examples_count_only_while_there_is_no_real_bridge(make_bridge, report, client_as):
    report(make_bridge("E", name="Invented", example=True), findings=[CRITICAL])
    assert "1 bridge needs action" in client_as().get("/").text
    make_bridge()
    text = client_as().get("/").text
    assert "1 bridge is not assessed" in text
    assert "Invented" not in text


def test_a_critical_finding_comes_first(make_bridge, report, client_as):
    load(nbi({"rating": 2, "load": 3, "traffic": 90000}))
    bridge = make_bridge()
    urgent = {"defect": "A_C01", "urgency": 0, "stability": "B", "traffic": 3}
    other = {"defect": "A_D05", "urgency": 1, "stability": "A", "traffic": 1}
    inspection = report(bridge, findings=[other, urgent])
    assert client_as().get("/bridges/").context["page"].rows[0] == bridge
    for text in (pdf_text(inspection), client_as().get(inspection.get_absolute_url()).text):
        assert text.index("A_C01") < text.index("A_D05")


def test_worse_news_does_not_put_the_deadline_off(corroding, report, run_jobs, client_as):
    def deadline():
        return corroding.agenda.get(kind="structural").due

    before = deadline()
    text = client_as().get(corroding.get_absolute_url()).text
    assert ": above the target" not in text
    worse = [
        each.model_copy(update={"state": "worse"}) for each in items.carried_forward(corroding)
    ]
    spall = {"defect": "A_C07", "section": "centre span", "urgency": 0, "stability": "A"}
    report(corroding, findings=[*worse, spall])
    assert status(corroding) == "act"
    run_jobs()
    assert deadline() <= min(before, datetime.date.today())
