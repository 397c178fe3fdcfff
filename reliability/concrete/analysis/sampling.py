"""Weighted lives of a whole bridge that serve every age and every repair plan.

Each sample is drawn in one of four ways: by chance; towards the failure of one section as it
stands; the same with the fresh variables of a planned repair leaning to early corrosion; or towards
the failure of one section after a planned replacement. Its weight is that of the whole mixture.
"""

import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from reliability.concrete.analysis.factors import factor_proposal
from reliability.concrete.analysis.ladders import Ladder
from reliability.concrete.analysis.lives import PLANNED, Lives
from reliability.concrete.analysis.mixtures import Mixture
from reliability.concrete.analysis.parts import Part
from reliability.concrete.analysis.points import Points, log_sum, normalised, pick
from reliability.concrete.analysis.pools import Pool, Untested
from reliability.concrete.analysis.posterior import adverse_directions
from reliability.concrete.analysis.proposals import Proposal
from reliability.concrete.deterioration.defaults import distribution_of
from reliability.concrete.deterioration.faces import SHARED, Face
from reliability.concrete.modes import Array, Indices, Variable

SIZE = 512  # Samples in one replicate.
_AS_IT_STANDS, _REPAIRED, _REPLACED, _BY_CHANCE = range(4)
_WAYS = np.array([0.45, 0.2, 0.2, 0.15])
_MINOR_MODE = 0.15

Place = tuple[str, str]  # A part and a side.


def generator(seed: int, *names: object) -> np.random.Generator:
    """A stream of its own for each purpose, so that a change to one face leaves the rest alone."""
    return np.random.default_rng([seed % 2**64, zlib.crc32(repr(names).encode())])


@dataclass(frozen=True)
class Aim:
    """Where one part fails."""

    part: Part
    ladders: Mapping[float, Sequence[Ladder]]  # By the age of birth, one for each mode.
    proposals: Mapping[str, Proposal]

    @cached_property
    def log_failures(self) -> Array:
        """Roughly, (modes, a few ages)."""
        return np.max([each.log_means for each in self.proposals.values()], axis=0)

    def strength(self, births: Sequence[float]) -> tuple[list[tuple[str, float]], Mixture]:
        """The columns of strength that matter to this part, and where to draw them."""
        collapse = np.array([mode.limit_state == "collapse" for mode in self.part.modes])
        shares = np.full(len(collapse), _MINOR_MODE)
        shares[collapse] += normalised(self.log_failures[collapse].T).mean(axis=0)
        named = [(born, ladder) for born in births for ladder in self.ladders[born]]
        columns = list(
            dict.fromkeys((v.name, born) for born, each in named for v in each.variables)
        )
        mixtures = []
        for born, ladder in named:
            means = np.zeros((len(ladder.points), len(columns)))
            means[:, [columns.index((v.name, born)) for v in ladder.variables]] = ladder.points
            levels = [each.levels[ladder.mode.name] for each in self.proposals.values()]
            mixtures.append(Mixture(np.mean([ladder.weights(*each) for each in levels], 0), means))
        return columns, Mixture.of(np.tile(shares, len(births)).tolist(), mixtures)


@dataclass(frozen=True)
class Variables:
    """Standard normal values, with weights that sum to one in each replicate's share."""

    strength: Mapping[tuple[str, float], Array]
    faces: Mapping[Place, Array]
    weights: Array

    def subset(self, kept: Indices, chances: Array) -> "Variables":
        weights = self.weights[kept] / chances
        return Variables(
            {name: row[kept] for name, row in self.strength.items()},
            {place: points[:, kept] for place, points in self.faces.items()},
            weights / weights.sum(),
        )


class Sample:
    """`fresh` holds what planned repairs draw, and the weights for plans that draw anything."""

    def __init__(
        self, standing: Variables, fresh: Callable[[], Variables], replicate: Indices
    ) -> None:
        self.standing, self.fresh, self.replicate = standing, cache(fresh), replicate
        self.size = len(replicate)
        self._values: dict[tuple[Variable, float], Array] = {}

    def lives(self, part: Part) -> Lives:
        def planned(side: str) -> Callable[[], Array]:
            return lambda: self.fresh().faces[part.name, side]

        sources = {
            side: face.source(self.standing.faces[part.name, side], planned(side))
            for side, face in part.faces.items()
        }
        return Lives(part, sources, self.strength, self.size)

    def strength(self, variable: Variable, born: float) -> Array:
        if not variable.law.std:
            return np.array(variable.law.mean)
        if (variable, born) not in self._values:
            block = self.fresh() if born == PLANNED else self.standing
            standard = block.strength[variable.name, born]
            self._values[variable, born] = distribution_of(variable.law).from_standard(standard)
        return self._values[variable, born]

    def subset(self, kept: Indices, chances: Array) -> "Sample":
        """For samples that were kept with these probabilities."""
        return Sample(
            self.standing.subset(kept, chances),
            lambda: self.fresh().subset(kept, chances),
            self.replicate[kept],
        )


