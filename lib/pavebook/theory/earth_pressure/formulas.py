"""Earth pressure on a wall, in kN and m."""

import math

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES as STATICS
from ...core.symbols import Symbols, Variable
from .. import sources

__all__ = [
    "ACTIVE_THRUST", "AT_REST", "COHESION_FROM_BLOWS", "COHESION_FROM_STRENGTH", "COHESIVE_HEIGHT", "COHESIVE_THRUST",
    "COULOMB_ACTIVE", "COULOMB_PASSIVE", "CRACK_DEPTH", "EQUIVALENT_SURCHARGE", "FOOT_PRESSURE",
    "FRICTION_FROM_BLOWS", "HORIZONTAL_THRUST", "LEVEL_COULOMB", "MEAN_WEIGHT", "PASSIVE_THRUST", "RANKINE_ACTIVE",
    "RANKINE_PASSIVE", "REST_THRUST", "SEISMIC_ACTIVE", "SEISMIC_ANGLE", "SEISMIC_PASSIVE", "SEISMIC_RESISTANCE",
    "SEISMIC_THRUST", "SLOPING_ACTIVE", "SLOPING_PASSIVE", "SUBMERGED_WEIGHT", "THRUST_HEIGHT", "TOP_PRESSURE",
    "TOTAL_HEIGHT", "TOTAL_THRUST", "VERTICAL_THRUST", "WATER_HEIGHT", "WATER_THRUST", "WET_CRACK_DEPTH",
    "WET_PRESSURE", "WET_THRUST_HEIGHT", "S",
]  # fmt: skip

WATER = 9.81  # kN/m³
_PHI = 0.55  # the example, with which that of K_a must agree

S = Symbols(
    Variable("H", "height of the wall", "m", 6),
    Variable("gamma", "unit weight of the soil", "kN/m^3", 19),
    Variable("phi", "friction angle of the soil", "rad", _PHI),
    Variable("c", "cohesion of the soil", "kPa", 10),
    Variable("delta", "angle of wall friction", "rad", 0.26, r"\delta_{w}"),
    Variable("beta", "slope of the fill, rising from the wall", "rad", 0.1, r"\beta_{s}", positive=False),
    Variable(
        "theta",
        "lean of the back from vertical, positive with fill resting on it",
        "rad",
        0.1,
        r"\theta_{w}",
        positive=False,
    ),
    Variable("q", "surcharge per unit of plan area", "kPa", 10),
    Variable("q_e", "equivalent surcharge", "kPa", 10),
    Variable("k_h", "horizontal seismic coefficient", "", 0.1),
    Variable("k_v", "vertical seismic coefficient, positive if it lightens the soil", "", 0.05, positive=False),
    Variable("psi", "seismic angle", "rad", 0.1),
    Variable("R", "overconsolidation ratio", "", 2, r"R_{\mathrm{oc}}"),
    Variable("N", "blow count of the standard penetration test", "", 15, r"N_{\mathrm{SPT}}"),
    Variable("q_u", "unconfined compressive strength", "kPa", 50, r"q_{\mathrm{uc}}"),
    Variable("c_t", "one tonne-force per square metre", "kPa", 9.80665),
    Variable("K_0", "coefficient at rest", "", 0.5),
    Variable("K_a", "active coefficient", "", math.tan(math.pi / 4 - _PHI / 2) ** 2),
    Variable("K_p", "passive coefficient", "", 3),
    Variable("z_w", "depth of the water table below the top of the wall", "m", 2),
    Variable("h_w", "height of the water above the foot", "m", 4),
    Variable("gamma_t", "unit weight of the soil above the water", "kN/m^3", 18),
    Variable("gamma_s", "unit weight of the soil when saturated", "kN/m^3", 20, r"\gamma_{\mathrm{sat}}"),
    Variable("gamma_w", "unit weight of water", "kN/m^3", WATER),
    Variable("gamma_b", "submerged unit weight of the soil", "kN/m^3", 10.2, r"\gamma'"),
    Variable("P_w", "horizontal thrust of the water", "kN/m", 78, r"P_{\mathrm{water}}"),
    Variable("P_t", "horizontal thrust of soil and water together", "kN/m", 166, r"P_{\mathrm{tot}}"),
    Variable("y_t", "height of that thrust above the foot", "m", 1.8),
    Variable("z", "depth below the top of the wall", "m", 3),
    Variable("K", "coefficient of a trial wedge", "", 0.3, r"K_{\mathrm{tr}}"),
    Variable("P_0", "thrust at rest", "kN/m", 170),
    Variable("P_a", "active thrust", "kN/m", 100),
    Variable("P_p", "passive resistance", "kN/m", 1000),
    Variable("P_h", "horizontal part of the active thrust", "kN/m", 95),
    Variable("P_v", "downward part of the active thrust", "kN/m", 30),
    Variable("y_a", "height of the active thrust above the foot", "m", 2),
    Variable("z_c", "depth of the tension crack", "m", 1.3, "z_{t}"),
    Variable("p_t", "active pressure at the top", "kPa", 3, r"p_{\mathrm{top}}"),
    Variable("p_b", "active pressure at the foot", "kPa", 38),
    Variable("sigma_v", "vertical stress", "kPa", 114),
    Variable("sigma_h", "horizontal stress", "kPa", 38, positive=False),
    Variable("alpha", "slope of the slip plane", "rad", 0.7, r"\alpha_{p}"),
    Variable("y", "shape of the wedge", "", 0.6, "y_{s}"),
    Variable("m", "friction number of the wedge", "", 0.39, "m_{w}"),
)


