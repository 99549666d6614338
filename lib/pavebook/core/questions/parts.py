"""The kinds of part that a question may have: how each reads an answer, and what it makes of one."""

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase, ascii_uppercase
from typing import Any, Literal, NamedTuple

from ..errors import QuantityError
from ..numbers import brief, show
from ..problem import ExpressionProblem, Slip, as_plain_text, slips_of_size
from ..spellings import SLIPS
from ..symbols import Variable
from ..units import factor, with_unit
from ..working import Working
from .reading import other_readings, read_answer, slipped_unit

Outcome = Literal["right", "carried", "partly", "wrong", "blank", "unreadable"]
_LETTER = re.compile(r"(?:option |answer:? )?\(?([a-z])(?:[).:,]+ ?| [-–] | (?=because|since)|$)(.*)")


class Mark(NamedTuple):
    """`carried` is right for the student's own earlier answers. `slip` says that the reply names a known mistake.

    An unreadable answer has no points yet: it is for the lecturer to judge. The reply is Markdown.
    """

    outcome: Outcome
    points: float | None
    reply: str = ""
    slip: bool = False


class Wrong(NamedTuple):
    """A known mistake, as the number that it gives, in the unit of the answer's variable."""

    reply: str
    value: float


class Unreadable(ValueError):
    """Says in Markdown why an answer cannot be marked."""


@dataclass(frozen=True)
class Part:
    """All text is Markdown. Only `prompt`, `points` and `wanted` may be shown before the work is handed in."""

    prompt: str
    points: float
    steps: Sequence[Working | str]

    @property
    def working(self) -> str:
        return "\n\n".join(s if isinstance(s, str) else f"{s.title}:\n\n{s.equation()}" for s in self.steps)

    @property
    def wanted(self) -> str:
        """The form of an answer, in plain words."""
        raise NotImplementedError

    @property
    def answer(self) -> str:
        return self.typed

    @property
    def typed(self) -> str:
        """A right answer as plain text, as a student might type it."""
        raise NotImplementedError

    def read(self, typed: str) -> Any:
        raise NotImplementedError

    def is_right(self, value: Any) -> bool:
        raise NotImplementedError

    def explain(self, value: Any) -> Mark:
        """The mark of an answer that is not right."""
        return Mark("wrong", 0)


@dataclass(frozen=True)
class NumberPart(Part):
    """`value` is in the variable's unit, and is shown in `unit`."""

    variable: Variable
    value: float
    unit: str
    tolerance: float
    slips: Sequence[Slip | Wrong]

    @property
    def wanted(self) -> str:
        return "a number with its unit" if self.variable.unit else "a number"

    @property
    def typed(self) -> str:
        return self.shown(self.value)

    def shown(self, value: float) -> str:
        number = value * factor(self.variable.unit, self.unit)
        return with_unit(brief(number) if self.variable.whole else show(number), self.unit)

    def read(self, typed: str) -> float:
        try:
            value = read_answer(typed, self.variable.unit)
        except QuantityError as error:
            raise Unreadable(f"The answer {as_plain_text(error)}.") from None
        if self.unit and not self.variable.unit and typed.rstrip(". ")[-1:].isdigit():
            # Nothing says whether a bare 25 is in the key's per cent, so the nearer reading is taken.
            scaled = value * factor(self.unit, "")
            value = scaled if abs(value * scaled) > self.value**2 else value
        if not self.is_right(value):
            if unit := slipped_unit(typed):
                raise Unreadable(f"The answer has {unit}, which may be meant for {SLIPS[unit]}.")
            if any(map(self.is_right, other_readings(typed, self.variable.unit))):
                raise Unreadable("The answer can be read as more than one number.")
        return value

    def is_right(self, value: float) -> bool:
        return self.agree(value, self.value)

    def agree(self, first: float, second: float) -> bool:
        return math.isclose(first, second, rel_tol=1e-9 if self.variable.whole else self.tolerance)

    def known_mistakes(self) -> Iterator[Wrong]:
        return (slip for slip in self.slips if isinstance(slip, Wrong))

    def explain(self, value: float) -> Mark:
        for reply, wrong in slips_of_size(self.value):
            if self.agree(value, wrong):
                return Mark("wrong", 0, reply, slip=True)
        if math.isclose(value, self.value, rel_tol=0.03) and not self.variable.whole:
            return Mark("wrong", 0, "You are within 3%. Carry more figures, and check each term.")
        return Mark("wrong", 0, f"That is too {'large' if value > self.value else 'small'}.")


