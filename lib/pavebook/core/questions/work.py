"""The page on which a question is worked. Running the same working again gives slips and carried answers."""

import copy
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase
from typing import Any

from ..errors import FormulaError
from ..formula import Formula
from ..line import Line
from ..numbers import as_text, brief, show, significant
from ..problem import ExpressionProblem, Slip
from ..quantity import read_quantity
from ..symbols import Variable
from ..units import dimension, factor, shown_unit, with_unit
from ..working import Working
from .given import Given
from .parts import ChoicePart, DesignPart, ExpressionPart, NumberPart, Part, Wrong

TOLERANCE = 0.01  # a lesson's exercise has half this, but a question has more steps in which to round
MARGIN = 0.01  # a decision closer than this could turn on a student's rounding
# Japanese goes on with no space after @h, and an e-mail address is no value.
PLACEHOLDER = re.compile(r"@(?![\w-]+\.[a-z]{2})([^\W\u3040-\u9fff]+)")

Edit = Callable[[Formula], Line]


class Unsuitable(FormulaError):
    """These numbers give the question no answer."""


class Enough(Exception):
    """The part that was wanted has been reached."""


class Work:
    """Values are kept by their variables' names. Plain numbers go in and out in their variables' own units.

    In any text, @h stands for the value of h. A prompt may name only what the student is given.
    """

    def __init__(
        self,
        given: Iterable[Given],
        carried: Mapping[int, Any] = {},
        edit: Edit | None = None,
        last: int = -1,
        readings: Mapping[str, float] = {},
    ) -> None:
        self.readings = dict(readings)  # what `state` gave: a student's slip does not change the printed sheet
        self.parts: list[Part] = []
        self.objections: list[str] = []  # why these numbers should not be set
        self._carried, self._edit, self._last = carried, edit, last
        self._known: dict[str, tuple[Variable, float]] = {}
        self._told: dict[str, str] = {}
        self._steps: list[Working | str] = []
        for variable, text, *_ in given:
            self._keep(variable, read_quantity(text, variable.unit))
            digits, _, unit = text.partition(" ")
            self._told[variable.name] = with_unit(as_text(digits), unit)
        self._given = dict(self._known)

    def __getitem__(self, name: str) -> float:
        return self._find(name)[1]

    @property
    def values(self) -> dict[str, float]:
        return {name: value for name, (_, value) in self._known.items()}

    def quantity(self, name: str) -> str:
        """The value with its unit, as a case takes it."""
        variable, value = self._find(name)
        return f"{value:.12g} {variable.unit}".strip()

    def apply(self, formula: Formula, into: Variable | None = None, title: str = "", **instead: str | float) -> float:
        """Work a formula, and keep its result, as `into` if given. h="h_2" takes h_2 for h, and h=250 takes 250."""
        line, values = self._edit(formula) if self._edit else formula.line, {}
        for variable in line.right.variables:
            source = instead.get(variable.name, variable.name)
            values[variable.name] = self._as(source, variable) if isinstance(source, str) else source
        if unused := instead.keys() - {variable.name for variable in formula.symbols}:
            raise FormulaError(f"'{formula.title}' has no symbol {', '.join(sorted(unused))}")
        value = float(line.evaluate(values))
        subject = into or formula.subject
        kept = self._keep(subject, value * factor(formula.subject.unit, subject.unit))
        self._steps.append(Working(formula, values, value, self._filled(title) or formula.title, safe_side=False))
        self._check_ranges(formula, values | {formula.subject.name: value}, instead)
        return kept

    def found(self, variable: Variable, value: float, how: str, unit: str | None = None) -> float:
        """Keep a value that plain arithmetic or a solver gave. `how` leads up to it, as in "The solver gives"."""
        how = self._filled(how)
        self._keep(variable, value)
        self._steps.append(f"{how} ${variable.typeset}$ = {self._shown(variable.name, unit)}.")
        return self[variable.name]

    def state(self, variable: Variable, value: float, unit: str | None = None, figures: int = 3) -> float:
        """Give the student a calculated number, such as a reading. The working goes on from it as printed."""
        unit = shown_unit(variable.unit, "SI") if unit is None else unit
        value = self.readings.setdefault(variable.name, value)
        digits = significant(self._keep(variable, value) * factor(variable.unit, unit), figures)
        self._keep(variable, float(digits) * factor(unit, variable.unit))
        self._told[variable.name] = with_unit(as_text(digits), unit)
        self._given[variable.name] = self._known[variable.name]
        return self[variable.name]

    def say(self, text: str) -> None:
        self._steps.append(self._filled(text))

    def require(self, sensible: bool, otherwise: str) -> None:
        """Numbers for which this is false are drawn again."""
        if not sensible:
            self.objections.append(otherwise)

    def below(self, first: float, second: float) -> bool:
        """A comparison on which an answer turns. Numbers that make it too close to call are drawn again."""
        self.require(not math.isclose(first, second, rel_tol=2 * MARGIN), f"{first:.4g} is too close to {second:.4g}")
        return first < second

    def trial(self) -> "Work":
        """A scrap of paper: it knows all that this does, and nothing done on it is kept."""
        scrap = copy.copy(self)
        scrap._known, scrap._steps, scrap.objections, scrap.parts = dict(self._known), [], [], []
        return scrap

    def number(
        self,
        prompt: str,
        name: str,
        points: float,
        *,
        slips: Sequence[Slip | Wrong] = (),
        unit: str | None = None,
        tolerance: float = TOLERANCE,
    ) -> float:
        """Ask for a value that has been worked out. Go on from what this returns, which may be the student's."""
        variable, value = self._find(name)
        unit = shown_unit(variable.unit, "SI") if unit is None else unit
        part = NumberPart(self.told(prompt), points, self._steps, variable, value, unit, tolerance, slips)
        for reply, wrong in part.known_mistakes():
            self.require(not math.isclose(wrong, value, rel_tol=2 * tolerance), f"a slip would pass: {reply}")
        return self._keep(variable, self._ask(part, value))

    def design(
        self,
        prompt: str,
        variable: Variable,
        sizes: Iterable[float],
        usage: Callable[["Work"], float],
        points: float,
        *,
        unit: str | None = None,
    ) -> float:
        """Ask for the first of `sizes` that passes. They run from the most sparing to the safest.

        `usage` works the check on the page that it is handed, and returns the demand over the limit.
        """
        sizes, ratios = tuple(map(float, sizes)), []
        for size in sizes:
            scrap = self.trial()
            scrap._keep(variable, size)
            ratios.append(usage(scrap))
            if ratios[-1] <= 1:
                break
        if len(ratios) < 2 or not ratios[-1] <= 1 < ratios[-2]:
            raise Unsuitable(f"the {variable.meaning} must fail at its first size and pass at a later one")
        self.require(min(1 - ratios[-1], ratios[-2] - 1) >= MARGIN, f"the {variable.meaning} is too close to call")
        unit = shown_unit(variable.unit, "SI") if unit is None else unit
        # The demand is taken as straight between the two sizes, with room for its curve and for rounding.
        share = min((1 + 2 * MARGIN - ratios[-1]) / (ratios[-2] - ratios[-1]), 1) if math.isfinite(ratios[-2]) else 1
        failing = sizes[len(ratios) - 2] * share + size * (1 - share)
        part = DesignPart(self.told(prompt), points, self._steps, variable, size, unit, 0, (), sizes, failing)
        self._keep(variable, size)
        self._steps.append(f"Try ${variable.typeset}$ = {part.shown(size)}.")
        usage(self)
        self._steps.append(
            f"The demand is {show(ratios[-1], 3)} of the limit, so {part.shown(size)} passes. "
            f"With {part.shown(sizes[len(ratios) - 2])} it is {show(ratios[-2], 3)} of the limit, which fails."
        )
        chosen = self._keep(variable, self._ask(part, size))
        if chosen != size:
            usage(self)  # so that what follows uses the student's own design throughout
        return chosen

    def choice(self, prompt: str, options: Sequence[str], right: int, points: float) -> None:
        """Ask for one of `options`, of which number `right`, from 0, is right. Say why before asking."""
        told = [self.told(option) for option in options]
        if not 0 <= right < len(told) or len(set(told)) < max(2, len(told)):
            raise FormulaError("a choice needs two or more different options, of which one is right")
        listed = "\n".join(f"- **{letter}.** {option}" for letter, option in zip(ascii_uppercase, told, strict=False))
        self._ask(ChoicePart(f"{self.told(prompt)}\n\n{listed}", points, self._steps, told, int(right)), right)

    def expression(self, problem: ExpressionProblem, points: float) -> None:
        self._steps.append(problem.solution)
        self._ask(ExpressionPart(problem.prompt, points, self._steps, problem), None)

    def told(self, text: str) -> str:
        """`text` with the numbers that the student is given."""
        if secret := [name for name in PLACEHOLDER.findall(text) if name not in self._told]:
            raise FormulaError(f"@{secret[0]} is not given, so a question cannot print it")
        return PLACEHOLDER.sub(lambda name: self._told[name[1]], text)

    def finish(self) -> None:
        """Whatever was said after the last part closes its working."""
        if not self.parts:
            raise FormulaError("a question must ask for something")
        self.parts[-1] = replace(self.parts[-1], steps=[*self.parts[-1].steps, *self._steps])

    def _ask(self, part: Part, right: Any) -> Any:
        place = len(self.parts)
        self.parts.append(part)
        self._steps = []
        if place == self._last:
            raise Enough
        return self._carried.get(place, right)

    def _keep(self, variable: Variable, value: float) -> float:
        if isinstance(value, complex) or not math.isfinite(value):  # as from a root of a student's negative answer
            raise Unsuitable(f"the {variable.meaning} has no finite value")
        self._known[variable.name] = (variable, float(value))
        return float(value)

    def _find(self, name: str) -> tuple[Variable, float]:
        if name not in self._known:
            raise FormulaError(f"{name} is neither given nor worked out yet")
        return self._known[name]

    def _as(self, name: str, wanted: Variable) -> float:
        """Topics keep a name such as h in different units."""
        variable, value = self._find(name)
        if dimension(variable.unit) != dimension(wanted.unit):
            raise FormulaError(f"{name} is the {variable.meaning}, which cannot stand for the {wanted.meaning}")
        return value * factor(variable.unit, wanted.unit)

    def _check_ranges(self, formula: Formula, values: dict[str, float], instead: Mapping[str, str | float]) -> None:
        for variable in formula.symbols if formula.valid else ():
            source = instead.get(variable.name, variable.name)
            if not isinstance(source, str):
                values.setdefault(variable.name, source)
            elif source in self._known and dimension(self._known[source][0].unit) == dimension(variable.unit):
                values.setdefault(variable.name, self._as(source, variable))
        for limits in formula.valid:
            try:
                breach = limits.breach(formula.symbols, values)
            except FormulaError:  # the range is in a symbol that this question does not have
                continue
            self.require(breach is None, f"{formula.title}: {breach}")

    def _shown(self, name: str, unit: str | None = None) -> str:
        variable, value = self._find(name)
        if unit is None and self._given.get(name) == (variable, value):
            return self._told[name]
        unit = shown_unit(variable.unit, "SI") if unit is None else unit
        return with_unit(brief(value * factor(variable.unit, unit)), unit)

    def _filled(self, text: str) -> str:
        return PLACEHOLDER.sub(lambda name: self._shown(name[1]), text)
