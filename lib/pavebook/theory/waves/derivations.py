"""Where the wave formulas come from, as far as mechanics can take them."""

from ...core.derivation import Derivation
from . import formulas as f
from .airy import (
    acceleration,
    deep_wavelength,
    dispersion,
    forward_velocity,
    growth_rate,
    laplace_equation,
    potential,
    pressure,
    seabed_pressure,
    surface_velocity,
    upward_velocity,
    wavelength,
)
from .formulas import S

__all__ = [
    "ALL", "acceleration", "base_pressure", "deep_wavelength", "dispersion", "drag_force", "forward_velocity",
    "greatest_force", "growth_rate", "inertia_force", "laplace_equation", "overturning", "potential", "pressure",
    "seabed_pressure", "surface_velocity", "upward_velocity", "wavelength",
]  # fmt: skip


def base_pressure() -> Derivation:
    return (
        Derivation.start(
            "Goda's depth coefficient",
            "alpha_3 = (p_1 - (p_1 - p_2)*h_base/h)/p_1",
            S,
            why="Draw a straight line from $p_1$ at still water to $p_2$ at the seabed, and read it at the base.",
        )
        .substitute("Linear theory gives the pressure at the seabed.", {"p_2": "p_1/cosh(k*h)"})
        .identity("Cancel $p_1$.", f.DEPTH_COEFFICIENT)
    )


def overturning() -> Derivation:
    return Derivation.start(
        "The moment of Goda's pressures",
        """M_P = integrate((p_3 + (p_1 - p_3)*y/h_base)*y, y, 0, h_base)
            + integrate((p_1 + (p_4 - p_1)*y/h_w)*(h_base + y), y, 0, h_w)""",
        S,
        why="Take moments of the two trapezia about the base, with $y$ measured from the foot of each.",
    ).identity("Integrate.", f.HORIZONTAL_MOMENT)


def inertia_force() -> Derivation:
    return (
        Derivation.start(
            "The inertia force on a pile",
            "F_I = C_M*rho*(pi*D**2/4)*(g*k*H/(2*cosh(k*h)))*integrate(cosh(k*y), y, 0, h)",
            S,
            why=r"The water's acceleration has the amplitude $gkH_{\mathrm{max}}\cosh ky/(2\cosh kh_w)$. Sum Morison's "
            "first term from the bed to still water.",
        )
        .identity("Integrate.", "C_M*rho*(pi*D**2/4)*(g*k*H/(2*cosh(k*h)))*(sinh(k*h)/k)")
        .identity("Cancel the wavenumber.", f.INERTIA_FORCE)
    )


def drag_force() -> Derivation:
    return (
        Derivation.start(
            "The drag force on a pile",
            "F_D = 1/2*C_D*rho*D*(g*k*H**2/(4*sinh(2*k*h)))*integrate(1 + cosh(2*k*y), y, 0, h)",
            S,
            why=r"By the dispersion relation, the square of the velocity under a crest is "
            r"$gkH_{\mathrm{max}}^2(1 + \cosh 2ky)/(4\sinh 2kh_w)$. Sum Morison's second term from the bed to still "
            r"water.",
        )
        .identity("Integrate.", "1/2*C_D*rho*D*(g*k*H**2/(4*sinh(2*k*h)))*(h + sinh(2*k*h)/(2*k))")
        .identity("Multiply out.", f.DRAG_FORCE)
    )


def greatest_force() -> Derivation:
    return (
        Derivation.start(
            "The greatest force in a wave",
            "F = F_I*s + F_D*(1 - s**2)",
            S,
            why="As the crest approaches, inertia follows the sine $s_p$ of the phase, and drag the square of its "
            "cosine.",
        )
        .identity("Complete the square.", "F_D + F_I**2/(4*F_D) - F_D*(s - F_I/(2*F_D))**2")
        .stationary(
            "The force is greatest when the bracket vanishes, provided that a sine can be that large.",
            "s = F_I/(2*F_D)",
            "F_D + F_I**2/(4*F_D)",
            is_a="maximum",
            when="F_I < 2*F_D",
        )
        .identity(
            "That is the first case. Otherwise the force rises until $s_p = 1$, where it is $F_I$ itself.", f.PILE_FORCE
        )
    )


ALL = (
    laplace_equation,
    growth_rate,
    potential,
    upward_velocity,
    dispersion,
    deep_wavelength,
    wavelength,
    forward_velocity,
    surface_velocity,
    acceleration,
    pressure,
    seabed_pressure,
    base_pressure,
    overturning,
    inertia_force,
    drag_force,
    greatest_force,
)
