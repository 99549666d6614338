"""Heat conduction down through a slab and the ground under it, in W, m, s and K.

Finite volumes turn the column into independent modes, and each mode is integrated exactly for a
surface flux that is linear over a step. So no step is too long to be stable, and nothing rings.
"""

from typing import NamedTuple

import numpy as np
from scipy.constants import Stefan_Boltzmann
from scipy.linalg import eigh_tridiagonal
from scipy.optimize import brentq

from .arguments import finite, positive, row, single, whole, within

__all__ = ["STEPS", "Column", "Material", "Parts", "Surface", "split"]

DAY = 86_400.0
STEPS = 288  # in a day
SETTLED = 1e-5  # K; how closely a periodic day ends where it began


class Material(NamedTuple):
    """`conductivity` in W/m·K and `capacity` in J/m³·K, both above 0."""

    conductivity: float
    capacity: float  # density times specific heat

    @property
    def damping_depth(self) -> float:
        """The depth in m over which a daily swing falls by a factor of e."""
        return float(np.sqrt(self.conductivity / self.capacity * DAY / np.pi))


class Surface(NamedTuple):
    """At each step the heat entering is gain − film·T − emissivity·σT⁴, with T the surface's temperature.

    T is in kelvin, so air at T_a adds film·T_a to `gain`, in W/m². `film` is in W/m²·K and above 0, and `emissivity`
    is from 0 to 1. Both arrays run from the start of the first day to the end of the last: days·STEPS + 1 values.
    """

    gain: np.ndarray
    film: np.ndarray
    emissivity: float


class Parts(NamedTuple):
    """A profile as its mean, the top less the underside of its best straight line, and what is left."""

    uniform: np.ndarray
    difference: np.ndarray
    remainder: np.ndarray


class Column:
    """A slab on ground so deep that `days` of weather do not reach the bottom, where no heat passes.

    `thickness` is in m and above 0. `depths` holds the slab's nodes, in m down from the surface.
    """

    def __init__(self, thickness: float, slab: Material, ground: Material, days: int = 1) -> None:
        sizes_given = {"thickness": thickness}
        for name, (conducts, holds) in (("slab", slab), ("ground", ground)):
            sizes_given |= {f"{name}.conductivity": conducts, f"{name}.capacity": holds}
        single(**sizes_given)
        for name, given in sizes_given.items():
            positive(name, given)
        whole("days", days)
        self.days = days
        slab, ground = Material(*slab), Material(*ground)
        self.thickness, self.slab, self.ground = thickness, slab, ground
        cells = int(np.clip(30 * thickness / slab.damping_depth, 50, 600))
        self.depths = np.linspace(0, thickness, cells + 1)
        below = 1.05 ** np.arange(200) / 30
        below = ground.damping_depth * below[np.cumsum(below) < 7 * np.sqrt(days)]
        sizes = np.concatenate([np.diff(self.depths), below])
        conductivity, capacity = np.repeat([slab, ground], [cells, len(below)], axis=0).T
        self._links, self._masses = conductivity / sizes, _to_nodes(capacity * sizes / 2)

    def temperatures(self, surface: Surface) -> np.ndarray:
        """The slab's temperature in kelvin, by step and depth.

        The first day is periodic, and any others follow from it. `surface` covers at least one day, and should
        cover no more than the column's `days`.
        """
        surface = _checked(surface)
        if len(surface.gain) > self.days * STEPS + 1:
            raise ValueError(f"surface lasts longer than the {self.days} days that the column was made deep enough for")
        # Most of the surface's loss goes into the modes, so that they decay at nearly their true rates.
        film = surface.film[: STEPS + 1].max() + 4 * surface.emissivity * Stefan_Boltzmann * _hottest(surface) ** 3
        diagonal, scale = _to_nodes(self._links), self._masses**-0.5
        diagonal[0] += film
        rates, vectors = eigh_tridiagonal(diagonal * scale**2, -self._links * scale[1:] * scale[:-1])
        shapes = vectors * scale[:, None]
        first = Surface(surface.gain[: STEPS + 1], surface.film[: STEPS + 1], surface.emissivity)
        start = shapes.T @ self._masses * _hottest(surface)
        for _ in range(500):
            change = _march(rates, shapes[0], film, first, start)[-1] - start
            # Jump each mode to where endless repeats of this day's flux would take it.
            jump = change / -np.expm1(-rates * DAY)
            start = start + jump
            if np.abs(shapes @ jump).max() < SETTLED:
                return np.asarray(_march(rates, shapes[0], film, surface, start) @ shapes[: len(self.depths)].T)
        raise ValueError("the daily cycle does not settle")

    def exact_wave(self, film: float) -> np.ndarray:
        """The exact complex amplitude at each depth, under air that swings daily by one degree.

        `film` is in W/m²·K and above 0. There is no radiation, and a negative phase lags the air.
        """
        single(film=film)
        positive("film", film)
        inside, under = ((1 + 1j) / material.damping_depth for material in (self.slab, self.ground))
        own, other = self.slab.conductivity * inside, self.ground.conductivity * under
        echo = (own - other) / (own + other) * np.exp(-inside * (2 * self.thickness - self.depths))
        return np.asarray(film * (np.exp(-inside * self.depths) + echo) / (film * (1 + echo[0]) + own * (1 - echo[0])))

    def error(self, film: float) -> float:
        """The solver's largest departure from `exact_wave`, as a share of the surface's amplitude."""
        turn, exact = np.exp(2j * np.pi * np.arange(STEPS + 1) / STEPS), self.exact_wave(film)
        found = self.temperatures(Surface(film * (300 + 10 * turn.real), np.full(STEPS + 1, film), 0.0))
        return float(np.abs((found - 300) / 10 - np.outer(turn, exact).real).max() / abs(exact[0]))


