"""The index of whole bridges over their lives, against references that share no sampling."""

import json

import numpy as np
import pytest
from pytest import approx
from scipy import special, stats

from benchmarks.baseline import CASES
from benchmarks.life_cases import (
    NEWS,
    SLAB_DETERIORATION,
    TODAY,
    bridge,
    random_bridge,
    slab,
)
from benchmarks.life_sampling import plain_profile
from benchmarks.thin_bars import WIDE_RATE, index_given_bar
from bms.bridges.specs.effects import RepairEffect
from bms.exchange.bridge_file import read_bridge_file
from reliability.concrete.analysis import build_model
from reliability.concrete.analysis.service_lives import weibull_fit
from reliability.concrete.life import Intervention
from repair.planning.prices import shipped_prices
from tests.support import ROOT

AGES = [45, 60, 80]


def model_of(*arguments, **more):
    return build_model(bridge(*arguments, **more), TODAY, 0)


def beta_of(*arguments, **more):
    return model_of(*arguments, **more).profile(()).beta


@pytest.mark.parametrize("news", NEWS)
def test_the_built_in_slab_gives_the_shipped_cases_indices(news):
    times = json.loads((CASES / f"corroding-slab{news}.json").read_text())["times"]
    expected = json.loads((CASES / f"corroding-slab{news}.expected.json").read_text())["beta"]
    assert beta_of(results=NEWS[news])[times] == approx(expected, abs=0.05)


class Slabs:
    """The same slab written out, for plain sampling."""

    def __init__(self, count=400_000):
        self.rng, self.count = np.random.default_rng(5), count
        self.cover, self.surface = self.lognormal(40, 8), self.rng.normal(0.65, 0.038, count)
        self.diffusion, self.critical = self.lognormal(30, 5), self.lognormal(0.3, 0.05)
        self.current = 2.5 + 0.29 * 12**0.5 * (self.rng.random(count) - 0.5)
        self.start = self.initiation(self.diffusion, self.critical)
        self.lever = self.rng.normal(400, 10, count) - self.cover - 8
        self.concrete, self.steel = self.lognormal(40, 6), self.lognormal(460, 30)
        self.model, self.dead = self.lognormal(1, 0.05), self.rng.normal(90, 6.3, count)

    def lognormal(self, mean, std):
        variance = np.log1p((std / mean) ** 2)
        return self.rng.lognormal(np.log(mean) - variance / 2, variance**0.5, self.count)

    def initiation(self, diffusion, critical):
        share = np.minimum(critical / self.surface, 1 - 1e-9)
        return self.cover**2 / (4 * diffusion * special.erfcinv(share) ** 2)

    def bar(self, corroding_years):
        return 16 - 0.0232 * self.current * corroding_years

    def years(self, age):
        return np.maximum(age - self.start, 0)

    def failing(self, years, strength=1, traffic=1):
        force = self.steel * np.pi / 4 * self.bar(years) ** 2 * 10
        moment = strength * self.model * force * (self.lever - force / (1340 * self.concrete)) / 1e6
        scale = 12 * 6**0.5 / np.pi
        return stats.gumbel_r.sf((moment - self.dead) / traffic, 80 - 0.5772157 * scale, scale)

    def index(self, failing, weights=None):
        return -special.ndtri(np.average(failing, weights=weights))


@pytest.fixture(scope="module")
def slabs():
    return Slabs()


def log_gauge(true, read, offset, method, scatter):
    """docs/models/evidence.md: one reading's error, normal in ln(value + offset)."""
    deviation = (method**2 + 2 * scatter**2) ** 0.5
    return stats.norm.pdf(np.log(true + offset), np.log(read + offset), deviation)


