import datetime
import json
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.core.management import CommandError

from bms.core.commands import StandaloneCommand, add_units
from bms.exchange.assessing import day_of
from bms.exchange.bridge_file import BridgeFileError, read_bridge_file
from reliability.concrete.life_model import AnalysisError
from reliability.concrete.rating.result import RatingResult
from reliability.ratings import tables
from reliability.ratings.bridge import rate


class Command(StandaloneCommand):
    help = "Work out a bridge file's load rating factors. Needs no set-up and stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file")
        parser.add_argument("--json", action="store_true", help="Print the whole result as JSON.")
        parser.add_argument("--on", metavar="YYYY-MM-DD", help="Rate as of this date.")
        parser.add_argument(
            "--vehicle", action="append", default=[], help="Only this one, such as SU7. Repeatable."
        )
        parser.add_argument("--sheet", action="store_true", help="Print the calculation too.")
        add_units(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            day = datetime.date.fromisoformat(options["on"]) if options["on"] else None
        except ValueError as error:
            raise CommandError("--on must be a date such as 2026-12-31.") from error
        try:
            file = read_bridge_file(options["file"])
            result = rate(file.record, day_of(file, day), options["vehicle"])
        except BridgeFileError as error:
            raise CommandError(error) from error
        except AnalysisError as error:
            raise CommandError(f"{options['file']}: {error}") from error
        units = "metric" if options["json"] else options["units"]
        result = tables.worded_in(result, units)
        for warning in result.warnings:
            self.stderr.write(f"Warning: {tables.in_words(warning)}")
        if options["json"]:
            self.stdout.write(json.dumps(result.model_dump(mode="json"), allow_nan=False))
        else:
            sheets = _sheets(result, units) if options["sheet"] else ()
            self.stdout.write("\n".join([*_summary(result, units), *sheets]))


def _aligned(table: tables.Table) -> Iterator[str]:
    rows = [table.headings, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _summary(result: RatingResult, units: str) -> Iterator[str]:
    yield f"Bridge {result.bridge}, on {result.rated_on}: {result.headline}\n"
    yield from _aligned(tables.vehicles(result, units))
    yield from ("", *tables.legend(result, units), *result.assumed, tables.CAVEAT)


def _sheets(result: RatingResult, units: str) -> Iterator[str]:
    for sheet in result.sheets:
        for title, lines in tables.blocks(result, sheet, units):
            yield from (f"\n'{sheet.section}'. {title}", *_aligned(lines))
        yield from ("", *_aligned(tables.ratings(result, sheet.section, units)))
