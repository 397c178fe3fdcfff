import datetime
import gzip
import io
import zipfile
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from bms.core.tables import (
    SMALL,
    AmbiguousError,
    TableError,
    csv_chunks,
    parse_date,
    parse_number,
    read_table,
    xlsx_bytes,
)

CLEAN = "Name,Length,Seen\nMühle,12.5,2024-03-31\nSüd,1200.25,2023-01-02\n"
ROWS = [("Mühle", 12.5, datetime.date(2024, 3, 31)), ("Süd", 1200.25, datetime.date(2023, 1, 2))]


def zipped(content):
    target = io.BytesIO()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("folder/table.csv", content)
    return target.getvalue()


SAVED = {
    **{
        name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")
    },
    "carriage returns": CLEAN.replace("\n", "\r").encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "continental": "NAME;length;Seen\r\nMühle;12,5;31.03.2024\r\nSüd;1.200,25;02.01.2023".encode(),
    "american": b'Name,Length,Seen\nM\xfchle,12.5,3/31/24\nS\xfcd,"1,200.25",1/2/23\n',
    "title and gaps": ("Bridges of 2024\n\n" + CLEAN.replace("\nSüd", "\n,,\n\nSüd")).encode(),
    "month names": CLEAN.replace("2024-03-31", "31 Mar 2024").encode(),
    "zip": zipped(CLEAN),
    "gzip": gzip.compress(CLEAN.encode(), mtime=0),
    "workbook": xlsx_bytes(("Name", "Length", "Seen"), ROWS),
}


@pytest.mark.parametrize("saved", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(saved):
    table = read_table(SAVED[saved], expect=("name", "length"))
    name, length, seen = (table.require(each) for each in ("name", "length", "seen"))
    assert (
        list(zip(table.texts(name), table.numbers(length), table.dates(seen), strict=True)) == ROWS
    )


def test_what_is_ambiguous_is_asked_with_its_line():
    table = read_table(b"a;b\n1,234;01/02/2024\n")
    with pytest.raises(AmbiguousError, match="Line 2, column 'a'"):
        table.numbers(0)
    with pytest.raises(AmbiguousError, match="Line 2, column 'b'"):
        table.dates(1)
    assert (table.numbers(0, ","), table.numbers(0, ".")) == ([1.234], [1234])


@pytest.mark.parametrize("text", ["inf", "1e999", "12 mm?", "1.2.3", "10²"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(TableError):
        parse_number(text)


def test_a_day_that_does_not_exist_is_refused():
    with pytest.raises(TableError):
        parse_date("2023-02-29")


@pytest.mark.parametrize(
    ("content", "limits", "words"),
    [
        (b"", {}, "empty"),
        (b"a,b\n", {}, "no rows"),
        (b"%PDF-1.7", {}, "PDF"),
        (zipped(CLEAN)[:60], {}, "damaged"),
        (b"a,b\n1,2\n3,4\n5,6,7\n", {}, "Line 4"),
        (CLEAN.encode(), {"size": 10}, "limit"),
        (CLEAN.encode(), {"rows": 1}, "limit of 1"),
        (zipped(CLEAN * 1000), {"unpacked": 5000}, "limit"),
    ],
    ids=range(8),
)
def test_refusals(content, limits, words):
    with pytest.raises(TableError, match=words):
        read_table(content, limits=replace(SMALL, **limits))


@pytest.mark.parametrize("text", ["=1+1", "+1", "-A1", "@SUM(A1)", "a;=1", " =1"])
def test_no_exported_cell_is_a_formula_and_each_reads_back(text):
    written = b"".join(csv_chunks(("a", "b"), [(text, -1)]))
    assert b"'" in written
    assert read_table(written).rows == ((text.strip(), "-1"),)
    book = CalamineWorkbook.from_filelike(io.BytesIO(xlsx_bytes(("a",), [(text,)])))
    assert book.get_sheet_by_index(0).to_python()[1] == [text]
