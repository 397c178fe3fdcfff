"""What a bridge's record says against it, whatever its index. Imports no Django.

The limits here are model-labelled. Nothing is excused because the model "sees some damage too":
one more defect would then improve the verdict. Only an index below its target explains them.
"""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from inspections.knowledge.coverage import GRAVE, coverage_of
from inspections.knowledge.shipped import shipped_catalogue
from inspections.specs.dates import add_months
from inspections.specs.element_history import Recording, standing_elements
from inspections.specs.history import DefectHistory
from inspections.specs.rating import MONTHS_TO_ACT
from inspections.specs.regimes import Visit, latest_ratings
from reliability.defects import due_of, rules_met, standing_defects, why_not_covered
from reliability.record import BridgeRecord

CRITICAL_RATING, POOR_RATING = 2, 4
SOON, LATER = MONTHS_TO_ACT[1], MONTHS_TO_ACT[2]
_RATING_WORDS = ("failed", "failure imminent", "critical", "serious", "poor")
_FULL_LOAD = 32.4  # Tonnes: the HS20 vehicle, for which an inventory's ratings are given.


@dataclass(frozen=True)
class Concern:
    """A reason for a structural investigation. With weight "rule", the index does allow for it."""

    weight: Literal["act", "doubt", "rule"]
    reason: str
    remedy: str
    due: datetime.date


def concerns_of(record: BridgeRecord, today: datetime.date, modelled: bool = True) -> list[Concern]:
    """The gravest first, then the most urgent."""
    found = [
        *_from_defects(record, today, modelled),
        *_from_ratings(record, today),
        *_from_elements(record),
        *_from_inventory(record, today, modelled),
        *_from_rules(record, today, modelled),
    ]
    return sorted(found, key=lambda each: (each.weight, each.due))


def in_words(day: datetime.date) -> str:
    return f"{day.day} {day:%b %Y}"


def named(defect: DefectHistory) -> str:
    finding = defect.finding
    entry = shipped_catalogue().defects.get(finding.defect)
    name = f"{entry.name.lower()} ({finding.defect})" if entry else f"defect {finding.defect}"
    return name + (f" at {finding.place}" if finding.place else "")


def _bears_on_safety(defect: DefectHistory) -> bool:
    finding = defect.gravest
    if coverage_of(finding.defect) == "no_effect":
        return finding.stability == "A" and finding.urgency <= 1
    return finding.stability <= ("B" if finding.defect in GRAVE else "A")


def _from_defects(record: BridgeRecord, today: datetime.date, modelled: bool) -> Iterator[Concern]:
    no_model = "no model allows for it", "Have an engineer assess"
    for defect in standing_defects(record, today):
        if defect.critical:
            yield Concern(
                "act",
                f"A critical finding is open: {named(defect)}.",
                f"Make safe and repair the {named(defect)}, or record an engineer's decision.",
                min(due_of(defect, record), defect.last_seen),
            )
        elif _bears_on_safety(defect) and (
            gap := why_not_covered(defect, record) if modelled else no_model
        ):
            yield Concern(
                "doubt",
                f"Open since {in_words(defect.first_seen)}: {named(defect)}, and {gap[0]}.",
                f"{gap[1]} the {named(defect)}. A repair or a recorded decision closes it.",
                due_of(defect, record),
            )


def _from_rules(record: BridgeRecord, today: datetime.date, modelled: bool) -> Iterator[Concern]:
    for rule, defects in rules_met(record, today):
        known = modelled and not any(why_not_covered(each, record) for each in defects)
        yield Concern(
            "rule" if known else "doubt",
            f"{rule.reason}: {'; '.join(dict.fromkeys(map(named, defects)))}.",
            "Have a structural investigation made, then repair the defects or record the decision.",
            min(due_of(each, record) for each in defects),
        )


