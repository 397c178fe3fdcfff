"""What a plan comes to, in a line and a few words more. Imports no Django."""

from dataclasses import dataclass

from repair.advice import advice_under
from repair.planning.prices import NO_REPAIR
from repair.planning.results import Option, RepairPlanning
from repair.planning.wording import outlook_of

_DOUBTED = {"act": "Act now: see the verdict", "unconfirmed": "Settle the doubts first"}


@dataclass(frozen=True)
class Headline:
    tone: str
    title: str
    detail: str
    model_only: bool = False  # The verdict knows of something that the plan does not.


def _when(year: int, planned_in: int) -> str:
    return "now" if year <= planned_in else f"by the end of {year}"


def headline_of(planning: RepairPlanning, status: str) -> Headline:
    """It reassures only where a verdict of this status does."""
    stored, best = planning.repair_plan, planning.recommended
    summary, now = advice_under(status, stored).summary, stored.first_year - 1
    is_urgent = status == "act" or bool(stored.warnings) or not stored.feasible
    tone = "bad" if is_urgent else "warn"
    # Where the model itself calls for work now, its plan is the action.
    is_the_action = status == "act" and best.repairs and summary == stored.summary
    if status in _DOUBTED and not is_the_action:
        return Headline(tone, _DOUBTED[status], summary, model_only=True)
    if not stored.feasible:
        return Headline(tone, "No plan meets the requirement", summary)
    if best.first_repair_year is None:
        return Headline(tone if is_urgent else "good", "No structural repair is needed", summary)
    detail = outlook_of(planning.options[NO_REPAIR], stored.last_year, now)
    tone = "watch" if not is_urgent and best.first_repair_year > now else tone
    return Headline(tone, f"{best.name}, {_when(best.first_repair_year, now)}", detail + _why(best))


def _why(best: Option) -> str:
    if best.saving >= 0:
        return " Of the plans that meet the requirement, this saves most against doing nothing."
    return " This is the cheapest plan that meets the requirement."
