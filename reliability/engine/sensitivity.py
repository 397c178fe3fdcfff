"""How much each variable matters to the index."""

import numpy as np

from reliability.engine._measures import Sensitivity, Surface, measures
from reliability.engine._space import Space, evaluate
from reliability.engine.design_points import DesignPoint
from reliability.engine.problem import Problem

__all__ = ["Sensitivity", "sensitivities_at"]


def sensitivities_at(problem: Problem, point: DesignPoint, time: float = 0.0) -> list[Sensitivity]:
    """The first-order measures at one of `design_points(problem, time)`, largest factor first."""
    space = Space(problem)
    surface = Surface(
        space, lambda values: evaluate(point.function, values, time, 1), point.standard[None]
    )
    return measures(
        surface, point.beta, 1 / np.linalg.norm(space.factor.T @ surface.slopes, axis=0)
    )
