"""The keys of one wheel, and wheels as the solvers take them."""

from collections.abc import Iterable, Sequence
from itertools import combinations
from math import dist
from typing import Annotated

import numpy as np

from ..core.record import Record
from ..inputs.fields import Measure
from ..inputs.model import Part
from ..solvers.wheels import Wheels
from ..theory.gears import formulas as loads
from ..theory.westergaard.formulas import S

LOAD = Measure(S.P, usual=(1e3, 2e6))
CONTACT_RADIUS = Measure(S.r, usual=(20, 2000))
TYRE_PRESSURE = Measure(loads.S.q, usual=(0.1, 3), minimum=1e-4, maximum=1e4)

MAX_WHEELS = 100
X, Y = (Measure(axis, usual=(0, 1e5), minimum=-1e7, maximum=1e7) for axis in (S.x, S.y))


def print_radius(load: float, radius: float | None, pressure: float | None) -> float:
    """Of a tyre's print, as given or from its pressure."""
    return radius or float(loads.CONTACT_RADIUS.evaluate(P=load, q=pressure))


def work_radius(record: Record, load: float, pressure: float) -> float:
    """Show in the working how the one size of print in a case follows from the tyre's pressure."""
    record.note("A print is taken as a circle that carries the tyre's pressure.")
    return record.apply(loads.CONTACT_RADIUS, "contact_radius", at={"P": load, "q": pressure})


def work_radii(record: Record, tyres: Iterable[tuple[float, float | None]]) -> None:
    """The same for listed wheels, from the load and pressure of each. Wheels that are alike are worked once."""
    alike: dict[tuple[float, float], list[str]] = {}
    for number, (load, pressure) in enumerate(tyres, 1):
        if pressure:
            alike.setdefault((load, pressure), []).append(str(number))
    for (load, pressure), numbers in alike.items():
        title = f"Contact radius of wheel{'s' if len(numbers) > 1 else ''} {', '.join(numbers)}"
        record.apply(loads.CONTACT_RADIUS, title=title, at={"P": load, "q": pressure})


def open_with_radius(record: Record, symbol: str, load: float, pressure: float | None) -> None:
    """For a kind with one wheel: if its print is given by a pressure, work the radius and keep it as `symbol`."""
    if pressure:
        record.section("Wheel")
        record.values[symbol] = work_radius(record, load, pressure)


class Wheel(Part):
    x: Annotated[float, X] = 0.0
    y: Annotated[float, Y] = 0.0
    load: Annotated[float, LOAD]
    contact_radius: Annotated[float | None, CONTACT_RADIUS] = None
    tyre_pressure: Annotated[float | None, TYRE_PRESSURE] = None

    @property
    def radius(self) -> float:
        return print_radius(self.load, self.contact_radius, self.tyre_pressure)


def as_rows(wheels: Sequence[Wheel]) -> np.ndarray:
    """As the solvers take them."""
    return np.array([(wheel.x, wheel.y, wheel.load, wheel.radius) for wheel in wheels])


def overlap_warnings(rows: np.ndarray) -> list[str]:
    wheels = Wheels.of(rows)
    centres, radius = wheels.centres, wheels.radius
    for i, j in combinations(range(len(centres)), 2):
        if dist(centres[i], centres[j]) < (radius[i] + radius[j]) * (1 - 1e-9):
            return [f"The prints of wheels {i + 1} and {j + 1} overlap, so their pressures add; check the spacing."]
    return []
