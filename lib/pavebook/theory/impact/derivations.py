"""Hertz's impact, and the momentum of a flow."""

import functools

from ...core.derivation import Derivation
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from . import formulas
from .contact import (
    chord,
    compliance,
    contact_force,
    contact_law,
    contact_radius,
    contact_stiffness,
    dent,
    fit,
    peak_pressure,
)
from .formulas import S

__all__ = [
    "ALL", "chord", "compliance", "contact_force", "contact_law", "contact_radius", "contact_stiffness",
    "cushion_factor", "dent", "diameter", "elastic_force", "fall_speed", "fit", "flow_force", "flow_moment",
    "hertz_force", "indentation", "indentation_from_force", "peak_pressure", "resting_thrust",
]  # fmt: skip


def fall_speed() -> Derivation:
    fall = Law.ENERGY.gives(S, "m*v_0**2/2 = m*g*H", "The rock falls from rest, and the air takes nothing from it.")
    return Derivation.start("The speed after a free fall", fall).solve("The mass cancels.", formulas.FALL_SPEED)


def diameter() -> Derivation:
    slices = Law.MASS.gives(
        Symbols(*S, Variable("u", "distance from the centre of the rock", "m", 0.1, "z_{r}", positive=False)),
        "m = integrate(rho_r*pi*((D/2)**2 - u**2), u, -D/2, D/2)",
        "The mass of a sphere is that of its slices. By Pythagoras, the one at $z_r$ has the area "
        "$\\pi(D_r^2/4 - z_r^2)$.",
    )
    return (
        Derivation.start("The diameter of the rock", slices)
        .identity("Integrate.", "rho_r*pi*D**3/6")
        .solve("Divide, and take the cube root.", formulas.DIAMETER)
    )


@functools.cache
def indentation() -> Derivation:
    stopping = Law.ENERGY.gives(
        S,
        "m*v**2/2 = integrate(F_s, s, 0, delta)",
        "The rock, from first touch until it stops at a depth $\\delta_c$. The work against the cushion's force $F_c$ "
        "uses up its kinetic energy. Its weight is small beside that force, and is left out.",
    )
    return (
        Derivation.start("How far the rock sinks", stopping, where=[formulas.CONTACT_LAW])
        .identity("Put in Hertz's law of contact.", "integrate(k*s**(3/2), s, 0, delta)")
        .identity("Integrate: raise the power by one, and divide by the new power.", "2/5*k*delta**(5/2)")
        .solve(
            "Multiply by $5/2k_c$, and raise each side to the power 2/5.",
            "delta = (5/4*m*v**2/k)**(2/5)",
        )
    )


@functools.cache
def elastic_force() -> Derivation:
    return (
        Derivation.start("The peak force of an elastic impact", formulas.CONTACT_LAW)
        .substitute("The force is greatest when the rock is deepest. Call it $P$.", {"s": "delta", "F_s": "P"})
        .therefore(
            "Put in the indentation from the balance of energy. The powers multiply: 2/5 times 3/2 is 3/5.",
            "P = k*(5/4*m*v**2/k)**(3/5)",
            using=[indentation()],
        )
        .identity("Gather the powers of $k_c$.", "(5/4*m*v**2)**(3/5)*k**(2/5)")
        .therefore(
            "Put in Hertz's stiffness for a rigid sphere of radius $R_r$ on a half-space.",
            formulas.ELASTIC_FORCE,
            using=[formulas.CONTACT_STIFFNESS],
            when="nu < 1",
        )
    )


def indentation_from_force() -> Derivation:
    return (
        Derivation.start("The indentation, from the peak force", formulas.CONTACT_LAW)
        .substitute("The force is greatest when the rock is deepest. Call it $P$.", {"s": "delta", "F_s": "P"})
        .both_sides("Multiply by the indentation.", "_*delta", "P*delta = k*delta**(5/2)")
        .therefore("Put in the indentation on the right only.", "P*delta = 5/4*m*v**2", using=[indentation()])
        .solve("Divide by the force. The mean force on the way in is two fifths of the peak.", formulas.INDENTATION)
    )


