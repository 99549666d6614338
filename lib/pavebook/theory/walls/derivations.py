"""The forces on a cantilever wall, the pressure under its base, and what a leaning load does to its bearing."""

from dataclasses import replace

from ...core.derivation import Derivation
from ...core.formula import Definition
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from .. import earth_pressure
from ..bearing import derivations as fan
from ..earth_pressure.derivations import stresses
from . import formulas
from .base import contact_length, effective_width, equivalent_inclination, sliding_resistance, submerged_weight
from .formulas import S

__all__ = [
    "ALL", "back_height", "back_level", "back_sloping", "back_thrust", "contact_length", "effective_width",
    "equivalent_inclination", "front_coefficient", "front_resistance", "leaning_load", "least_pressure", "overburden",
    "peak_pressure", "resultant", "sliding_resistance", "submerged_weight", "trapezoid", "triangle", "uplift",
    "uplift_moment", "water_thrust", "wet_front_resistance", "wet_height", "wet_overburden", "wet_thrust",
]  # fmt: skip

_SLOPE = Symbols(*S, *(stresses.S[name] for name in ("s", "p_1", "p_2", "z")))
_DEPTHS = Symbols(*S, Variable("y", "height above the underside of the base", "m", 2))
_FAN = Symbols(*S, *fan.FAN)

BACK_RATIO = Definition(_SLOPE, "K_a = p_1/(gamma*z)", "Active coefficient")


def back_level() -> Derivation:
    fill = Symbols(*(replace(variable, example=S.phi_b.example) if variable is S.phi else variable for variable in S))
    return Derivation.start(
        "The virtual back under level fill", earth_pressure.formulas.RANKINE_ACTIVE, fill
    ).substitute("The soil is the backfill.", {"phi": "phi_b"}, formulas.BACK_LEVEL)


def back_sloping() -> Derivation:
    lesser, greater = (stresses.conjugate_stress(_SLOPE, *root, "phi_b") for root in (("p_1", "-"), ("p_2", "+")))
    return stresses.sloping(lesser, greater, BACK_RATIO, formulas.BACK_SLOPING)


def front_coefficient() -> Derivation:
    return Derivation.start("The ground in front", earth_pressure.formulas.RANKINE_PASSIVE, S).identity(
        "It is level, and the toe is taken to be smooth.", formulas.FRONT_COEFFICIENT
    )


_DRY = "K_a*(gamma_b*(H_v - y) + q)"
_BUOYED = "K_a*(gamma_b - (gamma_s - gamma_w))*(h_w - y)"
_ON_THE_BACK = "At a height $y$ the pressure is $K_a$ times the vertical stress."
_UNDER_WATER = "Under water each metre adds $\\gamma_{\\mathrm{sat}} - \\gamma_w$ in place of $\\gamma_b$."


def back_thrust() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        _DEPTHS, f"P_a = integrate({_DRY}, y, 0, H_v)", f"Forces on the virtual back. {_ON_THE_BACK}"
    )
    return Derivation.start("The thrust on the virtual back", forces).identity(
        "The fill gives a triangle of pressure, and the surcharge a rectangle.", formulas.BACK_THRUST
    )


def back_height() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        _DEPTHS, f"P_a*y_a = integrate({_DRY}*y, y, 0, H_v)", "Moments about the foot of the virtual back."
    )
    return (
        Derivation.start("The height of the thrust on the virtual back", moments)
        .identity("Integrate.", "K_a*(gamma_b*H_v**3/6 + q*H_v**2/2)")
        .therefore("Divide by the thrust.", formulas.BACK_HEIGHT, using=[formulas.BACK_THRUST])
    )


def wet_thrust() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        _DEPTHS,
        f"P_a = integrate({_DRY}, y, 0, H_v) - integrate({_BUOYED}, y, 0, h_w)",
        f"Forces of the soil on a virtual back with a water table. {_UNDER_WATER}",
    )
    return Derivation.start("The thrust of wet fill", forces).identity(
        "Buoyancy takes a triangle from the diagram of dry fill.", formulas.WET_THRUST
    )


