"""A reliability problem: variables, a series system of margins, and what has been observed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reliability.engine.distributions import Distribution
from reliability.engine.errors import InvalidProblemError
from reliability.engine.observations import Function, Observation


@dataclass(frozen=True)
class Problem:
    """The system fails when any margin is ≤ 0.

    Margins and observed quantities are parsed expressions or vectorised Python functions
    `f(values, time)`, where `values[name]` holds a variable at n points.
    """

    variables: Mapping[str, Distribution]
    margins: Mapping[str, Function]
    correlations: Sequence[tuple[str, str, float]] = ()  # Pearson's, of the variables themselves.
    times: Sequence[float] = (0.0,)
    observations: Sequence[Observation] = ()
    # What messages call each observation; by default "observations.0" and so on.
    observation_labels: Sequence[str] = ()

    def __post_init__(self) -> None:
        if not self.margins:
            raise InvalidProblemError("Give at least one margin.")
        if len(self.times) == 0:
            raise InvalidProblemError("Give at least one time.")
