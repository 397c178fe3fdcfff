"""One option for each bridge within yearly budgets: safety first, then the most benefit."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from reliability.concrete.modes import Array, Indices
from repair.planning.knapsack import EXACT_UP_TO, Knapsack, solve


class ProgrammeError(Exception):
    """No programme can be made. The message is for the planner."""


@dataclass(frozen=True)
class Network:
    """Every bridge's options, one entry each, with those of one bridge together."""

    bridge: Indices  # ascending, from 0, with none skipped
    saving: Array  # net benefit over no repair
    deficit: Array  # see `appraisal.safety_deficit`
    spending: sparse.csc_array  # (years, options)


@dataclass(frozen=True)
class Allocation:
    chosen: Indices  # an option for each bridge
    saving: float
    gap: float  # No programme that leaves every bridge as safe saves this share more.
    deficit: float
    safety_gap: float  # No programme has a deficit that is lower by more than this share.


def allocate(
    network: Network,
    budgets: Array,
    *,
    gap: float = 0.005,
    seconds: float = 120,
    progress: Callable[[float, str], None] = lambda share, message: None,
) -> Allocation:
    """Stops at a proven `gap` in each of its two stages, or after about `seconds` in all."""
    spending = network.spending
    too_dear = np.zeros(len(network.bridge), dtype=bool)
    entries = spending.tocoo()
    too_dear[entries.col[entries.data > budgets[entries.row] * (1 + 1e-9)]] = True
    open_ = np.flatnonzero(~too_dear)
    if len(np.unique(network.bridge[open_])) <= network.bridge[-1]:
        raise ProgrammeError(_PINS_TOO_DEAR)
    deficit = network.deficit[open_]
    safety = Knapsack(network.bridge[open_], -deficit, spending[:, open_], budgets)

    progress(0.0, "Keeping bridges above their targets")
    idle = safety.favourites(-np.asarray(safety.use.sum(axis=0)))
    safest = solve(safety, gap, seconds / 2, idle if safety.fits(idle) else None)
    if safest is None:
        raise ProgrammeError(_PINS_TOO_DEAR)

    progress(0.5, "Spending the rest for the most benefit")
    if len(deficit) <= EXACT_UP_TO:
        # Few enough options to weigh every programme that is as safe in all.
        kept = np.arange(len(deficit))
        use = sparse.vstack([safety.use, sparse.csc_array(deficit[None, :])], format="csc")
        benefit = replace(safety, use=use, limits=np.append(budgets, -safest.value))
    else:
        kept = np.flatnonzero(deficit <= deficit[safest.chosen][safety.group])
        benefit = safety.only(kept)
    benefit = replace(benefit, value=network.saving[open_][kept])
    best = solve(benefit, gap, seconds / 2, np.searchsorted(kept, safest.chosen))
    assert best is not None  # It is no worse than the safest.
    chosen = open_[kept[best.chosen]]
    left = float(network.deficit[chosen].sum())
    return Allocation(chosen, best.value, best.gap, left, replace(safest, value=-left).gap)


_PINS_TOO_DEAR = "The pinned and adopted work does not fit the budgets. Raise them, or pin less."
