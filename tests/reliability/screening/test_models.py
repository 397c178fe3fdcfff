import datetime
import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm, poisson

from benchmarks import condition_forecast as validation
from reliability.screening.estimate import ScreeningCosts, estimate
from reliability.screening.forecast import History, Rates, condition_in, forecast
from reliability.screening.network import Network

TYPICAL = {
    "built": 1970,
    "daily_traffic": 10_000,
    "truck_share": 10,
    "detour": 5,
    "load_rating": 32.4,
    "max_span": 12,
    "deck_area": 300,
    "material": "reinforced_concrete",
    "condition_rating": 7,
    "condition_date": datetime.date(2020, 5, 1),
}


def bridge(**changes):
    return Network.of({name: [value] for name, value in (TYPICAL | changes).items()})


def screened(**changes):
    one = bridge(**changes)
    return estimate(one, condition_in(2020, Rates.default().mean, one), ScreeningCosts())


@pytest.mark.parametrize("rate", [0.05, 0.9])
def test_with_one_rate_the_number_of_falls_is_poisson(rate):
    coefficients = np.r_[[math.log(rate)] * 9, np.zeros(6)]
    (shares,) = condition_in(2030, coefficients, bridge())
    assert shares[7:0:-1] == pytest.approx(poisson.pmf(range(7), 10 * rate), abs=1e-4)
    assert shares.sum() == pytest.approx(1, abs=1e-4)


def simulated(count, seed=1):
    """Two years apart, with a rate of 0.1 at 40 years that grows as (age + 10) to the 0.8."""
    random = np.random.default_rng(seed)
    age = random.uniform(0, 90, count)
    bridges = replace(bridge(daily_traffic=1000)[np.zeros(count, int)], built=2001 - age)
    fell = random.exponential(1 / (0.1 * ((age + 10) / 50) ** 0.8)) < 2
    before = random.integers(5, 9, count).astype(float)
    return History(bridges, np.full(count, 2000.0), np.full(count, 2002.0), before, before - fell)


def test_a_long_history_gives_the_true_rates_within_their_stated_error():
    rates = Rates.fit(simulated(20_000))
    errors = np.sqrt(np.diag(rates.covariance))
    for index, true in [*((rating - 1, math.log(0.1)) for rating in range(5, 9)), (9, 0.8)]:
        assert abs(rates.mean[index] - true) < 3 * errors[index] < 0.15


def test_little_history_stays_near_the_default_and_leaves_a_wider_range():
    assert Rates.fit(simulated(0)).mean == pytest.approx(Rates.default().mean)
    alike = bridge(daily_traffic=1000)
    few, many = (forecast(Rates.fit(simulated(n)), alike, 2020) for n in (3, 5000))
    assert (few.poor_high - few.poor_low)[20] > 3 * (many.poor_high - many.poor_low)[20]
    assert np.all(np.diff(many.poor) >= 0)


def test_a_history_in_which_all_or_nothing_fell_gives_finite_rates():
    history = simulated(500)
    for drop in 0, 1:
        assert np.isfinite(Rates.fit(replace(history, after=history.before - drop)).draws(4)).all()


def test_a_pair_across_a_rebuilding_is_left_out():
    history = simulated(10)
    rebuilt = replace(history.bridges, reconstructed=np.full(10, 2001.0))
    assert Rates.fit(replace(history, bridges=rebuilt)).pairs == 0


def test_a_worked_estimate():
    # Dead load 1.0 and 1,000 trucks a day, a rating factor of 1.5, and 95% of the strength.
    found = screened(load_rating=48.6, condition_rating=5)
    overload = 2.8 + math.log(0.95 * 2.5 / 2) / 0.18
    probability = norm.sf(overload) + norm.sf(4.4)
    cost = 300 * 3000 + 1e6 * math.sqrt(10) + 10_000 * 180 * 5 * (0.9 * 0.4 + 0.1 * 1.5)
    assert found.beta[0] == pytest.approx(norm.isf(probability))
    assert found.risk[0] == pytest.approx(probability * cost)
    assert found.beta_high[0] - found.beta_low[0] == pytest.approx(2 * 1.645 * 0.7)


@pytest.mark.parametrize(
    "worse",
    [
        {"load_rating": 20},
        {"condition_rating": 4},
        {"condition_date": datetime.date(1990, 1, 1)},
        {"daily_traffic": 50_000},
        {"detour": 30},
        {"deck_area": 3000},
    ],
)
def test_each_input_raises_the_risk(worse):
    assert screened(**worse).risk > screened().risk


def test_age_missing_data_posting_and_closing():
    long_ago = {"condition_date": datetime.date(2005, 1, 1)}
    assert screened(built=1920, **long_ago).beta < screened(built=2000, **long_ago).beta
    unknown = screened(load_rating=None, condition_rating=None, built=None, daily_traffic=None)
    assert unknown.beta_high - unknown.beta_low > 4
    assert screened(load_rating=10).beta < screened(load_rating=10, posted=True).beta < 2.8
    assert screened(load_rating=99.9, condition_rating=2).beta < 2.4
    assert np.isnan(screened(closed=True).risk)


def test_the_forecast_beats_a_constant_markov_chain_in_arizona(reference_data):
    history = validation.history_of(*(reference_data / f"nbi/AZ{year}.txt" for year in (19, 22)))
    ours, chain = (
        validation.cross_validated(history, validation.PREDICTORS[name], folds=5)
        for name in ("Fitted forecast", "Constant Markov chain")
    )
    assert validation.brier(ours, history.fell) < validation.brier(chain, history.fell)
    assert validation.auc(ours, history.fell) > max(validation.auc(chain, history.fell), 0.69)