class Sampler:
    def __init__(self, aims: Sequence[Aim], correlation: float, seed: int, replicates: int) -> None:
        self.aims, self.replicates, self._seed = aims, replicates, seed
        self.faces: dict[Place, Pool | Untested] = {
            (aim.part.name, side): (
                Pool(each, correlation, generator(seed, "pool", aim.part.name, side), replicates)
                if each.posterior
                else Untested(each, correlation)
            )
            for aim in aims
            for side, each in aim.proposals.items()
        }
        threats = np.array([_collapse_threat(aim) for aim in aims])
        # Any part may come to govern once the others are repaired.
        self.shares = 0.6 * normalised(threats.T).mean(axis=0) + 0.4 / len(aims)
        by_face = np.repeat(self.shares, [len(aim.proposals) for aim in aims])
        rng = generator(seed, "factors")
        proposal = factor_proposal(list(self.faces.values()), by_face.tolist(), rng)

        source = Points(rng, SIZE, replicates)
        choices = source.uniform(2)
        strength = _StrengthDraw(aims, [aim.part.births for aim in aims], source)
        self._factors = proposal.draw(source.uniform(1)[0], source.normal(len(SHARED)))
        self._log_factors = -proposal.log_ratio(self._factors)
        self.sample = self._draw(aims, self.shares, source, choices, strength, weigh=True)

    def of_part(self, aim: Aim) -> Sample:
        """For one part alone, with all the samples spent on it."""
        source = Points(generator(self._seed, "part", aim.part.name), SIZE, self.replicates)
        source.shuffle()
        choices = source.uniform(2)
        strength = _StrengthDraw([aim], [aim.part.births], source)
        return self._draw([aim], np.ones(1), source, choices, strength, weigh=False)

    def by_chance(self, part: Part, repeats: int) -> tuple[Lives, Array]:
        """The deterioration of one part, and the weights, on `repeats` times as many samples."""
        source = Points(generator(self._seed, "chance", part.name), SIZE * repeats, self.replicates)
        tested = any(isinstance(face, Pool) for face in self.faces.values())
        size = self.sample.size * repeats
        source.shuffle()
        factors = np.repeat(self._factors, repeats, 1) if tested else source.normal(len(SHARED))
        weights = self._weights(np.repeat(self._log_factors, repeats) if tested else np.zeros(size))
        none = np.zeros(size, dtype=bool)
        sources = {
            side: face.source(self.faces[part.name, side].draw(factors, none, source).points)
            for side, face in part.faces.items()
        }
        return Lives(part, sources, self.sample.strength, size), weights

    def _weights(self, logs: Array) -> Array:
        return normalised(logs.reshape(self.replicates, -1)).ravel() / self.replicates

    def _draw(
        self,
        aims: Sequence[Aim],
        shares: Array,
        source: Points,
        choices: Array,
        strength: "_StrengthDraw",
        weigh: bool,
    ) -> Sample:
        way, target = np.divmod(pick(np.outer(_WAYS, shares).ravel(), choices[0]), len(aims))
        standing = np.where(way <= _REPAIRED, target, -1)
        # For each part, the density of the draws aimed at it over that of chance.
        ratios = strength.aimed(standing, choices[1]) + np.log(shares)[:, None]
        faces = {}
        for index in np.argsort(-shares, kind="stable"):
            for side in aims[index].proposals:
                place = aims[index].part.name, side
                draw = self.faces[place].draw(self._factors, standing == index, source)
                faces[place] = draw.points
                ratios[index] += draw.log_tilt
                if weigh:
                    self._log_factors += draw.log_evidence
        aimed = _WAYS[_AS_IT_STANDS] + _WAYS[_REPAIRED]
        mixture = np.logaddexp(np.log(aimed) + log_sum(ratios), np.log(1 - aimed))
        variables = Variables(strength.rows, faces, self._weights(self._log_factors - mixture))
        replicate = np.repeat(np.arange(self.replicates), SIZE)
        return Sample(variables, lambda: self._fresh(aims, shares, way, target, ratios), replicate)

    def _fresh(
        self, aims: Sequence[Aim], shares: Array, way: Indices, target: Indices, ratios: Array
    ) -> Variables:
        source = Points(generator(self._seed, "fresh"), SIZE, self.replicates)
        source.shuffle()
        choice = source.uniform(1)[0]
        strength = _StrengthDraw(aims, [[PLANNED]] * len(aims), source)
        replaced = strength.aimed(np.where(way == _REPLACED, target, -1), choice)
        replaced, repaired, faces = replaced + np.log(shares)[:, None], ratios.copy(), {}
        for index, aim in enumerate(aims):
            for side, face in aim.part.faces.items():
                uniform, points = source.uniform(1)[0], source.normal(len(face.planned_columns))
                leanings = _leanings(face)
                for how, mixture in zip((_REPAIRED, _REPLACED), leanings, strict=True):
                    mine = (way == how) & (target == index)
                    points[:, mine] = mixture.draw(uniform[mine], points[:, mine])
                repaired[index] += leanings[0].log_ratio(points)
                replaced[index] += leanings[1].log_ratio(points)
                faces[aim.part.name, side] = points
        ways = np.array([*map(log_sum, (ratios, repaired, replaced)), np.zeros(len(way))])
        density = log_sum(ways + np.log(_WAYS)[:, None])
        return Variables(strength.rows, faces, self._weights(self._log_factors - density))


