"""Whole cases as plain numbers, for lessons, exercises and published values."""

from typing import Any

import numpy as np

from ...core.formula import with_definitions
from ...solvers import airy
from . import formulas as f

GODA = (
    f.PRESSURE_REACH,
    f.STILL_WATER_PRESSURE,
    f.BASE_PRESSURE,
    f.LOADED_HEIGHT,
    f.CREST_PRESSURE,
    f.UPLIFT_PRESSURE,
    f.HORIZONTAL_FORCE,
    f.HORIZONTAL_MOMENT,
    f.UPLIFT_FORCE,
    f.UPLIFT_MOMENT,
    f.BUOYANCY,
    f.SLIDING_WEIGHT,
    f.OVERTURNING_WEIGHT,
)
COEFFICIENTS = (
    f.SEAWARD_DEPTH,
    f.STANDING_COEFFICIENT,
    f.MOUND_COEFFICIENT,
    f.DEPTH_COEFFICIENT,
    f.MOUND_SHAPE_1,
    f.MOUND_SHAPE_2,
    f.MOUND_SHAPE_SCALED,
    f.MOUND_EFFECT,
    f.IMPULSIVE_COEFFICIENT,
    f.GOVERNING_COEFFICIENT,
)
MORISON = (
    f.SURFACE_VELOCITY,
    f.INERTIA_FORCE,
    f.DRAG_FORCE,
    f.INERTIA_MOMENT,
    f.DRAG_MOMENT,
    f.PILE_FORCE,
    f.PILE_MOMENT,
)
DECK = (
    f.VORTEX_ONSET_VERTICAL,
    f.VORTEX_ONSET_TORSIONAL,
    f.FLUTTER_ONSET,
    f.GALLOPING_ONSET,
    f.REDUCED_MASS,
    f.EXCITATION_VERTICAL,
    f.TURBULENCE_VERTICAL,
    f.VORTEX_AMPLITUDE_VERTICAL,
)


def deck(**changes: Any) -> dict[str, Any]:
    """A box girder 12 m wide and 3 m deep, with long overhangs, in a smooth wind."""
    section = {"B": 12, "d": 3, "m": 10_000, "beta_ds": 1, "beta_t": 1}
    return with_definitions(
        section | {"rho": 1.2, "I_u": 0, "f_h": 0.8, "f_theta": 1.9, "delta_h": 0.03} | changes, DECK
    )


def caisson(**changes: Any) -> dict[str, Any]:
    """The breakwater of Goda's worked example, as Winkel's tests give it."""
    sea = {"H": 8.05, "H_s": 5.796, "T": 11.4, "h": 10.1, "i": 0.01, "beta": np.radians(15), "rho": 1.03}
    section = {"d": 5.6, "h_base": 7.1, "h_c": 3.4, "B_M": 8, "B": 15, "mu": 0.6, "gamma": 1.2}
    return with_definitions(_with_wavelength(sea | section | changes), (*COEFFICIENTS, *GODA))


def pile(**changes: Any) -> dict[str, Any]:
    """A pile 1 m across, in 10 m of water, under a wave 4 m high."""
    case = {"H": 4, "T": 8, "h": 10, "D": 1, "C_D": 1, "C_M": 2, "rho": 1.025}
    return with_definitions(_with_wavelength(case | changes), MORISON)


def _with_wavelength(values: dict[str, Any]) -> dict[str, Any]:
    return with_definitions(
        values | {"g": airy.GRAVITY, "L": airy.wavelength(values["T"], values["h"])}, [f.WAVENUMBER]
    )
