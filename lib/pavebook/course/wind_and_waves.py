"""Lesson 16: wind and waves."""

from typing import Any

from ..core.formula import with_definitions
from ..theory.wind import formulas as f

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
