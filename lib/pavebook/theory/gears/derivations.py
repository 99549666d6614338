"""The share of a leg, the load of a wheel, and the single wheel that is equivalent to two."""

from dataclasses import replace
from functools import cache

from ...core.derivation import Derivation
from ...core.laws import Law
from ...core.symbols import Symbols
from ..layered.derivations.boussinesq import POINT, point_stress
from .formulas import BALANCE, EQUIVALENT_LOAD, LEG_SHARE, TWO_WHEELS, WHEEL_LOAD, S

__all__ = ["ALL", "PAIR", "balance", "two_wheels", "wheel_load"]

PAIR = Symbols(
    replace(POINT.P, example=181_400),
    *(POINT[name] for name in ("r", "z", "R_p", "s_z")),
    *(S[name] for name in ("s", "sigma_1", "sigma_2", "P_e")),
)


@cache
def balance() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "2*F_m*L_b = m_a*g*x_g",
        "The aircraft stands level and still, on a nose leg and two main legs that are alike. Moments about the nose "
        "leg balance.",
    )
    return (
        Derivation.start("The share of one main leg", moments)
        .solve("Make the force on the leg the subject.", "F_m = m_a*g*x_g/(2*L_b)")
        .therefore("Divide by the weight. Only the two lengths are left.", BALANCE, using=[LEG_SHARE])
    )


@cache
def wheel_load() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S, "n_w*P = F_m", "The wheels of a leg each carry the same load, and together they carry the leg."
    )
    return (
        Derivation.start("The load on one wheel", forces)
        .therefore("The leg carries its share of the weight.", "n_w*P = f_m*m_a*g", using=[LEG_SHARE])
        .solve("Divide among the wheels.", WHEEL_LOAD)
    )


@cache
def two_wheels() -> Derivation:
    alone = Law.SUPERPOSITION.gives(
        PAIR, "sigma_1 = -s_z(0, z)", "With one wheel, the point at depth $z$ lies on the axis of the only load."
    )
    both = Law.SUPERPOSITION.gives(
        PAIR, "sigma_2 = -s_z(0, z) - s_z(s, z)", "With two, it also lies $s$ from the axis of the second."
    )
    return (
        Derivation.start("Two wheels seen from below", point_stress(), PAIR)
        .identity("Write out the distance from the load.", "-3*P*z**3/(2*pi*(r**2 + z**2)**(5/2))", "point")
        .therefore(r"Under a wheel that is alone, $\rho$ is zero.", "sigma_1 = 3*P/(2*pi*z**2)", "alone", using=[alone])
        .therefore(
            r"Now add its neighbour, at $\rho = s$.",
            "sigma_2 = 3*P/(2*pi*z**2) + 3*P*z**3/(2*pi*(s**2 + z**2)**(5/2))",
            using=[both, "point"],
        )
        .therefore(
            "Pressure is in proportion to load. So one wheel does as much if its load is raised by their ratio.",
            "P_e = P*(1 + z**5/(s**2 + z**2)**(5/2))",
            using=["alone", EQUIVALENT_LOAD],
        )
        .identity("Divide above and below by $z^5$. Spacing and depth act only through their ratio.", TWO_WHEELS)
    )


ALL = (balance, wheel_load, two_wheels)
