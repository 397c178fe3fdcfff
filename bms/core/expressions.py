"""Users' formulas. They are parsed by this grammar alone and never reach Python's own `eval`."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import special

Array = NDArray[np.float64]

MAX_LENGTH = 20_000  # Characters in one expression.
MAX_DEPTH = 150  # Brackets, calls, signs and powers inside one another.
MAX_OPERATIONS = 30_000  # Distinct operations in all the expressions of one parser.


class ExpressionError(ValueError):
    """The message names the cause, in words for the user."""


def _comparison(test: np.ufunc) -> Callable[[Array, Array], Array]:
    # NumPy would call a comparison with NaN false, and so hide an undefined value.
    return lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, test(a, b))


def _where(condition: Array, yes: Array, no: Array) -> Array:
    return np.where(np.isnan(condition), np.nan, np.where(condition != 0, yes, no))


_COMPARISONS = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
}
_ONE_ARGUMENT = {
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "abs": np.abs,
    "erf": special.erf,
    "erfinv": special.erfinv,
}
FUNCTIONS = (*_ONE_ARGUMENT, "minimum", "maximum", "where")
_OPERATIONS: dict[str, Callable[..., Any]] = {
    **_ONE_ARGUMENT,
    **{sign: _comparison(test) for sign, test in _COMPARISONS.items()},
    "minimum": np.minimum,
    "maximum": np.maximum,
    "where": _where,
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "negative": np.negative,
    "square": np.square,
}
_BINDING = {**dict.fromkeys(_COMPARISONS, 1), "+": 2, "-": 2, "*": 3, "/": 3, "**": 4}
_NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{_NAME})"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/<>(),])|(?P<other>\S)"
)


class Values(Mapping[str, Array]):
    """The variables at many points. Each is computed when first asked for.

    Expressions keep their shared parts here, so what does not depend on time is computed once.
    """

    def __init__(self, names: Iterable[str], compute: Callable[[str], Array]) -> None:
        self._names, self._compute = names, compute
        self._known: dict[str, Array] = {}
        self._lasting: dict[Expression, Array] = {}
        self._passing: dict[Expression, Array] = {}
        self._time = math.nan

    def __getitem__(self, name: str) -> Array:
        if name not in self._known:
            self._known[name] = self._compute(name)
        return self._known[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return sum(1 for _ in self._names)


@dataclass(eq=False, repr=False)
class Expression:
    """A formula, called with the variables' values and the time."""

    operation: str  # A key of _OPERATIONS, or "number", "variable" or "time".
    arguments: tuple["Expression", ...] = ()
    leaf: Any = None
    uses_time: bool = False
    _used: bool = False  # It is an argument of another expression.
    _shared: bool = False  # Its value is worth keeping between calls.

    def __call__(self, values: Mapping[str, Array], time: float = 0.0) -> Array:
        held = values if isinstance(values, Values) else Values(values, values.__getitem__)
        if held._time != time:
            held._time, held._passing = time, {}
        results: list[Any] = []
        pending = [(self, False)]
        with np.errstate(all="ignore"):
            while pending:
                part, ready = pending.pop()
                kept = held._passing if part.uses_time else held._lasting
                if ready:
                    count = len(part.arguments)
                    results[-count:] = [_OPERATIONS[part.operation](*results[-count:])]
                    if part._shared:
                        kept[part] = results[-1]
                elif part.operation == "number":
                    results.append(part.leaf)
                elif part.operation == "variable":
                    results.append(held[part.leaf])
                elif part.operation == "time":
                    results.append(np.float64(time))
                elif part in kept:
                    results.append(kept[part])
                else:
                    pending.append((part, True))
                    pending.extend([(argument, False) for argument in part.arguments[::-1]])
        return np.asarray(results[0], dtype=float)

    def parts(self) -> list["Expression"]:
        """Every distinct part, each after its arguments."""
        ordered: dict[Expression, None] = {}
        pending = [(self, False)]
        while pending:
            part, ready = pending.pop()
            if ready:
                ordered[part] = None
            elif part not in ordered:
                pending.append((part, True))
                pending.extend((argument, False) for argument in part.arguments)
        return list(ordered)

    @cached_property
    def names(self) -> frozenset[str]:
        """The variables that it depends on."""
        return frozenset(part.leaf for part in self.parts() if part.operation == "variable")

    def branches(self) -> list["Expression"]:
        """The expressions of which this one is the least; itself, if it is no `minimum`."""
        found, seen, pending = [], set(), [self]
        while pending:
            part = pending.pop()
            if part not in seen:
                seen.add(part)
                if part.operation == "minimum":
                    pending.extend(part.arguments[::-1])
                else:
                    found.append(part)
        return found


