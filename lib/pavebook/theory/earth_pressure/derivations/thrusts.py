"""From a pressure to its thrust and the height at which that acts, with cohesion and with water."""

from ....core.derivation import Derivation
from ....core.formula import Definition, Formula
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas
from .stresses import active_pressure

S = Symbols(
    *formulas.S,
    Variable("z_0", "depth at which the active pressure is zero", "m", 1.4, positive=False),
    Variable("b", "length of the top of a wedge", "m", 4.8, "b_{w}"),
    Variable("x", "height above the foot", "m", 2, "y"),
)

CRACK_WITHIN_WALL = Definition(S, "z_c = min(H, max(0, z_0))", "The part of the wall's height that is above that depth")

_DIAGRAM = "The soil's weight gives a triangle of pressure, and the surcharge a rectangle."


def _thrust(formula: Formula, pressure: str, why: str, how: str = _DIAGRAM) -> Derivation:
    strips = Law.EQUILIBRIUM.gives(
        S,
        f"{formula.subject.name} = integrate({pressure}, z, 0, H)",
        f"The wall's force balances the pressure on each strip $dz$ of its back. {why}",
    )
    return Derivation.start(formula.title, strips).identity(f"Integrate. {how}", formula)


def rest_thrust() -> Derivation:
    return _thrust(formulas.REST_THRUST, "K_0*(gamma*z + q)", "That is $K_0$ times the vertical stress.")


def active_thrust() -> Derivation:
    return _thrust(formulas.ACTIVE_THRUST, "K_a*(gamma*z + q_e)", "That is $K_a$ times the vertical stress.")


def passive_thrust() -> Derivation:
    return _thrust(
        formulas.PASSIVE_THRUST,
        "K_p*(gamma*z + q_e) + 2*c*sqrt(K_p)",
        "That is Rankine's passive pressure.",
        f"{_DIAGRAM} Cohesion gives another rectangle.",
    )


def seismic_thrust() -> Derivation:
    why = "That is $K_a$ times a vertical stress that the earthquake has lightened."
    return _thrust(formulas.SEISMIC_THRUST, "K_a*(1 - k_v)*(gamma*z + q_e)", why)


def seismic_resistance() -> Derivation:
    why = "That is $K_p$ times a vertical stress that the earthquake has lightened."
    return _thrust(formulas.SEISMIC_RESISTANCE, "K_p*(1 - k_v)*(gamma*z + q_e)", why)


def equivalent_surcharge() -> Derivation:
    weight = "gamma*b*H*cos(theta - beta)/(2*cos(theta))"
    loads = Law.EQUILIBRIUM.gives(
        S,
        f"{weight}*(1 + 2*q_e/(gamma*H)) = {weight} + q*b*cos(beta)",
        "Vertical load on a wedge whose top is $b_w$ long, and $H\\cos(\\theta_w - \\beta_s)/\\cos\\theta_w$ from the "
        "foot. On the right are its weight and its surcharge. The thrust goes as this load, so $q_e$ must raise the "
        "weight by the factor by which it raises $\\gamma H^2/2$ to $\\gamma H^2/2 + q_e H$.",
    )
    return Derivation.start("The surcharge on a sloping wedge", loads).solve(
        "The length $b_w$ cancels. Every wedge gains in the same ratio, so the worst is still the worst.",
        formulas.EQUIVALENT_SURCHARGE,
    )


def thrust_height() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "P_a*y_a = integrate(K_a*(gamma*z + q_e)*(H - z), z, 0, H)",
        "Moments about the foot of the wall. The strip at depth $z$ has the lever arm $H - z$.",
    )
    return (
        Derivation.start("The height of the thrust", moments)
        .identity("The triangle acts at $H/3$, and the rectangle at $H/2$.", "K_a*(gamma*H**3/6 + q_e*H**2/2)")
        .therefore("Divide by the thrust.", formulas.THRUST_HEIGHT, using=[formulas.ACTIVE_THRUST])
    )


def _pressure_at(formula: Formula, vertical: str, place: str) -> Derivation:
    column = Law.EQUILIBRIUM.gives(S, f"sigma_v = {vertical}", f"The soil {place} carries all that is above it.")
    contact = Law.EQUILIBRIUM.gives(
        S,
        f"{formula.subject.name} = max(0, sigma_h)",
        f"The wall {place} takes the soil's push. Soil cannot pull on it, and cracks instead.",
    )
    return Derivation.start(formula.title, column).therefore(
        "Put this in Rankine's pressure, and drop any pull.", formula, using=[active_pressure(), contact]
    )


def top_pressure() -> Derivation:
    return _pressure_at(formulas.TOP_PRESSURE, "q", "at the top")


def foot_pressure() -> Derivation:
    return _pressure_at(formulas.FOOT_PRESSURE, "gamma*H + q", "at the foot")


def wet_pressure() -> Derivation:
    return _pressure_at(formulas.WET_PRESSURE, "gamma_t*min(z, z_w) + gamma_b*max(0, z - z_w) + q", "at a depth $z$")


def crack_depth() -> Derivation:
    column = Law.EQUILIBRIUM.gives(S, "sigma_v = gamma*z_0 + q", "The soil at a depth $z_0$ carries all above it.")
    return (
        Derivation.start("The depth of the tension crack", active_pressure(), S)
        .substitute("The crack ends where the pressure turns from a pull to a push.", {"sigma_h": "0"})
        .therefore("Call that depth $z_0$, and solve for it.", "z_0 = (2*c/sqrt(K_a) - q)/gamma", using=[column])
        .therefore("Only the part within the wall's height counts.", formulas.CRACK_DEPTH, using=[CRACK_WITHIN_WALL])
    )


