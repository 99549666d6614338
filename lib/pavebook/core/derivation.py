"""A chain of checked steps from one formula to another."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import sympy

from . import steps as rules
from .errors import FormulaError, StepError
from .expression import parse
from .formula import Formula
from .line import Line, is_equation
from .narration import narrate
from .steps import Erratum, Step
from .symbols import Source, Symbols
from .units import Units

# The next line: its text, a declared formula, edits {old part: new part} to the last line, a SymPy
# expression, or a SymPy function (such as sympy.expand) to apply to the last line.
Next: TypeAlias = str | Formula | Mapping[str, str] | sympy.Expr | Callable[[sympy.Expr], sympy.Expr]


@dataclass(frozen=True)
class Derivation:
    """Begin with `Derivation.start`, chain the steps, then `check()`. Each step returns a new derivation.

    Showing one in a notebook checks it first, so an unchecked step is never displayed.
    """

    title: str
    context: rules.Context
    first: Line
    opening: str = ""
    steps: tuple[Step, ...] = ()

    @classmethod
    def start(
        cls,
        title: str,
        line: Formula | str,
        symbols: Symbols | None = None,
        *,
        where: Sequence[Formula] = (),
        why: str = "",
    ) -> "Derivation":
        """Start from a formula, or from an equation and its symbols. `where` lists definitions such as l."""
        if isinstance(line, Formula):
            opening = why or " ".join(f"{part}." for part in (line.title, line.source and line.source.citation) if part)
            return cls(title, rules.Context(symbols or line.symbols, tuple(where)), line.line, opening)
        if symbols is None:
            raise FormulaError("a derivation that starts from text needs its symbols")
        return cls(title, rules.Context(symbols, tuple(where)), Line.read(line, symbols), why)

    @property
    def lines(self) -> list[Line]:
        return [self.first, *(step.line for step in self.steps)]

    def identity(self, why: str, line: Next, label: str = "") -> "Derivation":
        """Rearrange, change a log base, differentiate or integrate."""
        return self._then(why, rules.Identity(), line, label)

    def solve(self, why: str, line: str | Formula, label: str = "") -> "Derivation":
        """Make another symbol the subject. The new line must satisfy the last one."""
        return self._then(why, rules.Solution(), line, label)

    def substitute(
        self, why: str, changes: Mapping[str, str], line: Next | None = None, label: str = "", *, only_in: str = ""
    ) -> "Derivation":
        """Assume a value, everywhere or only inside one part. Without `line`, the result is computed."""
        symbols = self.context.symbols
        pairs = tuple((parse(old, symbols), parse(new, symbols)) for old, new in changes.items())
        rule = rules.Substitution(pairs, parse(only_in, symbols) if only_in else None)
        return self._then(why, rule, rule.apply(self.lines[-1]) if line is None else line, label)

    def series(self, why: str, part: str, expansion: str, *, order: int) -> "Derivation":
        """Replace a function of one small symbol by the terms of its series below `order`."""
        old, new = (parse(text, self.context.symbols) for text in (part, expansion))
        if len(old.variables) != 1:
            raise FormulaError(f"a series needs a function of one symbol, not '{part}'")
        return self._then(why, rules.Series(old, new, order), {part: expansion}, "")

    def convert(self, why: str, to: Units, line: Next, label: str = "") -> "Derivation":
        """Restate an empirical formula for other units."""
        converted = self._then(why, rules.Conversion(), line, label)
        return converted._amend(line=replace(converted.lines[-1], units=to))

    def round(self, why: str, line: Next, label: str = "", *, within: float | None = None) -> "Derivation":
        """Round constants, each to within half a unit of its last digit unless `within` says otherwise."""
        return self._then(why, rules.Rounding(within), line, label)

    def approximate(
        self, why: str, line: Next, label: str = "", *, over: Mapping[str, tuple[float, float]], error: str
    ) -> "Derivation":
        """Make a change that is not an identity. `error`, such as "-2.5%", is its largest effect `over` the ranges."""
        if not over:
            raise FormulaError("an approximation needs a range to be measured over")
        return self._then(why, rules.Approximation(tuple(over.items()), error), line, label)

    def misprinted(self, printed: Next, source: Source, note: str) -> "Derivation":
        """Record that `source` prints the last line wrongly. The check proves that its form fails."""
        return self._amend(erratum=Erratum(self._read(printed), source, note))

    def check(self) -> list[str]:
        """The evidence for each step. Raises StepError at the first that does not follow."""
        evidence = []
        for number, (before, step) in enumerate(zip(self.lines, self.steps, strict=False), 1):
            try:
                evidence.append(step.rule.check(before, step.line, self.context))
                if step.erratum and self._passes(before, step.rule, step.erratum.printed):
                    raise StepError("the line recorded as a misprint passes the check")
            except StepError as error:
                raise StepError(f"{self.title}, step {number} ({step.rule.kind}) fails: {error}") from None
        return evidence

    def _repr_markdown_(self) -> str:
        return "\n\n".join([f"**{self.title}**", *narrate(self)])

    def _passes(self, before: Line, rule: rules.Rule, line: Line) -> bool:
        try:
            rule.check(before, line, self.context)
        except StepError:
            return False
        return True

    def _then(self, why: str, rule: rules.Rule, line: Next | Line, label: str) -> "Derivation":
        if isinstance(line, Formula) and line.source and not label:
            label = line.source.place
        return replace(self, steps=(*self.steps, Step(why, rule, self._read(line), label)))

    def _amend(self, *, line: Line | None = None, erratum: Erratum | None = None) -> "Derivation":
        last = self.steps[-1]
        return replace(self, steps=(*self.steps[:-1], replace(last, line=line or last.line, erratum=erratum)))

    def _read(self, line: Next | Line) -> Line:
        last, symbols = self.lines[-1], self.context.symbols
        if isinstance(line, Line):
            return line
        if isinstance(line, Formula):
            return line.line
        if isinstance(line, Mapping):
            edits = tuple((parse(old, symbols), parse(new, symbols)) for old, new in line.items())
            return rules.Substitution(edits).apply(last)
        if isinstance(line, str) and is_equation(line):
            return Line.read(line, symbols, last.units)
        written = line if isinstance(line, str | sympy.Basic) else line(last.right.expr)
        return replace(last, right=parse(written, symbols))
