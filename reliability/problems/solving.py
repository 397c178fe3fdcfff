"""From a problem file to its result as JSON. Imports no Django."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO, Any

from pydantic import ValidationError

from bms import __version__
from bms.core.json_input import JSONInputError, read_json
from bms.core.spec import fault_lines
from reliability.engine.design_points import design_points
from reliability.engine.errors import CannotTellError, InvalidProblemError
from reliability.engine.problem_file import MAX_BYTES, StatedProblem, read_problem
from reliability.engine.solve import Method, solve

MOST_SEED = 2**31 - 1
_SURPRISING = 0.001
_MOST_POINTS = 20


def parse_problem(stream: IO[bytes]) -> StatedProblem:
    """Raises InvalidProblemError, which names each place and cause on a line."""
    try:
        data = read_json(stream, MAX_BYTES)
        return read_problem(data)
    except JSONInputError as error:
        raise InvalidProblemError(str(error)) from error
    except ValidationError as error:
        raise InvalidProblemError("\n".join(fault_lines(error, data))) from error


def solution_of(
    stated: StatedProblem,
    method: Method = "auto",
    seed: int = 0,
    progress: Callable[[float], None] = lambda share: None,
) -> dict[str, Any]:
    """docs/problems.md explains the keys. Raises EngineError in place of a doubtful number."""
    solution = solve(stated.problem, method, seed=seed, progress=progress)
    result: dict[str, Any] = {
        "beta": solution.beta,
        "pf": solution.pf,
        "beta_error": solution.beta_error,
        "times": [answer.time for answer in solution.answers] if stated.timed else None,
        "methods": [answer.method for answer in solution.answers],
        "warnings": [*_sample_conflicts(stated), *solution.warnings],
        "posteriors": {
            name: {"family": update.posterior_family, **update.posterior}
            for name, update in stated.sample_updates.items()
        },
        "seed": seed,
        "program_version": __version__,
    }
    if method in ("form", "sorm"):
        result["design_points"] = [_points(stated, each.time, seed) for each in solution.answers]
    return result


def rows_of(result: dict[str, Any]) -> list[dict[str, Any]]:
    """One for each time."""
    keys = ("beta", "pf", "beta_error", "methods")
    return [
        {"time": time} | {key: result[key][row] for key in keys}
        for row, time in enumerate(result["times"] or [None])
    ]


def _sample_conflicts(stated: StatedProblem) -> Iterator[str]:
    for name, update in stated.sample_updates.items():
        if update.plausibility < _SURPRISING:
            yield (
                f"The samples of {name} conflict with its stated distribution. Check both; the "
                "result is a compromise between them."
            )


def _points(stated: StatedProblem, time: float, seed: int) -> list[dict[str, Any]]:
    with suppress(CannotTellError):
        return [
            {"margin": point.margin, "beta": point.beta, "values": dict(point.values)}
            for point in design_points(stated.problem, time, seed=seed)[:_MOST_POINTS]
        ]
    return []