def wet_crack_depth() -> Derivation:
    column = Law.EQUILIBRIUM.gives(
        S,
        "sigma_v = min(gamma_t*z_0, gamma_t*z_w + gamma_b*(z_0 - z_w)) + q",
        "The grains at a depth $z_0$ carry all above them, less its buoyancy. The first term holds above the water "
        "table, and the second below. Soil is lighter under water, so the one that holds is always the lesser.",
    )
    return (
        Derivation.start("The depth of the tension crack, with a water table", active_pressure(), S)
        .substitute("The crack ends where the pressure turns from a pull to a push.", {"sigma_h": "0"})
        .therefore(
            "Call that depth $z_0$. Soil is lighter under water, so its stress is the lesser of two straight lines.",
            "min(gamma_t*z_0, gamma_t*z_w + gamma_b*(z_0 - z_w)) = 2*c/sqrt(K_a) - q",
            using=[column],
        )
        .solve(
            "Solve each line for the depth. The lesser reaches the value only when both have, so take the deeper.",
            "z_0 = max((2*c/sqrt(K_a) - q)/gamma_t, z_w + (2*c/sqrt(K_a) - q - gamma_t*z_w)/gamma_b)",
        )
        .therefore(
            "Only the part within the wall's height counts.", formulas.WET_CRACK_DEPTH, using=[CRACK_WITHIN_WALL]
        )
    )


_BELOW_CRACK = "p_b + (p_t - p_b)*x/(H - z_c)"


def cohesive_thrust() -> Derivation:
    strips = Law.EQUILIBRIUM.gives(
        S,
        f"P_a = integrate({_BELOW_CRACK}, x, 0, H - z_c)",
        "Horizontal forces on the wall below the crack. The pressure falls evenly from $p_b$ at the foot to "
        "$p_{\\mathrm{top}}$.",
    )
    return Derivation.start("The thrust below a crack", strips, when="z_c < H").identity(
        "This is the area of a trapezoid.", formulas.COHESIVE_THRUST
    )


def cohesive_height() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S, f"P_a*y_a = integrate(({_BELOW_CRACK})*x, x, 0, H - z_c)", "Moments about the foot of a wall with a crack."
    )
    return (
        Derivation.start("The height of the thrust below a crack", moments, when="z_c < H")
        .identity("Integrate.", "(2*p_t + p_b)*(H - z_c)**2/6")
        .therefore("Divide by the thrust.", formulas.COHESIVE_HEIGHT, using=[formulas.COHESIVE_THRUST])
    )


def mean_weight() -> Derivation:
    strips = Law.EQUILIBRIUM.gives(
        S,
        "P_a = K_a*(integrate(gamma_t*z + q_e, z, 0, H) "
        "- integrate((gamma_t - gamma_b)*(z - (H - h_w)), z, H - h_w, H))",
        "The soil's thrust is $K_a$ times the area of the diagram of effective vertical stress. Below the water "
        "table, each metre of depth adds $\\gamma'$ in place of $\\gamma_t$.",
    )
    return (
        Derivation.start("Soil under a water table", strips, when="h_w <= H")
        .identity(
            "The areas are two triangles and a rectangle.",
            "K_a*(gamma_t*H**2/2 + q_e*H - (gamma_t - gamma_b)*h_w**2/2)",
        )
        .therefore(
            "Ask what uniform unit weight $\\gamma$ gives the same thrust.",
            formulas.MEAN_WEIGHT,
            using=[formulas.ACTIVE_THRUST],
        )
    )


def wet_thrust_height() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "P_a*y_a = K_a*(integrate((gamma_t*(H - x) + q_e)*x, x, 0, H) "
        "- integrate((gamma_t - gamma_b)*(h_w - x)*x, x, 0, h_w))",
        "Moments about the foot, with $y$ measured up from it: those of dry soil, less what buoyancy takes away.",
    )
    return (
        Derivation.start("The height of the thrust under a water table", moments, when="h_w <= H")
        .identity("Integrate.", "K_a*(gamma_t*H**3/6 + q_e*H**2/2 - (gamma_t - gamma_b)*h_w**3/6)")
        .therefore(
            "Divide by the thrust, written with the uniform unit weight.",
            formulas.WET_THRUST_HEIGHT,
            using=[formulas.ACTIVE_THRUST],
        )
    )


def water_thrust() -> Derivation:
    strips = Law.EQUILIBRIUM.gives(
        S,
        "P_w = integrate(gamma_w*(h_w - x), x, 0, h_w)",
        "Horizontal forces of still water on the wall. It presses equally in all directions, with the weight above.",
    )
    return Derivation.start("The thrust of the water", strips).identity("This is a triangle.", formulas.WATER_THRUST)


def total_height() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "P_t*y_t = P_h*y_a + integrate(gamma_w*(h_w - x)*x, x, 0, h_w)",
        "Moments of the soil's thrust and of the water's pressure about the foot.",
    )
    return (
        Derivation.start("The height of soil and water together", moments)
        .identity("Integrate.", "P_h*y_a + gamma_w*h_w**3/6")
        .therefore(
            "So the water's thrust acts at $h_w/3$. Divide.", formulas.TOTAL_HEIGHT, using=[formulas.WATER_THRUST]
        )
    )
