"""Reading JSON that people and other systems wrote. Imports no Django."""

import json
import math
from typing import IO, Any

_DEEPEST = 40


class JSONInputError(ValueError):
    """The message names the place and the cause."""


def read_json(stream: IO[bytes], most_bytes: int) -> Any:
    """The value in UTF-8, -16 or -32, holding only what every database can store."""
    raw = stream.read(most_bytes + 1)
    if len(raw) > most_bytes:
        raise JSONInputError(f"It is larger than the limit of {most_bytes / 2**20:g} MB.")
    if not raw.strip():
        raise JSONInputError("It is empty.")
    try:
        value = json.loads(raw, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise JSONInputError(f"It is not valid JSON at {place}: {error.msg}.") from error
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise JSONInputError(f"Line {line} is not UTF-8 text. Save the file as UTF-8.") from error
    except RecursionError as error:
        raise JSONInputError(f"It is nested deeper than {_DEEPEST} levels.") from error
    except JSONInputError:
        raise
    except ValueError as error:
        raise JSONInputError("It holds a number with too many digits.") from error
    _check(value, ())
    return value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise JSONInputError(f"The key {key[:80]!r} stands twice in one object.")
        found[key] = value
    return found


def _check(value: Any, path: tuple[Any, ...]) -> None:
    def refuse(cause: str) -> None:
        place = ".".join(map(str, path)) or "The value"
        raise JSONInputError(f"{place}: {cause}")

    if len(path) > _DEEPEST:
        raise JSONInputError(f"It is nested deeper than {_DEEPEST} levels.")
    if isinstance(value, dict):
        for key, item in value.items():
            _check(key, path)
            _check(item, (*path, key))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            _check(item, (*path, index))
    elif isinstance(value, str):
        if "\x00" in value or value.encode(errors="replace").decode() != value:
            refuse("the text holds a null or broken character.")
    elif isinstance(value, int | float) and not abs(value) <= math.nextafter(math.inf, 0):
        refuse("the number is not finite.")
