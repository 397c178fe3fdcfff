"""The general solver against independent answers, and how honest its error is.

python -m benchmarks.engine_accuracy [--seeds 100] [NAME ...]
"""

import argparse
import time

import numpy as np

from benchmarks.engine_problems import all_cases
from benchmarks.engine_problems.references import Case
from reliability.engine.errors import CannotTellError
from reliability.engine.problem_file import read_problem
from reliability.engine.solve import solve

TOLERANCE = 0.05
# Their references are exact, so all of a deviation is the solver's.
FOR_COVERAGE = (
    *("eight-corners", "thin-ring", "step-at-eleven", "uniform-corner", "sharp-sum"),
    *("two-modes", "grade", "proof-load", "from-safe-to-failed", "far-in-the-tail"),
)


def accuracy(cases: dict[str, Case]) -> None:
    misses, seconds, withheld = {}, [], []
    for name, case in cases.items():
        problem, start = read_problem(case.file).problem, time.process_time()
        try:
            beta = np.array(solve(problem).beta, dtype=float)
        except CannotTellError:
            beta = np.array([np.nan])
        seconds.append(time.process_time() - start)
        if np.isnan(beta).any():
            withheld.append(name)
        else:
            misses[name] = np.abs(beta - case.truth()).max()
    wrong = [name for name, miss in misses.items() if miss > TOLERANCE]
    print(f"{len(misses) - len(wrong)} of {len(cases)} within {TOLERANCE}")
    print(f"Largest deviation {max(misses.values()):.3f}. Wrong: {wrong}. Withheld: {withheld}")
    print(f"CPU seconds: median {np.median(seconds):.2f}, most {max(seconds):.0f}")


def coverage(cases: dict[str, Case], seeds: int) -> None:
    shares = []
    for name, case in cases.items():
        problem, truth = read_problem(case.file).problem, case.truth()
        solutions = [solve(problem, seed=seed) for seed in range(seeds)]
        beta = np.array([each.beta for each in solutions], dtype=float)
        error = np.array([each.beta_error for each in solutions], dtype=float)
        shares.append((np.abs(beta - truth) <= 2 * error).mean())
        print(f"{name}: {shares[-1]:.0%} within two standard errors", flush=True)
    print(f"All: {np.mean(shares):.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--seeds", type=int, help="Measure the honesty of the error instead.")
    given, cases = parser.parse_args(), all_cases()
    names = given.names or (FOR_COVERAGE if given.seeds else cases)
    chosen = {name: cases[name] for name in names}
    if given.seeds:
        coverage(chosen, given.seeds)
    else:
        accuracy(chosen)


if __name__ == "__main__":
    main()
