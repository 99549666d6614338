"""Scaling a drop, the two surface moduli, and what a step in the road does to the cumulative difference."""

from ...core.derivation import Derivation
from ...core.laws import Law
from ..layered.derivations import disc_deflection, surface_movement
from . import formulas
from .formulas import S

__all__ = ["ALL", "centre_modulus", "kink", "normalised", "outer_modulus"]


def normalised() -> Derivation:
    dropped = Law.SUPERPOSITION.gives(S, "w = c*P", "On linear layers, a sensor moves in proportion to the load.")
    wanted = Law.SUPERPOSITION.gives(S, "D = c*P_r", "It would move in the same proportion under the reference load.")
    return Derivation.start("A drop, scaled to the reference load", dropped).therefore(
        "Remove the constant.", formulas.NORMALISED, using=[wanted]
    )


def centre_modulus() -> Derivation:
    plate = Law.EQUILIBRIUM.gives(S, "P_r = q*pi*a**2", "An even pressure under the plate carries the load.")
    return (
        Derivation.start("The surface modulus under the plate", disc_deflection(), S)
        .therefore("Write the pressure by the load.", "w = 2*(1 - nu**2)*P_r/(pi*a*E)", using=[plate])
        .substitute("Ask which uniform ground would sink as far as the road did.", {"w": "D_0", "E": "E_0"})
        .solve("Solve for its modulus.", formulas.CENTRE_MODULUS)
    )


def outer_modulus() -> Derivation:
    return (
        Derivation.start("The surface modulus far from the plate", surface_movement(), S)
        .substitute(
            "From afar the plate is a point. Ask which uniform ground would move the sensor as far as the road did.",
            {"P": "P_r", "w": "D_r", "E": "E_r"},
        )
        .solve("Solve for its modulus.", formulas.OUTER_MODULUS)
    )


def kink() -> Derivation:
    return (
        Derivation.start(
            "The cumulative difference at a step",
            formulas.CUMULATIVE_DIFFERENCE,
            why="The first $n_A$ deflections add up to $n_A w_A$. Take away what as many average stations would give.",
        )
        .therefore(
            "The road's mean is that of its two parts, each weighted by its number of stations.",
            "Z = n_1*(d_1 - (n_1*d_1 + n_2*d_2)/(n_1 + n_2))",
            using=[formulas.MEAN_DEFLECTION],
        )
        .identity("Over a common denominator $n_A w_A$ cancels, and only the step is left.", formulas.KINK)
    )


ALL = (normalised, centre_modulus, outer_modulus, kink)
