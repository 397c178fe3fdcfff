"""Normal mixtures to sample from, in standard normal space. Points are (dimensions, samples)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reliability.concrete.analysis.points import log_sum, pick
from reliability.concrete.modes import Array

_NARROW = 0.5  # A fitted variance above this is taken for the prior's 1, seen through noise.
_SAFETY = 1.3  # On fitted variances: a proposal that is too narrow is worse than one too wide.


@dataclass(frozen=True)
class Mixture:
    weights: Array
    means: Array  # (components, dimensions)
    covariances: Array | None = None  # None means the identity.

    @classmethod
    def of(cls, shares: Sequence[float], mixtures: Sequence["Mixture"]) -> "Mixture":
        pairs = zip(shares, mixtures, strict=True)
        weights = np.concatenate([share * each.weights for share, each in pairs])
        covariances = None
        if any(each.covariances is not None for each in mixtures):
            covariances = np.concatenate([each.spreads for each in mixtures])
        means = np.concatenate([each.means for each in mixtures])
        return cls(weights / weights.sum(), means, covariances)

    @classmethod
    def around(cls, means: Array, covariance: Array | None = None) -> "Mixture":
        count = len(means)
        covariances = None if covariance is None else np.repeat(covariance[None], count, axis=0)
        return cls(np.full(count, 1 / count), means, covariances)

    @property
    def spreads(self) -> Array:
        if self.covariances is not None:
            return self.covariances
        return np.repeat(np.eye(self.means.shape[1])[None], len(self.means), axis=0)

    @cached_property
    def _roots(self) -> Array:
        return np.asarray(np.linalg.cholesky(self.spreads), dtype=float)

    def draw(self, uniform: Array, normal: Array) -> Array:
        chosen = pick(self.weights, uniform)
        if self.covariances is not None:
            spread = np.empty(normal.shape)
            for index, root in enumerate(self._roots):
                mine = np.flatnonzero(chosen == index)
                spread[:, mine] = root @ normal[:, mine]
            normal = spread
        return normal + self.means.T[:, chosen]

    def log_parts(self, points: Array) -> Array:
        """Each weighted component's density over the standard normal's, (components, samples)."""
        offsets = np.log(self.weights)
        if self.covariances is None:
            offsets = offsets - np.square(self.means).sum(axis=1) / 2
            return self.means @ points + offsets[:, None]
        parts = np.empty((len(offsets), points.shape[1]))
        for index, inverse in enumerate(np.linalg.inv(self._roots)):
            white = inverse @ (points - self.means[index][:, None])
            parts[index] = np.einsum("dn,dn->n", white, white)
        offsets = offsets - np.log(np.diagonal(self._roots, axis1=1, axis2=2)).sum(axis=1)
        return (np.einsum("dn,dn->n", points, points) - parts) / 2 + offsets[:, None]

    def log_ratio(self, points: Array) -> Array:
        return log_sum(self.log_parts(points))

    def refitted(self, points: Array, weights: Array, log_parts: Array) -> "Mixture":
        """One step of expectation-maximisation. A component with few points moves little."""
        shares = np.exp(log_parts - log_sum(log_parts)) * weights
        totals = shares.sum(axis=1)
        kept = totals > 0.004 * totals.sum()
        shares, totals = shares[kept] / totals[kept, None], totals[kept]
        counts = 1 / np.square(shares).sum(axis=1)
        means, old = shares @ points.T, self.means[kept]
        covariances = None
        if self.covariances is not None:
            pairs = zip(shares, means, strict=True)
            fitted = np.array([covariance(points, share, mean) for share, mean in pairs])
            trust = (counts / (counts + 2 * len(points)))[:, None, None]
            covariances = tidied(trust * fitted + (1 - trust) * self.covariances[kept] / _SAFETY)
        means = old + (means - old) * (counts / (counts + 1))[:, None]
        return Mixture(totals / totals.sum(), means, covariances)


def covariance(points: Array, weights: Array, mean: Array) -> Array:
    centred = points - mean[:, None]
    return (centred * weights) @ centred.T


def tidied(covariances: Array) -> Array:
    """Narrow only where the fit is clearly so, and never much wider than the prior."""
    variances, axes = np.linalg.eigh(covariances)
    variances = np.where(
        variances < _NARROW, _SAFETY * np.maximum(variances, 1e-10), np.clip(variances, 1, 4)
    )
    return (axes * variances[..., None, :]) @ np.swapaxes(axes, -1, -2)