class _StrengthDraw:
    def __init__(
        self, aims: Sequence[Aim], births: Sequence[Sequence[float]], source: Points
    ) -> None:
        self._aims = [aim.strength(born) for aim, born in zip(aims, births, strict=True)]
        # Variables that several parts share come first, and so get the best-spread dimensions.
        names = list(dict.fromkeys(name for columns, _ in self._aims for name in columns))
        names.sort(key=lambda name: "/" in name[0])
        self._index = {name: row for row, name in enumerate(names)}
        self._points = source.normal(len(names))
        self.rows = dict(zip(names, self._points, strict=True))

    def aimed(self, target: Indices, uniform: Array) -> Array:
        """Move each sample towards its target part's failure; returns the parts' log ratios."""
        rows = [[self._index[name] for name in columns] for columns, _ in self._aims]
        for index, (_, mixture) in enumerate(self._aims):
            mine = np.flatnonzero(target == index)
            block = np.ix_(np.array(rows[index], dtype=np.intp), mine)
            self._points[block] = mixture.draw(uniform[mine], self._points[block])
        pairs = zip(rows, self._aims, strict=True)
        return np.array([mixture.log_ratio(self._points[own]) for own, (_, mixture) in pairs])


def _collapse_threat(aim: Aim) -> Array:
    """At the same few ages for every part."""
    collapse = [mode.limit_state == "collapse" for mode in aim.part.modes]
    ages = next(iter(aim.proposals.values())).threat.ages
    return np.interp(np.linspace(0, ages[-1], 7), ages, log_sum(aim.log_failures[collapse]))


def _leanings(face: Face) -> tuple[Mixture, Mixture]:
    """For the fresh variables of a repair, which mostly keeps the cover, and of a replacement."""
    quantities = [key.quantity if key.born == 0 else "" for key in face.columns]
    lean = np.zeros((2, len(face.planned_columns)))
    for direction, row in zip(adverse_directions(face), lean, strict=False):
        for column, key in enumerate(face.planned_columns):
            if key.quantity in quantities:
                row[column] = direction[quantities.index(key.quantity)]
    keeps = lean * [key.quantity != "cover" for key in face.planned_columns]
    mixtures = []
    for directions, reaches in ((keeps, (1.0, 2.5)), (lean, (1.0, 2.3, 3.8))):
        units = directions / np.maximum(np.linalg.norm(directions, axis=1), 1e-9)[:, None]
        means = np.array([0 * units[0], *(r * unit for unit in units for r in reaches)])
        weights = np.repeat([1.0, 1.0, 0.3], [1, len(reaches), len(reaches)])
        mixtures.append(Mixture(weights / weights.sum(), means))
    return mixtures[0], mixtures[1]