def _visits(record: BridgeRecord) -> Iterator[Visit]:
    """A report that rates the rest and leaves the deck empty does not clear it: only "N" does."""
    deck = None
    for inspection in sorted(record.inspections, key=lambda each: each.date):
        given = inspection.given_ratings
        if {"deck", "culvert", "overall"} & given.keys():
            deck = inspection.ratings.deck
        elif deck is not None:
            ratings = inspection.ratings.model_copy(update={"deck": deck})
            inspection = inspection.model_copy(update={"ratings": ratings})
        yield Visit.of(inspection)


def _from_ratings(record: BridgeRecord, today: datetime.date) -> Iterator[Concern]:
    visits = list(_visits(record))
    ratings, listed = latest_ratings(visits), record.inventory.condition_rating
    if listed is not None and listed < min(ratings.values(), default=10):
        ratings["inventory"] = listed
    for component, rating in ratings.items():
        if rating > POOR_RATING:
            continue
        part = "bridge" if component in ("overall", "inventory") else component
        rated = f"The {part} is rated {rating} of 9 ({_RATING_WORDS[rating]})"
        again = f"Rate the {part} again once it is repaired."
        if rating <= CRITICAL_RATING:
            remedy = f"Have an engineer decide now whether to restrict or close the bridge. {again}"
            yield Concern("act", f"{rated}.", remedy, _rated_since(visits, CRITICAL_RATING, today))
        else:
            due = add_months(_rated_since(visits, POOR_RATING, today), LATER)
            if rating < POOR_RATING:
                due = min(due, add_months(_rated_since(visits, rating, today), SOON))
            remedy = f"Find and measure the damage behind the rating. {again}"
            yield Concern("doubt", f"{rated}.", remedy, due)


def _rated_since(visits: list[Visit], rating: int, today: datetime.date) -> datetime.date:
    """Since when some component has been rated this low without a break."""
    since = today
    for count in range(len(visits), 0, -1):
        if min(latest_ratings(visits[:count]).values(), default=10) > rating:
            break
        since = visits[count - 1].date
    return since


def _from_elements(record: BridgeRecord) -> Iterator[Concern]:
    recordings = [
        *map(Recording.of_import, record.imported_elements),
        *(Recording(each.date, each.elements) for each in record.inspections),
    ]
    catalogue = record.element_catalogue
    for element, _, since in standing_elements(recordings):
        if since is None or not catalogue.is_main(element):
            continue
        called = catalogue.name_of(element)
        name = f"element {element.element}" + (f" ({called})" if called else "")
        share = 100 * (element.poor + element.severe) / element.total
        state = "poor or severe" if element.severe else "poor"
        yield Concern(
            "doubt",
            f"Of {name}, {share:.3g}% is in {state} condition.",
            f"Find and measure the damage to {name}, and record its states again after repair.",
            add_months(since, SOON if element.severe else LATER),
        )


def _from_inventory(
    record: BridgeRecord, today: datetime.date, modelled: bool
) -> Iterator[Concern]:
    listed, due = record.inventory, add_months(today, LATER)
    restricted = modelled and any(
        work.effect.traffic_factor < 1 and work.date <= today for work in record.works
    )
    tonnes = "" if listed.load_rating is None else f"{listed.load_rating:.3g} t"
    compare = (
        "Check the model against the load rating, and record any restriction as a work."
        if modelled
        else "Assess the bridge for the traffic that it carries."
    )
    if listed.closed:
        remedy = "Find why it was closed, and assess it before it is opened again."
        yield Concern("doubt", "The bridge is closed to traffic.", remedy, due)
    elif listed.posted and not restricted:
        reason = "The bridge is posted for load" + (tonnes and f" and rated for {tonnes}")
        yield Concern("doubt", f"{reason}.", compare, due)
    elif modelled and not restricted and tonnes and (listed.load_rating or 0) < _FULL_LOAD:
        reason = f"The load rating is only {tonnes}."
        yield Concern("doubt", reason, compare, due)
    if listed.scour_critical:
        remedy = "Check the foundations for scour, protect them, and update the inventory."
        yield Concern("doubt", "The bridge is scour critical, which no index covers.", remedy, due)
