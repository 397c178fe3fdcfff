"""A plan's answer in plain words."""

import math
from collections.abc import Sequence

from repair.planning.prices import NO_REPAIR
from repair.planning.results import Measure, Option, Sensitivity, WorthOfTest

_NEGLIGIBLE_REGRET = 0.05  # of the plan's repair cost
_MOST_NAMES = 4


def figures(amount: float) -> str:
    """To three figures: more would claim a precision that no forecast has."""
    digits = 2 - math.floor(math.log10(abs(amount))) if abs(amount) >= 1000 else 0
    return f"{int(round(amount, digits)):,}"


def money(amount: float, currency: str) -> str:
    return f"{figures(amount)} {currency}"


def listed(names: Sequence[object]) -> str:
    words = [str(name) for name in names]
    if len(words) > _MOST_NAMES + 1:
        words = [*words[:_MOST_NAMES], f"{len(words) - _MOST_NAMES} more"]
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def work_in_words(option: Option, this_year: int, all_parts: int) -> str:
    if option.technique == NO_REPAIR:
        return "no repair"
    work = "; ".join(_measure_in_words(each, all_parts) for each in option.measures)
    first, *later = option.repair_years
    when = "now" if first == this_year else f"by the end of {first}"
    return f"{work} {when}" + (f", and again in {listed(later)}" if later else "")


def _measure_in_words(measure: Measure, all_parts: int) -> str:
    places = [] if len(measure.parts) == all_parts else [listed(measure.parts)]
    places += [f"{listed(measure.faces)} only"] if measure.faces else []
    where = f" ({', '.join(places)})" if places else ""
    return measure.name[0].lower() + measure.name[1:] + where


def outlook_of(none: Option, last_year: int, now: int) -> str:
    if none.below_target_in is None:
        return f"Without repair it stays above the target to the end of {last_year}."
    if none.below_target_in <= now:
        return "It is below the target now, or will be by the end of this year."
    return f"Without repair it falls below the target in {none.below_target_in}."


def summary(best: Option, none: Option, work: str, currency: str, last_year: int, now: int) -> str:
    outlook = outlook_of(none, last_year, now)
    if not best.feasible:
        return (
            f"{outlook} No plan meets the requirement. The nearest is {work}: "
            f"its lowest index is {best.lowest_beta:.2f}"
            + (f", below the target from {best.below_target_in}" if best.below_target_in else "")
            + (
                "."
                if best.service_life is None
                else f", and its life is {best.service_life} years."
            )
        )
    if best.technique == NO_REPAIR:
        return f"{outlook} No repair is worth its cost."
    if best.saving >= 0:
        saving = money(best.saving, currency)
        return f"{outlook} Best plan: {work}. It saves {saving} against doing nothing."
    return (
        f"{outlook} The cheapest plan that meets the requirement: {work}. "
        f"It costs {money(-best.saving, currency)} more than the risk that it removes."
    )


def robustness_summary(best: Option, cases: Sequence[Sensitivity], currency: str) -> str:
    worst = max(cases, key=lambda each: each.regret)
    if all(each.option == best.key for each in cases):
        return "The same plan is best at every discount rate and price that was tried."
    at_most = f"Keeping to this plan would cost at most {money(worst.regret, currency)} more"
    if all(each.same_technique for each in cases):
        return (
            f"The technique holds at every rate and price tried, but its timing moves. {at_most}."
        )
    if worst.regret <= _NEGLIGIBLE_REGRET * best.repair_cost:
        return f"Another technique can come out ahead, but only just. {at_most}."
    changes = [
        each.change[0].lower() + each.change[1:] for each in cases if not each.same_technique
    ]
    return f"The choice depends on the figures. It changes with: {'; '.join(changes)}. {at_most}."


def best_test_summary(tests: Sequence[WorthOfTest], currency: str) -> str:
    if not tests or tests[0].net_value <= 0:
        return "No test is worth its cost for this decision. Periodic inspections are still due."
    best = tests[0]
    return (
        f"Best next test: {best.name[0].lower()}{best.name[1:]} at {best.part} in {best.year}. "
        f"Deciding after its result is expected to save {money(best.value, currency)}, "
        f"for a price of {money(best.paid or best.price, currency)}."
    ) + (
        f" There is a chance of {best.calls_for_more:.0%} that it shows more work to be needed."
        if best.calls_for_more >= 0.01
        else ""
    )
