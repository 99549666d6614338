"""Morison's force on a vertical pile, through one wave."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...core.record import Record
from ...solvers import airy
from . import formulas
from .symbols import SEA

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


def work_pile(record: Record) -> None:
    record.section(
        "Force on the pile",
        "Inertia is greatest a quarter of a period before the crest, and drag under the crest, so the two "
        "amplitudes are not added.",
    )
    record.apply(formulas.SURFACE_VELOCITY, "surface_velocity")
    record.apply(formulas.KEULEGAN_CARPENTER, "keulegan_carpenter")
    record.apply(formulas.INERTIA_FORCE, "pile_inertia_force")
    record.apply(formulas.DRAG_FORCE, "pile_drag_force")
    record.apply(formulas.INERTIA_MOMENT)
    record.apply(formulas.DRAG_MOMENT)
    if not record.values.get("U_c"):
        record.apply(formulas.PILE_FORCE, "pile_force")
        record.apply(formulas.PILE_MOMENT, "pile_moment")
        return
    record.apply(formulas.PILE_FORCE, title="Greatest force from the wave alone")
    record.apply(formulas.PILE_MOMENT, title="Greatest moment from the wave alone")
    history = cycle(record.values)
    force, moment = float(history.force.max()), float(history.moment.max())
    record.result("pile_force", SEA.F, force, "Greatest force on the pile, with the current")
    record.result("pile_moment", SEA.M, moment, "Greatest moment about the bed, with the current")
    record.section(
        "With the current",
        "The current is added to the wave's velocity $u$ before it is squared:",
        f"$${formulas.MORISON_FORCE.line.latex()}$$",
        "Summed numerically from the bed to still water, at every quarter degree of phase, this gives at most "
        f"$F$ = **{record.text(force, 'kN')}** and $M$ = **{record.text(moment, 'kN*m')}**.",
    )
