"""Is a structural investigation needed, and by when? Imports no Django.

Thoft-Christensen (1997a), section 4: yes if the updated index is at or below its target by the
next periodic inspection, or if the defects found are serious whatever the index. Here, also yes
wherever the index cannot be relied on.
"""

import datetime
import math
from collections.abc import Sequence

from inspections.specs.dates import add_months
from inspections.specs.regimes import Regime, next_periodic
from reliability.concerns import LATER, concerns_of, in_words
from reliability.concrete.life_model import Doubt
from reliability.defects import standing_defects
from reliability.record import BridgeRecord
from reliability.result import AssessmentResult, Decision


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
    record: BridgeRecord,
    today: datetime.date,
    beta: Sequence[float],
    error: Sequence[float],
    doubts: Sequence[Doubt] = (),
) -> Decision:
    target, curve = record.bridge.targets.collapse, Curve(record, beta)
    due, until = _look_ahead(record.regime, record, today)
    now, then = curve.at(record.age_on(today)), curve.at(record.age_on(until))
    crossing = curve.reaches(target, record.age_on(today))
    reached_on = None if crossing is None else max(record.date_at(crossing), today)
    # A poor rating brings the next inspection forward, which must not call an assessment off.
    usual = record.regime.model_copy(update={"shorter": ()})
    horizon = max(until, _look_ahead(usual, record, today)[1])
    too_low = reached_on is not None and reached_on <= horizon

    when = (
        f"at the next periodic inspection, on {in_words(until)}"
        if until == due
        else f"on {in_words(until)}, a whole interval ahead because an inspection is due"
    )
    if now <= target:
        index = [f"The index is {now:.2f} today, which is not above the target of {target:g}."]
    elif reached_on and too_low and then > target:
        index = [f"The index falls to the target of {target:g} on {in_words(reached_on)}."]
    else:
        side = "not above" if too_low else "above"
        index = [f"The index will be {then:.2f} {when}: {side} the target of {target:g}."]
    spread = 2 * Curve(record, error).at(record.age_on(until))
    if abs(then - target) < spread:
        index.append(f"That is within the numerical error (±{spread:.2f}) of the target.")
    if too_low and (assessed := _last_structural(record)):
        index.append(
            f"This allows for the structural investigation of {in_words(assessed)}, "
            "so a repair or a load restriction is the next step."
        )

    # No deadline hangs on the next periodic inspection, which every new report moves.
    concerns = concerns_of(record, today)
    deadlines = [each.due for each in concerns]
    if doubts:
        deadlines.append(add_months(today, LATER))
    if reached_on and (too_low or deadlines):
        deadlines.append(reached_on)
    if deadlines:
        main = (each for each in standing_defects(record, today) if each.gravest.stability == "A")
        deadlines += [each.act_by for each in main if each.act_by]
        reasons = [each.reason for each in concerns if each.weight == "act"]
        reasons += index if too_low else []
        reasons += [each.reason for each in concerns if each.weight != "act"]
        reasons += [each.reason for each in doubts]
    else:
        reasons = [*index, "No open defect or combination of defects calls for one."]
    deadline = min(deadlines, default=None)
    if deadline and deadline < today:
        reasons.append(f"This has been due since {in_words(deadline)}.")
    return Decision(
        structural_assessment=bool(deadlines),
        reasons=list(dict.fromkeys(reasons)),
        due=deadline and max(deadline, today),
        next_inspection=due,
        holds_until=until,
        beta_now=now,
        beta_at_next_inspection=then,
        target_reached_on=reached_on,
    )


def with_deadline_kept(
    result: AssessmentResult, record: BridgeRecord, earlier: AssessmentResult, before: BridgeRecord
) -> AssessmentResult:
    """A result that is due no later than the one it replaces, unless there is good news.

    A doubt with no date of its own counts from the assessment, so each renewal would put it off.
    """
    new, old = result.decision, earlier.decision
    if not (new.due and old.due and old.due < new.due):
        return result
    today = result.assessed_on
    was, still = (
        {each.finding.key for each in standing_defects(known, today)} for known in (before, record)
    )
    grave = [
        any(each.weight == "act" for each in concerns_of(known, today))
        for known in (before, record)
    ]
    good_news = (
        was - still
        or grave == [True, False]
        or len(record.works) > len(before.works)
        or (
            old.target_reached_on == old.due
            and (new.target_reached_on or datetime.date.max) > old.due
            and not result.is_below_target
        )
    )
    kept = new if good_news else new.model_copy(update={"due": old.due})
    return result.model_copy(update={"decision": kept})


def _look_ahead(
    regime: Regime, record: BridgeRecord, today: datetime.date
) -> tuple[datetime.date, datetime.date]:
    """The next periodic inspection, and the day until which the decision must hold."""
    due = next_periodic(regime, record.inspections, today).date
    # Nobody knows when an overdue inspection will be made, so look a whole interval ahead.
    return due, due if due > today else add_months(today, regime.current_months)


def _last_structural(record: BridgeRecord) -> datetime.date | None:
    return max(
        (each.date for each in record.inspections if each.kind == "structural"), default=None
    )
