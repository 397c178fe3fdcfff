"""An assessment's result in plain words. Imports no Django."""

import datetime
from dataclasses import dataclass
from statistics import NormalDist
from typing import Any

from reliability.decision import Curve
from reliability.record import BridgeRecord


@dataclass(frozen=True)
class Verdict:
    tone: str  # "good", "warn" or "bad"
    headline: str
    detail: str


def verdict_of(result: dict[str, Any]) -> Verdict:
    decision, target = result["decision"], result["target"]
    index, reached = decision["beta_now"], decision["target_reached_on"]
    period = result["reference_period"]
    detail = (
        f"The reliability index is {index:.2f} against a target of {target:g}: a chance of "
        f"collapse of {odds(index)} in {'a year' if period == 1 else f'{period} years'}, where "
        f"the target allows {odds(target)}. Weakest part: {result['governing_part']}."
    )
    if index <= target:
        return Verdict("bad", "Below the target now.", detail)
    if reached:
        return Verdict("warn", f"Falls below the target in {reached[:4]}.", detail)
    end = result["built"] + result["ages"][-1]
    return Verdict("good", f"Stays above the target until at least {end}.", detail)


def odds(index: float) -> str:
    if index > 6:
        return "under 1 in a billion"
    chance = NormalDist().cdf(-index)
    if chance > 0.1:
        return f"about {chance:.0%}"
    return f"about 1 in {float(f'{1 / chance:.2g}'):,.0f}"


def mode_rows(result: dict[str, Any], record: BridgeRecord) -> list[dict[str, Any]]:
    """Each failure mode with its index at the assessment and the year it meets its target."""
    now = record.age_on(datetime.date.fromisoformat(result["assessed_on"]))
    rows = []
    for mode in result["modes"]:
        updated = Curve(record, mode["beta"]["updated"])
        crossing = updated.reaches(mode["target"], now)
        rows.append(
            mode
            | {
                "name": mode["mode"].replace("_", " ").capitalize(),
                "before": Curve(record, mode["beta"]["prior"]).at(now),
                "now": updated.at(now),
                "is_below": crossing == now,
                "below_in": None if crossing is None else record.built + int(crossing),
            }
        )
    return sorted(rows, key=lambda row: row["now"] - row["target"])
