"""The words by which bridges are searched, each with the rows that have it."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import chain, count

import numpy as np

_GAP = ord(" ")


class WordGatherer:
    def __init__(self) -> None:
        self._numbers: defaultdict[str, int] = defaultdict(count().__next__)
        self._words: list[np.ndarray] = []
        self._lengths: list[np.ndarray] = []

    def add(self, texts: Iterable[str]) -> None:
        rows = [text.split() for text in texts]
        self._lengths.append(np.fromiter(map(len, rows), "i4"))
        numbers = map(self._numbers.__getitem__, chain.from_iterable(rows))
        self._words.append(np.fromiter(numbers, "i4"))

    def arrays(self) -> dict[str, np.ndarray]:
        words, lengths = np.concatenate(self._words), np.concatenate(self._lengths)
        letters = np.frombuffer(" ".join([*self._numbers, ""]).encode(), "u1")
        rows = np.repeat(np.arange(len(lengths), dtype="i4"), lengths)
        return {
            "letters": letters,
            "letter_counts": np.bincount(letters, minlength=256),
            "word_ends": np.flatnonzero(letters == _GAP),
            "word_rows": rows[np.argsort(words, kind="stable")],
            "word_starts": np.r_[0, np.bincount(words).cumsum()],
        }


def rows_with(part: bytes, array: Callable[[str], np.ndarray], size: int) -> np.ndarray:
    """Which rows have a word that holds `part`. `array` gives those of a `WordGatherer`."""
    words, starts, rows = _words_with(part, array), array("word_starts"), array("word_rows")
    lengths = starts[words + 1] - starts[words]
    found = np.zeros(size, bool)
    once = lengths == 1  # Most words are the number of one bridge.
    found[rows[starts[words[once]]]] = True
    firsts, lengths = starts[words[~once]], lengths[~once]
    listed = np.repeat(firsts - lengths.cumsum() + lengths, lengths) + np.arange(lengths.sum())
    found[rows[listed]] = True
    return found


def _words_with(part: bytes, array: Callable[[str], np.ndarray]) -> np.ndarray:
    letters, counts, ends = array("letters"), array("letter_counts"), array("word_ends")
    rarest, *others = sorted(range(len(part)), key=lambda at: counts[part[at]])
    room = max(len(letters) - len(part), 0)
    fits = np.zeros(len(letters), bool)
    np.equal(letters[rarest : rarest + room], part[rarest], out=fits[:room])
    # Sweeping all letters is quicker than picking some, until few places are left.
    while np.count_nonzero(fits) > room // 100:
        if not others:
            return np.flatnonzero(np.maximum.reduceat(fits.view("u1"), np.r_[0, ends[:-1]]))
        at = others.pop(0)
        fits[:room] &= letters[at : at + room] == part[at]
    places = np.flatnonzero(fits)
    for at in others:
        places = places[letters[places + at] == part[at]]
    words = np.searchsorted(ends, places)
    return words[np.diff(words, prepend=-1) > 0]
