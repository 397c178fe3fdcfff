"""Quantities as US engineers write them: 32'-6", 1 1/2, #8, 4,000 psi."""

import re
import unicodedata

from bms.core.forms.shapes import Shape
from bms.core.units import BAR_SIZES, bar_size, factor, figures

_MARKS = str.maketrans("’′‘”″“−–⁄", "'''\"\"\"--/")
_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?(?:e[+-]?\d{1,2})?|\.\d+"
_AMOUNT = rf"(?:(?:\d{{1,9}}[ -])?\d{{1,3}}/[1-9]\d{{0,2}}|{_DECIMAL})"
_FOOT, _INCH = r"(?:'(?!')|ft\.?|feet|foot)", r"""(?:"|''|in\.?|inch(?:es)?)"""
_FEET_AND_INCHES = re.compile(
    rf"(?:(?P<feet>{_AMOUNT}) ?{_FOOT})(?: ?-? ?(?P<inches>{_AMOUNT}) ?{_INCH}?)?"
    rf"|(?P<only>{_AMOUNT}) ?{_INCH}"
)
_WITH_UNIT = re.compile(rf"(?P<amount>{_AMOUNT}) ?(?P<unit>[^\d\s].*)?")
_BAR = re.compile(r"(?:#|no\.?) ?(\d{1,3})")
_GRADE = re.compile(r"^gr(?:ade|\.)? ?(?=\d+$)")
IN_POUNDS = {"ksi": ("psi",), "ksf": ("psf",), "kip/ft": ("lb/ft", "plf")}
_SIZES = "#3 to #11, #14 and #18"


def written(value: float, shape: Shape, marks: bool = True) -> str:
    """A stored value in the shape's unit: in full if it was typed so, or else to four digits."""
    shown = value / shape.size
    if marks and shape.variant == "bar":
        if size := bar_size(value):
            return size
        if shown >= 2 and (text := written(value, shape, False)).isdecimal():
            return f"{text} in"
    if _is_short(shown) and not _is_round_in_metric(value, shown):
        return figures(shown, 12, most_decimals=15).replace(",", "")
    if marks and shape.unit == "ft" and _is_short(inches := abs(12 * shown)):
        feet, rest = divmod(inches, 12)
        return f"{'-' * (shown < 0)}{feet:.0f}'-{round(rest, 9):.10g}\""
    return figures(shown, 4, most_decimals=15).replace(",", "")


def _is_short(number: float, digits: int = 10) -> bool:
    return abs(float(f"{number:.{digits}g}") - number) <= 2e-14 * abs(number)


def _is_round_in_metric(value: float, shown: float) -> bool:
    """250 a m² is exactly 23.22576 a ft², which nobody typed."""
    return _is_short(value, 4) and not _is_short(shown, 6) and abs(round(shown, 4) - shown) > 1e-9


def stored(typed: str, shape: Shape) -> float:
    """The metric value of what was typed. A ValueError says how to write it."""
    text = _plain(typed)
    if shape.variant == "bar":
        if found := _BAR.fullmatch(text):
            if int(found[1]) not in BAR_SIZES:
                raise ValueError(f"The sizes are {_SIZES}. For another bar, enter its inches.")
            text = str(BAR_SIZES[int(found[1])])
        elif text.isdecimal() and float(text) >= 2:
            raise ValueError("Write a size with its sign, such as #8, or inches, such as 1.25 in.")
    elif shape.unit == "ksi" and not shape.variant:  # A steel's grade is its strength in ksi.
        text = _GRADE.sub("", text)
    sign = -1 if text.startswith("-") else 1
    number = _in_unit(text[1:] if text[:1] in "+-" else text, shape.unit)
    return float(f"{sign * number * shape.size:.15g}")


def _plain(typed: str) -> str:
    spaced = re.sub(r"[¼-¾⅐-⅞]", lambda part: " " + unicodedata.normalize("NFKC", part[0]), typed)
    return " ".join(spaced.translate(_MARKS).lower().split())


def _in_unit(text: str, unit: str) -> float:
    if unit in ("ft", "in") and (found := _FEET_AND_INCHES.fullmatch(text)):
        feet, inches = _amount(found["feet"]), _amount(found["inches"] or found["only"])
        if found["inches"] and inches >= 12:
            raise ValueError("After the feet, the inches must be fewer than 12.")
        return feet + inches / 12 if unit == "ft" else 12 * feet + inches
    if found := _WITH_UNIT.fullmatch(text):
        if found["unit"] in (None, unit.lower(), f"{unit}s"):
            return _amount(found["amount"])
        if {found["unit"], unit} == {"psi", "ksi"}:
            return _amount(found["amount"]) * factor(found["unit"], unit)
        if found["unit"] in IN_POUNDS.get(unit, ()):
            return _amount(found["amount"]) / 1000
    raise ValueError(
        {
            "ft": "Enter feet, such as 32.5 or 32'-6\".",
            "in": "Enter inches, such as 1.5, 1 1/2 or 2'-6\".",
        }.get(unit, "Enter a number, with a point for decimals.")
    )


def _amount(text: str | None) -> float:
    if not text or "/" not in text:
        return float((text or "0").replace(",", ""))
    *whole, over, under = map(int, re.split(r"[ /-]", text))
    if whole and over >= under:
        raise ValueError("After a whole number, the fraction must be less than 1.")
    return sum(whole) + over / under


def lengths_in(typed: str) -> list[str]:
    """Spaces stand between lengths, and also within one such as 32' 6 1/2"."""
    lengths = []
    for piece in re.split(r"[;,]\s+|[;\r\n]+", typed):
        text = re.sub(r" ?- ?(?=\d)", lambda m: "-" if m[0] != " -" else m[0], _plain(piece))
        text = re.sub(rf" ({_FOOT}|{_INCH})", r"\1", text)
        text = re.sub(r"(?<=\d) (?=\d+/\d)", "_", text)
        text = re.sub(rf"({_FOOT}) (?=[\d._/]+{_INCH})", r"\1_", text)
        lengths += [length.replace("_", " ") for length in text.split()]
    return lengths
