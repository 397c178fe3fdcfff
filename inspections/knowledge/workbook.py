"""The knowledge base as a workbook: a sheet for each list and for each matrix."""

import io
from collections.abc import Iterator
from typing import Any

from bms.core.tables import Grid, TableError, header_key, read_grids, write_xlsx
from inspections.knowledge.catalogue import NOTICE, Catalogue
from inspections.knowledge.drafts import CatalogueFileError, Draft
from inspections.knowledge.entries import KINDS, SCORES, Entry, kind_of

_STRENGTHS = {"": "none"} | {name: name for name in SCORES} | {str(n): s for s, n in SCORES.items()}
_ABOUT = (
    NOTICE,
    "In a matrix, 2 is high correlation, 1 is low, and 0 or an empty cell is none.",
    "Synonyms are the other words that find an entry. Put semicolons between them.",
    "Edit, then import this file. Keep the sheets' names and their first rows.",
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def _list_fields(kind: type[Entry]) -> list[str]:
    return [name for name in kind.model_fields if name not in kind.links]


def _matrix_title(kind: str, link: str) -> str:
    return f"{kind.capitalize()} by {link}"


def _cell(entry: Entry, field: str) -> Any:
    return "; ".join(entry.synonyms) if field == "synonyms" else getattr(entry, field)


def write_workbook(catalogue: Catalogue) -> bytes:
    sheets: dict[str, Any] = {"About": (["Knowledge base"], [[line] for line in _ABOUT])}
    for kind, entry_type in KINDS.items():
        fields = _list_fields(entry_type)
        entries = catalogue.of_kind(kind).values()
        sheets[kind.capitalize()] = fields, [[_cell(e, name) for name in fields] for e in entries]
        for link in entry_type.links:
            columns = catalogue.of_kind(link).values()
            rows = [
                [e.code, e.name, *(SCORES.get(getattr(e, link).get(c.code)) for c in columns)]
                for e in entries
            ]
            header = ["code", "name", *(f"{each.code} {each.name}" for each in columns)]
            sheets[_matrix_title(kind, link)] = header, rows
    file = io.BytesIO()
    write_xlsx(file, sheets)
    return file.getvalue()


def read_workbook(content: bytes, catalogue: Catalogue) -> list[Draft]:
    """Cells that the workbook does not have keep their values in `catalogue`."""
    try:
        grids = {header_key(grid.name): grid for grid in read_grids(content)}
    except TableError as error:
        raise CatalogueFileError(str(error)) from error
    grids.pop("about", None)
    drafts: list[Draft] = []
    for kind, entry_type in KINDS.items():
        listing = grids.pop(kind, None)
        found = list(_listed(listing, entry_type)) if listing else []
        for link in entry_type.links:
            if matrix := grids.pop(header_key(_matrix_title(kind, link)), None):
                found += _add_matrix(matrix, kind, link, found, catalogue, listed=bool(listing))
        drafts += found
    if grids:
        raise CatalogueFileError(
            f"The sheet {next(iter(grids.values())).name!r} is not part of a knowledge base. "
            "Export one to see the sheets' names."
        )
    return drafts


def _rows(grid: Grid) -> tuple[tuple[str, ...], list[tuple[str, tuple[str, ...]]]]:
    """The header, which starts with `code`, and each row below it with its place."""
    rows = [
        (f"Sheet {grid.name!r}, row {line}", row)
        for line, row in zip(grid.lines, grid.rows, strict=True)
        if any(row)
    ]
    for index, (_, row) in enumerate(rows):
        if header_key(row[0]) == "code":
            return row, rows[index + 1 :]
    raise CatalogueFileError(f"Sheet {grid.name!r} must have 'code' at the head of column A.")


def _listed(grid: Grid, kind: type[Entry]) -> Iterator[Draft]:
    header, rows = _rows(grid)
    known = {header_key(name): name for name in _list_fields(kind)}
    names = [known.get(header_key(title), title) for title in header]
    if len(set(filter(None, names))) < len(list(filter(None, names))):
        raise CatalogueFileError(f"Sheet {grid.name!r} has two columns with the same heading.")
    for place, row in rows:
        fields: dict[str, Any] = {
            name: cell
            for name, cell in zip(names, row, strict=True)
            if cell or name in ("description", "synonyms")
        }
        if "unit_price" in fields:
            try:
                fields["unit_price"] = grid.number(fields["unit_price"])
            except TableError as error:
                raise CatalogueFileError(f"{place}, unit_price: {error}") from error
        yield Draft(kind.kind, place, fields)


def _add_matrix(
    grid: Grid, kind: str, link: str, drafts: list[Draft], catalogue: Catalogue, listed: bool
) -> list[Draft]:
    """Write each row into its entry's draft. Returns drafts for the rows that had none."""
    header, rows = _rows(grid)
    columns = {
        index: (title.split() or [""])[0]
        for index, title in enumerate(header)
        if header_key(title) not in ("code", "name")
    }
    for code in columns.values():
        if kind_of(code) is not KINDS[link] or list(columns.values()).count(code) > 1:
            raise CatalogueFileError(
                f"Sheet {grid.name!r}: each column must be headed by the code of a different "
                f"{KINDS[link].noun}, and {code[:40]!r} is not."
            )
    by_code = {draft.fields.get("code"): draft for draft in drafts}
    added = []
    for place, row in rows:
        known = catalogue.of_kind(kind).get(row[0])
        if row[0] not in by_code:
            if known is None:
                raise CatalogueFileError(f"{place}: {row[0][:40]!r} is not among the {kind}.")
            if listed:  # Taken off the list, whose sheet says which entries the file holds.
                continue
            by_code[row[0]] = Draft(kind, place, {"code": row[0]})
            added.append(by_code[row[0]])
        fields = by_code[row[0]].fields
        if link in fields:
            raise CatalogueFileError(f"{place}: {row[0]} stands twice.")
        fields[link] = dict(getattr(known, link, {}))
        for index, code in columns.items():
            if (strength := _STRENGTHS.get(row[index].lower())) is None:
                raise CatalogueFileError(
                    f"{place}, column {code}: write 2 for high, 1 for low or nothing, "
                    f"not {row[index][:40]!r}."
                )
            fields[link][code] = strength
    return added
