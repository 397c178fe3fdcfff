"""A spec's values as labelled lines, for reading."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from bms.core.forms.posted import child_path
from bms.core.forms.shapes import Shape, shape_of
from bms.core.spec import Spec


class Line(NamedTuple):
    path: str
    label: str
    value: Any
    unit: str


def lines_of(spec: Spec, path: str = "") -> list[Line]:
    """A line for each value that is set. Rows of a list are told apart by name or number."""
    return list(_lines(shape_of(type(spec)), spec.model_dump(mode="json"), path, ""))


def _lines(shape: Shape, value: Any, path: str, label: str) -> Iterator[Line]:
    if value is None or value in ("", []) or shape.kind == "constant":
        return
    if shape.type_name == "Uncertain":
        text = f"{value['distribution']}, mean {value['mean']:g}, deviation {value['std']:g}"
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
        text = ", ".join(shape.item.options.get(row) or _plain(row) for row in value)
        yield Line(path, label, text, shape.unit)
    elif shape.kind == "boolean":
        yield Line(path, label, "Yes" if value else "No", "")
    else:
        yield Line(path, label, shape.options.get(value, value), shape.unit)


def _plain(value: Any) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)
