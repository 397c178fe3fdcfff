"""What goes wrong with a user's file, in words that can be shown as they are."""

from typing import Literal


class TableError(ValueError):
    """The message names the place and the cause. The caller adds the file's name."""

    def __init__(self, cause: str, *, line: int | None = None, column: str = "") -> None:
        self.cause, self.line, self.column = cause, line, column
        parts = [f"line {line}" if line else "", f"column {quoted(column)}" if column else ""]
        place = ", ".join(filter(None, parts))
        super().__init__(f"{place[0].upper()}{place[1:]}: {cause}" if place else cause)


class AmbiguousError(TableError):
    """The file can be read in two ways. `option` names the argument that settles it."""

    def __init__(
        self,
        cause: str,
        option: Literal["decimal", "date_order", "sheet"],
        *,
        line: int | None = None,
        column: str = "",
    ) -> None:
        super().__init__(cause, line=line, column=column)
        self.option = option


def quoted(text: str) -> str:
    """A user's text, short enough for a message."""
    text = " ".join(text.split())
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"