FRICTION_FROM_BLOWS = Formula(
    S,
    "phi = min(deg(15 + sqrt(15*N)), deg(45))",
    "Friction angle of sand, a lower estimate",
    sources.ESTIMATES,
    valid=[Range("N", low=5)],
)
COHESION_FROM_BLOWS = Formula(S, "c = 0.6*N*c_t", "Cohesion of clay, the lower estimate", sources.ESTIMATES)
COHESION_FROM_STRENGTH = Formula(S, "c = q_u/2", "Cohesion of clay", sources.ESTIMATES)
AT_REST = Formula(S, "K_0 = (1 - sin(phi))*R**sin(phi)", "Coefficient at rest", sources.AT_REST)
REST_THRUST = Formula(S, "P_0 = K_0*(gamma*H**2/2 + q*H)", "Thrust at rest", STATICS)

SLOPING_FILL = (
    "cos(beta)*(cos(beta) {0} sqrt(cos(beta)**2 - cos({2})**2))/(cos(beta) {1} sqrt(cos(beta)**2 - cos({2})**2))"
)
RANKINE_ACTIVE = Formula(S, "K_a = tan(deg(45) - phi/2)**2", "Active coefficient (Rankine)", sources.RANKINE)
RANKINE_PASSIVE = Formula(S, "K_p = tan(deg(45) + phi/2)**2", "Passive coefficient (Rankine)", sources.RANKINE)
SLOPING_ACTIVE = Formula(S, "K_a = " + SLOPING_FILL.format("-", "+", "phi"), RANKINE_ACTIVE.title, sources.RANKINE)
SLOPING_PASSIVE = Formula(S, "K_p = " + SLOPING_FILL.format("+", "-", "phi"), RANKINE_PASSIVE.title, sources.RANKINE)
LEVEL_COULOMB = Formula(
    S,
    "K_a = cos(phi)**2/(cos(delta)*(1 + sqrt(sin(phi + delta)*sin(phi)/cos(delta)))**2)",
    "Active coefficient (Coulomb)",
    STATICS,
)
COULOMB_ACTIVE = Formula(
    S,
    """K_a = cos(phi - theta)**2/(cos(theta)**2*cos(delta + theta)
       *(1 + sqrt(sin(phi + delta)*sin(phi - beta)/(cos(delta + theta)*cos(theta - beta))))**2)""",
    "Active coefficient (Coulomb)",
    STATICS,
)
COULOMB_PASSIVE = Formula(
    S,
    """K_p = cos(phi + theta)**2/(cos(theta)**2*cos(delta - theta)
       *(1 - sqrt(sin(phi + delta)*sin(phi + beta)/(cos(delta - theta)*cos(theta - beta))))**2)""",
    "Passive coefficient (Coulomb)",
    STATICS,
)
SEISMIC_ANGLE = Definition(S, "psi = atan(k_h/(1 - k_v))", "Seismic angle", STATICS)
SEISMIC_ACTIVE = Formula(
    S,
    """K_a = cos(phi - theta - psi)**2/(cos(psi)*cos(theta)**2*cos(delta + theta + psi)
       *(1 + sqrt(sin(phi + delta)*sin(phi - beta - psi)/(cos(delta + theta + psi)*cos(theta - beta))))**2)""",
    "Active coefficient (Mononobe-Okabe)",
    STATICS,
)
SEISMIC_PASSIVE = Formula(
    S,
    """K_p = cos(phi + theta - psi)**2/(cos(psi)*cos(theta)**2*cos(delta - theta + psi)
       *(1 - sqrt(sin(phi + delta)*sin(phi + beta - psi)/(cos(delta - theta + psi)*cos(theta - beta))))**2)""",
    "Passive coefficient (Mononobe-Okabe)",
    STATICS,
)
EQUIVALENT_SURCHARGE = Formula(S, "q_e = q*cos(beta)*cos(theta)/cos(theta - beta)", "Equivalent surcharge", STATICS)
ACTIVE_THRUST = Formula(S, "P_a = K_a*(gamma*H**2/2 + q_e*H)", "Active thrust", STATICS)
SEISMIC_THRUST = Formula(S, "P_a = (1 - k_v)*K_a*(gamma*H**2/2 + q_e*H)", "Active thrust", STATICS)
PASSIVE_THRUST = Formula(S, "P_p = K_p*(gamma*H**2/2 + q_e*H) + 2*c*H*sqrt(K_p)", "Passive resistance", STATICS)
SEISMIC_RESISTANCE = Formula(S, "P_p = (1 - k_v)*K_p*(gamma*H**2/2 + q_e*H)", "Passive resistance", STATICS)
THRUST_HEIGHT = Formula(
    S, "y_a = H/3*((gamma*H + 3*q_e)/(gamma*H + 2*q_e))", "Height of the thrust above the foot", STATICS
)
HORIZONTAL_THRUST = Definition(S, "P_h = P_a*cos(delta + theta)", "Horizontal part of the thrust", STATICS)
VERTICAL_THRUST = Definition(S, "P_v = P_a*sin(delta + theta)", "Downward part of the thrust", STATICS)
CRACK_DEPTH = Formula(S, "z_c = min(H, max(0, (2*c/sqrt(K_a) - q)/gamma))", "Depth of the tension crack", STATICS)
TOP_PRESSURE = Formula(S, "p_t = max(0, K_a*q - 2*c*sqrt(K_a))", "Active pressure at the top", STATICS)
FOOT_PRESSURE = Formula(S, "p_b = max(0, K_a*(gamma*H + q) - 2*c*sqrt(K_a))", "Active pressure at the foot", STATICS)
COHESIVE_THRUST = Formula(S, "P_a = (p_t + p_b)/2*(H - z_c)", "Active thrust", STATICS)
COHESIVE_HEIGHT = Formula(S, "y_a = (H - z_c)/3*((2*p_t + p_b)/(p_t + p_b))", THRUST_HEIGHT.title, STATICS)

