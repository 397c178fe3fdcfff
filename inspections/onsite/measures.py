"""The user's units, as the site app takes them along. Reports come back in metric units."""

from typing import Any

from bms.core.api.serializers import adapter_for
from bms.core.forms.customary import shape_in
from bms.core.forms.shapes import Shape
from bms.core.units import BAR_SIZES, COUNTERPARTS, VARIANTS, counterpart, factor


def units_of(system: str) -> dict[str, dict[str, Any]]:
    """By metric unit, or by that and a variant. `named` are values that go by a name."""
    if system != "us":
        return {}
    units = {unit: each._asdict() for unit, each in COUNTERPARTS.items()}
    units |= {" ".join(key): each._asdict() for key, each in VARIANTS.items()}
    bars = {f"#{size}": round(d * factor("in", "mm"), 9) for size, d in BAR_SIZES.items()}
    return units | {"mm bar": counterpart("mm", system)._asdict() | {"named": bars}}


def schema_in(spec: Any, system: str) -> dict[str, Any]:
    """The spec's JSON Schema, with the words and first choices that the office's forms have."""
    schema = adapter_for(spec).json_schema()
    if system == "us":
        _reword(shape_in(spec, system), schema.get("$defs", {}) | {schema.get("title"): schema})
    return schema


def _reword(shape: Shape, definitions: dict[str, Any]) -> None:
    if shape.item:
        _reword(shape.item, definitions)
    if shape.type_name == "Uncertain":  # One definition serves every unit.
        return
    if shape.kind == "group":
        definition = definitions[shape.type_name]
        for name, member in shape.members.items():
            # The app does not follow a unit that depends on another field's value.
            hint = f"In metric units. {definition['properties'][name].get('description', '')}"
            words = {
                "title": member.title,
                "description": hint if member.chosen_by and member.us.get("by") else member.hint,
            }
            first = {"default": member.default} if member.kind == "choice" else {}
            definition["properties"][name] |= words | first
    for name, member in shape.members.items():
        _reword(member, definitions)
        if shape.kind == "union":
            definitions[member.type_name]["description"] = shape.options[name]
