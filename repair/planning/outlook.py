"""The condition of a network year by year, under given work. Imports no Django."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from reliability.concrete.modes import Array, Indices
from reliability.screening.forecast import GOOD, POOR, good_and_poor, lowest
from reliability.screening.network import DECK, SERIES
from repair.planning.scenario import Condition, Shares
from repair.planning.schedules import NOTHING, Rules, Terms, of_batch, start_paths
from repair.planning.stock import Ageing, Paths, Stock
from repair.planning.treatments import Treatment

_FAR = 1.645  # standard deviations to each end of a 90% range
_BATCH = 4000


class Lift(NamedTuple):
    """A repair of a modelled bridge brings one of `SERIES` to at least this rating."""

    year: int  # counted from the first
    series: str
    rating: int


class Work(NamedTuple):
    schedules: Indices  # (bridges, years), as in `Options`
    lifts: Mapping[int, Sequence[Lift]]  # by bridge


@dataclass(frozen=True)
class Course:
    """(years, bridges) each, and zero for a bridge that is not rated."""

    good: Array
    poor: Array
    risk: Array
    backlog: Array

    @property
    def classes(self) -> Array:
        return np.stack([self.good, 1 - self.good - self.poor, self.poor])


class Outlook:
    def __init__(self, stock: Stock, rules: Mapping[int, Rules], terms: Terms) -> None:
        self._stock, self._rules, self._terms = stock, rules, terms
        self._batches = [
            (batch, Ageing(stock[batch], terms.first_year, terms.years, terms.costs))
            for batch in stock.alike(_BATCH)
        ]
        self.rated = ~np.isnan(stock.network.condition_rating)
        self.no_work = Work(np.full((len(stock), terms.years), NOTHING, np.int8), {})
        weights = stock.area * self.rated, 1.0 * self.rated
        self._by_area, self._by_number = (each / (each.sum() or 1) for each in weights)

    def follow(self, work: Work) -> Course:
        terms = self._terms
        found = np.zeros((4, terms.years, len(self._stock)), np.float32)
        for batch, ageing in self._batches:
            paths = start_paths(ageing, of_batch(self._rules, batch), terms)
            lifts = of_batch(work.lifts, batch)
            for year, due in enumerate(work.schedules[batch].T):
                for place in np.unique(due[due != NOTHING]):
                    treatment = terms.treatments.treatments[place]
                    ageing.treat(treatment, paths, np.flatnonzero(due == place), year)
                _lift(ageing, paths, lifts, year)
                worst = lowest(paths.state)
                backlog = _backlog(ageing, paths, worst, terms.treatments.treatments)
                found[:, year, batch] = *good_and_poor(worst), ageing.risk(paths, worst), backlog
                ageing.age(paths, year)
        return Course(*found)

    def poor(self, work: Work) -> Array:
        """The share of deck area in each year."""
        return self.follow(work).poor @ self._by_area

    @cached_property
    def _extremes(self) -> list["Outlook"]:
        return [Outlook(self._stock.shifted(z), self._rules, self._terms) for z in (-_FAR, _FAR)]

    def conditions(self, work: Work) -> list[Condition]:
        course = self.follow(work)
        chances, extremes = course.classes, [each.follow(work).classes for each in self._extremes]
        by_area, by_number = (
            _shares(chances, extremes, w) for w in (self._by_area, self._by_number)
        )
        backlog = course.backlog.sum(axis=1, dtype=float)
        return [
            Condition(by_area=area, by_number=number, backlog=round(money))
            for area, number, money in zip(by_area, by_number, backlog, strict=True)
        ]

    def last_rated(self) -> Shares:
        rating = self._stock.network.condition_rating[None]
        classes = np.array(
            [rating >= GOOD, (rating > POOR) & (rating < GOOD), rating <= POOR], float
        )
        return _shares(classes, [classes], self._by_area)[0]


def _shares(chances: Array, extremes: Sequence[Array], weights: Array) -> list[Shares]:
    """The range joins in quadrature the doubt about the rates and the luck of single bridges."""
    mean = chances @ weights
    luck = _FAR * np.sqrt(np.maximum(chances * (1 - chances), 0) @ weights**2)
    shifts = np.array([each @ weights - mean for each in extremes])
    low = mean - np.hypot(shifts.min(axis=0, initial=0), luck)
    high = mean + np.hypot(shifts.max(axis=0, initial=0), luck)
    by_year = np.clip([mean, low, high], 0, 1).round(6).transpose(2, 1, 0).tolist()
    return [
        Shares(
            good=good[0],
            fair=fair[0],
            poor=poor[0],
            good_range=good[1:],
            fair_range=fair[1:],
            poor_range=poor[1:],
        )
        for good, fair, poor in by_year
    ]


def _lift(ageing: Ageing, paths: Paths, lifts: Mapping[int, Sequence[Lift]], year: int) -> None:
    names = [SERIES[series] for series in ageing.series]
    for bridge, own in lifts.items():
        for lift in own:
            if lift.year == year and lift.series in names:
                at = names.index(lift.series)
                ageing.lift(paths, slice(bridge, bridge + 1), slice(at, at + 1), 9, lift.rating)


def _backlog(ageing: Ageing, paths: Paths, worst: Array, treatments: Sequence[Treatment]) -> Array:
    """The cheapest treatment that lifts a rating of 4, on the deck alone where that is enough."""
    curing = [
        each
        for each in treatments
        if each.rated_from <= POOR <= each.rated_to and each.raises_by and each.raises_to > POOR
    ]
    whole = min((each.price for each in curing if each.treats != "deck"), default=0.0)
    deck = min((each.price for each in curing), default=0.0)
    poor = 1 - worst[POOR + 1]
    rest = paths.state[ageing.series != DECK, POOR + 1]
    structure = 1 - lowest(rest) if len(rest) else 0
    return ageing.area * (whole * structure + deck * (poor - structure))