# With a water table. The soil presses with its effective stress, and the water with all of its own.

WATER_HEIGHT = Definition(S, "h_w = max(0, H - z_w)", "Height of the water above the foot", STATICS)
SUBMERGED_WEIGHT = Definition(S, "gamma_b = gamma_s - gamma_w", "Submerged unit weight", STATICS)
MEAN_WEIGHT = Formula(
    S, "gamma = gamma_t - (gamma_t - gamma_b)*(h_w/H)**2", "Uniform unit weight that gives the same thrust", STATICS
)
WET_THRUST_HEIGHT = Formula(
    S,
    "y_a = (gamma_t*H**3 - (gamma_t - gamma_b)*h_w**3 + 3*q_e*H**2)/(3*gamma*H**2 + 6*q_e*H)",
    THRUST_HEIGHT.title,
    STATICS,
)
WATER_THRUST = Formula(S, "P_w = gamma_w*h_w**2/2", "Horizontal thrust of the water", STATICS)
TOTAL_THRUST = Definition(S, "P_t = P_h + P_w", "Horizontal thrust of soil and water", STATICS)
TOTAL_HEIGHT = Formula(S, "y_t = (P_h*y_a + P_w*h_w/3)/P_t", "Height of that thrust above the foot", STATICS)
WET_PRESSURE = Formula(
    S,
    "p_b = max(0, K_a*(gamma_t*min(z, z_w) + gamma_b*max(0, z - z_w) + q) - 2*c*sqrt(K_a))",
    "Active pressure at a depth",
    STATICS,
)
WET_CRACK_DEPTH = Formula(
    S,
    "z_c = min(H, max(0, (2*c/sqrt(K_a) - q)/gamma_t, z_w + (2*c/sqrt(K_a) - q - gamma_t*z_w)/gamma_b))",
    CRACK_DEPTH.title,
    STATICS,
)
