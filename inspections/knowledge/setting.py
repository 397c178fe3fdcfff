"""What a bridge's record says about the advice that can fit it."""

import re
from collections.abc import Sequence

from django.utils import timezone

from bms.bridges.models import Bridge
from bms.bridges.specs.deterioration import Deterioration
from bms.bridges.specs.general import CONCRETE_MATERIALS
from bms.bridges.specs.kinds import SectionSpec
from inspections.knowledge.likelihood import OLD, Setting

# In `span_codes`, by SNBI's BSP04 or by item 44A.
_CONCRETE_SPAN = re.compile(r"(?<!\S)(?:C[\w-]+|[1256])/")
_PRESTRESSED_SPAN = re.compile(r"(?<!\S)(?:C0[345]|CP-T|CX|[56])/")
_PRESTRESSED_TYPE = re.compile(r"pre-?stress|tension|segmental", re.IGNORECASE)
_WET = re.compile(
    r"\b(?:river|riv|creek|crk?|ck|stream|brook|beck|burn|canal|channel|ditch|drain|run|branch|"
    r"fork|wash|bayou|slough|lake|bay|harbou?r|estuary|water|trib\w*|flood\w*)\b",
    re.IGNORECASE,
)
_DRY = re.compile(
    r"\b(?:road|rd|street|avenue|ave|lane|highway|hwy|motorway|freeway|interstate|route|"
    r"rail(?:way|road)?|rr|footpath|(?:[AM]|I|US|SR)[- ]?\d+)\b",
    re.IGNORECASE,
)


def setting_of(bridge: Bridge) -> Setting:
    sections = bridge.section_specs()
    known = bridge.material != "other"
    prestressed = bool(
        bridge.material == "prestressed_concrete"
        or any(each.prestressed for each in sections)
        or _PRESTRESSED_SPAN.search(bridge.span_codes)
        or _PRESTRESSED_TYPE.search(bridge.structure_type)
    )
    concrete = bool(
        prestressed
        or bridge.material in CONCRETE_MATERIALS
        or sections
        or _CONCRETE_SPAN.search(bridge.span_codes)
    )
    sea_salt, road_salt = _salts(bridge.spec.deterioration, sections)
    return Setting(
        concrete=concrete or (False if known else None),
        prestressed=prestressed or (False if known else None),
        over_water=_over_water(bridge),
        sea_salt=sea_salt,
        road_salt=road_salt,
        age=_age(bridge),
    )


def _age(bridge: Bridge) -> int | None:
    """Unknown where it has both old parts and, from a recent reconstruction, new ones."""
    year = timezone.localdate().year
    if bridge.built is None or year - (bridge.reconstructed or 0) <= OLD:
        return None
    return year - bridge.built


def _over_water(bridge: Bridge) -> bool | None:
    if bridge.scour:
        return bridge.scour != "no_water"
    if bridge.channel_rating is not None or bridge.underwater_months or _WET.search(bridge.crosses):
        return True
    crossed = re.split(r"[,;&/+]|\band\b", bridge.crosses, flags=re.IGNORECASE)
    return False if all(_DRY.search(each) for each in crossed) else None


def _salts(own: Deterioration, sections: Sequence[SectionSpec]) -> tuple[bool | None, bool | None]:
    """From the sea, and from the road. The levels low to high do not say where salt comes from."""
    faces = [own.exposures, *(each.own_exposures or own.exposures for each in sections)]
    named = {own.exposure, *(exposure for each in faces for _, exposure in each if exposure)}
    salted = named - {"none", "inland"}
    if not salted:
        return (None, None) if own.surface_chloride_distribution else (False, False)
    sea = bool(salted & {"sea_splash", "sea_air"})
    return sea or (False if salted == {"de_icing"} else None), "de_icing" in salted or None
