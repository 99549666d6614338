"""Hertz's contact of a rigid sphere with a half-space, as a sum of Boussinesq's point loads."""

import math
from dataclasses import replace
from functools import cache

from ...core.derivation import Derivation
from ...core.formula import Definition
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from ..layered.derivations.boussinesq import POINT, surface_movement
from . import formulas

__all__ = ["POINT"]

_SAND = formulas.S
_COMPLIANCE = (1 - _SAND.nu.example**2) / math.pi
_RADIUS = math.sqrt(_SAND.R.example * _SAND.s.example)
_PEAK = 2 * _SAND.E.example * _SAND.s.example / (math.pi**2 * _COMPLIANCE * _RADIUS)

S = Symbols(
    *(_SAND[name] for name in ("E", "nu", "R", "s", "F_s", "k")),
    Variable("a", "radius of the circle of contact", "m", _RADIUS, "r"),
    Variable("r_c", "distance from the centre of the contact", "m", 0.1, r"\rho"),
    Variable("C", "deflection at unit distance from a unit load, on a unit modulus", "", _COMPLIANCE, "C_{B}"),
    Variable("p_0", "pressure at the centre of the contact", "kPa", _PEAK, r"p_{\max}"),
    Variable("psi", "angle between a chord and the radius to the point", "rad", 0.5, r"\psi_{c}"),
    Variable("b", "half the length of the chord", "m", math.sqrt(_RADIUS**2 - (0.1 * math.sin(0.5)) ** 2), "b_{c}"),
    Variable("u", "distance along the chord from its middle", "m", 0.1, "u_{b}", positive=False),
    Variable("t", "distance from its middle over half the chord", "", 0.3, "t_{h}", positive=False),
    Variable("W", "depth of the dent", "m", latex="w", of="r_c"),
    Variable("A_c", "area under the pressure along a chord", "kN/m", latex=r"A_{\mathrm{ch}}", of="r_c psi"),
)
# Boussinesq's symbols are in N and mm. A pure number carries his result over to kN and m.
_SUNK = replace(POINT.w, example=_COMPLIANCE * POINT.P.example / (POINT.E.example * POINT.r.example))
_SURFACE = Symbols(*(POINT[name] for name in ("E", "r", "P", "z", "R_p")), _SUNK, S.nu, S.C)

COMPLIANCE = Definition(_SURFACE, "C = w*E*r/P", "Deflection at unit distance from a unit load, on a unit modulus")
HALF_CHORD = Definition(S, "b = sqrt(a**2 - (r_c*sin(psi))**2)", "Half the length of a chord")
STIFFNESS = Definition(S, "k = F_s/s**(3/2)", "Contact stiffness")


@cache
def compliance() -> Derivation:
    return Derivation.start("Boussinesq's surface, as a pure number", COMPLIANCE).therefore(
        r"By Boussinesq, a load $P$ lowers the surface at a distance $\rho$ by $P(1 - \mu^2)/\pi E\rho$.",
        "C = (1 - nu**2)/pi",
        using=[surface_movement()],
    )


@cache
def chord() -> Derivation:
    strip = Law.EQUILIBRIUM.gives(
        S,
        "A_c = integrate(p_0/a*sqrt(a**2 - (r_c*sin(psi))**2 - u**2), u, -b, b)",
        "A narrow strip of the contact along a chord, with $u_b$ measured from its middle. Per unit width it carries "
        "the area under the trial pressure, which is a dome.",
    )
    return (
        Derivation.start("The pressure along a chord", strip, where=[HALF_CHORD], when="r_c < a")
        .identity(
            "The chord passes $\\rho\\sin\\psi_c$ from the centre. By Pythagoras, the first two terms are the square "
            "of its half length, $b_c$.",
            "integrate(p_0/a*sqrt(b**2 - u**2), u, -b, b)",
        )
        .change_variable(
            "Measure along the chord in half lengths.", "u = b*t", "p_0/a*b**2*integrate(sqrt(1 - t**2), t, -1, 1)"
        )
        .identity("The integral is the area of a semicircle of unit radius.", "pi*p_0*b**2/(2*a)")
        .identity("Write out the half chord.", "pi*p_0/(2*a)*(a**2 - r_c**2*sin(psi)**2)")
    )


