"""Hard reliability problems, each with an answer that owes nothing to the engine."""

from benchmarks.engine_problems import public, regions, updating
from benchmarks.engine_problems.references import Case, shipped_cases


def all_cases() -> dict[str, Case]:
    return shipped_cases() | public.cases() | regions.cases() | updating.cases()
