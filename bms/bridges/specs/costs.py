"""The factors that model a bridge's costs (Thoft-Christensen 2002, eq. 9 to 12)."""

from typing import Literal

from bms.core.spec import Count, Number, Spec, entry


class CostFactors(Spec):
    benefit_per_vehicle: Number = entry(
        "Benefit of a crossing",
        3.0,
        unit="money a vehicle",
        within=(0, 1e6),
        hint="What the detour would cost a vehicle if there were no bridge.",
    )
    delay_per_vehicle: Number = entry(
        "Cost of a closed lane",
        3.0,
        unit="money a vehicle",
        within=(0, 1e6),
        hint="For each vehicle that would have used it.",
    )
    failure_cost: Number = entry(
        "Direct cost of a collapse",
        3e6,
        unit="money",
        within=(0, 1e13),
        hint="Rebuilding, and the harm to people and property.",
    )
    price_year: Count | None = entry(
        "These three are in prices of",
        None,
        within=(1900, 2200),
        hint="A year. They are brought forward at the discount rate. Empty means today's prices.",
    )
    rebuilding_days: Number = entry("Time to rebuild", 365.0, unit="days", within=(0, 3650))
    distance: Number = entry("Distance from headquarters", 100.0, unit="km", within=(0, 5000))
    difficulty: Literal["easy", "awkward", "hard"] = entry(
        "Access for repairs",
        "easy",
        labels={"easy": "Easy (× 1.0)", "awkward": "Awkward (× 1.3)", "hard": "Hard (× 1.5)"},
    )
    working_time: Literal["normal", "limited", "tight"] = entry(
        "Time allowed for repairs",
        "normal",
        labels={
            "normal": "Normal hours (× 1.0)",
            "limited": "Limited, such as off-peak (× 1.3)",
            "tight": "Tight, such as nights only (× 1.5)",
        },
    )
    requirement: Literal["index", "service_life", "both"] = entry(
        "A repair plan must give",
        "index",
        labels={
            "index": "The target index in every year",
            "service_life": "The minimum service life",
            "both": "Both",
        },
    )
    minimum_service_life: Count | None = entry(
        "Minimum service life",
        None,
        unit="years of age",
        within=(1, 1200),
        hint="It ends when a crack of critical width is more likely than not. "
        "Empty means the planned life.",
    )
