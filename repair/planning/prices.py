"""The owner's rates, techniques and test prices, and the placeholders that are shipped."""

from functools import cache
from pathlib import Path
from typing import Annotated, Literal, Self

import yaml
from pydantic import StringConstraints, field_validator, model_validator

from bms.bridges.specs.effects import RepairEffect
from bms.core.spec import Count, Name, Number, Spec, entry, refuse
from reliability.concrete.evidence.kinds import TESTS

NO_REPAIR = "none"
_PLACEHOLDER = "Untick this once the figures are your own."

Code = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9_-]{1,40}$")]


class PriceOfTest(Spec):
    kind: Name = entry("Kind of test")
    name: Name = entry("Name")
    price: Number = entry(
        "Price", unit="money", within=(0, 1e10), hint="At one cross-section, without travel."
    )


# Every price book began with these, so one that lacks any has had it struck out by its owner.
_OF_THE_FIRST_RELEASE = (
    *("visual", "cover", "crack_width", "half_cell", "corrosion_rate", "chloride", "carbonation"),
    *("bar_diameter", "core_strength", "girder_visual", "girder_half_cell"),
)
_TEST_PRICES = tuple(
    PriceOfTest(kind=kind, name=TESTS[kind].service, price=TESTS[kind].price)
    for kind in dict.fromkeys((*_OF_THE_FIRST_RELEASE, *TESTS))
)


class Rates(Spec):
    discount_rate: Number = entry(
        "Discount rate", 3.0, unit="% a year", within=(0, 25), hint="Real: net of inflation."
    )
    labour: Number = entry("Labour", 55.0, unit="money an hour", within=(0, 1e8))
    travel: Number = entry(
        "Bringing a crew to site", 12.0, unit="money a km from headquarters", within=(0, 1e8)
    )
    roadblock: Number = entry("Roadblock", 150.0, unit="money a lane for 8 hours", within=(0, 1e9))
    survey_travel: Number = entry(
        "Bringing testers to site", 2.0, unit="money a km from headquarters", within=(0, 1e8)
    )
    tests: tuple[PriceOfTest, ...] = entry("Tests", _TEST_PRICES, most=50)
    placeholder: bool = entry("These rates are placeholders", True, hint=_PLACEHOLDER)

    @field_validator("tests")
    @classmethod
    def _one_price_each(cls, tests: tuple[PriceOfTest, ...]) -> tuple[PriceOfTest, ...]:
        """A kind that is newer than the owner's list gets its default."""
        for index, test in enumerate(tests):
            if any(other.kind == test.kind for other in tests[:index]):
                refuse((index, "kind"), "This kind of test already has a price.")
        settled = {*_OF_THE_FIRST_RELEASE, *(each.kind for each in tests)}
        return *tests, *(each for each in _TEST_PRICES if each.kind not in settled)


class Technique(Spec):
    """What a structural repair costs, and what it does to the model."""

    code: Code = entry("Code", hint="As in the knowledge base, such as R_D01.")
    name: Name = entry("Name")
    unit: Literal["m2", "each"] = entry(
        "Unit", "m2", labels={"m2": "A square metre", "each": "A cross-section, or the bridge"}
    )
    hours: Number = entry("Labour", unit="hours a unit", within=(0, 1e6))
    materials: Number = entry("Materials and equipment", unit="money a unit", within=(0, 1e12))
    output: Number = entry("Output", 20.0, unit="units a day", within=(0.001, 1e6))
    setup_days: Number = entry(
        "Setting up and curing",
        0.0,
        unit="days",
        within=(0, 2000),
        hint="Spent once, however many cross-sections share the closure.",
    )
    lanes_closed: Count = entry(
        "Lanes closed", 1, within=(0, 99), hint="As many as the bridge has, or more, closes it."
    )
    coverage: Number = entry(
        "Surface treated (not used)",
        100.0,
        unit="%",
        within=(1, 100),
        hint="Kept from release 0.1.0. A plan pays for the whole of each face that it treats.",
    )
    most_repairs: Count = entry("Most repairs in one plan", 4, within=(1, 20))
    diverted: Number = entry(
        "Heavy vehicles sent round",
        0.0,
        unit="%",
        within=(0, 100),
        hint="For a load restriction: their crossings are lost from then on.",
    )
    offered: bool = entry("Consider it in repair plans", True)
    placeholder: bool = entry("These prices are placeholders", False, hint=_PLACEHOLDER)
    effect: RepairEffect = entry("Effect on the model")

    @model_validator(mode="after")
    def _code_is_free(self) -> Self:
        if self.code.lower() == NO_REPAIR:
            refuse("code", "This code stands for no repair. Choose another.")
        return self

    @property
    def price_unit(self) -> str:
        return "money a m²" if self.unit == "m2" else "money each"

    def unit_price(self, rates: Rates) -> float:
        """Labour and materials with easy access. A job adds its travel and roadblocks."""
        return self.hours * rates.labour + self.materials

    @property
    def whole_bridge(self) -> bool:
        return self.effect.replaces or self.effect.traffic_factor < 1


class PriceBook(Spec):
    currency: Name = entry("Currency")
    rates: Rates = entry("Rates")
    techniques: tuple[Technique, ...] = entry("Techniques")


@cache
def shipped_prices() -> PriceBook:
    text = Path(__file__).with_name("techniques.yaml").read_text(encoding="utf-8")
    data = yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return PriceBook(
        currency="EUR",
        rates=Rates(),
        techniques=tuple(
            Technique(code=code, **fields, placeholder=True) for code, fields in data.items()
        ),
    )


def shipped_effect(code: str) -> RepairEffect | None:
    """What the shipped technique does to the model; None if it is no structural repair."""
    return next((each.effect for each in shipped_prices().techniques if each.code == code), None)
