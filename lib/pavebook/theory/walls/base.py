"""The contact under a wall's base: its length, its grip, and the ground that bears it."""

from dataclasses import replace
from functools import cache

from ...core.derivation import Derivation
from ...core.formula import Definition
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from . import formulas

# A base that lifts, and a pressure that is the cohesion's alone.
_EXAMPLES = {"e_B": 1.0, "q_u": formulas.S.c.example * formulas.S.N_c.example}
S = Symbols(
    *(replace(variable, example=_EXAMPLES.get(variable.name, variable.example)) for variable in formulas.S),
    Variable("L_c", "length of the base that touches the ground", "m", 4.05, positive=False),
    Variable("T_b", "greatest shear force under the base", "kN/m", 376.5),
    Variable("h_u", "thickness of the ground under water, within one width below the base", "m", 3.5, positive=False),
    Variable("p_e", "effective stress that one width of ground adds", "kPa", 17.71, "p_{B}"),
    Variable("p_c", "all-round pressure that does the work of the cohesion", "kPa", 4.5),
    Variable("sigma_n", "normal stress on a slip plane", "kPa", 100),
    Variable("tau_b", "shear stress under the base", "kPa", 101, r"\tau_{s}"),
)

UNDER_WATER = Definition(S, "h_u = min(B_e, max(0, H + B_e - z_w))", "The part of that width that is under water")
MEAN_WEIGHT = Definition(S, "gamma_e = p_e/B_e", "Mean effective unit weight, to one width below the base")
COHESION_RATIO = Definition(S, "N_c = q_u/c", "Bearing capacity factor for cohesion")
SHIFTED_ANGLE = Definition(S, "theta_c = atan(tau_b/(q_u + p_c))", "Inclination of the load with that pressure added")


@cache
def contact_length() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "V*(B/2 - e_B) = V*L_c/3",
        "Moments about the pressed edge of a base that lifts. The load is $B/2 - e_B$ from that edge. The ground's "
        "pressure is a triangle $L_c$ long, and so acts at a third of that.",
    )
    whole = Law.COMPATIBILITY.gives(S, "L_c = B", "Under a load in the middle third, no gap opens below the base.")
    none = Law.COMPATIBILITY.gives(S, "L_c = 0", "Under a load beyond its edge, the base tips and touches only there.")
    return (
        Derivation.start("The length of the contact", moments, when="e_B > B/6 and e_B < B/2")
        .solve("The load cancels.", "L_c = 3*(B/2 - e_B)")
        .otherwise(
            "Once the load reaches the edge, no contact is left.",
            Derivation.start("A base that tips", none, when="e_B >= B/2"),
            "L_c = 3*max(B/2 - e_B, 0)",
        )
        .otherwise(
            "Within the middle third the whole base touches. That is just where the triangle would be longer than it.",
            Derivation.start("A base in full contact", whole, when="e_B <= B/6"),
            "L_c = min(B, 3*max(B/2 - e_B, 0))",
        )
    )


def sliding_resistance() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S,
        "R_s = T_b + eta*P_p",
        "Horizontal forces on a wall that is about to slide. The shear under its base holds it back, and so does the "
        "ground in front, with the share $\\eta_p$ of its passive resistance that the designer counts on.",
    )
    slipping = Law.MOHR_COULOMB.gives(
        S,
        "T_b = mu*V + c_a*L_c",
        "The contact under a sliding base. Each unit of its length gives the adhesion, and $\\mu_f$ times its "
        "pressure. The pressures add up to $V_b$.",
    )
    return (
        Derivation.start("The resistance to sliding", forces)
        .therefore("The base has friction and adhesion.", "R_s = mu*V + c_a*L_c + eta*P_p", using=[slipping])
        .therefore("Only the part that touches can adhere.", formulas.SLIDING_RESISTANCE, using=[contact_length()])
    )


def effective_width() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "V*(B/2 - e_B) = integrate(V/B_e*x, x, 0, B_e)",
        "Moments about the pressed edge of a base on ground that fails, with $x$ measured from that edge. The ground "
        "is taken to yield at one pressure over a width $B_e$, and to carry nothing beyond.",
    )
    return (
        Derivation.start("The effective width", moments, when="e_B < B/2")
        .identity("Integrate. An even pressure acts at its middle.", "V*B_e/2")
        .solve("The load cancels. The strip that bears is centred under it.", formulas.EFFECTIVE_WIDTH)
    )


def submerged_weight() -> Derivation:
    column = Law.EQUILIBRIUM.gives(
        S,
        "p_e + gamma_w*h_u = gamma*B_e",
        "The grains and the water together carry a column of ground under the base. By convention it is one width "
        "deep, which is about as far as a failure reaches. Its lowest $h_u$ is under water.",
    )
    return (
        Derivation.start("The effective unit weight under the base", column)
        .therefore("Spread the grains' share over the depth.", "gamma_e = gamma - gamma_w*h_u/B_e", using=[MEAN_WEIGHT])
        .therefore(
            "The column ends $H + B_e$ below the top of the stem. Its wet part is neither negative nor longer than it.",
            "gamma_e = gamma - gamma_w*min(B_e, max(0, H + B_e - z_w))/B_e",
            using=[UNDER_WATER],
        )
        .identity("Divide each length by the width.", formulas.SUBMERGED_WEIGHT)
    )


def equivalent_inclination() -> Derivation:
    strengths = Law.MOHR_COULOMB.gives(
        S,
        "(sigma_n + p_c)*tan(phi) = c + sigma_n*tan(phi)",
        "A slip plane in two soils that are equally strong. The one on the right has cohesion. The one on the left "
        "has none, but is squeezed from all sides by a further pressure $p_c$, which disturbs no equilibrium.",
    )
    leaning = Law.EQUILIBRIUM.gives(
        S,
        "tau_b = q_u*tan(theta)",
        r"The base, whose shear and pressure together balance a load that leans at $\theta_L$.",
    )
    return (
        Derivation.start("Cohesion as a pressure from all sides", strengths, when="phi < pi/2")
        .solve("The normal stress cancels, so one pressure serves for every plane.", "p_c = c/tan(phi)")
        .therefore(
            "That pressure adds to the base's normal stress but not to its shear, so the load leans less.",
            "theta_c = atan(q_u*tan(theta)/(q_u + c/tan(phi)))",
            using=[SHIFTED_ANGLE, leaning],
        )
        .therefore(
            "The pressure that cohesion carries is $cN_c$. Cancel $c$.",
            formulas.EQUIVALENT_INCLINATION,
            using=[COHESION_RATIO],
        )
    )
