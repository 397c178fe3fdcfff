"""Putting a table's load effects on a bridge's cross-sections: a preview, then all or none."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from pydantic import ValidationError

from bms.bridges.models import Bridge, CrossSection
from bms.bridges.services import save_section
from bms.bridges.specs.kinds import SectionSpec
from bms.bridges.specs.load_cases import MOST_LOAD_CASES
from bms.core.models import User
from bms.core.spec import problems_of
from bms.core.tables import Source, TableError
from bms.core.tables.errors import quoted
from reliability.cross_sections.load_effects import Options, Row, read_load_effects


@dataclass(frozen=True)
class Change:
    """A cross-section as it was seen, and as it would be."""

    section: CrossSection
    version: int
    spec: SectionSpec


@dataclass(frozen=True)
class Preview:
    changes: tuple[Change, ...]
    notes: tuple[str, ...]


def preview_load_effects(bridge: Bridge, source: Source, options: Options) -> Preview:
    """Stores nothing. Raises TableError, with the line where there is one."""
    effects = read_load_effects(source, options)
    sections = list(bridge.sections.all())
    rows_of: dict[CrossSection, list[Row]] = defaultdict(list)
    for row in effects.rows:
        rows_of[_section_named(row, sections)].append(row)
    strips = [section for section in rows_of if section.spec.per_metre]
    if strips and options.insist_on_units and not effects.per_width:
        raise TableError(
            f"{quoted(strips[0].name)} is a slab strip. Give its effects per foot of width, "
            "with (kip-ft/ft) and (kip/ft) in the headings."
        )
    notes = list(effects.notes)
    changes = tuple(
        _change(section, rows, effects.per_width, notes) for section, rows in rows_of.items()
    )
    return Preview(changes, tuple(notes))


@transaction.atomic
def save_load_effects(bridge: Bridge, changes: Sequence[Change], user: User) -> None:
    for change in changes:
        save_section(bridge, change.spec, user, change.section, change.version)


def _section_named(row: Row, sections: Sequence[CrossSection]) -> CrossSection:
    found = [each for each in sections if each.name == row.section] or [
        each for each in sections if each.name.casefold().split() == row.section.casefold().split()
    ]
    if len(found) != 1:
        names = ", ".join(quoted(each.name) for each in sections[:10]) or "none yet"
        raise TableError(
            f"The bridge has no cross-section {quoted(row.section)}. It has {names}.", line=row.line
        )
    return found[0]


def _change(
    section: CrossSection, rows: Sequence[Row], per_width: bool | None, notes: list[str]
) -> Change:
    spec, name, line = section.spec, quoted(section.name), rows[0].line
    if spec.replaced_by_effects is None:
        raise TableError(
            f"{name} works out its own loads. Only slab strips, beams and columns take effects.",
            line=line,
        )
    if len(rows) > MOST_LOAD_CASES:
        raise TableError(f"{name} has more than {MOST_LOAD_CASES} load cases.", line=line)
    if per_width and not spec.per_metre:
        raise TableError(
            f"{name} is no slab strip, so its effects cannot be per metre or foot.", line=line
        )
    if per_width is False and spec.per_metre:
        notes.append(f"{name} is one metre wide, so its effects were read as those on one metre.")
    data = spec.model_dump() | {"load_cases": [row.case for row in rows]}
    if spec.own_effects:
        notes.append(f"The {len(spec.own_effects)} load cases that {name} has now are replaced.")
    for field in filter(data.get, spec.replaced_by_effects):
        del data[field]
        notes.append(f"The {field} of {name} is cleared, since the table gives its moments.")
    try:
        return Change(section, section.version, type(spec).model_validate(data))
    except ValidationError as error:
        place, cause = problems_of(error)[0]
        at_row = len(place) > 1 and place[0] == "load_cases"
        raise TableError(
            f"{name}: {cause}", line=rows[int(place[1])].line if at_row else None
        ) from None
