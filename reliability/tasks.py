from typing import Any

from django.db.models import Q
from django.utils import timezone
from pydantic import ValidationError

from bms import __version__
from bms.bridges.models import Bridge
from bms.core.jobs import JobError, Run
from bms.core.models import Conflict
from bms.core.spec import problems_of
from reliability import services
from reliability.analysis import DEFAULT_SEED, life_model, result_of
from reliability.concrete.life import AnalysisError
from reliability.models import Assessment


def assess(run: Run, bridge_id: int) -> None:
    bridge, today = Bridge.objects.get(pk=bridge_id), timezone.localdate()
    try:
        record = services.record_of(bridge)
        run.progress(0.1, "weighing the inspections and computing each year.")
        result = result_of(record, life_model(record, today, DEFAULT_SEED), today, DEFAULT_SEED)
    except ValidationError as error:
        raise JobError(problems_of(error)[0][1]) from error
    except AnalysisError as error:
        raise JobError(str(error)) from error
    with run.finishing() as outcome:
        assessment = services.store_assessment(bridge, record, result, run.job.created_by)
        outcome["assessment"] = assessment and assessment.pk


def reproduce(run: Run, assessment_id: int) -> dict[str, Any]:
    """Compute a stored assessment again from its own inputs, date and seed."""
    stored = Assessment.objects.get(pk=assessment_id)
    record, day, seed = stored.record, stored.assessed_on, stored.seed
    try:
        again = result_of(record, life_model(record, day, seed), day, seed)
    except AnalysisError as error:
        raise JobError(str(error)) from error
    difference = max(
        abs(old - new)
        for curve in ("prior", "updated")
        for old, new in zip(stored.result["beta"][curve], again["beta"][curve], strict=True)
    )
    needed = [each["decision"]["structural_assessment"] for each in (stored.result, again)]
    return {
        "assessment": assessment_id,
        "largest_difference": difference,
        "same_decision": needed[0] == needed[1],
        "program_version": __version__,
    }


def review_assessments(run: Run) -> dict[str, Any]:
    """Renew assessments that time, an upgrade, an import or a site-wide setting has overtaken."""
    current = Assessment.objects.filter(out_of_date=False)
    expired = Q(renew_on__lte=timezone.localdate()) | ~Q(program_version=__version__)
    to_renew = set(current.filter(expired).values_list("bridge_id", flat=True))
    assessed = list(Assessment.objects.order_by().values_list("bridge_id", flat=True).distinct())
    problems = {}
    for done, bridge_id in enumerate(assessed):
        run.progress(done / len(assessed))
        bridge = Bridge.objects.get(pk=bridge_id)
        try:
            services.notice_change(bridge, None, bulk=True)
            if bridge_id in to_renew and not bridge.archived:
                services.request_assessment(bridge, None, bulk=True)
        except (ValidationError, Conflict) as error:
            services.mark(bridge, out_of_date=True)
            problems[str(bridge_id)] = (
                problems_of(error)[0][1] if isinstance(error, ValidationError) else str(error)
            )
    return {"reviewed": len(assessed), "problems": problems}