def split(depths: np.ndarray, profiles: np.ndarray) -> Parts:
    """The parts of profiles that are straight between `depths`, which run along the last axis.

    `depths` increase downward, in any unit. The parts are in the unit of `profiles`, and `difference` is positive
    when the top is the warmer.
    """
    depths, profiles = row("depths", finite("depths", depths), 2), finite("profiles", profiles)
    if not (np.diff(depths) > 0).all():
        raise ValueError("depths must increase")
    if profiles.shape[-1:] != depths.shape:
        raise ValueError(f"profiles must have a value for each of the {len(depths)} depths along their last axis")
    thickness, sizes = depths[-1] - depths[0], np.diff(depths)
    y = depths - depths[0] - thickness / 2
    uniform = profiles @ _to_nodes(sizes / 2) / thickness
    arms = np.append(sizes * (2 * y[:-1] + y[1:]), 0) + np.append(0, sizes * (y[:-1] + 2 * y[1:]))
    difference = -2 * (profiles @ arms) / thickness**2
    return Parts(uniform, difference, profiles - uniform[..., None] + difference[..., None] * y / thickness)


def _checked(surface: Surface) -> Surface:
    gain, film = row("gain", finite("gain", surface.gain), STEPS + 1), positive("film", surface.film)
    if film.shape != gain.shape:
        raise ValueError(f"film must have {len(gain)} values, as gain has")
    if gain[: STEPS + 1].mean() <= 0:
        raise ValueError("gain must average above 0 on the first day: it includes film times the air's kelvins")
    single(emissivity=surface.emissivity)
    return Surface(gain, film, float(within("emissivity", surface.emissivity, 0, 1)))


def _to_nodes(by_cell: np.ndarray) -> np.ndarray:
    return np.asarray(np.append(by_cell, 0) + np.append(0, by_cell))


def _hottest(surface: Surface) -> float:
    """What the surface would reach on the first day if it stored no heat."""
    gain, film = surface.gain[: STEPS + 1].max(), surface.film[: STEPS + 1].min()
    return float(brentq(lambda T: gain - film * T - surface.emissivity * Stefan_Boltzmann * T**4, 0, 2 * gain / film))


def _march(rates: np.ndarray, top: np.ndarray, film: float, surface: Surface, start: np.ndarray) -> np.ndarray:
    """The modes at every step. `top` is their shape at the surface, and `film` the loss that they already hold."""
    spans = rates * DAY / STEPS
    decay, average = np.exp(-spans), -np.expm1(-spans) / spans
    from_old, from_new = top * (average - decay) / rates, top * (1 - average) / rates
    radiation, response = surface.emissivity * Stefan_Boltzmann, float(top @ from_new)
    gains, extras = surface.gain.tolist(), (surface.film - film).tolist()
    states, T = [start], float(top @ start)
    flux = gains[0] - extras[0] * T - radiation * T**4
    for gain, extra in zip(gains[1:], extras[1:], strict=True):
        coasting = decay * states[-1] + from_old * flux
        base = float(top @ coasting)
        for _ in range(3):  # Newton's method, from the last step's temperature
            flux = gain - extra * T - radiation * T**4
            T -= (T - base - response * flux) / (1 + response * (extra + 4 * radiation * T**3))
        flux = gain - extra * T - radiation * T**4
        states.append(coasting + from_new * flux)
    return np.array(states)
