"""The base of every piece of engineering input. Imports no Django.

A `Spec` states its fields' units, defaults and limits once. Forms, the API, the bridge file and
its JSON Schema are all derived from it, and the calculations take it as it is.
"""

from collections.abc import Iterable, Sequence
from typing import Annotated, Any, Literal, NoReturn, Self, TypedDict

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

Location = tuple[str | int, ...]


class Spec(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, str_strip_whitespace=True
    )


def _storable(text: str) -> str:
    if "\x00" in text:
        raise ValueError("Remove the null character.")
    return text


def _not_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("Enter a number, not true or false.")
    return value


Name = Annotated[str, StringConstraints(min_length=1, max_length=80), AfterValidator(_storable)]
Line = Annotated[str, StringConstraints(max_length=200), AfterValidator(_storable)]
Text = Annotated[str, StringConstraints(max_length=5000), AfterValidator(_storable)]
Number = Annotated[float, BeforeValidator(_not_boolean)]
Count = Annotated[int, BeforeValidator(_not_boolean)]


class Customary(TypedDict, total=False):
    """How a field differs for users of US units, beyond the counterpart of its unit."""

    variant: str  # "bar", or one of `bms.core.units.VARIANTS`. It holds for the fields within.
    title: str
    hint: str
    default: Any  # What a form starts with.
    by: str  # The field beside it whose value decides its unit,
    units: dict[str, str]  # and the metric unit for each such value.


def entry(
    title: str,
    default: Any = ...,
    *,
    unit: str = "",
    hint: str = "",
    within: tuple[float, float] | None = None,
    labels: dict[str, str] | None = None,
    most: int | None = None,
    ask: bool = False,
    us: Customary | None = None,
) -> Any:
    """Declare a field. `labels` names the choices of a Literal; `most` limits a list's length.

    With `ask`, forms insist on an answer, and only files and the API have the default.
    """
    extra: dict[str, Any] = {"x-ask": True} if ask else {}
    if unit:
        extra["x-unit"] = unit
    if us:
        extra["x-us"] = us
    if labels:
        extra["x-labels"] = labels
    checks: dict[str, Any] = {"max_length": most} if most else {}
    if within:
        extra["minimum"], extra["maximum"] = within
    field = Field(default, title=title, description=hint or None, json_schema_extra=extra, **checks)
    if within:
        field.metadata.append(AfterValidator(lambda value: _check_range(value, within, unit)))
    return field


def _check_range(value: Any, within: tuple[float, float], unit: str) -> Any:
    low, high = within
    if value is not None and not low <= value <= high:
        span = f"{low:.12g} to {high:.12g} {unit}".strip()
        advice = " Check the unit." if unit else ""
        raise ValueError(f"{value} is outside the range {span}.{advice}")
    return value


def refuse(location: str | Location, message: str) -> NoReturn:
    """Raise a validation error that points at one field, from a validator or a service."""
    path = (location,) if isinstance(location, str) else location
    refuse_all([(path, message)])


def refuse_all(problems: Iterable[tuple[Location, str]]) -> NoReturn:
    details = [
        InitErrorDetails(
            type=PydanticCustomError("refused", "{message}", {"message": message}),
            loc=location,
            input=None,
        )
        for location, message in problems
    ]
    raise ValidationError.from_exception_data("input", details)


_PLAIN_MESSAGES = {
    "missing": "This value is required.",
    "extra_forbidden": "There is no such field. Check the spelling.",
    "float_parsing": "Enter a number, with a point for decimals.",
    "float_type": "Enter a number.",
    "int_parsing": "Enter a whole number.",
    "int_from_float": "Enter a whole number.",
    "model_type": "Expected an object with named fields.",
    "model_attributes_type": "Expected an object with named fields.",
    "tuple_type": "Expected a list.",
    "union_tag_not_found": "Say which kind this is, in the field 'kind'.",
}
_PLAIN_PATTERNS = {
    r"^[A-Z]{3}$": "Enter three capital letters, such as USD.",
    r"^[a-z0-9-]{1,40}$": "Enter up to 40 small letters, digits or hyphens, with no spaces.",
    r"^[A-Za-z0-9_-]{1,40}$": "Enter up to 40 letters, digits, - or _, with no spaces.",
    r"^[A-Za-z0-9_-]{0,40}$": "Enter up to 40 letters, digits, - or _, with no spaces.",
}


def problems_of(error: ValidationError, data: Any = None) -> list[tuple[Location, str]]:
    """Each fault's place in `data`, and its cause in plain words."""
    return [(_without_union_tags(fault["loc"], data), _cause(fault)) for fault in error.errors()]


def _cause(fault: ErrorDetails) -> str:
    if fault["type"] == "literal_error" and fault["input"] is None:
        return _PLAIN_MESSAGES["missing"]
    if fault["type"] == "string_pattern_mismatch":
        return _PLAIN_PATTERNS.get(fault["ctx"]["pattern"], fault["msg"])
    return _PLAIN_MESSAGES.get(fault["type"], fault["msg"].removeprefix("Value error, "))


def _without_union_tags(location: Sequence[str | int], data: Any) -> Location:
    # Pydantic names the member of a tagged union as if it were a field; users never wrote it.
    kept: list[str | int] = []
    tag_passed = False
    for step in location:
        if isinstance(data, dict) and data.get("kind") == step and not tag_passed:
            tag_passed = True
            continue
        tag_passed = False
        kept.append(step)
        try:
            data = data[step]
        except (KeyError, IndexError, TypeError):
            data = None
    return tuple(kept)


def dotted(location: Location) -> str:
    return ".".join(str(step) for step in location)


def fault_lines(error: ValidationError, data: Any = None, most: int = 20) -> list[str]:
    problems = problems_of(error, data)[:most]
    return [f"{dotted(place)}: {cause}" if place else cause for place, cause in problems]


class Uncertain(Spec):
    """A distribution that replaces a documented default."""

    distribution: Literal[
        "normal", "lognormal", "gumbel", "uniform", "exponential", "weibull", "gamma"
    ] = entry("Distribution", "normal")
    mean: Number = entry("Mean")
    std: Number = entry("Standard deviation", within=(0, 1e12), hint="0 makes it a constant.")

    @model_validator(mode="after")
    def _positive_where_needed(self) -> Self:
        if self.distribution in ("lognormal", "weibull", "gamma") and self.mean <= 0:
            refuse("mean", f"A {self.distribution} distribution needs a mean above zero.")
        return self
