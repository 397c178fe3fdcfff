from datetime import date, timedelta
from itertools import islice

import pytest
from dateutil.relativedelta import relativedelta
from pydantic import ValidationError

from inspections.specs.dates import add_months
from inspections.specs.inspection import InspectionSpec
from inspections.specs.regimes import (
    STANDARD_REGIMES,
    Regime,
    Visit,
    next_periodic,
    outlook,
    periodic_dues,
)

TODAY = date(2026, 6, 1)


def dues(regime, *visits):
    past = [Visit(date.fromisoformat(day), *rest) for day, *rest in visits]
    found = periodic_dues(STANDARD_REGIMES[regime], past, TODAY)
    return [(due.kind, due.date.isoformat()) for due in found]


@pytest.mark.parametrize(
    ("start", "months", "end"),
    [
        (date(2022, 11, 30), 15, date(2024, 2, 29)),
        (date(2023, 11, 30), 15, date(2025, 2, 28)),
        (date(2024, 2, 29), 12, date(2025, 2, 28)),
        (date(2024, 2, 29), 48, date(2028, 2, 29)),
        (date(2096, 2, 29), 48, date(2100, 2, 28)),
        (date(2025, 1, 31), -2, date(2024, 11, 30)),
    ],
)
def test_month_ends_and_leap_days(start, months, end):
    assert add_months(start, months) == end


def test_months_agree_with_dateutil_on_every_day_of_a_leap_cycle():
    for day in (date(2023, 1, 1) + timedelta(days) for days in range(1461)):
        assert add_months(day, 15) == day + relativedelta(months=15)


def test_every_fourth_inspection_is_detailed_by_default():
    coming = outlook(STANDARD_REGIMES["default"], [Visit(date(2026, 1, 10), "detailed")], TODAY)
    assert [(due.kind, due.date) for due in islice(coming, 5)] == [
        ("current", date(2027, 4, 10)),
        ("current", date(2028, 7, 10)),
        ("current", date(2029, 10, 10)),
        ("detailed", date(2031, 1, 10)),
        ("current", date(2032, 4, 10)),
    ]


@pytest.mark.parametrize(
    ("regime", "visits", "expected"),
    [
        ("default", [], [("detailed", "2026-06-01")]),
        ("us", [("2025-01-01", "structural")], [("current", "2026-06-01")]),
        (
            "uk",
            [("2024-05-01", "detailed"), ("2025-01-01", "structural")],
            [("current", "2026-05-01"), ("detailed", "2030-05-01")],
        ),
        (
            "de",
            [("2020-05-01", "detailed"), ("2023-08-01", "current")],
            [("detailed", "2026-05-01")],
        ),
        (
            "de",
            [("2020-05-01", "detailed"), ("2023-04-01", "current")],
            [("detailed", "2026-04-01")],
        ),
        (
            "default",
            [("2019-01-01", "current"), ("2025-01-01", "current")],
            [("detailed", "2024-01-01")],
        ),
        ("us-extended", [("2024-05-01", "current", (6, 7))], [("current", "2028-05-01")]),
        ("us-extended", [("2024-05-01", "current", (5, 7))], [("current", "2026-05-01")]),
        (
            "us",
            [("2023-05-01", "current", (3, 7)), ("2024-05-01", "current", (None, 7))],
            [("current", "2025-05-01")],
        ),
        (
            "us",
            [
                ("2023-05-01", "current", (3, 3, 3)),
                ("2024-05-01", "current", (None, None, None, 9)),
            ],
            [("current", "2026-05-01")],
        ),
        (
            "us",
            [("2023-05-01", "current", (3, 7)), ("2024-05-01", "current", (8, 7))],
            [("current", "2026-05-01")],
        ),
    ],
)
def test_what_is_due(regime, visits, expected):
    assert dues(regime, *visits) == expected


@pytest.mark.parametrize(
    ("deck", "due", "late_after"),
    [(4, date(2023, 11, 15), date(2024, 2, 29)), (0, date(2022, 11, 15), date(2023, 1, 31))],
)
def test_us_tolerance_counts_from_the_due_month(deck, due, late_after):
    past = [InspectionSpec(date=date(2021, 11, 15), ratings={"deck": deck})]
    found = next_periodic(STANDARD_REGIMES["us"], past, TODAY)
    assert (found.date, found.late_after) == (due, late_after)


def test_an_own_regime_must_make_sense():
    with pytest.raises(ValidationError, match="more frequent"):
        Regime(name="Ours", current_months=24, detailed_months=12)
