"""Splitting text into records: the delimiter, quotes, and quotes that do not pair up."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO

from bms.core.tables.errors import TableError
from bms.core.tables.values import is_number

Record = tuple[int, list[str]]  # the line on which it starts, and its cells

_DELIMITERS = "\t;|,"  # The comma is last because decimal commas can look as regular.
_SPACES = " "
_ONE_COLUMN = "\x1f"
_LONGEST_LINE = 1_000_000
_SAMPLE_LINES = 200
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def split_text(text: IO[str]) -> tuple[str, Iterator[Record]]:
    """The delimiter, and every record, empty ones included."""
    lines = _lines(text)
    sample = list(islice(lines, _SAMPLE_LINES))
    _refuse_other_text("".join(sample))
    if declared := re.fullmatch(r'"?sep=([^"\n])"?\s*', sample[0] if sample else "", re.I):
        delimiter, sample[0] = declared[1], "\n"
    else:
        delimiter = _find_delimiter(sample)
    apostrophes = _quoted_by_apostrophes(sample, delimiter)
    cleaned = (
        line.replace("\x00", "") if "\x00" in line else line for line in chain(sample, lines)
    )
    return delimiter, _records(cleaned, delimiter, apostrophes)


def _lines(text: IO[str]) -> Iterator[str]:
    while line := text.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise TableError(f"A line is longer than the limit of {_LONGEST_LINE:,} characters.")
        # Joined files carry a byte-order mark midway, DOS ends a file with Ctrl-Z, and pasted
        # text may be fenced.
        yield "\n" if line.startswith("```") else line.lstrip("\ufeff\x1a")


def _refuse_other_text(sample: str) -> None:
    start = sample.lstrip()[:100].lower()
    if start.startswith(("<!doctype", "<html", "<?xml", "<table")):
        raise TableError("This is a web page or XML, not a table. Save it as CSV or XLSX.")
    if len(_CONTROL.findall(sample.rstrip("\x00"))) > 2 + len(sample) / 50:
        raise TableError("This is not a text file or a workbook. Save the table as CSV or XLSX.")


def _find_delimiter(sample: list[str]) -> str:
    filled = [line for line in sample if line.strip() and not line.startswith("#")] or sample
    regularity = {mark: _regularity(filled, mark) for mark in _DELIMITERS}
    best = max(_DELIMITERS, key=regularity.__getitem__)
    body = filled[len(filled) // 2 :]
    if best == "," and all(re.fullmatch(r"\s*[-+]?\d+(,\d+)?\s*", line) for line in body):
        # Whole numbers in two columns, or decimal commas in one: the header tells.
        first_text = [line for line in filled if re.search(r"[^\W\d]", line)][-1:]
        if first_text and "," not in first_text[0]:
            return _ONE_COLUMN
    undelimited = not regularity[best] or _only_decimal_commas(filled, best)
    if undelimited and _is_aligned(filled, body):
        return _SPACES
    return best if regularity[best] else ","


def _is_aligned(lines: list[str], body: list[str]) -> bool:
    """Whether spaces part the columns. "20 mm" is one cell, and so is "Bridge 7" under "Name"."""
    rows = [line.split() for line in body]
    even = len({len(line.split()) for line in lines}) == 1
    return bool(rows) and all(
        sum(map(is_number, words)) > 1 or (even and len(words) > 1 and is_number(words[-1]))
        for words in rows
    )


def _only_decimal_commas(lines: list[str], delimiter: str) -> bool:
    words = (word for line in lines for word in line.split() if "," in word)
    return delimiter == "," and all(map(is_number, words))


def _regularity(lines: list[str], delimiter: str) -> float:
    """The share of records that have the commonest number of cells, if that is two or more."""
    records = _records(lines, delimiter, _quoted_by_apostrophes(lines, delimiter))
    widths = Counter(len(cells) for _, cells in records)
    total = widths.total()
    del widths[1]
    if not widths or widths.total() < min(total / 3, 20):
        return 0.0
    # Rows often stop at their last value, so those of another width count for something.
    commonest = max(widths.values())
    return (commonest + 0.8 * (widths.total() - commonest)) / total


def _apostrophe_cell(delimiter: str) -> re.Pattern[str]:
    mark = re.escape(delimiter)
    return re.compile(rf"'(?<![^{mark}]')(.*?)' *(?![^{mark}])")


def _quoted_by_apostrophes(sample: list[str], delimiter: str) -> bool:
    cell = _apostrophe_cell(delimiter)
    return sum(bool(cell.search(line.rstrip("\n"))) for line in sample) >= max(len(sample) / 3, 1)


def _records(lines: Iterable[str], delimiter: str, apostrophes: bool) -> Iterator[Record]:
    source = iter(lines)
    returned: deque[str] = deque()
    apostrophe_cell = _apostrophe_cell(delimiter)
    mark = re.escape(delimiter)
    # FHWA's quotes are only text. A spreadsheet's wrap its apostrophes, or a cell without any.
    wrapped = rf"""(?:'|[^"']*"(?:{mark}|$))""" if apostrophes else ""
    opening_quote = re.compile(rf'(?:^|{mark}) *"{wrapped}')
    number = 1
    while (line := returned.popleft() if returned else next(source, None)) is not None:
        used = 1
        if delimiter == _SPACES:
            cells = [a or b for a, b in re.findall(r'"([^"]*)"|(\S+)', line)] or [""]
        elif '"' in line and opening_quote.search(
            apostrophe_cell.sub("", line) if apostrophes else line
        ):
            cells, used = _quoted_record(line, source, returned, delimiter)
            if apostrophes:
                cells = [c[1:-1] if len(c) > 1 and c[0] == c[-1] == "'" else c for c in cells]
        elif apostrophes:
            cells = _split_apostrophes(line.rstrip("\n"), delimiter, apostrophe_cell)
        else:
            cells = line.rstrip("\n").split(delimiter)
        yield number, cells
        number += used


def _quoted_record(
    line: str, source: Iterator[str], returned: deque[str], delimiter: str
) -> tuple[list[str], int]:
    """One record and its number of lines. A quote that never closes swallows no other row."""
    taken: list[str] = []

    def feed() -> Iterator[str]:
        yield line
        while (more := returned.popleft() if returned else next(source, None)) is not None:
            taken.append(more)
            yield more
            if len(taken) > 500:
                return

    try:
        reader = csv.reader(feed(), delimiter=delimiter, skipinitialspace=True, strict=True)
        return next(reader), 1 + len(taken)
    except csv.Error:
        returned.extendleft(reversed(taken))
    mark = re.escape(delimiter)
    cell = re.compile(rf'{mark}(?: *"((?:[^"]|"")*+)" *(?={mark}|$)|([^{mark}]*))')
    pairs = cell.findall(delimiter + line.rstrip("\n"))
    cells = [inner.replace('""', '"') or plain for inner, plain in pairs]
    return cells, 1


def _split_apostrophes(line: str, delimiter: str, cell: re.Pattern[str]) -> list[str]:
    # FHWA wraps text in apostrophes without escaping those inside, so only one that is
    # followed by the delimiter closes a cell.
    parts = cell.split(line)
    if delimiter not in "".join(parts[1::2]):
        return "".join(parts).split(delimiter)
    cells = parts[0].split(delimiter)
    for index in range(1, len(parts), 2):
        cells[-1] = parts[index]
        cells += parts[index + 1].split(delimiter)[1:]
    return cells
