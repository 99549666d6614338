"""The keys that the kinds about impacts and earthquakes share."""

import math

from ..inputs.fields import Angle, Measure
from ..theory.impact.formulas import S

IMPACT_ANGLE = Angle(
    S.theta,
    usual=(math.radians(5), math.pi),
    low=None,
    high=90.01,  # lets in a right angle typed as 1.5708 rad
    measured="measured from the face, so that a square hit is 90°",
)
ALLOWABLE_FORCE = Measure(S.P_a, usual=(5, 1e6))
WIDTH = Measure(S.B, usual=(0.1, 1000))
