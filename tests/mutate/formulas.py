"""One-token changes to every declared formula, each put to the worked values that `make test` checks.

A mutant is evaluated without the dimension check, so only a value can kill it.
"""

from collections import Counter
from dataclasses import replace
from decimal import Decimal
from functools import cache

import sympy

from pavebook.core.expression import Term, number
from theory.declared import NAMES
from theory.worked_values import KINDS, ROWS

# What each operator or function may be mistaken for.
SWAPS = {
    "+": ["-"], "-": ["+"], "*": ["/"], "/": ["*"], "**": ["*"], "min": ["max"], "max": ["min"],
    "<": [">", "<="], "<=": [">=", "<"], ">": ["<", ">="], ">=": ["<=", ">"],
    "ln": ["log10"], "log10": ["ln"], "exp": ["cosh"], "atan": ["tan"], "erfc": ["exp"],
    "sin": ["cos", "tan", "sinh"], "cos": ["sin", "cosh"], "tan": ["sin", "atan", "tanh"],
    "sinh": ["cosh", "sin"], "cosh": ["sinh", "cos"], "tanh": ["sinh", "tan"],
}  # fmt: skip
CONSTANTS = {"pi": "3.14", "e": "2.72", "EulerGamma": "0.577"}
COMPARISONS = ("<", "<=", ">", ">=")


def changes(term):
    """The changes to the token at the top of a term."""
    head, args = term.head, term.args
    yield from (Term(other, args) for other in SWAPS.get(head, ()))
    if head == "number":
        value = Decimal(term.literal)
        unit = Decimal(1).scaleb(value.as_tuple().exponent)
        yield from (number(str(value + step)) for step in (unit, -unit))
    if head in CONSTANTS:
        yield number(CONSTANTS[head])
    if len(args) == 1 or head == "root":
        yield args[0]  # a sign or a function left out
    if head in ("min", "max"):
        yield from args
    if head == "sqrt":
        yield Term("root", (args[0], number("3")))
    if head in COMPARISONS and args[1].expr != 0:
        yield from (Term(head, (args[0], Term("*", (number(scale), args[1])))) for scale in ("0.99", "1.01"))


def mutants(term):
    """Each mutant, with the part that changed, before and after."""
    for changed in changes(term):
        yield changed, term, changed
    for index, arg in enumerate(term.args):
        for mutant, before, after in mutants(arg):
            yield Term(term.head, (*term.args[:index], mutant, *term.args[index + 1 :])), before, after


def written(term):
    args = [written(arg) for arg in term.args]
    if not args:
        return term.variable.name if term.variable else term.literal or term.head
    return f"{term.head}({', '.join(args)})" if term.head.isidentifier() else f"({f' {term.head} '.join(args)})"


def is_killed(line, rows):
    try:
        return any(next(row.misses(line.evaluate), None) for row in rows)
    except (ArithmeticError, KeyError, NotImplementedError, TypeError, ValueError):  # it has no value at all
        return True


def why_equivalent(right, mutant, before, after):
    """The proof that no value can tell a mutant from its formula, if SymPy finds one."""
    if before.head in COMPARISONS and before.args == after.args and before.head[0] == after.head[0]:
        variable, bound = before.args
        branches = [term.args for term in right.walk() if term.head == "cases" and term.args[1] == before]
        gaps = [(first.expr - second.expr).subs(variable.expr, bound.expr) for first, _, second in branches]
        return "the branches meet at the break" if all(sympy.simplify(gap) == 0 for gap in gaps) else None
    return "it simplifies to the formula" if sympy.simplify(right.expr - mutant.expr) == 0 else None


def other_units(units):
    yield units._replace(length="mm" if units.length == "cm" else "cm")
    yield units._replace(force="kN" if units.force == "N" else "N")


def in_own_units(line):
    """The right side with its conversions written in, as exact numbers."""
    size = line.units.size
    scaled = {v.symbol: v.symbol / sympy.Rational(size(v.unit)) for v in line.right.variables}
    return sympy.nsimplify(line.right.expr).xreplace(scaled) * sympy.Rational(size(line.left.subject.unit))


@cache
def _trial():
    tried, alive, equivalent = 0, [], []
    for formula, name in NAMES.items():
        line, rows = formula.line, [row for row in ROWS if row.formula is formula]
        if is_killed(line, rows):
            alive.append(f"{name}: misses its own worked values, so its mutants were not tried")
            continue
        for mutant, before, after in mutants(line.right):
            tried += 1
            if not is_killed(replace(line, right=mutant), rows):
                change = f"{name}: {written(before)} -> {written(after)}"
                if reason := why_equivalent(line.right, mutant, before, after):
                    equivalent.append(f"{change}, since {reason}")
                else:
                    alive.append(change)
        for units in other_units(line.units) if line.units else ():
            tried += 1
            if not is_killed(replace(line, units=units), rows):
                change = f"{name}: fitted in {line.units} -> {units}"
                if sympy.simplify(in_own_units(line) / in_own_units(replace(line, units=units))) == 1:
                    equivalent.append(f"{change}, since that unit cancels")
                else:
                    alive.append(change)
    return tried, alive, equivalent


def survivors() -> tuple[int, list[str]]:
    """The number of mutants tried, and a line for each that survives."""
    return _trial()[:2]


def notes() -> list[str]:
    """What the count rests on: how independent the values are, and the mutants proved equivalent."""
    kinds, equivalent = Counter(row.kind for row in ROWS), _trial()[2]
    return [
        *(f"{kinds[kind]} of {len(ROWS)} rows: {meaning}" for kind, meaning in KINDS.items()),
        *(f"equivalent: {line}" for line in equivalent),
    ]
