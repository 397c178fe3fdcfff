"""The one reader of users' tables, and the writers of ours. Imports no Django.

`read_table` holds a whole table in memory and parses columns of numbers and dates; `open_table`
streams a large one; `read_grids` gives every sheet as it is, with no header. All take CSV and
the like in any encoding, XLSX, XLS and ODS, plain or zipped, and raise only `TableError`.
"""

from bms.core.tables.errors import AmbiguousError, TableError
from bms.core.tables.reading import Grid, Table, TableStream, open_table, read_grids, read_table
from bms.core.tables.sources import LARGE, SMALL, Limits, Source
from bms.core.tables.values import (
    DateOrder,
    DecimalMark,
    date_order,
    decimal_mark,
    header_key,
    parse_date,
    parse_number,
)
from bms.core.tables.writing import XLSX_TYPE, csv_chunks, write_xlsx, xlsx_bytes

__all__ = [
    "LARGE",
    "SMALL",
    "XLSX_TYPE",
    "AmbiguousError",
    "DateOrder",
    "DecimalMark",
    "Grid",
    "Limits",
    "Source",
    "Table",
    "TableError",
    "TableStream",
    "csv_chunks",
    "date_order",
    "decimal_mark",
    "header_key",
    "open_table",
    "parse_date",
    "parse_number",
    "read_grids",
    "read_table",
    "write_xlsx",
    "xlsx_bytes",
]
