"""Prandtl's fan and the two factors that it gives, and the equations of the two-size plate method."""

import math
from functools import cache

from ...core.derivation import Derivation
from ...core.formula import Definition
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from ..sources import PLATE_PAPER
from . import formulas
from .heavy_soil import across_a_ray, along_a_ray, stress_rate, turning_rate

__all__ = [
    "ALL", "S", "across_a_ray", "along_a_ray", "clay_factor", "cohesion_factor", "cohesive_fan", "fan_stress",
    "overburden_factor", "pair_cohesion", "pair_factor", "plate_equation", "stress_rate", "turning_rate",
]  # fmt: skip

# An overburden that confines the passive zone as much as the cohesion does, so that one example of s_2 suits both.
_OVERBURDEN = formulas.S.c.example * math.cos(formulas.S.phi.example)

FAN = (
    Variable("omega", "angle through the fan, from its passive side", "rad", 0.8, r"\omega_{r}", positive=False),
    Variable("s", "mean stress in the fan", "kPa", latex=r"\sigma_{m}", of="omega"),
    Variable("sigma_n", "normal stress on a ray of the fan", "kPa", of="omega"),
    Variable("tau", "shear stress on a ray of the fan", "kPa", of="omega"),
    Variable(
        "s_2",
        "mean stress beside the base",
        "kPa",
        _OVERBURDEN / (1 - math.sin(formulas.S.phi.example)),
        r"\sigma_{m2}",
    ),
)
S = Symbols(
    *(variable for variable in formulas.S if variable.name != "omega"),
    *FAN,
    Variable("p_0", "overburden pressure beside the base", "kPa", _OVERBURDEN, "p_{v}"),
)

OVERBURDEN_RATIO = Definition(S, "N_q = q_u/p_0", "Bearing capacity factor for overburden")
COHESION_RATIO = Definition(S, "N_c = q_u/c", "Bearing capacity factor for cohesion")

_SLICE = Law.EQUILIBRIUM.gives(
    S,
    "diff(sigma_n, omega) = tau + tau",
    "Forces across a thin slice of the fan, of unit radius and angle $d\\omega_r$. The pressure on one long face "
    "exceeds that on the other by $d\\sigma_n$. Against it act the shear on the short end, $\\tau\\,d\\omega_r$, and "
    "the shears on the long faces, which are out of line by $d\\omega_r$ and so leave another $\\tau\\,d\\omega_r$.",
)
PASSIVE_ZONE = Law.MOHR_COULOMB.gives(
    S,
    "p_0 = s_2 - s_2*sin(phi)",
    "The soil beside the base is squeezed sideways, so the overburden is its least stress: the centre of Mohr's "
    "circle less the radius.",
)


@cache
def fan_stress() -> Derivation:
    slipping = Law.MOHR_COULOMB.gives(S, "tau = sigma_n*tan(phi)", "Each ray of the fan is a slip line.")
    touching = Law.MOHR_COULOMB.gives(
        S,
        "sigma_n = s - s*sin(phi)*sin(phi)",
        "The stress on a ray is where Mohr's circle, of centre $\\sigma_m$ and radius $\\sigma_m\\sin\\phi$, touches "
        "Coulomb's line. The radius to that point leans back by $\\phi$.",
    )
    return (
        Derivation.start("The stress in Prandtl's fan", _SLICE, when="phi < pi/2")
        .therefore(
            "The soil slips along each ray, so the shear there is all that friction can give.",
            "diff(sigma_n, omega) = 2*sigma_n*tan(phi)",
            using=[slipping],
        )
        .therefore(
            "The stress on a ray is a fixed share, $\\cos^2\\phi$, of the mean stress $\\sigma_m$. So $\\sigma_m$ "
            "grows likewise.",
            "diff(s, omega) = 2*s*tan(phi)",
            using=[touching],
        )
        .solved_by(
            "What grows in proportion to itself is an exponential. It starts from the passive zone's mean stress.",
            "s = s_2*exp(2*omega*tan(phi))",
            boundary=["s(0) = s_2"],
        )
    )


