import csv
import datetime
import gzip
import io
import zipfile
from dataclasses import replace

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from bms.core.tables import (
    SMALL,
    AmbiguousError,
    TableError,
    csv_chunks,
    open_table,
    parse_date,
    parse_number,
    read_grids,
    read_table,
    write_xlsx,
    xlsx_bytes,
)

CLEAN = "Core,Depth (mm),Date\nBrücke,2.5,2021-03-25\nÉté,1200,2021-04-02\n"
ROWS = [["Brücke", 2.5, datetime.date(2021, 3, 25)], ["Été", 1200, datetime.date(2021, 4, 2)]]
HEADER = ["Core", "Depth (mm)", "Date"]


def zipped(**files):
    target = io.BytesIO()
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name.replace("_", "."), content)
    return target.getvalue()


def workbook(**sheets):
    target = io.BytesIO()
    write_xlsx(target, sheets)
    return target.getvalue()


SAVED = {
    **{
        encoding: CLEAN.encode(encoding)
        for encoding in [
            "utf-8-sig",
            "utf-16",
            "utf-16-be",
            "utf-32",
            "cp1252",
            "cp850",
            "mac_roman",
        ]
    },
    "carriage returns": CLEAN.replace("\n", "\r").encode(),
    "doubled line ends": CLEAN.replace("\n", "\r\r\n").encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "declared separator": ("sep=:\n" + CLEAN.replace(",", ":")).encode(),
    "title": ("Cores, 2021\nLaboratory:,North,\n,,\n" + CLEAN + "\n,,\n").encode(),
    "German": "CORE;DEPTH MM;DATE\nBrücke;2,5;25.03.2021\nÉté;1.200;02.04.2021".encode(),
    "American": 'Core,Depth mm,Date\nBrücke,2.5,3/25/21 0:00\nÉté,"1,200",4/2/21 0:00'.encode(),
    "aligned": "Core  Depth_mm Date\nBrücke   2.5 20210325\nÉté     1200 20210402".encode(),
    "units row": CLEAN.replace(" (mm),Date", ",Date\n,mm,").encode(),
    "total row": (CLEAN + "Total,1202.5,\n").encode(),
    "joined": CLEAN.replace("Été", "\ufeffCore,Depth (mm),Date\nÉté").encode(),
    "zip": zipped(readme_txt="About", cores_csv=CLEAN),
    "gzip": gzip.compress(CLEAN.encode()),
    "xlsx": xlsx_bytes(HEADER, ROWS),
    "cover sheet": workbook(About=(["Cores of 2021"], []), Data=(HEADER, ROWS)),
    "zipped xlsx": zipped(cores_xlsx=xlsx_bytes(HEADER, ROWS)),
    "our csv": b"".join(csv_chunks(HEADER, ROWS)),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_reads_the_same_however_it_was_saved(way):
    table = read_table(SAVED[way])
    columns = (
        table.texts(table.require("core")),
        table.numbers(table.require("depth_mm")),
        table.dates(table.require("date")),
    )
    assert [list(row) for row in zip(*columns, strict=True)] == ROWS


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Мост через реку Волга у города", "cp1251"), ("Łódź Świętokrzyska Wisła", "cp1250")],
)
def test_a_guessed_code_page_is_reported(text, encoding):
    table = read_table(f"name,n\n{text},1".encode(encoding))
    assert table.rows[0][0] == text
    assert encoding in table.notes[0]


def test_an_accent_far_into_the_file_decides_the_encoding():
    assert read_table(b"a,b\n" + b"x,1\n" * 30_000 + b"Pe\xf1a,2").rows[-1][0] == "Peña"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 234,5", 1234.5),
        ("1'234.5", 1234.5),
        ("1.234.567", 1234567),
        ("0,123", 0.123),
        ("−3.5e-2", -0.035),
        ("12,34,567", 1234567),
        (" n/a ", None),
    ],
)
def test_numbers(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["inf", "1157E336", "1_000", "1,2,3", "12 5", "10²", "<0.01", "."])
def test_what_is_not_a_number(text):
    with pytest.raises(TableError, match="number"):
        parse_number(text)


@pytest.mark.parametrize(
    "text",
    [
        *("2021-03-04T10:00:00Z", "2021/3/4", "4.3.2021", "4-Mar-21", "March 4th, 2021", "44259"),
        *("4. März 2021", "Thu, 04 Mar 2021 10:00:00 GMT", "4 de marzo de 2021"),
    ],
)
def test_dates(text):
    assert parse_date(text) == datetime.date(2021, 3, 4)


@pytest.mark.parametrize("text", ["2021", "31/02/2021", "soon", "4 March", "13/13/2020"])
def test_what_is_not_a_date(text):
    with pytest.raises(TableError, match="not a date"):
        parse_date(text)


