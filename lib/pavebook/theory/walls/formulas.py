"""The statics and the bearing capacity of a cantilever retaining wall, per unit length, in kN and m."""

import math

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES as STATICS
from ...core.symbols import Symbols, Variable
from .. import sources
from ..bearing.formulas import GROUND
from ..earth_pressure.formulas import RANKINE_ACTIVE, RANKINE_PASSIVE, SLOPING_FILL, WATER
from ..sources import AFTER_SPECIFICATION, SPECIFICATION

__all__ = [
    "ALLOWABLE_LOAD", "BACK_HEIGHT", "BACK_LEVEL", "BACK_SLOPING", "BACK_THRUST", "BASE_FRICTION",
    "CLIPPED_OVERBURDEN_SIZE", "COHESION_INCLINATION", "ECCENTRICITY", "EFFECTIVE_WIDTH", "EMBEDMENT_FACTOR",
    "EQUIVALENT_INCLINATION", "FRONT_COEFFICIENT", "FRONT_RESISTANCE", "FRONT_WATER_HEIGHT", "HORIZONTAL_LOAD",
    "LEANING_OVERBURDEN_FACTOR", "LEAST_PRESSURE", "LOAD_INCLINATION", "MOHR_ANGLE", "OVERBURDEN", "OVERBURDEN_SIZE",
    "OVERTURNING_MOMENT", "OVERTURNING_SAFETY", "PEAK_PRESSURE", "RESULTANT", "SLIDING_RESISTANCE", "SLIDING_SAFETY",
    "STRIP_PRESSURE", "SUBMERGED_WEIGHT", "UPLIFT", "UPLIFT_MOMENT", "WATER_HEIGHT", "WATER_THRUST",
    "WEIGHT_INCLINATION", "WEIGHT_SIZE", "WET_FRONT_RESISTANCE", "WET_HEIGHT", "WET_HORIZONTAL_LOAD",
    "WET_OVERBURDEN", "WET_OVERTURNING_MOMENT", "WET_STRIP_PRESSURE", "WET_THRUST", "S",
]  # fmt: skip

_PHI = Symbols(*GROUND).phi.example

S = Symbols(
    *GROUND,
    Variable("H", "height from the underside of the base to the top of the stem", "m", 6),
    Variable("B", "width of the base", "m", 4.7),
    Variable("t_b", "thickness of the base", "m", 0.6),
    Variable("t_s", "thickness of the stem at its foot", "m", 0.6),
    Variable("t_t", "thickness of the stem at its top", "m", 0.4),
    Variable("L_t", "length of the toe", "m", 0.6, r"L_{\mathrm{toe}}"),
    Variable("gamma_c", "unit weight of the concrete", "kN/m^3", 24.5),
    Variable("gamma_b", "unit weight of the backfill", "kN/m^3", 19),
    Variable("phi_b", "friction angle of the backfill", "rad", 0.52),
    Variable("beta", "slope of the backfill", "rad", 0.17, r"\beta_{s}"),
    Variable("H_s", "rise of the slope, beyond which the fill is level", "m", 1.8),
    Variable("q", "surcharge per unit of plan area, behind the crest if there is one", "kPa", 10),
    Variable("D_f", "depth of the underside below the ground in front", "m", 1),
    Variable("D_b", "part of that depth that lies in the bearing stratum", "m", 0.5, "D_{s}"),
    Variable("mu", "coefficient of friction under the base", "", 0.6, r"\mu_{f}"),
    Variable("c_a", "adhesion under the base", "kPa", 10),
    Variable("eta", "share of the passive resistance in front that is counted", "", 0.5, r"\eta_{p}"),
    Variable("q_a", "upper limit of the base pressure", "kPa", 600),
    Variable("F_s", "required factor of safety against sliding", "", 1.5, r"F_{\mathrm{sl}}"),
    Variable("F_o", "required factor of safety against overturning", "", 1.5),
    Variable("F_b", "required factor of safety on bearing capacity", "", 3),
    Variable("r_e", "limit of eccentricity over base width", "", 0.1667),
    Variable("q_p", "ultimate pressure of a single plate, for comparison", "kPa", 780),
    Variable("phi_k", "friction angle from the soil's class, for comparison", "rad", 0.61),
    Variable("c_k", "cohesion from the soil's class, for comparison", "kPa", 5),
    Variable("H_v", "height of the virtual back", "m", 7.8),
    Variable("K_a", "active coefficient", "", 0.333),
    Variable("delta", "inclination of the thrust", "rad", 0.17, r"\delta_{w}"),
    Variable("P_a", "active thrust", "kN/m", 219),
    Variable("P_h", "horizontal load", "kN/m", 219),
    Variable("P_p", "passive resistance in front", "kN/m", 50),
    Variable("y_a", "height of the thrust", "m", 2.75),
    Variable("M_o", "overturning moment", "kN*m/m", 600),
    Variable("M_r", "restoring moment", "kN*m/m", 1550, r"M_{\mathrm{res}}"),
    Variable("V", "vertical load", "kN/m", 560, "V_{b}"),
    Variable("R_s", "resistance to sliding", "kN/m", 336),
    Variable("f_s", "factor of safety against sliding", "", 1.5, r"f_{\mathrm{sl}}"),
    Variable("f_o", "factor of safety against overturning", "", 2.6),
    Variable("d", "distance of the resultant from the toe", "m", 1.75, "d_{R}", positive=False),
    Variable("e_B", "eccentricity", "m", 0.6),
    Variable("x", "distance from the middle of the base", "m", 1, positive=False),
    Variable("q_max", "peak base pressure", "kPa", 211, r"q_{\mathrm{max}}"),
    Variable("q_min", "least base pressure", "kPa", 27, r"q_{\mathrm{min}}"),
    Variable("B_e", "effective width", "m", 3.5),
    Variable("theta", "inclination of the load", "rad", 0.3, r"\theta_{L}"),
    Variable("i_c", "inclination factor for cohesion and overburden", "", 0.6),
    Variable("i_gamma", "inclination factor for self-weight", "", 0.25),
    Variable("kappa", "embedment factor", "", 1.05, r"\kappa_{e}"),
    Variable("p_0", "overburden pressure beside the base", "kPa", 15, "p_{v}"),
    Variable("S_q", "size factor for overburden", "", 0.87),
    Variable("theta_c", "inclination of the load on the corresponding cohesionless soil", "rad", 0.29, r"\theta_{L,c}"),
    Variable(
        "Delta", "angle of the load on Mohr's circle", "rad", math.asin(math.sin(0.3) / math.sin(_PHI)), r"\Delta_{M}"
    ),
    Variable("z_w", "depth of the water table below the top of the stem", "m", 4),
    Variable("gamma_s", "unit weight of the backfill when saturated", "kN/m^3", 20.5, r"\gamma_{\mathrm{sat}}"),
    Variable("gamma_w", "unit weight of water", "kN/m^3", WATER),
    Variable("gamma_e", "effective unit weight of the ground", "kN/m^3", 8),
    Variable("h_w", "height of the water behind, above the underside", "m", 2),
    Variable("h_f", "height of the water in front, above the underside", "m", 1),
    Variable("P_w", "thrust of the water", "kN/m", 20, r"P_{\mathrm{water}}"),
    Variable("U", "uplift", "kN/m", 69, "U_{w}"),
    Variable("M_U", "moment of the uplift about the toe", "kN*m/m", 180),
    Variable("Q_a", "allowable vertical load", "kN/m", 850, rounded="down"),
)


