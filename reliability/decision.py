"""Is a structural assessment needed before the next periodic inspection? Imports no Django.

Thoft-Christensen (1997), section 4: yes if the updated index is then at or below its target, or
if the defects found are serious whatever the index.
"""

import datetime
import math
from collections.abc import Iterator, Sequence
from typing import Any

from bms.bridges.specs.checks import part_names
from bms.bridges.specs.works import WorkSpec
from inspections.specs.dates import add_months
from inspections.specs.history import DefectHistory, defect_histories
from inspections.specs.regimes import next_periodic
from reliability.record import BridgeRecord
from reliability.rules import DefectRule


class Curve:
    """The index between the whole ages at which it was computed."""

    def __init__(self, record: BridgeRecord, beta: Sequence[float]) -> None:
        self._beta = beta
        self._repairs = [record.age_on(work.date) for work in record.works]

    def at(self, age: float) -> float:
        before = min(math.floor(age), len(self._beta) - 1)
        after = min(before + 1, len(self._beta) - 1)
        # A repair within the year is a jump. Past it, the year's end is on the safe side.
        if within := [repair for repair in self._repairs if before < repair <= after]:
            return self._beta[after if max(within) <= age else before]
        return self._beta[before] + (age - before) * (self._beta[after] - self._beta[before])

    def reaches(self, target: float, start: float) -> float | None:
        """The first age from `start` on at which the index is at or below `target`."""
        age, index = start, self.at(start)
        if index <= target:
            return start
        for end in range(math.floor(start) + 1, len(self._beta)):
            if self._beta[end] <= target:
                return age + (end - age) * (index - target) / (index - self._beta[end])
            age, index = end, self._beta[end]
        return None


def decide(
    record: BridgeRecord, today: datetime.date, beta: Sequence[float], error: Sequence[float]
) -> dict[str, Any]:
    target, curve = record.bridge.targets.collapse, Curve(record, beta)
    due = next_periodic(record.regime, record.inspections, today).date
    # Nobody knows when an overdue inspection will be made, so look a whole interval ahead.
    until = due if due > today else add_months(today, record.regime.current_months)
    now, then = curve.at(record.age_on(today)), curve.at(record.age_on(until))
    crossing = curve.reaches(target, record.age_on(today))
    reached_on = None if crossing is None else max(record.date_at(crossing), today)
    too_low = reached_on is not None and reached_on <= until

    when = (
        f"at the next periodic inspection, on {_day(until)}"
        if until == due
        else f"on {_day(until)}, a whole interval ahead because an inspection is due"
    )
    if now <= target:
        reasons = [f"The index is {now:.2f} today, which is not above the target of {target:g}."]
    else:
        verdict = "not above" if too_low else "above"
        reasons = [f"The index will be {then:.2f} {when}: {verdict} the target of {target:g}."]
    spread = 2 * Curve(record, error).at(record.age_on(until))
    if abs(then - target) < spread:
        reasons.append(f"That is within the numerical error (±{spread:.2f}) of the target.")
    if too_low and (assessed := _last_structural(record)):
        reasons.append(
            f"This allows for the structural assessment of {_day(assessed)}, "
            "so a repair or a load restriction is the next step."
        )
    by_rules = list(_reasons_from_defects(record))
    reasons += by_rules or ["No open defect or combination of defects calls for one."]
    needed = too_low or bool(by_rules)
    deadline = min(max(due, today), reached_on or until)
    return {
        "structural_assessment": needed,
        "reasons": reasons,
        "due": deadline.isoformat() if needed else None,
        "next_inspection": due.isoformat(),
        "holds_until": until.isoformat(),
        "beta_now": now,
        "beta_at_next_inspection": then,
        "target_reached_on": reached_on and reached_on.isoformat(),
    }


def _day(day: datetime.date) -> str:
    return f"{day.day} {day:%b %Y}"


def _last_structural(record: BridgeRecord) -> datetime.date | None:
    return max(
        (each.date for each in record.inspections if each.kind == "structural"), default=None
    )


def _reasons_from_defects(record: BridgeRecord) -> Iterator[str]:
    histories = defect_histories(record.inspections, record.closed_defects)
    still_open = [history for history in histories if history.closed_on is None]
    for rule in record.rules.rules:
        counted = [history for history in still_open if _counts(rule, history, record)]
        places = dict.fromkeys(history.finding.section for history in counted)
        groups = [counted]
        if rule.together and len(rule.defects) > 1:
            # A defect with no cross-section may be at any of them.
            groups = [
                [each for each in counted if each.finding.section in (place, "")]
                for place in places
            ]
        for group in groups:
            codes = {history.finding.defect for history in group}
            if codes >= set(rule.defects) and any(_is_news(each, record) for each in group):
                found = ", ".join(dict.fromkeys(map(_named, group)))
                yield f"{rule.reason}: {found}."
                break


def _named(history: DefectHistory) -> str:
    place = history.finding.section or history.finding.location
    return f"defect {history.finding.defect}" + (f" at {place}" if place else "")


def _counts(rule: DefectRule, history: DefectHistory, record: BridgeRecord) -> bool:
    finding = history.finding
    return (
        (not rule.defects or finding.defect in rule.defects)
        and finding.stability <= rule.stability
        and finding.points >= rule.points
        and not any(_clears(work, rule, history, record) for work in record.works)
    )


def _clears(work: WorkSpec, rule: DefectRule, history: DefectHistory, record: BridgeRecord) -> bool:
    effect = work.effect
    enough = {
        "replacement": effect.replaces,
        "new_bars": effect.replaces or effect.restores_steel,
        "new_cover": effect.replaces or effect.renews_cover,
    }[rule.cleared_by]
    everywhere = not work.parts or set(work.parts) >= set(part_names(record.sections))
    there = everywhere or history.finding.section in work.parts
    return enough and there and work.date >= history.last_seen


def _is_news(history: DefectHistory, record: BridgeRecord) -> bool:
    """Whether the defect has appeared or grown since the last structural assessment."""
    assessed = _last_structural(record)
    return (
        assessed is None
        or history.first_seen > assessed
        or any(
            finding.key == history.finding.key and finding.state in ("new", "worse")
            for inspection in record.inspections
            if inspection.date > assessed
            for finding in inspection.findings
        )
    )
