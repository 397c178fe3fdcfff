"""From a bridge's record and life model to its ranked repair plans."""

import datetime
import math
from collections.abc import Callable, Collection, Iterator, Sequence

from bms.bridges.specs.surfaces import surfaces
from inspections.knowledge.catalogue import Catalogue
from inspections.knowledge.shipped import shipped_catalogue
from inspections.specs.history import defect_histories
from inspections.specs.inspection import FindingSpec
from reliability.concrete.life_model import LifeModel
from reliability.record import BridgeRecord
from repair.planning import wording
from repair.planning.appraisal import Appraiser
from repair.planning.case import DO_NOTHING, Case, Plan
from repair.planning.costs import ASSUMED_TRUCK_SHARE, DAYS_A_YEAR
from repair.planning.faces import faces_needed
from repair.planning.information import appraise_tests
from repair.planning.prices import NO_REPAIR, PriceBook, shipped_prices
from repair.planning.reporting import delays_of, key_of, option_of, priced_tests
from repair.planning.results import (
    STRANDS_RESTORED,
    Advice,
    Commitment,
    Option,
    RepairPlanning,
    Sensitivity,
)
from repair.planning.robustness import what_ifs
from repair.planning.search import Effort, Search, smaller_scopes

Progress = Callable[[float, str], None]

_YEARS_SHIFTED = (-10, -5, -2, -1, 1, 2, 3, 5, 10, 15)
_KEPT_FUTURES = 64 * 2**20  # bytes
_DEFAULT_EFFORT = Effort()


def plan_repairs(
    record: BridgeRecord,
    model: LifeModel,
    today: datetime.date,
    progress: Progress | None = None,
    *,
    prices: PriceBook | None = None,
    related: Collection[str] | None = None,
    adopted: Commitment | None = None,
    effort: Effort = _DEFAULT_EFFORT,
) -> RepairPlanning:
    """The ranked options and the advice.

    `related` holds the codes of the techniques for the defects found. It and `prices` default to
    what is shipped. `adopted` work is appraised beside the options.
    """
    tell = progress or (lambda share, message: None)
    case = case_of(record, model, today, prices or shipped_prices())
    if related is None:
        related = related_techniques(open_defect_codes(record), shipped_catalogue())
    faces = faces_needed(case, model)
    search = Search(Appraiser(case.on_faces(faces), model, _KEPT_FUTURES), effort)
    notes = [*_search_techniques(search, related, tell)]
    if faces:
        notes.append(
            "Where an option names faces, the others are left as they are: their corrosion adds "
            "little to the chance of collapse. Their defects still need maintenance."
        )
    need_width = surfaces(record.sections, None) != surfaces(record.sections, math.inf)
    if need_width and record.bridge.design.width is None:
        notes.append("The deck's width is missing, so areas to repair may be much too small.")
    tell(0.7, "Trying other years")
    other_years = _other_years(search)
    while search.drop_parts():
        other_years = _other_years(search)
    tell(0.85, "Valuing tests")
    committed = _adopted_option(case, model, adopted) if adopted else None
    return _report(search, other_years, committed, [*notes, *_strand_notes(record, search)])


def _strand_notes(record: BridgeRecord, search: Search) -> Iterator[str]:
    prestressed = {part for each in record.sections if each.prestressed for part in each.parts}
    for part, code in search.best.scope:
        effect = search.case.techniques[code].effect
        if part in prestressed and effect.restores_steel and not effect.replaces:
            yield STRANDS_RESTORED
            return


def open_defect_codes(record: BridgeRecord) -> list[str]:
    return sorted({finding.defect for finding in _open_findings(record)})


def related_techniques(defects: Collection[str], catalogue: Catalogue) -> list[str]:
    """The codes of the techniques that the knowledge base relates to these defects."""
    return sorted({each.code for code in defects for each in catalogue.techniques_for(code)})


def _open_findings(record: BridgeRecord) -> list[FindingSpec]:
    histories = defect_histories(record.inspections, record.closed_defects)
    return [history.finding for history in histories if history.closed_on is None]


def case_of(
    record: BridgeRecord, model: LifeModel, today: datetime.date, prices: PriceBook
) -> Case:
    known = surfaces(record.sections, record.bridge.design.width)
    return Case(
        bridge=record.bridge,
        currency=prices.currency,
        rates=prices.rates,
        techniques={technique.code: technique for technique in prices.techniques},
        surfaces={part: known[part] for part in model.parts},
        built=record.built,
        today=today,
        age_today=record.age_on(today),
        horizon=int(model.ages[-1]),
    )


def _search_techniques(search: Search, related: Collection[str], tell: Progress) -> Iterator[str]:
    """Yields notes on which techniques were considered."""
    case = search.case
    usable = [
        code for code, each in case.techniques.items() if each.offered and case.reached_by(code)
    ]
    if case.bridge.traffic.daily_traffic is None:
        # Without a count, sending lorries round would seem to cost nothing.
        usable = [code for code in usable if not case.techniques[code].diverted]
    considered = [code for code in usable if code in related]
    if not considered:
        considered = usable
        yield "No open defect points to a structural repair, so every technique was considered."

    def optimise(codes: Sequence[str]) -> None:
        for code in codes:
            tell(0.7 * len(search.best_of_each()) / (len(usable) + 1), case.techniques[code].name)
            search.optimise(code)

    optimise(considered)
    if considered != usable and not search.confirmed[search.best].feasible:
        optimise([code for code in usable if code not in considered])
        considered = usable
        yield (
            "No technique for the defects found meets the requirement, "
            "so the others were considered too."
        )
    search.mix(considered)


