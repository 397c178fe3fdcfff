"""How to sample one face: from its posterior, and from the corner of it that failures come from."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from reliability.concrete.analysis.ladders import Ladder
from reliability.concrete.analysis.lives import Lives
from reliability.concrete.analysis.mixtures import Mixture, tidied
from reliability.concrete.analysis.parts import Part
from reliability.concrete.analysis.points import Points, effective_size, log_sum, normalised
from reliability.concrete.analysis.posterior import (
    Posterior,
    adverse_directions,
    log_likelihoods,
    scouts,
)
from reliability.concrete.deterioration.faces import Face
from reliability.concrete.modes import Array

_PILOT = 1024
_SHARES_OF_LIFE = (0.0, 0.13, 0.25, 0.38, 0.53, 0.73, 1.0)
_UNTILTED = 0.1
_MINOR_MODE = 0.1  # The weight of a mode that does not govern, beside 1 for one that does.
_BENDING = ("critical_chloride", "corrosion_rate", "surface_chloride")


class Threat:
    """A quick guess at each mode's log probability of failure, from the variables of one face."""

    def __init__(self, part: Part, side: str, ladders: Sequence[Ladder], last_age: int) -> None:
        self.part, self.side, self.ladders = part, side, ladders
        eves = [age - 1e-6 for age, _ in part.works if age > 0][-2:]
        self.ages = sorted([share * last_age for share in _SHARES_OF_LIFE] + eves)

    def at(self, points: Array) -> Array:
        """Shaped (modes, ages, samples). The other faces are at their medians."""
        sources = {
            side: face.source(points if side == self.side else np.zeros((len(face.columns), 1)))
            for side, face in self.part.faces.items()
        }
        lives = Lives(self.part, sources, lambda *_: np.zeros(()), points.shape[1])
        logs = np.empty((len(self.ladders), len(self.ages), points.shape[1]))
        for rows, _, bars, *factors in lives.states(self.ages):
            for index, ladder in enumerate(self.ladders):
                logs[index, rows] = ladder.log_failure(bars, *factors)
        return logs

    def tilt(self, logs: Array, log_means: Array) -> Array:
        """How much more often than by chance to draw each point. Its mean is about one."""
        collapse = np.array([each.mode.limit_state == "collapse" for each in self.ladders])
        shares = np.full(log_means.shape, _MINOR_MODE)
        shares[collapse] += normalised(log_means[collapse].T).T
        relative = np.exp(np.minimum(logs - log_means[..., None], 60))
        tilt = (shares / shares.sum()).ravel() @ relative.reshape(shares.size, -1)
        return _UNTILTED + (1 - _UNTILTED) * tilt


@dataclass(frozen=True)
class Proposal:
    threat: Threat
    posterior: Posterior | None  # None without evidence.
    mixture: Mixture
    efficiency: float  # Effective points for each one drawn.
    log_means: Array  # Of the threat, (modes, ages).
    pull: Array  # How far failures lie from the posterior mean.
    # For each mode, the levels of threat that failures come from, and their shares.
    levels: Mapping[str, tuple[Array, Array]]


def find_proposal(
    threat: Threat, posterior: Posterior | None, rng: np.random.Generator
) -> Proposal:
    face, terms = threat.part.faces[threat.side], threat.part.terms[threat.side]
    size, scouting = len(face.columns), scouts(face, (1.7, 3.4, 5.5))
    if posterior:
        scouting = Mixture.of((0.75, 0.25), (_around(posterior, face), scouts(face, (2.5, 5.0))))
    mixture, best = scouting, 0.0
    for rounds in range(1, 7):
        source = Points(rng, 2 * _PILOT if posterior else _PILOT)
        points = mixture.draw(source.uniform(1)[0], source.normal(size))
        parts = mixture.log_parts(points)
        log_weights = log_likelihoods(face, terms, points).sum(axis=0) - log_sum(parts)
        log_weights -= log_sum(log_weights)
        logs, weights = threat.at(points), np.exp(log_weights)
        log_means = log_sum(logs + log_weights, axis=2)
        tilt = threat.tilt(logs, log_means)
        # A pool serves for the posterior itself too; without evidence that needs no proposal.
        target = weights * (tilt + 0.7 if posterior else tilt)
        target /= target.sum()
        efficiency = effective_size(target) / len(target)
        mixture = mixture.refitted(points, target, parts)
        if efficiency > 0.35 or (rounds > 1 and 0.1 < efficiency < 1.3 * best) or rounds == 6:
            break
        best = max(best, efficiency)
        if efficiency < 0.05:
            mixture = Mixture.of((0.8, 0.2), (mixture, scouting))

    prior = np.zeros((1, size))
    guard = Mixture.around(prior, 1.5 * np.eye(size)) if posterior else scouting
    shares = np.exp(logs + log_weights - log_means[..., None])
    levels = {
        ladder.mode.name: _histogram(logs[index].ravel(), shares[index].ravel())
        for index, ladder in enumerate(threat.ladders)
    }
    return Proposal(
        threat,
        posterior,
        Mixture.of((0.93, 0.07), (mixture, guard)),
        efficiency,
        log_means,
        points @ (weights * (tilt - 1)),
        levels,
    )


def _around(posterior: Posterior, face: Face) -> Mixture:
    """The posterior in pieces that can bend along a ridge, and moved towards early corrosion."""
    spread = tidied(posterior.covariance)
    shifts = [np.zeros(len(spread))]
    for direction in adverse_directions(face):
        step = spread @ direction / math.sqrt(direction @ spread @ direction)
        shifts += [1.5 * step, 3.5 * step]
    # A ridge bends most along the variables that act least linearly.
    for index, (row, key) in enumerate(zip(spread, face.columns, strict=True)):
        on_a_ridge = row[index] > 0.05 and abs(row).sum() > 1.3 * row[index]
        if on_a_ridge and key.born == 0 and key.quantity in _BENDING:
            shifts += [sign * row / math.sqrt(row[index]) for sign in (-1, 1)]
    return Mixture.around(posterior.mean + np.array(shifts), spread)


def _histogram(levels: Array, shares: Array) -> tuple[Array, Array]:
    """In steps of a quarter of an index."""
    totals = np.bincount((4 * np.sqrt(-2 * levels) + 0.5).astype(int), shares)
    return -np.square(np.arange(len(totals)) / 4) / 2, totals / totals.sum()