@pytest.mark.parametrize(
    ("result", "likelihood"),
    [
        ({"kind": "half_cell", "value": -400}, lambda s: np.where(s.start <= 30, 0.9, 0.29)),
        (
            {"kind": "half_cell", "value": -110, "electrode": "silver_chloride"},  # -229 mV
            lambda s: None,
        ),
        (
            {"kind": "half_cell", "value": -290, "electrode": "calomel"},  # -365 mV
            lambda s: np.where(s.start <= 30, 0.9, 0.29),
        ),
        ({"kind": "bar_diameter", "value": 15.2}, lambda s: stats.norm.pdf(
            s.bar(s.years(30)), 15.2, np.hypot(0.2, 0.08))),
        ({"kind": "corrosion_rate", "value": 2.4}, lambda s: log_gauge(
            s.current * (s.start <= 30), 2.4, 0.2, 0.4, 0.3)),
        ({"kind": "chloride", "depth": 30, "value": 0.36, "error": 0.03}, lambda s: stats.norm.pdf(
            s.surface * special.erfc(30 / (2 * np.sqrt(30 * s.diffusion))), 0.36, 0.03)),
    ],
    ids=["half-cell", "uncertain half-cell", "calomel", "bar", "rate", "chloride"],
)  # fmt: skip
def test_evidence_against_plain_sampling(slabs, result, likelihood):
    expected = [slabs.index(slabs.failing(slabs.years(age)), likelihood(slabs)) for age in AGES]
    assert beta_of(results=[result])[AGES] == approx(expected, abs=0.05)


CARBONATING = SLAB_DETERIORATION | {"carbonation": "high", "exposure": "none"}
del CARBONATING["surface_chloride_distribution"]


@pytest.mark.parametrize(
    ("kind", "good", "bad"),
    [
        ("cover", {"value": 52}, {"value": 27}),
        ("chloride", {"depth": 35, "value": 0.15}, {"depth": 35, "value": 0.45}),
        ("carbonation", {"value": 18}, {"value": 50}),
        ("corrosion_rate", {"value": 0.05}, {"value": 2.5}),
        ("core_strength", {"value": 52}, {"value": 20}),
        ("visual", {"indicated": False}, {"indicated": True}),
        ("crack_width", {"value": 0}, {"value": 1.5}),
    ],
)
def test_good_news_raises_the_index_and_bad_news_lowers_it(kind, good, bad):
    data = {"deterioration": CARBONATING} if kind == "carbonation" else {}
    better, worse = (beta_of(results=[each | {"kind": kind}], **data)[60] for each in (good, bad))
    assert worse + 0.02 < beta_of(**data)[60] < better + 0.01


def after_new_cover(s, age):
    fresh = s.initiation(s.lognormal(30, 5), s.lognormal(0.3, 0.05))
    return np.maximum(age - 50 - fresh, 0)


@pytest.mark.parametrize(
    ("effect", "failing"),
    [
        ({"renews_cover": True}, lambda s, t: s.failing(s.years(50) + after_new_cover(s, t))),
        (
            {"renews_cover": True, "restores_steel": True},
            lambda s, t: s.failing(after_new_cover(s, t)),
        ),
        (
            {"corrosion_factor": 0.1, "protection_life": 15},
            lambda s, t: s.failing(s.years(t) - 0.9 * (s.years(min(t, 65)) - s.years(50))),
        ),
        ({"strength_factor": 1.25}, lambda s, t: s.failing(s.years(t), strength=1.25)),
        ({"traffic_factor": 0.7}, lambda s, t: s.failing(s.years(t), traffic=0.7)),
    ],
    ids=["patching", "new bars", "protection", "strengthening", "restriction"],
)
def test_repairs_against_plain_sampling(slabs, effect, failing):
    ages = [60, 80, 100]
    expected = [slabs.index(failing(slabs, age)) for age in ages]
    planned = model_of().profile([Intervention(50, ("slab",), RepairEffect(**effect))])
    done = build_model(bridge(works=[effect | {"age": 50}]), TODAY.replace(2055), 0).profile(())
    assert planned.beta[ages] == approx(expected, abs=0.06)
    assert done.beta[ages] == approx(expected, abs=0.06)


def test_evidence_about_replaced_concrete_stops_counting():
    works = [{"renews_cover": True, "restores_steel": True, "age": 40}]
    carbonated = [{"kind": "carbonation", "value": 50}]
    told, untold = (beta_of([], each, works, CARBONATING) for each in (carbonated, []))
    assert told[39] < untold[39] - 0.1
    assert told[[60, 90]] == approx(untold[[60, 90]], abs=0.06)


