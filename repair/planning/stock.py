"""A network's bridges as they age and are treated. Imports no Django."""

from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from reliability.concrete.modes import Array, Indices, Mask
from reliability.screening.estimate import ScreeningCosts, chances_by_rating, consequence
from reliability.screening.forecast import POOR, lowest, one_year, rates_in, state_in
from reliability.screening.network import DECK, SERIES, Network
from reliability.screening.scour import BY_CLASS
from repair.planning.treatments import Treatment

_LONGEST_WORK = 5  # years
_NEW_LOAD_RATING = 55.0  # t: an operating rating factor of 1.7
_EXPOSED = 3.1e-4  # a year: from a bridge that needs protection and is seldom overtopped
_NEVER = -1000


@dataclass(frozen=True)
class Stock:
    """One entry a bridge."""

    network: Network  # with a deck area for every bridge
    coefficients: Array  # (bridges, SERIES, those of `Rates`)
    spread: Array  # (bridges, SERIES): the deviation of the logarithm of its rates

    def __len__(self) -> int:
        return len(self.network)

    def __getitem__(self, chosen: Indices | Mask) -> Self:
        return type(self)(self.network[chosen], self.coefficients[chosen], self.spread[chosen])

    @property
    def area(self) -> Array:
        return self.network.deck_area

    def shifted(self, deviations: float) -> Self:
        """With all rates faster by this many deviations."""
        coefficients = self.coefficients.copy()
        coefficients[:, :, :9] += deviations * self.spread[:, :, None]
        return type(self)(self.network, coefficients, self.spread)

    def alike(self, most: int) -> list[Indices]:
        """The rated bridges, in batches that have the same components."""
        pattern = ~np.isnan(self.network.ratings) @ 2 ** np.arange(len(SERIES))
        kinds = (np.flatnonzero(pattern == each) for each in np.unique(pattern[pattern > 0]))
        return [kind[at : at + most] for kind in kinds for at in range(0, len(kind), most)]


def duration(treatment: Treatment, area: Array) -> Indices:
    """The years over which it is built and paid for."""
    years = np.ceil(area / (treatment.output or np.inf))
    return years.clip(1, _LONGEST_WORK).astype(int)


@dataclass
class Paths:
    """Possible futures of some bridges, in one year. The last axis has one entry a path."""

    bridge: Indices
    state: NDArray[Any]  # as in `screening.forecast`, of the rated components, in single precision
    slowing: NDArray[Any]  # (components, paths): the factor on the rates
    slowed_until: NDArray[np.int16]  # (components, paths)
    renewed: Mask
    protected: Mask  # against scour

    def __getitem__(self, chosen: Indices) -> Self:
        return type(self)(*(getattr(self, each.name).take(chosen, -1) for each in fields(self)))

    @classmethod
    def joined(cls, parts: list[Self]) -> Self:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts], -1) for f in fields(cls)))


class Ageing:
    """What happens to the paths of a batch from `Stock.alike`. Years count from the first, as 0."""

    def __init__(self, stock: Stock, first_year: int, years: int, costs: ScreeningCosts) -> None:
        old, count = stock.network, len(stock)
        self.area, self.series = stock.area, np.flatnonzero(~np.isnan(old.ratings[0]))
        self.has_deck = self.series[0] == DECK
        self._start = state_in(first_year, stock.coefficients, old)[self.series].astype(np.float32)
        new = old[np.arange(count)]
        new.built[:], new.reconstructed[:], new.timber[:] = first_year, np.nan, 0
        new.load_rating[:], new.posted[:] = _NEW_LOAD_RATING, 0
        # The bridges as they are, then as they would be if replaced.
        both, coefficients = Network.joined([old, new]), np.vstack([stock.coefficients] * 2)
        self._rates = [
            rates_in(first_year + year, coefficients, both)[self.series].astype(np.float32)
            for year in range(years)
        ]
        loss = consequence(old, costs) * (1 - old.closed)
        by_rating = chances_by_rating(both).T * np.tile(loss, 2)
        self._risk = np.diff(by_rating, axis=0, prepend=0).astype(np.float32)
        # Unprotected, protected, and replaced.
        most = np.array([[1.0], [BY_CLASS["protected"]], [BY_CLASS["stable"]]])
        self._scour = np.minimum(old.scour, most) * loss
        self.exposed = old.scour >= _EXPOSED

    def start(self) -> Paths:
        count, shape = len(self.area), (len(self.series), len(self.area))
        slowing = np.ones(shape, np.float32), np.full(shape, _NEVER, np.int16)
        return Paths(np.arange(count), self._start.copy(), *slowing, *np.zeros((2, count), bool))

    def applies(self, treatment: Treatment, paths: Paths, worst: Array) -> Mask:
        """By the median of the forecast. `worst` is `lowest` of the paths' state."""
        if treatment.treats == "deck" and not self.has_deck:
            return np.zeros(len(paths.bridge), bool)
        rating = paths.state[0] if treatment.treats == "deck" else worst
        applies = rating[treatment.rated_from] >= 0.5
        if treatment.rated_to < 9:
            applies &= rating[treatment.rated_to + 1] < 0.5
        if treatment.treats == "deck" and len(self.series) > 1:
            applies &= lowest(paths.state[1:, POOR + 1]) >= 0.5
        if treatment.treats == "scour":
            applies &= self.exposed[paths.bridge] & ~paths.protected
        return applies

    def treat(
        self,
        treatment: Treatment,
        paths: Paths,
        which: Indices | slice,
        year: int,
        rated_since: bool = False,
    ) -> None:
        """With `rated_since`, the ratings already show what the work has done."""
        reached = slice(int(self.has_deck)) if treatment.treats == "deck" else slice(None)
        if not rated_since:
            self.lift(paths, which, reached, treatment.raises_by, treatment.raises_to)
            paths.renewed[which] |= treatment.treats == "replaces"
        if treatment.slows:
            paths.slowing[reached, which] = 1 - treatment.slows / 100
            paths.slowed_until[reached, which] = year + treatment.lasts
        paths.protected[which] |= treatment.treats in ("scour", "replaces")

    @staticmethod
    def lift(paths: Paths, which: Indices | slice, components: slice, steps: int, to: int) -> None:
        for rating in range(to if steps else 0, 0, -1):
            below = paths.state[components, max(rating - steps, 0), which]
            paths.state[components, rating, which] = below

    def rates(self, paths: Paths, year: int) -> NDArray[Any]:
        rates = self._rates[min(year, len(self._rates) - 1)].take(self._version(paths), -1)
        rates *= np.where(paths.slowed_until > year, paths.slowing, 1)[:, None]
        return rates

    def age(self, paths: Paths, year: int) -> None:
        """From `year` to the next."""
        paths.state = one_year(paths.state, self.rates(paths, year))

    def risk(self, paths: Paths, worst: Array) -> Array:
        """The screening risk, in money a year."""
        by_condition = np.einsum("rp,rp->p", self._risk.take(self._version(paths), -1), worst)
        return by_condition + self._scour[paths.protected.astype(int) + paths.renewed, paths.bridge]

    def _version(self, paths: Paths) -> Indices:
        return paths.bridge + len(self.area) * paths.renewed
