"""A question: its numbers for each student, its parts, and the marks for a student's answers."""

import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

from .. import problem as exercises
from ..errors import CaseError, FormulaError
from ..formula import Formula
from ..line import Line
from ..problem import DIAMETER, LOG_BASE, WRONG_UNITS, ExpressionProblem, NumberProblem, Slip, other_log
from ..quantity import split_quantity
from .given import Given
from .parts import ChoicePart, Mark, NumberPart, Part, Unreadable
from .work import Edit, Enough, Unsuitable, Work

DRAWS = 200
FAR = 3  # times too large or too small. Anyone could make up such a number, and the choice that follows from it
BLANK = ("", "-", "–", "—")  # a quiz's export has a dash for no answer
# What a working may raise when it is run on a student's wrong numbers.
_NO_ANSWER = (FormulaError, CaseError, ValueError, ArithmeticError)


class _Way(NamedTuple):
    """A way to work a question: from these numbers, and with this change to each formula."""

    reply: str
    given: Sequence[Given]
    edit: Edit | None = None


@dataclass(frozen=True)
class Question:
    """`work` solves it, and asks each part on the way. `name` seeds its numbers, so it never changes."""

    name: str
    title: str
    setting: str
    given: Sequence[Given]
    work: Callable[[Work], None]

    @cached_property
    def _page(self) -> Work:
        page = Work(self.given)
        self.work(page)
        page.finish()
        return page

    @property
    def text(self) -> str:
        """What stands before the parts, with this student's numbers."""
        return self._page.told(self.setting)

    @property
    def parts(self) -> Sequence[Part]:
        return self._page.parts

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    @property
    def objections(self) -> list[str]:
        """Why these numbers should not be set, if they should not."""
        try:
            return self._page.objections
        except (Unsuitable, CaseError) as error:
            return [str(error)]

    @property
    def numbers(self) -> dict[str, str]:
        return {given.variable.name: given.text for given in self.given}

    def with_numbers(self, numbers: Mapping[str, str]) -> "Question":
        """The question as it was set, from its `numbers`."""
        if numbers.keys() != self.numbers.keys():
            raise FormulaError(f"{self.name} is given {', '.join(self.numbers)}, not {', '.join(numbers)}")
        return replace(self, given=[Given(given.variable, numbers[given.variable.name]) for given in self.given])

    def varied(self, generator: random.Random) -> "Question":
        """With other round numbers, drawn until they are sensible. The last resort is the usual ones."""
        for _ in range(DRAWS):
            drawn = replace(self, given=[given.drawn(generator) for given in self.given])
            if not drawn.objections:
                return drawn
        if self.objections:
            raise FormulaError(f"{self.name} has no sensible numbers: {self.objections[0]}")
        return self

    def mark(self, answers: Sequence[str]) -> list[Mark]:
        """A mark for each part. A mistake costs once: later parts are also tried from the student's own answers."""
        marks = []
        carried: dict[int, Any] = {}
        invented = False  # whether the last number is far off, for no reason that can be seen
        habit = _Way("", self.given)  # the last slip that was recognised
        for place, (part, typed) in enumerate(zip(self.parts, answers, strict=True)):
            if typed.strip() in BLANK:
                marks.append(Mark("blank", 0))
                continue
            try:
                value = part.read(typed.strip())
            except Unreadable as error:
                marks.append(Mark("unreadable", None, str(error)))
                continue
            may_follow = carried and not (invented and isinstance(part, ChoicePart))
            if part.is_right(value):
                marks.append(Mark("right", part.points))
            elif may_follow and any(self._gives(value, place, way, carried) for way in (_Way("", self.given), habit)):
                marks.append(Mark("carried", part.points, "That follows from your earlier working."))
            elif type(part) is NumberPart and (way := self._slip(value, place, carried)):
                marks.append(Mark("wrong", 0, way.reply, slip=True))
                habit = way
            else:
                marks.append(part.explain(value))
            if isinstance(part, NumberPart) and value:  # a zero would make all that follows trivial
                carried[place] = value
                is_near = abs(value - part.value) <= max(abs(value), abs(part.value)) * (1 - 1 / FAR)
                invented = not (marks[-1].points or marks[-1].slip or is_near)
        return marks

    def slips(self, place: int) -> dict[str, float]:
        """The answer to a part that each of its declared mistakes gives."""
        part = self.parts[place]
        if not isinstance(part, NumberPart):
            return {}
        ways = (_Way(slip.reply, self.given, partial(_slipped, slip)) for slip in part.slips if isinstance(slip, Slip))
        again = ((way.reply, self._again(place, way, {})) for way in ways)
        return dict(part.known_mistakes()) | {reply: p.value for reply, p in again if isinstance(p, NumberPart)}

    def _slip(self, value: float, place: int, carried: Mapping[int, Any]) -> _Way | None:
        plain = _Way("", self.given)
        for earlier in ({}, carried) if carried else ({},):
            if isinstance(part := self._again(place, plain, earlier), NumberPart):
                for reply, wrong in part.known_mistakes():
                    if part.agree(value, wrong):
                        return plain._replace(reply=reply)
                for way in self._wrong_ways(part):
                    if self._gives(value, place, way, earlier):
                        return way
        return None

    def _wrong_ways(self, part: NumberPart) -> Iterator[_Way]:
        for slip in part.slips:
            if isinstance(slip, Slip):
                yield _Way(slip.reply, self.given, partial(_slipped, slip))
        yield _Way(LOG_BASE, self.given, lambda formula: replace(formula.line, right=other_log(formula.line.right)))
        yield _Way(WRONG_UNITS, self.given, lambda formula: replace(formula.line, units=None))
        for size in (given for given in self.given if given.variable.circular):
            number, unit = split_quantity(size.text)
            for scale in (2, 0.5):
                yield _Way(DIAMETER, [*self.given, Given(size.variable, f"{number * scale!r} {unit}")])

    def _gives(self, value: Any, place: int, way: _Way, carried: Mapping[int, Any]) -> bool:
        part = self._again(place, way, carried)
        return part is not None and part.is_right(value)

    def _again(self, place: int, way: _Way, carried: Mapping[int, Any]) -> Part | None:
        page = Work(way.given, carried, way.edit, last=place, readings=self._page.readings)
        with suppress(Enough, *_NO_ANSWER):
            self.work(page)
        return page.parts[place] if len(page.parts) > place else None


