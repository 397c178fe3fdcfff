import contextlib
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bms.core.expressions import MAX_DEPTH, MAX_LENGTH, ExpressionError, Parser, Values

AT = {"x": np.float64(1.5), "y": np.float64(-2.0)}


def value(text, time=3.0):
    return float(Parser(AT).parse(text)(AT, time))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-x**2", -2.25),
        ("2**-y**2", 1 / 16),
        ("2**3**2", 512),
        ("8/4/2 - 1 - 1", -1),
        ("1e-3*.5E+3 + 2.", 2.5),
        ("y < 0 < x", 1),
        ("x < 2 < y", 0),
        ("(x > 1) + (y > -3) - (x == y)", 2),
        ("where(x >= 1.5, t, log(y))", 3),
        ("minimum(x, y, -7) + maximum(x, y)", -5.5),
        ("erfinv(erf(x)) + sin(pi/2) + cos(0) + abs(y) + sqrt(exp(log(4)))", 7.5),
        ("9**9**9**9", math.inf),
    ],
)
def test_values(text, expected):
    assert value(text) == pytest.approx(expected)


@pytest.mark.parametrize("text", ["sqrt(y) > 1", "where(log(y), 1, 2)", "minimum(1, y**0.5)"])
def test_an_undefined_value_is_never_hidden(text):
    assert math.isnan(value(text))


formulas = st.recursive(
    st.sampled_from(["x", "y", "t", "2.0", "0.5"]),
    lambda inner: (
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("({})".format, inner)
        | st.builds("-{}".format, inner)
        | st.builds("abs({})**0.5".format, inner)
    ),
)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(formulas)
def test_agrees_with_python(text):
    with contextlib.suppress(ZeroDivisionError):
        assert value(text) == pytest.approx(eval(text, {"x": 1.5, "y": -2.0, "t": 3.0}))


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.text() | st.text("xy12.e+-*/()<=, _[]'"))
def test_any_text_is_a_number_or_a_clear_refusal(text):
    with contextlib.suppress(ExpressionError):
        assert isinstance(value(text), float)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("__import__('os')", "Unknown function"),
        ("x.real", "Unexpected '.' at character 2"),
        ("x[0]", "Unexpected"),
        ("lambda: 1", "Unknown name"),
        ("x if y else 1", "Unexpected 'if'"),
        ("x^2", r"Write \*\*"),
        ("xx", "Did you mean 'x'"),
        ("sqrt(x, y)", "one argument"),
        ("minimum(x)", "two or more"),
        ("(x", "ends too early"),
        ("", "empty"),
        ("1e999", "too large"),
        pytest.param("x" + " " * MAX_LENGTH, "characters", id="long"),
        pytest.param("(" * 151 + "x" + ")" * 151, "nested", id="brackets"),
        pytest.param("-" * 5000 + "x", "nested", id="signs"),
        pytest.param("x**" * 5000 + "x", "nested", id="powers"),
        pytest.param("x<x+x*(" * 2000 + "x", "nested", id="every precedence"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ExpressionError, match=cause):
        value(text)


def test_expressions_at_the_limits_work():
    assert value("abs(" * MAX_DEPTH + "y" + ")" * MAX_DEPTH) == 2
    assert value("+".join(["x"] * 5000)) == 7500


def test_definitions_that_double_do_not_explode():
    parser = Parser(["d0"])
    for n in range(1, 200):
        parser.define(f"d{n}", f"d{n - 1} + d{n - 1}")
    assert parser.parse("d199")({"d0": np.float64(1)}) == 2.0**199


def test_kept_parts_follow_the_time():
    parser = Parser(["x"])
    parser.define("a", "x*t + exp(x)")
    square = parser.parse("a*a")
    values = Values(["x"], lambda name: np.array([0.0, 1.0]))
    for time in (1.0, 2.0, 1.0):
        assert square(values, time) == pytest.approx([1, (time + math.e) ** 2])


@pytest.mark.parametrize("name", ["t", "pi", "exp", "x", "a b", "1a", ""])
def test_unusable_names(name):
    with pytest.raises(ExpressionError):
        Parser(["x"]).define(name, "1")
