"""The keys that the kinds about impacts and earthquakes share."""

import math
from collections.abc import Iterator

from ..inputs.fields import Measure
from ..theory.impact.formulas import S

IMPACT_ANGLE = Measure(S.theta, usual=(math.radians(5), math.pi))
ALLOWABLE_FORCE = Measure(S.P_a, usual=(5, 1e6))
WIDTH = Measure(S.B, usual=(0.1, 1000))


def angle_faults(angle: float) -> Iterator[str]:
    if angle > math.radians(90.01):
        yield "impact_angle: is more than 90°. It is measured from the face struck, so a square hit is 90°"
