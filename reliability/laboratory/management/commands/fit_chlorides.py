import json
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from pydantic import ValidationError

from bms.core.commands import StandaloneCommand, add_units
from bms.core.sentences import in_system
from bms.core.spec import dotted, problems_of
from bms.core.tables import AmbiguousError, TableError
from bms.core.units import counterpart
from inspections.specs.measurements import CHLORIDE_UNITS
from reliability.laboratory.options import FitOptions
from reliability.laboratory.profiles import Profile, fit_table


class Command(StandaloneCommand):
    help = "Fit Fick's law to the chloride profiles in a table. Needs no set-up, stores nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("table", type=Path, help="CSV, XLSX or XLS with columns core, age, depth and chloride")
        add("--json", action="store_true", help="print a list, with an object for each core")
        add("--age", type=float, help="in years, for cores that have none in the table")
        add("--background", type=float, help="hold the background content, instead of fitting it")
        add("--length-unit", choices=("mm", "cm", "m", "in"), help="where the table does not say")
        add("--chloride-unit", choices=CHLORIDE_UNITS, help="where the table does not say")
        add("--decimal", choices=("point", "comma"), help="where 1,234 could be read in two ways")
        add("--sheet", default="", help="of a workbook that has several")
        add_units(parser)

    def handle(self, *args: Any, table: Path, **given: Any) -> None:
        try:
            options = FitOptions(**{name: given[name] for name in FitOptions.model_fields})
            profiles, notes = fit_table(table, options)
        except ValidationError as error:
            place, cause = problems_of(error)[0]
            raise CommandError(f"--{dotted(place)}: {cause}") from error
        except TableError as error:
            advice = f" Use --{error.option}." if isinstance(error, AmbiguousError) else ""
            raise CommandError(f"{table}: {error}{advice}") from error
        for note in notes:
            self.stderr.write(f"{table}: {note}", style_func=str)
        if given["json"]:
            self.stdout.write(json.dumps([profile.as_json() for profile in profiles], indent=1))
            for each in profiles:
                if each.reason:
                    self.stderr.write(f"{table}: {each.name} was not fitted. {each.reason}")
        else:
            self.stdout.write("\n".join(_lines(profiles, given["units"])))
        if not any(profile.fit for profile in profiles):
            raise CommandError(f"{table}: no profile could be fitted.")


def _lines(profiles: list[Profile], system: str) -> list[str]:
    unit, size = counterpart("mm²/year", system)
    names = [" ".join((each.core or each.name).split()) for each in profiles]
    if len(set(names)) < len(names):
        names = [" ".join(each.name.split()) for each in profiles]
    width = max(map(len, [*names, "Core"]))
    lines = [f"{'Core':{width}}  D, {unit}    Surface  Background     R²  Unit"]
    for name, profile in zip(names, profiles, strict=True):
        if (fit := profile.fit) is None:
            lines.append(f"{name:{width}}  Not fitted. {in_system(profile.reason, system)}")
            continue
        numbers = f"{fit.diffusion / size:11.4g} {fit.surface:10.4g} {fit.background:11.3g}"
        lines.append(f"{name:{width}}  {numbers} {fit.r_squared:6.3f}  {profile.unit}".rstrip())
        lines += [f"{'':{width}}    {in_system(warning, system)}" for warning in fit.warnings]
    return lines
