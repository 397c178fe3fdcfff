import io
from typing import Any

from bms.core.jobs import JobError, Run
from reliability.engine.errors import EngineError
from reliability.engine.solve import Method
from reliability.problems.solving import parse_problem, solution_of


def solve(run: Run, text: str, method: Method, seed: int) -> dict[str, Any]:
    try:
        return solution_of(parse_problem(io.BytesIO(text.encode())), method, seed, run.progress)
    except EngineError as error:
        raise JobError(str(error)) from error
