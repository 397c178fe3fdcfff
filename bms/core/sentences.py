"""Our own sentences, which are written and stored in metric units, for readers of US ones.

A quantity is converted whole, with every number that shares its unit, or it is left whole.
Users' words are left too: what stands in quotes, and the names of what the sentence is about.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import singledispatch
from typing import Any

from pydantic import BaseModel

from bms.core.units import COUNTERPARTS, bar_size, counterpart, figures

_DIGITS = r"(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?(?:e[+-]?\d+)?"
_NUMBER = rf"[-−]?{_DIGITS}"
_START = r"(?<![\w.#/-])(?<!\d[,:])"
_END = r"(?![\w/·√^⁴]|\.\d)"
_UNIT = "|".join(re.escape(unit) for unit in sorted(COUNTERPARTS, key=len, reverse=True))
_LINK = r"(?: (?:to|by|and|or|±|×|x|–) |[–×-])"
# A year is no part of the quantity after it, as in "widened in 1990 to 12 m".
_NO_YEAR = r"(?!(?<=\bin )(?:1[89]|2[01])\d\d\b)"
_SHARING = rf"{_NO_YEAR}(?:(?:{_NUMBER}, )+(?={_NUMBER} (?:and|or) ))?(?:{_NUMBER}{_LINK})+"
_PART = rf"{_NUMBER} of (?={_NUMBER}\sm²)"
# Words after which a bare number has the unit of the quantity before it.
_LATER = rf"(?: long, not|, where they have| in shear, beyond|[\w ]*, deviation) {_NUMBER}"
_DRAWN = rf" to .{{1,200}}?, where {_NUMBER}(?= is drawn)"
_QUANTITY = re.compile(
    rf"{_START}(?P<numbers>(?:{_PART}|{_SHARING})?{_NUMBER})(?P<gap>\s)"
    rf"(?:(?P<currency>[A-Z]{{3}} )?(?P<per>a|per) (?P<priced>m²|km|m)|(?P<unit>{_UNIT})){_END}"
    rf"(?P<later>{_LATER}(?: to {_NUMBER})?(?![\d%]|\.\d|\s(?:{_UNIT}){_END})|{_DRAWN})?"
)
_EACH = re.compile(rf"(?:(?<!\d)[-−])?{_DIGITS}")
_LAST = re.compile(rf"{_NUMBER}(?: to {_NUMBER})?$")
_QUOTED = re.compile(r"""(?<!\w)'.+?'(?!\w)|“.+?”|‘.+?’(?!\w)|(?<!\w)".+?"(?!\w)""")
# The words before a cube strength, which is given as f'c, and before a bar's diameter.
_CUBE = re.compile(
    r"(?:\b[Cc]oncrete of|concrete far above the grade of|[Cc]ube strength of|A core of"
    r"|MPa contradicts the) $"
)
_BARS = re.compile(r"\b[Bb]ars of $")
_CUBE_WORDS = re.compile(r"(?<=[Cc])ube(?= strength of $)")
# Stored assessments give these quantities without their unit.
_UNSAID = {
    re.compile(rf"{words} {_NUMBER}(?!\.?\d| mm| in(?![a-z]| zone))"): unit
    for words, unit in (
        ("favourable cover of", "mm"),
        ("favourable carbonation rate of", "mm/√year"),
        ("favourable diffusion coefficient of", "mm²/year"),
        (f"move the mean diffusion from {_NUMBER} to", "mm²/year"),
    )
}


@singledispatch
def names_in(named: Any) -> Iterable[str]:
    """The users' own words in something that a sentence may name."""
    if isinstance(named, str):
        yield named
    elif isinstance(named, BaseModel):
        yield from names_in(named.model_dump(mode="json"))
    elif isinstance(named, Mapping):
        for key, value in named.items():
            if key == "name" or not isinstance(value, str):
                yield from names_in(value)
    elif isinstance(named, list | tuple | set):
        for each in named:
            yield from names_in(each)
    elif isinstance(name := getattr(named, "name", None), str):
        yield name


def in_system(text: str, system: str, *named: Any) -> str:
    """`text` for users of `system`. `named` are names, or bridges, specs and lists with names."""
    if system != "us":
        return text
    for sentence, unit in _UNSAID.items():
        text = sentence.sub(rf"\g<0> {unit}", text)
    if not _QUANTITY.search(text):
        return text
    kept = list(_kept(text, names_in(named)))
    pieces, done, at = [], 0, 0
    while found := _QUANTITY.search(text, at):
        start, end = found.start(), found.start("later") if found["later"] else found.end()
        if ends := [stop for begin, stop in kept if begin < end and start < stop]:
            at = min(max(ends), end)
            continue
        before, variant = text[done:start], ""
        if found["unit"] == "MPa" and _CUBE.search(text, 0, start):
            before, variant = _CUBE_WORDS.sub("ylinder", before), "cylinder"
            before += "" if before.endswith("strength of ") else "f'c = "
        elif found["unit"] == "mm" and (_BARS.search(before) or text.startswith(" bars", end)):
            variant = "bar"
        pieces += [before, _converted(found, variant)]
        done = at = found.end()
    return "".join([*pieces, text[done:]])


def _kept(text: str, names: Iterable[str]) -> Iterator[tuple[int, int]]:
    yield from (found.span() for found in _QUOTED.finditer(text))
    for name in {name for name in names if re.search(r"\d", name)}:
        whole = rf"(?<![\w.]){re.escape(name)}(?!\w|[.,]\d)"
        for found in re.finditer(whole, text, re.IGNORECASE):
            # A section called "2" does not make "2 m" a name.
            if _QUANTITY.search(name) or not _EACH.fullmatch(name):
                yield found.span()


def _converted(found: re.Match[str], variant: str) -> str:
    numbers, unit = found["numbers"], found["unit"] or f"money a {found['priced']}"
    if variant == "bar" and _EACH.fullmatch(numbers) and (bar := bar_size(_value(numbers))):
        return bar
    name, size = counterpart(unit, "us", variant)
    if found["priced"]:
        name = f"{found['currency'] or ''}{found['per']}{name.removeprefix('money a')}"

    def convert(text: str) -> str:
        return _EACH.sub(lambda number: _figure(number[0], size), text)

    count = ""
    if "²" in unit and " × " in numbers:  # So many bars of that area.
        count, numbers = numbers.split(" × ", 1)
        count += " × "
    later = _LAST.sub(lambda last: f"{convert(last[0])} {name}", found["later"] or "")
    return f"{count}{convert(numbers)}{found['gap']}{name}{later}"


def _value(number: str) -> float:
    return float(number.replace(",", "").replace("−", "-"))


def _figure(number: str, size: float) -> str:
    """The fewest digits that say as much, so that 9.9822 m is the 32.75 ft that someone typed."""
    value, slack = _value(number), 0.5 / 10 ** len(number.partition(".")[2])
    for digits in (3, 4, 5):
        text = figures(value / size, digits)
        if abs(_value(text) * size - value) <= slack:
            break
    return text.replace("-", "−") if number.startswith("−") else text
