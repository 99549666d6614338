"""The resultant of Westergaard's parabola, and the pseudo-acceleration."""

from ...core.derivation import Derivation
from . import formulas
from .formulas import S

__all__ = ["ALL", "pseudo_acceleration", "water_arm", "water_force"]


def water_force() -> Derivation:
    return Derivation.start(
        "The hydrodynamic force",
        "F_w = integrate(7/8*k_h*gamma_w*sqrt(H_w*y), y, 0, H_w)",
        S,
        why="Add Westergaard's parabola of pressure from the surface to the bed.",
    ).identity("A parabola fills two thirds of its rectangle.", formulas.WATER_FORCE)


def water_arm() -> Derivation:
    return (
        Derivation.start(
            "Where the hydrodynamic force acts",
            "h_w = H_w - integrate(y*sqrt(y), y, 0, H_w)/integrate(sqrt(y), y, 0, H_w)",
            S,
            why="The resultant passes through the centroid of the pressure, which grows as $\\sqrt{z}$.",
        )
        .identity("Integrate above and below the line.", "H_w - (2/5*H_w**(5/2))/(2/3*H_w**(3/2))")
        .identity("It is higher than the hydrostatic force, which acts at a third of the depth.", formulas.WATER_ARM)
    )


def pseudo_acceleration() -> Derivation:
    return Derivation.start(
        "From peak displacement to force",
        "S_pa = K*S_d/m",
        S,
        why="The greatest force in the spring is its stiffness times the peak displacement. Divide by the mass.",
    ).substitute(
        "The natural period fixes the ratio of stiffness to mass.", {"K": "m*(2*pi/T)**2"}, formulas.PSEUDO_ACCELERATION
    )


ALL = (
    water_force,
    water_arm,
    pseudo_acceleration,
)
