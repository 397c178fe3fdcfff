"""The yardstick for speed: OpenTURNS' subset sampling of the corroding slab, year by year.

It draws 10,000 points a level through a compiled margin, on one thread. Nothing is cached.
"""

import json
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy import special

from reliability.engine.distributions import Array

CASES = Path(__file__).parent.parent / "tests" / "reliability" / "engine" / "cases"
YEARS = tuple(float(year) for year in range(1, 101))

# The compiler has no inverse error function: Winitzki's formula and one Newton step stand in.
_MARGIN = """
var y := max(1 - Ccr / C0, 1e-9);
var l := log(1 - y * y);
var b := 4.3307467508 + l / 2;
var e := sqrt(sqrt(b * b - l / 0.147) - b);
e := e - (erf(e) - y) * 0.8862269255 * exp(e * e);
var start := if(C0 > Ccr, cover^2 / (4 * D * e^2), 1e9);
var bar := max(16 - 0.0232 * icorr * max({age} - start, 0), 0);
var force := fy * pi_ / 4 * bar^2 * 10;
g := Z * force * (h - cover - 8 - force / (1340 * fc)) / 1e6 - Mg - Mq;
"""


@dataclass(frozen=True)
class Baseline:
    seconds: float  # Of CPU, without start-up.
    beta: Array  # At each year asked for.


def slab_case() -> dict[str, Any]:
    return json.loads((CASES / "corroding-slab.json").read_text())


def run_baseline(years: Sequence[float] = YEARS, seed: int = 0) -> Baseline:
    import openturns as ot  # Here, so that importing this module costs no memory.

    ot.TBB.Disable()
    ot.RandomGenerator.SetSeed(seed)
    variables = slab_case()["variables"]
    laws = {
        "normal": ot.Normal,
        "lognormal": lambda mean, std: ot.LogNormalMuSigma(mean, std).getDistribution(),
        "gumbel": lambda mean, std: ot.GumbelMuSigma(mean, std).getDistribution(),
        "uniform": lambda mean, std: ot.UniformMuSigma(mean, std).getDistribution(),
    }
    joint = ot.JointDistribution(
        [laws[v["distribution"]](v["mean"], v["std"]) for v in variables.values()]
    )
    probabilities = []
    start = time.process_time()
    for year in years:
        margin = ot.SymbolicFunction(list(variables), ["g"], _MARGIN.format(age=float(year)))
        output = ot.CompositeRandomVector(margin, ot.RandomVector(joint))
        sampler = ot.SubsetSampling(ot.ThresholdEvent(output, ot.LessOrEqual(), 0.0))
        sampler.setMaximumOuterSampling(10)
        sampler.setBlockSize(1000)
        sampler.run()
        probabilities.append(sampler.getResult().getProbabilityEstimate())
    return Baseline(time.process_time() - start, -special.ndtri(np.array(probabilities)))


if __name__ == "__main__":
    print(f"{run_baseline().seconds:.1f} s of CPU for {len(YEARS)} years")
