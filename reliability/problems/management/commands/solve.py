import json
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from bms.core.commands import StandaloneCommand
from reliability.engine.errors import EngineError
from reliability.engine.solve import METHODS
from reliability.problems.solving import MOST_SEED, parse_problem, rows_of, solution_of


class Command(StandaloneCommand):
    help = "Solve a general reliability problem. Needs no set-up and stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file")
        parser.add_argument("--json", action="store_true", help="Print the result as JSON.")
        parser.add_argument("--method", choices=METHODS, default="auto")
        parser.add_argument("--seed", type=int, default=0)

    def handle(self, *args: Any, **options: Any) -> None:
        path = options["file"]
        if not 0 <= options["seed"] <= MOST_SEED:
            raise CommandError(f"--seed must be from 0 to {MOST_SEED}.")
        try:
            with Path(path).open("rb") as stream:
                stated = parse_problem(stream)
            result = solution_of(stated, options["method"], options["seed"])
        except OSError as error:
            raise CommandError(f"{path}: {error.strerror}.") from error
        except EngineError as error:
            named = (f"{path}: {line}" for line in str(error).splitlines())
            raise CommandError("\n".join(named)) from error
        for warning in result["warnings"]:
            self.stderr.write(f"Warning: {warning}")
        if options["json"]:
            self.stdout.write(json.dumps(result, allow_nan=False))
        else:
            self.stdout.write("\n".join(_lines(result)))


def _lines(result: dict[str, Any]) -> Iterator[str]:
    for row in rows_of(result):
        when = "" if row["time"] is None else f"t = {row['time']:g}: "
        if row["beta"] is None:
            yield f"{when}no answer; see the warning"
            continue
        error = "" if row["beta_error"] is None else f" +/- {row['beta_error']:.3f}"
        method = row["methods"].replace("_", " ")
        yield f"{when}index {row['beta']:.3f}{error}, probability {row['pf']:.3g} ({method})"
