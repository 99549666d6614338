"""Exercises on the steps of a derivation. The checker judges them, so neither has a typed answer."""

import random
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Self

import sympy

from . import checking
from .derivation import Derivation
from .errors import FormulaError, StepError
from .expression import Term
from .functions import CALCULUS
from .line import Line
from .marking import equal_when_rounded, sides
from .narration import premises_of
from .notation import readings, to_type
from .printer import latex
from .problem import MORE_FIGURES, Reply, as_plain_text, legend
from .steps import Consequence, Context, Step
from .symbols import Symbols, Variable

_IN_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
_ONE_STEP = re.compile(
    r"(?:\W|it is|it's|the|step|line|number|no\.|ステップ)*(\d\d?)(?!\d|\W*(or|and|to)?\W*(step ?)?\d)"
)


@dataclass(frozen=True)
class _OnSteps:
    """`build` makes the derivation. It is called on first use, so that importing a lesson checks nothing."""

    build: Callable[[], Derivation]
    hint: str
    moral: str = ""

    @cached_property
    def derivation(self) -> Derivation:
        return self.build()

    def varied(self, generator: random.Random) -> Self:
        return self

    def _told(self, count: int) -> Iterator[str]:
        """The first line and `count` steps, without the checker's word on them."""
        derivation = self.derivation
        yield f"**Start.** {derivation.opening}\n\n$${derivation.first.latex()}$$"
        for number, step in enumerate(derivation.steps[:count], 1):
            yield f"{_instruction(number, step)}\n\n$${step.line.latex()}$$"


@dataclass(frozen=True)
class NextLineProblem(_OnSteps):
    """The student writes the last line. Any true line is right that says as much, in no more symbols."""

    placeholder = "an equation, such as dM/dx = 2qx/3"

    @property
    def prompt(self) -> str:
        steps = self.derivation.steps
        left = self.derivation.lines[-1].left
        subject = f", with ${latex(left)}$ as its subject" if left.subject else ""
        lead = f"*{self.derivation.title}.* Write the next line{subject}."
        last = [_instruction(len(steps), steps[-1]), legend(self._symbols_in_view)]
        return "\n\n".join([lead, *self._told(len(steps) - 1), *last])

    @property
    def answer(self) -> str:
        return f"${self.derivation.lines[-1].latex()}$"

    @property
    def solution(self) -> str:
        return f"${self.answer}$\n\n{self.derivation.check()[-1]} {self.moral}".strip()

    def mark(self, given: object) -> Reply:
        try:
            return self._best(given)[1]
        except FormulaError as error:
            return Reply(False, f"That cannot be read: {as_plain_text(error)}.")

    def understood(self, given: object) -> str:
        try:
            lines = self._readings(given)
            return f"${(lines[0] if len(lines) == 1 else self._best(given)[0]).latex()}$"
        except FormulaError:
            return ""

    @property
    def _symbols_in_view(self) -> list[Variable]:
        terms = [line.residual for line in (*self.derivation.lines[-2:], *premises_of(self.derivation.steps[-1]))]
        return list(dict.fromkeys(variable for term in terms for variable in (*term.functions, *term.variables)))

    def _readings(self, given: object) -> list[Line]:
        """Of a chain a = b = c, the ends make the line, and the middle must equal its right side."""
        wanted, symbols = self.derivation.lines[-1], self.derivation.context.symbols
        if isinstance(given, sympy.Basic):
            return [self.derivation.identity("", given).lines[-1]]
        *others, rights = (readings(side, symbols, self._symbols_in_view)[:4] for side in sides(str(given)))
        lines = [Line(left, right, wanted.units) for left in (others or [[wanted.left]])[0] for right in rights]
        for ways in others[1:]:
            if not any(self._judge(replace(lines[0], right=middle), finished=False).right for middle in ways):
                return [replace(lines[0], right=ways[0])]
        return [Line(line.right, line.left, line.units) if line.right == wanted.left else line for line in lines]

    def _best(self, given: object) -> tuple[Line, Reply]:
        marked = []
        for line in self._readings(given):
            marked.append((line, self._judge(line)))
            if marked[-1][1].right:
                return marked[-1]
        return marked[0]

    def _judge(self, line: Line, finished: bool = True) -> Reply:
        derivation, step = self.derivation, self.derivation.steps[-1]
        before, wanted = derivation.lines[-2:]
        earlier, context = derivation.checked.contexts[-2:]
        if line.left == line.right:
            return Reply(False, "That is true of anything, so it says nothing.")
        assumed = line.each_side(context.as_assumed)
        fault = _fault(before, replace(step, line=assumed, erratum=None), earlier)
        known = Consequence((before, *premises_of(step)) if step.rule.exact else ())
        if fault and (fault := _fault(wanted, Step("", known, assumed), context)):
            rounded = partial(equal_when_rounded, line.right, wanted.right, context.symbols)
            if line.left == wanted.left and rounded():
                return Reply(True, f"To three figures, that is {self.answer}.")
            if line.left == wanted.left and rounded(figures=2):
                return Reply(False, MORE_FIGURES)
            return Reply(False, f"The checker refuses it: {as_plain_text(fault)}.")
        if not finished:
            return Reply(True, "")
        if left_over := [part for key, part in _parts(line.residual).items() if key not in _parts(wanted.residual)]:
            return Reply(
                False, f"That is true, but the step is not finished while the line holds ${latex(left_over[0])}$."
            )
        if wanted.left.subject and not any(_stands_alone(wanted.left, *way) for way in (line.sides, line.sides[::-1])):
            return Reply(False, f"That is true. Now make ${latex(wanted.left)}$ the subject.")
        if _fault(line, Step("", Consequence(), wanted), context):
            return Reply(False, "That is true, but it says less than the step gives.")
        return Reply(True, f"The checker accepts your line. Ours is {self.answer}.")


