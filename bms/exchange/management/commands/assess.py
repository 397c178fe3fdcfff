import datetime
import json
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.core.management import CommandError

from bms.core.commands import StandaloneCommand, add_units
from bms.core.sentences import in_system
from bms.exchange.assessing import assess_file, day_of
from bms.exchange.bridge_file import BridgeFileError, read_bridge_file
from reliability.concrete.life_model import AnalysisError
from reliability.result import AssessmentResult, Verdict
from reliability.verdict import verdict_of
from repair.planning.results import RepairPlanning


class Command(StandaloneCommand):
    help = "Assess a bridge file and plan its repair. Needs no set-up and stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file")
        parser.add_argument("--json", action="store_true", help="Print the whole result as JSON.")
        parser.add_argument("--on", metavar="YYYY-MM-DD", help="Assess as of this date.")
        parser.add_argument("--seed", type=int)
        add_units(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            day = datetime.date.fromisoformat(options["on"]) if options["on"] else None
        except ValueError as error:
            raise CommandError("--on must be a date such as 2026-12-31.") from error
        if (options["seed"] or 0) < 0:
            raise CommandError("--seed cannot be negative.")
        try:
            file = read_bridge_file(options["file"])
        except BridgeFileError as error:
            raise CommandError(error) from error

        def worded(*lines: str) -> str:
            units = "metric" if options["json"] else options["units"]
            return "\n".join(in_system(line, units, file.record) for line in lines)

        try:
            result, planning = assess_file(file, day, options["seed"])
        except AnalysisError as error:
            on = day_of(file, day)
            verdict = _verdict_lines(file.bridge.reference, on, verdict_of(file.record, on))
            raise CommandError(f"{options['file']}: {worded(str(error), *verdict)}") from error
        for warning in result.warnings:
            self.stderr.write(f"Warning: {worded(warning)}")
        if options["json"]:
            whole = result.as_json() | planning.model_dump(mode="json")
            self.stdout.write(json.dumps(whole, allow_nan=False))
        else:
            self.stdout.write(worded(*_lines(result), *_plan_lines(planning)))


def _verdict_lines(bridge: str, day: datetime.date, verdict: Verdict) -> Iterator[str]:
    yield f"Bridge {bridge}, on {day}: {verdict.headline}"
    yield f"Verdict: {verdict.status}"
    yield from (f"- {reason}" for reason in verdict.reasons)
    if verdict.settle:
        yield "What to do:"
        yield from (f"- {step}" for step in verdict.settle)
    yield from filter(None, (verdict.detail, verdict.scope))


def _lines(result: AssessmentResult) -> Iterator[str]:
    verdict, decision = result.verdict, result.decision
    assert verdict
    yield from _verdict_lines(result.bridge, result.assessed_on, verdict)
    yield "\nYear  Age  Index before inspections  After"
    for age in result.ages[::10]:
        prior, updated = result.beta.prior[age], result.beta.updated[age]
        yield f"{result.built + age}  {age:3}  {prior:24.2f}  {updated:5.2f}"
    if decision.due is None:
        when = "not needed before the next periodic inspection"
    elif decision.due <= result.assessed_on:
        when = "needed now"
    else:
        when = f"needed by {decision.due}"
    yield f"\nA structural investigation is {when}."
    yield from (f"- {reason}" for reason in decision.reasons if reason not in verdict.reasons)


def _plan_lines(planning: RepairPlanning) -> Iterator[str]:
    advice = planning.repair_plan
    yield f"\n{advice.summary}"
    yield from advice.warnings
    yield f"\nYear  Repairs  Benefit - cost       Saving  Technique ({advice.currency})"
    for option in planning.repair_options:
        yield (
            f"{option.first_repair_year or '':4}  {option.repairs:7}  "
            f"{option.net_benefit:14,.0f}  {option.saving:11,.0f}  {option.name}"
            + ("" if option.feasible else " (misses the requirement)")
        )
    yield f"\n{advice.test_summary}"
    yield from advice.notes
    if advice.placeholder_prices:
        yield "The prices are placeholders."
