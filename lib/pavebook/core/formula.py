"""A formula, declared once. Its numbers, its typesetting and its checks all come from that."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import pint
import sympy

from .dimensions import check_units
from .errors import CaseError, FormulaError
from .expression import parse
from .line import Line
from .notation import to_type
from .numbers import show
from .printer import latex
from .quantity import QuantityError, read_quantity
from .standing import Standing, library
from .symbols import Source, Symbols, Variable
from .units import Units, registry


@dataclass(frozen=True)
class Range:
    """Where a formula holds: bounds on a pure number such as "r/l", and what happens beyond them."""

    of: str
    low: float | None = None
    high: float | None = None
    beyond: str = ""

    def __str__(self) -> str:
        low = "" if self.low is None else f"{self.low:g} ≤ "
        return f"{low}{self.of}" + ("" if self.high is None else f" ≤ {self.high:g}")

    def typeset(self, symbols: Symbols) -> str:
        low = "" if self.low is None else rf"{self.low:g} \le "
        high = "" if self.high is None else rf" \le {self.high:g}"
        term = parse(self.of, symbols)
        simple = term.head == "/" and term.args[0].head not in "+-" and not term.args[1].args
        return f"${low}{'/'.join(map(latex, term.args)) if simple else latex(term)}{high}$"

    def breach(self, symbols: Symbols, values: Mapping[str, Any]) -> str | None:
        value = float(_measure(self.of, symbols).evaluate(values))
        if (self.low is None or value >= self.low) and (self.high is None or value <= self.high):
            return None
        printed = {variable.name: to_type(variable) for variable in parse(self.of, symbols).variables}
        limits = replace(self, of=re.sub(r"\w+", lambda name: printed.get(name[0], name[0]), self.of))
        beyond = f"; {self.beyond}" if self.beyond else ""
        return f"{limits.of} = {show(value, 3)} is outside the range {limits}{beyond}"


@cache
def _measure(text: str, symbols: Symbols) -> Line:
    term = parse(text, symbols)
    return Line(term, term)


class Formula:
    """`Formula(symbols, "w = P/(8*K*l**2)", "Deflection under a point load", source)`.

    An empirical formula that holds in one set of units names them in `fitted_in`; values are
    converted to those units and back.
    """

    names_a_quantity = False

    def __init__(
        self,
        symbols: Symbols,
        equation: str,
        title: str = "",
        source: Source | None = None,
        *,
        valid: Sequence[Range] = (),
        fitted_in: Units | None = None,
    ) -> None:
        self.symbols, self.title, self.source, self.valid = symbols, title, source, tuple(valid)
        self._line = Line.read(equation, symbols, fitted_in)
        if self._line.left.subject is None:
            raise FormulaError(f"the left side of '{equation}' must be a single symbol")
        self.subject: Variable = self._line.left.subject

    @cached_property
    def line(self) -> Line:
        """The equation. Its units are checked here, on first use, so importing stays cheap."""
        check_units(self._line.left, self._line.right, self._line.units)
        return self._line

    @property
    def standing(self) -> Standing:
        """How far pavebook's own derivations support it."""
        return library()(self)

    @property
    def expr(self) -> sympy.Expr:
        """The right side, for use in plain SymPy."""
        return self.line.right.expr

    def evaluate(self, values: Mapping[str, Any] | None = None, /, **more: Any) -> Any:
        """The value from plain numbers or arrays, each in its variable's unit. No range is checked."""
        given = {**(values or {}), **more} if more or values is None else values
        for variable in self.line.right.variables:
            if isinstance(given.get(variable.name), pint.Quantity):
                raise FormulaError(f"{variable.name} has a unit, which evaluate would drop; call the formula instead")
        return self.line.evaluate(given)

    def __call__(self, **quantities: object) -> pint.Quantity[Any]:
        """The value from quantities with units: `formula(P="227.5 kN", K="70 MPa/m", l="876 mm")`."""
        values = {}
        for name, given in quantities.items():
            try:
                values[name] = read_quantity(given, self.symbols[name].unit)
            except QuantityError as error:
                raise CaseError(f"{name}: '{given}' {error}") from None
        value = float(self.evaluate(values))
        if not math.isfinite(value):
            raise CaseError(f"{self.subject.name}: these inputs give no finite value; check their signs and sizes")
        quantity: pint.Quantity[Any] = registry().Quantity(value, self.subject.unit)
        return quantity

    def breaches(self, values: Mapping[str, Any]) -> Iterator[str]:
        """A sentence for each range of validity that `values` leave."""
        return filter(None, (limits.breach(self.symbols, values) for limits in self.valid))

    def _repr_markdown_(self) -> str:
        notes = [self.title, self.source.citation if self.source else "", f"Standing: {library().phrase(self)}"]
        notes += [f"Valid for {limits.typeset(self.symbols)}" for limits in self.valid]
        notes.append(f"Holds only in {self.line.units}" if self.line.units else "")
        return f"$${self.line.latex()}$$\n\n" + " ".join(f"{note}." for note in notes if note)


class Definition(Formula):
    """A formula that only names a quantity, such as a ratio or a factor of safety. It claims nothing."""

    names_a_quantity = True


def with_definitions(values: Mapping[str, Any], definitions: Sequence[Formula]) -> dict[str, Any]:
    """`values`, and each defined quantity that they do not already give."""
    known = dict(values)
    for formula in definitions:
        if formula.subject.name not in known:
            known[formula.subject.name] = formula.evaluate(known)
    return known
