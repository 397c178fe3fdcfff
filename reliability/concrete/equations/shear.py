"""Shear, in kN. Lengths in mm, areas in mm², strengths in MPa. Depths are effective depths."""

import numpy as np

from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.modes import Array

LEVER = 0.9  # Of the effective depth. EN 1992-1-1, 6.2.3 (1).
_ROUGHNESS = 32.0  # d_dg: 16 mm and an aggregate of 16 mm.
_ROUGH_UP_TO = 50.0  # Cylinder strength. Beyond it cracks run through the aggregate.


def shear_of_concrete(width: float, depth: Array, area: Array, cube_strength: Array) -> Array:
    """V_c, for this area of tension steel. EN 1992-1-1:2023, eq. 8.27 (recalled).

    Its size effect holds for deep members. The two caps stand for its smaller d_dg in strong
    concrete, and for the end of the tests' range.
    """
    percent = np.minimum(area * (100 / (width * depth)), 3.0)
    cylinder = np.minimum(CYLINDER_OVER_CUBE * cube_strength, _ROUGH_UP_TO)
    return 0.66e-3 * LEVER * width * depth * np.cbrt(percent * (cylinder * _ROUGHNESS / depth))


def shear_without_links(width: float, depth: Array, area: Array, cube_strength: Array) -> Array:
    """V_c, for this area of tension steel. Thoft-Christensen (1998), eq. 3.

    Steel beyond 3% adds nothing, as in BS 8110-1, table 3.8 (recalled).
    """
    percent = np.minimum(area * (100 / (width * depth)), 3.0)
    return 0.24e-3 * (500 / depth) ** 0.25 * np.cbrt(cube_strength * percent) * width * depth


def shear_of_links(area: Array, spacing: float, lever: Array, yield_strength: Array) -> Array:
    """V_s, for the area of all legs, by a 45° truss. BS 5400-4, 5.3.3.2 (recalled)."""
    return 1e-3 * lever / spacing * yield_strength * area


def web_crushing(width: Array | float, depth: Array, cube_strength: Array) -> Array:
    """V_max. BS 5400-4, 5.3.3.1 (recalled), without its cap on the stress."""
    return 0.75e-3 * np.sqrt(cube_strength) * width * depth
