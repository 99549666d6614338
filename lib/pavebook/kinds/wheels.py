"""The inputs that every slab on springs shares, and the search for a thickness."""

from collections.abc import Sequence
from itertools import combinations
from math import dist
from typing import Annotated

import numpy as np

from ..inputs.fields import Measure
from ..inputs.model import Part
from ..theory.westergaard.formulas import S

LOAD = Measure(S.P, usual=(1e3, 2e6))
CONTACT_RADIUS = Measure(S.r, usual=(20, 2000))

MAX_WHEELS = 100
X, Y = (Measure(axis, usual=(0, 1e5), minimum=-1e7, maximum=1e7) for axis in (S.x, S.y))


class Wheel(Part):
    x: Annotated[float, X] = 0.0
    y: Annotated[float, Y] = 0.0
    load: Annotated[float, LOAD]
    contact_radius: Annotated[float, CONTACT_RADIUS]


def as_rows(wheels: Sequence[Wheel]) -> np.ndarray:
    return np.array([(wheel.x, wheel.y, wheel.load, wheel.contact_radius) for wheel in wheels])


def overlap_warnings(rows: np.ndarray) -> list[str]:
    for (first, a), (second, b) in combinations(enumerate(rows, 1), 2):
        if dist(a[:2], b[:2]) < (a[3] + b[3]) * (1 - 1e-9):
            return [f"The prints of wheels {first} and {second} overlap, so their pressures add; check the spacing."]
    return []
