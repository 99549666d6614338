import math
from itertools import cycle
from random import Random

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from latex_reader import evaluate
from pavebook.core.expression import parse
from pavebook.core.line import Line
from pavebook.core.numbers import show, significant
from pavebook.core.printer import latex
from pavebook.core.symbols import Symbols, Variable
from pavebook.core.working import Working
from pavebook.theory.westergaard import formulas
from support import FORMULAS

XY = Symbols(Variable("x", "x"), Variable("y", "y"))
ON_A_CALCULATOR = {name: f for name, f in FORMULAS.items() if not any(part.running for part in f.line.right.walk())}

expressions = st.recursive(
    st.sampled_from(["x", "y", "2", "3", "0.5", "1.5e-2", "pi"]),
    lambda inner: st.one_of(
        st.builds("({}){}({})".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner),
        st.builds("{}({})".format, st.sampled_from(["-", "sqrt", "ln", "log10", "abs", "sin"]), inner),
    ),
    max_leaves=8,
)


@settings(max_examples=600)
@given(expressions, st.booleans())
def test_printed_expression_reads_back_to_its_value(text, numeric):
    names = vars(math) | {"x": 1.3, "y": 0.7, "ln": math.log}
    try:
        expected = eval(text, names)
    except (ArithmeticError, ValueError, TypeError):
        assume(False)
    assume(isinstance(expected, int | float) and abs(expected) < 1e9)
    try:
        printed = evaluate(latex(parse(text, XY), numeric=numeric), x=1.3, y=0.7)
    except ValueError:  # Python went through complex numbers on the way
        assume("abs" not in text and "**" not in text)
        raise
    assert printed == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("formula", ON_A_CALCULATOR.values(), ids=ON_A_CALCULATOR)
def test_printed_substitution_gives_the_printed_result(formula):
    random = Random(formula.title)
    draws = [{v.name: v.example * random.uniform(0.5, 1.5) for v in formula.symbols} for _ in range(21)]
    draws = [values for values in draws if math.isfinite(formula.evaluate(values))]
    assert len(draws) >= 3
    for values, system in zip(draws, cycle(["SI", "US", "kgf-cm"])):
        assert_the_numbers_give_the_result(formula, values, system)


def assert_the_numbers_give_the_result(formula, values, system):
    _, numbers, result = Working(formula, values, float(formula.evaluate(values)), "").lines(system)
    printed = result.split(r"\ \mathrm")[0].split(r", \text")[0]
    in_unit = math.degrees if printed.endswith(r"\circ}") else float
    # An exact tie, such as 1.3125, falls on either side in floating point.
    found = {significant(in_unit(evaluate(numbers)) * nudge) for nudge in (1 - 1e-15, 1, 1 + 1e-15)}
    assert significant(in_unit(evaluate(printed))) in found


def test_author_order_survives():
    assert formulas.RADIUS.line.latex() == r"l = \sqrt[4]{\frac{E \, h^{3}}{12 \, \left(1 - \mu^{2}\right) \, K}}"
    assert latex(parse("log10(y) + 0.090 - x", XY)) == r"\log_{10}\left(y\right) + 0.090 - x"


def test_a_number_beside_a_fraction_is_not_a_mixed_fraction():
    assert latex(parse("2*(1/3)", XY)) == r"2 \times \frac{1}{3}"


def test_an_empirical_formula_is_worked_in_its_own_units():
    values = {"P": 227500, "h": 240, "mu": 0.15, "C": 2.12, "l": 876.1, "r": 229}
    _, numbers, result = Working(formulas.EDGE_STRESS, values, formulas.EDGE_STRESS.evaluate(values), "").lines("US")
    assert "227500" in numbers
    assert result == r"6.722\ \mathrm{N/mm^{2}} = 975.0\ \mathrm{psi}"


@pytest.mark.parametrize(
    ("value", "text"), [(1.05e-4, "1.050×10⁻⁴"), (9.9996, "10.00"), (227500, "227500"), (-0.5, "−0.5000"), (-0.0, "0")]
)
def test_significant_figures(value, text):
    assert show(value) == text


@pytest.mark.parametrize(("subject", "sign"), [("field", r"\partial "), ("curve", r"\mathrm{d}")])
def test_the_derivative_of_an_expression_is_partial_if_the_line_has_other_coordinates(subject, sign):
    symbols = Symbols(
        Variable("x", ""), Variable("y", ""), Variable("field", "", of="x y"), Variable("curve", "", of="x")
    )
    line = Line(parse(subject, symbols), parse("diff(x**2*y, x)", symbols))
    assert rf"\frac{{{sign}}}{{{sign}x}}" in line.latex()
