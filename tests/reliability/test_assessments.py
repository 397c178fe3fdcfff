import datetime

import pytest
from django.utils import timezone
from pydantic import ValidationError

from bms.bridges.services import record_work, save_section
from bms.bridges.signals import bridge_changed
from bms.bridges.specs.sections import SlabStrip
from bms.bridges.specs.works import WorkSpec
from bms.core.jobs.processes import tick
from bms.core.models import Job
from inspections.agenda.models import Entry
from reliability import services, tasks
from reliability.concrete.life_model import AnalysisError
from reliability.models import Assessment
from tests.support import STRIP

LOST_STEEL = {"defect": "A_D05", "section": "midspan", "stability": "A"}


@pytest.fixture
def assessed(bridge, run_jobs):
    run_jobs()
    return bridge.assessments.get()


def change(api, bridge, **values):
    return api.patch(f"/api/v1/bridges/{bridge.pk}/", values)


def inspect(api, bridge, **values):
    day = timezone.localdate().isoformat()
    inspection = {"bridge": bridge.pk, "date": day, "status": "approved"} | values
    assert api.post("/api/v1/inspections/", inspection).status_code == 201


def test_it_is_out_of_date_exactly_while_its_inputs_differ(api_as, bridge, assessed):
    api = api_as()

    def out_of_date():
        flag = api.get(f"/api/v1/assessments/{assessed.pk}/").json()["out_of_date"]
        assert api.get(f"/api/v1/bridges/{bridge.pk}/").json()["reliability_out_of_date"] == flag
        return flag

    change(api, bridge, name="Renamed")
    assert not out_of_date()
    change(api, bridge, strength={"concrete": 25})
    assert out_of_date()
    change(api, bridge, strength={"concrete": assessed.record.bridge.strength.concrete})
    assert not out_of_date()


def test_it_can_be_reproduced_after_the_bridge_has_changed(api_as, bridge, assessed, run_jobs):
    api = api_as()
    change(api, bridge, strength={"concrete": 20})
    job = api.post(f"/api/v1/assessments/{assessed.pk}/reproduce/").json()
    run_jobs()
    assert api.get(f"/api/v1/jobs/{job['id']}/").json()["result"]["largest_difference"] == 0
    assert bridge.assessments.first().result["beta"] != assessed.result["beta"]


def test_reproducing_shows_a_stored_index_that_does_not_follow_from_its_inputs(
    api_as, assessed, run_jobs
):
    assessed.result["beta"]["updated"][7] += 0.25
    Assessment.objects.update(result=assessed.result)
    job = api_as().post(f"/api/v1/assessments/{assessed.pk}/reproduce/").json()
    run_jobs()
    found = api_as().get(f"/api/v1/jobs/{job['id']}/").json()["result"]
    assert found["largest_difference"] == pytest.approx(0.25)


def test_a_change_during_the_calculation_is_not_missed(api_as, bridge, run_jobs, monkeypatch):
    compute = tasks.result_of

    def compute_while_someone_edits(*arguments):
        change(api_as(), bridge, strength={"concrete": 22})
        return compute(*arguments)

    monkeypatch.setattr(tasks, "result_of", compute_while_someone_edits)
    run_jobs()
    assert bridge.assessments.get().record.bridge.strength.concrete == 22


def test_a_failed_job_shows_its_reason_and_can_be_run_again(
    client_as, bridge, run_jobs, monkeypatch
):
    def refuse(*_):
        raise AnalysisError("The <readings> contradict each other.")

    client, page = client_as(), f"/bridges/{bridge.pk}/reliability/"
    with monkeypatch.context() as patch:
        patch.setattr(tasks, "life_model", refuse)
        run_jobs()
    assert "The &lt;readings&gt; contradict each other." in client.get(page).text
    client.post(f"/jobs/{services.assessment_job(bridge).pk}/retry/")
    run_jobs()
    assert "The reliability index is" in client.get(page).text


def test_a_change_that_contradicts_an_inspection_is_refused_whole(api_as, bridge):
    api, section = api_as(), bridge.sections.get()
    cover = {"kind": "cover", "section": "midspan", "value": 35}
    inspect(api, bridge, date="1990-01-01", measurements=[cover])
    refused = change(api, bridge, name="New", design={"built": 2000})
    assert "contradicts the inspection of 1990-01-01" in refused.json()["non_field_errors"][0]
    assert api.delete(f"/api/v1/sections/{section.pk}/").status_code == 400
    bridge.refresh_from_db()
    assert (bridge.name, bridge.sections.count()) == ("Mill Lane", 1)


