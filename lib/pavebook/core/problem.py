"""An exercise as data: its question, its answer, and the wrong answers that it recognises."""

import math
import random
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

from .errors import FormulaError
from .expression import Term, number, parse
from .formula import Formula
from .line import Line
from .marking import equal, equal_when_rounded, read_expression, read_number
from .notation import to_type
from .numbers import as_text, show, significant
from .printer import latex
from .quantity import QuantityError, read_quantity, split_quantity
from .symbols import Symbols, Variable
from .units import factor, shown_unit, with_unit
from .working import Working

TOLERANCE = 0.005
LOG_BASE = "That is what the other logarithm gives. Check whether the formula has ln or log₁₀."
DIAMETER = "That is what a diameter gives in place of a radius, or the reverse."
MORE_FIGURES = "The form is right. Give each constant to three figures, and check the third."
WRONG_SIGN = "The size is right, but not the sign."
WRONG_UNITS = (
    "That is what the formula gives in the wrong units, such as mm for cm. "
    "It is empirical, and holds only in the units it was fitted in."
)


class Reply(NamedTuple):
    right: bool
    text: str


class Problem(Protocol):
    """What an exercise, a sheet and a key need. All text is Markdown."""

    @property
    def prompt(self) -> str: ...

    @property
    def placeholder(self) -> str: ...

    @property
    def hint(self) -> str: ...

    @property
    def answer(self) -> str: ...

    @property
    def solution(self) -> str: ...

    def mark(self, given: object) -> Reply: ...

    def understood(self, given: object) -> str:
        """The answer as it was read, or nothing if it could not be."""


def as_plain_text(message: object) -> str:
    """A message may quote the student's text, which must not be read as emphasis, a link, a tag or mathematics."""
    return re.sub(r"([\\`*_\[\]$~&|])", r"\\\1", str(message)).replace("<", "&lt;")


def legend(variables: Iterable[Variable]) -> str:
    """How to type each symbol that does not print as it is named."""
    listed = [f"`{to_type(v)}` for ${v.typeset}$" for v in variables if len(v.typeset) > 1]
    return f'<span class="remark">You may type {", ".join(listed)}.</span>' if listed else ""


def round_number_near(text: str, spread: float, generator: random.Random, step: float = 0) -> str:
    """A quantity within `spread` of `text`, in its unit."""
    centre, unit = split_quantity(text)
    step = step or 10.0 ** math.floor(math.log10(spread / 5))
    # random() alone is promised to give the same numbers in every version of Python.
    value = centre + step * round((2 * generator.random() - 1) * spread / step)
    return f"{significant(value, 7, trim=True)} {unit}".strip()


def slips_of_size(right: float) -> Iterator[tuple[str, float]]:
    """The mistakes that any number may have, and what each gives."""
    yield WRONG_SIGN, -right
    for power in (1, -1, 2, -2, 3, -3, 6, -6):
        yield (
            f"You are out by a factor of {10 ** abs(power):,}: a slip of the unit, such as mm for cm.",
            right * 10**power,
        )


class Slip(NamedTuple):
    """A mistake, as the edit {right part: wrong part} that it makes to a formula."""

    reply: str
    edits: Mapping[str, str]

    def applied(self, term: Term, symbols: Symbols) -> Term:
        return term.replace({parse(old, symbols): parse(new, symbols) for old, new in self.edits.items()})


class Solved(NamedTuple):
    """A step of a solution that a solver makes, from the values so far."""

    subject: Variable
    how: str
    evaluate: Callable[[Mapping[str, float]], Any]


