"""Where the tests behind the model factors end. docs/validation/experiments.md has them."""

from collections.abc import Iterator
from typing import NamedTuple

from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.members.outline import Outline
from reliability.concrete.modes import Variable

_CYLINDER = 20, 105  # MPa
_DEEPEST = 1200  # mm, effective, without links.
_DEEPEST_LINKED = 2000  # Links take away most of the effect of size. Assumed.
_LEAST_STEEL = 0.7  # %


class Untested(NamedTuple):
    """Words for how a member lies outside the tests."""

    what: str
    # So common that it is a doubt only where the member's index in shear is near the target.
    common: bool = False


def untested_concrete(cube: Variable) -> Iterator[Untested]:
    mean, (least, most) = cube.distribution.mean, _CYLINDER
    if not least <= round(CYLINDER_OVER_CUBE * mean) <= most:
        tested = f"{least / CYLINDER_OVER_CUBE:.0f} to {most / CYLINDER_OVER_CUBE:.0f}"
        yield Untested(f"a mean cube strength of {mean:.0f} MPa, where they have {tested}")


def untested_shear(outline: Outline, has_links: bool) -> Iterator[Untested]:
    depth, deepest = outline.drawn_depth, _DEEPEST_LINKED if has_links else _DEEPEST
    if depth > deepest:
        yield Untested(f"an effective depth of {depth:.0f} mm in shear, beyond {deepest}")
    percent = 100 * outline.drawn_area / (outline.web * depth)
    if percent < _LEAST_STEEL and not has_links:
        words = f"{percent:.2f}% of tension steel in shear, where they begin at {_LEAST_STEEL}%"
        yield Untested(words, common=True)
