"""The factors that model a bridge's costs (Thoft-Christensen 2002, eq. 10 to 12)."""

from bms.core.spec import Number, Spec, entry


class CostFactors(Spec):
    benefit_per_vehicle: Number = entry(
        "Benefit of a crossing", 3.0, unit="money a vehicle", within=(0, 1e6)
    )
    delay_per_vehicle: Number = entry(
        "Cost of a closed lane", 3.0, unit="money a vehicle", within=(0, 1e6)
    )
    failure_cost: Number = entry("Direct cost of a collapse", 3e6, unit="money", within=(0, 1e13))
    rebuilding_days: Number = entry("Time to rebuild", 365.0, unit="days", within=(0, 3650))
    distance: Number = entry("Distance from headquarters", 100.0, unit="km", within=(0, 5000))
