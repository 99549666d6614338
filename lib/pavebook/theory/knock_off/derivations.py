"""The buckling of a beam on springs, and the moments on a knock-off block."""

from ...core.derivation import Derivation
from . import formulas
from .formulas import S

__all__ = ["ALL", "buckling_length", "buckling_load", "moment_balance", "passive_force"]


def buckling_load() -> Derivation:
    return (
        Derivation.start(
            "The buckling load of a beam on springs",
            "0 = EI*diff(sin(pi*x/l), x, 4) + P*diff(sin(pi*x/l), x, 2) + k*sin(pi*x/l)",
            S,
            why="Put a wave of half-length $l$ into the equation of a compressed beam on springs (eq. 1).",
        )
        .solve(
            "Differentiate, and cancel the sine. The first term is Euler's load.", "P = EI*pi**2/l**2 + k*l**2/pi**2"
        )
        .identity("Complete the square.", "2*sqrt(EI*k) + (sqrt(EI)*pi/l - sqrt(k)*l/pi)**2")
        .substitute(
            "A long beam may choose its wave, and the weakest makes the square vanish.",
            {"l": "pi*root(EI/k, 4)"},
            formulas.BUCKLING_LOAD,
        )
    )


def buckling_length() -> Derivation:
    return (
        Derivation.start(
            "The buckling length",
            "0 = diff(EI*pi**2/l**2 + k*l**2/pi**2, l, 1)",
            S,
            why="At the weakest wave the load does not change with the length.",
        )
        .solve("Differentiate, and take the fourth root.", "l = pi*root(EI/k, 4)")
        .substitute("Remove the spring by eq. 3.", {"k": "P**2/(4*EI)"}, formulas.BUCKLING_LENGTH)
    )


def passive_force() -> Derivation:
    return Derivation.start(
        "The passive resistance of the stone",
        "P_g = integrate(gamma*z*tan(deg(45) + phi/2)**2 + 2*c*tan(deg(45) + phi/2), z, 0, H)",
        S,
        why="Rankine's passive pressure at a depth $z$ is $K_p\\gamma_g z + 2c\\sqrt{K_p}$. Add it over the layer.",
    ).identity("Weight gives a triangle of pressure, and cohesion a rectangle.", formulas.STONE_RESISTANCE)


def moment_balance() -> Derivation:
    return (
        Derivation.start(
            "The moments on the block",
            "F*h_F = P*h_a + P_g*h_g",
            S,
            why="Take moments about the pivot at the foot of the block. The force on its seat has no lever arm.",
        )
        .solve("A test gives $F$, and so the pavement's force.", formulas.PAVEMENT_SHARE)
        .solve("A design goes the other way.", formulas.REACTION)
    )


ALL = (
    buckling_load,
    buckling_length,
    passive_force,
    moment_balance,
)
