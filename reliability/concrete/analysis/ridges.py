"""Where failures lie along the ridge that sharp readings leave of a face's variables.

A thin bar is explained alike by an early start and by a fast rate, and only the second fails soon.
That end of the ridge can be too far and too narrow for draws to find, so it is solved for.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from reliability.concrete.analysis.mixtures import Mixture, tidied
from reliability.concrete.analysis.threats import Threat
from reliability.concrete.evidence.terms import Gauge
from reliability.concrete.modes import Array, Indices

# The readings are blunted at first, or the search would crawl along the ridge's bends.
_SHARPNESS = (0.03, 0.03, 0.03, 0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 1, 1, 1, 1, 1)
_DAMPING = np.array([0.0, 3.0, 30.0, 1000.0])
_STEP = 1e-5
_NEGLIGIBLE = 10.0  # In the misfit, against the best point for the same age.


def ridge_points(threat: Threat, starts: Array) -> Mixture | None:
    """The likeliest failures at each of the threat's ages, searched for from each start."""
    face, ages = threat.part.faces[threat.side], len(threat.ages)
    gauges = [term for term in threat.part.terms[threat.side] if isinstance(term, Gauge)]
    age_of = np.repeat(np.arange(ages), starts.shape[1])
    points = np.tile(starts, ages).T
    collapse = [ladder.mode.limit_state == "collapse" for ladder in threat.ladders]

    def residuals(at: Array, sharpness: float) -> Array:
        """From (searches, trials, dimensions) to the readings' misfits and the index."""
        flat = at.reshape(-1, at.shape[2]).T
        count = flat.shape[1]
        stages = face.stages(face.source(flat))
        rows = [
            sharpness * np.broadcast_to(each.residuals(stages[each.stage]), (each.size, count))
            for each in gauges
        ]
        logs = threat.at(flat)[collapse].max(axis=0)
        index = np.sqrt(-2 * logs[np.repeat(age_of, at.shape[1]), np.arange(count)])
        return np.vstack([*rows, index]).T.reshape(*at.shape[:2], -1)

    with np.errstate(all="ignore"):
        for sharpness in _SHARPNESS:
            points, misfits, curvature = _step(points, partial(residuals, sharpness=sharpness))
    kept = _distinct(points, misfits, curvature, age_of)
    if not len(kept):
        return None
    spreads = tidied(np.linalg.inv(curvature[kept]).astype(float))
    # The ridge bends away from its tangent, so each point also gets a blunter copy.
    blunt = tidied(9 * np.linalg.inv(curvature[kept] + 8 * np.eye(points.shape[1])).astype(float))
    weights = np.full(len(kept), 1 / len(kept))
    return Mixture.of((1, 1), [Mixture(weights, points[kept], each) for each in (spreads, blunt)])


def _step(points: Array, residuals: Callable[[Array], Array]) -> tuple[Array, Array, Array]:
    """Levenberg-Marquardt on |points|² + |residuals|². Also that sum, and half its Hessian."""
    size = points.shape[1]
    rows = np.nan_to_num(residuals(points[:, None] + _STEP * np.eye(size + 1, size, -1)))
    slopes = np.clip((rows[:, 1:] - rows[:, :1]) / _STEP, -1e5, 1e5)
    curvature = np.eye(size) + slopes @ slopes.transpose(0, 2, 1)
    pull = points + np.einsum("ndr,nr->nd", slopes, rows[:, 0])
    damped = curvature[:, None] + _DAMPING[:, None, None] * np.eye(size)
    steps = np.linalg.solve(damped, pull[:, None, :, None])[..., 0]
    steps *= np.minimum(1, 3 / np.linalg.norm(steps, axis=2, keepdims=True))
    trials = np.concatenate([points[:, None], np.nan_to_num(points[:, None] - steps)], axis=1)
    misfits = np.square(trials).sum(axis=2) + np.square(residuals(trials)).sum(axis=2)
    misfits[np.isnan(misfits)] = np.inf
    return trials[np.arange(len(points)), misfits.argmin(axis=1)], misfits.min(axis=1), curvature


def _distinct(points: Array, misfits: Array, curvature: Array, age_of: Indices) -> list[int]:
    kept: list[int] = []
    for index in np.argsort(misfits):
        offsets = points[kept] - points[index]
        is_new = (np.einsum("kd,kde,ke->k", offsets, curvature[kept], offsets) > 2).all()
        if is_new and misfits[index] < misfits[age_of == age_of[index]].min() + _NEGLIGIBLE:
            kept.append(int(index))
    return kept