@dataclass(frozen=True)
class NumberProblem:
    """The answer is the last of `steps`. In `question`, @h stands for the given value of h.

    A given value is text, or (text, spread): a student's own number lies within the spread, in the text's unit.
    """

    symbols: Symbols
    question: str
    given: Mapping[str, Any]
    steps: Sequence[Formula | Solved]
    hint: str
    moral: str = ""
    slips: Sequence[Slip] = ()

    @property
    def prompt(self) -> str:
        return re.sub(r"@(\w+)", lambda name: self._typeset(self.typed[name[1]]), self.question)

    @property
    def placeholder(self) -> str:
        return "a number with its unit" if self.steps[-1].subject.unit else "a number"

    @property
    def answer(self) -> str:
        return self._shown(self.steps[-1].subject, self._solve(self._values))

    @property
    def solution(self) -> str:
        values, parts = self._values, []
        for step in self.steps:
            value = float(step.evaluate(values))
            if isinstance(step, Formula):
                parts += [f"{step.title}:", Working(step, values, value, step.title).equation()]
            else:
                parts.append(f"{step.how} ${step.subject.typeset}$ = {self._shown(step.subject, value)}.")
            values = values | {step.subject.name: value}
        return "\n\n".join([*parts, self.moral]).strip()

    def varied(self, generator: random.Random) -> "NumberProblem":
        """The same problem with other round numbers."""
        given = dict(self.typed)
        for name, entry in self.given.items():
            if isinstance(entry, tuple):
                given[name] = round_number_near(entry[0], entry[1], generator)
        return replace(self, given=given)

    def mark(self, given: object) -> Reply:
        unit = self.steps[-1].subject.unit
        try:
            value = read_number(given, unit)
        except QuantityError as error:
            return Reply(False, f"Your answer {as_plain_text(error)}.")
        right = self._solve(self._values)
        if math.isclose(value, right, rel_tol=TOLERANCE):
            return Reply(True, f"The answer is {self.answer}.")
        for reply, wrong in self._wrong_answers(right):
            if math.isclose(value, wrong, rel_tol=TOLERANCE):
                return Reply(False, reply)
        if math.isclose(value, right, rel_tol=0.03):
            return Reply(False, "You are within 3%. Carry more figures, and check each term.")
        return Reply(False, f"That is too {'large' if value > right else 'small'}. Try the hint.")

    def understood(self, given: object) -> str:
        subject = self.steps[-1].subject
        try:
            return f"${subject.typeset}$ = {self._shown(subject, read_number(given, subject.unit))}"
        except QuantityError:
            return ""

    @property
    def typed(self) -> dict[str, str]:
        return {name: entry if isinstance(entry, str) else entry[0] for name, entry in self.given.items()}

    @property
    def _values(self) -> dict[str, float]:
        return {name: read_quantity(text, self.symbols[name].unit) for name, text in self.typed.items()}

    @staticmethod
    def _typeset(text: str) -> str:
        digits, _, unit = text.partition(" ")
        return with_unit(as_text(digits), unit)

    @staticmethod
    def _shown(variable: Variable, value: float) -> str:
        unit = shown_unit(variable.unit, "SI")
        return with_unit(show(value * factor(variable.unit, unit)), unit)

    def _solve(self, values: Mapping[str, float], edit: Callable[[Line], Line] = lambda line: line) -> float:
        known = dict(values)
        for step in self.steps:
            known[step.subject.name] = float((edit(step.line) if isinstance(step, Formula) else step).evaluate(known))
        return known[self.steps[-1].subject.name]

    def _wrong_answers(self, right: float) -> Iterator[tuple[str, float]]:
        values = self._values

        def edited(change: Callable[[Term], Term]) -> float:
            return self._solve(values, lambda line: replace(line, right=change(line.right)))

        for slip in self.slips:
            yield slip.reply, edited(lambda term, slip=slip: slip.applied(term, self.symbols))  # type: ignore[misc]
        yield LOG_BASE, edited(other_log)
        yield WRONG_UNITS, self._solve(values, lambda line: replace(line, units=None))
        for name in values:
            if self.symbols[name].circular:
                yield from ((DIAMETER, self._solve(values | {name: values[name] * scale})) for scale in (2, 0.5))
        yield from slips_of_size(right)


@dataclass(frozen=True)
class ExpressionProblem:
    """Any form equal to `expression` is right, with constants to three figures and `where` opened as needed."""

    symbols: Symbols
    prompt: str
    expression: str
    hint: str
    explanation: str
    where: Sequence[Formula] = ()
    slips: Sequence[Slip] = ()
    placeholder: str = field(default="an expression, such as 2√x/(3π) or 2*sqrt(x)/(3*pi)", init=False)

    @property
    def answer(self) -> str:
        return f"${latex(parse(self.expression, self.symbols))}$"

    @property
    def solution(self) -> str:
        return f"{self.explanation}\n\n${self.answer}$"

    def varied(self, generator: random.Random) -> "ExpressionProblem":
        return self

    def mark(self, given: object) -> Reply:
        right = parse(self.expression, self.symbols)
        try:
            *working, tried = self._read(given)
        except FormulaError as error:
            return Reply(False, f"That cannot be read: {as_plain_text(error)}.")
        if self._equal(tried, right) and not all(self._equal(side, right) for side in working):
            return Reply(False, self.slip_in(given))
        if equal(tried, right, self.symbols, self.where):
            return Reply(True, f"That equals {self.answer}.")
        if equal_when_rounded(tried, right, self.symbols, self.where):
            return Reply(True, f"To three figures, that equals {self.answer}.")
        return Reply(False, self.slip_in(given) or "That is not equal to the answer. Try the hint.")

    def slip_in(self, given: object) -> str:
        """What is wrong with an answer that can be read but is not right, if that is known."""
        right = parse(self.expression, self.symbols)
        *working, tried = self._read(given)
        if self._equal(tried, right) and (false := [side for side in working if not self._equal(side, right)]):
            return f"The last part is right, but it does not equal ${latex(false[0])}$."
        wrong = [(slip.reply, slip.applied(right, self.symbols)) for slip in self.slips]
        wrong += [(LOG_BASE, other_log(right)), (WRONG_SIGN, Term("negate", (right,)))]
        for variable in (variable for variable in right.variables if variable.circular):
            size = Term("variable", variable=variable)
            wrong += [(DIAMETER, right.replace({size: Term(head, (size, number("2")))})) for head in "*/"]
        for reply, term in wrong:
            if self._equal(tried, term):
                return reply
        return MORE_FIGURES if equal_when_rounded(tried, right, self.symbols, self.where, figures=2) else ""

    def understood(self, given: object) -> str:
        try:
            return f"${latex(self._read(given)[-1])}$"
        except FormulaError:
            return ""

    def _read(self, given: object) -> list[Term]:
        """Where the notation allows several readings, one that is right has the benefit of the doubt."""
        right = parse(self.expression, self.symbols)
        terms = [right, *(formula.line.residual for formula in self.where)]
        sides = read_expression(given, self.symbols, {variable for term in terms for variable in term.variables})
        return [next((term for term in ways if len(ways) > 1 and self._equal(term, right)), ways[0]) for ways in sides]

    def _equal(self, tried: Term, right: Term) -> bool:
        return any(test(tried, right, self.symbols, self.where) for test in (equal, equal_when_rounded))


def other_log(term: Term) -> Term:
    head = {"ln": "log10", "log10": "ln"}.get(term.head, term.head)
    return replace(term, head=head, args=tuple(map(other_log, term.args)))
