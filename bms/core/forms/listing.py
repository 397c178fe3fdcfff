"""A spec's values as labelled lines, for reading."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from bms.core.forms.customary import shape_in
from bms.core.forms.notation import written
from bms.core.forms.posted import child_path
from bms.core.forms.shapes import Shape
from bms.core.spec import Spec

_ONE = {"years": "year", "months": "month", "days": "day"}


class Line(NamedTuple):
    path: str
    label: str
    value: Any
    unit: str


def lines_of(spec: Spec, path: str = "", system: str = "metric") -> list[Line]:
    """A line for each value that is set. Rows of a list are told apart by name or number."""
    return list(_lines(shape_in(type(spec), system), spec.model_dump(mode="json"), path, ""))


def _lines(shape: Shape, value: Any, path: str, label: str) -> Iterator[Line]:
    if value is None or value in ("", []) or shape.kind == "constant":
        return
    if shape.type_name == "Uncertain":
        mean, std = (_plain(shape, value[part]) for part in ("mean", "std"))
        text = f"{value['distribution']}, mean {mean}, deviation {std}"
        yield Line(path, label, text, shape.unit)
    elif shape.members:
        if shape.kind == "union":
            yield Line(path, label, shape.options[value["kind"]], "")
        for name, member in shape.member_for(value).members.items():
            inner = f"{label}: {member.title}" if label else member.title
            yield from _lines(member, value.get(name), child_path(path, name), inner)
    elif shape.item and not shape.item.is_scalar:
        for index, row in enumerate(value):
            name = row.get("name") or f"{label} {index + 1}"
            unnamed = {key: each for key, each in row.items() if key != "name"}
            yield from _lines(shape.item, unnamed, child_path(path, index), name)
    elif shape.item:
        text = ", ".join(shape.item.options.get(row) or _plain(shape.item, row) for row in value)
        yield Line(path, label, text, shape.unit)
    elif shape.kind == "boolean":
        yield Line(path, label, "Yes" if value else "No", "")
    elif shape.size != 1:
        text = written(value, shape)
        if text[-1].isdigit() and text[0] != "#":
            yield Line(path, label, float(text), shape.unit)
        else:
            yield Line(path, label, text, "")
    else:
        unit = _ONE.get(shape.unit, shape.unit) if value == 1 else shape.unit
        yield Line(path, label, shape.options.get(value, value), unit)


def _plain(shape: Shape, value: Any) -> str:
    if shape.size != 1:
        return written(value, shape, marks=False)
    return f"{value:g}" if isinstance(value, float) else str(value)
