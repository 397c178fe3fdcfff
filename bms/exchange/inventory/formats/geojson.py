"""GeoJSON features as the rows of a table, read one at a time."""

import json
import re
from collections.abc import Callable, Iterator
from typing import IO, Any

from bms.core.tables import Limits, TableError, TableStream
from bms.core.tables.delimited import Record
from bms.core.tables.values import Exact

_POSITION = ("Latitude", "Longitude")
_FEATURE_ID = "Identifier"
_BLOCK = 1 << 18
_LARGEST_FEATURE = 20_000_000
_BETWEEN = re.compile(r"[\s,\x1e]*")


def feature_table(
    text: IO[str], limits: Limits, notes: list[str], share_read: Callable[[int], float]
) -> TableStream:
    """A column for each property, then the position. A row's line is the feature's number."""
    names: dict[str, None] = {}
    for count, feature in enumerate(_features(text), 1):
        names.update(dict.fromkeys(_properties(feature)))
        if count > limits.rows or len(names) > limits.columns:
            raise TableError(
                f"The file is over the limit of {limits.rows:,} features with "
                f"{limits.columns:,} properties. Split it."
            )
    taken = {name.casefold() for name in _POSITION}
    columns = [name for name in names if name.casefold() not in taken]

    def rows() -> Iterator[Record]:
        for number, feature in enumerate(_features(text), 1):
            properties = _properties(feature)
            # The geometry is the position; properties of that name stand in where there is none.
            spare = {name.casefold(): properties[name] for name in properties if name not in used}
            stand_in = [spare.get(name.casefold()) for name in _POSITION]
            position = _position(feature) or stand_in
            yield number, [_cell(value) for value in (*map(properties.get, columns), *position)]

    used = set(columns)
    header = (*(" ".join(_cell(name).split()) for name in columns), *_POSITION)
    return TableStream(header, rows(), "", (), ",", notes, share_read)


def _features(text: IO[str]) -> Iterator[Any]:
    text.seek(0)
    buffer = text.read(_BLOCK)
    start = re.search(r'"features"\s*:\s*\[', buffer)
    if not start and not re.search(r'"type"\s*:\s*"Feature"', buffer):
        raise TableError("This JSON is not GeoJSON: it has no features.")
    # Without a collection around them, features stand alone, one a line, or in a bare list.
    listed = start or re.match(r"\s*\[", buffer)
    position, count = listed.end() if listed else 0, 0
    decoder = json.JSONDecoder()
    while True:
        position = _BETWEEN.match(buffer, position).end()  # type: ignore[union-attr]
        if buffer[position : position + 1] == "]":
            return
        try:
            feature, position = decoder.raw_decode(buffer, position)
        except (ValueError, RecursionError) as error:
            buffer, position = buffer[position:], 0
            more = text.read(max(_BLOCK, len(buffer))) if len(buffer) < _LARGEST_FEATURE else ""
            if not (more or buffer or listed):
                return
            if not more:
                raise TableError(
                    f"The GeoJSON is damaged or cut short at feature {count + 1}."
                ) from error
            buffer += more
        else:
            count += 1
            yield feature


def _properties(feature: Any) -> dict[str, Any]:
    if not isinstance(feature, dict):
        return {}
    properties = feature.get("properties")
    own = {_FEATURE_ID: feature["id"]} if "id" in feature else {}
    return own | properties if isinstance(properties, dict) else own


def _position(feature: Any) -> list[float] | None:
    """A point, or the middle of the box around a line or an outline."""
    pending, points = [feature.get("geometry")] if isinstance(feature, dict) else [], []
    while pending:
        part = pending.pop()
        if isinstance(part, dict):
            pending.append(part.get("coordinates") or part.get("geometries"))
        elif isinstance(part, list):
            if len(part) > 1 and all(type(x) in (int, float) and abs(x) < 1e9 for x in part[:2]):
                points.append(part[:2])
            else:
                pending += part
    if not points:
        return None
    east, north = ((min(axis) + max(axis)) / 2 for axis in zip(*points, strict=True))
    return [north, east]


def _cell(value: Any) -> str:
    if value is None or isinstance(value, dict | list):
        return ""
    if isinstance(value, str):
        return value.replace("\x00", "").encode(errors="replace").decode()
    if isinstance(value, bool):
        return str(value).lower()
    return Exact(f"{value:.15g}" if isinstance(value, float) else value)
