"""A number of a question, and how it differs from student to student."""

import random
from collections.abc import Sequence
from typing import NamedTuple

from ..problem import round_number_near
from ..symbols import Variable


class Given(NamedTuple):
    """`text` is the usual value. A student's lies within `spread` of it, in its unit, or is one of `among`.

    Values go in steps of `step`, or else of a power of ten that gives ten or more of them.
    """

    variable: Variable
    text: str
    spread: float = 0
    step: float = 0
    among: Sequence[str] = ()

    def drawn(self, generator: random.Random) -> "Given":
        if self.among:
            return Given(self.variable, self.among[int(generator.random() * len(self.among))])
        if self.spread:
            return Given(self.variable, round_number_near(self.text, self.spread, generator, self.step))
        return self
