"""Days of weather, and the temperatures that they drive through a slab."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.constants import zero_Celsius

from ...core.formula import with_definitions
from ...solvers.conduction import STEPS, Column, Material, Parts, Surface, split
from . import formulas

CHANGEOVER = 3.0  # hours after midnight over which one day's weather turns into the next's
BY_DAY = ("T_max", "T_min", "T_dew", "I_0", "N", "h_c")


class History(NamedTuple):
    """`temperatures` are in °C, by step and depth. `values` holds the symbols of the heat balance, by step."""

    hours: np.ndarray
    column: Column
    temperatures: np.ndarray
    parts: Parts
    values: dict[str, Any]

    @property
    def y(self) -> np.ndarray:
        """Depths below the middle of the slab, in mm."""
        return 1000 * (self.column.depths - self.column.thickness / 2)

    def at(self, step: int) -> dict[str, float]:
        return {name: float(value[step] if np.ndim(value) else value) for name, value in self.values.items()}

    def clock(self, step: int) -> str:
        day, minutes = divmod(round(60 * self.hours[step]), 24 * 60)
        time = f"{minutes // 60:02d}:{minutes % 60:02d}"
        return f"{time} on day {day + 1}" if len(self.hours) > STEPS + 1 else time


def simulate(values: Mapping[str, float], later: Sequence[Mapping[str, float]] = ()) -> History:
    """Repeat the day in `values` until it is periodic, then run the `later` days, each given by what differs."""
    days = [values, *({**values, **day} for day in later)]
    hours = np.arange(STEPS * len(days) + 1) * 24 / STEPS
    knots = (24 * np.arange(len(days))[:, None] + [CHANGEOVER, 24]).ravel()
    known: dict[str, Any] = {**formulas.CONSTANTS, **values}
    known |= {name: np.interp(hours, knots, np.repeat([day[name] for day in days], 2)) for name in BY_DAY}
    swing = (1 + np.cos(2 * np.pi * (hours - known["t_w"]) / 24)) / 2
    known["T_a"] = zero_Celsius + known["T_min"] + (known["T_max"] - known["T_min"]) * swing
    known["T_d"] = zero_Celsius + known["T_dew"]
    from_noon = np.abs(hours % 24 - 12) / known["t_d"]
    known["I_s"] = known["I_0"] * np.where(from_noon < 0.5, np.cos(np.pi * from_noon), 0)
    known["eps_a"] = formulas.SKY_EMISSIVITY.evaluate(known)
    # What a surface at absolute zero would gain. The solver takes off the losses.
    gain = np.sum([flux.evaluate(known, T_s=np.zeros_like(hours)) for flux in formulas.FLUXES], axis=0)
    slab = Material(known["lam"], known["rho"] * known["c_p"])
    ground = Material(known["lam_g"], known["rho_g"] * known["c_g"])
    column = Column(known["h"] / 1000, slab, ground, len(days))
    absolute = column.temperatures(Surface(gain, known["h_c"], known["eps"]))
    known = with_definitions(known | {"T_s": absolute[:, 0]}, [*formulas.FLUXES, formulas.SURFACE_FLUX])
    celsius = absolute - zero_Celsius
    return History(hours, column, celsius, split(column.depths, celsius), known)
