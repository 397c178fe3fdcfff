import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import curve_fit

from reliability.concrete.chloride_fit import FitError, fit_profile

DEPTHS = [3, 8, 15, 25, 40, 60, 90]


def fick(depths, diffusion, surface, background, age):
    shares = [math.erfc(depth / (2 * math.sqrt(diffusion * age))) for depth in depths]
    return background + (surface - background) * np.array(shares)


@settings(max_examples=30)
@given(st.floats(2, 100), st.floats(5, 60), st.floats(0, 0.2), st.sampled_from([1e-3, 1, 1e4]))
def test_an_exact_profile_gives_back_its_parameters_in_any_unit(diffusion, age, share, surface):
    fit = fit_profile(DEPTHS, fick(DEPTHS, diffusion, surface, share * surface, age), age)
    assert fit.diffusion == pytest.approx(diffusion, rel=1e-4)
    assert fit.surface == pytest.approx(surface, rel=1e-4)
    assert fit.background == pytest.approx(share * surface, abs=1e-4 * surface)


def test_a_noisy_profile_agrees_with_a_general_least_squares_solver():
    measured = fick(DEPTHS, 20, 2, 0.3, 25) + np.random.default_rng(1).normal(0, 0.04, 7)
    best, covariance = curve_fit(lambda x, *p: fick(x, *p, 25), DEPTHS, measured, [20, 2, 0.3])
    fit = fit_profile(DEPTHS, measured, 25)
    assert [fit.diffusion, fit.surface, fit.background] == pytest.approx(best, rel=1e-4)
    assert fit.diffusion_error == pytest.approx(math.sqrt(covariance[0, 0]), rel=1e-3)
    assert fit.content(DEPTHS) == pytest.approx(fick(DEPTHS, *best, 25), rel=1e-4)
    assert fit.warnings == ()


def test_the_background_is_never_negative_and_can_be_held():
    straight = [2.0, 1.5, 1.0, 0.5, 0.0]
    assert fit_profile([5, 15, 25, 35, 45], straight, 20).background == 0
    assert fit_profile([5, 15, 25, 35, 45], straight, 20, 0.1).background == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("depths", "contents", "age", "reason"),
    [
        ([5, 15], [2, 1], 20, "three depths"),
        ([5, 5, 15, 15], [2, 2.1, 1, 1.1], 20, "three depths"),
        ([5, 15, 25], [2, 1, 0.4], 0, "age"),
        ([5, 15, 25], [2, -1, 0.4], 20, "not negative"),
        ([5, 15, 25], [0, 0, 0], 20, "same at every depth"),
        ([5, 15, 25, 35], [0.50, 0.49, 0.48, 0.47], 20, "same at every depth"),
        ([5, 15, 25, 35], [0.1, 0.4, 0.8, 1.5], 20, "does not fall"),
        ([5, 15, 25, 35, 45], [1, 0.1, 1.2, 0.2, 0.9], 20, "does not fall"),
        ([5, 15, 25, 35], [2, 0.02, 0.02, 0.02], 20, "only the first slice"),
        ([0.25, 0.75, 1.25], [2, 1, 0.4], 20, "unit of depth"),
        ([50, 150, 250], [2, 1, 0.4], 0.1, "no concrete has"),
    ],
)
def test_a_profile_that_cannot_be_fitted_says_why(depths, contents, age, reason):
    with pytest.raises(FitError, match=reason):
        fit_profile(depths, contents, age)


@pytest.mark.parametrize(
    ("depths", "contents", "warning"),
    [
        ([5, 15, 25], [2, 1, 0.4], "nothing to check"),
        ([3, 10, 19, 38, 64], [5, 7.7, 1.2, 0.1, 0.04], "washed out"),
        ([5, 10, 15, 20], [2, 1.8, 1.61, 1.42], "passed the deepest"),
    ],
)
def test_a_doubtful_fit_carries_a_warning(depths, contents, warning):
    assert warning in " ".join(fit_profile(depths, contents, 10).warnings)
