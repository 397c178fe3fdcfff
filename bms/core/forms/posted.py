"""From posted fields to the nested values that they stand for.

A field's name is its dotted path. What was typed stays text, so that it can be shown again.
"""

import re
from dataclasses import replace
from typing import Any

from django.http import QueryDict

from bms.core.forms.notation import lengths_in, written
from bms.core.forms.shapes import Shape

# Up to three groups, or it could as well be two sums.
_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:(?:[\s'’]\d{3}){1,2}|(?:,\d{3})+)(?:\.\d+)?")
_SUM = re.compile(r"[1-9]\d{0,2}(?:\s\d{3})+(?:\.\d+)?(?!\S)|\S+")


def child_path(path: str, name: str | int) -> str:
    return f"{path}.{name}" if path else str(name)


def pattern_of(path: str) -> str:
    """The path with each row number as *."""
    return re.sub(r"(?<![^.])\d+(?![^.])", "*", path)


def typed_values(shape: Shape, post: QueryDict, path: str = "") -> Any:
    if shape.kind == "union":
        kind = post.get(child_path(path, "kind"), "")
        if not kind and shape.nullable:
            return None
        return typed_values(shape.member_for({"kind": kind}), post, path)
    if shape.kind == "group":
        if shape.needs_switch and f"{path}.#on" not in post:
            return None
        return {
            name: typed_values(member, post, child_path(path, name))
            for name, member in shape.members.items()
            if member.kind == "constant" or _was_shown(member, post, child_path(path, name))
        }
    if shape.item:
        if shape.unit == "money":
            return _sums(post.get(path, ""))
        return _typed_list(shape.item, post, path)
    if shape.kind == "constant":
        return shape.default
    if shape.kind == "boolean":
        return post.get(path) == "on"
    return post.get(path, "")


def _was_shown(shape: Shape, post: QueryDict, path: str) -> bool:
    return path in post or f"{path}.#" in post or (shape.kind == "union" and f"{path}.kind" in post)


def _typed_list(item: Shape, post: QueryDict, path: str) -> list[Any]:
    if not item.is_scalar:
        rows = range(len(post.getlist(f"{path}.#row")))
        return [typed_values(item, post, child_path(path, row)) for row in rows]
    if post.get(f"{path}.#") == "ticked":
        return post.getlist(path)
    if item.size != 1:
        return lengths_in(post.get(path, ""))
    separator = r"[;,]\s+|[;\s]+" if item.kind == "number" else r"[\r\n]+"
    return [piece for piece in re.split(separator, post.get(path, "").strip()) if piece]


def _sums(typed: str) -> list[str]:
    """Spaces stand between sums, and also between the thousands of one."""
    pieces = re.split(r"[;,]\s+|[;\r\n]+", typed.strip())
    return [each for piece in pieces for each in _SUM.findall(piece)]


def for_validation(shape: Shape, value: Any) -> Any:
    """Typed values as the spec takes them: an empty field is None or left to its default."""
    if isinstance(value, dict) and shape.members:
        group = shape.member_for(value)
        if shape.kind == "group" and shape.nullable and is_blank(group, value):
            return None
        values = {}
        for name, typed in value.items():
            member = group.members.get(name)
            if member is None:
                values[name] = typed
            elif not _is_empty(typed) or (member.kind.endswith("text") and member.default == ""):
                values[name] = for_validation(member, typed)
            elif member.nullable or (member.required and member.kind == "choice"):
                values[name] = None
        return values
    if isinstance(value, list) and shape.item:
        item = replace(shape.item, unit=shape.unit) if shape.unit else shape.item
        return [for_validation(item, row) for row in value]
    if shape.kind == "choice":
        return next((option for option in shape.options if str(option) == value), value)
    if isinstance(value, str):
        # Neither a sum nor a count has three decimals, so "1,200" is no doubt.
        if (shape.whole or shape.unit == "money") and _IN_THOUSANDS.fullmatch(value.strip()):
            return re.sub(r"[\s,'’]", "", value)
        if shape.kind == "number" and shape.unit in ("%", "°"):
            value = re.sub(rf"(?<=\d)\s*{shape.unit}\s*$", "", value)
        return (
            value.strip().replace("−", "-")
            if shape.kind == "number"
            else value.replace("\r\n", "\n")
        )
    return value


def is_blank(group: Shape, value: Any) -> bool:
    """Whether an optional group was left as it came."""
    if value is None:
        return True
    return not group.needs_switch and all(
        typed is None
        or _is_empty(typed)
        or typed == []
        or str(typed) == as_shown(group.members[name], group.members[name].default)
        or (isinstance(typed, dict) and is_blank(group.members[name].member_for(typed), typed))
        for name, typed in value.items()
    )


def _is_empty(typed: Any) -> bool:
    return isinstance(typed, str) and not typed.strip()


def as_text(value: Any) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def as_shown(shape: Shape, value: Any) -> str:
    """Numbers are stored ones, and so metric. Text was typed, in the shape's own unit."""
    if shape.size != 1 and isinstance(value, int | float):
        return written(value, shape)
    return as_text(value)
