"""An owner's choices for the load rating."""

from typing import Literal, Self

from pydantic import model_validator

from bms.core.spec import Name, Number, Spec, entry, refuse

SHIPPED_VEHICLES = (
    *("HL-93", "HS20", "Type 3", "Type 3S2", "Type 3-3", "SU4", "SU5", "SU6", "SU7", "NRL"),
    *("EV2", "EV3", "LM1"),
)


def vehicle_key(name: str) -> str:
    """So that "hl93" is "HL-93"."""
    return "".join(filter(str.isalnum, name.casefold())) or name


class Axle(Spec):
    load: Number = entry(
        "Axle load",
        unit="kN",
        within=(5, 600),
        hint="1 kip is 4.448 kN.",
        us={"hint": "Both wheels together."},
    )
    gap: Number = entry(
        "Behind the axle before",
        0.0,
        unit="m",
        within=(0, 30),
        hint="0 for the first axle. 1 ft is 0.3048 m.",
        us={"hint": "0 for the first axle."},
    )


class OwnVehicle(Spec):
    name: Name = entry("Name")
    use: Literal["legal", "routine_permit", "single_trip", "escorted"] = entry(
        "It crosses as",
        "legal",
        labels={
            "legal": "A legal vehicle",
            "routine_permit": "A routine permit, among other traffic",
            "single_trip": "A single trip, among other traffic",
            "escorted": "A single trip, alone on the bridge",
        },
    )
    axles: tuple[Axle, ...] = entry(
        "Axles", hint="From the front. Their wheels are taken as 1.83 m apart.", most=24
    )

    @model_validator(mode="after")
    def _axles_in_order(self) -> Self:
        if not self.axles:
            refuse("axles", "Enter at least one axle.")
        if self.axles[0].gap:
            refuse(("axles", 0, "gap"), "No axle is before the first. Enter 0.")
        for index, axle in enumerate(self.axles[1:], start=1):
            if axle.gap < 0.5:
                refuse(("axles", index, "gap"), "Axles are at least 0.5 m apart.")
        return self


class RatingChoices(Spec):
    condition: Literal["good", "fair", "poor"] | None = entry(
        "Condition of the members",
        None,
        hint="For LRFR's condition factor. Empty means from the latest condition rating.",
    )
    vehicles: tuple[OwnVehicle, ...] = entry(
        "Own and permit vehicles", (), hint="They are rated beside the shipped ones.", most=20
    )

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        taken = set(map(vehicle_key, SHIPPED_VEHICLES))
        for index, vehicle in enumerate(self.vehicles):
            if vehicle_key(vehicle.name) in taken:
                refuse(("vehicles", index, "name"), f"Another vehicle is named '{vehicle.name}'.")
            taken.add(vehicle_key(vehicle.name))
        return self
