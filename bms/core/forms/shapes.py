"""A spec's JSON Schema, reduced to what a form needs to know."""

import inspect
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Literal

from pydantic import TypeAdapter

Kind = Literal[
    "text", "long_text", "number", "date", "boolean", "choice", "constant", "group", "union", "list"
]  # fmt: skip


@dataclass(frozen=True)
class Shape:
    kind: Kind
    title: str = ""
    hint: str = ""
    unit: str = ""
    default: Any = None
    required: bool = False
    nullable: bool = False
    minimum: float | None = None
    whole: bool = False
    type_name: str = ""
    options: dict[Any, str] = field(default_factory=dict)
    members: dict[str, "Shape"] = field(default_factory=dict)  # A group's fields, a union's kinds.
    item: "Shape | None" = None
    us: dict[str, Any] = field(default_factory=dict)  # As declared; `customary` sets what follows.
    system: str = "metric"
    size: float = 1.0  # Of `unit`, in the stored one. Defaults and limits stay in that.
    variant: str = ""
    labelled: bool = True  # Whether its label names the unit.
    chosen_by: str = ""
    cases: dict[str, "Shape"] = field(default_factory=dict)  # By the value of `chosen_by`.

    @property
    def is_scalar(self) -> bool:
        return self.kind not in ("group", "union", "list")

    @property
    def needs_switch(self) -> bool:
        """An optional group whose presence cannot be told from what was typed."""
        return self.nullable and not any(member.required for member in self.members.values())

    def member_for(self, value: Any) -> "Shape":
        """The group that a union's value belongs to, with the units that its choices decide."""
        given = value if isinstance(value, dict) else {}
        if self.kind == "union":
            group = self.members.get(given.get("kind") or "") or next(iter(self.members.values()))
            return group.member_for(value)
        decided = {
            name: each.cases.get(given.get(by) or self.members[by].default, each)
            for name, each in self.members.items()
            if (by := each.chosen_by)
        }
        return replace(self, members=self.members | decided) if decided else self

    def at(self, path: str, value: Any) -> "tuple[Shape, Any] | None":
        """The shape and the value at a dotted path within `value`."""
        shape: Shape | None = self
        for step in filter(None, path.split(".")):
            if shape and shape.item and step.isdecimal():
                rows = value if isinstance(value, list) else []
                shape, value = shape.item, rows[int(step)] if int(step) < len(rows) else None
            elif shape:
                shape = shape.member_for(value).members.get(step)
                value = value.get(step) if isinstance(value, dict) else None
        return (shape, value) if shape else None


def readable(value: Any) -> str:
    words = str(value).replace("_", " ")
    return words[:1].upper() + words[1:]


@cache
def shape_of(spec: Any) -> Shape:
    schema = TypeAdapter(spec).json_schema()
    return _shape(schema, schema.get("$defs", {}), {})


def _shape(schema: dict[str, Any], definitions: dict[str, Any], labels: dict[str, str]) -> Shape:
    labels = schema.get("x-labels", labels)
    if "$ref" in schema:
        bare = _shape(definitions[schema["$ref"].rsplit("/", 1)[1]], definitions, labels)
    elif "anyOf" in schema:
        real = [option for option in schema["anyOf"] if option.get("type") != "null"]
        bare = replace(
            _shape(real[0], definitions, labels), nullable=len(real) < len(schema["anyOf"])
        )
    else:
        bare = _bare_shape(schema, definitions, labels)
    if "properties" in schema:
        return bare
    return replace(
        bare,
        title=schema.get("title", bare.title),
        hint=schema.get("description", ""),
        unit=schema.get("x-unit", bare.unit),
        default=schema.get("default", bare.default),
        minimum=schema.get("minimum", bare.minimum),
        us=schema.get("x-us", bare.us),
    )


def _bare_shape(
    schema: dict[str, Any], definitions: dict[str, Any], labels: dict[str, str]
) -> Shape:
    if "discriminator" in schema:
        members = {
            kind: _shape({"$ref": target}, definitions, {})
            for kind, target in sorted(
                schema["discriminator"]["mapping"].items(),
                key=lambda pair: schema["oneOf"].index({"$ref": pair[1]}),
            )
        }
        options = {
            kind: labels.get(kind) or each.title or readable(kind) for kind, each in members.items()
        }
        return Shape("union", members=members, options=options)
    if "properties" in schema:
        members = {
            name: _field(part, definitions, name in schema.get("required", ()))
            for name, part in schema["properties"].items()
        }
        # A docstring that is a bare name, with no full stop, is the spec's name for users.
        heading = inspect.cleandoc(schema.get("description", ".")).splitlines()[0]
        title = "" if "." in heading else heading
        return Shape("group", title, members=members, type_name=schema["title"])
    if "const" in schema:
        return Shape("constant", default=schema["const"])
    if "enum" in schema:
        named = {str(value): label for value, label in labels.items()}
        return Shape("choice", options={v: named.get(str(v), readable(v)) for v in schema["enum"]})
    if schema.get("type") == "array":
        item = schema.get("items") or schema["prefixItems"][0]
        return Shape("list", item=_shape(item, definitions, labels))
    if schema.get("type") in ("number", "integer"):
        return Shape("number", whole=schema["type"] == "integer")
    if schema.get("type") == "boolean":
        return Shape("boolean")
    if schema.get("format") == "date":
        return Shape("date")
    return Shape("long_text" if schema.get("maxLength", 0) > 200 else "text")


def _field(schema: dict[str, Any], definitions: dict[str, Any], required: bool) -> Shape:
    shape = _shape(schema, definitions, {})
    if schema.get("x-ask"):
        shape, required = replace(shape, default=None), True
    # Pydantic leaves out a field's title where it is the name of the field's type.
    return replace(shape, title=schema.get("title", shape.type_name), required=required)
