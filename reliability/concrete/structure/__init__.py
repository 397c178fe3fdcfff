"""The mechanics of slabs, beams and columns: from a cross-section to its failure modes."""

from bms.bridges.specs.bridge import BridgeSpec
from bms.bridges.specs.sections import Beam, Column, SlabStrip
from reliability.concrete.structure.checks import StructuralMode
from reliability.concrete.structure.columns import column_modes
from reliability.concrete.structure.members import beam_member, strip_member
from reliability.concrete.structure.spans import span_modes


def failure_modes(
    bridge: BridgeSpec, section: SlabStrip | Beam | Column
) -> tuple[StructuralMode, ...]:
    """Every mode of the section, for collapse and for serviceability."""
    if isinstance(section, Column):
        return tuple(column_modes(bridge, section))
    if isinstance(section, SlabStrip):
        member = strip_member(bridge, section)
    else:
        member = beam_member(bridge, section)
    limits = section.crack_limit, section.deflection_limit
    return tuple(span_modes(bridge, member, section.modes, *limits))
