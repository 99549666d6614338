"""Putting short decimals for constants."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
import sympy

from ..checker.comparison import Claim
from ..checker.deadline import attempt
from ..checker.region import ANY
from ..checker.signs import signs
from ..checker.verdict import PROVED, decide
from ..errors import FormulaError, StepError
from ..expression import RELATIONS, Term, parse, symbol
from ..line import Line
from ..numbers import half_unit
from ..printer import latex
from ..symbols import Variable
from .context import Context
from .domain import guards
from .rule import Evidence, Rule, require_same_units

_MOST_CONSTANTS = 6


@dataclass(frozen=True)
class Rounding(Rule):
    kind: ClassVar[str] = "rounding"
    exact: ClassVar[bool] = False
    within: float | None = None

    def check(self, before: Line, after: Line, context: Context) -> Evidence:
        require_same_units(before, after)
        # The line before in the shape of the new one, as π·h/4 is (π/4)·h.
        exact = self._in_shape_of(before.residual, after.residual, context) or before.residual
        verdict = PROVED if exact == before.residual else context.same(before, Line(exact.args[0], exact.args[1]))
        findings = self._findings(exact, after.residual)
        if not findings:
            raise StepError("nothing is rounded")
        if self.within is not None and len(findings) > 1:
            raise StepError("a stated bound covers one constant; round the others in a step of their own")
        for old, new in zip(exact.args, after.sides, strict=True):
            _require_nothing_lost(old, new, context)
        _require_still_real(Line(exact.args[0], exact.args[1]), after, context)
        regrouped = "" if exact == before.residual else f"With its constants gathered ({verdict.how}), "
        dropped = context.dropped(before, Line(exact.args[0], exact.args[1]))
        return Evidence(f"{regrouped}{'; '.join(findings)}.", verdict, dropped, ["constants are rounded"])

    def trusted(self, before: Line, after: Line, context: Context) -> list[str]:
        return [] if self.within is None else ["a constant that is moved by more than its rounding"]

    def _in_shape_of(self, before: Term, after: Term, context: Context) -> Term | None:
        """Regrouped in the smallest parts that make it a rounding. Failing that, in any way that shows the gap."""
        if self._rounds_to(before, after):
            return before
        by_parts = None
        if (before.head, before.function) == (after.head, after.function) and after.args:
            pairs = zip(before.args, after.args, strict=True)
            parts = tuple(part for pair in pairs if (part := self._in_shape_of(*pair, context)))
            by_parts = replace(after, args=parts) if len(parts) == len(after.args) else None
        if by_parts and self._rounds_to(by_parts, after):
            return by_parts
        return _with_exact_constants(before, after, context) or by_parts

    def _rounds_to(self, before: Term, after: Term) -> bool:
        try:
            self._findings(before, after)
        except StepError:
            return False
        return True

    def _findings(self, before: Term, after: Term) -> list[str]:
        return list(dict.fromkeys(self._compare(*pair) for pair in _changed_constants(before, after)))

    def _compare(self, computed: Term, printed: Term) -> str:
        digits = printed.args[0] if printed.head == "negate" else printed
        if self.within is None and digits.head != "number":
            raise StepError(f"{printed} is not a decimal, so state the bound with within=")
        bound = half_unit(digits.literal) if self.within is None else self.within
        exact, rounded = (term.expr.doit().evalf(30) for term in (computed, printed))
        if not (exact.is_real and rounded.is_real):
            raise StepError(f"{computed} and {printed} must be finite real numbers")
        if not abs(exact - rounded) <= bound * (1 + 1e-9):
            raise StepError(f"{float(exact):.7g} is printed as {float(rounded):.7g}, more than {bound:g} away")
        old, new = _with_value(computed, exact), _with_value(printed, rounded)
        within = f"within {np.format_float_positional(bound, 12, trim='-')}"
        if digits.head == "number" and abs(exact - rounded) > half_unit(digits.literal) * (1 + 1e-9):
            return f"${old}$ is replaced by ${new}$, which is {within} of it but is not its rounding"
        return f"${old}$ is printed as ${new}$, {within}"


def _with_value(constant: Term, value: sympy.Float) -> str:
    plain = (constant.args[0] if constant.head == "negate" else constant).head == "number"
    if any(len(part.literal) > 12 and part.literal.isdigit() for part in constant.walk()):
        return f"{float(value):.7g}"  # an exact change of unit can give a fraction that nobody could read
    return latex(constant) if plain else f"{latex(constant)} = {float(value):.7g}"


def _with_exact_constants(before: Term, after: Term, context: Context) -> Term | None:
    """`after`, with the values for its new numbers that make it equal to `before`, if just one set does."""
    old = set(before.walk())
    new = tuple(dict.fromkeys(part for part in after.walk() if part.head == "number" and part not in old))
    exponents = {inner for part in after.walk() if part.head in ("**", "root") for inner in part.args[1].walk()}
    new = tuple(part for part in new if part not in exponents)
    decimals = tuple(part for part in new if not part.literal.isdigit())
    for rounded in dict.fromkeys((decimals, new)):
        if not 0 < len(rounded) <= _MOST_CONSTANTS or after.head in RELATIONS.values():
            continue
        unknowns = {part: symbol(Variable(f"_{index}", "", positive=False)) for index, part in enumerate(rounded)}
        values = attempt(lambda unknowns=unknowns: _matching(before, after, unknowns, context))  # type: ignore[misc]
        if values:
            return after.replace(values)
    return None


def _matching(before: Term, after: Term, unknowns: dict[Term, Term], context: Context) -> dict[Term, Term] | None:
    """By undetermined coefficients."""
    constants = [unknown.expr for unknown in unknowns.values()]
    gap = sympy.expand(sympy.numer(sympy.together(before.expr - after.replace(unknowns).expr)), force=True)
    coefficients = _coefficients(gap, gap.free_symbols - set(constants))
    equations = [coefficient for coefficient in coefficients.values() if coefficient != 0]
    if not all(equation.is_polynomial(*constants) and equation.has(*constants) for equation in equations):
        return None
    found = sympy.solve(equations, constants, dict=True, simplify=False, check=False)
    if len(found) != 1 or not all(found[0].get(constant, constant).is_number for constant in constants):
        return None
    values = {part: found[0][unknown.expr] for part, unknown in unknowns.items()}
    try:
        return {part: part if value == part.expr else parse(value, context.symbols) for part, value in values.items()}
    except FormulaError:
        return None


def _coefficients(expanded: sympy.Expr, symbols: set[sympy.Symbol]) -> dict[sympy.Expr, sympy.Expr]:
    found: dict[sympy.Expr, sympy.Expr] = {}
    for term in sympy.Add.make_args(expanded):
        coefficient, rest = term.as_independent(*symbols, as_Add=False) if symbols else (term, sympy.S.One)
        found[rest] = found.get(rest, 0) + coefficient
    return found


def _require_still_real(before: Line, after: Line, context: Context) -> None:
    """A rounded power may need a positive base, and a rounded divisor may reach zero where the exact one did not."""
    facts = context.region(*before.sides).facts
    stated = context.region().facts
    old, new = list(guards(before.residual)), list(guards(after.residual))
    parts = set(before.residual.walk())
    for guard in (guard for guard in new if guard not in old and guard.args[0] in parts):
        fact = context.fact(guard)
        if not signs(fact.expr, facts) <= fact.signs:
            raise StepError(f"the new line needs {guard}, which need not hold. If it does, state it with when=")
    divisors = ([guard for guard in listed if guard.head == "!="] for listed in (old, new))
    for exact, rounded in zip(*divisors, strict=False):
        clear = [0 not in signs(context.fact(guard).expr, stated) for guard in (exact, rounded) if exact != rounded]
        if clear == [True, False]:
            raise StepError(f"the rounding lands on a pole: {rounded.args[0]} may be zero")


def _require_nothing_lost(before: Term, after: Term, context: Context) -> None:
    """A rounding may move a line a little. It may not remove a term, or take the line to a pole."""
    if before == after:
        return
    if context.worked(after).has(sympy.zoo, sympy.nan, sympy.I):
        raise StepError(f"the rounding lands on a pole, or off the real line: {before} becomes {after}")
    if before.head == after.head and before.head != "number" and not before.running:
        for pair in zip(before.args, after.args, strict=True):
            _require_nothing_lost(*pair, context)
    if before.head in RELATIONS.values():
        return
    old, new = (sympy.expand(context.worked(term)) for term in (before, after))
    powers = [[part.exp for part in term.expr.atoms(sympy.Pow)] for term in (before, after)]
    fewer = set(powers[0]) == set(powers[1]) and _terms(new) < _terms(old)
    if (new == 0 and old != 0) or new.free_symbols != old.free_symbols or fewer:
        raise StepError(f"the rounding removes a term: {before} becomes {after}; use approximate")
    was, now = (_coefficients(expr, expr.free_symbols) for expr in (old, new))
    if before.head in ("+", "-", "tan") and any(abs(now[k] - c) > abs(c) / 2 for k, c in was.items() if k in now):
        raise StepError(f"the rounding changes {before} by more than half its size; keep more digits")
    if before.head == after.head == "**" and before.variables:
        first, second = before.args[1].expr, after.args[1].expr
        if first.is_number and abs(second - first) > abs(first) / 20:
            raise StepError(f"the rounding changes the power in {before} by over 5%; use approximate")
    if before.running:
        decide(Claim(context.worked(before), context.worked(after), signs=ANY), context.region(before))


def _terms(expr: sympy.Expr) -> set[sympy.Expr]:
    """The terms, each by the symbols in it, whatever its constants."""
    ones = {part: sympy.S.One for part in expr.atoms(sympy.Function) if not part.is_number}
    terms = (
        term.xreplace(ones).as_independent(*expr.free_symbols, as_Add=False)[1] for term in sympy.Add.make_args(expr)
    )
    return {term for term in terms if term.is_polynomial()}


def _changed_constants(before: Term, after: Term) -> Iterator[tuple[Term, Term]]:
    if before == after:
        return
    constants = not (before.variables or after.variables or before.functions)
    if constants and (after.head == "number" or before.head != after.head):
        yield before, after
    elif (before.head, before.function) == (after.head, after.function) and before.args:
        if before.variables or _same_shape(before, after):
            for pair in zip(before.args, after.args, strict=True):
                yield from _changed_constants(*pair)
        else:
            yield before, after
    else:
        names = f" ({before.head} has become {after.head})" if before.args and after.args else ""
        raise StepError(f"a rounding may change constants only, but {before} has become {after}{names}")


def _same_shape(before: Term, after: Term) -> bool:
    """Whether two constants differ in one branch only, so that the rounding lies inside it."""
    return not after.variables and sum(a != b for a, b in zip(before.args, after.args, strict=True)) == 1