def overburden_factor() -> Derivation:
    under = Law.MOHR_COULOMB.gives(
        S,
        "q_u = s(pi/2) + s(pi/2)*sin(phi)",
        "The soil under the base is squeezed from above, so the base's pressure is its greatest stress: the centre "
        "of Mohr's circle plus the radius. That stress is horizontal beside the base and vertical here, so the fan "
        "between turns through a right angle.",
    )
    return (
        Derivation.start("Prandtl's factor for overburden", under)
        .therefore(
            "Put $\\omega_r = \\pi/2$ in the stress of the fan.",
            "q_u = s_2*(1 + sin(phi))*exp(pi*tan(phi))",
            using=[fan_stress()],
        )
        .therefore(
            "Beside the base the overburden is the least stress, the centre less the radius: "
            "$p_v = \\sigma_{m2}(1 - \\sin\\phi)$.",
            "q_u = p_0*(1 + sin(phi))/(1 - sin(phi))*exp(pi*tan(phi))",
            using=[PASSIVE_ZONE],
        )
        .therefore(
            "The factor is the one pressure over the other.", formulas.OVERBURDEN_FACTOR, using=[OVERBURDEN_RATIO]
        )
    )


@cache
def cohesive_fan() -> Derivation:
    slipping = Law.MOHR_COULOMB.gives(S, "tau = c + sigma_n*tan(phi)", "Each ray of a cohesive fan is a slip line.")
    touching = Law.MOHR_COULOMB.gives(
        S,
        "sigma_n = s - (s*sin(phi) + c*cos(phi))*sin(phi)",
        "The stress on a ray is where Mohr's circle touches Coulomb's line. Cohesion adds $c\\cos\\phi$ to its radius.",
    )
    return (
        Derivation.start("The fan with cohesion", _SLICE, when="phi < pi/2")
        .therefore(
            "Cohesion now adds to the shear on each ray.",
            "diff(sigma_n, omega) = 2*(c + sigma_n*tan(phi))",
            using=[slipping],
        )
        .therefore(
            "On Mohr's circle $\\sigma_n = \\sigma_m\\cos^2\\phi - c\\sin\\phi\\cos\\phi$. Put it in, and divide by "
            "$\\cos^2\\phi$.",
            "diff(s, omega) = 2*(s + c/tan(phi))*tan(phi)",
            using=[touching],
        )
        .solved_by(
            "Now it is $\\sigma_m + c/\\tan\\phi$ that grows exponentially. Cohesion acts like a pressure from all "
            "sides.",
            "s = (s_2 + c/tan(phi))*exp(2*omega*tan(phi)) - c/tan(phi)",
            boundary=["s(0) = s_2"],
        )
    )


def cohesion_factor() -> Derivation:
    under = Law.MOHR_COULOMB.gives(
        S,
        "q_u = s(pi/2) + (s(pi/2)*sin(phi) + c*cos(phi))",
        "In cohesive soil under the base, the base's pressure is the centre of Mohr's circle plus its radius.",
    )
    beside = Law.MOHR_COULOMB.gives(
        S, "0 = s_2 - (s_2*sin(phi) + c*cos(phi))", "The least stress under the bare surface beside the base is zero."
    )
    return (
        Derivation.start("Prandtl's factor for cohesion", under)
        .therefore(
            "Put $\\omega_r = \\pi/2$ in the stress of the fan. The last terms gather into one.",
            "q_u = (s_2 + c/tan(phi))*(1 + sin(phi))*exp(pi*tan(phi)) - c/tan(phi)",
            using=[cohesive_fan()],
        )
        .therefore(
            "The surface beside the base is bare, so its least stress is zero: "
            "$\\sigma_{m2}(1 - \\sin\\phi) = c\\cos\\phi$.",
            "q_u = c/tan(phi)*((1 + sin(phi))/(1 - sin(phi))*exp(pi*tan(phi)) - 1)",
            using=[beside],
        )
        .therefore(
            "The long term is $N_q$. Divide by the cohesion.",
            "N_c = (N_q - 1)/tan(phi)",
            using=[formulas.OVERBURDEN_FACTOR, COHESION_RATIO],
            when="N_q > 1",
        )
        .otherwise(
            "Any friction at all makes $N_q$ greater than 1. With none this is $0/0$, and the fan in clay takes over.",
            clay_factor(),
            formulas.COHESION_FACTOR,
        )
    )


