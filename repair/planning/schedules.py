"""The options of bridges that have no model: treatments, each in its year. Imports no Django.

The first treatment can be in any year in which it applies. Each later one is tried in the first
year in which it applies again. Of all that begin alike, two are kept: the first treatment alone,
and the best sequel.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple, Self, TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from reliability.concrete.modes import Array, Indices, Mask
from reliability.screening.estimate import ScreeningCosts
from reliability.screening.forecast import POOR, good_and_poor, lowest
from repair.planning.stock import Ageing, Paths, Stock, duration
from repair.planning.treatments import Treatments

T = TypeVar("T")
NOTHING = -1
ACT_AT = 2  # The rating at which the verdict is `act`.
_MOST_CHOSEN = 3  # treatments in a schedule, beside those that are fixed
_URGENCY_IF_CLOSED = 0.25  # Nobody is on it.
_PAUSE = 5  # years between two treatments of the structure
_EVERY_YEAR_UNTIL, _THEN_EVERY = 12, 2
_TAIL_STEPS, _TAIL_STEP = 5, 4  # Benefits are counted for 20 years beyond the horizon.
_BATCH_YEARS = 4000  # bridges times years: the paths of so many stay in the processor's cache


@dataclass(frozen=True)
class Terms:
    first_year: int
    years: int
    treatments: Treatments
    costs: ScreeningCosts
    discount_rate: float  # %

    def discount(self, year: float) -> float:
        return float((1 + self.discount_rate / 100) ** -year)


@dataclass
class Rules:
    """What is settled for one bridge. Years count from the first; treatments go by their place."""

    done: list[tuple[int, int, bool]] = field(default_factory=list)  # year, treatment, rated since
    fixed: dict[int, int] = field(default_factory=dict)  # treatment by year
    wanted: set[int] = field(default_factory=set)  # Each must be done, whether it applies or not.
    any_in: set[int | None] = field(default_factory=set)  # Years that need work; None is any.
    banned: set[tuple[int | None, int | None]] = field(default_factory=set)  # (year, treatment)

    def allow(self, schedules: Indices) -> Mask:
        allowed = np.ones(len(schedules), bool)
        for treatment in self.wanted:
            allowed &= (schedules == treatment).any(axis=1)
        for year in self.any_in:
            allowed &= (schedules[:, _or_all(year)] != NOTHING).any(axis=1)
        return allowed


def _or_all(index: int | None) -> slice:
    return slice(None) if index is None else slice(index, index + 1)


@dataclass(frozen=True)
class Options:
    """One entry an option, in the order of the bridges."""

    bridge: Indices
    schedule: NDArray[Any]  # (options, years): the treatment that is finished in each, or NOTHING
    saving: Array  # the benefit over no work, less the price, both discounted
    waiting: Array  # discounted years before a bridge to act on is put right
    uncured: Mask  # It is still not put right in the last year.

    def __getitem__(self, chosen: Indices | Mask) -> Self:
        return type(self)(*(getattr(self, each.name)[chosen] for each in fields(self)))


def cured_at(rating: Array) -> Indices:
    """The lowest rating at which a bridge to act on counts as put right.

    It is 0 for one that is not poor: no treatment is known to answer its critical finding.
    """
    return np.select([rating <= ACT_AT, rating <= POOR], [ACT_AT + 1, POOR + 1], 0)


def start_paths(ageing: Ageing, rules: Mapping[int, Rules], terms: Terms) -> Paths:
    """With the work already done. `rules` go by place in the batch."""
    paths = ageing.start()
    for bridge, own in rules.items():
        for year, place, rated_since in sorted(own.done):
            treatment = terms.treatments.treatments[place]
            ageing.treat(treatment, paths, np.array([bridge]), year, rated_since)
    return paths


def of_batch(rules: Mapping[int, T], batch: Indices) -> dict[int, T]:
    return {at: rules[bridge] for at, bridge in enumerate(batch.tolist()) if bridge in rules}


def options_of(
    stock: Stock,
    acts: Mask,
    rules: Mapping[int, Rules],
    terms: Terms,
    progress: Callable[[float], None] = lambda share: None,
) -> Options:
    """For the rated bridges. One whose rules cannot all be kept gets none."""
    nothing = np.empty(0, int), np.empty((0, terms.years), np.int8), np.empty(0), np.empty(0)
    parts, batches = (
        [Options(*nothing, np.empty(0, bool))],
        stock.alike(_BATCH_YEARS // terms.years),
    )
    for done, batch in enumerate(batches):
        progress(done / len(batches))
        found = _Search(stock[batch], acts[batch], of_batch(rules, batch), terms).run()
        parts.append(replace(found, bridge=batch[found.bridge]))
    joined = Options(
        *(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(Options))
    )
    return joined[np.argsort(joined.bridge, kind="stable")]


def spending_of(options: Options, area: Array, terms: Terms) -> sparse.csc_array:
    """(years, options). What adopted work has cost before the first year is left out."""
    option, finished = np.nonzero(options.schedule != NOTHING)
    entries = [(np.empty(0), np.empty(0, int), np.empty(0, int))]
    for place, treatment in enumerate(terms.treatments.treatments):
        these = options.schedule[option, finished] == place
        columns, last, size = option[these], finished[these], area[options.bridge[option[these]]]
        years = duration(treatment, size)
        for back in range(years.max(initial=0)):
            paid = (back < years) & (last >= back)
            entries.append(
                ((treatment.price * size / years)[paid], last[paid] - back, columns[paid])
            )
    money, rows, columns = map(np.concatenate, zip(*entries, strict=True))
    return sparse.csc_array((money, (rows, columns)), shape=(terms.years, len(options.bridge)))


class _Ledger(NamedTuple):
    """What the search knows of each path. The first axis has one entry a path."""

    schedule: NDArray[np.int8]
    cost: Array
    waiting: Array
    chosen: Indices  # how many treatments
    root: Indices  # the path that began with the same treatment in the same year
    free_from: Indices  # the first year in which other work can begin
    next_from: NDArray[
        np.int16
    ]  # (paths, treatments): the first year in which each may be finished

    def take(self, which: Indices) -> "_Ledger":
        return _Ledger._make([np.take(each, which, axis=0) for each in self])


class _Search:
    def __init__(self, stock: Stock, acts: Mask, rules: Mapping[int, Rules], terms: Terms) -> None:
        self.terms, self.rules, self.treatments = terms, rules, terms.treatments.treatments
        self.ageing = Ageing(stock, terms.first_year, terms.years, terms.costs)
        self.paths = start_paths(self.ageing, rules, terms)
        count, kinds = len(stock), len(self.treatments)
        self.durations = [duration(each, stock.area) for each in self.treatments]
        self.fixed = np.full((count, terms.years), NOTHING)
        self.wanted = np.zeros((count, kinds), bool)
        self.banned = np.zeros((count, terms.years, kinds), bool)
        free_from, next_from = np.zeros(count, int), np.zeros((count, kinds), np.int16)
        for bridge, own in rules.items():
            self.fixed[bridge, list(own.fixed)] = list(own.fixed.values())
            self.wanted[bridge, list(own.wanted)] = True
            free_from[bridge] = max(own.fixed, default=-1) + 1
            for year, treatment in own.banned:
                self.banned[bridge, _or_all(year), _or_all(treatment)] = True
            for done_in, done, rated_since in own.done:
                if not (acts[bridge] and rated_since):  # Work that did not help bars no other.
                    next_from[bridge] = np.maximum(next_from[bridge], self._pauses(done, done_in))
        self.cured_at = acts * cured_at(stock.network.condition_rating)
        self.urgency = np.where(stock.network.closed, _URGENCY_IF_CLOSED, 1)
        self.ledger = _Ledger(
            np.full((count, terms.years), NOTHING, np.int8),
            np.zeros(count),
            np.zeros(count),
            np.zeros(count, int),
            np.arange(count),
            free_from,
            next_from,
        )

    def run(self) -> Options:
        idle = self._cost_without_work()
        for year in range(self.terms.years):
            self._do_fixed(year)
            self._branch(year)
            worst, bridge = lowest(self.paths.state), self.paths.bridge
            self.ledger.cost[:] += self.terms.discount(year) * self._yearly(self.paths, worst)
            uncured = worst[self.cured_at[bridge], np.arange(len(bridge))] < 0.5
            self.ledger.waiting[:] += self.terms.discount(year) * uncured * self.urgency[bridge]
            self.ageing.age(self.paths, year)
        saving = idle[self.paths.bridge] - self.ledger.cost - self._tail(self.paths)
        options = Options(
            self.paths.bridge, self.ledger.schedule, saving, self.ledger.waiting, uncured
        )
        return options[self._worth_offering(options)]

    def _cost_without_work(self) -> Array:
        paths, cost = self.paths[self.paths.bridge], np.zeros(len(self.paths.bridge))
        for year in range(self.terms.years):
            cost += self.terms.discount(year) * self._yearly(paths, lowest(paths.state))
            self.ageing.age(paths, year)
        return cost + self._tail(paths)

    def _yearly(self, paths: Paths, worst: Array) -> Array:
        """What a year in this condition costs, with the risk."""
        (good, poor), book = good_and_poor(worst), self.terms.treatments
        by_area = book.poor_cost * poor + book.fair_cost * (1 - good - poor)
        return by_area * self.ageing.area[paths.bridge] + self.ageing.risk(paths, worst)

    def _tail(self, paths: Paths) -> Array:
        """The years beyond the horizon, roughly: a rating falls at most once in a step."""
        cost = np.zeros(len(paths.bridge))
        for step in range(_TAIL_STEPS):
            year = self.terms.years + step * _TAIL_STEP
            weight = sum(self.terms.discount(year + each) for each in range(_TAIL_STEP))
            cost += weight * self._yearly(paths, lowest(paths.state))
            falls = self.ageing.rates(paths, year) * _TAIL_STEP
            falls /= 1 + falls / 2  # Padé's form of 1 - exp(-falls)
            exactly = paths.state[:, 1:].copy()
            exactly[:, :-1] -= paths.state[:, 2:]
            paths.state[:, 1:] -= np.minimum(falls, 1) * exactly
        return cost

    def _pauses(self, done: int, year: int) -> Indices:
        """When each treatment may follow one that was finished in `year`."""
        scour = np.array([each.treats == "scour" for each in self.treatments])
        pauses = np.where(scour | scour[done], 1, _PAUSE)
        pauses[done] = self.treatments[done].lasts
        return year + pauses

    def _do(self, place: int, year: int, paths: Paths, ledger: _Ledger, which: Indices) -> None:
        treatment, bridge = self.treatments[place], paths.bridge[which]
        self.ageing.treat(treatment, paths, which, year)
        middle = year - (self.durations[place][bridge] - 1) / 2
        discount = (1 + self.terms.discount_rate / 100) ** -np.maximum(middle, 0)
        ledger.cost[which] += discount * treatment.price * self.ageing.area[bridge]
        ledger.schedule[which, year] = place
        ledger.free_from[which] = np.maximum(ledger.free_from[which], year + 1)
        ledger.next_from[which] = np.maximum(ledger.next_from[which], self._pauses(place, year))

    def _do_fixed(self, year: int) -> None:
        due = self.fixed[self.paths.bridge, year]
        for place in np.unique(due[due != NOTHING]).tolist():
            self._do(place, year, self.paths, self.ledger, np.flatnonzero(due == place))

    def _branch(self, year: int) -> None:
        all_paths, ledgers, count = [self.paths], [self.ledger], len(self.paths.bridge)
        for place, parents in self._openings(year):
            paths, ledger = self.paths[parents], self.ledger.take(parents)
            places = np.arange(len(parents))
            self._do(place, year, paths, ledger, places)
            ledger.root[:] = np.where(ledger.chosen == 0, count + places, ledger.root)
            ledger.chosen[:] += 1
            # A sequel that is not taken at its first chance is not offered again.
            self.ledger.next_from[parents[self.ledger.chosen[parents] > 0], place] = (
                self.terms.years
            )
            all_paths.append(paths)
            ledgers.append(ledger)
            count += len(parents)
        self.paths = Paths.joined(all_paths)
        self.ledger = _Ledger(*map(np.concatenate, zip(*ledgers, strict=True)))

    def _openings(self, year: int) -> Iterator[tuple[int, Indices]]:
        """Each treatment, with the paths on which it can be finished this year."""
        ledger, bridge, worst = self.ledger, self.paths.bridge, lowest(self.paths.state)
        open_ = ledger.chosen < _MOST_CHOSEN
        if year >= _EVERY_YEAR_UNTIL and year % _THEN_EVERY:
            open_ &= (ledger.chosen > 0) | np.isin(bridge, list(self.rules))
        for place, treatment in enumerate(self.treatments):
            can = self.ageing.applies(treatment, self.paths, worst)
            can |= self.wanted[bridge, place] & (ledger.chosen == 0)
            can &= open_ & (ledger.next_from[:, place] <= year) & ~self.banned[bridge, year, place]
            can &= year + 1 - self.durations[place][bridge] >= ledger.free_from
            if can.any():
                yield place, np.flatnonzero(can)

    def _worth_offering(self, options: Options) -> Indices:
        """Work must pay for itself or shorten the wait, unless the owner has asked for it."""
        ledger, bridge = self.ledger, options.bridge
        # The first paths are the bridges' own, with no work but what is fixed.
        start = np.where(ledger.chosen > 1, ledger.root, bridge)
        gains = (options.saving > options.saving[start]) | (
            options.waiting < options.waiting[start]
        )
        gains &= (options.saving > options.saving[bridge]) | (
            options.waiting < options.waiting[bridge]
        )
        sequels = np.flatnonzero(gains & (ledger.chosen > 1))
        sequels = sequels[np.lexsort((-options.saving[sequels], options.waiting[sequels]))]
        kept = (ledger.chosen == 0) | (gains & (ledger.chosen == 1))
        kept[sequels[np.unique(ledger.root[sequels], return_index=True)[1]]] = True
        for place, own in self.rules.items():
            if own.wanted or own.any_in:
                kept[bridge == place] = own.allow(options.schedule[bridge == place])
        return np.flatnonzero(kept)