def hertz_force() -> Derivation:
    return (
        Derivation.start("The rockfall formula, down to 1.620", formulas.ELASTIC_FORCE)
        .substitute(
            r"Assume $\mu = 1/4$. The two Lamé constants are then equal, and $E = 5\lambda_L/2$.",
            {"nu": "1/4", "E": "5/2*lam"},
            "(5/4*m*v**2)**(3/5)*(32/9*lam*sqrt(R))**(2/5)",
        )
        .substitute(
            "A sphere has $m_b = \\frac{4}{3}\\pi R_r^3\\rho_r$. The radius stands to the power 1/5, so it brings "
            "$m_b^{1/15}$, and 3/5 + 1/15 is 2/3.",
            {"R": "(3*m/(4*pi*rho_r))**(1/3)"},
            "(5/4)**(3/5)*(32/9)**(2/5)*(3/(4*pi*rho_r))**(1/15)*m**(2/3)*lam**(2/5)*v**(6/5)",
        )
        .substitute(
            "Assume a rock of 2.6 t/m³, and write $\\rho_1$ for 1 t/m³.",
            {"rho_r": "2.6*rho_1"},
            "(5/4)**(3/5)*(32/9)**(2/5)*(3/(4*pi*2.6))**(1/15)*m**(2/3)*lam**(2/5)*v**(6/5)/rho_1**(1/15)",
        )
        .round(
            "Evaluate the constant. The printed one is 0.03% higher, a little more than one rounding explains.",
            formulas.HERTZ_FORCE,
            within=0.0006,
        )
    )


def cushion_factor() -> Derivation:
    return Derivation.start("The two thin-cushion factors", formulas.CUSHION_FACTOR).approximate(
        "Drop the coefficient and round the power. The range is a cushion from half the diameter to the whole.",
        formulas.SIMPLE_CUSHION_FACTOR,
        over={"T_c": (0.45, 0.9)},
        error="-9.55%",
    )


def flow_force() -> Derivation:
    momentum = Law.NEWTON.gives(
        S,
        "P_f = Q*V*sin(theta)",
        "The force on the stream at the face is its rate of loss of momentum. A mass $Q$ arrives in unit time, loses "
        "its speed normal to the face, and slides away along it.",
    )
    arriving = Law.MASS.gives(
        S, "Q = rho_s*V*A*sin(theta)", "All that enters the tube of flow which the face intercepts reaches the face."
    )
    return (
        Derivation.start("The force of a flow on a face", momentum, when="theta < pi")
        .therefore(
            "The flow sees the face foreshortened to $A \\sin\\theta_i$.",
            "P_f = rho_s*V*A*sin(theta)*V*sin(theta)",
            using=[arriving],
        )
        .identity("Speed and angle have each come in twice.", formulas.FLOW_FORCE)
    )


def resting_thrust() -> Derivation:
    column = Law.EQUILIBRIUM.gives(S, "p = rho_s*g*y", "A column of unit area, from the surface down to a depth $z$.")
    face = Law.EQUILIBRIUM.gives(
        S, "P_s = integrate(p*B, y, 0, h)", "The face carries the pressure on each strip, $B$ wide and $dz$ deep."
    )
    return (
        Derivation.start("The thrust of a fluid at rest", face)
        .therefore(
            "The pressure at any depth carries the weight of the column above it.",
            "P_s = integrate(rho_s*g*y*B, y, 0, h)",
            using=[column],
        )
        .identity("Integrate.", "rho_s*g*B*h**2/2")
        .therefore("The face has an area $Bh_{\\mathrm{flow}}$.", formulas.RESTING_THRUST, using=[formulas.STRUCK_AREA])
    )


def flow_moment() -> Derivation:
    face = Law.EQUILIBRIUM.gives(
        S,
        "M_f = integrate(p_f*B*(h - y), y, 0, h)",
        "Moments on the face about its foot. The flow has one speed at every depth, so each strip has one pressure.",
    )
    return (
        Derivation.start("The moment of a flow on a face", face)
        .identity("Integrate.", "p_f*B*h**2/2")
        .therefore(
            "The pressure times the area $Bh_{\\mathrm{flow}}$ is the force, which so acts at half the depth.",
            formulas.FLOW_MOMENT,
            using=[formulas.FLOW_PRESSURE, formulas.STRUCK_AREA],
        )
    )


ALL = (
    fall_speed,
    diameter,
    compliance,
    chord,
    dent,
    fit,
    peak_pressure,
    contact_radius,
    contact_force,
    contact_stiffness,
    contact_law,
    indentation,
    elastic_force,
    indentation_from_force,
    hertz_force,
    cushion_factor,
    flow_force,
    resting_thrust,
    flow_moment,
)
