"""US customary units for inventory data, which is stored in metric ones."""

# Each metric unit's counterpart, and how many metric units make one of it.
US_CUSTOMARY = {
    "m": ("ft", 0.3048),
    "m²": ("ft²", 0.3048**2),
    "km": ("mi", 1.609344),
    "t": ("US tons", 0.90718474),
}


def in_units(value: float, unit: str, system: str) -> tuple[float, str]:
    if system != "us" or unit not in US_CUSTOMARY:
        return value, unit
    name, size = US_CUSTOMARY[unit]
    return value / size, name
