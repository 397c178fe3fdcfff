"""The summary's words, in the reader's units."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.template.defaultfilters import date, pluralize

from bms.bridges.models import Bridge
from bms.core.owner_settings import CURRENCY
from bms.core.sentences import in_system
from bms.core.units import measured
from inspections.models import Status, awaiting_approval
from reliability.concrete.rating.result import RatingResult
from reliability.models import Assessment
from reliability.services import latest_assessment
from repair.headline import headline_of
from repair.planning.wording import money
from repair.services import Freshness, next_job

_MOST_DEFECTS = 4


class Said(NamedTuple):
    words: str
    alarming: bool = False


def day(when: datetime.date) -> str:
    return date(when, "j M Y")


@dataclass
class Contents:
    """`rating` is today's load rating, or why there is none; None for a bridge without a model."""

    bridge: Bridge
    units: str
    rating: RatingResult | str | None

    def ours(self, sentence: str) -> str:
        return in_system(sentence, self.units, self.bridge)

    @cached_property
    def assessment(self) -> Assessment | None:
        return latest_assessment(self.bridge)

    def dangers(self) -> list[str]:
        """Each kind in a few words, so that it is printed even where its reasons find no room."""
        bridge, assessment = self.bridge, self.assessment
        critical, rated = bridge.items.critical().count(), bridge.condition_rating
        overdue = bridge.agenda.all().with_status("overdue").exists()
        kinds = {
            f"{critical} critical finding{pluralize(critical)}": critical,
            "Index not above its target": assessment and assessment.computed.is_below_target,
            "Index out of date": assessment and assessment.is_overtaken,
            f"Rated {rated} of 9": bridge.condition == "poor",
            "Closed": bridge.closed,
            "Posted for load": bridge.posted,
            "Fails its load rating": isinstance(self.rating, RatingResult)
            and not self.rating.passes,
            "Scour critical": bridge.scour_critical,
            "Inspection overdue": overdue,
        }
        return [words for words, holds in kinds.items() if holds]

    def reasons(self) -> list[str]:
        """Gravest first, then the assessment's warnings."""
        verdict = self.bridge.verdict
        warnings = self.assessment.computed.warnings if self.assessment else ()
        reasons = dict.fromkeys([*verdict["reasons"], *warnings])
        return [self.ours(each) for each in reasons if each not in verdict["headline"]]

    def steps(self) -> list[str]:
        steps = [self.ours(each) for each in self.bridge.verdict["settle"]]
        return [self.assessment.decision_in_words, *steps] if self.assessment else steps

    def inspections(self) -> Iterator[Said]:
        bridge = self.bridge
        approved = bridge.inspections.filter(status=Status.APPROVED)
        if last := approved.order_by("date", "pk").last():
            yield Said(f"Last: {last.get_kind_display().lower()}, {day(last.date)}.")
        else:
            yield Said("No approved inspection is on record.")
        if awaiting_approval().filter(bridge=bridge).exists():
            yield Said("A report awaits approval.")
        entries = list(bridge.agenda.all())
        for entry in entries[:3]:
            late = entry.status == "overdue"
            kind, lead = entry.get_kind_display().lower(), "Overdue" if late else "Next"
            yield Said(f"{lead}: {kind}, due {day(entry.due)}.", late)
        if later := entries[3:]:
            yield Said(f"And {len(later)} more on the agenda.", later[0].status == "overdue")

    def ratings(self) -> Iterator[Said]:
        bridge, rated = self.bridge, self.bridge.condition_rating
        defects = bridge.items.open().count()
        condition = "not rated" if rated is None else f"{bridge.condition}, {rated} of 9"
        yield Said(
            f"Condition: {condition}. {defects or 'No'} open defect{pluralize(defects)} on record.",
            bridge.condition == "poor",
        )
        if bridge.load_rating is not None:
            listed = measured(bridge.load_rating, "t", self.units)
            yield Said(f"Load rating in the inventory: {listed}.", bridge.posted or bridge.closed)
        if isinstance(self.rating, RatingResult):
            count = len(self.rating.warnings)
            warned = f", with {count} warning{pluralize(count)} on its sheet" * bool(count)
            headline = self.ours(self.rating.headline)
            yield Said(f"Load rating, not certified{warned}: {headline}", not self.rating.passes)
        elif self.rating or bridge.load_rating is None:
            yield Said(self.ours(self.rating or "No load rating is on record."))

    def defects(self) -> list[Said]:
        items = list(self.bridge.items.open().described())
        listed = [
            Said(", ".join(filter(None, (each.name or each.defect, each.place))), each.critical)
            for each in items[:_MOST_DEFECTS]
        ]
        rest = items[_MOST_DEFECTS:]
        return [*listed, Said(f"And {len(rest):,} more.", rest[0].critical)] if rest else listed

    def repair(self) -> Iterator[Said]:
        """As on the Repair tab."""
        bridge, currency = self.bridge, CURRENCY.read().code
        job, treatment = next_job(bridge), bridge.planned_treatments.open().first()
        if job:
            yield _planned(job.name, job.year, money(job.price, currency), job.is_overdue)
        if treatment:
            price, late = money(treatment.estimate, currency), treatment.status == "overdue"
            yield _planned(treatment.name, treatment.year, price, late)
        if (plan := bridge.repair_plans.first()) is None:
            if not (job or treatment):
                yield Said("None is planned. A repair plan needs an assessment.")
            return
        best, advice = plan.planning.recommended, plan.advice
        headline = headline_of(plan.planning, plan.verdict_status)
        priced = best.repairs and best.feasible and not headline.model_only
        if not (job and priced and (job.name, job.year) == (best.name, best.first_repair_year)):
            price = f" Price {money(best.price, advice.currency)}." if priced else ""
            yield Said(f"Advice: {headline.title}.{price}", headline.tone == "bad")
        if advice.placeholder_prices and (priced or job):
            yield Said("The prices are placeholders.")
        if Freshness().why_out_of_date(plan):
            yield Said("The repair plan is out of date.", True)
        if advice.warnings:
            more = f" And {len(advice.warnings) - 1} more." * (len(advice.warnings) > 1)
            yield Said(advice.warnings[0] + more, True)


def _planned(name: str, year: int, price: str, late: bool) -> Said:
    return Said(
        f"{'Overdue' if late else 'Planned'}: {name}, by the end of {year}. Price {price}.", late
    )