def wet_height() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        _DEPTHS,
        f"P_a*y_a = integrate({_DRY}*y, y, 0, H_v) - integrate({_BUOYED}*y, y, 0, h_w)",
        f"Moments about the foot of a virtual back with a water table. {_UNDER_WATER}",
    )
    return (
        Derivation.start("The height of the thrust of wet fill", moments)
        .identity("Integrate.", "K_a*(gamma_b*H_v**3/6 + q*H_v**2/2 - (gamma_b - (gamma_s - gamma_w))*h_w**3/6)")
        .therefore("Divide by the thrust.", formulas.WET_HEIGHT)
    )


def water_thrust() -> Derivation:
    return Derivation.start("The water on the virtual back", earth_pressure.formulas.WATER_THRUST, S).identity(
        "It is the same as on any wall.", formulas.WATER_THRUST
    )


_PASSIVE = "K_p*gamma*(D_f - y) + 2*c*sqrt(K_p)"


def front_resistance() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        _DEPTHS,
        f"P_p = integrate({_PASSIVE}, y, 0, D_f)",
        "Forces on the front of the wall, at Rankine's passive limit.",
    )
    return Derivation.start("The resistance in front", forces).identity(
        "Weight gives a triangle of pressure, and cohesion a rectangle.", formulas.FRONT_RESISTANCE
    )


def wet_front_resistance() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        _DEPTHS,
        f"P_p = integrate({_PASSIVE}, y, 0, D_f) - integrate(K_p*gamma_w*(h_f - y), y, 0, h_f)",
        "Forces of the soil on the front of the wall. The water's pressure comes off the vertical stress.",
    )
    return Derivation.start("The resistance in front, under water", forces).identity(
        "Buoyancy takes a triangle from the diagram of dry ground.", formulas.WET_FRONT_RESISTANCE
    )


def overburden() -> Derivation:
    column = Law.EQUILIBRIUM.gives(
        _DEPTHS, "p_0 = integrate(gamma, y, 0, D_f)", "A column of ground beside the base, of unit area."
    )
    return Derivation.start("The overburden", column).identity("The unit weight is uniform.", formulas.OVERBURDEN)


def wet_overburden() -> Derivation:
    column = Law.EQUILIBRIUM.gives(
        S,
        "p_0 + gamma_w*h_f = gamma*D_f",
        "The grains and the water together carry a column of ground beside the base.",
    )
    return Derivation.start("The effective overburden", column).therefore(
        "Only the grains' share gives friction.", formulas.WET_OVERBURDEN
    )


def resultant() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "V*d = M_r - M_o",
        "Moments on the wall about its toe. The ground pushes up with $V_b$ at a distance $d_R$, and its shear along "
        "the base has no lever arm.",
    )
    return Derivation.start("Where the resultant meets the base", moments).solve("Divide.", formulas.RESULTANT)


_LINEAR = (
    "A rigid base settles and tilts as a plane, so the pressure varies linearly about its mean $V_b/B$. Its moment "
    "about the middle must equal that of the load."
)


def trapezoid() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(S, "V*e_B = integrate((V/B + (q_max - V/B)*2*x/B)*x, x, -B/2, B/2)", _LINEAR)
    return (
        Derivation.start("The base pressure in full contact", moments, when="e_B <= B/6")
        .identity("Integrate. The mean has no moment.", "(q_max - V/B)*B**2/6")
        .solve("The other edge has the opposite sign, and lifts when $e_B > B/6$.", "q_max = V/B*(1 + 6*e_B/B)")
    )


def triangle() -> Derivation:
    lifting = Symbols(*(replace(variable, example=1.0) if variable is S.e_B else variable for variable in S))
    forces = Law.EQUILIBRIUM.gives(
        S,
        "V = q_max*3*(B/2 - e_B)/2",
        "Soil cannot pull, so the pressure under a base that lifts is a triangle. Its centroid lies under the load, "
        "$B/2 - e_B$ from the edge, and its length is three times that. Its area is the load.",
    )
    return Derivation.start("The base pressure once one edge lifts", forces, lifting, when="B/6 < e_B < B/2").solve(
        "Divide.", "q_max = 2*V/(3*(B/2 - e_B))"
    )


def peak_pressure() -> Derivation:
    return Derivation.start("The peak base pressure", trapezoid()).otherwise(
        "Beyond the middle third the triangle takes over.", triangle(), formulas.PEAK_PRESSURE
    )


