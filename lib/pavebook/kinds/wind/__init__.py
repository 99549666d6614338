"""Kind `wind`: the forces of wind on a bridge deck, and the speeds at which it oscillates."""

from ...theory.wind.derivations import (
    aerodynamic_stiffness,
    buffeting_drag,
    buffeting_lift,
    buffeting_moment,
    vortex_amplitude,
)

DERIVATIONS = (vortex_amplitude, buffeting_drag, buffeting_lift, buffeting_moment, aerodynamic_stiffness)
