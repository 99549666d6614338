"""Boussinesq's point load on a half-space, from Love's function."""

import math
from dataclasses import replace
from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas
from . import love
from .love import LAPLACIAN, SHEAR_STRESS, VERTICAL_STRESS, laplacian

__all__ = [
    "carried_load",
    "free_surface",
    "point_movement",
    "point_stress",
    "stress_function",
    "surface_movement",
    "trial_function",
]

_STRENGTH = formulas.S.P.example / (2 * math.pi)
POINT = Symbols(
    *(variable for variable in love.SOLID if variable.name not in ("E", "nu")),
    replace(love.SOLID.E, example=80),
    replace(love.SOLID.nu, example=0.35),
    formulas.S.P,
    formulas.S.w,
    formulas.S.R_p,
    Variable("A", "first constant", "N", 0.7 * _STRENGTH),
    Variable("B", "second constant", "N", 0.3 * _STRENGTH),
    Variable("C", "strength of the stress function", "N", _STRENGTH),
    Variable("F", "force on a level cut within a distance of the axis", "N", latex="F_{z}", of="r z"),
    Variable("c", "any length", "mm", 1000),
)
_WHERE = [formulas.DISTANCE]
_SKIN = "A thin skin of the surface, away from the load."
_TRIAL = "phi = A*R_p + B*z*ln((R_p + z)/c)"


@cache
def trial_function() -> Derivation:
    return (
        Derivation.start(
            "A trial function for a point load",
            _TRIAL,
            POINT,
            where=_WHERE,
            why=r"A stress is a third derivative of $\phi$ and must fall as $1/R_P^2$, so $\phi$ grows as a length. "
            "Try these two terms. The length $c$ only makes the logarithm's argument a pure number.",
        )
        .both_sides(
            r"Differentiate by $z$, with $\partial R_P/\partial z = z/R_P$. The logarithm's slope is just $1/R_P$.",
            "diff(_, z)",
            "diff(phi, z) = (A + B)*z/R_p + B*ln((R_p + z)/c)",
        )
        .both_sides(
            "And again. The slope of $z/R_P$ is $1/R_P - z^2/R_P^3$.",
            "diff(_, z)",
            "diff(phi, z, 2) = (A + 2*B)/R_p - (A + B)*z**2/R_p**3",
            "vertical term",
        )
        .therefore(
            r"Now differentiate the first line by $\rho$, with $\partial R_P/\partial \rho = \rho/R_P$. Since "
            r"$\rho^2 = (R_P + z)(R_P - z)$, the second term, $Bz\rho/R_P(R_P + z)$, is $Bz(R_P - z)/\rho R_P$.",
            "diff(phi, r) = A*r/R_p + B*(z - z**2/R_p)/r",
            using=[_TRIAL],
        )
        .both_sides(r"Multiply by $\rho$.", "r*_", "r*diff(phi, r) = A*r**2/R_p + B*(z - z**2/R_p)")
        .therefore(
            r"Differentiate by $\rho$, and divide by $\rho$. "
            "The left side becomes the two radial terms of $\\nabla^2\\phi$. The "
            r"right becomes $2A/R_P - A\rho^2/R_P^3 + Bz^2/R_P^3$, in which we put $\rho^2 = R_P^2 - z^2$.",
            "diff(phi, r, 2) + 1/r*diff(phi, r) = A/R_p + (A + B)*z**2/R_p**3",
        )
        .therefore("Add the vertical term.", f"{LAPLACIAN} = 2*(A + B)/R_p", using=["vertical term"])
        .therefore(
            r"Take $\nabla^2$ again. For $1/R_P$ its three terms are $3\rho^2/R_P^5 - 1/R_P^3$, $-1/R_P^3$ and "
            "$3z^2/R_P^5 - 1/R_P^3$, which add to zero. So the trial is in equilibrium for any $A$ and $B$.",
            f"{laplacian(LAPLACIAN)} = 0",
            using=[_TRIAL],
        )
    )


def free_surface() -> Derivation:
    return (
        Derivation.start("No shear on the surface", love.shear_stress(), POINT, where=_WHERE)
        .therefore(
            "Put in $\\nabla^2\\phi$ and $\\partial^2\\phi/\\partial z^2$ of the trial function.",
            "tau = diff(((1 - 2*nu)*A - 2*nu*B)/R_p + (A + B)*z**2/R_p**3, r)",
            using=[_TRIAL],
        )
        .therefore(
            r"On the surface $z = 0$ and $R_P = \rho$, so only the first term is left.",
            "tau(r, 0) = -((1 - 2*nu)*A - 2*nu*B)/r**2",
        )
        .therefore(
            "Nothing drags the surface sideways.",
            "(1 - 2*nu)*A = 2*nu*B",
            using=[Law.EQUILIBRIUM.gives(POINT, "tau(r, 0) = 0", _SKIN)],
        )
    )


