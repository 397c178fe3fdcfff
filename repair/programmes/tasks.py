from collections.abc import Iterator

from django.db.models import F
from django.utils import timezone

from bms.core.jobs import JobError, Run
from bms.core.owner_settings import CURRENCY
from repair.models import Adoption, RepairPlan
from repair.planning.network import ProgrammeError
from repair.planning.programme import Candidate, make_programme
from repair.planning.wording import listed
from repair.programmes.models import Programme
from repair.programmes.services import bridges_in
from repair.services import Freshness, adopted_option


def compute(run: Run, programme_id: int, version: int) -> None:
    unchanged = Programme.objects.filter(pk=programme_id, version=version)
    programme, started = unchanged.first(), timezone.now()
    if programme is None:
        return  # It has been deleted, or saved again with a job of its own.
    doubts: dict[str, list[str]] = {}
    try:
        result = make_programme(
            _candidates(run, programme, doubts),
            programme.spec,
            timezone.localdate().year,
            CURRENCY.read().code,
            lambda share, message: run.progress(0.4 + 0.6 * share, message),
        )
    except ProgrammeError as error:
        raise JobError(str(error)) from error
    warnings = [*result.warnings, *(f"{text}: {listed(names)}." for text, names in doubts.items())]
    with run.finishing() as outcome:
        stored = result.model_dump(mode="json") | {"warnings": warnings}
        unchanged.update(result=stored, computed_at=started)
        outcome["programme"] = programme_id


def _candidates(
    run: Run, programme: Programme, doubts: dict[str, list[str]]
) -> Iterator[Candidate]:
    """Also notes, under each doubt, the bridges that it is about."""
    bridges, freshness = bridges_in(programme.scope), Freshness()
    standing = Adoption.objects.filter(bridge__in=bridges, ended_at=None).select_related("bridge")
    adoptions = {each.bridge_id: each for each in standing} if programme.spec.keep_adopted else {}
    plans = RepairPlan.objects.newest().filter(bridge__in=bridges).select_related("bridge")
    plans = plans.annotate(assessment_is_stale=F("assessment__out_of_date")).defer("prices")
    count = plans.count()
    for done, plan in enumerate(plans.order_by("bridge_id").iterator(200)):
        run.progress(0.4 * done / count, "Reading the repair plans")
        label, adoption = str(plan.bridge), adoptions.get(plan.bridge_id)
        adopted = adopted_option(adoption, plan) if adoption else None
        still_open = adoption and not adopted and adoption.planned_works.open().exists()
        for text, holds in (
            ("Plans that are out of date", freshness.why_out_of_date(plan)),
            ("Plans at placeholder prices", plan.planning.repair_plan.placeholder_prices),
            ("Adopted work that its newest plan has not appraised, and was not kept", still_open),
        ):
            if holds:
                doubts.setdefault(text, []).append(label)
        yield Candidate(plan.bridge_id, label, plan.pk, plan.planning, adopted)
    unplanned = bridges.exclude(reliability_index=None).filter(repair_plans=None)
    if names := [str(bridge) for bridge in unplanned]:
        doubts["Assessed, but left out for want of a repair plan"] = names