@pytest.mark.parametrize("edit", [{"name": "renamed"}, {"thickness": 300}])
def test_the_services_refuse_without_any_receiver(api_as, bridge, monkeypatch, edit):
    api, section = api_as(), bridge.sections.get()
    deep = {"kind": "chloride", "section": "midspan", "depth": 350, "value": 0.1}
    inspect(api, bridge, date="1990-01-01", measurements=[deep])
    monkeypatch.setattr(bridge_changed, "send", lambda *args, **named: [])
    with pytest.raises(ValidationError, match="contradicts the inspection of 1990-01-01"):
        save_section(bridge, section.spec.model_copy(update=edit), None, section)
    assert bridge.sections.get().spec == SlabStrip(**STRIP)


def test_a_change_that_contradicts_a_work_is_refused(api_as, bridge):
    work = WorkSpec(technique="R_D02", date="1995-01-01", effect={"renews_cover": True})
    record_work(bridge, work, None)
    refused = change(api_as(), bridge, design={"built": 2000})
    assert "contradicts the work of 1995-01-01" in refused.json()["non_field_errors"][0]


def test_what_keeps_a_bridge_from_being_assessed_is_named(api_as, make_bridge):
    bridge = make_bridge(design={"material": "steel"})
    cause = api_as().post("/api/v1/assessments/", {"bridge": bridge.pk}).json()["detail"]
    assert all(word in cause for word in ("concrete", "year of construction", "cross-section"))


def test_an_overruling_needs_a_reason_and_moves_the_agenda(api_as, bridge, run_jobs):
    api, called_for = api_as(), Entry.objects.filter(kind="structural")
    inspect(api, bridge, findings=[LOST_STEEL])
    run_jobs()
    assert called_for.exists()
    address = f"/api/v1/assessments/{bridge.assessments.get().pk}/overrule/"
    assert api.post(address, {"structural_assessment": False, "reason": " "}).status_code == 400
    decision = api.post(address, {"structural_assessment": False, "reason": "A link."}).json()
    assert decision["structural_assessment"] is False
    assert "engineer" in decision["reasons"][0]
    assert not called_for.exists()


def test_changed_rules_reach_every_bridge(api_as, bridge, run_jobs):
    api = api_as()
    change(api, bridge, targets={"collapse": 1})
    inspect(api, bridge, findings=[LOST_STEEL])
    run_jobs()
    api.put("/api/v1/settings/rules/", {"rules": []})
    run_jobs()
    reasons = [str(each.decision.reasons) for each in bridge.assessments.all()]
    assert ["Steel has been lost" in each for each in reasons] == [False, True]


def test_an_assessment_is_renewed_when_its_decision_runs_out(bridge, assessed, run_jobs):
    Assessment.objects.update(renew_on=timezone.localdate() - datetime.timedelta(1))
    tick()
    tick()
    assert Job.objects.filter(title="Review of assessments").count() == 1
    run_jobs()
    assert [each.out_of_date for each in bridge.assessments.all()] == [False, True]


def test_a_later_and_worse_inspection_does_not_put_the_deadline_off(
    api_as, bridge, run_jobs, monkeypatch
):
    def due_after(**finding):
        inspect(api_as(), bridge, findings=[LOST_STEEL | finding])
        run_jobs()
        return bridge.assessments.first().result["decision"]["due"]

    first = due_after(urgency=0)
    assert first == timezone.localdate().isoformat()
    later = timezone.localdate() + datetime.timedelta(days=90)
    monkeypatch.setattr(timezone, "localdate", lambda *_: later)
    assert due_after(urgency=0, state="worse") == first
    assert bridge.assessments.first().assessed_on == later


def test_us_units_leave_the_users_words_in_a_verdict(api_as, client_as, bridge):
    found = LOST_STEEL | {"location": "3 m from the pier", "critical": True}
    inspect(api_as(), bridge, findings=[found])
    client = client_as(units="us")
    for address in ("/", "/bridges/", bridge.get_absolute_url()):
        page = client.get(address).text
        assert "3 m from the pier" in page
        assert "ft from the pier" not in page
