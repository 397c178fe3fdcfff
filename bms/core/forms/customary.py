"""A shape as users of US customary units see it: its units, words and bar sizes."""

import re
from dataclasses import replace
from functools import cache
from typing import Any

from bms.core.forms.shapes import Shape, shape_of
from bms.core.sentences import in_system
from bms.core.units import counterpart

_BAR_HINT = "A size such as #5, or inches."
_WORDS = {
    "Per metre of width": "Per foot of width",
    "about a metre": "about 3 ft",
    "A square metre": "A square foot",
}
# Where a group has a choice of these, its quantities and prices are counted in the one chosen.
_COUNTED_IN = {"m2": "m²", "m": "m"}
_POWERS = {"units a day": 1, "money": -1, "money a unit": -1, "hours a unit": -1}


@cache
def shape_in(spec: Any, system: str) -> Shape:
    return _customary(shape_of(spec)) if system == "us" else shape_of(spec)


def _words(text: str) -> str:
    for metric, us in _WORDS.items():
        text = text.replace(metric, us)
    return in_system(text, "us")


def _customary(shape: Shape, variant: str = "") -> Shape:
    variant = shape.us.get("variant", variant)
    name, size = counterpart(shape.unit, "us", variant)
    members, item = shape.members, shape.item
    if shape.type_name == "Uncertain":
        members = members | {
            part: replace(members[part], unit=shape.unit, labelled=False)
            for part in ("mean", "std")
        }
    if item and item.kind == "number":
        item = replace(item, unit=shape.unit)
    default = "cylinder" if shape.default == "cube" and shape.options else shape.default
    hint = shape.us.get("hint") or _words(shape.hint)
    return replace(
        shape,
        system="us",
        unit=name,
        size=size,
        variant=variant,
        title=shape.us.get("title") or _words(shape.title),
        hint=f"{_BAR_HINT} {hint}".strip() if variant == "bar" else hint,
        default=shape.us.get("default", default),
        options={key: _words(label) for key, label in shape.options.items()},
        members={key: _member(key, members, variant) for key in members},
        item=item and _customary(item, variant),
    )


def _member(name: str, members: dict[str, Shape], variant: str) -> Shape:
    """With a case for each value of the field beside it, if that decides its unit."""
    member = members[name]
    shape = _customary(member, variant)
    if by := member.us.get("by"):
        units = member.us["units"].items()
        # A label would go stale as soon as another choice is made, so the hint names the units.
        cases = {key: _customary(replace(member, unit=unit, labelled=False)) for key, unit in units}
        return replace(shape, chosen_by=by, cases=cases)
    if "m2" in member.options:
        labels = member.options.items()
        named = {key: counterpart(label, "us").name for key, label in labels}
        return replace(shape, options={key: _words(label) for key, label in named.items()})
    for chooser, other in members.items():
        power = 1 if chooser == f"{name}_unit" else _POWERS.get(member.unit)
        if power and "m2" in other.options and re.fullmatch(rf"({name}_)?unit", chooser):
            cases = {
                key: replace(shape, size=counterpart(unit, "us").size ** power)
                for key, unit in _COUNTED_IN.items()
            }
            return replace(shape, chosen_by=chooser, cases=cases)
    return shape
