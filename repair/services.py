"""Starting repair plans, telling whether they still hold, and adopting one."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.services import begin_change
from bms.bridges.specs.effects import Side
from bms.core.jobs import enqueue, latest_job
from bms.core.models import Conflict, Job, User
from bms.core.spec import refuse
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.services import current_catalogue
from repair.models import Adoption, PlannedWork, RepairPlan, RepairPlanQuerySet
from repair.planning.planner import related_techniques
from repair.planning.prices import NO_REPAIR
from repair.planning.results import Commitment, Option
from repair.price_book import current_prices, fingerprint
from repair.specs import Choice

_PLAN = "repair.tasks.plan"
REPLAN = "repair.tasks.replan"


def planning_job(bridge: Bridge) -> Job | None:
    return latest_job(_PLAN, bridge.pk)


@transaction.atomic
def start_planning(bridge: Bridge, user: User | None, *, bulk: bool = False) -> Job:
    """A job that is still waiting will see the latest inputs, so no second one is queued."""
    begin_change(bridge)
    if not bridge.assessments.filter(out_of_date=False).exists():
        raise Conflict("A repair plan needs an assessment that is up to date.")
    job = planning_job(bridge)
    if job and job.status == Job.Status.QUEUED and (bulk or job.queue == Job.Queue.INTERACTIVE):
        return job
    return enqueue(_PLAN, "Planning repairs", user=user, bridge_id=bridge.pk, bulk=bulk)


def start_replanning(user: User | None) -> Job:
    """Plan again for each bridge that the user may see and whose plan is out of date."""
    return enqueue(REPLAN, "Queueing the repair plans that are out of date", user=user, bulk=True)


def plans_to_check() -> RepairPlanQuerySet:
    """Plans with what `Freshness` needs, and without their bulk."""
    stale = F("assessment__out_of_date")
    return RepairPlan.objects.annotate(assessment_is_stale=stale).defer("prices", "result")


class Freshness:
    """Compares plans with the inputs of today, which it reads once."""

    @cached_property
    def _prices(self) -> str:
        return fingerprint(current_prices())

    @cached_property
    def _catalogue(self) -> Catalogue:
        return current_catalogue()

    def why_out_of_date(self, plan: RepairPlan) -> str:
        """Empty if the plan is up to date."""
        stale = getattr(plan, "assessment_is_stale", None)
        if plan.assessment.out_of_date if stale is None else stale:
            return "The bridge's data, inspections or works have changed."
        if plan.prices_fingerprint != self._prices:
            return "Prices or techniques have changed."
        if plan.planned_on.year < timezone.localdate().year:
            return f"It was made in {plan.planned_on.year}."
        if plan.defects and plan.related != related_techniques(plan.defects, self._catalogue):
            return "The knowledge base now relates other techniques to the defects."
        return ""


def commitment_of(bridge: Bridge) -> Commitment | None:
    """The open planned work. Of a year that is partly done, only what is left counts in any."""
    by_year: defaultdict[int, set[tuple[str, str]]] = defaultdict(set)
    faces: dict[str, list[Side]] = {}
    for planned in bridge.planned_works.open():
        faces |= {planned.technique: planned.faces} if planned.faces else {}
        by_year[planned.year].update((part, planned.technique) for part in planned.parts)
    if not by_year:
        return None
    techniques = dict(sorted(set.intersection(*by_year.values())))
    return Commitment(techniques=techniques, years=sorted(by_year), faces=faces)


@dataclass(frozen=True)
class NextJob:
    name: str
    year: int
    price: float
    is_overdue: bool


def next_job(bridge: Bridge) -> NextJob | None:
    """What is left of the first visit that is planned, at the price for which it was adopted."""
    planned = list(bridge.planned_works.open().select_related("adoption"))
    if not planned:
        return None
    first = planned[0]
    job = [each for each in planned if each.year == first.year]
    name, price = " + ".join(each.name for each in job), sum(each.estimate for each in job)
    return NextJob(name, first.year, price, first.status == "overdue")


def adopted_option(adoption: Adoption, plan: RepairPlan) -> Option | None:
    """The adopted work as this plan, of the same date or later, appraises it."""
    if adoption.plan_id == plan.pk or adoption.option == NO_REPAIR:
        return plan.planning.options[adoption.option]
    # A plan that was being computed while the adoption was made has appraised an earlier one.
    current = commitment_of(adoption.bridge)
    is_current = plan.commitment and current == Commitment.model_validate(plan.commitment)
    return plan.planning.repair_plan.adopted if is_current else None


@transaction.atomic
def adopt(plan: RepairPlan, choice: Choice, user: User) -> Adoption:
    """It replaces the plan adopted before, and cancels what is not done of that."""
    bridge = plan.bridge
    begin_change(bridge)
    newest = plans_to_check().filter(bridge=bridge).first()
    if newest != plan:
        raise Conflict("A newer plan has replaced this one. Look at it before you adopt a plan.")
    if why := Freshness().why_out_of_date(newest):
        raise Conflict(f"The plan is out of date. {why} Plan again before you adopt it.")
    option = plan.planning.options.get(choice.option)
    if option is None:
        refuse("option", "The plan has no option with this key.")
    recommended = option == plan.planning.recommended
    if not choice.reason and not option.feasible:
        refuse("reason", "This plan does not meet the requirement. Say why you adopt it.")
    if not choice.reason and not recommended:
        refuse("reason", "Say why you prefer this to the recommended plan.")
    for earlier in bridge.adoptions.filter(ended_at=None):
        _end(earlier)
    adoption = Adoption.objects.create(
        bridge=bridge,
        plan=plan,
        option=option.key,
        name=option.name,
        recommended=recommended,
        reason=choice.reason,
        created_by=user,
    )
    PlannedWork.objects.bulk_create(
        PlannedWork(
            bridge=bridge,
            adoption=adoption,
            technique=measure.technique,
            name=measure.name,
            parts=measure.parts,
            faces=measure.faces,
            extent=measure.extent,
            year=year,
            estimate=measure.price,
        )
        for year in option.repair_years
        for measure in option.measures
    )
    return adoption


@transaction.atomic
def withdraw(adoption: Adoption) -> None:
    begin_change(adoption.bridge)
    adoption.refresh_from_db()
    if adoption.ended_at:
        raise Conflict("The plan is already withdrawn or replaced.")
    _end(adoption)


def _end(adoption: Adoption) -> None:
    adoption.ended_at = timezone.now()
    adoption.save()