def test_a_plan_is_judged_the_same_whatever_was_asked_before():
    plans = [
        [Intervention(age, (), technique.effect) for age in ages]
        for ages in ((50,), (55, 70), (60, 70, 80))
        for technique in shipped_prices().techniques
    ]
    plans += [[*one, *two[1:]] for one, two in zip(plans, plans[::-1], strict=True) if not one[1:]]
    forwards, backwards = (build_model(bridge(), TODAY, 1).thinned(200) for _ in range(2))
    first = [forwards.profile(plan).beta for plan in plans]
    second = [backwards.profile(plan).beta for plan in reversed(plans)]
    assert np.array(first) == approx(np.array(second[::-1]), abs=1e-9)
    assert len({beta[90] for beta in first}) > len(plans) / 2


def test_years_share_their_resistance():
    slabs = Slabs(100_000)
    yearly = np.array([slabs.failing(slabs.years(age)) for age in range(80)])
    standing = np.cumprod(1 - yearly, axis=0).mean(axis=1)
    futures = model_of().futures((), 45)
    found = 1 - futures.weights @ np.exp(-futures.hazard[:, :35].sum(axis=1))
    assert found == approx(1 - standing[79] / standing[44], rel=0.08)


@pytest.mark.parametrize(("correlation", "informs"), [(0, False), (0.8, True)])
def test_a_test_informs_other_sections_by_their_likeness(correlation, informs):
    data = {"deterioration": SLAB_DETERIORATION | {"correlation": correlation}}
    core = [{"kind": "chloride", "depth": 30, "value": 0.40, "error": 0.01}]
    other = model_of([slab("a"), slab("b")], core, **data).report().modes[1]
    assert (other.prior.beta[70] - other.updated.beta[70] > 0.08) == informs


@pytest.mark.parametrize("seed", [1, 3])
def test_random_bridges_against_likelihood_weighting(seed):
    model, ages = build_model(random_bridge(seed, hard=False), TODAY, 0), [44, 70, 100]
    ours, plain = model.profile(()), plain_profile(model, ages, batches=2)
    precise = plain.error < 0.03
    assert precise.any()
    assert ours.beta[ages][precise] == approx(plain.beta[precise], abs=0.08)


def test_a_thin_bar_may_mean_a_late_start_and_a_fast_rate():
    wide = SLAB_DETERIORATION | {"corrosion_rate_distribution": WIDE_RATE}
    reading = {"kind": "bar_diameter", "value": 15.1, "error": 0.02}  # Taken as 10% of the loss.
    expected = index_given_bar(15.1, 0.09, [40, 50, 60], wide_rate=True)
    assert beta_of(results=[reading], deterioration=wide)[[40, 50, 60]] == approx(
        expected, abs=0.06
    )


def test_a_bar_far_worse_than_the_presets_allow_is_believed():
    report = model_of(results=[{"kind": "bar_diameter", "value": 12, "age": 44}]).report()
    slabs = Slabs(50_000)
    as_measured = slabs.index(slabs.failing(4 / (0.0232 * slabs.current)))
    assert report.updated.beta[44] == approx(as_measured, abs=0.35)
    assert "do not fit the assumed deterioration" in report.warnings[0]


def test_the_published_initiation_times():
    record = read_bridge_file(ROOT / "examples" / "initiation.json").record
    lives = build_model(record, TODAY, 0).report().service_life
    start = lives["initiation"]
    assert [start.p05, start.p50, start.p95] == approx([18.3, 49.5, 127.2], rel=0.02)
    assert start.p50 < lives["cracking"].p50 < lives["critical_crack"].p50


def test_without_chlorides_or_carbonation_corrosion_never_starts():
    report = model_of(deterioration={"exposure": "none", "carbonation": "none"}).report()
    assert report.service_life["initiation"].p05 is None
    assert np.ptp(report.updated.beta) < 1e-6


def test_the_weibull_fit_finds_a_weibull_distribution():
    levels = np.arange(1, 100) / 100
    fit = weibull_fit(stats.weibull_min.ppf(levels, 1.8, loc=5, scale=58), levels)
    assert fit == approx({"characteristic": 63, "shape": 1.8, "location": 5}, rel=0.03)