def least_pressure() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S, "V = (q_max + q_min)/2*B", "Vertical forces on a base in full contact. Its pressure is a trapezoid."
    )
    gap = Law.EQUILIBRIUM.gives(S, "q_min = 0", "The surface of the ground under an edge that has lifted off it.")
    return (
        Derivation.start("The least base pressure", forces, when="e_B <= B/6")
        .therefore(
            "One edge is as far below the mean as the other is above it.",
            "q_min = V/B*(1 - 6*e_B/B)",
            using=[trapezoid()],
        )
        .otherwise(
            "Beyond the middle third that would be a pull. Soil cannot pull, so the edge lifts and carries nothing.",
            Derivation.start("An edge that lifts", gap, when="e_B > B/6"),
            formulas.LEAST_PRESSURE,
        )
    )


def leaning_load() -> Derivation:
    inner = "s((pi - theta - Delta)/2)"
    under = Law.MOHR_COULOMB.gives(
        _FAN,
        f"q_u = {inner}*(1 + sin(phi)*cos(theta + Delta))",
        "Under the base, Mohr's circle has centre $\\sigma_m$ and radius $\\sigma_m\\sin\\phi$. The stress on the base "
        r"lies on it, on a line at $\theta_L$ from the origin. By the sine rule, with "
        r"$\sin\Delta_M = \sin\theta_L/\sin\phi$, the radius to it has turned by $\theta_L + \Delta_M$. A radius turns "
        r"twice as far as the stress does, so the fan has shrunk from $\pi/2$ to $(\pi - \theta_L - \Delta_M)/2$.",
    )
    return (
        Derivation.start("The fan under a leaning load", under, when="theta < phi < pi/2")
        .therefore(
            "Put that angle in the stress of Prandtl's fan.",
            "q_u = s_2*(1 + sin(phi)*cos(theta + Delta))*exp((pi - theta - Delta)*tan(phi))",
            using=[fan.fan_stress()],
        )
        .therefore(
            "Beside the base $p_v = \\sigma_{m2}(1 - \\sin\\phi)$, as before. The factor is $q_u$ over $p_v$.",
            "N_q = (1 + sin(phi)*cos(theta + Delta))/(1 - sin(phi))*exp((pi - theta - Delta)*tan(phi))",
            using=[fan.PASSIVE_ZONE, fan.OVERBURDEN_RATIO],
        )
        .identity(
            "Open the cosine.",
            "(1 + sin(phi)*cos(theta)*cos(Delta) - sin(phi)*sin(Delta)*sin(theta))/(1 - sin(phi))"
            "*exp((pi - theta - Delta)*tan(phi))",
        )
        .therefore(
            r"Use $\sin\phi\sin\Delta_M = \sin\theta_L$.",
            "N_q = (1 + sin(phi)*cos(theta)*cos(Delta) - sin(theta)**2)/(1 - sin(phi))"
            "*exp((pi - theta - Delta)*tan(phi))",
            using=[formulas.MOHR_ANGLE],
        )
        .identity(
            r"Use $1 - \sin^2\theta_L = \cos^2\theta_L$. At $\theta_L = 0$ this is Prandtl's factor.",
            formulas.LEANING_OVERBURDEN_FACTOR,
        )
    )


def uplift_moment() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "M_U = integrate(gamma_w*(h_f + (h_w - h_f)*x/B)*x, x, 0, B)",
        "Moments of the water under the base, with $x$ measured from the toe. Its head is taken to fall evenly from "
        "the heel to the toe.",
    )
    return Derivation.start("The moment of the uplift", moments).identity("Integrate.", formulas.UPLIFT_MOMENT)


def uplift() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S,
        "U = integrate(gamma_w*(h_f + (h_w - h_f)*x/B), x, 0, B)",
        "Forces of the water under the base, with $x$ measured from the toe. Its head is taken to fall evenly from "
        "the heel to the toe.",
    )
    return Derivation.start("The uplift", forces).identity("This is the area of a trapezoid.", formulas.UPLIFT)


ALL = (
    back_level, back_sloping, front_coefficient, back_thrust, back_height, wet_thrust, wet_height, water_thrust,
    front_resistance, wet_front_resistance, overburden, wet_overburden, resultant, trapezoid, triangle, peak_pressure,
    least_pressure, contact_length, sliding_resistance, effective_width, submerged_weight, leaning_load,
    equivalent_inclination, uplift_moment, uplift,
)  # fmt: skip
