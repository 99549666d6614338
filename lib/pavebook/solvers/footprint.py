"""Many wheels on the exact plate: the response anywhere, and its peaks. Any one set of units."""

from typing import NamedTuple

import numpy as np

from . import plate
from .search import climb

SIDES = ("low y", "low x", "high y", "high x")


class Peak(NamedTuple):
    value: float
    x: float
    y: float


class Footprint(NamedTuple):
    """`wheels` has a row of x, y, load and contact radius for each wheel."""

    wheels: np.ndarray
    thickness: float
    stiffness_radius: float
    subgrade_reaction: float
    poisson: float

    def interior(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The largest principal tension, on either face, and the deflection."""
        mean, deviator, deflection = self._sums(x, y)
        return self._scaled(np.abs(mean) + np.abs(deviator), deflection)

    def mohr_circle(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The centre, and the radius as a complex number, of the circle of stress at the underside."""
        mean, deviator, _ = self._sums(x, y)
        return 6 * mean / self.thickness**2, 6 * deviator / self.thickness**2

    @property
    def distinct_sides(self) -> list[str]:
        """The sides, less any that is the mirror image of its opposite."""

        def seen_from(side: str) -> list[tuple[float, ...]]:
            along, across = self._coordinates(side)
            rows = np.column_stack([along, np.abs(across - self.edge_line(side)), self.wheels[:, 2:]])
            return sorted(map(tuple, rows.round(6)))

        return [
            *SIDES[:2],
            *(far for near, far in zip(SIDES, SIDES[2:], strict=False) if seen_from(near) != seen_from(far)),
        ]

    def _sums(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        l = self.stiffness_radius
        deflection = mean = deviator = np.zeros(np.broadcast(x, y).shape)
        for centre_x, centre_y, load, radius in self.wheels:
            offset = (x - centre_x) + 1j * (y - centre_y)
            w, radial, tangential = plate.interior(np.abs(offset) / l, radius / l, self.poisson)
            deflection = deflection + load * w
            # Mohr's circle: centres add as numbers, radii as vectors at twice the bearing.
            mean = mean + load * (radial + tangential) / 2
            deviator = deviator + load * (radial - tangential) / 2 * np.exp(2j * np.angle(offset))
        return mean, deviator, deflection

    def edge(self, side: str, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The stress at the underside, and the deflection, along a free edge that touches the prints on `side`."""
        l, (along, across) = self.stiffness_radius, self._coordinates(side)
        deflection = moment = np.zeros(np.shape(position))
        insets = np.abs(across - self.edge_line(side))
        for centre, inset, (load, radius) in zip(along, insets, self.wheels[:, 2:], strict=True):
            w, m = plate.edge((position - centre) / l, inset / l, radius / l, self.poisson)
            deflection, moment = deflection + load * w, moment + load * m
        return self._scaled(moment, deflection)

    def edge_line(self, side: str) -> float:
        across, radii = self._coordinates(side)[1], self.wheels[:, 3]
        return float((across - radii).min() if side.startswith("low") else (across + radii).max())

    def interior_peak(self, deflection: bool = False) -> Peak:
        centres = self.wheels[:, :2]
        value, (x, y) = climb(lambda at: self.interior(at[..., 0], at[..., 1])[deflection], centres, self._reach)
        return Peak(value, x, y)

    def edge_peak(self, side: str, deflection: bool = False) -> Peak:
        centres = self._coordinates(side)[0][:, None]
        value, (along,) = climb(lambda at: np.abs(self.edge(side, at[..., 0])[deflection]), centres, self._reach)
        line = self.edge_line(side)
        return Peak(value, along, line) if side.endswith("y") else Peak(value, line, along)

    @property
    def _reach(self) -> float:
        return float(self.wheels[:, 3].max())

    def _coordinates(self, side: str) -> tuple[np.ndarray, np.ndarray]:
        x, y = self.wheels[:, 0], self.wheels[:, 1]
        return (x, y) if side.endswith("y") else (y, x)

    def _scaled(self, moment: np.ndarray, deflection: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return 6 * moment / self.thickness**2, deflection / (self.subgrade_reaction * self.stiffness_radius**2)
