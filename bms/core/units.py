"""Every unit that is converted, and its size. `headings` has the ways that files spell them.

Sizes are by definition: NIST Special Publication 811 (2008), appendix B.
"""

import math
from fractions import Fraction as Exact
from functools import cache
from typing import Any, NamedTuple

# The mm of diameter that a steel bar loses in a year at 1 µA/cm², by Faraday's law.
FARADAY = 0.0232
CYLINDER_OVER_CUBE = 0.8  # As in the strength classes of EN 1992-1-1, table 3.1.

_INCH, _POUND, _GRAVITY = Exact("0.0254"), Exact("0.45359237"), Exact("9.80665")
_FOOT, _LBF, _DAY = 12 * _INCH, _POUND * _GRAVITY, 86_400
_YEAR = Exact("365.25") * _DAY
_MILLI, _MICRO = Exact(1, 1000), Exact(1, 10**6)
# A bar's surface recedes by half of what its diameter loses. In A/m² for 1 m a year.
_RECESSION = 20 / Exact(str(FARADAY))

# By quantity, in SI units, as exact numbers. A mass stands for its weight under standard gravity.
SIZES: dict[str, dict[str, Any]] = {
    "length": {"µm": _MICRO, "mm": _MILLI, "cm": 10 * _MILLI, "m": 1, "km": 1000}
    | {"mil": _INCH / 1000, "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT, "mi": 5280 * _FOOT},
    "area": {"m²": 1, "ft²": _FOOT**2, "yd²": 9 * _FOOT**2},
    "force": {"N": 1, "kN": 1000, "MN": 10**6, "lbf": _LBF, "kip": 1000 * _LBF}
    | {"kg": _GRAVITY, "t": 1000 * _GRAVITY, "US tons": 2000 * _LBF},
    "stress": {"kPa": 1000, "MPa": 10**6, "kgf/cm²": 10**4 * _GRAVITY}
    | {"psi": _LBF / _INCH**2, "ksi": 1000 * _LBF / _INCH**2},
    "density": {"kg/m³": 1, "lb/yd³": _POUND / (3 * _FOOT) ** 3},
    "share": {"%": Exact(1, 100), "g/kg": _MILLI, "ppm": _MICRO},
    "time": {"days": _DAY, "weeks": 7 * _DAY, "months": _YEAR / 12, "years": _YEAR},
    "diffusion": {"m²/s": 1, "mm²/year": _MICRO / _YEAR},
    "potential": {"mV": _MILLI, "V": 1},
    "corrosion rate": {"nA/cm²": 10 * _MICRO, "µA/cm²": 10 * _MILLI, "mA/cm²": 10}
    | {"mA/m²": _MILLI, "A/m²": 1, "mA/ft²": _MILLI / _FOOT**2}
    | {"µm/year": _MICRO * _RECESSION, "mm/year": _MILLI * _RECESSION}
    | {"mil/year": _INCH / 1000 * _RECESSION},
}
# How inventory files in US units measure.
US_CUSTOMARY = {"m": "ft", "m²": "ft²", "km": "mi", "t": "US tons"}


@cache
def factor(unit: str, into: str) -> float:
    """What turns a value in `unit` into one in `into`."""
    for sizes in SIZES.values():
        if unit in sizes and into in sizes:
            return float(Exact(sizes[unit]) / sizes[into])
    raise ValueError(f"{unit} cannot be converted to {into}.")


class Counterpart(NamedTuple):
    """A US customary unit, and how many of the metric one it holds."""

    name: str
    size: float


_IN, _FT, _MI = factor("in", "mm"), factor("ft", "m"), factor("mi", "km")
_KIP, _KSI, _LB = factor("kip", "kN"), factor("ksi", "MPa"), float(_POUND)

# All is stored and calculated in the units on the left. Those on the right are AASHTO LRFD's.
COUNTERPARTS = {
    metric: Counterpart(*us)
    for metric, us in {
        "µm": ("mil", _IN),
        "mm": ("in", _IN),
        "cm": ("in", _IN / 10),
        "m": ("ft", _FT),
        "km": ("mi", _MI),
        "km/h": ("mph", _MI),
        "mm²": ("in²", _IN**2),
        "mm³": ("in³", _IN**3),
        "mm⁴": ("in⁴", _IN**4),
        "mm²/m": ("in²/ft", _IN**2 / _FT),
        "m²": ("ft²", _FT**2),
        "m³": ("yd³", (3 * _FT) ** 3),
        "kg": ("lb", _LB),
        "t": ("US tons", factor("US tons", "t")),
        "kN": ("kip", _KIP),
        "MN": ("kip", _KIP / 1000),
        "kN/m": ("kip/ft", _KIP / _FT),
        "kN/m²": ("ksf", _KIP / _FT**2),
        "kPa": ("ksf", _KIP / _FT**2),
        "kN/m³": ("pcf", _KIP / 1000 / _FT**3),
        "kNm": ("kip·ft", _KIP * _FT),
        "MNm": ("kip·ft", _KIP * _FT / 1000),
        "kNm/m": ("kip·ft/ft", _KIP),
        "MPa": ("ksi", _KSI),
        "GPa": ("ksi", _KSI / 1000),
        "kg/m³": ("lb/yd³", factor("lb/yd³", "kg/m³")),
        "mm/year": ("in/year", _IN),
        "mm²/year": ("in²/year", _IN**2),
        "mm/√year": ("in/√year", _IN),
        "mm a year for 1 µA/cm²": ("mil a year for 1 µA/cm²", _IN / 1000),
        "lanes/m": ("lanes/ft", 1 / _FT),
        "money a m": ("money a ft", 1 / _FT),
        "money a m²": ("money a ft²", 1 / _FT**2),
        "money a m² of deck": ("money a ft² of deck", 1 / _FT**2),
        "money a km": ("money a mile", 1 / _MI),
        "money a km from headquarters": ("money a mile from headquarters", 1 / _MI),
    }.items()
}
# Quantities that US practice states otherwise than the rest in their unit, by unit and variant.
VARIANTS = {
    ("MPa", "cylinder"): Counterpart("ksi", _KSI / CYLINDER_OVER_CUBE),  # Stored as cube strength.
    ("MPa", "psi"): Counterpart("psi", _KSI / 1000),
    ("kN", "strip"): COUNTERPARTS["kN/m"],  # On a strip that is one metre wide.
    ("kNm", "strip"): COUNTERPARTS["kNm/m"],
    ("kg/m³", "pcf"): Counterpart("pcf", _LB / _FT**3),
}


def counterpart(unit: str, system: str, variant: str = "") -> Counterpart:
    """The unit in which users of `system` read `unit`: itself, if they know no other."""
    found = VARIANTS.get((unit, variant)) or COUNTERPARTS.get(unit)
    return found if found and system == "us" else Counterpart(unit, 1.0)


def in_units(value: float, unit: str, system: str, variant: str = "") -> tuple[float, str]:
    name, size = counterpart(unit, system, variant)
    return value if size == 1 else value / size, name


def figures(value: float, digits: int = 3, least_decimals: int = 0, most_decimals: int = 9) -> str:
    """To so many significant digits, or all before the point; never with an exponent."""
    if not value or not math.isfinite(value):
        return f"{value + 0:g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), least_decimals)
    text = f"{value:,.{min(decimals, most_decimals)}f}"
    text = text.rstrip("0").removesuffix(".") if "." in text else text
    return "0" if text == "-0" else text


def measured(value: float, unit: str, system: str, variant: str = "", digits: int = 3) -> str:
    """A quantity with its unit, for reading. The variant "bar" gives a US bar's size."""
    if variant == "bar" and system == "us" and (size := bar_size(value)):
        return size
    shown, name = in_units(value, unit, system, variant)
    return f"{figures(shown, digits, int(abs(shown) < 1000))}\u00a0{name}".strip()


# Nominal diameters in inches. ASTM A615, table 1.
BAR_SIZES = {3: 0.375, 4: 0.5, 5: 0.625, 6: 0.75, 7: 0.875, 8: 1.0}
BAR_SIZES |= {9: 1.128, 10: 1.27, 11: 1.41, 14: 1.693, 18: 2.257}


def bar_size(diameter: float) -> str:
    """Such as "#8" for 25.4 mm, and nothing for 25. The standard rounds its mm to tenths."""
    sizes = (f"#{n}" for n, inches in BAR_SIZES.items() if abs(inches * _IN - diameter) < 0.0501)
    return next(sizes, "")