BACK_LEVEL = Formula(S, "K_a = tan(deg(45) - phi_b/2)**2", RANKINE_ACTIVE.title, sources.RANKINE)
BACK_SLOPING = Formula(S, "K_a = " + SLOPING_FILL.format("-", "+", "phi_b"), RANKINE_ACTIVE.title, sources.RANKINE)
BACK_THRUST = Formula(S, "P_a = K_a*(gamma_b*H_v**2/2 + q*H_v)", "Active thrust", STATICS)
BACK_HEIGHT = Formula(
    S, "y_a = H_v/3*((gamma_b*H_v + 3*q)/(gamma_b*H_v + 2*q))", "Height of the thrust above the underside", STATICS
)
HORIZONTAL_LOAD = Definition(S, "P_h = P_a*cos(delta)", "Horizontal load", STATICS)
OVERTURNING_MOMENT = Definition(S, "M_o = P_h*y_a", "Overturning moment about the toe", STATICS)
BASE_FRICTION = Formula(S, "mu = tan(2*phi/3)", "Friction under the base", sources.CONVENTION)
FRONT_COEFFICIENT = Formula(S, "K_p = tan(deg(45) + phi/2)**2", RANKINE_PASSIVE.title, sources.RANKINE)
FRONT_RESISTANCE = Formula(S, "P_p = K_p*gamma*D_f**2/2 + 2*c*D_f*sqrt(K_p)", "Passive resistance in front", STATICS)
SLIDING_RESISTANCE = Formula(
    S, "R_s = mu*V + c_a*min(B, 3*max(B/2 - e_B, 0)) + eta*P_p", "Resistance to sliding", STATICS
)
SLIDING_SAFETY = Definition(S, "f_s = R_s/P_h", "Factor of safety against sliding", STATICS)
OVERTURNING_SAFETY = Definition(S, "f_o = M_r/M_o", "Factor of safety against overturning", STATICS)
RESULTANT = Formula(S, "d = (M_r - M_o)/V", "Distance of the resultant from the toe", STATICS)
ECCENTRICITY = Definition(S, "e_B = abs(B/2 - d)", "Eccentricity", STATICS)
PEAK_PRESSURE = Formula(
    S, "q_max = V/B*(1 + 6*e_B/B) if e_B <= B/6 else 2*V/(3*(B/2 - e_B))", "Peak base pressure", STATICS
)
LEAST_PRESSURE = Formula(S, "q_min = max(0, V/B*(1 - 6*e_B/B))", "Least base pressure", STATICS)
EFFECTIVE_WIDTH = Formula(S, "B_e = B - 2*e_B", "Effective width", SPECIFICATION)
LOAD_INCLINATION = Definition(S, "theta = atan(P_h/V)", "Inclination of the load", STATICS)
COHESION_INCLINATION = Formula(
    S, "i_c = (1 - theta/deg(90))**2", "Inclination factor for cohesion and overburden", sources.MEYERHOF
)
WEIGHT_INCLINATION = Formula(
    S, "i_gamma = (1 - theta/phi)**2 if theta < phi else 0", "Inclination factor for self-weight", sources.MEYERHOF
)
OVERBURDEN = Formula(S, "p_0 = gamma*D_f", "Overburden beside the base", STATICS)
EMBEDMENT_FACTOR = Formula(S, "kappa = 1 + 0.3*D_b/B_e", "Embedment factor", AFTER_SPECIFICATION)
OVERBURDEN_SIZE = Formula(S, "S_q = (p_0/c_0)**(-1/3)", "Size factor for overburden", AFTER_SPECIFICATION)
WEIGHT_SIZE = Formula(S, "S_gamma = (B_e/B_0)**(-1/3)", "Size factor for self-weight", SPECIFICATION)
CLIPPED_OVERBURDEN_SIZE = Formula(
    S, "S_q = min(max(p_0/c_0, 1), 10)**(-1/3)", OVERBURDEN_SIZE.title, AFTER_SPECIFICATION
)
STRIP_PRESSURE = Formula(
    S,
    "q_u = kappa*i_c*(c*N_c*S_c + p_0*N_q*S_q) + gamma*B_e*N_gamma*S_gamma*i_gamma/2",
    "Ultimate bearing pressure",
    AFTER_SPECIFICATION,
)
ALLOWABLE_LOAD = Formula(S, "Q_a = q_u*B_e/F_b", "Allowable vertical load", AFTER_SPECIFICATION)

