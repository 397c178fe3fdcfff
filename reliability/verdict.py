"""How a bridge stands, from all that is known of it: see docs/verdict.md. Imports no Django."""

import datetime
from collections.abc import Iterable

from reliability.concerns import Concern, concerns_of
from reliability.concrete.life_model import Doubt
from reliability.record import BridgeRecord
from reliability.result import AssessmentResult, Status, Verdict
from reliability.summary import odds

_LEFT_OUT = (
    "The index covers only the modelled cross-sections under traffic and corrosion: not "
    "foundations, scour, bearings, joints, fatigue, impact, fire or earthquakes."
)
_RENEW = "Assess the bridge again."
_STALE = Doubt("The bridge's data have changed since the index was computed.", _RENEW)
_UNCHECKED = Doubt(
    "The index is from an earlier release, which could overlook defects and bad results.", _RENEW
)


def verdict_of(
    record: BridgeRecord,
    today: datetime.date,
    result: AssessmentResult | None = None,
    out_of_date: bool = False,
) -> Verdict:
    """`record` is the bridge as it is now, and `result` its latest assessment by any release."""
    concerns = concerns_of(record, today, modelled=result is not None)
    if result is None:
        return _without_index(record, today, concerns)
    reached = result.decision.target_reached_on
    below = result.is_below_target or bool(reached and reached <= today)
    doubts = [_UNCHECKED] if result.doubts is None else result.doubts + [_STALE] * out_of_date
    reasons = [each.reason for each in concerns if each.weight == "act"]
    settle = [each.remedy for each in concerns if each.weight == "act"]
    grave = reasons[:1]
    if below:
        reasons.append(f"The index is not above its target. {_weakest(result)}")
        settle.append("Investigate the structure now, and repair it or restrict its load.")
    lesser = [each for each in concerns if each.weight != "act"]
    reasons += [each.reason for each in lesser] + [each.reason for each in doubts]
    settle += [each.remedy for each in lesser] + [each.remedy for each in doubts]

    status: Status
    if grave or below:
        status, headline = "act", f"Act now. {grave[0] if grave else 'Below the target now.'}"
    elif doubts or any(each.weight == "doubt" for each in concerns):
        status, headline = "unconfirmed", "Unconfirmed: the index cannot be relied on."
    elif reached:
        status, headline = "watch", f"Falls below the target in {reached.year}."
    else:
        status, headline = "ok", f"Stays above the target until at least {result.years[-1]}."
    if reached and not below:
        reasons.append(f"The index reaches its target in {reached.year}. {_weakest(result)}")
    if status in ("watch", "ok") and concerns:
        headline += " Its defects still call for a structural investigation."
    return Verdict(
        status=status,
        headline=headline,
        reasons=_once(reasons),
        settle=_once(settle),
        scope=_scope(result),
        detail=_detail(result, alone=status in ("act", "unconfirmed") and not below),
        neutral=False,
    )


def _without_index(record: BridgeRecord, today: datetime.date, concerns: list[Concern]) -> Verdict:
    grave = [each.reason for each in concerns if each.weight == "act"]
    headline = f"Not assessed. {concerns[0].reason}" if concerns else "Not assessed."
    return Verdict(
        status="act" if grave else "unconfirmed",
        headline=f"Act now. {grave[0]}" if grave else headline,
        reasons=_once([*(each.reason for each in concerns), *record.obstacles(today)]),
        settle=_once(each.remedy for each in concerns) or ["Have the structure assessed."],
        scope="There is no index: this rests on ratings, findings and the inventory alone.",
        detail="",
        neutral=not concerns,
    )


def _once(sentences: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(sentences))


def _weakest(result: AssessmentResult) -> str:
    """The part and its failure mode, when the index reaches its target."""
    modes = [each for each in result.modes if each.limit_state == "collapse"]
    reached = result.decision.target_reached_on or result.assessed_on
    age = min(reached.year - result.built + 1, result.ages[-1])
    worst = min(modes, key=lambda each: each.beta.updated[age], default=None)
    if worst is None:
        return f"Weakest part: {result.governing_part}."
    return f"Weakest part: {worst.part}, in {worst.mode.replace('_', ' ')}."


def _scope(result: AssessmentResult) -> str:
    if result.assumed is None:
        return f"{_LEFT_OUT} What was assumed was not recorded."
    assumed = "; ".join(each.rstrip(".") for each in result.assumed)
    return f"{_LEFT_OUT} Assumed: {assumed or 'the usual scatter of the values given'}."


def _detail(result: AssessmentResult, alone: bool) -> str:
    index, target = result.decision.beta_now, result.target
    period = result.reference_period
    if alone:  # A small chance of collapse would reassure.
        return (
            f"The model alone gives an index of {index:.2f} against a target of {target:g}, "
            "which does not show that the bridge is safe."
        )
    return (
        f"The reliability index is {index:.2f} against a target of {target:g}: a chance of "
        f"collapse of {odds(index)} in {'a year' if period == 1 else f'{period} years'}, where "
        f"the target allows {odds(target)}. Weakest part: {result.governing_part}."
    )