@dataclass(frozen=True)
class DesignPart(NumberPart):
    """`sizes` run from the most sparing to the safest, and `value` is the first of them that passes.

    It names no slip in a formula, since too many ways lead to each size. Up to `failing`, the check clearly fails.
    """

    sizes: Sequence[float]
    failing: float

    def shown(self, value: float) -> str:
        return with_unit(brief(value * factor(self.variable.unit, self.unit)), self.unit)

    def agree(self, first: float, second: float) -> bool:
        """Close enough for a change of unit, and never so close that two sizes agree."""
        step = min(abs(size - self.value) for size in self.sizes if size != self.value)
        return abs(first - second) <= min(0.002 * abs(second), 0.1 * step)

    def explain(self, value: float) -> Mark:
        place = self.sizes.index(self.value)
        direction = math.copysign(1, self.sizes[-1] - self.sizes[0])
        if any(self.agree(value, size) for size in self.sizes[place + 1 : place + 2]):
            return Mark("partly", self.points / 2, "That is safe, but one step more than is needed.", slip=True)
        if (mark := super().explain(value)).slip:
            return mark
        if (value - self.failing) * direction <= 0:
            return Mark("wrong", 0, "That does not pass the check.")
        if (value - self.value) * direction < 0:
            return Mark("partly", self.points / 2, "That is close, but not one of the sizes allowed.", slip=True)
        return Mark("wrong", 0, "That is more than the design needs.")


@dataclass(frozen=True)
class ChoicePart(Part):
    options: Sequence[str]
    right: int

    @property
    def wanted(self) -> str:
        *others, last = list(ascii_uppercase[: len(self.options)])
        return f"{', '.join(others)} or {last}"

    @property
    def typed(self) -> str:
        return ascii_uppercase[self.right]

    @property
    def answer(self) -> str:
        return f"{self.typed}: {self.options[self.right]}"

    def read(self, typed: str) -> int:
        """A letter, the words of an option, or both. Anything that might name two options is unreadable."""
        text, options = _plain(typed), [_plain(option) for option in self.options]
        if text in options and text not in list(ascii_lowercase[: len(options)]):
            return options.index(text)
        if text in ("yes", "no") and (openings := [re.split("[,.:;]", o)[0] for o in options]).count(text) == 1:
            return openings.index(text)
        if (found := _LETTER.fullmatch(text)) and (place := ord(found[1]) - ord("a")) < len(options):
            rest = found[2].strip()
            if rest in ("", options[place]) or rest.startswith(("because", "since")):
                return place
        raise Unreadable(f"The answer is not {self.wanted}.")

    def is_right(self, value: int) -> bool:
        return value == self.right


@dataclass(frozen=True)
class ExpressionPart(Part):
    problem: ExpressionProblem

    @property
    def wanted(self) -> str:
        return "an expression"

    @property
    def typed(self) -> str:
        return self.problem.expression

    @property
    def answer(self) -> str:
        return self.problem.answer

    def read(self, typed: str) -> str:
        if not self.problem.understood(typed):
            raise Unreadable(self.problem.mark(typed).text)
        return typed

    def is_right(self, value: str) -> bool:
        return self.problem.mark(value).right

    def explain(self, value: str) -> Mark:
        slip = self.problem.slip_in(value)
        return Mark("wrong", 0, slip or f"That was read as {self.problem.understood(value)}.", slip=bool(slip))


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).rstrip(".")
