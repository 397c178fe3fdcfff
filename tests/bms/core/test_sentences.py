"""Expected values are by hand: 1 in = 25.4 mm, 1 kip = 4.448222 kN, 1 ksi = 6.894757 MPa."""

import pytest

from bms.core.sentences import in_system
from bms.core.units import measured

CONVERTED = {
    "9.9822 m is outside 3.048 to 30.48 m.": "32.75 ft is outside 10 to 100 ft.",
    "A plate of 12.7 × 254 mm": "A plate of 0.5 × 10 in",
    "4 × 645.2 mm², cover 50.8 mm": "4 × 1 in², cover 2 in",
    "Load on 0.3048 by 0.6096 m": "Load on 1 by 2 ft",
    "They advance 25.4, 50.8 and 127 mm/√year:": "They advance 1, 2 and 5 in/√year:",
    "is -13,558 kNm and not 4,448 kN/m": "is -10,000 kip·ft and not 304.8 kip/ft",
    "44.48 kNm/m, 47.88 kN/m², 23.56 kN/m³.": "10 kip·ft/ft, 1 ksf, 150 pcf.",
    "25.4–50.8 mm or 25.4-76.2 mm": "1–2 in or 1-3 in",
    "treated 92.9 of 1,858.1 m², at 100 a m²": "treated 1,000 of 20,000 ft², at 9.29 a ft²",
    "10 USD a km": "16.1 USD a mile",
    "widened in 1990 to 30.48 m": "widened in 1990 to 100 ft",
    "Beam 2, 3.048 m from a bearing": "Beam 2, 10 ft from a bearing",
    "On 2020-03-01, 25.4 mm": "On 2020-03-01, 1 in",
    "it is 30.48 m long, not 3.048": "it is 100 ft long, not 10 ft",
    "depth of 2540 mm in shear, beyond 1270": "depth of 100 in in shear, beyond 50 in",
    "a cover of 76.2 mm to '2 m', where 50.8 is drawn": (
        "a cover of 3 in to '2 m', where 2 in is drawn"
    ),
    "concrete of 34.47 MPa and steel of 413.7 MPa": "concrete of f'c = 4 ksi and steel of 60 ksi",
    "a mean cube strength of 17.24 MPa, where they have 34.47 to 86.18": (
        "a mean cylinder strength of 2 ksi, where they have 4 to 10 ksi"
    ),
    "with a cylinder strength of 27.58 MPa": "with a cylinder strength of 4 ksi",
    "Bars of 25.4 mm do not fit at 25.4 mm centres.": "Bars of #8 do not fit at 1 in centres.",
    "the 25 mm bars of the section's 254 mm": "the 0.984 in bars of the section's 10 in",
    "favourable diffusion coefficient of 6.4516 in zone 'A'": (
        "favourable diffusion coefficient of 0.01 in²/year in zone 'A'"
    ),
    "move the mean diffusion from 6.45 to 12.9.": (
        "move the mean diffusion from 0.01 to 0.02 in²/year."
    ),
    "rated for 18.14 t.": "rated for 20 US tons.",
}


@pytest.mark.parametrize(("metric", "us"), CONVERTED.items())
def test_a_quantity_is_converted_whole_and_once(metric, us):
    assert in_system(metric, "us") == us
    assert in_system(us, "us") == us
    assert in_system(metric, "metric") == metric


@pytest.mark.parametrize(
    "text", ["3 members in 12 months", "2 m²/s and 5 kN·m", "1 to 3 µA/cm²", "-350 mV", "M12 m"]
)
def test_what_has_no_counterpart_is_left_whole(text):
    assert in_system(text, "us") == text


def test_users_words_are_kept():
    quoted = "'O'Neil's 12 m span' and “Pier 3 m” are 3.048 m apart"
    assert in_system(quoted, "us") == quoted.replace("3.048 m", "10 ft")
    named = [{"name": "Span 12 m", "layers": [{"name": "Row 2"}, {"name": "3.048"}]}]
    text = "Span 12 m: Row 2 and 25.4 mm, at 3.048 m"
    assert in_system(text, "us", named) == "Span 12 m: Row 2 and 1 in, at 10 ft"


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ((0.3, "mm", "us"), "0.0118 in"),
        ((0.25, "m", "metric"), "0.25 m"),
        ((1000, "kNm", "us"), "737.6 kip·ft"),
        ((200, "GPa", "us"), "29,008 ksi"),
        ((34.47, "MPa", "us", "cylinder"), "4 ksi"),
        ((28.7, "mm", "us", "bar"), "#9"),
        ((25, "mm", "us", "bar"), "0.984 in"),
        ((25.4, "mm", "metric", "bar"), "25.4 mm"),
    ],
)
def test_a_measure_has_the_digits_that_its_size_needs(arguments, shown):
    assert measured(*arguments).replace("\u00a0", " ") == shown
