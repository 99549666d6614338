"""Wave loads that others have computed."""

from typing import Any

import numpy as np

from ...core.formula import with_definitions
from ...core.published import Published
from ...solvers import airy
from ..sources import CALCULATOR, WINKEL
from . import formulas as f

__all__ = ["ALL", "caisson", "goda_example", "morison_example", "pile"]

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


def goda_example() -> list[Published]:
    case, tests = caisson(), WINKEL.at("caisson tests")
    weight = max(caisson(gamma=1.16)["W_s"], caisson(gamma=2.56)["W_o"])
    return [
        Published(tests, "Impulsive pressure coefficient", "0.3223", case["alpha_I"]),
        Published(tests, "Pressure at still water level", "97.64484", case["p_1"], "kPa"),
        Published(tests, "Pressure at the base", "87.21193", case["p_3"], "kPa"),
        Published(tests, "Pressure at the crest", "69.67410", case["p_4"], "kPa"),
        Published(tests, "Uplift pressure", "65.73931", case["p_u"], "kPa"),
        Published(tests, "Height of the resultant above the base", "5.155", case["M_P"] / case["P"], "m"),
        Published(
            tests, "Mass for factors of 1.16 on sliding and 2.56 on overturning", "345.4477", weight / case["g"], "t/m"
        ),
    ]


def morison_example() -> list[Published]:
    case, page = pile(), CALCULATOR.at("opening example")
    inferred = (
        "the copy consulted shows results without inputs; these are for a wave of 4 m and 8 s, 10 m of water, a 1 m "
        "pile, and coefficients of 1 for drag and 2 for inertia"
    )
    return [
        *(
            Published(page, what, printed, ours, unit, "inferred input", note)
            for what, printed, ours, unit, note in (
                ("Wavelength", "70.90", case["L"], "m", inferred),
                ("Velocity at the surface", "2.214", case["u_0"], "m/s", "as for the wavelength"),
                ("Inertia force", "22.41", case["F_I"], "kN", "as for the wavelength"),
                ("Drag force", "16.29", case["F_D"], "kN", "as for the wavelength"),
            )
        ),
        Published(
            page,
            "Total force",
            "38.71",
            case["F"],
            "kN",
            "not reproducible",
            "the page adds the two amplitudes, which come a quarter of a period apart",
            pinned="24.00",
        ),
    ]


ALL = (goda_example, morison_example)
