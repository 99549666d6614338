"""One equation: a formula's body, or a line of a derivation."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import sympy
from scipy import special

from .errors import FormulaError
from .expression import BRANCHES, RELATIONS, Term, as_text, parse, symbol
from .printer import latex
from .symbols import Symbols, Variable
from .units import Units, factor


def _select(conditions: Sequence[Any], choices: Sequence[Any], default: float) -> Any:
    """NumPy's own takes as long for one number as all the rest of a formula."""
    found: Any = default
    for condition, choice in zip(conditions[::-1], choices[::-1], strict=True):
        found = np.where(condition, choice, found)
    return found


_SPECIAL = {name: getattr(special, name) for name in ("ker", "kei", "kerp", "keip", "erf", "erfc")}
NUMERIC = [_SPECIAL | {"besselj": special.jv, "select": _select}, "numpy"]
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")


@dataclass(frozen=True)
class Line:
    """`left = right`. With `units`, it is true only for numbers in those units."""

    left: Term
    right: Term
    units: Units | None = None

    @classmethod
    def read(cls, text: str | sympy.Basic, symbols: Symbols, units: Units | None = None) -> "Line":
        sides = _EQUALS.split(as_text(text))
        if len(sides) != 2:
            raise FormulaError(f"'{text}' needs one equals sign, as in 'w = P/(8*K*l**2)'")
        return cls(parse(sides[0], symbols), parse(sides[1], symbols), units)

    def __post_init__(self) -> None:
        if any(side.head in RELATIONS.values() for side in self.sides):
            raise FormulaError("a side of an equation cannot be a comparison; state a condition with when=")

    def __str__(self) -> str:
        return f"{self.left} = {self.right}"

    @property
    def sides(self) -> tuple[Term, Term]:
        return self.left, self.right

    @property
    def residual(self) -> Term:
        return Term("-", self.sides)

    def each_side(self, change: Callable[[Term], Term]) -> "Line":
        return Line(change(self.left), change(self.right), self.units)

    def showing(self, *parts: Term) -> "Line":
        return self.each_side(lambda side: side.showing(*parts))

    def latex(self, marked: Collection[Term] = ()) -> str:
        fields = [function for function in self.residual.functions if len(function.arguments) > 1]
        partial = {name for function in fields for name in function.arguments}
        return " = ".join(latex(side, marked=marked, partial=partial) for side in (self.left, self.right))

    def unit_of(self, variable: Variable) -> str:
        """The unit that this line takes `variable` in."""
        return self.units.unit_for(variable.unit) if self.units else variable.unit

    @cached_property
    def raw(self) -> Callable[..., Any]:
        """The right side as a NumPy function of `right.variables`, with no unit conversion."""
        right = self.right
        if any(part.head in BRANCHES for part in right.walk()):
            # For an x declared positive, SymPy would take max(x, 0) for x, whatever value it is then given.
            right = right.replace({symbol(v): symbol(replace(v, positive=False)) for v in right.variables})
        arguments = [variable.symbol for variable in right.variables]
        return sympy.lambdify(arguments, right.expr.doit(), NUMERIC, docstring_limit=0)

    @cached_property
    def _scales(self) -> tuple[list[tuple[str, float]], float]:
        """The factors into this line's units for each variable, and out of them for the result."""
        subject = self.left.subject
        inward = [(v.name, factor(v.unit, self.unit_of(v))) for v in self.right.variables]
        return inward, factor(self.unit_of(subject), subject.unit) if subject else 1.0

    def evaluate(self, values: Mapping[str, Any]) -> Any:
        """The right side. Numbers or arrays go in and come out in their variables' own units."""
        inward, outward = self._scales
        try:
            numbers = [np.asarray(values[name], float)[()] * scale for name, scale in inward]
        except KeyError:
            missing = (name for name, _ in inward if name not in values)
            raise FormulaError(f"no value is given for {', '.join(missing)}") from None
        with np.errstate(all="ignore"):
            return np.asarray(self.raw(*numbers), float)[()] * outward


def is_equation(text: str | sympy.Basic) -> bool:
    return bool(_EQUALS.search(as_text(text)))
