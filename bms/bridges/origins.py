"""The paths under "Where the values came from", in the words of the forms."""

from collections.abc import Sequence

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.kinds import SectionSpec
from bms.core.forms.customary import shape_in


def in_words(path: str, bridge: BridgeSpec, sections: Sequence[SectionSpec], system: str) -> str:
    """A path that leads to no field stays as it was written."""
    root, *steps = path.split(".")
    spec: BridgeSpec | SectionSpec = bridge
    words = []
    if root == "sections" and steps and steps[0] in map(str, range(len(sections))):
        spec = sections[int(steps.pop(0))]
        words.append(f"Cross-section '{spec.name}'")
    elif root != "bridge":
        return "All cross-sections" if path == "sections" else path
    shape, data = shape_in(type(spec), system), spec.model_dump(mode="json")
    for depth, step in enumerate(steps, 1):
        found = shape.at(".".join(steps[:depth]), data)
        if found is None or (step.isdecimal() and found[1] is None):
            return path
        words.append(f"row {int(step) + 1}" if step.isdecimal() else found[0].title or step)
    return ": ".join(words) or "The bridge's data"
