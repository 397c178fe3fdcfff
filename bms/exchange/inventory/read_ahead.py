"""Reading the next rows of a file in a second thread, while this one waits for the database."""

from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from typing import Any, Self


class ReadAhead:
    """Python runs one thread at a time, so the caller says when it is about to wait."""

    def __init__(self, rows: Iterator[Any]) -> None:
        self._rows, self._reader = rows, ThreadPoolExecutor(1)
        self._pieces: list[Future[list[Any]]] = []
        self._asked = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self._reader.shutdown(cancel_futures=True)

    def read(self, count: int) -> None:
        """Start on what is missing for `count` rows to be ready."""
        missing = islice(self._rows, count - self._asked)
        self._pieces.append(self._reader.submit(lambda: list(missing)))
        self._asked = count

    def take(self, count: int) -> list[Any]:
        """The next rows, fewer at the end. A fault in reading them is raised here."""
        self.read(count)
        pieces, self._pieces, self._asked = self._pieces, [], 0
        return [row for piece in pieces for row in piece.result()]
