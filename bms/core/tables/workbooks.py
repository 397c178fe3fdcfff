"""Sheets of XLSX, XLS and ODS workbooks as records of text."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from bms.core.tables.delimited import Record
from bms.core.tables.errors import TableError, quoted
from bms.core.tables.sources import Limits
from bms.core.tables.values import Exact

# A cell that has content: formatting alone is written as <c .../>.
_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d+)["'][^<>]*(?<!/)>""")


class Workbook:
    def __init__(self, file: IO[bytes], limits: Limits) -> None:
        self._limits = limits
        with _reading():
            file.seek(0)
            content = io.BytesIO(file.read())
            _check_extent(content, limits)
            content.seek(0)
            self._book = CalamineWorkbook.from_filelike(content)
        sheets = [s for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        visible = [s for s in sheets if s.visible == SheetVisibleEnum.Visible]
        self.sheets = [sheet.name for sheet in visible or sheets]

    def find(self, name: str) -> str:
        for sheet in self._book.sheet_names:
            if sheet.strip().casefold() == name.strip().casefold():
                return sheet
        names = ", ".join(map(quoted, self.sheets))
        raise TableError(f"There is no sheet {quoted(name)}. The workbook has {names}.")

    def records(self, name: str) -> tuple[int, Iterator[Record]]:
        """The number of the sheet's last row, and its rows from column A on."""
        with _reading():
            sheet = self._book.get_sheet_by_name(name)
        if sheet.start is None or sheet.end is None:
            return 0, iter(())
        _check_cells(sheet.end[0] + 1, sheet.end[1] + 1, self._limits)
        margin = [""] * sheet.start[1]

        def rows() -> Iterator[Record]:
            with _reading():
                source = sheet.iter_rows()
            number = 0
            while True:
                with _reading():
                    row = next(source, None)
                if row is None:
                    return
                number += 1
                yield number, margin + [_text(cell) for cell in row]

        return sheet.end[0] + 1, rows()


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (TableError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in the Rust reader is not an Exception.
        raise TableError(
            "The workbook cannot be read: it is damaged, protected by a password, or another "
            "kind of document. Save it again as XLSX or CSV."
        ) from error


def _check_extent(file: IO[bytes], limits: Limits) -> None:
    """The reader allocates a sheet's whole rectangle, so one far cell could exhaust memory."""
    if file.read(2) != b"PK":
        return
    with zipfile.ZipFile(file) as archive:
        for part in archive.infolist():
            rows, letters, tail = 0, b"", b""
            with archive.open(part) as content:
                while block := content.read(1 << 20):
                    if cells := _CELL.findall(tail + block):
                        rows = max(rows, *(int(row[:12]) for row in {row for _, row in cells}))
                        columns = {column.upper() for column, _ in cells} | {letters}
                        letters = max(columns, key=lambda column: (len(column), column))
                        _check_cells(rows, _column_number(letters), limits)
                    tail = block[-1000:]


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:6]:
        number = number * 26 + letter - ord("A") + 1
    return number


def _check_cells(rows: int, columns: int, limits: Limits) -> None:
    if rows * columns > limits.cells:
        raise TableError(
            f"A sheet spans {rows:,} rows and {columns:,} columns, over the limit of "
            f"{limits.cells:,} cells. Delete stray cells, or save it as CSV."
        )


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.replace("\x00", "").strip()
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, int | float):
        return Exact(f"{cell:.15g}")
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return str(cell)