def question(title: str, setting: str, *given: Given) -> Callable[[Callable[[Work], None]], Question]:
    """Make a question of a function that works it. The function's name, with hyphens, is the question's."""
    return lambda work: Question(work.__name__.strip("_").replace("_", "-"), title, setting, given, work)


def from_exercise(name: str, problem: NumberProblem | ExpressionProblem, points: float = 1) -> Question:
    """A lesson's exercise as a question of one part, with the numbers that it has now."""
    if isinstance(problem, ExpressionProblem):
        return Question(name, "", "", (), lambda page: page.expression(problem, points))

    def work(page: Work) -> None:
        for step in problem.steps:
            if isinstance(step, Formula):
                page.apply(step)
            else:
                page.found(step.subject, float(step.evaluate(page.values)), step.how)
        asked = problem.steps[-1].subject.name
        page.number(problem.question, asked, points, slips=problem.slips, tolerance=exercises.TOLERANCE)
        if problem.moral:
            page.say(problem.moral)

    return Question(name, "", "", [Given(problem.symbols[key], text) for key, text in problem.typed.items()], work)


def _slipped(slip: Slip, formula: Formula) -> Line:
    try:
        return replace(formula.line, right=slip.applied(formula.line.right, formula.symbols))
    except FormulaError:  # the slip is in the symbols of another topic
        return formula.line
