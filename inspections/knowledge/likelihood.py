"""How common each entry is, and which bridges it fits. Model-labelled. Imports no Django.

These are judgements about the shipped codes. An owner's own entries are ordinary and fit every
bridge.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

OLD = 10  # years, by which early cracks have formed and slow attack can show


def _codes(listed: str) -> frozenset[str]:
    """From text such as "C_A06 A07 M_D02", where a code without its kind has the last one's."""
    return frozenset(
        f"{kind}_{code}"
        for kind, codes in re.findall(r"([ACMR])_((?:[A-Z]\d\d\b\s*)+)", listed)
        for code in codes.split()
    )


@dataclass(frozen=True)
class Setting:
    """What is known of a bridge. None is unknown, and rules nothing out."""

    concrete: bool | None = None
    prestressed: bool | None = None
    over_water: bool | None = None
    sea_salt: bool | None = None
    road_salt: bool | None = None
    age: int | None = None


ANY_BRIDGE = Setting()
NARROWEST = Setting(False, False, False, False, False)  # What fits it fits every bridge.

_COMMONNESS = {
    4.0: _codes("C_A14 G02 H02 H01 E10 E11 E06 M_A01 B01 F01"),
    3.0: _codes("C_F02 F03 H03 E02 E03 E08 D01 C02 E09 E05 H04 H05 M_D01 C01 K03 K01"),
    2.0: _codes(
        "C_A10 A26 B02 B09 B11 B14 D04 E01 E04 E07 F01 F06 F07 H07 H08 H10 H11 I01 I04 "
        "M_A02 A07 A09 B06 B07 F02 F03 F09 H01 K04 L08 R_B01 C02 C03 D01 D02 F02 G02"
    ),
    0.3: _codes(
        "C_A07 A08 B07 B13 C01 C03 C04 C06 D02 D03 D06 F10 F11 G01 G03 G04 G05 G06 G07 "
        "M_B04 C04 C05 D02 E03 E05 E07 L05 L06 N03 N04 N06 N08 R_A05 A06 A08 D07 D08 F08"
    ),
}
_TENDONS = _codes(
    "A_C22 D02 D03 D07 D08 D09 D10 D11 C_A06 B13 B14 F11 M_D02 G04 L06 R_A02 D05 D10 D11"
)
_FOR_CONCRETE = _codes(
    "C_A05 A09 A10 A11 A12 A13 A14 A15 B04 B05 B06 B07 B08 B09 B10 B11 B12 B23 B24 E03 F02 F06 F10 "
    "M_B02 B04 B05 B06 B07 C01 C02 C03 C05 D01 E01 E02 E03 G02 G03 K01 K02 K03 K04 K05 K06 K07 "
    "N01 N02 N03 N04 N05 N06 N10 "
    "R_C01 C02 C03 C04 C05 C06 C07 C08 C09 C10 C11 D01 D02 D03 D04 D06 D07 D08 D09 D12 D13"
)
# A bridge of any material can have these, in its deck, piers, seats or kerbs.
_OF_CONCRETE = _codes(
    "A_A05 A07 B13 C01 C02 C03 C04 C05 C06 C07 C08 C09 C10 C11 C12 C13 C14 C15 C17 C18 C20 C21 C22 "
    "C23 D01 D02 D03 D04 D05 D06 D07 D08 D09 D10 D11 D12 D13 E13 F07 F14 G08 G11 I09 I10 I14"
)
_WATER = _codes("A_B01 B08 B09 C_A19 C02 C05 D02 E06 F09 I05 M_A05 H01 H06 R_B01 B09 B10 B13")
_SALTS = {"C_F03": "sea_salt", "C_G02": "road_salt"}
_CRACKS = _codes("A_C09 C10 C11 C12 C13 C21 C22 C23")
_EARLY = _codes("C_A07 A11 B04 B05 B12 B24 E03")
_SLOW = _codes("C_A17 E08 F02 F06 F10 H03 H04 H05 I07")


def commonness(code: str) -> float:
    """Against 1 for an ordinary entry."""
    return next((weight for weight, codes in _COMMONNESS.items() if code in codes), 1.0)


def misfit(code: str, setting: Setting, seen: Collection[str] = ()) -> str:
    """Why an entry does not fit the bridge, or nothing. Defects `seen` outweigh its record.

    Spalling on a steel bridge is in its concrete deck or piers, and needs a concrete repair.
    """
    return next(_misfits(code, setting, frozenset(seen)), "")


def _misfits(code: str, setting: Setting, seen: frozenset[str]) -> Iterator[str]:
    if setting.prestressed is False and code in _TENDONS and not seen & _TENDONS:
        yield "the bridge is not prestressed"
    if setting.concrete is False and code in _FOR_CONCRETE and not seen & _OF_CONCRETE:
        yield "the main structure is not concrete"
    if setting.over_water is False and code in _WATER and not seen & _WATER:
        yield "the bridge is not over water"
    if code in _SALTS and getattr(setting, _SALTS[code]) is False:
        yield f"its exposure has no {_SALTS[code].replace('_', ' ')}"


def doubt(code: str, setting: Setting, seen: Collection[str] = ()) -> str:
    """Why a cause that fits the bridge is less likely at its age, or nothing."""
    if setting.age is None:
        return ""
    if setting.age > OLD and code in _EARLY and _CRACKS.intersection(seen):
        return "only if the crack dates from the first years"
    return "unusual in so young a bridge" if setting.age <= OLD and code in _SLOW else ""


def prior(code: str, setting: Setting, seen: Collection[str] = ()) -> float:
    """A cause's weight on this bridge, before the correlations."""
    if misfit(code, setting, seen):
        return 0.001
    if doubt(code, setting, seen):
        return 0.2
    is_salted = code in _SALTS and getattr(setting, _SALTS[code])
    is_early = code in _EARLY and setting.age is not None and setting.age <= OLD
    return commonness(code) * (3.0 if is_salted or is_early else 1.0)
