"""Cross-validate the condition forecast on two years of one state's inventory.

    python -m benchmarks.condition_forecast EARLIER LATER [OTHER ...]

The other inventories, of a single year each, are compared with the default rates.
"""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.stats import rankdata

from bms.exchange.inventory.formats.entries import Entry
from bms.exchange.inventory.formats.files import InventoryFile
from bms.exchange.inventory.formats.options import ImportOptions
from reliability.screening.forecast import RATINGS, History, Rates, condition_in
from reliability.screening.network import COLUMNS, Array, Network

Predictor = Callable[[History, History], Array]


def read(path: Path) -> dict[tuple[str, str], Entry]:
    file = InventoryFile(path, path.name, ImportOptions())
    file.prepare()
    return {(e.source, e.reference): e for e in file.entries() if isinstance(e, Entry) and e.latest}


def network_of(entries: list[Entry]) -> Network:
    return Network.of({name: [entry.values.get(name) for entry in entries] for name in COLUMNS})


def history_of(earlier: Path, later: Path) -> History:
    """Bridges that were inspected in between, described as the earlier file has them."""
    first, second = read(earlier), read(later)
    entries, rows = [], []
    for key in sorted(first.keys() & second.keys()):
        one, two = first[key].latest, second[key].latest
        same_bridge = first[key].values.get("built") == second[key].values.get("built")
        if one and two and one.date and two.date and same_bridge:
            entries.append(first[key])
            times = [date.year + (date.month - 0.5) / 12 for date in (one.date, two.date)]
            rows.append([*times, one.lowest, two.lowest])
    return History(network_of(entries), *np.array(rows, float).T).usable()


def markov_chain(train: History, test: History) -> Array:
    """One constant rate for each rating, by maximum likelihood."""
    chances = np.zeros(len(test.start))
    for rating in np.unique(test.before):
        own = train[train.before == rating]

        def misfit(rate: float, own: History = own) -> float:
            falls = rate * (own.end - own.start)
            return falls[~own.fell].sum() - np.log(-np.expm1(-falls[own.fell])).sum()

        rate = (
            minimize_scalar(misfit, bounds=(1e-6, 2), method="bounded").x if own.fell.any() else 0
        )
        chances += (test.before == rating) * -np.expm1(-rate * (test.end - test.start))
    return chances


PREDICTORS: dict[str, Predictor] = {
    "Constant Markov chain": markov_chain,
    "Default rates": lambda train, test: Rates.default().chance_of_a_fall(test),
    "Fitted forecast": lambda train, test: Rates.fit(train).chance_of_a_fall(test),
}


def cross_validated(history: History, predict: Predictor, seed: int = 0, folds: int = 10) -> Array:
    fold = np.random.default_rng(seed).permutation(len(history.start)) % folds
    chances = np.zeros(len(fold))
    for held_out in range(folds):
        chances[fold == held_out] = predict(history[fold != held_out], history[fold == held_out])
    return chances


def brier(chances: Array, fell: np.ndarray) -> float:
    return float(np.mean((chances - fell) ** 2))


def auc(chances: Array, fell: np.ndarray) -> float:
    falls = fell.sum()
    return float((rankdata(chances)[fell].sum() - falls * (falls + 1) / 2) / falls / (~fell).sum())


def compare(history: History) -> None:
    chances = {name: cross_validated(history, predict) for name, predict in PREDICTORS.items()}
    for group, chosen in ("All", history.before > 0), ("Concrete", history.bridges.concrete > 0):
        fell = history.fell[chosen]
        print(f"\n{group}: {len(fell):,} bridges, of which {fell.sum()} fell\n")
        print("| Model | Brier score | AUC | Falls expected |\n|---|---|---|---|")
        for name, each in chances.items():
            own = each[chosen]
            print(f"| {name} | {brier(own, fell):.5f} | {auc(own, fell):.3f} | {own.sum():.0f} |")
        ours, theirs = chances["Fitted forecast"][chosen], chances["Constant Markov chain"][chosen]
        samples = np.random.default_rng(0).integers(len(fell), size=(500, len(fell)))
        for score in brier, auc:
            gains = [score(ours[s], fell[s]) - score(theirs[s], fell[s]) for s in samples]
            low, high = np.quantile(gains, [0.025, 0.975])
            print(f"{score.__name__}, forecast less chain, 95% by bootstrap: {low:.5f}, {high:.5f}")


def compare_default(paths: list[Path]) -> None:
    print("\n| Inventory | Mean rating | By default, from age | Poor | By default |")
    print("|---|---|---|---|---|")
    for path in paths:
        entries = list(read(path).values())
        ratings = np.array([entry.latest and entry.latest.lowest for entry in entries], float)
        shares = condition_in(entries[0].year or 0, Rates.default().mean, network_of(entries))
        print(
            f"| {path.name} | {np.nanmean(ratings):.1f} | {(shares @ RATINGS).mean():.1f} "
            f"| {(ratings <= 4).mean():.0%} | {shares[:, :5].sum(axis=1).mean():.0%} |"
        )


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    files = [Path(name) for name in sys.argv[1:]]
    compare(history_of(*files[:2]))
    compare_default(files[1:])
