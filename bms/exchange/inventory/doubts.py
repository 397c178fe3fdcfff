"""Whether a row is about the bridge on record that has its number."""

import re
from typing import Any

from bms.bridges.numbers import distance_between
from bms.core.tables.errors import quoted
from bms.exchange.inventory.formats.entries import NBI, Entry, register_of
from bms.exchange.inventory.matching import Known

# Beyond what a new survey or a corrected figure explains.
_FAR_KM, _OTHER_REGION_KM = 2.0, 100.0
_LENGTH_RATIO, _LENGTH_METRES, _YEARS = 1.25, 3.0, 2
_COMMON_WORDS = {"bridge", "over", "road", "river", "creek", "pont", "puente", "brücke", "the"}


def compare(bridge: Known, entry: Entry, weak_numbers: bool) -> tuple[list[str], bool]:
    """What differs more than it should, and whether that is enough to hold the row back.

    `weak_numbers` says that the file's numbers may only count its rows.
    """
    old, new = bridge.values, entry.values
    # The file has differed from these before, and an engineer has settled it.
    settled = old["edited_fields"] if bridge.record else ()
    distance = distance_between(old, new) or 0
    corrected = "latitude" in settled or "longitude" in settled
    moved = distance > (_OTHER_REGION_KM if corrected else _FAR_KM)
    changes = [f"it lies {distance:,.0f} km away"] if moved else []
    if "length" not in settled and _other_length(old["length"], new.get("length")):
        changes.append(f"it is {new['length']:g} m long, not {old['length']:g}")
    years = old["built"], new.get("built")
    if "built" not in settled and all(years) and abs(years[0] - years[1]) > _YEARS:
        changes.append(f"it was built in {years[1]}, not {years[0]}")
    if entry.source.startswith(NBI) and register_of(entry.source) != NBI:
        # A state keeps its numbers through corrections and replacements, but not through both.
        return changes, moved and len(changes) > 1
    hold = bool(changes)
    if "name" not in settled and _other_name(old, new):
        changes.append(f"it is called {quoted(new['name'])}, not {quoted(old['name'])}")
        hold = hold or (weak_numbers and distance_between(old, new) is None)
    return changes, hold


def _other_length(old: float | None, new: float | None) -> bool:
    if not old or not new:
        return False
    return abs(old - new) > _LENGTH_METRES and max(old, new) > _LENGTH_RATIO * min(old, new)


def _other_name(old: dict[str, Any], new: dict[str, Any]) -> bool:
    if not old["name"] or new.get("name", old["name"]) == old["name"]:
        return False
    one, two = (set(re.findall(r"\w+", each["name"].casefold())) for each in (old, new))
    return not (one & two) - _COMMON_WORDS