MOHR_ANGLE = Definition(
    S, "Delta = asin(sin(theta)/sin(phi))", "Angle of the load on Mohr's circle", sources.SOKOLOVSKY
)
LEANING_OVERBURDEN_FACTOR = Formula(
    S,
    "N_q = cos(theta)*(cos(theta) + sin(phi)*cos(Delta))/(1 - sin(phi))*exp((pi - theta - Delta)*tan(phi))",
    "Bearing capacity factor for overburden, under a leaning load",
    sources.SOKOLOVSKY,
)
EQUIVALENT_INCLINATION = Formula(
    S,
    "theta_c = atan(N_c*tan(theta)/(N_c + 1/tan(phi)))",
    "Inclination of the cohesion's load, with c cot φ added to its normal stress",
    STATICS,
)

# With a water table

WATER_HEIGHT = Definition(S, "h_w = max(0, H - z_w)", "Height of the water behind", STATICS)
FRONT_WATER_HEIGHT = Formula(S, "h_f = min(h_w, D_f)", "Height of the water in front", sources.CONVENTION)
_LIGHTER = "(gamma_b - (gamma_s - gamma_w))"
WET_THRUST = Formula(
    S, f"P_a = K_a*(gamma_b*H_v**2/2 + q*H_v - {_LIGHTER}*h_w**2/2)", "Active thrust, from effective stress", STATICS
)
WET_HEIGHT = Formula(
    S, f"y_a = K_a/P_a*(gamma_b*H_v**3/6 + q*H_v**2/2 - {_LIGHTER}*h_w**3/6)", BACK_HEIGHT.title, STATICS
)
WATER_THRUST = Formula(S, "P_w = gamma_w*h_w**2/2", "Thrust of the water", STATICS)
UPLIFT = Formula(S, "U = gamma_w*(h_w + h_f)/2*B", "Uplift", sources.CONVENTION)
UPLIFT_MOMENT = Formula(S, "M_U = gamma_w*(2*h_w + h_f)/6*B**2", "Moment of the uplift about the toe", STATICS)
WET_HORIZONTAL_LOAD = Definition(S, "P_h = P_a*cos(delta) + P_w", HORIZONTAL_LOAD.title, STATICS)
WET_OVERTURNING_MOMENT = Definition(S, "M_o = P_a*cos(delta)*y_a + P_w*h_w/3 + M_U", OVERTURNING_MOMENT.title, STATICS)
WET_FRONT_RESISTANCE = Formula(
    S, "P_p = K_p*(gamma*D_f**2 - gamma_w*h_f**2)/2 + 2*c*D_f*sqrt(K_p)", FRONT_RESISTANCE.title, STATICS
)
WET_OVERBURDEN = Formula(S, "p_0 = gamma*D_f - gamma_w*h_f", "Effective overburden beside the base", STATICS)
SUBMERGED_WEIGHT = Formula(
    S,
    "gamma_e = gamma - gamma_w*min(1, max(0, 1 - (z_w - H)/B_e))",
    "Effective unit weight, to one width below the base",
    sources.CONVENTION,
)
WET_STRIP_PRESSURE = Formula(
    S,
    "q_u = kappa*i_c*(c*N_c*S_c + p_0*N_q*S_q) + gamma_e*B_e*N_gamma*S_gamma*i_gamma/2",
    STRIP_PRESSURE.title,
    AFTER_SPECIFICATION,
)
