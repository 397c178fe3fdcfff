"""Cores. The weakest governs, and good ones count by their number."""

import math
from collections.abc import Iterable, Iterator, Sequence

from bms.core.headings import Quantity, Variants, units_in
from bms.core.spec import Uncertain
from bms.core.units import CYLINDER_OVER_CUBE
from inspections.specs.measurements import CoreStrengthReading
from reliability.concrete.deterioration.defaults import lognormal
from reliability.concrete.evidence.surveys import Core, Result, SectionTest, State, Survey
from reliability.concrete.life_model import Doubt
from reliability.concrete.modes import Array

# All assumed. Shifts and spreads are in deviations of the strength before the cores.
_ERROR = 0.07  # Of the test and of the conversion to a cube, as a share of the strength.
_FIRST_GAIN, _GAIN_POWER = 0.2, 1.5  # n cores can raise the median by 0.2 n^1.5.
_NARROWING, _LEAST_SPREAD = 0.93, 0.55  # The spread after each further core, and its limit.
_LEAST_VARIATION = 0.02
_CONTRADICTS = 3.1  # Deviations, which chance exceeds once in a thousand.


def _log_scale(prior: Uncertain) -> tuple[float, float]:
    scale = math.sqrt(math.log1p(max(prior.std / prior.mean, _LEAST_VARIATION) ** 2))
    return math.log(prior.mean) - scale**2 / 2, scale


def doubts(prior: Uncertain, cores: Sequence[float]) -> Iterator[Doubt]:
    centre, scale = _log_scale(prior)
    if math.log(min(cores)) < centre - _CONTRADICTS * math.hypot(scale, _ERROR):
        yield Doubt(
            f"A core of {min(cores):.0f} MPa contradicts the {prior.mean:.0f} MPa expected of "
            "this concrete.",
            "Check its unit, take cores at every cross-section and correct the strength.",
        )


def strength_after(prior: Uncertain, own: Sequence[float], others: Sequence[float]) -> Uncertain:
    """The cube strength of a cross-section, given its own cores and those of the others, in MPa."""
    centre, scale = _log_scale(prior)

    def weakest(cores: Sequence[float]) -> float:
        # The least of many also has the largest error of testing.
        return (math.log(min(cores)) + _ERROR * (1 - len(cores) ** -0.5) - centre) / scale

    def gain(cores: Sequence[float]) -> float:
        return _FIRST_GAIN * len(cores) ** _GAIN_POWER

    shift = min(weakest(others), gain(others) / 2) if others else 0.0
    if own:
        shift = min(weakest(own), shift + gain(own))
    spread = max(_NARROWING ** (len(own) + len(others) / 2), _LEAST_SPREAD)
    # A very weak core leaves less room for anything weaker still.
    spread *= 0.7 + 0.3 * math.exp(min(shift, 0) / 2)
    return lognormal(math.exp(centre + scale * shift), scale * spread)


def as_cubes(readings: Iterable[object]) -> list[float]:
    """The cube strength in MPa of each core among these results."""
    cores = (each for each in readings if isinstance(each, CoreStrengthReading))
    return [c.value / (CYLINDER_OVER_CUBE if c.specimen == "cylinder" else 1) for c in cores]


def _interpret(survey: Survey[CoreStrengthReading]) -> Iterator[Result]:
    return map(Core, as_cubes(survey.readings))


def _foresee(state: State) -> tuple[Array, Array] | None:
    strength = state.cube_strength
    return None if strength is None else (strength, _ERROR * strength)


_SPECIMENS = {"(?:equivalent)?cube": "cube", "(?:equivalent)?cyl(?:inder)?": "cylinder"}
TEST = SectionTest(
    name="core strength",
    service="Core strength test",
    price=1300,
    column=Quantity(
        "Strength",
        "(?:core|concrete)?(?:compressive)?strength|fc",
        units_in("MPa", "MPa", "kPa", "psi", "ksi", "kgf/cm²"),
        "MPa, N/mm², psi, ksi or kgf/cm²",
        Variants("specimen", "specimentype|reportedas", _SPECIMENS),
        likely=("MPa",),
    ),
    informs=dict.fromkeys(("concrete_strength", "tensile_factor"), "testing cores"),
    interpret=_interpret,
    foresee=_foresee,
    ages=False,
)
