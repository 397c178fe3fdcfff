"""How well typed words match an entry's. Model-labelled. Imports no Django."""

import re
import unicodedata
from collections.abc import Collection
from difflib import get_close_matches
from functools import lru_cache
from itertools import pairwise

_FILLERS = {"a", "an", "and", "at", "by", "for", "in", "is", "of", "on", "or", "the", "to", "with"}
_SPELLINGS = {
    r"(?<=\w{3})our": "or",  # armour, colour
    r"(?<=\w{2})([iy])z(?=e|ing|ation)": r"\1s",  # galvanize, analyze
    r"(?<=[tb])re(?=s?$)": "er",  # fibre, centre
    r"sulph": "sulf",
    r"^curb": "kerb",
    r"^plow": "plough",
    r"^gage": "gauge",
    r"^tyre": "tire",
    r"^draught": "draft",
    r"^aging": "ageing",
}
_ENDINGS = {"ies": "y", "sses": "ss", "ss": "ss", "ings": "", "ing": "", "ed": "", "s": ""}
# Words that inspectors use for one another. A match through this table counts for a little less.
ALIKE = (
    "bar rebar reinforcement reinforcing rebars resteel",
    "link stirrup hoop",
    "tendon strand cable prestressing",
    "corroded corrosion rust rusty oxidation",
    "broken fractured snapped severed ruptured break fracture",
    "blocked clogged plugged obstructed choked blockage obstruction",
    "gully scupper drain inlet drainage",
    "barrier guardrail parapet railing rail",
    "footway sidewalk walkway footpath",
    "surfacing asphalt pavement blacktop tarmac bituminous roadway carriageway",
    "elastomer elastomeric neoprene rubber",
    "beam girder stringer",
    "pier column bent",
    "foundation footing",
    "waterway channel stream river creek streambed riverbed",
    "embankment slope bank",
    "leak leakage seepage leaky",
    "tilted leaning tipped rotated rotation",
    "settlement settled sunken sinking",
    "displaced displacement shifted misaligned misalignment",
    "damaged damage deteriorated deterioration failed failure defective",
    "delamination delaminated",
    "erosion eroded",
    "debris dirt rubbish trash litter",
    "lorry truck vehicle lorries",
    "replace replacement renew renewal",
    "waterproofing membrane",
)
_ALIKE_WORTH, _BEGUN_WORTH, _MISSPELT_WORTH = 0.8, 0.6, 0.7


@lru_cache(maxsize=20_000)
def _stem(word: str) -> str:
    """One form for a word's spellings and endings. It need not be a word itself."""
    for pattern, spelling in _SPELLINGS.items():
        word = re.sub(pattern, spelling, word)
    for ending, instead in _ENDINGS.items():
        if word.endswith(ending) and len(word) - len(ending) >= 3:
            word = word.removesuffix(ending) + instead
            break
    return re.sub(r"([a-z])\1$", r"\1", word.removesuffix("e")) if len(word) > 3 else word


def words_of(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(each for each in letters if not unicodedata.combining(each))
    return [word for word in re.findall(r"[^\W_]+", plain) if word not in _FILLERS]


@lru_cache(maxsize=20_000)
def stems_of(text: str) -> tuple[str, ...]:
    return tuple(map(_stem, words_of(text)))


_ALTERNATIVES = {stem: stems_of(group) for group in ALIKE for stem in stems_of(group)}


def readings(text: str, known: Collection[str]) -> list[dict[str, float]]:
    """For each typed word, the known stems that it may mean, and what each is worth."""
    words = words_of(text)
    found = [_meanings(word, known) for word in words]
    for place, pair in enumerate(pairwise(words)):
        if (joined := _stem("".join(pair))) in known:  # guard rail, de-icing
            found[place][joined] = found[place + 1][joined] = 1.0
    return found


def _meanings(word: str, known: Collection[str]) -> dict[str, float]:
    stem = _stem(word)
    meant = {stem: 1.0}
    if len(word) >= 3:
        meant = {each: _BEGUN_WORTH for each in known if each.startswith(word)} | meant
    if len(word) >= 4 and stem not in _ALTERNATIVES and not any(each in known for each in meant):
        meant = dict.fromkeys(_corrected(word, [*known, *_ALTERNATIVES]), _MISSPELT_WORTH)
    alike = {
        other: _ALIKE_WORTH * worth
        for each, worth in meant.items()
        if worth > _BEGUN_WORTH
        for other in _ALTERNATIVES.get(each, ())
    }
    return alike | meant


def _corrected(word: str, known: list[str]) -> list[str]:
    """Swapped neighbours, which difflib counts as two faults, or else the nearest."""
    swaps = (word[:at] + word[at + 1] + word[at] + word[at + 2 :] for at in range(len(word) - 1))
    swapped = [stem for stem in map(_stem, swaps) if stem in known]
    alike = [each for each in known if each[0] == word[0]]
    return swapped or get_close_matches(_stem(word), alike, n=1, cutoff=0.8)


@lru_cache(maxsize=20_000)
def compounds_of(text: str) -> dict[str, tuple[int, int]]:
    """Neighbouring words written as one, as in wingwall, with their places."""
    pairs = enumerate(pairwise(words_of(text)))
    return {_stem("".join(pair)): (place, place + 1) for place, pair in pairs}


def match(typed: list[dict[str, float]], phrase: str) -> tuple[list[float], float]:
    """What each typed word is worth in the phrase, and the share of the phrase that was typed."""
    stems, compounds = stems_of(phrase), compounds_of(phrase)
    covered = [0.0] * len(stems)
    worths = []
    for meanings in typed:
        hits = [(at, meanings[stem]) for at, stem in enumerate(stems) if stem in meanings]
        for stem in compounds.keys() & meanings.keys():
            if meanings[stem] > _BEGUN_WORTH:
                hits += [(at, meanings[stem]) for at in compounds[stem]]
        for at, worth in hits:
            covered[at] = max(covered[at], worth)
        worths.append(max((worth for _, worth in hits), default=0.0))
    return worths, sum(covered) / max(len(stems), 1)
