"""Properties of concrete and bars. Strengths and moduli in MPa. The clauses are recalled."""

import numpy as np

from bms.core.units import CYLINDER_OVER_CUBE
from reliability.concrete.modes import Array

STEEL_MODULUS = 200e3  # EN 1992-1-1, 3.2.7 (4).


def concrete_modulus(cube_strength: Array | float) -> Array:
    """E_cm, from the mean strength. EN 1992-1-1, table 3.1."""
    return 22e3 * np.power(CYLINDER_OVER_CUBE * cube_strength / 10, 0.3)


def tensile_strength(cube_strength: Array | float) -> Array:
    """f_ctm, from the mean strength. EN 1992-1-1, table 3.1, which has f_ck 8 MPa below it."""
    return 0.3 * np.maximum(CYLINDER_OVER_CUBE * cube_strength - 8, 1) ** (2 / 3)


def steel_area(count: Array | float, diameter: Array) -> Array:
    """Of round bars, in mm² for a diameter in mm."""
    return np.pi / 4 * count * np.square(np.maximum(diameter, 0))