@dataclass(frozen=True)
class FalseStepProblem(_OnSteps):
    """One step is false, and those after it carry the mistake on soundly. `moral` says what went wrong."""

    placeholder = "the number of the step"

    @property
    def prompt(self) -> str:
        lead = f"*{self.derivation.title}.* One step is false: it does not follow from the line before it. Which?"
        return "\n\n".join([lead, *self._told(len(self.derivation.steps))])

    @property
    def answer(self) -> str:
        return f"Step {self._refusal[0]}"

    @property
    def solution(self) -> str:
        return f"{self.answer}. {self.moral} The checker says: {as_plain_text(self._refusal[1])}."

    def mark(self, given: object) -> Reply:
        count, number = len(self.derivation.steps), self._number(given)
        if number is None:
            return Reply(False, f"Give the number of one step, from 1 to {count}.")
        if number == self._refusal[0]:
            return Reply(True, self.solution)
        return Reply(False, f"Step {number} does follow from the line before it. Try the hint.")

    def understood(self, given: object) -> str:
        return f"step {number}" if (number := self._number(given)) else ""

    def _number(self, given: object) -> int | None:
        """One step, named at the start. A reason may follow."""
        text = unicodedata.normalize("NFKC", str(given)).lower()
        text = re.sub("|".join(_IN_WORDS), lambda word: str(_IN_WORDS.index(word[0]) + 1), text)
        found = _ONE_STEP.match(text)
        return int(found[1]) if found and 1 <= int(found[1]) <= len(self.derivation.steps) else None

    @cached_property
    def _refusal(self) -> tuple[int, str]:
        derivation, refusals = self.derivation, []
        context = checking.in_time(
            derivation.title, partial(checking.check_first, derivation.first, derivation.context)
        )
        for number, (before, step) in enumerate(zip(derivation.lines, derivation.steps, strict=False), 1):
            try:
                context = checking.in_time("", partial(checking.check_step, before, step, context))[1]
            except StepError as error:
                refusals.append((number, _reason(error, context.symbols)))
                context = replace(step.rule.onward(context.where(step.when)), fresh=False)
        if len(refusals) != 1 or "could not decide" in refusals[0][1]:
            found = "; ".join(f"step {number}: {reason}" for number, reason in refusals) or "every step follows"
            raise FormulaError(f"{derivation.title} needs exactly one step that is shown to be false, but {found}")
        return refusals[0]


def _instruction(number: int, step: Step) -> str:
    used = " and ".join(f"${line.latex()}$" for line in premises_of(step))
    return f"**Step {number}.** {step.why}" + (f" Use {used}." if used else "")


def _fault(before: Line, step: Step, context: Context) -> str:
    try:
        checking.in_time("", partial(checking.check_step, before, step, context))
    except StepError as error:
        return _reason(error, context.symbols)
    return ""


def _reason(error: StepError, symbols: Symbols) -> str:
    """Without the place, or the advice after it, which is for a derivation's author. Values go by printed names."""
    fault = str(error).partition("fails: ")[2]
    reason = re.split(r"\. If that is|[;.] (?:otherwise )?use |[;.,] if the formula", fault)[0].rstrip(".")
    printed = {variable.name: to_type(variable) for variable in symbols}
    return re.sub(r"\w+(?= = -?\d)", lambda name: printed.get(name[0], name[0]), reason)


def _parts(term: Term) -> dict[object, Term]:
    """The symbols, unknown functions, derivatives and unworked calculus: what a step may be asked to remove."""
    if term.head in CALCULUS:
        return {term.expr.doit() if term.head == "diff" and term.args[0].subject else term: term}
    if quantity := term.variable or term.function:
        return {quantity: term}
    return {key: part for arg in term.args for key, part in _parts(arg).items()}


def _stands_alone(subject: Term, side: Term, other: Term) -> bool:
    return side == subject and subject not in other.walk()
