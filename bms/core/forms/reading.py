"""From what was typed in US customary units to the metric values that specs take."""

import math
import re
from collections.abc import Iterator
from typing import Any

from bms.core.forms.notation import IN_POUNDS, stored, written
from bms.core.forms.posted import as_text, child_path, pattern_of
from bms.core.forms.shapes import Shape
from bms.core.units import figures

_RANGE = re.compile(r"\S+ is outside the range (\S+) to (\S+?)(?: .*)?\. Check the unit\.")
_WHOLE = re.compile(r"\d+(?:,\d{3})*")


class Reading:
    """A value that is left as it was shown stays as it was stored, to its last digit."""

    def __init__(self, shape: Shape, initial: Any) -> None:
        self._shape = shape
        self.faults: dict[str, str] = {}
        self._shown: dict[tuple[str, float, str], float] = {}
        for path, each, value in _numbers(shape, initial, ""):
            # Also by pattern, since removing a row moves those after it.
            for place in (path, pattern_of(path)):
                self._shown[place, each.size, written(value, each)] = value

    def metric(self, data: Any) -> Any:
        return self._metric(self._shape, data, "")

    def _metric(self, shape: Shape, value: Any, path: str) -> Any:
        if isinstance(value, dict) and shape.members:
            members = shape.member_for(value).members
            return {
                name: self._metric(members[name], each, child_path(path, name))
                if name in members
                else each
                for name, each in value.items()
            }
        if isinstance(value, list) and shape.item:
            return [self._metric(shape.item, v, child_path(path, n)) for n, v in enumerate(value)]
        if shape.size == 1 or not isinstance(value, str) or not (text := value.strip()):
            return value
        for place in (path, pattern_of(path)):
            if (known := self._shown.get((place, shape.size, text))) is not None:
                return as_text(known)
        if shape.default is not None and text == written(shape.default, shape):
            return as_text(shape.default)
        try:
            return as_text(stored(text, shape))
        except ValueError as error:
            self.faults[path] = str(error)
            return f"{text} {shape.unit}?"  # Never a number, which would pass for a metric one.


def _numbers(shape: Shape, value: Any, path: str) -> Iterator[tuple[str, Shape, float]]:
    if isinstance(value, dict):
        for name, member in shape.member_for(value).members.items():
            yield from _numbers(member, value.get(name), child_path(path, name))
    elif isinstance(value, list) and shape.item:
        for index, row in enumerate(value):
            yield from _numbers(shape.item, row, child_path(path, index))
    elif shape.size != 1 and isinstance(value, int | float):
        yield path, shape, value


def range_fault(message: str, field: tuple[Shape, Any] | None) -> str:
    """A spec's refusal of a value, with what was typed and with limits that can be typed."""
    found = _RANGE.fullmatch(message)
    if not (found and field and field[0].size != 1):
        return ""
    shape, typed = field
    if not isinstance(typed, str):
        typed = written(float(message.partition(" ")[0]), shape)
    low, high = (float(limit) / shape.size for limit in found.groups())
    span = f"{_inwards(low, math.ceil)} to {_inwards(high, math.floor)} {shape.unit}".strip()
    advice = "Check the unit."
    if shape.unit in IN_POUNDS and _WHOLE.fullmatch(typed := typed.strip()):
        pounds = IN_POUNDS[shape.unit][0]
        if low <= float(typed.replace(",", "")) / 1000 <= high:
            advice = f"If you mean {pounds}, write {typed} {pounds}."
    return f"{typed.strip()} is outside the range {span}. {advice}"


def _inwards(limit: float, towards: Any) -> str:
    step = 10.0 ** (math.floor(math.log10(abs(limit) or 1)) - 2)
    return figures(towards(round(limit / step, 9)) * step)