def test_what_can_be_read_in_two_ways_is_asked():
    table = read_table(b"load;date\n1.250;01/02/2024")
    with pytest.raises(AmbiguousError, match=r"Line 2, column 'load'.*1\.250 or 1250"):
        table.numbers(0)
    with pytest.raises(AmbiguousError, match="1 February or 2 January"):
        table.dates(1)
    assert table.numbers(0, ",") == [1250]
    assert table.dates(1, "mdy") == [datetime.date(2024, 1, 2)]


def test_other_columns_settle_the_decimal_mark_but_not_for_a_workbooks_numbers():
    assert read_table(b"a;b\n1.250;0,5").numbers(0) == [1250]
    assert read_table(xlsx_bytes(["a", "b"], [[1.251, "0,5"]])).numbers(0) == [1.251]


def test_one_column_with_decimal_commas():
    assert read_table(b"cover\n31,5\n40\n28,25\n").numbers(0) == [31.5, 40, 28.25]


def test_a_quote_that_never_closes_swallows_no_rows():
    table = read_table(b'a,b\n"open,1\n48" pipe,2\n"two\nlines",3\n"A" Canal,4\n')
    assert table.texts(0) == ['"open', '48" pipe', "two\nlines", '"A" Canal']
    assert table.lines == (2, 3, 4, 6)


def test_text_between_apostrophes():
    table = read_table(b"n,a,b\n1,'RAMPS 'B' & 'C'','X, Y'\n2,'\"A\" Canal',''\n")
    assert table.rows == (("1", "RAMPS 'B' & 'C'", "X, Y"), ("2", '"A" Canal', ""))


def test_grids_keep_their_place_and_their_gaps():
    target = io.BytesIO()
    with xlsxwriter.Workbook(target) as book:
        sheet = book.add_worksheet("Deck")
        sheet.write("B2", -350)
        sheet.write("C4", -200.5)
        book.add_worksheet("Empty")
    (grid,) = read_grids(target)
    assert grid.name == "Deck"
    assert grid.rows == (("", "", ""), ("", "-350", ""), ("", "", ""), ("", "", "-200.5"))


def far_cell():
    target = io.BytesIO()
    with xlsxwriter.Workbook(target) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    return target.getvalue()


@pytest.mark.parametrize(
    ("content", "limits", "message"),
    [
        (b"", {}, "empty"),
        (b"a,b\n", {}, "no rows"),
        (b"a,b\n1,2\n1,2,5\n", {}, "Line 3: The row has 3 cells"),
        (b"%PDF-1.4", {}, "PDF"),
        (bytes(range(256)) * 4, {}, "not a text file"),
        (SAVED["xlsx"][:900], {}, "damaged"),
        (b"\xd0\xcf\x11\xe0 and no more", {}, "damaged"),
        (zipped(a_csv="x", b_csv="y"), {}, "holds 2 files"),
        (CLEAN.encode(), {"size": 10}, "over the limit"),
        (CLEAN.encode(), {"rows": 1}, "more rows"),
        (zipped(a_csv="0" * 5000), {"unpacked": 1000}, "Unpacked"),
        (gzip.compress(b"0" * 5000), {"unpacked": 1000}, "Unpacked"),
        (far_cell(), {}, "stray cells"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(content, limits, message):
    with pytest.raises(TableError, match=message):
        read_table(content, limits=replace(SMALL, **limits))


def test_a_stream_leaves_the_callers_file_open():
    file = io.BytesIO(CLEAN.encode())
    with open_table(file) as table:
        assert [line for line, _ in table.rows] == [2, 3]
    assert not file.closed


FORMULAS = ["=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\t=1", "a;=1", "{=1}", "<r><f>1</f></r>"]


def test_no_exported_cell_is_a_formula():
    rows = [[text, -1.5] for text in FORMULAS]
    text = b"".join(csv_chunks(["=a", "b"], rows)).decode("utf-8-sig")
    for delimiter in ",;":
        for row in csv.reader(io.StringIO(text), delimiter=delimiter):
            assert not any(c.strip().startswith(tuple("=+-@")) for c in row if c != "-1.5")
    assert read_table(text.encode()).texts(0) == [text.strip() for text in FORMULAS]
    with zipfile.ZipFile(io.BytesIO(xlsx_bytes(["=a", "b"], rows))) as archive:
        assert b"<f" not in archive.read("xl/worksheets/sheet1.xml")


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.binary(max_size=60) | st.text("a1,;\t\"'\n\r .é", max_size=60).map(str.encode))
def test_any_content_gives_a_rectangle_or_a_message(content):
    try:
        table = read_table(content)
    except TableError as error:
        assert error.cause.endswith(".")
    else:
        assert {len(row) for row in table.rows} == {len(table.header)}