class Parser:
    """Parses expressions over one set of variables. Equal parts become one object."""

    def __init__(self, variables: Iterable[str] = ()) -> None:
        self._parts: dict[tuple[Any, ...], Expression] = {}
        self._known = {"t": self._part("time"), "pi": self.number(math.pi)}
        for name in variables:
            self._check_name(name)
            self._known[name] = self.variable(name)

    def parse(self, text: str) -> Expression:
        if len(text) > MAX_LENGTH:
            raise ExpressionError(f"The expression has more than {MAX_LENGTH:,} characters.")
        return _Reading(self, text).whole()

    def define(self, name: str, text: str) -> None:
        """Let later expressions use `name` for this one."""
        self._check_name(name)
        self._known[name] = self.parse(text)

    def number(self, value: float) -> Expression:
        return self._part("number", leaf=np.float64(value))

    def variable(self, name: str) -> Expression:
        return self._part("variable", leaf=name)

    def substitute(self, expression: Expression, changes: Mapping[str, Expression]) -> Expression:
        """The expression with some variables replaced."""
        new: dict[Expression, Expression] = {}
        for part in expression.parts():
            arguments = tuple(new[argument] for argument in part.arguments)
            if part.operation == "variable":
                new[part] = changes.get(part.leaf, part)
            elif arguments == part.arguments:
                new[part] = part
            else:
                new[part] = self._part(part.operation, *arguments)
        return new[expression]

    def _check_name(self, name: str) -> None:
        if not re.fullmatch(_NAME, name) or len(name) > 80:
            raise ExpressionError(
                f"{name[:80]!r} cannot be a name. Use up to 80 letters, digits and underscores, "
                "starting with a letter."
            )
        if name in ("t", "pi", *FUNCTIONS):
            raise ExpressionError(f"The name {name!r} is reserved. Choose another.")
        if name in self._known:
            raise ExpressionError(f"The name {name!r} is already in use.")

    def _part(self, operation: str, *arguments: Expression, leaf: Any = None) -> Expression:
        if arguments and all(argument.operation == "number" for argument in arguments):
            with np.errstate(all="ignore"):
                return self.number(_OPERATIONS[operation](*(a.leaf for a in arguments)))
        if operation == "**" and arguments[1].operation == "number" and arguments[1].leaf == 2:
            return self._part("square", arguments[0])
        key = (operation, arguments, repr(leaf))
        if key not in self._parts:
            if len(self._parts) >= MAX_OPERATIONS:
                raise ExpressionError(
                    f"The expressions together have more than {MAX_OPERATIONS:,} operations."
                )
            timed = operation == "time" or any(argument.uses_time for argument in arguments)
            for argument in arguments:
                argument._shared |= argument._used or (timed and not argument.uses_time)
                argument._used = True
            self._parts[key] = Expression(operation, arguments, leaf, timed)
        return self._parts[key]


class _Reading:
    """One pass over one text, by precedence climbing. The precedence is Python's."""

    def __init__(self, parser: Parser, text: str) -> None:
        self._parser = parser
        self._tokens = [(m.lastgroup, m.group(), m.start()) for m in _TOKEN.finditer(text)]
        self._tokens.append(("end", "", len(text)))
        self._place = 0

    def whole(self) -> Expression:
        expression = self._expression(1, 0)
        self._expect("")
        return expression

    @property
    def _next(self) -> str:
        return self._tokens[self._place][1]

    def _expect(self, text: str) -> None:
        if self._next != text:
            raise self._unexpected()
        self._place += 1

    def _unexpected(self) -> ExpressionError:
        kind, text, start = self._tokens[self._place]
        if kind == "end":
            return ExpressionError("The expression is empty or ends too early.")
        advice = " Write ** for a power." if text == "^" else ""
        return ExpressionError(f"Unexpected {text[:40]!r} at character {start + 1}.{advice}")

    def _expression(self, least: int, depth: int) -> Expression:
        part = self._parser._part
        left = self._operand(depth)
        compared = None
        while _BINDING.get(self._next, 0) >= least:
            sign = self._next
            self._place += 1
            if sign == "**":
                left = part(sign, left, self._expression(_BINDING[sign], depth + 1))
                continue
            right = self._expression(_BINDING[sign] + 1, depth)
            if sign in _COMPARISONS and compared is not None:  # a < b < c
                left = part("*", left, part(sign, compared, right))
            else:
                left = part(sign, left, right)
            compared = right if sign in _COMPARISONS else None
        return left

    def _operand(self, depth: int) -> Expression:
        if depth > MAX_DEPTH:
            raise ExpressionError(f"The expression is nested more than {MAX_DEPTH} deep.")
        kind, text, _ = self._tokens[self._place]
        if kind not in ("number", "name") and text not in ("+", "-", "("):
            raise self._unexpected()
        self._place += 1
        if kind == "number":
            if math.isinf(float(text)):
                raise ExpressionError(f"The number {text[:40]} is too large.")
            return self._parser.number(float(text))
        if text in ("+", "-"):
            operand = self._expression(_BINDING["**"], depth + 1)
            return operand if text == "+" else self._parser._part("negative", operand)
        if text == "(":
            inner = self._expression(1, depth + 1)
            self._expect(")")
            return inner
        if self._next != "(":
            return self._named(text)
        if text not in FUNCTIONS:
            raise ExpressionError(
                f"Unknown function {text[:80]!r}. The functions are {', '.join(FUNCTIONS)}."
            )
        arguments: list[Expression] = []
        while not arguments or self._next == ",":
            self._place += 1
            arguments.append(self._expression(1, depth + 1))
        self._expect(")")
        return self._call(text, arguments)

    def _named(self, name: str) -> Expression:
        known = self._parser._known
        if name in known:
            return known[name]
        close = get_close_matches(name[:80], known, n=1)
        advice = f"Did you mean {close[0]!r}?" if close else "Define it before it is used."
        raise ExpressionError(f"Unknown name {name[:80]!r}. {advice}")

    def _call(self, function: str, arguments: list[Expression]) -> Expression:
        if function in ("minimum", "maximum"):
            if len(arguments) < 2:
                raise ExpressionError(f"{function} takes two or more arguments.")
            return reduce(lambda a, b: self._parser._part(function, a, b), arguments)
        wanted = 3 if function == "where" else 1
        if len(arguments) != wanted:
            count = "three arguments" if wanted == 3 else "one argument"
            raise ExpressionError(f"{function} takes {count}, not {len(arguments)}.")
        return self._parser._part(function, *arguments)
