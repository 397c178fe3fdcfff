import pytest
from scipy import constants as c

from bms.core.units import COUNTERPARTS, FARADAY, SIZES, factor, in_units

# Iron: 55.845 g/mol, two electrons, 7.87 g/cm³. The A/m² that take 1 m a year off a surface.
RECESSION = 2 * c.value("Faraday constant") * 7870 / 0.055845 / c.Julian_year
IN_SI = {
    "m": {"µm": c.micron, "mm": c.milli, "cm": c.centi, "km": c.kilo}
    | {"mil": c.mil, "in": c.inch, "ft": c.foot, "yd": c.yard, "mi": c.mile},
    "m²": {"ft²": c.foot**2, "yd²": c.yard**2},
    "N": {"kN": c.kilo, "MN": c.mega, "lbf": c.lbf, "kip": c.kilo * c.lbf, "kg": c.kgf}
    | {"t": c.metric_ton * c.g, "US tons": c.short_ton * c.g},
    "kPa": {"MPa": c.kilo, "psi": c.psi / c.kilo, "ksi": c.psi, "kgf/cm²": 10 * c.kgf},
    "kg/m³": {"lb/yd³": c.lb / c.yard**3},
    "ppm": {"%": 10_000, "g/kg": 1000},
    "days": {"weeks": 7, "years": c.Julian_year / c.day, "months": c.Julian_year / c.day / 12},
    "m²/s": {"mm²/year": c.milli**2 / c.Julian_year},
    "V": {"mV": c.milli},
    "A/m²": {"nA/cm²": c.nano / c.centi**2, "µA/cm²": c.micro / c.centi**2, "mA/m²": c.milli}
    | {"mA/cm²": c.milli / c.centi**2, "mA/ft²": c.milli / c.foot**2},
}
RECESSIONS = {"µm/year": c.micron, "mm/year": c.milli, "mil/year": c.mil}


def test_every_factor_meets_its_definition():
    for into, sizes in IN_SI.items():
        for unit, size in sizes.items():
            assert factor(unit, into) == pytest.approx(size, rel=1e-12, abs=0), unit
            assert factor(into, unit) == pytest.approx(1 / size, rel=1e-12, abs=0), unit
    checked = [*IN_SI, *RECESSIONS, *(unit for sizes in IN_SI.values() for unit in sizes)]
    assert sorted(checked) == sorted(unit for sizes in SIZES.values() for unit in sizes)


def test_loss_of_steel_follows_faradays_law():
    assert pytest.approx(2 * 0.01 / RECESSION / c.milli, rel=2e-3) == FARADAY
    for unit, size in RECESSIONS.items():
        assert factor(unit, "A/m²") == pytest.approx(size * RECESSION, rel=2e-3)


@pytest.mark.parametrize(("unit", "into"), [("m", "kN"), ("furlong", "m")])
def test_what_cannot_be_converted_is_an_error(unit, into):
    with pytest.raises(ValueError, match="cannot be converted"):
        factor(unit, into)


def test_metric_users_see_what_is_stored():
    assert all(in_units(1, unit, "metric") == (1, unit) for unit in COUNTERPARTS)