def _other_years(search: Search) -> list[Plan]:
    """The best plan and its shifts to other years. A shift that proves better becomes the best."""
    tried: dict[int, Plan] = {}
    while (best := search.best) != DO_NOTHING:
        tried[best.first] = best
        for first in {search.case.start, *(best.first + years for years in _YEARS_SHIFTED)}:
            if first not in tried and (plan := search.shifted(best, first)):
                tried[first] = plan
        if search.best == best:
            break
    return list(tried.values())


def _adopted_option(case: Case, model: LifeModel, work: Commitment) -> Option | None:
    """Overdue work counts as done this year. None if a part or a technique has since gone."""
    scope = tuple(
        (part, work.techniques[part]) for part in case.surfaces if part in work.techniques
    )
    known = all(code in case.techniques for _, code in scope)
    ages = {max(year - case.built + 1, case.start) for year in work.years}
    fixed = tuple(sorted(age for age in ages if age <= case.horizon))
    if not (scope and fixed and known) or len(scope) < len(work.techniques):
        return None
    full = Appraiser(case.on_faces(work.faces), model)
    return option_of(full, Plan(scope, fixed[0], len(fixed), fixed), proven=False)


def _report(
    search: Search, other_years: list[Plan], adopted: Option | None, notes: list[str]
) -> RepairPlanning:
    full, case, best = search.full, search.case, search.best
    currency, this_year = case.currency, case.today.year
    last_year = case.year_of_work(case.horizon)
    leaders = search.best_of_each()
    plans = list(dict.fromkeys([*leaders, *other_years]))
    options = {
        plan: option_of(
            full, plan, plan in leaders and plan.technique in (*search.proven, NO_REPAIR)
        )
        for plan in plans
    }
    chosen, none = options[best], options[DO_NOTHING]
    robustness = [
        Sensitivity(
            change=each.change,
            option=key_of(case, each.best),
            same_technique=each.best.technique == best.technique,
            regret=each.regret,
        )
        for each in what_ifs(full, plans, best)
    ]
    information = appraise_tests(full, [*plans, *smaller_scopes(best)])
    tests = priced_tests(full, information)
    if unpriced := {each.kind for each in information} - {each.kind for each in tests}:
        notes.append(f"These tests have no price and were left out: {', '.join(sorted(unpriced))}.")
    used = [case.techniques[code] for plan in plans for code in plan.codes]
    if halved := sorted({each.code for each in used if each.coverage < 100}):
        notes.append(
            f"The share of the surface stored with {wording.listed(halved)} is not used: a plan "
            "pays for the whole of each face that it treats."
        )
    work = wording.work_in_words(chosen, this_year, len(case.surfaces))
    return RepairPlanning(
        repair_options=sorted(
            (options[plan] for plan in leaders),
            key=lambda option: (not option.feasible, -option.net_benefit),
        ),
        repair_plan=Advice(
            summary=wording.summary(chosen, none, work, currency, last_year, this_year),
            recommended=chosen.key,
            feasible=chosen.feasible,
            warnings=[*_warnings(case, chosen, none)],
            notes=[*notes, *_assumptions(case, any(each.diverted for each in used))],
            currency=currency,
            discount_rate=case.rates.discount_rate,
            placeholder_prices=case.rates.placeholder or any(each.placeholder for each in used),
            target=case.target,
            requirement=case.bridge.costs.requirement,
            built=case.built,
            first_year=this_year + 1,
            last_year=last_year,
            benefit=case.benefit,
            other_years=[options[plan] for plan in plans if plan not in leaders],
            adopted=adopted,
            delays=[*delays_of(full, other_years, best)],
            robustness=robustness,
            robustness_summary=wording.robustness_summary(chosen, robustness, currency),
            tests=tests,
            test_summary=wording.best_test_summary(tests, currency),
        ),
    )


def _warnings(case: Case, chosen: Option, none: Option) -> Iterator[str]:
    if none.below_target_in == case.today.year:
        yield (
            f"Unrepaired, the index is {none.beta[case.start]:.2f} at the end of this year, under "
            f"the target of {case.target:g}. Consider propping, a load restriction or closure "
            "until the work is done."
        )
    if chosen.days > DAYS_A_YEAR:
        yield (
            f"At the stated output the work takes {chosen.days:,.0f} days, but the plan counts it "
            "as done within its year. Start earlier, or raise the output by using more crews."
        )
    if chosen.feasible and chosen.below_target_in is not None:
        yield (
            "This bridge's plans are held only to a service life. With the best one the index is "
            f"below the target of {case.target:g} in {chosen.below_target_in}."
        )


def _assumptions(case: Case, restricts: bool) -> Iterator[str]:
    bridge = case.bridge
    if bridge.traffic.daily_traffic is None:
        yield (
            "The bridge has no traffic count, so benefits and road users' costs are taken as zero "
            "and a load restriction is not considered. Enter the traffic for a true comparison."
        )
    elif restricts and bridge.traffic.truck_share is None:
        yield f"Heavy vehicles are assumed to be {ASSUMED_TRUCK_SHARE:g}% of the traffic."
    if case.horizon > bridge.design.life:
        yield (
            f"The bridge is near or past its planned life of {bridge.design.life} years, so the "
            f"plan runs to the end of {case.year_of_work(case.horizon)}."
        )
    wanted = bridge.costs.minimum_service_life
    if bridge.costs.requirement != "index" and wanted not in (None, case.required_life):
        yield (
            f"The minimum service life of {wanted} years is outside the years planned for, "
            f"so {case.required_life} years is used."
        )