@cache
def dent() -> Derivation:
    chords = Law.SUPERPOSITION.gives(
        S,
        "W = integrate(C/E*A_c, psi, 0, pi)",
        "Sweep the contact with chords through a point at the radius $\\rho$. At a distance "
        "$\\rho'$ from that point a patch has the area $\\rho'\\,du_b\\,d\\psi_c$, and each unit of its load lowers "
        r"the point by $C_B/E\rho'$. So $\rho'$ cancels, and only the area $A_{\mathrm{ch}}$ under the pressure along "
        r"the chord counts.",
    )
    return (
        Derivation.start("The dent under a dome of pressure", chords)
        .therefore(
            "Put in that area.",
            "W = integrate(C/E*pi*p_0/(2*a)*(a**2 - r_c**2*sin(psi)**2), psi, 0, pi)",
            using=[chord()],
        )
        .identity(
            "The mean of $\\sin^2\\psi_c$ is a half. The dent is a parabola.", "pi**2*C*p_0/(2*E*a)*(a**2 - r_c**2/2)"
        )
    )


@cache
def fit() -> Derivation:
    touching = Law.COMPATIBILITY.gives(
        S,
        "W = s - R*(1 - sqrt(1 - (r_c/R)**2))",
        "Within the contact the surface follows the rigid sphere. Its lowest point has sunk by $s_c$, and by "
        "Pythagoras the point at the radius $\\rho$ is higher by $R_r - \\sqrt{R_r^2 - \\rho^2}$.",
    )
    return (
        Derivation.start("The dent fits the sphere", touching, when="r_c < a < R")
        .series(
            "In a shallow dent $\\rho$ is small beside $R_r$, and the sphere too is a parabola.",
            "sqrt(1 - (r_c/R)**2)",
            "1 - (r_c/R)**2/2",
            order=4,
            small="r_c/R",
        )
        .identity("Multiply out.", "s - r_c**2/(2*R)")
    )


@cache
def peak_pressure() -> Derivation:
    return (
        Derivation.start("The pressure that fits the sphere's curve", fit())
        .both_sides(
            "Differentiate twice, for the curvature of the sphere.", "diff(_, r_c, 2)", "diff(W, r_c, 2) = -1/R"
        )
        .therefore(
            "The dome's dent has one curvature everywhere too, so the two can agree all over the contact.",
            "-pi**2*C*p_0/(2*E*a) = -1/R",
            using=[dent()],
        )
        .solve("Solve for the pressure.", "p_0 = 2*E*a/(pi**2*C*R)")
    )


@cache
def contact_radius() -> Derivation:
    return (
        Derivation.start("The radius that fits the sphere's depth", dent())
        .therefore("Put in the pressure.", "W = (a**2 - r_c**2/2)/R", using=[peak_pressure()])
        .therefore("Set this beside the sphere. The terms in $\\rho$ cancel.", "s = a**2/R", using=[fit()])
        .solve("Take the root.", "a = sqrt(R*s)")
    )


@cache
def contact_force() -> Derivation:
    rings = Law.EQUILIBRIUM.gives(
        S,
        "F_s = integrate(p_0*sqrt(1 - u**2/a**2)*2*pi*u, u, 0, a)",
        "Vertical forces on the sphere. The dome of pressure acts on each ring, of radius $u_b$ and area "
        "$2\\pi u_b\\,du_b$.",
    )
    return (
        Derivation.start("Hertz's force", rings)
        .identity(
            "$u_b\\sqrt{1 - u_b^2/r^2}$ is the slope of $-\\frac{1}{3}r^2(1 - u_b^2/r^2)^{3/2}$. A dome fills two "
            "thirds of its cylinder.",
            "2/3*pi*a**2*p_0",
        )
        .therefore("Put in the pressure that fits the sphere.", "F_s = 4*E*a**3/(3*pi*C*R)", using=[peak_pressure()])
        .therefore("Put in the radius of the contact.", "F_s = 4*E/(3*pi*C)*sqrt(R)*s**(3/2)", using=[contact_radius()])
        .therefore("Put in Boussinesq's constant.", "F_s = 4/3*E/(1 - nu**2)*sqrt(R)*s**(3/2)", using=[compliance()])
    )


def contact_stiffness() -> Derivation:
    return Derivation.start("Hertz's stiffness", contact_force()).therefore(
        "Call the factor of $s_c^{3/2}$ the stiffness. It does not depend on the indentation.",
        formulas.CONTACT_STIFFNESS,
        using=[STIFFNESS],
    )


def contact_law() -> Derivation:
    return Derivation.start("Hertz's law of contact", contact_force()).therefore(
        "Write the constant factor as $k_c$.", formulas.CONTACT_LAW, using=[formulas.CONTACT_STIFFNESS]
    )