@cache
def stress_function() -> Derivation:
    return Derivation.start("Love's function for a point load", love.love_equation(), POINT, where=_WHERE).solved_by(
        r"The surface is free of shear if $A = 2\mu C$ and $B = (1 - 2\mu)C$, where $C = A + B$ is the strength of "
        "the load. The surface is free of pressure too: the bracket in $\\sigma_{zz}$ holds $z$ only as $z^2$, so its "
        r"slope by $z$ is zero at $z = 0$. Far away $\nabla^2\phi$ fades as $2C/R_P$. A constant added to $\phi$ moves "
        "nothing, so we make it zero at the load.",
        "phi = C*(2*nu*R_p + (1 - 2*nu)*z*ln((R_p + z)/c))",
        boundary=[
            f"limit(r*{LAPLACIAN}, r, oo) = 2*C",
            Law.EQUILIBRIUM.gives(POINT, f"at({VERTICAL_STRESS}, z, 0) = 0", f"{_SKIN} Nothing presses on it."),
            Law.EQUILIBRIUM.gives(POINT, f"at({SHEAR_STRESS}, z, 0) = 0", f"{_SKIN} Nothing drags it."),
            "limit(diff(phi, z, 2), r, oo) = 0",
            "limit(at(phi, z, 0), r, 0) = 0",
        ],
    )


@cache
def carried_load() -> Derivation:
    ring = Law.EQUILIBRIUM.gives(
        POINT,
        "diff(F, r) = -s_z*2*pi*r",
        r"On a level cut, a ring of area $2\pi \rho\,d\rho$ adds its pressure to the force.",
    )
    cut = Law.EQUILIBRIUM.gives(POINT, "limit(F, r, oo) = P", "Vertical forces on all the ground above a level cut.")
    return (
        Derivation.start("Every level carries the load", love.normal_stress(), POINT, where=_WHERE)
        .therefore(
            r"With these constants $\nabla^2\phi = 2C/R_P$, and $\partial^2\phi/\partial z^2$ is $C$ times "
            r"$2(1 - \mu)/R_P - z^2/R_P^3$.",
            "s_z = C*diff(2*(2 - nu)/R_p - 2*(1 - nu)/R_p + z**2/R_p**3, z)",
            using=[stress_function()],
        )
        .identity("Poisson's ratio cancels.", "C*diff(2/R_p + z**2/R_p**3, z)")
        .identity("Differentiate. The terms in $z/R_P^3$ cancel.", "-3*C*z**3/R_p**5")
        .therefore(
            r"Cut the ground at any depth, and let $F_z$ be the force on the cut within a radius $\rho$. "
            "One more ring adds its "
            r"pressure, $-\sigma_{zz}$, times its area, $2\pi \rho\,d\rho$.",
            "diff(F, r) = 6*pi*C*z**3*r/R_p**5",
            using=[ring],
        )
        .solved_by(
            r"Integrate outward from the axis. The slope of $1/R_P^3$ is $-3\rho/R_P^5$.",
            "F = 2*pi*C*(1 - z**3/(r**2 + z**2)**(3/2))",
            boundary=["F(0, z) = 0"],
        )
        .both_sides("Take in the whole cut. The depth drops out.", "limit(_, r, oo)", "limit(F, r, oo) = 2*pi*C")
        .therefore("That force holds up the load.", "C = P/(2*pi)", using=[cut])
    )


@cache
def point_stress() -> Derivation:
    return (
        Derivation.start("Boussinesq's vertical stress", love.normal_stress(), POINT, where=_WHERE)
        .therefore("Put in Love's function, as before.", "s_z = -3*C*z**3/R_p**5", using=[stress_function()])
        .therefore(
            "Put in the strength. The minus sign means a pressure.",
            "s_z = -3*P*z**3/(2*pi*R_p**5)",
            using=[carried_load()],
        )
    )


@cache
def point_movement() -> Derivation:
    return (
        Derivation.start("Boussinesq's settlement", love.DOWNWARD, POINT, where=_WHERE)
        .therefore(
            "Put in the same two derivatives of $\\phi$.",
            "u_z = (1 + nu)/E*C*(4*(1 - nu)/R_p - 2*(1 - nu)/R_p + z**2/R_p**3)",
            using=[stress_function()],
        )
        .therefore(
            "Collect the terms, and put in the strength.",
            "u_z = P*(1 + nu)/(2*pi*E)*(2*(1 - nu)/R_p + z**2/R_p**3)",
            using=[carried_load()],
        )
    )


def surface_movement() -> Derivation:
    sensor = Law.COMPATIBILITY.gives(POINT, "w = u_z(r, 0)", r"A sensor at a distance $\rho$ moves with the surface.")
    return (
        Derivation.start("The deflection of the surface around a point load", sensor)
        .therefore(
            r"Put in Boussinesq's settlement. On the surface $z = 0$ and $R_P = \rho$.",
            "w = P*(1 + nu)/(2*pi*E)*2*(1 - nu)/r",
            using=[point_movement()],
        )
        .identity("Multiply the brackets. The deflection fades as one over the distance.", "P*(1 - nu**2)/(pi*E*r)")
    )
