"""Morison's force on a vertical pile, through one wave."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...solvers import airy
from . import formulas

PHASES = np.radians(np.linspace(-180, 180, 1441))  # the crest passes at 0


class Cycle(NamedTuple):
    """The two parts of the force, and the moment of both about the bed, at each of `PHASES`."""

    inertia: np.ndarray
    drag: np.ndarray
    moment: np.ndarray

    @property
    def force(self) -> np.ndarray:
        return np.asarray(self.inertia + self.drag)


def cycle(values: Mapping[str, float]) -> Cycle:
    """Morison's equation summed from the bed to still water, with the current `U_c` if there is one."""
    period, depth = values["T"], values["h"]
    level, weight = airy.levels(period, depth)
    omega = 2 * np.pi / period
    speed = omega * airy.orbit(values["H"], period, depth, level)[0]
    velocity = np.outer(np.cos(PHASES), speed) + values.get("U_c", 0)
    inertia = formulas.MORISON_FORCE.evaluate(values, u=0, u_dot=np.outer(-omega * np.sin(PHASES), speed))
    drag = formulas.MORISON_FORCE.evaluate(values, u=velocity, u_dot=0)
    return Cycle(inertia @ weight, drag @ weight, (inertia + drag) @ (weight * level))
