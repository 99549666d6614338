"""The kinds of step, and how each is checked.

A rule's `check` returns a sentence of evidence (Markdown), or raises StepError. The sentence is a
`proof.Sampled` if an equality behind it was only sampled.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import ClassVar, Protocol

import numpy as np
import sympy

from .errors import StepError
from .expression import Term
from .formula import Formula, with_definitions
from .line import Line
from .numbers import half_unit, show, significant
from .printer import latex
from .proof import prove_equal, resting_on
from .symbols import Source, Symbols
from .units import factor, unit_text

GRID_POINTS = 41


@dataclass(frozen=True)
class Context:
    """What every step of a derivation may rely on."""

    symbols: Symbols
    definitions: tuple[Formula, ...] = ()

    def prove(self, first: sympy.Expr, second: sympy.Expr) -> str:
        """Prove equality, opening the definitions only if it does not hold without them."""
        try:
            return prove_equal(first, second, self.symbols)
        except StepError:
            opened = []
            for formula in reversed(self.definitions):
                symbol = formula.subject.symbol
                if (first.has(symbol) or second.has(symbol)) and not formula.expr.has(sympy.Piecewise):
                    first, second = first.subs(symbol, formula.expr), second.subs(symbol, formula.expr)
                    opened.append(f"${formula.subject.typeset}$")
            if not opened:
                raise
        proof = prove_equal(first, second, self.symbols)
        return resting_on(f"{proof}, using the definition of {' and '.join(opened)}", proof)

    def values(self, given: Mapping[str, object]) -> dict[str, object]:
        """A number for every symbol: given, else from its definition, else its example."""
        defined = {formula.subject.name for formula in self.definitions}
        examples = {v.name: v.example for v in self.symbols if v.name not in defined}
        return with_definitions(examples | dict(given), self.definitions)


class Rule(Protocol):
    kind: ClassVar[str]

    def check(self, before: Line, after: Line, context: Context) -> str: ...


@dataclass(frozen=True)
class Erratum:
    """A published line that fails the check which the corrected one passes."""

    printed: Line
    source: Source
    note: str


@dataclass(frozen=True)
class Step:
    why: str
    rule: Rule
    line: Line
    label: str = ""
    erratum: Erratum | None = None


def _require_comparable(before: Line, after: Line, *, units: bool = True) -> None:
    if before.left != after.left:
        raise StepError("the left side has changed; use solve to change the subject")
    if units and before.units != after.units:
        raise StepError(f"the units have changed from {before.units or 'any'} to {after.units or 'any'}; use convert")


@dataclass(frozen=True)
class Identity:
    kind: ClassVar[str] = "identity"

    def check(self, before: Line, after: Line, context: Context) -> str:
        _require_comparable(before, after)
        proof = context.prove(before.right.expr, after.right.expr)
        return resting_on(f"The two lines are equal: {proof}.", proof)


@dataclass(frozen=True)
class Solution:
    kind: ClassVar[str] = "identity"

    def check(self, before: Line, after: Line, context: Context) -> str:
        unknown = after.left.variable
        if unknown is None or unknown in after.right.variables or before.units != after.units:
            raise StepError("a solution has one symbol on the left, absent from the right, and keeps the units")
        left, right = (side.expr.doit().subs(unknown.symbol, after.right.expr) for side in (before.left, before.right))
        proof = context.prove(left, right)
        return resting_on(f"Put back, this ${unknown.typeset}$ satisfies the line before: {proof}.", proof)


@dataclass(frozen=True)
class Substitution:
    kind: ClassVar[str] = "substitution"
    changes: tuple[tuple[Term, Term], ...]
    only_in: Term | None = None

    def apply(self, line: Line) -> Line:
        scope = self.only_in or line.right
        for old, _ in self.changes:
            if old not in scope.walk() or scope not in line.right.walk():
                raise StepError(f"{old.expr} does not appear where it is to be replaced")
        return Line(line.left, line.right.replace({scope: scope.replace(dict(self.changes))}), line.units)

    def check(self, before: Line, after: Line, context: Context) -> str:
        _require_comparable(before, after)
        proof = context.prove(self.apply(before).right.expr, after.right.expr)
        changes = " and ".join(rf"${latex(old)} \to {latex(new)}$" for old, new in self.changes)
        where = f" inside ${latex(self.only_in)}$ only" if self.only_in else ""
        return resting_on(f"Putting {changes}{where} gives this line: {proof}.", proof)


@dataclass(frozen=True)
class Series:
    kind: ClassVar[str] = "series"
    part: Term
    expansion: Term
    order: int

    def check(self, before: Line, after: Line, context: Context) -> str:
        (small,) = self.part.variables
        terms = context.prove(_series(self.part.expr, small.symbol, self.order), self.expansion.expr)
        put_in = Substitution(((self.part, self.expansion),)).check(before, after, context)
        order = f"{small.typeset}^{{{self.order}}}"
        sentence = f"SymPy's series of ${latex(self.part)}$ has these terms below order ${order}$."
        return resting_on(sentence, terms, put_in)


@cache
def _series(expr: sympy.Expr, small: sympy.Symbol, order: int) -> sympy.Expr:
    terms = expr.rewrite(sympy.besselk).series(small, 0, order).removeO()
    return sympy.expand(sympy.expand_complex(sympy.expand_log(terms, force=True)))


@dataclass(frozen=True)
class Conversion:
    kind: ClassVar[str] = "change of unit"

    def check(self, before: Line, after: Line, context: Context) -> str:
        _require_comparable(before, after, units=False)
        old, new, subject = before.units, after.units, before.left.variable
        if old is None or new is None or subject is None:
            raise StepError("only a formula that was fitted in stated units has units to change")

        def ratio(unit: str) -> sympy.Rational:
            return sympy.Rational(new.size(unit) / old.size(unit))

        rescaled = before.right.expr.xreplace({v.symbol: v.symbol * ratio(v.unit) for v in before.right.variables})
        proof = context.prove(rescaled / ratio(subject.unit), after.right.expr)
        factors = " and ".join(f"1 {a} = {factor(a, b):.6g} {b}" for a, b in zip(old, new, strict=True) if a != b)
        return resting_on(f"With {factors} from Pint, applied to every symbol, the lines are equal: {proof}.", proof)


@dataclass(frozen=True)
class Rounding:
    kind: ClassVar[str] = "rounding"
    within: float | None = None

    def check(self, before: Line, after: Line, context: Context) -> str:
        _require_comparable(before, after)
        findings = dict.fromkeys(self._compare(*pair) for pair in _changed_constants(before.right, after.right))
        if not findings:
            raise StepError("nothing is rounded")
        if self.within is not None and len(findings) > 1:
            raise StepError("a stated bound covers one constant; round the others in a step of their own")
        return "; ".join(findings) + "."

    def _compare(self, computed: Term, printed: Term) -> str:
        if self.within is None and printed.head != "number":
            raise StepError(f"{printed.expr} is not a decimal, so state the bound with within=")
        bound = half_unit(printed.literal) if self.within is None else self.within
        exact, rounded = float(computed.expr), float(printed.expr)
        if not abs(exact - rounded) <= bound * (1 + 1e-9):
            raise StepError(f"{exact:.7g} is printed as {rounded:.7g}, more than {bound:g} away")
        old, new = (latex(t) + ("" if t.head == "number" else f" = {float(t.expr):.7g}") for t in (computed, printed))
        return f"${old}$ is printed as ${new}$, within {np.format_float_positional(bound, 12, trim='-')}"


def _changed_constants(before: Term, after: Term) -> Iterator[tuple[Term, Term]]:
    if before == after:
        return
    if not before.variables and not after.variables and (after.head == "number" or before.head != after.head):
        yield before, after
    elif before.head == after.head and before.args:
        if before.variables or _same_shape(before, after):
            for pair in zip(before.args, after.args, strict=True):
                yield from _changed_constants(*pair)
        else:
            yield before, after
    else:
        names = f" ({before.head} has become {after.head})" if before.args and after.args else ""
        raise StepError(f"a rounding may change constants only, but {before.expr} has become {after.expr}{names}")


def _same_shape(before: Term, after: Term) -> bool:
    """Whether two constants differ in one branch only, so that the rounding lies inside it."""
    return not after.variables and sum(a != b for a, b in zip(before.args, after.args, strict=True)) == 1


@dataclass(frozen=True)
class Approximation:
    kind: ClassVar[str] = "approximation"
    over: tuple[tuple[str, tuple[float, float]], ...]
    error: str

    def check(self, before: Line, after: Line, context: Context) -> str:
        _require_comparable(before, after, units=False)
        axes = np.meshgrid(*(np.linspace(low, high, GRID_POINTS) for _, (low, high) in self.over))
        values = context.values({name: axis for (name, _), axis in zip(self.over, axes, strict=True)})
        with np.errstate(all="ignore"):
            change = np.ravel(100 * (after.evaluate(values) / before.evaluate(values) - 1))
        if not np.isfinite(change).all():
            raise StepError("a line is zero or undefined somewhere in the range")
        worst, stated = change[np.abs(change).argmax()], self.error.removesuffix("%").strip()
        if not abs(worst - float(stated)) <= min(half_unit(stated), 0.05 * abs(worst)):
            raise StepError(f"the largest change over the range is {significant(worst)}%, not the stated {self.error}")
        ranges = " and ".join(
            (
                f"${context.symbols[name].typeset}$ from {low:g} to {high:g} {unit_text(context.symbols[name].unit)}"
            ).strip()
            for name, (low, high) in self.over
        )
        span = " to ".join(
            dict.fromkeys(f"{'+' if x > 0 else ''}{show(x, 2)}%" for x in (change.min().item(), change.max().item()))
        )
        return (
            f"Not an identity. For {ranges}, with the other symbols at their example values, the value changes by "
            f"{span}."
        )
