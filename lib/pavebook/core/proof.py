"""Decides whether two expressions are equal."""

import random
from collections.abc import Iterable
from functools import lru_cache, partial

import mpmath
import sympy

from .errors import StepError
from .symbols import Variable

SAMPLES = 12
DIGITS = 40
_AGREEMENT = sympy.Float("1e-30")


class Sampled(str):
    """Evidence that rests on agreement at random points, and not on a symbolic proof."""


PROVED = "proved by SymPy"
SAMPLED = Sampled(f"not proved symbolically, but equal to 30 digits at {SAMPLES} random points")


def resting_on(sentence: str, *proofs: str) -> str:
    """`sentence`, marked as Sampled if any of the proofs behind it is."""
    return Sampled(sentence) if any(isinstance(proof, Sampled) for proof in proofs) else sentence


def prove_equal(first: sympy.Expr, second: sympy.Expr, variables: Iterable[Variable]) -> str:
    """Return PROVED or SAMPLED, or raise StepError with a counterexample."""
    return _prove(first, second, tuple(variables))


@lru_cache(maxsize=4096)
def _prove(first: sympy.Expr, second: sympy.Expr, variables: tuple[Variable, ...]) -> str:
    if first == second:
        return PROVED
    _screen_integrals(first - second, second, variables)
    first, second = first.doit(), second.doit()
    # Sampling goes first. It refutes at once, and it guards the splitting of logarithms below,
    # which takes each factor to keep the sign that it has at the example values.
    if difference := counterexample(first, second, variables):
        raise StepError(difference)
    example = {variable.symbol: variable.example for variable in variables}
    simplifiers = (partial(_expand_logs, example=example), _denest_roots, sympy.simplify, _as_exponentials)
    return PROVED if any(simplify(first - second) == 0 for simplify in simplifiers) else SAMPLED


def _screen_integrals(difference: sympy.Expr, side: sympy.Expr, variables: tuple[Variable, ...]) -> None:
    """Refute a mistyped integral by quadrature, since SymPy may labour on it for minutes."""
    integrals = difference.atoms(sympy.Integral)
    plain = all(len(i.limits) == 1 and not i.function.has(sympy.Integral, sympy.Derivative) for i in integrals)
    waving = any(i.has(sympy.oo) and i.has(sympy.sin, sympy.cos) for i in integrals)
    if not integrals or not plain or waving or difference.has(sympy.Derivative):
        return
    point, numbers = {variable.symbol: sympy.Float(variable.example) for variable in variables}, {}
    for integral in integrals:
        running, *ends = integral.limits[0]
        body = integral.function.xreplace({symbol: value for symbol, value in point.items() if symbol != running})
        try:
            limits = [float(end.xreplace(point)) for end in ends]
            value, error = mpmath.quad(sympy.lambdify(running, body, "mpmath"), limits, error=True)
        except (ArithmeticError, TypeError):
            value, error = 0, 1
        if not error <= 1e-3 * abs(value) + 1e-12:
            raise StepError(f"the integral of {integral.function} does not converge at the example values")
        numbers[integral] = sympy.sympify(value)
    gap, size = (abs(expr.xreplace(numbers).xreplace(point).evalf()) for expr in (difference, side))
    if gap.is_number and size.is_number and gap > 0.01 * size + 1e-9:
        raise StepError(f"at the example values the two sides differ by {gap:.4g}")


def counterexample(first: sympy.Expr, second: sympy.Expr, variables: Iterable[Variable]) -> str | None:
    """A point where the two differ, in words, or None."""
    generator = random.Random(0)
    present = [v for v in variables if v.symbol in first.free_symbols | second.free_symbols]
    for _ in range(SAMPLES if present else 1):
        point = {v.symbol: sympy.Float((v.example or 1) * generator.uniform(0.4, 1.6), DIGITS) for v in present}
        values = [side.xreplace(point).evalf(DIGITS) for side in (first, second)]
        finite = all(value.is_number and value.is_finite for value in values)
        if not finite or abs(values[0] - values[1]) > _AGREEMENT * (abs(values[0]) + abs(values[1]) + 1e-6):
            where = ", ".join(f"{symbol} = {float(value):.4g}" for symbol, value in point.items())
            return f"one side is {values[0].evalf(8)} and the other {values[1].evalf(8)}" + (
                f" at {where}" if where else ""
            )
    return None


def _expand_logs(expr: sympy.Expr, example: dict[sympy.Symbol, float]) -> sympy.Expr:
    def log_of_factor(base: sympy.Expr) -> sympy.Expr:
        if base.is_Rational:
            return sympy.Add(*(power * sympy.log(prime) for prime, power in sympy.factorrat(abs(base)).items()))
        return sympy.log(base if base.subs(example).is_positive else -base)

    def split(argument: sympy.Expr) -> sympy.Expr:
        factors = [
            (part, 1) if part.is_Rational else part.as_base_exp()
            for part in sympy.Mul.make_args(sympy.factor(argument))
        ]
        if not (argument.subs(example).is_positive and all(base.subs(example).is_real for base, _ in factors)):
            return sympy.log(argument)
        return sympy.Add(*(power * log_of_factor(base) for base, power in factors))

    return sympy.expand(sympy.numer(sympy.together(sympy.expand(expr.replace(sympy.log, split)))))


def _denest_roots(expr: sympy.Expr) -> sympy.Expr:
    return sympy.expand(sympy.sqrtdenest(sympy.factor_terms(sympy.expand(expr), radical=True)))


def _as_exponentials(expr: sympy.Expr) -> sympy.Expr:
    return sympy.expand(sympy.numer(sympy.together(expr.rewrite(sympy.exp))))