@cache
def clay_factor() -> Derivation:
    slipping = Law.MOHR_COULOMB.gives(S, "tau = c", "Each ray of a fan in clay with no friction is a slip line.")
    touching = Law.MOHR_COULOMB.gives(S, "sigma_n = s", "Mohr's circle touches a level failure line at its top.")
    beside = Law.MOHR_COULOMB.gives(S, "0 = s_2 - c", "The least stress in the clay beside the base is zero.")
    under = Law.MOHR_COULOMB.gives(S, "q_u = s(pi/2) + c", "The base's pressure is the greatest stress in the clay.")
    return (
        Derivation.start("The fan in clay with no friction", _SLICE)
        .therefore(
            "With no friction Mohr's circle has the radius $c$, and a ray's stress is at its top: $\\tau = c$ and "
            "$\\sigma_n = \\sigma_m$.",
            "diff(s, omega) = 2*c",
            using=[slipping, touching],
        )
        .solved_by("The mean stress grows at a steady rate.", "s = s_2 + 2*c*omega", boundary=["s(0) = s_2"])
        .therefore(
            "The bare surface is one radius below $\\sigma_{m2}$, and the base's pressure is one radius above "
            "$\\sigma_m(\\pi/2)$.",
            "q_u = c + pi*c + c",
            using=[beside, under],
        )
        .therefore(
            "Divide by the cohesion. This case, with no friction, is the only one in which $N_q$ is as low as 1.",
            "N_c = 2 + pi",
            using=[COHESION_RATIO],
            when="N_q <= 1",
        )
    )


def plate_equation() -> Derivation:
    return (
        Derivation.start(
            "The plate equation, from the specification", "q_u = Q_u/(pi*B**2/4)", S, why="Pressure is load over area."
        )
        .substitute(
            "The specification gives the ultimate load of a plate on the surface. Its 1.3 and 0.3 are for a circle.",
            {"Q_u": "pi*B**2*(1.3*c*N_c*S_c + 0.3*B*gamma*N_gamma*S_gamma)/4"},
            "1.3*c*N_c*S_c + 0.3*B*gamma*N_gamma*S_gamma",
        )
        .substitute(
            "Each size factor is a ratio to the power $-1/3$.",
            {"S_c": "(c/c_0)**(-1/3)", "S_gamma": "(B/B_0)**(-1/3)"},
            formulas.PLATE_PRESSURE,
        )
        .substitute(
            "The reference stress is 10 kPa. Write $c_{\\mathrm{unit}}$ for 1 kPa. The paper works in kN and m, where "
            "$c_{\\mathrm{unit}}$ and $B_0$ are both 1, and leaves them out.",
            {"c_0": "10*c_1"},
            "1.3*10**(1/3)*c_1*(c/c_1)**(2/3)*N_c + 0.3*B_0*(B/B_0)**(2/3)*gamma*N_gamma",
        )
        .round("Work out the constant.", {"1.3*10**(1/3)": "2.8"}, PLATE_PAPER.at("eq. 1"))
    )


_FIRST, _SECOND = (f"(2.8*c_1*u*N_c + 0.3*B_0*({size}/B_0)**(2/3)*gamma*N_gamma)" for size in ("B_1", "B_2"))


def pair_factor() -> Derivation:
    return (
        Derivation.start(
            "Two plates give the self-weight factor",
            f"q_1 - q_2 = {_FIRST} - {_SECOND}",
            S,
            why="Write the plate equation for each plate, with $u_c = (c/c_{\\mathrm{unit}})^{2/3}$, and subtract.",
        )
        .identity(
            "The cohesion term is the same under both, and cancels.",
            "0.3*gamma*N_gamma*B_0*((B_1/B_0)**(2/3) - (B_2/B_0)**(2/3))",
        )
        .solve("Divide.", formulas.PAIR_FACTOR)
    )


def pair_cohesion() -> Derivation:
    solution = "u = (q_1*B_2**(2/3) - q_2*B_1**(2/3))/({}*c_1*N_c*(B_2**(2/3) - B_1**(2/3)))"
    return (
        Derivation.start(
            "Two plates give the cohesion",
            f"q_1*B_2**(2/3) - q_2*B_1**(2/3) = {_FIRST}*B_2**(2/3) - {_SECOND}*B_1**(2/3)",
            S,
            why="With $u_c = (c/c_{\\mathrm{unit}})^{2/3}$, multiply each plate's equation by the other's $B^{2/3}$, "
            "and subtract.",
        )
        .identity("Now the self-weight terms cancel.", "2.8*c_1*u*N_c*(B_2**(2/3) - B_1**(2/3))")
        .solve("Divide. The cohesion in kPa is this to the power 3/2.", solution.format("2.8"), PLATE_PAPER.at("eq. 4"))
        .misprinted(
            solution.format("1.2"),
            PLATE_PAPER.at("eq. 4"),
            "With 1.2 the cohesion, $u_c^{3/2}$, is 3.6 times too large. The paper's own result follows from 2.8.",
        )
    )


ALL = (
    fan_stress, overburden_factor, cohesive_fan, cohesion_factor, clay_factor,
    along_a_ray, across_a_ray, stress_rate, turning_rate,
    plate_equation, pair_factor, pair_cohesion,
)  # fmt: skip
