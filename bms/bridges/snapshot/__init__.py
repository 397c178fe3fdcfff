"""Counting, sorting and searching a large network, quickly and still exactly.

A job copies the columns that lists filter by into arrays on disk. Triggers note each bridge that
changes after that, whatever writes it. A queryset is then answered in two parts: from the arrays
for the bridges that have not changed, and by the database for the few that have. The database
alone answers for a small network, during an import, and where the arrays lack what is asked.
"""

from bms.bridges.snapshot.layouts import keep
from bms.bridges.snapshot.queries import count, counts, frequencies, page_of, split
from bms.bridges.snapshot.tables import Table
from bms.bridges.snapshot.taking import renew

__all__ = [
    "Table",
    "count",
    "counts",
    "frequencies",
    "keep",
    "page_of",
    "renew",
    "split",
]
