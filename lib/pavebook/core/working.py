"""The three lines of a calculation sheet: symbols, numbers put in, result with unit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .expression import Term, number
from .formula import Formula
from .numbers import FIGURES, as_latex, exact_or_rounded, significant, toward
from .printer import latex
from .symbols import Variable
from .units import factor, shown_unit, unit_latex


@dataclass(frozen=True)
class Working:
    """A formula applied to one set of values, each in its variable's own unit."""

    formula: Formula
    values: Mapping[str, float]
    value: float
    title: str
    result: str = ""  # the name under which the record keeps it, if it does
    safe_side: bool = True  # whether to add a required size rounded up, or an allowable one down

    def lines(self, system: str = "SI") -> tuple[str, str, str]:
        """LaTeX for the formula, the substitution and the result."""
        line, subject = self.formula.line, self.formula.subject
        units = self.units(system)
        # Keyed by the number, so that N/mm² is not followed by the same digits in MPa.
        by_number = {
            significant(self.value * factor(subject.unit, unit)): unit
            for unit in (units[subject], shown_unit(subject.unit, system))
        }
        results = [as_latex(literal) + unit_latex(unit) for literal, unit in by_number.items()]
        shown = shown_unit(subject.unit, system)
        value = self.value * factor(subject.unit, shown)
        if self.safe_side and (safe := significant(toward(value, subject.rounded))) != significant(value):
            results[-1] += rf", \text{{ rounded {subject.rounded} to }} {as_latex(safe)}{unit_latex(shown)}"
        return latex(line.right), latex(self._substituted(units), numeric=True), " = ".join(results)

    def equation(self, system: str = "SI") -> str:
        """The three lines as displayed Markdown."""
        rows = r" \\ &= ".join(dict.fromkeys(self.lines(system)))
        return rf"$$\begin{{aligned}} {self.formula.subject.typeset} &= {rows} \end{{aligned}}$$"

    def units(self, system: str = "SI") -> dict[Variable, str]:
        """The units of the numbers put in: the reader's if the formula holds in them, else its own."""
        line, subject = self.formula.line, self.formula.subject
        variables = (*line.right.variables, subject)
        shown = {variable: shown_unit(variable.unit, system) for variable in variables}
        in_shown = self._run(self._numbers(shown), shown) * factor(shown[subject], subject.unit)
        if line.units is None and math.isclose(in_shown, self.value, rel_tol=1e-9):
            return shown
        return {v: "deg" if v.unit == "rad" else line.unit_of(v) for v in variables}

    def _numbers(self, units: Mapping[Variable, str]) -> list[float]:
        return [self.values[v.name] * factor(v.unit, units[v]) for v in self.formula.line.right.variables]

    def _arguments(self, numbers: list[float]) -> list[np.float64]:
        variables = self.formula.line.right.variables
        return [np.radians(x) if v.unit == "rad" else np.float64(x) for v, x in zip(variables, numbers, strict=True)]

    def _run(self, numbers: list[float], units: Mapping[Variable, str]) -> float:
        """What a calculator set to degrees makes of the numbers."""
        with np.errstate(all="ignore"):
            value = float(self.formula.line.raw(*self._arguments(numbers)))
        return math.degrees(value) if units[self.formula.subject] == "deg" else value

    def _substituted(self, units: Mapping[Variable, str]) -> Term:
        right, subject = self.formula.line.right, self.formula.subject
        exact = self.value * factor(subject.unit, units[subject])
        printed_result = significant(exact)
        # Take the fewest figures with which a checker's calculator gives the printed result.
        for figures in range(FIGURES, 18):
            literals = [exact_or_rounded(value, figures) for value in self._numbers(units)]
            found = self._run([float(literal) for literal in literals], units)
            # Rounded numbers must not land on a tie, which another calculator could round the other way.
            nudges = (1,) if math.isclose(found, exact, rel_tol=1e-12) else (1 - 1e-13, 1 + 1e-13)
            if all(significant(found * nudge) == printed_result for nudge in nudges):
                break
        variables = right.variables
        point = {v.symbol: x for v, x in zip(variables, self._arguments(self._numbers(units)), strict=True)}
        while right.head == "cases":
            value, condition, otherwise = right.args
            right = value if condition.expr.subs(point) else otherwise
        return right.replace(
            {
                Term("variable", variable=v): Term("deg", (number(x),)) if v.unit == "rad" else number(x)
                for v, x in zip(variables, literals, strict=True)
            }
        )
