"""Fitting the condition forecast to each owner's history, and screening the bridges with it."""

import datetime
from collections.abc import Callable, Collection
from typing import Any

import numpy as np
from django.db.models import QuerySet
from django.utils import timezone

from bms.bridges import snapshot
from bms.bridges.models import Bridge
from bms.core.bulk import analyse, collecting_rarely, update_rows
from bms.core.database import upgraded_with
from bms.core.jobs import Run, enqueue
from bms.core.models import Job, User
from bms.core.owner_settings import OwnerSetting
from reliability.screening.estimate import ScreeningCosts, estimate
from reliability.screening.forecast import chances, coefficients_of, condition_in, lowest, state_in
from reliability.screening.loading import CHUNK, load, network_of
from reliability.screening.models import ConditionModel
from reliability.screening.network import Array, Network
from reliability.screening.outlook import Outlooks
from reliability.screening.rates import Rates, fit_series, series_from

COSTS = OwnerSetting(
    "screening",
    ScreeningCosts,
    "Costs for screening",
    "They weigh a large bridge against a busy one. The shipped values are placeholders.",
)
_REFIT_AFTER = datetime.timedelta(days=30)


@collecting_rarely()
def screen(
    organisations: Collection[str] | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> dict[str, int]:
    """Fit and screen these organisations, or all. Only results that differ are written."""
    bridges = Bridge.objects.filter(archived=False)
    if organisations is not None:
        bridges = bridges.filter(organisation__in=organisations)
    loaded = load(
        bridges, screening_beta=float, screening_risk=float, example=bool, district=object
    )
    today, costs = timezone.localdate(), COSTS.read()
    outlooks = Outlooks(today)
    if loaded is None:
        outlooks.replace(organisations)
        return {"bridges": 0, "changed": 0}
    stored = np.column_stack([loaded.also["screening_beta"], loaded.also["screening_risk"]])
    results = np.empty_like(stored)
    for place, organisation in enumerate(loaded.organisations):
        # Invented inspections must not teach the forecast.
        teaching = (loaded.owners == place) & ~loaded.also["example"]
        series = fit_series(loaded.rated.histories(loaded.network, teaching))
        fitted = ConditionModel.columns_of(series) | {"fitted_on": today}
        ConditionModel.objects.update_or_create(organisation=organisation, defaults=fitted)
        rates = coefficients_of(series)
        members = np.flatnonzero(loaded.owners == place)
        for start in range(0, len(members), CHUNK):
            chosen = members[start : start + CHUNK]
            network = loaded.network[chosen]
            state = state_in(today.year, rates, network)
            results[chosen] = _results(network, state, costs)
            groups = loaded.also["district"][chosen], loaded.also["example"][chosen]
            outlooks.add(organisation, *groups, network, rates, state)
        progress(0.3 * (place + 1) / len(loaded.organisations))
    outlooks.replace(organisations)
    same = np.isclose(results, stored, rtol=1e-9, atol=0, equal_nan=True).all(axis=1)
    changed = np.flatnonzero(~same)
    for start in range(0, len(changed), CHUNK):
        chosen = changed[start : start + CHUNK]
        values = np.where(np.isnan(results[chosen]), None, results[chosen])  # type: ignore[call-overload]
        now = [timezone.now()] * len(chosen)
        rows = list(zip(loaded.ids[chosen].tolist(), *values.T.tolist(), now, strict=True))
        update_rows(Bridge, ("screening_beta", "screening_risk", "updated_at"), rows)
        progress(0.3 + 0.7 * start / len(changed))
    if len(changed) > 1000:
        analyse(Bridge)
    return {"bridges": len(loaded.ids), "changed": len(changed)}


def can_be_screened(network: Network) -> np.ndarray:
    """With neither a condition nor a load rating, an estimate would be all assumption."""
    return ~(np.isnan(network.condition_rating) & np.isnan(network.load_rating))


def _results(network: Network, state: Array, costs: ScreeningCosts) -> Array:
    found = estimate(network, chances(lowest(state)).T, costs)
    # A few digits are all that it has, and they spare rewriting rows for a slight change.
    mantissa, exponent = np.frexp(found.risk)
    results = np.column_stack(
        [found.beta.round(2), np.ldexp((mantissa * 1024).round(), exponent - 10)]
    )
    return np.where(can_be_screened(network)[:, None], results, np.nan)


def rates_of(organisations: Collection[str]) -> dict[str, list[Rates]]:
    """For each of `SERIES`."""
    stored = ConditionModel.objects.filter(organisation__in=organisations)
    default = series_from(Rates.default())
    return dict.fromkeys(organisations, default) | {m.organisation: m.series for m in stored}


def condition_of(bridges: Collection[Bridge]) -> tuple[Network, Array]:
    """A few bridges, with today's chances of each lowest rating."""
    rates = rates_of({bridge.organisation for bridge in bridges})
    coefficients = np.array([coefficients_of(rates[bridge.organisation]) for bridge in bridges])
    network = network_of(bridges)
    return network, condition_in(timezone.localdate().year, coefficients, network)


def ranked(user: User) -> QuerySet[Bridge]:
    """Screened bridges that no assessment has settled: by verdict, then highest risk first."""
    bridges = Bridge.objects.visible_to(user).worst_first().defer("engineering")
    return bridges.awaiting_assessment().filter(screening_risk__isnull=False)


def condition_models(user: User) -> QuerySet[ConditionModel]:
    own = {"organisation": user.organisation} if user.organisation else {}
    return ConditionModel.objects.filter(**own)


def screen_network(run: Run) -> dict[str, int]:
    done = screen(None, lambda share: run.progress(share, "fitting and screening."))
    snapshot.renew()
    return done


def latest_screening() -> Job | None:
    unfinished = Job.objects.filter(status__in=(*Job.ACTIVE, Job.Status.FAILED))
    return unfinished.filter(task=f"{__name__}.screen_network").first()


def start_screening(user: User | None = None) -> Job:
    waiting = Job.objects.filter(status=Job.Status.QUEUED, task=f"{__name__}.screen_network")
    job = waiting.filter(created_by=user).first()
    return job or enqueue(screen_network, "Screening", user=user, bulk=True)


def on_bridge_changed(bridge: Bridge, **signal: Any) -> None:
    row = Bridge.objects.filter(pk=bridge.pk)
    current = row.defer("engineering").get()
    beta = risk = None
    if current.condition_rating is not None or current.load_rating is not None:
        rates = coefficients_of(rates_of([current.organisation])[current.organisation])
        network = network_of([current])
        state = state_in(timezone.localdate().year, rates, network)
        results = _results(network, state, COSTS.read())
        beta, risk = (None if np.isnan(value) else float(value) for value in results[0])
    if (beta, risk) != (current.screening_beta, current.screening_risk):
        row.update(screening_beta=beta, screening_risk=risk, updated_at=timezone.now())
    bridge.screening_beta, bridge.screening_risk = beta, risk


def on_new_day(day: datetime.date, **signal: Any) -> None:
    """New inspections teach the forecast, and every bridge is a year older on 1 January."""
    since = max(day - _REFIT_AFTER, day.replace(month=1, day=1))
    last = ConditionModel.objects.order_by("-fitted_on").first()
    due = last is None or last.fitted_on < since or day.day == 1
    if due and Bridge.objects.filter(screening_risk__isnull=False).exists():
        start_screening()


def after_migrating(plan: Any = None, **signal: Any) -> None:
    """Release 0.1.0 fitted no components, and its risks were on another level."""
    screened = Bridge.objects.filter(screening_risk__isnull=False)
    if upgraded_with(plan, "screening", "0002_components") and screened.exists():
        start_screening()


def on_setting_saved(key: str, **signal: Any) -> None:
    if key == COSTS.key:
        start_screening()
