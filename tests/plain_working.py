"""Compare a problem of the bank with a second working in plain Python, in the units that its sheet prints."""

import random
import re
from types import SimpleNamespace

import pytest

from pavebook.core.questions.parts import ChoicePart

SEEDS = (None, 1, 2, 3)


def printed(text, pattern):
    """The numbers that stand in place of each # of `pattern`."""
    found = re.search(pattern.replace("#", r"(−?[\d.]+)"), text)
    return [float(number.replace("−", "-")) for number in found.groups()]


def first(sizes, passes):
    return next(size for size in sizes if passes(size))


def check(question, working, seed):
    """`working` yields each answer: an option's words, an expression, a (number, unit) or a plain number."""
    question = question if seed is None else question.varied(random.Random(seed))
    given = SimpleNamespace(**{name: float(text.split()[0]) for name, text in question.numbers.items()})
    texts = [question.text, *(part.prompt for part in question.parts)]
    sheet = " ".join(" ".join(texts).split())  # a unit follows a space that does not break
    for part, answer in zip(question.parts, working(given, sheet), strict=True):
        if isinstance(part, ChoicePart):
            assert [option for option in part.options if answer in option] == [part.options[part.right]]
        elif isinstance(answer, str):
            assert part.is_right(answer)
        else:
            number, unit = answer if isinstance(answer, tuple) else (answer, "")
            assert part.read(f"{number:.9g} {unit}") == pytest.approx(part.value, rel=1e-6), part.prompt
